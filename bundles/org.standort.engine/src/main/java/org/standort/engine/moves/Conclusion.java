package org.standort.engine.moves;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.standort.engine.constraints.Constraints;
import org.standort.engine.constraints.Restrictions;
import org.standort.engine.plugins.Objective;
import org.standort.model.Layout;
import org.standort.model.PricedLayout;
import org.standort.model.Problem;
import org.standort.model.Solution;

/**
 * What is made of a search's best layout.
 *
 * @param best that layout, or one as cheap with fewer moves
 * @param stages the way to it
 * @param tradeoff the best layouts with fewer moves, and itself
 */
public record Conclusion(
    PricedLayout best, List<PricedLayout> stages, List<PricedLayout> tradeoff) {
  /**
   * Concludes from a feasible layout, and from the curve if one was searched; in less depth if the
   * job's time is up.
   */
  public static Conclusion of(
      PricedLayout found,
      boolean reduceMoves,
      boolean late,
      @Nullable TradeoffPoints curve,
      Objective objective,
      Constraints constraints) {
    Restrictions restrictions = constraints.restrictions();
    Layout layout =
        reduceMoves
            ? FewerMoves.than(found.layout(), objective, restrictions, late)
            : found.layout();
    PricedLayout best =
        layout.equals(found.layout()) ? found : new PricedLayout(layout, objective.costs(layout));
    List<PricedLayout> stages = Stages.to(best, objective, restrictions, late);
    if (curve == null) {
      return new Conclusion(best, stages, List.of());
    }
    curve.add(new PricedLayout(constraints.home(), objective.costs(constraints.home())));
    stages.stream().filter(stage -> restrictions.areKeptBy(stage.layout())).forEach(curve::add);
    return new Conclusion(best, stages, curve.endingOn(best));
  }

  /** Begins a solution with all that can be said of a layout without a search. */
  public static Solution.Builder describe(
      PricedLayout priced, Objective objective, Restrictions restrictions) {
    Problem problem = objective.problem();
    Solution.Builder solution =
        Solution.builder(problem, priced.layout(), priced.costs())
            .rules(objective.ruleNames())
            .breaches(restrictions.breaches(priced.layout()));
    objective.currentCosts().ifPresent(solution::currentCosts);
    problem.current().map(restrictions::breaches).ifPresent(solution::currentBreaches);
    return solution;
  }
}
