package org.standort.engine.constraints;

import org.standort.model.Numbers;
import org.standort.model.Problem;

/** Numbers in messages about a problem's rules. */
public final class Quantities {
  private Quantities() {}

  /** A value with its unit, if the problem has one for the kind, such as {@code distance}. */
  public static String of(Problem problem, double value, String kind) {
    String unit = problem.attributes().getOrDefault("unit." + kind, "");
    return Numbers.format(value) + (unit.isBlank() ? "" : " " + unit);
  }
}
