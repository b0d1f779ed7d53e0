package org.standort.format.report.draw;

import org.standort.format.result.Figures;
import org.standort.model.Footprint;
import org.standort.model.Numbers;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.text.StatedUnits;

/** Numbers with a problem's units, for drawings. */
public final class Notation {
  private Notation() {}

  /** A number on its own. */
  public static String of(double value) {
    return Figures.of(value);
  }

  /** The problem's unit of {@code cost}, {@code flow} or {@code distance}; empty if it has none. */
  public static String unit(Problem problem, String quantity) {
    String stated =
        quantity.equals("flow")
            ? new StatedUnits(problem.attributes(), false).volume()
            : problem.attributes().getOrDefault("unit." + quantity, "");
    return Lettering.shorten(stated.strip(), 30);
  }

  /** A number on its own, with its unit. */
  public static String of(double value, Problem problem, String quantity) {
    return (of(value) + " " + unit(problem, quantity)).strip();
  }

  /** A length in a hall: to two decimals, or below 1 to three digits. */
  public static String length(double value) {
    return Numbers.format(
        Math.abs(value) < 1 ? Figures.rounded(value, 3) : Math.rint(value * 100) / 100);
  }

  /** A block's width and depth. */
  public static String sides(Rectangle block) {
    return length(block.width()) + " × " + length(block.depth());
  }

  /** The same, or the area of a place that is no rectangle. */
  public static String extent(Footprint place) {
    return place.isRectangle() ? sides(place.block()) : "area " + length(place.block().area());
  }

  /** A heading, with the unit in brackets. */
  public static String heading(String text, Problem problem, String quantity) {
    String unit = unit(problem, quantity);
    return unit.isEmpty() ? text : text + " (" + unit + ")";
  }

  /** The largest of 1, 2, 5, 10, 20 and so on that is at most the positive value. */
  public static double roundDown(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
  }
}
