package org.standort.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.standort.model.Costs;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.model.StopReason;

class TextResultWriterTest {
  private final Problem.Builder problem =
      Problem.builder(List.of("Saw", "Mill"), List.of("Bay 1", "Bay 2", "Bay 3"))
          .flows(Matrix.of(2, 2, (a, b) -> 1))
          .distances(Matrix.of(3, 3, (a, b) -> 1));

  private static Costs transport(double cost) {
    return Costs.of(Map.of("transport", cost));
  }

  private Solution.Builder solution() {
    return Solution.builder(problem.build(), Layout.of(3, new int[] {0, 1}), transport(7.1));
  }

  private static String text(Solution.Builder solution) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new TextResultWriter().writeSolution(solution.build(), out);
    return out.toString(UTF_8);
  }

  @Test
  void tellsWhoMovesWhatThatSavesAndHowGoodItIs() throws IOException {
    problem.pin("Saw", "Bay 1").current("Saw", "Bay 1").current("Mill", "Bay 3");
    problem.attribute("title", "Hall 2").attribute("unit.cost", "EUR");
    Solution.Builder solution = solution().currentCosts(transport(28.3)).lowerBound(7);
    solution.strategy("tabu").seed(1).threads(2).steps(12000).seconds(0.5);
    assertEquals(
        """
        Hall 2

        Saves 21.2 EUR (74.9%) against the current layout. 1 facility moves.
        All rules are kept.

        Stage  Step  Facility  From   To
        1      1     Mill      Bay 3  Bay 2

        Rule                            Today  This layout
        Pinned to their locations: Saw  kept   kept

        Facility  Location
        Saw       Bay 1     stays, pinned
        Mill      Bay 2     moves from Bay 3
        Left empty: Bay 3

        Term       Cost (EUR)  Current  Saving
        transport         7.1     28.3    21.2
        Total             7.1     28.3    21.2

        Not proven optimal: no layout costs less than 7, which leaves a gap of 0.1 (1.4%).
        The search stopped at the step limit.
        Strategy tabu, seed 1, 2 threads, 12,000 steps in 0.50 s.
        """,
        text(solution.stopReason(StopReason.STEP_LIMIT)));
  }

  @Test
  void aPricedLayoutClaimsNoSearchAndMayCostMore() throws IOException {
    problem.current("Saw", "Bay 2").current("Mill", "Bay 1");
    String text = text(solution().currentCosts(transport(5)));
    assertTrue(text.contains("Costs 2.1 (42.0%) more than the current layout. 2 facilities move."));
    assertTrue(text.endsWith("priced as given, without a search.\n"), text);
  }

  @Test
  void explainsWhyThereIsNoSaving() throws IOException {
    problem.current("Saw", "Bay 3");
    assertTrue(
        text(solution())
            .contains(
                "because Mill has no current location. To get a saving and a payback, enter it in today's layout, on the location where it would go otherwise."));
    assertTrue(text(solution()).contains("Mill      Bay 2     new"));
    problem.current("Mill", "Bay 2").forbid("Saw", "Bay 3");
    assertTrue(text(solution()).contains("Saw stands on Bay 3, where it is forbidden"));
  }

  @Test
  void claimsAProofOnlyWithOne() throws IOException {
    assertTrue(text(solution().strategy("exact").lowerBound(7.1)).contains("Proven optimal"));
    assertFalse(text(solution().strategy("tabu")).contains("Proven optimal"));
  }

  @Test
  void namesCannotSteerTheTerminal() throws IOException {
    problem.attribute("title", "a\033[2Jb\nc");
    assertTrue(text(solution()).startsWith("a [2Jb c\n"));
  }

  @Test
  void roundsLargeCostsAndSaysWhatAWideGapMeans() throws IOException {
    Solution.Builder solution =
        Solution.builder(
            problem.build(), Layout.of(3, new int[] {0, 1}), transport(3658250.072043));
    String text = text(solution.strategy("auto").lowerBound(2000000));
    assertTrue(text.contains("Total      3658250.07\n"), text);
    assertTrue(text.contains("gap of 1658250.07 (45.3%). Such bounds often lie far below"), text);
  }

  @Test
  void keepsWarningsSinceAFileOutlivesTheTerminal() throws IOException {
    assertTrue(
        text(solution().warnings(List.of("a table is unused")))
            .endsWith("Warning: a table is unused\n"));
  }
}
