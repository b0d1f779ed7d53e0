package org.standort.strategy.search.linear;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;

/** Where to try a hub. No swap shows that, as all of its partners would have to follow. */
final class HubPlaces {
  private HubPlaces() {}

  /** Where its flows cost least if the greatest go the shortest ways. Takes O(n^2 log n). */
  static int central(Problem problem, Layout layout, int hub, BooleanSupplier stop) {
    double[] flows = sortedBothWays(problem.flows(), hub);
    int best = layout.locationOf(hub);
    double least = Double.POSITIVE_INFINITY;
    for (int location = 0; location < layout.locations() && !stop.getAsBoolean(); location++) {
      if (mayGo(problem, layout, hub, location)) {
        double[] distances = sortedBothWays(problem.distances(), location);
        double cost = 0;
        for (int i = 0; i < flows.length; i++) {
          cost += flows[flows.length - 1 - i] * distances[i];
        }
        if (cost < least) {
          least = cost;
          best = location;
        }
      }
    }
    return best;
  }

  /** A random other location, most often a near one; its own if none was found. */
  static int nearby(Problem problem, Layout layout, int hub, RandomGenerator random) {
    int from = layout.locationOf(hub);
    int best = from;
    Matrix distances = problem.distances();
    for (int draws = (int) StrictMath.pow(layout.locations(), random.nextDouble());
        draws > 0;
        draws--) {
      int to = random.nextInt(layout.locations());
      if (to != from
          && mayGo(problem, layout, hub, to)
          && (best == from || distances.get(from, to) < distances.get(from, best))) {
        best = to;
      }
    }
    return best;
  }

  private static boolean mayGo(Problem problem, Layout layout, int hub, int location) {
    int other = layout.facilityAt(location);
    return problem.allows(hub, location)
        && (other == Layout.NONE || problem.pinnedLocation(other) == Layout.NONE);
  }

  private static double[] sortedBothWays(Matrix matrix, int from) {
    double[] values = new double[matrix.rows() - 1];
    boolean symmetric = matrix.isSymmetric();
    for (int i = 0; i < values.length; i++) {
      int to = i < from ? i : i + 1;
      values[i] = matrix.get(from, to) + (symmetric ? matrix.get(from, to) : matrix.get(to, from));
    }
    Arrays.sort(values);
    return values;
  }
}
