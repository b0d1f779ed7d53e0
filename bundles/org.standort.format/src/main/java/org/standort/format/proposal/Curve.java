package org.standort.format.proposal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.standort.format.result.CostBreakdown;
import org.standort.format.result.CostLine;
import org.standort.format.result.Percent;
import org.standort.format.result.Placements;
import org.standort.model.Costs;
import org.standort.model.InputException;
import org.standort.model.PricedLayout;
import org.standort.model.Problem;
import org.standort.model.Solution;

/**
 * The saving against the moves.
 *
 * @param points by rising moves
 * @param isTradeoff whether each is the best layout found for its moves, rather than a stage
 * @param chosen the solution's own point, if that is not the last
 */
public record Curve(List<Point> points, boolean isTradeoff, Optional<Point> chosen) {
  /**
   * A layout on the curve.
   *
   * @param priced the layout and its costs
   * @param judged its running costs beside today's, or its score if there is no money
   * @param result what its moves cost and earn
   * @param share its saving as a part of the last point's, if it is a part
   */
  public record Point(
      PricedLayout priced, CostLine judged, Return result, Optional<Percent> share) {}

  /** The trade-off if the solver found it, and otherwise today and the stages. */
  static Curve of(Solution solution, CostBreakdown costs) {
    Problem problem = solution.problem();
    List<PricedLayout> layouts = new ArrayList<>(solution.tradeoff());
    if (layouts.isEmpty() && !solution.stages().isEmpty()) {
      layouts.add(
          new PricedLayout(problem.current().orElseThrow(), solution.currentCosts().orElseThrow()));
      layouts.addAll(solution.stages());
    }
    boolean byScore = costs.isScoreOnly();
    Costs last = layouts.isEmpty() ? solution.costs() : layouts.get(layouts.size() - 1).costs();
    double whole =
        judged(costs.between(solution.currentCosts(), last), byScore).saving().orElse(0.0);
    List<Point> points = new ArrayList<>();
    for (PricedLayout each : layouts) {
      CostBreakdown own = costs.between(solution.currentCosts(), each.costs());
      CostLine judged = judged(own, byScore);
      points.add(
          new Point(
              each,
              judged,
              Return.of(
                  problem, problem.moves(each.layout()), problem.investment(each.layout()), own),
              judged
                  .saving()
                  .filter(saving -> saving >= 0 && saving <= whole)
                  .flatMap(saving -> Percent.of(saving, whole))));
    }
    return new Curve(
        List.copyOf(points),
        !solution.tradeoff().isEmpty(),
        points.stream()
            .limit(Math.max(0, points.size() - 1))
            .filter(point -> point.priced().layout().equals(solution.layout()))
            .findFirst());
  }

  /** The point with the most moves, of a curve that has any. */
  public Point last() {
    return points.get(points.size() - 1);
  }

  private static CostLine judged(CostBreakdown costs, boolean byScore) {
    return costs.score().filter(any -> byScore).orElseGet(costs::running);
  }

  /**
   * The solution, for a writer of the trade-off. One that was cut short before it had a trade-off
   * gets its own layout as the only point.
   *
   * @throws InputException if there is no current layout to count moves from
   */
  public static Solution withTradeoff(Solution solution) {
    if (solution.problem().current().isEmpty()) {
      throw new InputException(
          "the trade-off counts moves from today's layout; give every facility a current "
              + Placements.noun(solution.problem()));
    }
    return solution.tradeoff().isEmpty()
        ? solution.toBuilder()
            .tradeoff(List.of(new PricedLayout(solution.layout(), solution.costs())))
            .build()
        : solution;
  }

  /** The first points that give half and four fifths of the saving, unless that is the last. */
  public List<Point> milestones() {
    List<Point> early = points.subList(0, Math.max(0, points.size() - 1));
    return List.of(0.5, 0.8).stream()
        .flatMap(least -> early.stream().filter(point -> gives(point, least)).limit(1))
        .distinct()
        .toList();
  }

  /** Beside a closeness score, an early point can save more money than the last. */
  private boolean gives(Point point, double share) {
    double whole = last().judged().saving().orElse(0.0);
    return whole > 0 && point.judged().saving().orElse(0.0) >= share * whole;
  }
}
