package org.standort.format.json;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.standort.api.Parameter;
import org.standort.api.Source;
import org.standort.model.Hall;
import org.standort.model.InputException;
import org.standort.model.Problem;

/** The reader's parameter that tries a problem in a hall with other sides. */
final class HallSetting {
  static final Parameter PARAMETER =
      Parameter.text("hall", "", "the width and depth of the hall to lay out, such as 30x20");

  private static final Pattern SIDES =
      Pattern.compile("(\\d{1,15}(?:\\.\\d+)?) *[xX×*] *(\\d{1,15}(?:\\.\\d+)?) *(.*)");

  private HallSetting() {}

  static Problem applied(Source source, Problem problem) {
    String given = source.parameter(PARAMETER).strip();
    if (given.isEmpty()) {
      return problem;
    }
    String place = "hall " + given;
    if (problem.hall().isEmpty()) {
      throw new InputException(place, "this JSON problem has locations, not a hall; leave it out");
    }
    Matcher sides = SIDES.matcher(given);
    String unit = problem.attributes().getOrDefault("unit.distance", "").strip();
    if (!sides.matches() || !(sides.group(3).isEmpty() || sides.group(3).equals(unit))) {
      throw new InputException(
          place, "give the width and depth in the file's own unit, such as 30x20 or 30.5x20");
    }
    Hall own = problem.hall().get();
    Hall resized =
        own.toBuilder()
            .sides(Double.parseDouble(sides.group(1)), Double.parseDouble(sides.group(2)))
            .build();
    source.note("The hall is " + resized + ", in place of the file's " + own + ".");
    return problem.toBuilder().hall(resized).build();
  }
}
