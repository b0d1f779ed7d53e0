package org.standort.strategy.craft;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.standort.api.Options;
import org.standort.api.TraceStep;
import org.standort.engine.Solvers;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;
import org.standort.model.Solution;
import org.standort.model.StopReason;

class BlockCraftTest {
  private static final List<String> NAMES = List.of("A", "B", "C", "D");

  /** A full row with the centres 1, 4, 7.5 and 10. A and D have the same area. */
  private static final List<Rectangle> TODAY =
      List.of(strip(0, 2), strip(2, 4), strip(6, 3), strip(9, 2));

  private final List<TraceStep> trace = new ArrayList<>();

  private static Rectangle strip(double x, double width) {
    return new Rectangle(x, 0, width, 4);
  }

  private static Hall.Builder row() {
    Hall.Builder hall = Hall.builder(11, 4);
    for (int f = 0; f < NAMES.size(); f++) {
      hall.size(NAMES.get(f), new Size.Department(TODAY.get(f).area(), 2, 0, 0));
      hall.current(NAMES.get(f), new Footprint(TODAY.get(f)));
    }
    return hall;
  }

  /** All that flows is 10 from A to C. */
  private static Problem.Builder problem(Hall.Builder hall) {
    return Problem.builder(NAMES, hall.build())
        .flows(Matrix.of(4, 4, (a, b) -> a == 0 && b == 2 ? 10 : 0));
  }

  private Solution solve(Problem.Builder problem) {
    return Solvers.fromClassPath()
        .solve(
            problem.build(),
            Options.defaults().withStrategy("craft").withMaxSteps(99).withTrace(trace::add));
  }

  private static double estimate(TraceStep step, int a, int b) {
    return step.deltas().get(step.layout().locationOf(a), step.layout().locationOf(b));
  }

  private static List<Integer> exchange(TraceStep step) {
    return step.move().stream().map(step.layout()::facilityAt).toList();
  }

  @Test
  void makesTheExchangeWithTheBestEstimateAndTracesIt() {
    Solution solution = solve(problem(row()));
    TraceStep first = trace.get(0);
    assertEquals(65, first.cost());
    assertEquals(-30, estimate(first, 0, 1));
    assertEquals(-35, estimate(first, 2, 1));
    assertEquals(25, estimate(first, 2, 3));
    assertEquals(-40, estimate(first, 0, 3));
    assertEquals(Double.POSITIVE_INFINITY, estimate(first, 1, 3));
    assertEquals(List.of(0, 3), exchange(first));
    assertEquals(List.of(65.0, 25.0), trace.stream().map(TraceStep::cost).toList());
    assertEquals(List.of(), exchange(trace.get(1)));
    assertEquals(List.of(strip(9, 2), strip(2, 4), strip(6, 3), strip(0, 2)), solution.blocks());
    assertEquals(StopReason.FINISHED, solution.stopReason());
  }

  @Test
  void unequalNeighboursShareTheirFloorAnewAroundAFixedBlock() {
    Solution solution = solve(problem(row().fix("D", TODAY.get(3))));
    assertEquals(List.of(strip(0, 2), strip(5, 4), strip(2, 3), strip(9, 2)), solution.blocks());
    assertEquals(25, solution.cost()); // The estimate was 30.
  }

  @Test
  void theBudgetAndTheCapRuleExchangesOut() {
    Solution solution = solve(problem(row()).moveCost("D", 3).moveCost("C", 3).budget(2));
    assertEquals(List.of(strip(4, 2), strip(0, 4), strip(6, 3), strip(9, 2)), solution.blocks());
    assertEquals(TODAY, solve(problem(row()).maxMoves(1)).blocks());
  }

  @Test
  void moveCostsCountInTheEstimate() {
    solve(problem(row()).moveCost("D", 30).horizon(2));
    assertEquals(-25, estimate(trace.get(0), 0, 3));
    assertEquals(List.of(1, 2), exchange(trace.get(0)));
  }

  @Test
  void othersMakeWayWhereThePairsFloorWillNotDo() {
    Hall.Builder hall = Hall.builder(12, 6);
    List<Rectangle> today =
        List.of(
            new Rectangle(0, 0, 1, 4),
            new Rectangle(1, 0, 6, 3),
            new Rectangle(7, 0, 2, 3),
            new Rectangle(4, 3, 3, 2));
    for (int f = 0; f < NAMES.size(); f++) {
      hall.size(
          NAMES.get(f), new Size.Machine(today.get(f).width(), today.get(f).depth(), false, 0));
      hall.current(NAMES.get(f), new Footprint(today.get(f)));
    }
    hall.fix("C", today.get(2));
    Solution solution = solve(problem(hall));
    assertEquals(List.of(0, 1), exchange(trace.get(0)));
    assertTrue(solution.problem().isMove(3, solution.blocks().get(3)));
    assertTrue(solution.cost() < solution.currentCosts().orElseThrow().total());
    assertEquals(List.of(), solution.problem().breaches(solution.blocks()));
  }
}
