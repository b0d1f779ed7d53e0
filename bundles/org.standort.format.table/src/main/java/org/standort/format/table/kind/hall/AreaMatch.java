package org.standort.format.table.kind.hall;

/** How well the sides that were typed give an area. */
public enum AreaMatch {
  /** To a millionth, as a layout must. */
  EXACT,
  /** To half a percent, which a few decimals explain. */
  ROUNDED,
  /** Not at all. */
  OTHER;

  public static AreaMatch of(double area, double product) {
    double off = Math.abs(product / area - 1);
    return off <= 1e-6 ? EXACT : off <= 0.005 ? ROUNDED : OTHER;
  }
}
