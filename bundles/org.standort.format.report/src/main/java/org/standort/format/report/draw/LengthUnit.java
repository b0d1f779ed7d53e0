package org.standort.format.report.draw;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.standort.model.Problem;

/** The units of length whose size is known, so that a drawing in them has a true scale. */
public enum LengthUnit {
  MILLIMETRE(1, "mm|millimet(er|re)[sn]?"),
  CENTIMETRE(10, "cm|[cz]entimet(er|re)[sn]?"),
  METRE(1000, "m|met(er|re)[sn]?"),
  KILOMETRE(1e6, "km|kilomet(er|re)[sn]?"),
  INCH(25.4, "in|inch(es)?"),
  FOOT(304.8, "ft|foot|feet"),
  YARD(914.4, "yd|yards?"),
  MILE(1_609_344, "mi|miles?");

  private final double millimetres;
  private final String names;

  LengthUnit(double millimetres, String names) {
    this.millimetres = millimetres;
    this.names = names;
  }

  /** The problem's unit of distance, if it is one of these. */
  public static Optional<LengthUnit> of(Problem problem) {
    String name = Notation.unit(problem, "distance").toLowerCase(Locale.ROOT);
    return Arrays.stream(values()).filter(unit -> name.matches(unit.names)).findFirst();
  }

  /** Its length. */
  public double millimetres() {
    return millimetres;
  }
}
