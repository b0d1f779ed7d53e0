package org.standort.engine.moves;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.standort.api.Options;
import org.standort.engine.constraints.Restrictions;
import org.standort.engine.plugins.Objective;
import org.standort.model.PricedLayout;
import org.standort.model.Problem;
import org.standort.model.Solution;

/** Makes solutions of priced layouts. */
public final class Conclusion {
  private Conclusion() {}

  /** A search's best layout with the way to it, and with the trade-off if a curve was searched. */
  public static Solution of(
      PricedLayout best,
      List<PricedLayout> stages,
      @Nullable TradeoffPoints<PricedLayout> curve,
      Restrictions restrictions) {
    Problem problem = restrictions.problem();
    Solution.Builder solution =
        Solution.builder(problem, best.layout(), best.costs()).stages(stages);
    if (curve != null) {
      stages.stream()
          .filter(stage -> restrictions.areKeptBy(stage.layout()))
          .forEach(stage -> addTo(curve, stage, problem));
      solution.tradeoff(
          curve.endingOn(best, problem.moves(best.layout()), best.costs().total()).stream()
              .map(TradeoffPoints.Point::layout)
              .toList());
    }
    return solution.build();
  }

  /** A curve on which, of equally cheap layouts, that with the least investment stays. */
  public static TradeoffPoints<PricedLayout> emptyCurve(Problem problem) {
    return new TradeoffPoints<>(
        Comparator.<PricedLayout>comparingDouble(priced -> problem.investment(priced.layout()))
            .thenComparing(priced -> priced.layout().toArray(), Arrays::compare),
        0);
  }

  /** Adds a feasible layout to a curve. */
  public static void addTo(
      TradeoffPoints<PricedLayout> curve, PricedLayout point, Problem problem) {
    curve.add(point, problem.moves(point.layout()), point.costs().total());
  }

  /** Begins a solution with all that can be said of a layout without a search. */
  public static Solution.Builder describe(
      PricedLayout priced, Objective objective, Restrictions restrictions) {
    Problem problem = objective.problem();
    Solution.Builder solution =
        Solution.builder(problem, priced.layout(), priced.costs())
            .termOrigins(objective.origins())
            .ruleNames(objective.ruleNames())
            .breaches(restrictions.breaches(priced.layout()));
    objective.currentCosts().ifPresent(solution::currentCosts);
    problem.current().map(restrictions::breaches).ifPresent(solution::currentBreaches);
    return solution;
  }

  /** The warning about the breaches of the options' start, or else of the current layout. */
  public static Optional<String> startWarning(Options options, List<String> breaches) {
    return warning(
        options.start().isPresent()
            ? "the start layout was repaired: "
            : "the current layout is not feasible: ",
        breaches);
  }

  /** A warning with the first of the breaches, if there are any. */
  public static Optional<String> warning(String lead, List<String> breaches) {
    String more = breaches.size() > 1 ? "; and " + (breaches.size() - 1) + " more" : "";
    return breaches.stream().findFirst().map(first -> lead + first + more);
  }
}
