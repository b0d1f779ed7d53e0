package org.standort.kernel.hall.finishing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.standort.kernel.hall.base.BandMatrix;
import org.standort.kernel.hall.base.BlockSlopes;
import org.standort.kernel.hall.base.HallData;
import org.standort.kernel.hall.base.Placement;

/**
 * The best centres and shapes for blocks whose relative positions are given, by Mehrotra's
 * primal-dual interior-point method. A shape is the logarithm of the width, so that both sides are
 * convex in it and areas are exact without cuts. Blocks are numbered along the longer wall, which
 * keeps the Newton system banded.
 *
 * <p>Lengths are in units of {@link HallData#side} and forces in those of the mean pull.
 */
final class ConvexProgram {
  /** The start lies this far inside all constraints, and slack times dual is the next. */
  private static final double FIRST_SLACK = 0.1;

  private static final double FIRST_GAP = 0.03;

  /** In place of a block, the origin: a wall is a bound on one block alone. */
  static final int ORIGIN = -1;

  private static final int MOST_ITERATIONS = 60;

  /** The mean of slack times dual at which a solution can be compared, and can be reported. */
  private static final double ROUGH = 1e-5;

  private static final double FINE = 1e-11;

  /** A force that only an impossible arrangement calls for. */
  private static final double CRUSHING = 1e6;

  /** Links between blocks this far apart in the numbering keep their direction, for the band. */
  private static final int BAND_BLOCKS = 70;

  private final HallData data;

  /** The pull back to the start: faint, unless slopes stand in for costs that hold only nearby. */
  private final double anchor;

  private final BandMatrix matrix;
  private final List<Row> rows = new ArrayList<>();
  private final List<Row[]> absolutes = new ArrayList<>();
  private final List<Straight> straights = new ArrayList<>();

  /** For each block, the first of its unknowns x, y and shape; -1 where it is held. */
  private final int[] first;

  private final double[][] centre;
  private final double[][] half;
  private final double[] slope;
  private final double[] drift;
  private final double[] gradient;
  private final double[] step;
  private int unknowns;

  /**
   * {@code sign * (centre[high] - centre[low]) - sides * (half[high] + half[low]) >= least} along
   * an axis. An absolute value is two rows with opposite signs, whose duals add up to its weight.
   */
  private static final class Row {
    final int[] at = new int[4];
    final double[] slope = new double[4];
    int entries;
    int axis;
    int low;
    int high;
    double sign;
    double sides;
    double least;
    double value;
    double slack;
    double dual;
    double slackStep;
    double dualStep;
    double target;
  }

  private record Straight(int one, int other, double weight) {}

  ConvexProgram(HallData data) {
    this.data = data;
    anchor = data.blockCosts == null ? 1e-7 : 3;
    matrix = new BandMatrix(3 * data.n);
    first = new int[data.all];
    centre = new double[2][data.all];
    half = new double[2][data.all];
    slope = new double[3 * data.n];
    drift = new double[3 * data.n];
    gradient = new double[3 * data.n];
    step = new double[3 * data.n];
  }

  /** Begins a program with the walls, the shapes' limits and the links. */
  void start(Placement from) {
    rows.clear();
    absolutes.clear();
    straights.clear();
    Arrays.fill(first, -1);
    Arrays.fill(slope, 0);
    Arrays.fill(drift, 0);
    for (int i = 0; i < data.all; i++) {
      centre[0][i] = from.x[i] / data.side;
      centre[1][i] = from.y[i] / data.side;
      half[0][i] = from.halfWidth[i] / data.side;
      half[1][i] = from.halfDepth[i] / data.side;
    }
    double[] along = centre[data.width >= data.depth ? 0 : 1];
    unknowns = 0;
    for (int i :
        IntStream.range(0, data.n)
            .boxed()
            .sorted(Comparator.comparingDouble(block -> along[block]))
            .toList()) {
      if (!from.held[i]) {
        first[i] = unknowns;
        unknowns += 3;
        bound(i);
      }
    }
    for (int i = 0; i < data.n; i++) {
      for (int k = 0; k < data.links.partners[i].length; k++) {
        int j = data.links.partners[i][k];
        if (j < i && (first[i] >= 0 || first[j] >= 0)) {
          link(i, j, data.links.weights[i][k] / data.force);
        }
      }
    }
    if (data.blockCosts != null) {
      BlockSlopes slopes = new BlockSlopes(from, data.blockCosts);
      for (int i : data.movable) {
        addTo(slope, i, 0, slopes.along(0, i) / data.force);
        addTo(slope, i, 1, slopes.along(1, i) / data.force);
      }
    }
  }

