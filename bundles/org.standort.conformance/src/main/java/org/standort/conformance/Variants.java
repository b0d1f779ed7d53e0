package org.standort.conformance;

import java.util.ArrayList;
import java.util.List;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;

/** A problem with features that an evaluator's author may not have thought of. */
final class Variants {
  /** Two, so that a swap of two empty locations is among those tried. */
  static final int SPARE_LOCATIONS = 2;

  private Variants() {}

  static int spareLocations(Problem problem) {
    return problem.locations().size() - problem.facilities().size();
  }

  /** Adds locations that lie where the first ones do. */
  static Problem withSpareLocations(Problem problem) {
    int given = problem.locations().size();
    int size = problem.facilities().size() + SPARE_LOCATIONS;
    List<String> locations = new ArrayList<>(problem.locations().asList());
    for (int number = 1; locations.size() < size; number++) {
      if (!locations.contains("Spare " + number)) {
        locations.add("Spare " + number);
      }
    }
    Problem.Builder wider =
        Problem.builder(problem.facilities().asList(), locations)
            .flows(problem.flows())
            .distances(
                Matrix.of(size, size, (r, s) -> problem.distances().get(r % given, s % given)))
            .floorPlan(problem.floorPlan());
    problem
        .productionCosts()
        .map(costs -> Matrix.of(costs.rows(), size, (f, l) -> costs.get(f, l % given)))
        .ifPresent(wider::productionCosts);
    problem.relationships().ifPresent(wider::relationships);
    problem.maxMoves().ifPresent(wider::maxMoves);
    problem.horizon().ifPresent(wider::horizon);
    problem.budget().ifPresent(wider::budget);
    wider.volumes(problem.volumes()).distanceRules(problem.distanceRules());
    for (int location = 0; location < size; location++) {
      wider.offers(locations.get(location), problem.offers(location % given));
    }
    problem.tables().values().forEach(wider::table);
    problem.attributes().forEach(wider::attribute);
    problem.requires().forEach(wider::require);
    for (int facility = 0; facility < problem.facilities().size(); facility++) {
      copyPlacements(problem, facility, wider);
    }
    return wider.build();
  }

  private static void copyPlacements(Problem problem, int facility, Problem.Builder copy) {
    String name = problem.facilities().get(facility);
    copy.moveCost(name, problem.moveCost(facility)).needs(name, problem.needs(facility));
    if (problem.currentLocation(facility) != Layout.NONE) {
      copy.current(name, problem.locations().get(problem.currentLocation(facility)));
    }
    if (problem.pinnedLocation(facility) != Layout.NONE) {
      copy.pin(name, problem.locations().get(problem.pinnedLocation(facility)));
    }
    for (int location = 0; location < problem.locations().size(); location++) {
      if (problem.isForbidden(facility, location)) {
        copy.forbid(name, problem.locations().get(location));
      }
    }
  }

  static Problem oneWay(Problem problem) {
    return problem.toBuilder()
        .flows(skewed(problem.flows()))
        .distances(skewed(problem.distances()))
        .build();
  }

  /** Adds uneven amounts on and above the diagonal. */
  private static Matrix skewed(Matrix matrix) {
    return Matrix.of(
        matrix.rows(),
        matrix.columns(),
        (i, j) -> matrix.get(i, j) + (i <= j ? 1 + (i + 2 * j) % 5 : 0));
  }
}
