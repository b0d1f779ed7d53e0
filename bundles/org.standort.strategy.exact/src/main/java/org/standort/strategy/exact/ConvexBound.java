package org.standort.strategy.exact;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.standort.kernel.assignment.LinearAssignment;

/**
 * The convex quadratic bound of K. M. Anstreicher and N. W. Brixius (2001), in O(n^3) an iteration.
 *
 * <p>Let Y be a layout's permutation matrix in the {@linkplain Spectrum eigenvectors} of flows and
 * distances, whose values are f and d. The layout costs a linear part plus the sum of f[i] d[j]
 * Y[i][j]^2. As Y is orthogonal, a price can be taken off each row and column, which leaves the sum
 * of f[i] d[i] and a curvature of at least 0 in each cell. A convex function lies above its
 * tangents, so the best assignment by the tangent at <em>any</em> point is a bound. The iterations,
 * by the alternating direction method of multipliers, only look for a good point.
 *
 * <p>Spare locations get facilities without flows. Other links than the {@linkplain Subproblem#main
 * main} ones count as in {@link GilmoreLawler}.
 */
final class ConvexBound {
  /** Is taken off for rounding, as a share of all that went in. Rounding does some n^2 * 1e-16. */
  private static final double RELATIVE_ERROR = 1e-9;

  /** Times the mean curvature: more keeps the point feasible, less lets it move faster. */
  private static final double PENALTY = 0.5;

  /** Each iteration overshoots by this factor, which speeds them up; 2 would not settle. */
  private static final double RELAXATION = 1.6;

  /** How fast the prices follow the point: more gains sooner, less swings less. */
  private static final double PRICE_STEP = 0.5;

  private final Subproblem problem;
  private final GilmoreLawler open;
  private final LinkCosts[] parts;
  private final SubsetCache<Spectrum> flowSpectra;
  private final SubsetCache<Spectrum> distanceSpectra;
  private final LinearAssignment assignment;
  private final double[][] linear;
  private final boolean[][] closed;
  private final double[][] curvature;
  private final double[][] point;
  private final double[][] shares;
  private final double[][] multipliers;
  private final double[][] cells;
  private final double[][] halfway;

  /** Where each difference of two columns' prices lies, from 0 to 1, in the range that it has. */
  private final double[] blend;

  private final double[] prices;

  /** Those of the last assignment problem, which is much like the next. */
  private final double[] startPrices;

  private Spectrum flows;
  private Spectrum distances;
  private int size;
  private double constant;
  private double magnitude;
  private double penalty;

  ConvexBound(Subproblem problem, Subproblem.Links main, GilmoreLawler open) {
    this.problem = problem;
    this.open = open;
    parts =
        Arrays.copyOf(GilmoreLawler.linkCosts(problem.besideMain), problem.besideMain.size() + 1);
    parts[parts.length - 1] = new LinkCosts(main, false);
    flowSpectra = new SubsetCache<>((members, count) -> new Spectrum(main.k, members, count, 1));
    distanceSpectra =
        new SubsetCache<>((members, count) -> new Spectrum(main.d, members, count, -1));
    int most = problem.locations;
    int padded = most + Spectrum.SPARE_ROWS;
    assignment = new LinearAssignment(most, most);
    linear = new double[most][most];
    closed = new boolean[most][most];
    curvature = new double[most][most];
    shares = new double[most][most];
    multipliers = new double[most][most];
    point = new double[padded][padded];
    cells = new double[padded][padded];
    halfway = new double[padded][padded];
    blend = new double[most];
    prices = new double[most];
    startPrices = new double[most];
    flows = new Spectrum(main.k, new int[0], 1, 1);
    distances = flows;
  }

