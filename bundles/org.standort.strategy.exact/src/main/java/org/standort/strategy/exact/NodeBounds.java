package org.standort.strategy.exact;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.standort.api.Search;

/** The best of the bounds on a node, and on each placement that it leaves open, for one thread. */
final class NodeBounds {
  /** With fewer open facilities, splitting is cheaper than a convex bound. */
  private static final int CONVEX_FROM = 7;

  /** More of them save assignment problems, and fewer end a node sooner. */
  private static final int ITERATIONS_PER_TANGENT = 2;

  /** The most tangents; later ones gain little. */
  private static final int TANGENTS_AT_NODE = 12;

  private static final int TANGENTS_AT_ROOT = 25;

  /** The iterations end when so many more gains like the last would not reach their aim. */
  private static final double PATIENCE = 3;

  /** Beyond their aim they end with a gain of less than this share of their lead. */
  private static final double SETTLED = 0.004;

  final Subproblem problem;
  final BoundRounding rounding;
  final GilmoreLawler open;

  /** Whether all terms have closed forms. Otherwise a bound only tells what is infeasible. */
  final boolean bounded;

  /** After {@link #bound}, by row and column: no layout with this placement costs less. */
  final double[][] least;

  /** After {@link #bound}: whether the convex bound took part. */
  private boolean convexRan;

  private final @Nullable ConvexBound convex;
  private double work;

  NodeBounds(Search search, Subproblem problem) {
    this.problem = problem;
    bounded = search.closedForms().isPresent();
    rounding = new BoundRounding(problem, search.tolerance() == 0);
    open = new GilmoreLawler(problem, new OpenCells(search.problem()));
    convex = problem.main == null ? null : new ConvexBound(problem, problem.main, open);
    least = new double[problem.facilities][problem.locations];
  }

  /** The work so far, in units of a nanosecond or two, but by count, so that runs repeat. */
  double work() {
    return work;
  }

  /**
   * The bound on the node's layouts with at most so many moves: infinite if it has none, and
   * negative infinity if no bound is known. Only if it is below the cut-off is {@link #least}
   * filled.
   */
  double bound(Node node, double cutOff, int mostMoves, boolean withConvex) {
    convexRan = false;
    double dearest = rounding.below(cutOff);
    double raw =
        open.bound(
            node,
            mostMoves,
            bounded ? dearest + rounding.step(dearest) / 2 : Double.POSITIVE_INFINITY);
    double cells = (double) open.rows * open.columns;
    work += 500 + cells * (20 + 0.3 * open.columns * problem.links.size());
    double bound = safe(raw);
    if (bound > dearest) {
      return Math.max(cutOff, rounding.up(bound));
    }
    for (int row = 0; row < open.rows; row++) {
      for (int column = 0; column < open.columns; column++) {
        least[row][column] = safe(raw + open.rise(row, column));
      }
    }
    if (withConvex && open.rows >= Math.min(CONVEX_FROM, problem.facilities / 2 + 1)) {
      bound = Math.max(bound, convex(node, dearest, dearest, TANGENTS_AT_NODE, () -> true));
    }
    return bound > dearest ? cutOff : rounding.up(bound);
  }

  /** After the root's {@link #bound}: its convex one, while that may yet pass the other. */
  double convexAtRoot(double other, BooleanSupplier goesOn) {
    return rounding.up(convex(problem.root, Double.MAX_VALUE, other, TANGENTS_AT_ROOT, goesOn));
  }

  /** After {@link #bound}: what the children's convex bounds can start from. */
  float @Nullable [] convexState() {
    return convex != null && convexRan ? convex.state() : null;
  }

  private double safe(double bound) {
    return bounded || bound == Double.POSITIVE_INFINITY
        ? rounding.safe(bound)
        : Double.NEGATIVE_INFINITY;
  }

  /** Placements that turn out dearer than allowed are closed, which lifts the later tangents. */
  private double convex(
      Node node, double dearest, double aim, int tangents, BooleanSupplier goesOn) {
    double best = Double.NEGATIVE_INFINITY;
    if (convex == null
        || open.rows < 2
        || !goesOn.getAsBoolean()
        || !convex.load(node.hints.convexState)) {
      return best;
    }
    convexRan = true;
    double iteration = (double) open.columns * open.columns * (10 + open.columns);
    work += 3 * iteration;
    for (int tangent = 0; tangent < tangents && goesOn.getAsBoolean(); tangent++) {
      for (int row = 0; row < open.rows; row++) {
        for (int column = 0; column < open.columns; column++) {
          if (least[row][column] > dearest) {
            convex.close(row, column);
          }
        }
      }
      for (int i = 0; i < ITERATIONS_PER_TANGENT; i++) {
        convex.iterate();
      }
      work += (ITERATIONS_PER_TANGENT + 2) * iteration;
      double bound = convex.bound(dearest);
      double gain = bound - best;
      best = Math.max(best, bound);
      if (Double.isInfinite(bound) || bound > dearest) {
        break;
      }
      for (int row = 0; row < open.rows; row++) {
        for (int column = 0; column < open.columns; column++) {
          least[row][column] = Math.max(least[row][column], bound + convex.rise(row, column));
        }
      }
      if (best + (node.depth == 0 ? 3 : 1) * PATIENCE * Math.abs(gain) < aim
          || Math.abs(gain) < SETTLED * (best - aim)) {
        break;
      }
    }
    return best;
  }
}
