package org.standort.format.report.floor;

import org.standort.format.report.draw.Area;
import org.standort.format.report.draw.Canvas;
import org.standort.format.report.draw.Palette;
import org.standort.format.report.draw.Xy;

/** What happens on a location, and the symbols for it, which differ in grey too. */
enum LocationStatus {
  STAYS("stays", Palette.PAPER, Palette.MUTED),
  MOVES("moves", Palette.MOVED_FILL, Palette.MOVED),
  NEW("new", Palette.GOOD_FILL, Palette.GOOD),
  EMPTY("empty", Palette.FLOOR, Palette.LINE);

  final String label;
  private final String fill;
  private final String stroke;

  LocationStatus(String label, String fill, String stroke) {
    this.label = label;
    this.fill = fill;
    this.stroke = stroke;
  }

  /** A box, through which arrows show faintly. A move has a flagged corner. */
  void box(Canvas svg, Xy centre, Xy size) {
    Xy corner = centre.plus(size, -0.5);
    svg.empty(
        "rect",
        "x",
        corner.x(),
        "y",
        corner.y(),
        "width",
        size.x(),
        "height",
        size.y(),
        "rx",
        2,
        "fill",
        fill,
        "fill-opacity",
        "0.86",
        "stroke",
        stroke,
        "stroke-width",
        this == NEW ? 2 : 1,
        "stroke-dasharray",
        this == EMPTY ? "3 3" : "none");
    flag(svg, corner, size.y());
  }

  /** A block in a hall. A machine is darker, and has a heavy edge. */
  void block(Canvas svg, String outline, Area core, boolean isMachine) {
    double least = Math.min(core.size().x(), core.size().y());
    svg.empty(
        "path",
        "d",
        outline,
        "fill",
        blockFill(isMachine),
        "stroke",
        isMachine && this == STAYS ? Palette.INK : stroke,
        "stroke-width",
        isMachine ? Math.max(1, Math.min(2.4, least / 8)) : 1);
    flag(svg, core.topLeft(), least / 1.5);
    if (this == NEW) {
      double arm = Math.min(4, least / 6);
      Xy at = core.topLeft().plus(2 * arm, 2 * arm);
      String plus =
          Xy.line(at.plus(-arm, 0), at.plus(arm, 0)) + Xy.line(at.plus(0, -arm), at.plus(0, arm));
      svg.empty("path", "d", plus, "stroke", stroke, "stroke-width", arm / 2);
    }
  }

  String blockFill(boolean isMachine) {
    return switch (this) {
      case MOVES -> isMachine ? Palette.MOVED_MACHINE : fill;
      case NEW -> isMachine ? Palette.GOOD_MACHINE : fill;
      case STAYS, EMPTY -> isMachine ? Palette.MACHINE : Palette.DEPARTMENT;
    };
  }

  private void flag(Canvas svg, Xy corner, double room) {
    if (this == MOVES) {
      double flag = Math.min(10, room / 2.2);
      svg.empty(
          "path", "d", Xy.line(corner, corner.plus(flag, 0), corner.plus(0, flag)), "fill", stroke);
    }
  }

  /** A dot. A move is a diamond, a new facility a square, and an empty location a ring. */
  void dot(Canvas svg, Xy at, double radius) {
    if (this == MOVES) {
      double reach = radius * 1.3;
      String diamond =
          Xy.line(at.plus(-reach, 0), at.plus(0, reach), at.plus(reach, 0), at.plus(0, -reach));
      svg.empty("path", "d", diamond, "fill", stroke);
    } else if (this == NEW) {
      svg.empty(
          "rect",
          "x",
          at.x() - radius,
          "y",
          at.y() - radius,
          "width",
          2 * radius,
          "height",
          2 * radius,
          "fill",
          stroke);
    } else {
      svg.empty(
          "circle",
          "cx",
          at.x(),
          "cy",
          at.y(),
          "r",
          radius * 0.85,
          "fill",
          this == EMPTY ? Palette.PAPER : Palette.LINE,
          "stroke",
          radius < 4 ? Palette.LINE : stroke);
    }
  }

  /** The sign of a breach: an exclamation mark on a disc. */
  static void breach(Canvas svg, Xy at, double radius) {
    svg.empty("circle", "cx", at.x(), "cy", at.y(), "r", radius, "fill", Palette.APART);
    String mark =
        Xy.line(at.plus(0, -0.5 * radius), at.plus(0, 0.1 * radius))
            + Xy.line(at.plus(0, 0.55 * radius), at.plus(0, 0.55 * radius));
    svg.empty(
        "path",
        "d",
        mark,
        "stroke",
        Palette.PAPER,
        "stroke-width",
        radius / 3.5,
        "stroke-linecap",
        "round");
  }

  /** A map pin with its tip at the point. */
  static void pin(Canvas svg, Xy tip) {
    svg.empty("path", "d", "M" + tip + "l-4.3 -7.5a5 5 0 1 1 8.6 0z", "fill", Palette.INK);
    svg.empty("circle", "cx", tip.x(), "cy", tip.y() - 10, "r", 1.9, "fill", Palette.PAPER);
  }
}
