package org.standort.format.report.draw;

/** A bar of a round length, which keeps a drawing's scale when it is enlarged or printed. */
public final class ScaleBar {
  /** In pixels. */
  public static final double MAX_LENGTH = 130;

  private ScaleBar() {}

  /** Draws it from its left end, at so many pixels for one unit. */
  public static void draw(Canvas svg, Xy left, double scale, String unit) {
    double length = Notation.roundDown(MAX_LENGTH / scale);
    Xy right = left.plus(length * scale, 0);
    String bar = Xy.line(left.plus(0, -5), left, right, right.plus(0, -5));
    svg.empty("path", "d", bar, "fill", "none", "stroke", Palette.MUTED);
    Lettering.plain(svg, (Notation.of(length) + " " + unit).strip(), right.plus(6, 1), 10, "start");
  }
}
