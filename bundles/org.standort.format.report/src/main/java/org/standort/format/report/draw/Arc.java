package org.standort.format.report.draw;

/**
 * A quadratic curve that bows to its right, so that opposite arrows lie apart.
 *
 * @param start where it begins
 * @param end where it ends
 * @param leeway how far it may stray from the straight line, in pixels
 */
public record Arc(Xy start, Xy end, double leeway) {
  private static final double BOW = 0.16;

  /** Keeps a curve within the margin of a plan of locations. */
  public static final double LEEWAY = 42;

  private static final int STEPS = 400;

  /** The point at a share of the way. */
  public Xy at(double share) {
    return blossom(share, share);
  }

  /** The path data of the part between two shares of the way. */
  public String part(double from, double to) {
    return "M" + at(from) + "Q" + blossom(from, to) + " " + at(to);
  }

  /** The share of the way at which it leaves a box round the start, or enters one round the end. */
  public double rim(Xy box, boolean atEnd) {
    Xy centre = atEnd ? end : start;
    for (int step = 0; step < STEPS / 2; step++) {
      double share = (atEnd ? STEPS - step : step) / (double) STEPS;
      Xy point = at(share);
      if (2 * Math.abs(point.x() - centre.x()) > box.x()
          || 2 * Math.abs(point.y() - centre.y()) > box.y()) {
        return share;
      }
    }
    return 0.5;
  }

  private Xy blossom(double first, double second) {
    double bow = Math.min(2 * leeway, BOW * start.distance(end));
    Xy control = start.towards(end, 0.5).plus(start.direction(end).right(), bow);
    return start.towards(control, first).towards(control.towards(end, first), second);
  }
}
