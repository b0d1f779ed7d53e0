package org.standort.format.report.dxf;

/** The layers of a drawing, under the names that a CAD program shows. */
enum Layer {
  HALL(7, 70, false),
  OBSTACLES(8, 25, false),
  DEPARTMENTS(150, 35, false),
  MACHINES(94, 50, false),
  FIXED(1, 50, false),
  CLEARANCES(8, 13, true),
  LOCATIONS(150, 35, false),
  AISLES(8, 25, false),
  LABELS(7, 18, false),
  DIMENSIONS(8, 18, false),
  FLOWS(134, 18, false),
  TODAY(30, 25, true),
  NOTES(7, 18, false);

  /** In the AutoCAD Color Index; each can be seen on black and on white. */
  final int colour;

  /** In hundredths of a millimetre. */
  final int lineWeight;

  final boolean isDashed;

  Layer(int colour, int lineWeight, boolean isDashed) {
    this.colour = colour;
    this.lineWeight = lineWeight;
    this.isDashed = isDashed;
  }

  /** Whether it is hidden at first, since it lies across the plan. */
  boolean isFrozen() {
    return this == TODAY || this == FLOWS;
  }
}
