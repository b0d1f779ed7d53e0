package org.standort.format.table.grid;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Tells what parts the cells of a text file, from its first lines. */
final class Separators {
  /** In order of preference: the later ones are likelier to be part of a cell. */
  private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',');

  private static final int SAMPLE = 1 << 18;
  private static final Pattern QUOTED =
      Pattern.compile("(?<![^\t;|,\r\n ])\"[^\"]*+(\"\"[^\"]*+){0,99}+\"");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");

  private Separators() {}

  /** The separator that most lines have, and have equally often; or else perhaps a space. */
  static char detect(String text) {
    String sample = text.substring(0, Math.min(text.length(), SAMPLE));
    List<String> filled =
        (sample.contains("\"") ? QUOTED.matcher(sample).replaceAll("q") : sample)
            .lines()
            .filter(line -> !line.isBlank())
            .toList();
    // Each row of a floor may start with the # of a wall.
    List<String> lines =
        filled.stream().allMatch(SpacedText::isComment)
            ? filled
            : filled.stream().filter(line -> !SpacedText.isComment(line)).toList();
    char best = ',';
    int bestScore = 0;
    for (char candidate : CANDIDATES) {
      int score = score(lines, candidate);
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    if (bestScore >= lines.size()) {
      return best;
    }
    long aligned = lines.stream().filter(SpacedText::isAligned).count();
    boolean isSpaced =
        (aligned * 2 > lines.size() && bestScore < aligned) || SpacedText.isTableOfWords(lines);
    return isSpaced ? ' ' : best;
  }

  private static int score(List<String> lines, char candidate) {
    Map<Long, Integer> linesByCount = new HashMap<>();
    for (String line : lines) {
      boolean commaMayBeDecimal = candidate == ',' && (line.contains(";") || line.contains("\t"));
      String counted = commaMayBeDecimal ? DECIMAL_COMMA.matcher(line).replaceAll("") : line;
      long count =
          counted.length() - (long) counted.replace(String.valueOf(candidate), "").length();
      if (count > 0) {
        linesByCount.merge(count, 1, Integer::sum);
      }
    }
    return linesByCount.isEmpty()
        ? 0
        : Collections.max(linesByCount.values())
            + linesByCount.values().stream().mapToInt(Integer::intValue).sum();
  }
}
