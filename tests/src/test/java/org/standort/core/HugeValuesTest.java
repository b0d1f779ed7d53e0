package org.standort.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.standort.api.Evaluator;
import org.standort.core.RandomProblems.Values;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Solution;

/** Small savings must be seen, and proofs must hold, beside values that stand for a ban. */
class HugeValuesTest {
  private static final double[] HUGE = {1e9, 1e12, 1e15, 999999999999999.0, 1e18, 1e30, 1e99};
  private static final List<Values> KINDS =
      List.of(
          Values.SMALL,
          Values.SPARSE,
          Values.DECIMAL,
          Values.IRRATIONAL,
          Values.TINY,
          Values.NEGATIVE);

  /** Huge values of one or two sizes, few or many, in any of the three matrices. */
  static Problem mixed(int seed, int locations) {
    Random random = new Random(seed * 7919L);
    Values values = KINDS.get(random.nextInt(KINDS.size()));
    int facilities = locations - random.nextInt(3) / 2 * 2;
    Problem plain = RandomProblems.plain(facilities, locations, values, random).build();
    Matrix costs = Matrix.of(facilities, locations, (f, l) -> 7 * values.draw(random));
    int where = seed % 4;
    return plain.toBuilder()
        .productionCosts(where == 0 || where == 3 ? withHuge(costs, random) : costs)
        .distances(
            where == 1 || where == 3 ? withHuge(plain.distances(), random) : plain.distances())
        .flows(where == 2 ? withHuge(plain.flows(), random) : plain.flows())
        .build();
  }

  private static Matrix withHuge(Matrix matrix, Random random) {
    double share = random.nextInt(3) == 0 ? 0.4 : 0.06;
    double usual = HUGE[random.nextInt(HUGE.length)];
    double other = random.nextInt(4) == 0 ? HUGE[random.nextInt(HUGE.length)] : usual;
    return Matrix.of(
        matrix.rows(),
        matrix.columns(),
        (r, c) ->
            random.nextDouble() >= share ? matrix.get(r, c) : random.nextBoolean() ? usual : other);
  }

  private static BigDecimal exactCost(Problem problem, Layout layout) {
    BigDecimal cost = BigDecimal.ZERO;
    for (int a = 0; a < layout.facilities(); a++) {
      int from = layout.locationOf(a);
      cost = cost.add(new BigDecimal(problem.productionCosts().orElseThrow().get(a, from)));
      for (int b = 0; b < layout.facilities(); b++) {
        BigDecimal distance = new BigDecimal(problem.distances().get(from, layout.locationOf(b)));
        cost = cost.add(distance.multiply(new BigDecimal(problem.flows().get(a, b))));
      }
    }
    return cost;
  }

  private static double optimum(Problem problem) {
    return Reference.feasibleLayouts(problem).stream()
        .map(layout -> exactCost(problem, layout))
        .min(Comparator.naturalOrder())
        .orElseThrow()
        .doubleValue();
  }

  private static void assertFinds(double optimum, Solution solution, int seed) {
    double found = exactCost(solution.problem(), solution.layout()).doubleValue();
    double slack = 1e-13 * Math.abs(optimum);
    assertEquals(optimum, found, slack, "seed " + seed);
    assertTrue(solution.lowerBound().orElse(optimum) <= optimum + 100 * slack, "seed " + seed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "exact", "tabu", "memetic", "annealing"})
  void theOptimumIsFoundBesideHugeValues(String strategy) {
    boolean proves = strategy.equals("auto") || strategy.equals("exact");
    for (int seed = 0; seed < 120; seed++) {
      Problem problem = mixed(seed, 5);
      Solution solution =
          Plugins.SOLVER.solve(problem, Plugins.steps(strategy, proves ? 1_000_000 : 20_000));
      assertFinds(optimum(problem), solution, seed);
      assertTrue(solution.isOptimal() || !proves, "seed " + seed);
    }
  }

  @Test
  void theTreeAloneProvesItAndItsBoundsHold() {
    for (int seed = 0; seed < 300; seed++) {
      Problem problem = mixed(seed, 5);
      double optimum = optimum(problem);
      assertFinds(optimum, Plugins.treeOnly(Long.MAX_VALUE).solve(problem, Plugins.PROBE), seed);
      Solution stopped = Plugins.treeOnly(seed % 9).solve(problem, Plugins.PROBE);
      assertTrue(
          stopped.lowerBound().orElseThrow() <= optimum + 1e-11 * Math.abs(optimum),
          "seed " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"best-improvement", "first-improvement", "craft"})
  void aDescentEndsWhereNoSwapSaves(String strategy) {
    for (int seed = 0; seed < 60; seed++) {
      Problem problem = mixed(seed, 9);
      Layout end =
          Plugins.SOLVER
              .solve(problem, Plugins.steps(strategy, 1000).withVerify(seed % 2 == 0))
              .layout();
      double cost = exactCost(problem, end).doubleValue();
      for (int r = 0; r < 9; r++) {
        for (int s = 0; s < r; s++) {
          assertTrue(
              exactCost(problem, end.swapped(r, s)).doubleValue() >= cost - 1e-12 * Math.abs(cost),
              "seed " + seed);
        }
      }
    }
  }

  @Test
  void wholeNumbersAreExactBesideAHugeFlowThatMustBePaid() {
    Problem plain = RandomProblems.plain(7, 7, Values.SMALL, new Random(1)).build();
    Problem problem =
        plain.toBuilder()
            .distances(Matrix.of(7, 7, (r, s) -> Math.abs(r - s)))
            .flows(Matrix.of(7, 7, (a, b) -> a == 0 && b == 6 ? 1e15 : plain.flows().get(a, b)))
            .productionCosts(Matrix.of(7, 7, (f, l) -> 0))
            .build();
    for (String strategy : List.of("auto", "tabu")) {
      Solution solution = Plugins.SOLVER.solve(problem, Plugins.steps(strategy, 20_000));
      assertEquals(optimum(problem), solution.cost(), strategy);
      assertTrue(
          solution
              .warnings()
              .get(0)
              .startsWith(
                  "the flow from F1 to F7 is 1E+15, which counts as a cost; if it stands for a ban, give"),
          solution.warnings().toString());
    }
  }

  @Test
  void aPlugInsHugePenaltyHidesNoSaving() {
    Evaluator penalty =
        Plugins.evaluator(
            "penalty", layout -> layout.locationOf(0) < 2 ? 1e18 : 0.1 * layout.locationOf(1));
    for (int seed = 0; seed < 10; seed++) {
      Problem problem = RandomProblems.plain(6, 6, Values.DECIMAL, new Random(seed)).build();
      double optimum =
          Reference.feasibleLayouts(problem).stream()
              .filter(layout -> layout.locationOf(0) >= 2)
              .mapToDouble(layout -> Reference.cost(problem, layout) + 0.1 * layout.locationOf(1))
              .min()
              .orElseThrow();
      for (String strategy : List.of("exact", "tabu")) {
        assertEquals(
            optimum,
            Plugins.with(penalty).solve(problem, Plugins.steps(strategy, 10_000)).cost(),
            1e-7,
            strategy + seed);
      }
    }
  }

  @Test
  void largeCostsOfOneKindGetNoWarning() {
    Random random = new Random(2);
    Problem problem =
        RandomProblems.plain(4, 4, Values.SMALL, random)
            .productionCosts(Matrix.of(4, 4, (f, l) -> 1e10 + 1e6 * random.nextInt(999)))
            .build();
    assertEquals(List.of(), Plugins.SOLVER.solve(problem, Plugins.steps("auto", 1000)).warnings());
  }
}
