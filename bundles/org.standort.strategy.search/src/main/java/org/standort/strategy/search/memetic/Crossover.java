package org.standort.strategy.search.memetic;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.strategy.search.parts.Facilities;
import org.standort.strategy.search.parts.Kinds;

/** Makes a child of two layouts, which keeps every placement that they share. */
final class Crossover {
  private final Problem problem;
  private final RandomGenerator random;

  private final boolean byFacility;
  private final Kinds kinds;
  private final Kinds places;

  Crossover(Problem problem, Kinds kinds, RandomGenerator random) {
    this.problem = problem;
    this.kinds = kinds;
    this.random = random;
    byFacility = Facilities.areTheGeometry(problem);
    places = Kinds.distinct(problem.locations().size());
  }

  /** Each placement comes by the toss of a coin from one parent. */
  Layout uniform(Layout mother, Layout father) {
    return merge(mother, father, location -> random.nextBoolean(), kinds);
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
        ? inverse(merge(inverse(mother), inverse(father), inside, places))
        : merge(mother, father, inside, kinds);
  }

  private static Layout inverse(Layout layout) {
    return Layout.of(
        layout.locations(),
        IntStream.range(0, layout.locations()).map(layout::facilityAt).toArray());
  }

  /** The child may break forbidden placements and the cap on moves. */
  private Layout merge(Layout mother, Layout father, IntPredicate fromMother, Kinds alike) {
    int[] locationOf = new int[mother.facilities()];
    Arrays.fill(locationOf, Layout.NONE);
    boolean[] taken = new boolean[mother.locations()];
    int[] order = shuffled(taken.length);
    // For each kind, its first facility that has no place yet.
    int[] waiting = IntStream.range(0, locationOf.length).toArray();
    for (int pass = 0; pass < 3; pass++) {
      for (int location : order) {
        // First what both have, then the chosen parent's, then whatever either still offers.
        int mothers = alike.of(mother.facilityAt(location));
        int fathers = alike.of(father.facilityAt(location));
        int kind =
            switch (pass) {
              case 0 -> mothers == fathers ? mothers : Layout.NONE;
              case 1 -> fromMother.test(location) ? mothers : fathers;
              default ->
                  mothers != Layout.NONE && waiting[mothers] != Layout.NONE ? mothers : fathers;
            };
        if (!taken[location] && kind != Layout.NONE && waiting[kind] != Layout.NONE) {
          locationOf[waiting[kind]] = location;
          taken[location] = true;
          waiting[kind] = alike.next(waiting[kind]);
        }
      }
    }
    for (int facility = 0, next = 0; facility < locationOf.length; facility++) {
      for (; locationOf[facility] == Layout.NONE; next++) {
        locationOf[facility] = taken[order[next]] ? Layout.NONE : order[next];
      }
    }
    return Layout.of(taken.length, locationOf);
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
