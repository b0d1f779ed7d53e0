package org.standort.format.table.words;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.standort.format.table.grid.Text;

/** The numbers of floors that are given by name. The ground floor is 0. */
public final class FloorNames {
  private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\d])-\\d{1,3}|\\d{1,3}|\\p{L}+");
  private static final List<String> ORDINALS = Vocabulary.list("floor.ordinals");

  private FloorNames() {}

  /** The floor that a name such as EG, 1. OG, Ground, 2nd floor or B1 means. */
  public static OptionalInt numberOf(String name) {
    List<Integer> numbers = new ArrayList<>();
    StringBuilder rest = new StringBuilder();
    for (String word : WORD.matcher(Text.plain(name)).results().map(MatchResult::group).toList()) {
      if (!Character.isLetter(word.charAt(0))) {
        numbers.add(Integer.parseInt(word));
      } else if (ORDINALS.contains(word)) {
        numbers.add(ORDINALS.indexOf(word) + 1);
      } else if (!is("filler", word)) {
        rest.append(word);
      }
    }
    String word = rest.toString();
    if (is("ground", word) && numbers.stream().allMatch(number -> number == 0)) {
      return OptionalInt.of(0);
    }
    int number = numbers.isEmpty() ? 1 : numbers.get(0);
    if (numbers.size() < 2 && is("below", word)) {
      return OptionalInt.of(-Math.abs(number));
    }
    boolean isAbove =
        word.isEmpty() ? numbers.size() == 1 : numbers.size() < 2 && is("above", word);
    return isAbove ? OptionalInt.of(number) : OptionalInt.empty();
  }

  private static boolean is(String kind, String word) {
    return Vocabulary.list("floor." + kind).contains(word);
  }
}
