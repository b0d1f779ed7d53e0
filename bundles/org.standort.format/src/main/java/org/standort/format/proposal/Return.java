package org.standort.format.proposal;

import java.util.Optional;
import org.standort.format.result.CostBreakdown;
import org.standort.format.result.CostLine;
import org.standort.format.result.Figures;
import org.standort.model.Problem;

/**
 * What some moves cost, and what they earn.
 *
 * @param moves how many facilities move
 * @param investment their move costs, if the problem has any
 * @param saving the fall in running costs in each period, if today's are known
 * @param scoreGain the fall in the closeness score, if there is one and today's is known
 * @param payback the periods until the saving has paid for the investment, infinite for never; only
 *     with a horizon
 */
public record Return(
    int moves,
    Optional<Double> investment,
    Optional<Double> saving,
    Optional<Double> scoreGain,
    Optional<Double> payback) {
  static Return of(Problem problem, int moves, double moveCosts, CostBreakdown costs) {
    Optional<Double> investment =
        Optional.of(moveCosts).filter(any -> problem.terms().contains(Problem.RELOCATION));
    Optional<Double> saving = costs.running().saving();
    return new Return(
        moves,
        investment,
        saving,
        costs.score().flatMap(CostLine::saving),
        saving
            .filter(any -> investment.isPresent() && problem.horizon().isPresent())
            .map(each -> payback(moveCosts, each)));
  }

  private static double payback(double investment, double saving) {
    if (investment <= 0 && saving >= 0) {
      return 0;
    }
    return saving > 0 ? Figures.rounded(investment / saving, 12) : Double.POSITIVE_INFINITY;
  }
}
