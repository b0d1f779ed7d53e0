package org.standort.format.report.plan;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.standort.format.report.draw.LengthUnit;
import org.standort.format.report.draw.Notation;
import org.standort.format.report.floor.FloorDrawing;
import org.standort.format.result.Figures;
import org.standort.model.Numbers;
import org.standort.model.Problem;

/**
 * The size on paper at which a hall's drawing has a round scale.
 *
 * @param denominator the 250 of 1:250
 * @param millimetres the length of one pixel on paper
 */
record PrintScale(double denominator, double millimetres) {
  /** With pixels of this many millimetres, a drawing is as wide as a sheet of A3 allows. */
  private static final double MAX_PIXEL = 0.275;

  /** The largest round scale for the drawing, if it is of a hall in a known unit. */
  static Optional<PrintScale> of(Problem problem, FloorDrawing.Side side) {
    return side.frame()
        .flatMap(
            frame -> LengthUnit.of(problem).map(unit -> of(unit.millimetres() / frame.scale())))
        .filter(scale -> scale.denominator >= 1);
  }

  private static PrintScale of(double pixelOnFloor) {
    double least = pixelOnFloor / MAX_PIXEL;
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double denominator =
        DoubleStream.of(1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5)
            .map(step -> step * power)
            .filter(round -> round >= least)
            .findFirst()
            .orElse(10 * power);
    return new PrintScale(denominator, pixelOnFloor / denominator);
  }

  /** A length with its unit, as SVG has it. */
  String onPaper(double pixels) {
    return Numbers.format(Figures.rounded(pixels * millimetres, 7)) + "mm";
  }

  String note() {
    return "Printed at full size, the whole hall is on a scale of 1:"
        + Notation.of(denominator)
        + ".";
  }
}