  /**
   * Takes the node that {@link GilmoreLawler} has just bounded, and its parent's {@link #state}.
   *
   * @return false if there is no such bound
   */
  boolean load(float @Nullable [] start) {
    size = open.columns;
    flows = flowSpectra.get(open.facilityOfRow, open.rows, size);
    distances = distanceSpectra.get(open.locationOfColumn, size, size);
    double fixed = open.linearize(parts, false);
    constant = fixed - sum(flows.rowSums) * sum(distances.rowSums) / size / size;
    for (int i = 0; i < size - 1; i++) {
      constant += flows.values[i] * distances.values[i];
    }
    magnitude = Math.abs(fixed) + 2 * problem.negative + flows.norm * distances.norm;
    Arrays.fill(blend, 0.5);
    Arrays.fill(startPrices, 0);
    penalty = PENALTY * curve() / size / size;
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        double cost = row < open.rows ? open.costs[row][column] : 0;
        closed[row][column] = cost == Double.POSITIVE_INFINITY;
        linear[row][column] =
            (closed[row][column] ? 0 : cost)
                + 2 * flows.rowSums[row] * distances.rowSums[column] / size;
        double before = start == null ? 1.0 / size : start[cell(row, column)];
        shares[row][column] = Math.max(0, before);
        multipliers[row][column] = Math.min(0, before);
      }
    }
    return penalty > Double.MIN_NORMAL && Double.isFinite(magnitude);
  }

  /** Where the iterations stand, for the children to go on from. */
  float[] state() {
    float[] state = new float[problem.locations * problem.locations];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        state[cell(row, column)] =
            (float) (shares[row][column] + Math.min(0, multipliers[row][column]));
      }
    }
    return state;
  }

  private int cell(int row, int column) {
    int facility = row < open.rows ? open.facilityOfRow[row] : problem.facilities + row - open.rows;
    return problem.cell(facility, open.locationOfColumn[column]);
  }

  /** Leaves the layouts with this placement out of the bound. */
  void close(int row, int column) {
    closed[row][column] = true;
  }

  /** Moves the point towards the least of the convex function over all fractional layouts. */
  void iterate() {
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        cells[row][column] =
            penalty * (shares[row][column] - multipliers[row][column]) - linear[row][column];
      }
    }
    multiply(distances.vectors, cells, halfway, size);
    multiply(flows.vectors, halfway, point, size);
    for (int i = 0; i < size - 1; i++) {
      for (int j = 0; j < size - 1; j++) {
        point[i][j] /= 2 * curvature[i][j] + penalty;
      }
    }
    toCells(point);
    double even = 1.0 / size;
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        double wanted =
            RELAXATION * (even + cells[row][column])
                + (1 - RELAXATION) * shares[row][column]
                + multipliers[row][column];
        double share = closed[row][column] ? 0 : (wanted + Math.abs(wanted)) / 2;
        shares[row][column] = share;
        multipliers[row][column] = wanted - share;
      }
    }
  }

  /**
   * The bound by the tangent at the present point, less all that rounding may have added. Then it
   * moves the prices so that the function rises there. Above the limit it may be lower than it
   * could be.
   */
  double bound(double limit) {
    double curved = 0;
    for (int i = 0; i < size - 1; i++) {
      for (int j = 0; j < size - 1; j++) {
        cells[i][j] = 2 * curvature[i][j] * point[i][j];
        curved += curvature[i][j] * point[i][j] * point[i][j];
      }
    }
    toCells(cells);
    double total = magnitude + curved;
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        double slope = cells[row][column] + linear[row][column];
        total += Math.abs(cells[row][column]) + Math.abs(linear[row][column]);
        cells[row][column] = closed[row][column] ? Double.POSITIVE_INFINITY : slope;
      }
    }
    movePrices();
    if (!Double.isFinite(total)) {
      return Double.NEGATIVE_INFINITY;
    }
    for (int column = 0; column < size; column++) {
      total += Math.abs(startPrices[column]);
    }
    double fixed = constant - curved - RELATIVE_ERROR * total;
    double sum =
        assignment.solve(cells, size, size, startPrices, limit - fixed + RELATIVE_ERROR * total);
    for (int column = 0; column < size; column++) {
      startPrices[column] = assignment.columnPrice(column);
    }
    return fixed + sum;
  }

  /** After a finite {@link #bound}: by how much at least it rises with this placement. */
  double rise(int row, int column) {
    return assignment.reducedCost(cells, row, column);
  }

  private void movePrices() {
    double excess = 0;
    for (int i = 0; i < size - 2; i++) {
      for (int j = 0; j < size - 1; j++) {
        excess += point[i][j] * point[i][j] - point[j][i] * point[j][i];
      }
      blend[i] = Math.max(0, Math.min(1, blend[i] + PRICE_STEP * excess));
    }
    curve();
  }

  /** Sets the curvatures from the blend, and returns their sum. */
  private double curve() {
    double[] f = flows.values;
    double[] d = distances.values;
    for (int j = 0; j < size - 2; j++) {
      prices[j + 1] = prices[j] + (f[j] + blend[j] * (f[j + 1] - f[j])) * (d[j + 1] - d[j]);
    }
    double sum = 0;
    for (int i = 0; i < size - 1; i++) {
      for (int j = 0; j < size - 1; j++) {
        curvature[i][j] = Math.abs(f[i] * (d[j] - d[i]) + prices[i] - prices[j]);
        sum += curvature[i][j];
      }
    }
    return sum;
  }

  /** From eigenvectors back to facilities and locations. */
  private void toCells(double[][] matrix) {
    multiply(distances.transposed, matrix, halfway, size - 1);
    multiply(flows.transposed, halfway, cells, size - 1);
  }

  /** The products of a's rows with b's, three by three, which keeps nine sums in registers. */
  private void multiply(double[][] a, double[][] b, double[][] product, int length) {
    for (int i = 0; i < size; i += 3) {
      for (int j = 0; j < size; j += 3) {
        multiplyBlock(a, b, product, i, j, length);
      }
    }
  }

  private static void multiplyBlock(
      double[][] a, double[][] b, double[][] product, int i, int j, int length) {
    double[] a0 = a[i];
    double[] a1 = a[i + 1];
    double[] a2 = a[i + 2];
    double[] b0 = b[j];
    double[] b1 = b[j + 1];
    double[] b2 = b[j + 2];
    double s00 = 0;
    double s01 = 0;
    double s02 = 0;
    double s10 = 0;
    double s11 = 0;
    double s12 = 0;
    double s20 = 0;
    double s21 = 0;
    double s22 = 0;
    for (int k = 0; k < length; k++) {
      s00 += a0[k] * b0[k];
      s01 += a0[k] * b1[k];
      s02 += a0[k] * b2[k];
      s10 += a1[k] * b0[k];
      s11 += a1[k] * b1[k];
      s12 += a1[k] * b2[k];
      s20 += a2[k] * b0[k];
      s21 += a2[k] * b1[k];
      s22 += a2[k] * b2[k];
    }
    store(product[i], j, s00, s01, s02);
    store(product[i + 1], j, s10, s11, s12);
    store(product[i + 2], j, s20, s21, s22);
  }

  private static void store(double[] row, int at, double first, double second, double third) {
    row[at] = first;
    row[at + 1] = second;
    row[at + 2] = third;
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