  private void bound(int i) {
    for (int axis = 0; axis < 2; axis++) {
      require(axis, ORIGIN, i, 1, 0);
      require(axis, i, ORIGIN, 1, axis == 0 ? -data.width : -data.depth);
    }
    if (data.isFlexible(i)) {
      rows.add(row(0, ORIGIN, i, 0, 1, -data.widest[i] / 2));
      rows.add(row(1, ORIGIN, i, 0, 1, -data.area[i] / data.narrowest[i] / 2));
    }
  }

  private void link(int i, int j, double weight) {
    boolean keepsDirection =
        weight < 0
            || (Math.min(first[i], first[j]) >= 0
                && Math.abs(first[i] - first[j]) > 3 * BAND_BLOCKS);
    if (data.links.euclidean && !keepsDirection) {
      straights.add(new Straight(i, j, weight));
      return;
    }
    double length = data.links.distance(centre[0][i] - centre[0][j], centre[1][i] - centre[1][j]);
    for (int axis = 0; axis < 2; axis++) {
      double apart = centre[axis][i] - centre[axis][j];
      if (keepsDirection) {
        double share = data.links.euclidean && length > 0 ? apart / length : Math.signum(apart);
        addTo(slope, i, axis, weight * share);
        addTo(slope, j, axis, -weight * share);
      } else {
        Row[] pair = {row(axis, j, i, 1, 0, 0), row(axis, j, i, -1, 0, 0)};
        pair[0].dual = weight / 2;
        pair[1].dual = weight / 2;
        absolutes.add(pair);
      }
    }
  }

  private void addTo(double[] vector, int block, int axis, double value) {
    if (first[block] >= 0) {
      vector[first[block] + axis] += value;
    }
  }

  /**
   * Requires {@code high} to lie beyond {@code low} by a length, plus so many times their halves.
   */
  void require(int axis, int low, int high, double sides, double length) {
    rows.add(row(axis, low, high, 1, sides, length));
  }

  private Row row(int axis, int low, int high, double sign, double sides, double length) {
    Row row = new Row();
    row.axis = axis;
    row.low = low;
    row.high = high;
    row.sign = sign;
    row.sides = sides;
    row.least = length / data.side;
    return row;
  }

  /**
   * Solves it, and moves the placement's free blocks to the solution.
   *
   * @param toBeat only a solution that costs less than this is worked out to the last digits
   * @return false if there is no solution, or none was reached
   */
  boolean solve(Placement result, double toBeat, BooleanSupplier stopped) {
    initialise();
    boolean feasible = false;
    for (int iteration = 0; iteration < MOST_ITERATIONS && !stopped.getAsBoolean(); iteration++) {
      double violation = linearise();
      double gap = gap(0, 0);
      if (Double.isNaN(gap + violation) || violation == Double.POSITIVE_INFINITY) {
        break;
      }
      if (violation <= data.slack / data.side / 2) {
        feasible = true;
        export(result);
        if ((gap < FINE && violation < 100 * FINE)
            || gap < FINE / 100
            || (gap < ROUGH && result.cost() - gap * count() * data.unit() > toBeat)) {
          break;
        }
      }
      matrix.factor();
      direct(0, 0);
      double[] lengths = stepLengths();
      double centring = Math.pow(gap(lengths[0], lengths[1]) / gap, 2);
      direct(Math.max(Math.min(centring, 1) * gap, FINE / 1000), 1);
      advance(stepLengths());
    }
    return feasible;
  }

