package org.standort.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.standort.api.Options;
import org.standort.model.Layout;
import org.standort.model.PricedLayout;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Solution;

/** Random halls with all features together, checked against the {@link HallReference}. */
class HallsTest {
  private static final List<String> STRATEGIES = List.of("auto", "tradeoff", "craft");
  private static final int STEPS = 400;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("standort.halls", 45));
  }

  private static Options options(int seed) {
    return Plugins.steps(STRATEGIES.get(seed % STRATEGIES.size()), STEPS)
        .withSeed(seed)
        .withVerify(true)
        .withTradeoff(seed % 4 == 0);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void resultsKeepAllRulesAndCostWhatTheySay(int seed) {
    Problem problem = RandomHalls.of(new Random(31L * seed * seed + seed));
    HallReference reference = new HallReference(problem);
    Solution solution = Plugins.SOLVER.solve(problem, options(seed));
    Problem drawn = solution.problem();

    reference.assertFeasible(solution.blocks());
    assertEquals(reference.cost(solution.blocks()), solution.cost(), 1e-7);
    assertEquals(reference.moves(solution.blocks()), drawn.moves(solution.layout()));
    assertTrue(solution.cost() <= Plugins.SOLVER.check(problem, options(seed)).cost() + 1e-2);
    assertEquals(problem.current().isPresent(), solution.currentCosts().isPresent());
    assertStagesCanBeCarriedOut(solution, reference);

    PricedLayout before = null;
    for (PricedLayout point : solution.tradeoff()) {
      List<Rectangle> blocks = drawn.blocks(point.layout());
      reference.assertFeasible(blocks);
      assertEquals(reference.cost(blocks), point.costs().total(), 1e-7);
      if (before != null) {
        assertTrue(drawn.moves(point.layout()) > drawn.moves(before.layout()));
        assertTrue(point.costs().total() < before.costs().total());
      }
      before = point;
    }
    boolean wanted = options(seed).tradeoff() || solution.strategy().equals("tradeoff");
    assertEquals(wanted && problem.current().isPresent(), before != null);
    assertTrue(before == null || before.layout().equals(solution.layout()));
  }

  private static void assertStagesCanBeCarriedOut(Solution solution, HallReference reference) {
    Problem drawn = solution.problem();
    Layout reached = drawn.current().orElse(solution.layout());
    for (PricedLayout stage : solution.stages()) {
      Layout next = stage.layout();
      assertTrue(drawn.moves(next) > drawn.moves(reached));
      for (int f = 0; f < next.facilities(); f++) {
        if (next.locationOf(f) != reached.locationOf(f)) {
          assertEquals(solution.layout().locationOf(f), next.locationOf(f));
          for (int other = 0; other < next.facilities(); other++) {
            for (Rectangle part : drawn.footprint(next.locationOf(other)).parts()) {
              double gap = HallReference.gap(solution.blocks().get(f), part);
              assertTrue(other == f || gap >= reference.clearance(f, other));
            }
          }
        }
      }
      reached = next;
    }
    assertEquals(solution.layout(), reached);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 4})
  void runsRepeat(int seed) {
    Problem problem = RandomHalls.of(new Random(1000L * seed));
    assertEquals(
        Plugins.SOLVER.solve(problem, options(seed)).blocks(),
        Plugins.SOLVER.solve(problem, options(seed)).blocks());
  }
}
