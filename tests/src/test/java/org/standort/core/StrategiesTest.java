package org.standort.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.standort.api.Evaluator;
import org.standort.api.Options;
import org.standort.core.RandomProblems.Values;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.model.StopReason;

class StrategiesTest {
  private static void assertCosts(double expected, Solution solution, String what) {
    assertEquals(Optional.empty(), solution.problem().violation(solution.layout()), what);
    assertEquals(expected, solution.cost(), Reference.slack(expected, solution.cost()), what);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tabu", "annealing", "memetic"})
  void heuristicsFindTheOptimumOfSmallProblems(String strategy) {
    for (int seed = 0; seed < 90; seed++) {
      Problem problem = RandomProblems.of(seed, 2 + seed % 6);
      double optimum = Reference.optimum(problem);
      Options options =
          Plugins.steps(strategy, 100_000).withTarget(optimum + Reference.slack(optimum));
      assertCosts(optimum, Plugins.SOLVER.solve(problem, options), "seed " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "auto"})
  void proofsAgreeWithEnumeration(String strategy) {
    for (int seed = 0; seed < 160; seed++) {
      Problem problem = RandomProblems.of(seed, 1 + seed % 8);
      Solution solution =
          Plugins.SOLVER.solve(
              problem, Plugins.steps(strategy, 10_000_000).withThreads(1 + seed % 3));
      assertCosts(Reference.optimum(problem), solution, "seed " + seed);
      assertEquals(StopReason.OPTIMAL, solution.stopReason(), "seed " + seed);
      assertEquals(OptionalDouble.of(solution.cost()), solution.lowerBound());
    }
  }

  @Test
  void theTreeAloneFindsTheOptimumAndItsBoundsNeverPassIt() {
    int unfinished = 0;
    for (int seed = 0; seed < 400; seed++) {
      Problem problem = RandomProblems.of(seed, 4 + seed % 4);
      double optimum = Reference.optimum(problem);
      Solution full = Plugins.treeOnly(Long.MAX_VALUE).solve(problem, Plugins.PROBE);
      assertCosts(optimum, full, "seed " + seed);
      assertTrue(full.isOptimal(), "seed " + seed);
      Solution stopped = Plugins.treeOnly(seed % 20).solve(problem, Plugins.PROBE);
      assertTrue(
          stopped.lowerBound().orElseThrow() <= optimum + Reference.slack(optimum), "seed " + seed);
      unfinished += stopped.isOptimal() ? 0 : 1;
    }
    assertTrue(unfinished > 100, "too few runs were cut short: " + unfinished);
  }

  @Test
  void everyStrategyMindsATermWithoutAClosedForm() {
    Evaluator spread = Plugins.evaluator("spread", Plugins::spread);
    for (int seed = 0; seed < 12; seed++) {
      Problem problem = RandomProblems.of(seed, 6);
      double optimum =
          Reference.feasibleLayouts(problem).stream()
              .mapToDouble(layout -> Reference.cost(problem, layout) + Plugins.spread(layout))
              .min()
              .orElseThrow();
      for (String strategy : List.of("tabu", "annealing", "memetic", "auto")) {
        Options options =
            Plugins.steps(strategy, 50_000).withTarget(optimum + Reference.slack(optimum));
        assertCosts(
            optimum, Plugins.with(spread).solve(problem, options), strategy + ", seed " + seed);
      }
      Solution proof = Plugins.treeOnly(Long.MAX_VALUE, spread).solve(problem, Plugins.PROBE);
      assertCosts(optimum, proof, "seed " + seed);
      assertTrue(proof.isOptimal());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tabu", "annealing", "memetic", "exact", "auto"})
  void theSameSeedThreadsAndStepsGiveTheSameLayout(String strategy) {
    Problem problem = RandomProblems.plain(45, 48, Values.SMALL, new Random(5)).build();
    Options options = Plugins.steps(strategy, 20_000).withThreads(3);
    Solution first = Plugins.SOLVER.solve(problem, options);
    assertEquals(20_000, first.steps());
    assertEquals(StopReason.STEP_LIMIT, first.stopReason());
    assertEquals(first.layout(), Plugins.SOLVER.solve(problem, options).layout());
    assertNotEquals(first.layout(), Plugins.SOLVER.solve(problem, options.withSeed(2)).layout());
  }

  @Test
  void annealingLeavesADeepOptimumThatBansWallIn() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed * 7919L);
      Problem.Builder builder = RandomProblems.plain(7, 7, Values.SMALL, random);
      builder.relationships(
          Matrix.of(7, 7, (a, b) -> a != b && random.nextInt(8) == 0 ? random.nextInt(40_000) : 0));
      builder.productionCosts(
          Matrix.of(
              7, 7, (f, l) -> f != l && random.nextInt(5) < 2 ? Double.POSITIVE_INFINITY : 0));
      Problem problem = builder.build();
      double optimum = Plugins.SOLVER.solve(problem, Plugins.steps("exact", 1_000_000)).cost();
      Options options = Plugins.steps("annealing", 300_000).withThreads(1).withTarget(optimum);
      assertEquals(optimum, Plugins.SOLVER.solve(problem, options).cost(), "seed " + seed);
    }
  }

  @Test
  void theCurveOfALargeProblemBeginsAsSteeplyAsTheBestSwaps() {
    Problem problem =
        RandomPlants.symmetric(300, 300, new Random(1))
            .flows(Matrix.of(300, 300, (a, b) -> (7 * a + 1) % 300 == b ? 1 + a % 9 : 0))
            .build();
    Solution tenSwaps = Plugins.SOLVER.solve(problem, Plugins.steps("best-improvement", 10));
    double today = tenSwaps.currentCosts().orElseThrow().total();
    double cost =
        Plugins.SOLVER.solve(problem, Plugins.steps("tradeoff", 1500)).tradeoff().stream()
            .filter(point -> problem.moves(point.layout()) <= 20)
            .mapToDouble(point -> point.costs().total())
            .min()
            .orElseThrow();
    assertTrue(
        today - cost > 0.8 * (today - tenSwaps.cost()), cost + " against " + tenSwaps.cost());
  }

  @Test
  void autoGivesABoundWhereItHasNoProof() {
    Problem problem = RandomProblems.plain(30, 30, Values.SMALL, new Random(5)).build();
    Solution solution = Plugins.SOLVER.solve(problem, Plugins.steps("auto", 5000));
    assertFalse(solution.isOptimal());
    assertTrue(solution.lowerBound().orElseThrow() > solution.cost() / 2);
  }

  @Test
  void autoRecoversTheOrderOfAShuffledGrid() {
    int width = 24;
    int size = width * 15;
    Random random = new Random(8);
    List<Integer> place = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(place, random);
    Matrix grid =
        Matrix.of(
            size,
            size,
            (i, j) -> Math.abs(i % width - j % width) + Math.abs(i / width - j / width));
    Matrix flows =
        Matrix.of(
            size,
            size,
            (a, b) ->
                a < b && grid.get(place.get(a), place.get(b)) == 1 ? 1 + random.nextInt(9) : 0);
    Problem problem =
        Problem.builder(RandomProblems.names("F", size), RandomProblems.names("L", size))
            .flows(flows)
            .distances(grid)
            .build();
    double optimum =
        Reference.cost(problem, Layout.of(size, place.stream().mapToInt(i -> i).toArray()));
    Solution solution = Plugins.SOLVER.solve(problem, Plugins.steps("auto", 100_000));
    assertEquals("neighbour-lists", solution.kernel());
    assertTrue(solution.cost() <= 1.25 * optimum, solution.cost() + " against " + optimum);
  }

  @ParameterizedTest
  @ValueSource(strings = {"annealing", "auto"})
  void largeProblemsKeepTheirConstraints(String strategy) {
    for (int seed = 0; seed < 9; seed++) {
      Problem problem = RandomProblems.of(seed, 280);
      Solution solution = Plugins.SOLVER.solve(problem, Plugins.steps(strategy, 200));
      assertCosts(Reference.cost(problem, solution.layout()), solution, "seed " + seed);
    }
  }
}