  private void initialise() {
    for (Row row : rows) {
      evaluate(row);
      row.slack = Math.max(row.value, FIRST_SLACK);
      row.dual = FIRST_GAP / row.slack;
    }
    for (Row[] pair : absolutes) {
      evaluate(pair[0]);
      double bound = Math.abs(pair[0].value) + FIRST_SLACK;
      double weight = pair[0].dual + pair[1].dual;
      pair[0].slack = bound + pair[0].value;
      pair[1].slack = bound - pair[0].value;
      pair[0].dual = weight * pair[1].slack / (2 * bound);
      pair[1].dual = weight - pair[0].dual;
    }
  }

  private void evaluate(Row row) {
    row.entries = 0;
    row.value = -row.least;
    enter(row, row.high, row.sign);
    enter(row, row.low, -row.sign);
  }

  private void enter(Row row, int block, double sign) {
    if (block == ORIGIN) {
      return;
    }
    double reach = row.sides * half[row.axis][block];
    row.value += sign * centre[row.axis][block] - reach;
    if (first[block] >= 0 && sign != 0) {
      row.at[row.entries] = first[block] + row.axis;
      row.slope[row.entries++] = sign;
    }
    if (first[block] >= 0 && reach != 0 && data.isFlexible(block)) {
      row.at[row.entries] = first[block] + 2;
      row.slope[row.entries++] = row.axis == 0 ? -reach : reach;
    }
  }

  /** Fills the Newton matrix and the cost's gradient; returns the worst violation of a row. */
  private double linearise() {
    matrix.clear(unknowns);
    for (int k = 0; k < unknowns; k++) {
      matrix.add(k, k, anchor);
      gradient[k] = slope[k] + anchor * drift[k];
    }
    double violation = 0;
    for (Row row : rows) {
      evaluate(row);
      violation = row.dual > CRUSHING ? Double.POSITIVE_INFINITY : Math.max(violation, -row.value);
      addOuterProduct(row, row.dual / row.slack);
      for (int k = 0; k < row.entries; k++) {
        if (row.at[k] % 3 == 2 && row.sides > 0) {
          matrix.add(row.at[k], row.at[k], row.dual * Math.abs(row.slope[k]));
        }
      }
    }
    for (Row[] pair : absolutes) {
      evaluate(pair[0]);
      addOuterProduct(pair[0], 4 / (pair[0].slack / pair[0].dual + pair[1].slack / pair[1].dual));
    }
    straights.forEach(this::linearise);
    return violation;
  }

  private void linearise(Straight link) {
    double dx = centre[0][link.one] - centre[0][link.other];
    double dy = centre[1][link.one] - centre[1][link.other];
    double length = Math.sqrt(dx * dx + dy * dy) + 1e-9;
    Row across = new Row();
    for (int block : new int[] {link.one, link.other}) {
      double sign = (block == link.one ? 1 : -1) / length;
      addTo(gradient, block, 0, link.weight * sign * dx);
      addTo(gradient, block, 1, link.weight * sign * dy);
      for (int axis = 0; axis < 2 && first[block] >= 0; axis++) {
        across.at[across.entries] = first[block] + axis;
        across.slope[across.entries++] = axis == 0 ? sign * dy : -sign * dx;
      }
    }
    addOuterProduct(across, link.weight / length);
  }

  private void addOuterProduct(Row row, double times) {
    for (int k = 0; k < row.entries; k++) {
      for (int l = 0; l <= k; l++) {
        matrix.add(row.at[k], row.at[l], times * row.slope[k] * row.slope[l]);
      }
    }
  }

