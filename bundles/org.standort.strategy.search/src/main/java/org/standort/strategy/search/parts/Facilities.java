package org.standort.strategy.search.parts;

import java.util.stream.IntStream;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;

/** Facts about a problem's facilities that several searches need. */
public final class Facilities {
  private Facilities() {}

  /** Those that are not pinned. */
  public static int[] movable(Problem problem) {
    return IntStream.range(0, problem.facilities().size())
        .filter(facility -> problem.pinnedLocation(facility) == Layout.NONE)
        .toArray();
  }

  /** With how many others a facility has a flow, on average. */
  public static double meanPartners(Problem problem) {
    Matrix flows = problem.flows();
    long pairs = 0;
    for (int a = 0; a < flows.rows(); a++) {
      for (int b = 0; b < a; b++) {
        pairs += flows.get(a, b) != 0 || flows.get(b, a) != 0 ? 1 : 0;
      }
    }
    return 2.0 * pairs / flows.rows();
  }

  /** Whether the flows, not the distances, describe a floor, as in many QAPLIB files. */
  public static boolean areTheGeometry(Problem problem) {
    return problem.facilities().size() == problem.locations().size()
        && UniformityCheck.zeros(problem.flows()) < UniformityCheck.zeros(problem.distances());
  }

  /** How many may move at most. Cap and budget say that only if none is new, as those are free. */
  public static int mostMovers(Problem problem) {
    int all = problem.facilities().size();
    double[] costs = IntStream.range(0, all).mapToDouble(problem::moveCost).sorted().toArray();
    int affordable = 0;
    for (double spent = 0; affordable < all && problem.affords(spent + costs[affordable]); ) {
      spent += costs[affordable++];
    }
    return problem.current().isPresent()
        ? Math.min(affordable, problem.maxMoves().orElse(all))
        : all;
  }
}
