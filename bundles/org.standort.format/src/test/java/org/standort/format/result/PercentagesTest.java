package org.standort.format.result;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.standort.model.Costs;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Solution;

/** A percentage is given only of an amount. */
class PercentagesTest {
  private final Problem.Builder problem =
      Problem.builder(List.of("Saw", "Mill"), List.of("A", "B"))
          .flows(Matrix.of(2, 2, (a, b) -> 1))
          .distances(Matrix.of(2, 2, (a, b) -> 1));

  /** Transport falls from 100 to 75, and another term as given. */
  private Solution solved(String term, double current, double cost, double bound) {
    return Solution.builder(
            problem.build(),
            Layout.of(2, new int[] {0, 1}),
            Costs.of(Map.of("transport", 75.0, term, cost)))
        .currentCosts(Costs.of(Map.of("transport", 100.0, term, current)))
        .lowerBound(bound)
        .build();
  }

  private static String shown(Optional<Percent> share) {
    return share.map(Percent::toString).orElse("none");
  }

  @ParameterizedTest
  @CsvSource({
    "noise, 100, 25, 90, 50.0%, 10.0%",
    "noise, 0, 225, 0, -200.0%, 100.0%",
    "noise, 100, 25, -5, 50.0%, none",
    "noise, -50, -70, 1, none, none",
    "noise, -99, 5, 1, none, none",
    "relationships, 100, 25, 90, none, none",
    "relationships, -44, -77, -900, none, none"
  })
  void theTotalAndTheGapNeedAmounts(
      String term, double current, double cost, double bound, String saved, String gap) {
    Solution solution = solved(term, current, cost, bound);
    assertEquals(saved, shown(CostBreakdown.of(solution).total().savedShare()));
    assertEquals(gap, shown(SearchOutcome.gapShare(solution)));
  }

  @Test
  void moneyKeepsItsPercentageBesideAScore() {
    CostBreakdown costs = CostBreakdown.of(solved("relationships", 8, 4, 0));
    assertEquals("25.0%", shown(costs.money().savedShare()));
    assertEquals("none", shown(costs.score().orElseThrow().savedShare()));
    assertEquals(Optional.of(4.0), costs.score().orElseThrow().saving());
  }

  @Test
  void aNegativeFlowMakesTransportAScore() {
    problem.flows(Matrix.of(2, 2, (a, b) -> a - b));
    CostBreakdown costs = CostBreakdown.of(solved("noise", 10, 5, 0));
    assertEquals("none", shown(costs.term("transport").savedShare()));
    assertEquals("none", shown(costs.term("transport").shareOf(10)));
    assertEquals("none", shown(costs.running().savedShare()));
    assertEquals("50.0%", shown(costs.term("noise").savedShare()));
  }

  @ParameterizedTest
  @CsvSource({"0, 0.0%", "0.0001, under 0.1%", "0.1245, 12.5%", "0.99999, over 99.9%", "1, 100.0%"})
  void roundingHidesNoPart(double share, String text) {
    assertEquals(text, new Percent(share).toString());
  }
}