  /** Newton's step to where each slack times its dual is the goal; Mehrotra's term if corrected. */
  private void direct(double goal, double corrected) {
    for (int k = 0; k < unknowns; k++) {
      step[k] = -gradient[k];
    }
    for (Row row : rows) {
      row.target = goal - corrected * row.slackStep * row.dualStep;
      push(row, (row.target + row.dual * (row.slack - row.value)) / row.slack);
    }
    for (Row[] pair : absolutes) {
      for (Row row : pair) {
        row.target = goal - corrected * row.slackStep * row.dualStep;
      }
      push(pair[0], pair[0].dual - pair[1].dual + 2 * dualStep(pair, 0));
    }
    matrix.solve(step);
    for (Row row : rows) {
      row.slackStep = change(row) + row.value - row.slack;
      row.dualStep = (row.target - row.dual * row.slackStep) / row.slack - row.dual;
    }
    for (Row[] pair : absolutes) {
      pair[0].dualStep = dualStep(pair, change(pair[0]));
      pair[1].dualStep = -pair[0].dualStep;
      for (Row row : pair) {
        row.slackStep = (row.target - row.slack * row.dualStep) / row.dual - row.slack;
      }
    }
  }

  /** The step of an absolute value's first dual, when its argument changes by so much. */
  private static double dualStep(Row[] pair, double change) {
    return (pair[0].target / pair[0].dual
            - pair[1].target / pair[1].dual
            - 2 * (pair[0].value + change))
        / (pair[0].slack / pair[0].dual + pair[1].slack / pair[1].dual);
  }

  private void push(Row row, double force) {
    for (int k = 0; k < row.entries; k++) {
      step[row.at[k]] += force * row.slope[k];
    }
  }

  private double change(Row row) {
    double change = 0;
    for (int k = 0; k < row.entries; k++) {
      change += row.slope[k] * step[row.at[k]];
    }
    return change;
  }

  /** How far the slacks, and how far the duals, can follow the step. */
  private double[] stepLengths() {
    double[] inverse = {1, 1};
    for (int k = 2; k < unknowns; k += 3) {
      inverse[0] = Math.max(inverse[0], 2 * Math.abs(step[k]));
    }
    rows.forEach(row -> limit(row, inverse));
    for (Row[] pair : absolutes) {
      limit(pair[0], inverse);
      limit(pair[1], inverse);
    }
    return new double[] {0.99 / inverse[0], 0.99 / inverse[1]};
  }

  private static void limit(Row row, double[] inverse) {
    if (-row.slackStep > inverse[0] * row.slack) {
      inverse[0] = -row.slackStep / row.slack;
    }
    if (-row.dualStep > inverse[1] * row.dual) {
      inverse[1] = -row.dualStep / row.dual;
    }
  }

  /** The mean of slack times dual, after steps of these lengths. */
  private double gap(double primal, double dual) {
    double sum = 0;
    for (Row row : rows) {
      sum += product(row, primal, dual);
    }
    for (Row[] pair : absolutes) {
      sum += product(pair[0], primal, dual) + product(pair[1], primal, dual);
    }
    return sum / Math.max(1, count());
  }

  private int count() {
    return rows.size() + 2 * absolutes.size();
  }

  private static double product(Row row, double primal, double dual) {
    return (row.slack + primal * row.slackStep) * (row.dual + dual * row.dualStep);
  }

  private void advance(double[] lengths) {
    for (int i = 0; i < data.n; i++) {
      if (first[i] >= 0) {
        centre[0][i] += lengths[0] * step[first[i]];
        centre[1][i] += lengths[0] * step[first[i] + 1];
        double wider = StrictMath.exp(lengths[0] * step[first[i] + 2]);
        half[0][i] *= wider;
        half[1][i] /= wider;
      }
    }
    for (int k = 0; k < unknowns; k++) {
      drift[k] += lengths[0] * step[k];
    }
    rows.forEach(row -> advance(row, lengths));
    for (Row[] pair : absolutes) {
      advance(pair[0], lengths);
      advance(pair[1], lengths);
    }
  }

  private static void advance(Row row, double[] lengths) {
    row.slack += lengths[0] * row.slackStep;
    row.dual += lengths[1] * row.dualStep;
  }

  private void export(Placement result) {
    for (int i = 0; i < data.n; i++) {
      if (first[i] >= 0) {
        result.put(
            i, centre[0][i] * data.side, centre[1][i] * data.side, 2 * half[0][i] * data.side);
      }
    }
  }
}
