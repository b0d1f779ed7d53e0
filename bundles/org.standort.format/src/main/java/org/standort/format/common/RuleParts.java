package org.standort.format.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.standort.api.ProblemWriter;
import org.standort.model.Problem;
import org.standort.model.Space;

/** The parts of a problem that not every writer {@linkplain ProblemWriter#knowsRules knows}. */
public final class RuleParts {
  private RuleParts() {}

  /** Those that the problem has, in words. */
  public static List<String> of(Problem problem) {
    List<String> parts = new ArrayList<>();
    if (IntStream.range(0, problem.facilities().size())
            .anyMatch(facility -> !problem.needs(facility).equals(Space.UNSTATED))
        || IntStream.range(0, problem.locations().size())
            .anyMatch(location -> !problem.offers(location).equals(Space.UNSTATED))) {
      parts.add("the sizes and needs");
    }
    if (!problem.distanceRules().isEmpty()) {
      parts.add("the distance rules");
    }
    problem.horizon().ifPresent(periods -> parts.add("the horizon"));
    problem.budget().ifPresent(money -> parts.add("the budget"));
    return parts;
  }

  /** What to tell users, if the writer drops any of them unawares. */
  public static Optional<String> droppedBy(ProblemWriter writer, Problem problem) {
    List<String> parts = writer.knowsRules() ? List.of() : of(problem);
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the %s format does not know these, so they are left out: %s; a .json file holds them"
                .formatted(writer.name(), String.join(", ", parts)));
  }
}
