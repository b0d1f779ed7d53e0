package org.standort.format.proposal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.standort.format.result.CostBreakdown;
import org.standort.format.result.Figures;
import org.standort.format.result.MoveOrder;
import org.standort.format.result.MoveOrder.Action;
import org.standort.format.result.MoveOrder.Step;
import org.standort.format.result.Placements;
import org.standort.model.Costs;
import org.standort.model.Layout;
import org.standort.model.PricedLayout;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.model.Sum;

/**
 * A group of moves after which work can stop.
 *
 * @param steps the moves, in an order that works on the floor
 * @param own what this stage costs and earns, after those before it
 * @param soFar the same for all stages up to this one
 * @param mends the rules that are broken before this stage and kept after it
 * @param remark why the stage is there if it does not pay, and which rules it mends; may be empty
 */
public record Stage(List<Step> steps, Return own, Return soFar, List<String> mends, String remark) {
  private static final int RULES_NAMED = 4;

  /** Whether a facility waits aside during the stage. */
  public boolean parks() {
    return steps.stream().anyMatch(step -> step.action() == Action.PARK);
  }

  /** The solver's stages. Where it gives none, all moves are one stage. */
  static List<Stage> all(Solution solution, CostBreakdown costs) {
    Problem problem = solution.problem();
    if (!Placements.knowsCurrent(problem)) {
      return List.of();
    }
    List<PricedLayout> reached =
        solution.stages().isEmpty()
            ? List.of(new PricedLayout(solution.layout(), solution.costs()))
            : solution.stages();
    boolean keptToday = problem.current().map(problem::breaches).filter(List::isEmpty).isPresent();
    List<Stage> stages = new ArrayList<>();
    IntUnaryOperator before = problem::currentLocation;
    Optional<Costs> costsBefore = solution.currentCosts();
    for (PricedLayout each : reached) {
      Layout layout = each.layout();
      List<Step> steps = MoveOrder.of(problem, before, layout);
      List<Integer> moved =
          steps.stream().filter(step -> step.from() != Layout.NONE).map(Step::facility).toList();
      CostBreakdown change = costs.between(costsBefore, each.costs());
      double moveCosts = Sum.of(moved.stream().mapToDouble(problem::moveCost).toArray());
      List<String> mends =
          new ArrayList<>(keptToday ? List.of() : Rules.mended(problem, before, layout));
      if (mends.isEmpty() && change.total().saving().orElse(1.0) <= 0) {
        mends.addAll(Rules.mendedOfPlugIns(solution, moved));
      }
      if (!steps.isEmpty()) {
        stages.add(
            new Stage(
                steps,
                Return.of(problem, moved.size(), moveCosts, change),
                Return.of(
                    problem,
                    problem.moves(layout),
                    problem.investment(layout),
                    costs.between(solution.currentCosts(), each.costs())),
                List.copyOf(mends),
                remark(change, mends)));
      }
      before = layout::locationOf;
      costsBefore = Optional.of(each.costs());
    }
    return List.copyOf(stages);
  }

  private static String remark(CostBreakdown change, List<String> mends) {
    boolean pays = change.money().saving().orElse(1.0) > 0;
    boolean worthIt = change.total().saving().orElse(1.0) > 0;
    if (!mends.isEmpty()) {
      return (worthIt ? "Meets " : "Does not pay, but is needed to meet ")
          + (mends.size() == 1 ? "a rule that is broken today: " : "rules that are broken today: ")
          + Figures.listed(mends, "; ", RULES_NAMED)
          + ".";
    }
    if (worthIt) {
      return pays || change.isScoreOnly() ? "" : "Does not pay, but improves the closeness score.";
    }
    return pays ? "Pays, but worsens the closeness score." : "Does not pay by itself.";
  }
}
