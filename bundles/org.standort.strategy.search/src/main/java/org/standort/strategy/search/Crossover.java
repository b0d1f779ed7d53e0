package org.standort.strategy.search;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;

/** Makes a child of two layouts, which keeps every placement that they share. */
final class Crossover {
  private final Problem problem;
  private final RandomGenerator random;

  /** Whether the flows, not the distances, are the geometry, as in many QAPLIB files. */
  private final boolean byFacility;

  Crossover(Problem problem, RandomGenerator random) {
    this.problem = problem;
    this.random = random;
    byFacility =
        problem.facilities().size() == problem.locations().size()
            && UniformityCheck.zeros(problem.flows()) < UniformityCheck.zeros(problem.distances());
  }

  /** Each placement comes by the toss of a coin from one parent. */
  Layout uniform(Layout mother, Layout father) {
    return merge(mother, father, location -> random.nextBoolean());
  }

  /**
   * The half of the floor that lies nearest to a random spot comes from one parent, which keeps
   * neighbours together (Z. Drezner, INFORMS Journal on Computing 15, 2003).
   */
  Layout cohesive(Layout mother, Layout father) {
    Matrix geometry = byFacility ? problem.flows() : problem.distances();
    int pivot = random.nextInt(geometry.rows());
    double[] away = new double[geometry.rows()];
    Arrays.setAll(away, to -> geometry.get(pivot, to) + geometry.get(to, pivot));
    double[] sorted = away.clone();
    Arrays.sort(sorted);
    double median = sorted[sorted.length / 2];
    IntPredicate inside = at -> away[at] < median || (away[at] == median && random.nextBoolean());
    return byFacility
        ? inverse(merge(inverse(mother), inverse(father), inside))
        : merge(mother, father, inside);
  }

  private static Layout inverse(Layout layout) {
    return Layout.of(
        layout.locations(),
        IntStream.range(0, layout.locations()).map(layout::facilityAt).toArray());
  }

  /** The child may break forbidden placements and the cap on moves. */
  private Layout merge(Layout mother, Layout father, IntPredicate fromMother) {
    int[] locationOf = new int[mother.facilities()];
    Arrays.fill(locationOf, Layout.NONE);
    boolean[] taken = new boolean[mother.locations()];
    int[] order = shuffled(taken.length);
    for (int location : order) {
      place(
          (fromMother.test(location) ? mother : father).facilityAt(location),
          location,
          locationOf,
          taken);
    }
    for (int location : order) {
      place(mother.facilityAt(location), location, locationOf, taken);
      place(father.facilityAt(location), location, locationOf, taken);
    }
    for (int facility = 0, next = 0; facility < locationOf.length; facility++) {
      while (locationOf[facility] == Layout.NONE) {
        place(facility, order[next++], locationOf, taken);
      }
    }
    return Layout.of(taken.length, locationOf);
  }

  private static void place(int facility, int location, int[] locationOf, boolean[] taken) {
    if (facility != Layout.NONE && locationOf[facility] == Layout.NONE && !taken[location]) {
      locationOf[facility] = location;
      taken[location] = true;
    }
  }

  private int[] shuffled(int size) {
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      int j = random.nextInt(i + 1);
      order[i] = order[j];
      order[j] = i;
    }
    return order;
  }
}
