package org.standort.format.table.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Text whose cells are parted by spaces: aligned columns, in which names may have single spaces, or
 * the files of other solvers, in which every space parts two cells.
 */
final class SpacedText {
  private static final Pattern NUMBERS = Pattern.compile("[-+\\d.eE ]++");
  private static final Pattern COMMENT = Pattern.compile("\\s*+(#(?![\\dA-Z])|%|//)[#%/ ]*+");
  private static final Pattern COMMENT_AFTER_NUMBER =
      Pattern.compile("(?m)(?<=\\d) ++(# |//)[^\"\t;,|\r\n]*+$");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"(?= |$)|[^ ]++");
  private static final Pattern COLUMN = Pattern.compile("\"([^\"]*+)\"(?= |$)|[^ ]++(?: [^ ]++)*+");

  /** Lines of fewer words are as likely a column of names such as "Bay 1". */
  private static final int FEWEST_WORDS = 3;

  /** The lines that tell how all are parted. */
  private static final int SAMPLE = 500;

  private SpacedText() {}

  static boolean isComment(String line) {
    return COMMENT.matcher(line).lookingAt();
  }

  static String withoutCommentsAfterNumbers(String text) {
    return text.contains(" #") || text.contains(" //")
        ? COMMENT_AFTER_NUMBER.matcher(text).replaceAll("")
        : text;
  }

  /** Whether the line has several cells, even if names have spaces. */
  static boolean isAligned(String line) {
    return split(line, COLUMN).size() > 1;
  }

  /** Whether the lines, one at most aside, have equally many words, enough for a table. */
  static boolean isTableOfWords(List<String> lines) {
    List<List<String>> rows = lines.stream().map(line -> split(line, WORD)).toList();
    return rows.size() > 1
        && evenRows(lines, WORD) >= Math.max(2, rows.size() - 1)
        && rows.get(rows.size() - 1).size() >= FEWEST_WORDS
        && (rows.get(0).size() > 1 || NUMBERS.matcher(lines.get(0)).matches());
  }

  static void read(String text, Grid grid) {
    List<String> lines = text.lines().toList();
    List<String> sample = lines.stream().filter(line -> !isComment(line)).limit(SAMPLE).toList();
    Pattern cell = evenRows(sample, WORD) > evenRows(sample, COLUMN) ? WORD : COLUMN;
    List<String> above = List.of();
    List<String> fields = lines.isEmpty() ? List.of() : split(lines.get(0), cell);
    for (int row = 0; row < lines.size(); row++) {
      List<String> below = row + 1 < lines.size() ? split(lines.get(row + 1), cell) : List.of();
      boolean lacksCorner =
          fields.size() > 1
              && above.size() < fields.size()
              && below.size() == fields.size() + 1
              && (lines.get(row).startsWith(" ") || below.get(0).equals(fields.get(0)));
      for (int at = 0; at < fields.size(); at++) {
        grid.add(
            row, lacksCorner ? at + 1 : at, TextGuard.unguarded(fields.get(at)), Cell.Type.TEXT);
      }
      above = fields;
      fields = below;
    }
  }

  /** How many lines have the most common number of cells, if that is more than one. */
  private static int evenRows(List<String> lines, Pattern cell) {
    Map<Integer, Integer> linesByWidth = new HashMap<>();
    lines.forEach(line -> linesByWidth.merge(split(line, cell).size(), 1, Integer::sum));
    linesByWidth.keySet().removeIf(width -> width < 2);
    return linesByWidth.values().stream().max(Integer::compare).orElse(0);
  }

  /** A comment stays one cell, since it may be the title of what follows. */
  private static List<String> split(String line, Pattern cell) {
    if (isComment(line)) {
      return List.of(COMMENT.matcher(line).replaceFirst("# "));
    }
    String bare = withoutCommentsAfterNumbers(line).strip();
    if (NUMBERS.matcher(bare).matches()) {
      List<String> numbers = new ArrayList<>(List.of(bare.split(" ", -1)));
      numbers.removeIf(String::isEmpty);
      return numbers;
    }
    return cell.matcher(bare)
        .results()
        .map(found -> found.group(found.group(1) == null ? 0 : 1))
        .toList();
  }
}
