package org.standort.batch;

import java.util.Optional;
import java.util.Set;
import org.standort.model.Layout;
import org.standort.model.Problem;

/** A problem as release 1.0.0 read it, whose batch folders know it by the digest of that. */
final class FirstReleaseProblem {
  /** What readers have since learnt to take from headings. None of it changes a cost. */
  private static final Set<String> LATER_ATTRIBUTES =
      Set.of(
          "rating-weights", "unit.area", "unit.height", "unit.load", "unit.moveCost", "unit.width");

  private FirstReleaseProblem() {}

  /**
   * The problem without what only describes it; empty if it has a hall, or a rule that is newer.
   */
  static Optional<Problem> of(Problem problem) {
    if (problem.hall().isPresent()
        || problem.hasMisfits()
        || !problem.distanceRules().isEmpty()
        || problem.horizon().isPresent()
        || problem.budget().isPresent()) {
      return Optional.empty();
    }
    Problem.Builder builder =
        Problem.builder(problem.facilities().asList(), problem.locations().asList())
            .flows(problem.flows())
            .distances(problem.distances())
            .floorPlan(problem.floorPlan());
    problem.productionCosts().ifPresent(builder::productionCosts);
    problem.relationships().ifPresent(builder::relationships);
    problem.maxMoves().ifPresent(builder::maxMoves);
    problem.requires().forEach(builder::require);
    problem.tables().values().forEach(builder::table);
    problem.attributes().entrySet().stream()
        .filter(attribute -> !LATER_ATTRIBUTES.contains(attribute.getKey()))
        .forEach(attribute -> builder.attribute(attribute.getKey(), attribute.getValue()));
    for (int facility = 0; facility < problem.facilities().size(); facility++) {
      copyPlacements(problem, facility, builder);
    }
    return Optional.of(builder.build());
  }

  private static void copyPlacements(Problem problem, int facility, Problem.Builder builder) {
    String name = problem.facilities().get(facility);
    if (problem.pinnedLocation(facility) != Layout.NONE) {
      builder.pin(name, problem.locations().get(problem.pinnedLocation(facility)));
    }
    if (problem.currentLocation(facility) != Layout.NONE) {
      builder.current(name, problem.locations().get(problem.currentLocation(facility)));
    }
    builder.moveCost(name, problem.moveCost(facility));
    for (int location = 0; location < problem.locations().size(); location++) {
      if (problem.isForbidden(facility, location)) {
        builder.forbid(name, problem.locations().get(location));
      }
    }
  }
}
