package org.standort.format.proposal;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.standort.format.result.CostBreakdown;
import org.standort.format.result.Units;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.model.Sum;

/** The figures on which a layout is approved. The costly ones are worked out when asked for. */
public final class BusinessCase {
  private final Solution solution;
  private final CostBreakdown costs;
  private final Units units;
  private final Return whole;
  private @Nullable List<Stage> stages;
  private @Nullable Ratings ratings;

  private BusinessCase(Solution solution) {
    this.solution = solution;
    costs = CostBreakdown.of(solution);
    units = Units.of(solution);
    Problem problem = solution.problem();
    whole =
        Return.of(
            problem,
            problem.moves(solution.layout()),
            problem.investment(solution.layout()),
            costs);
  }

  /** The case for a solution's layout. It is for one thread. */
  public static BusinessCase of(Solution solution) {
    return new BusinessCase(solution);
  }

  /** The solution. */
  public Solution solution() {
    return solution;
  }

  /** Its problem. */
  public Problem problem() {
    return solution.problem();
  }

  /** The costs, beside today's. */
  public CostBreakdown costs() {
    return costs;
  }

  /** The units of the figures. */
  public Units units() {
    return units;
  }

  /** The investment, saving and payback of all moves together. */
  public Return whole() {
    return whole;
  }

  /**
   * The saving less the investment: over the horizon, or without one for a single period. Empty
   * without move costs, and where the units show that a horizon is missing.
   */
  public Optional<Double> netGain() {
    if (whole.investment().isEmpty() || (problem().horizon().isEmpty() && units.oneOffMoves())) {
      return Optional.empty();
    }
    double periods = problem().horizon().orElse(1);
    return whole.saving().map(saving -> Sum.of(saving * periods, -whole.investment().get()));
  }

  /** The moves, in groups that can be carried out one after the other. */
  public List<Stage> stages() {
    if (stages == null) {
      stages = Stage.all(solution, costs);
    }
    return stages;
  }

  /** The saving against the moves. */
  public Curve curve() {
    return Curve.of(solution, costs);
  }

  /** How the saving depends on the volumes, if it does. */
  public Optional<SavingRange> range() {
    return whole.saving().flatMap(saving -> SavingRange.of(problem(), solution.layout(), saving));
  }

  /** Each rule, and whether it is kept. */
  public List<Rules.Finding> rules() {
    return Rules.review(solution, units);
  }

  /** The closeness ratings, and which are met. */
  public Ratings ratings() {
    if (ratings == null) {
      ratings = Ratings.of(problem(), solution.layout());
    }
    return ratings;
  }
}
