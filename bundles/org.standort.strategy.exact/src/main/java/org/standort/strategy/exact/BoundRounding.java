package org.standort.strategy.exact;

/** Takes rounding errors off a bound, and raises it to the next cost that a layout can have. */
final class BoundRounding {
  /** What rounding may add to a bound, as a share of the values that went into it. */
  static final double RELATIVE_ERROR = 0x1p-47;

  /** Whole numbers and their halves and quarters add exactly below this. */
  private static final double EXACT_SIZE = 0x1p50;

  /** Without whole numbers, a cost that is higher by this share is clearly another one. */
  private static final double DISTINCT = 1e-9;

  private final double negative;
  private final boolean whole;

  /** With whole numbers each cost is a multiple of this: of 2, if all matrices are symmetric. */
  private final double unit;

  BoundRounding(Subproblem problem, boolean whole) {
    this.whole = whole;
    negative = problem.negative;
    unit = whole && 2 * negative < EXACT_SIZE ? unit(problem) : 1;
  }

  private static double unit(Subproblem problem) {
    double unit = divisor(Math.abs(problem.constant), divisor(problem.linear));
    for (Subproblem.Links links : problem.links) {
      unit = divisor(unit, 2 * divisor(links.k) * divisor(links.d));
    }
    return unit >= 1 && unit < EXACT_SIZE && unit == Math.rint(unit) ? unit : 1;
  }

  private static double divisor(double[][] matrix) {
    double divisor = 0;
    for (double[] row : matrix) {
      for (double cell : row) {
        if (cell != 0 && Double.isFinite(cell)) {
          divisor = divisor(Math.abs(cell), divisor);
        }
      }
    }
    return divisor;
  }

  /** Euclid's algorithm, which is exact on doubles too. */
  private static double divisor(double a, double b) {
    return b > 0 ? divisor(b, a % b) : a;
  }

  /** A {@link GilmoreLawler} bound, less what rounding may have added. */
  double safe(double bound) {
    double size = Math.abs(bound) + 2 * negative;
    return (whole && size < EXACT_SIZE) || Double.isInfinite(bound)
        ? bound
        : bound - RELATIVE_ERROR * size;
  }

  /** The least that a layout can cost, if it costs at least this. */
  double up(double bound) {
    return isCountable(bound) ? Math.ceil(bound / unit) * unit : bound;
  }

  /** The most that a layout can cost, if it costs less than this. */
  double below(double cost) {
    if (!isCountable(cost)) {
      return Math.nextDown(cost);
    }
    double multiple = Math.floor(cost / unit) * unit;
    return multiple < cost ? multiple : multiple - unit;
  }

  /** The least difference that tells two costs of this size apart. */
  double step(double cost) {
    return isCountable(cost) ? unit : DISTINCT * (Math.abs(cost) + negative) + Double.MIN_NORMAL;
  }

  private boolean isCountable(double cost) {
    return whole && Math.abs(cost) < EXACT_SIZE;
  }
}
