package org.standort.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.standort.api.Job;
import org.standort.api.Term;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Solution;

class FewestMovesTest {
  @ParameterizedTest
  @ValueSource(strings = {"auto", "exact", "tabu", "memetic", "annealing", "tradeoff"})
  void ofTheCheapestLayoutsTheOneWithTheFewestMovesWins(String strategy) {
    for (int seed = 0; seed < 40; seed++) {
      Problem problem =
          RandomPlants.symmetric(6 - seed % 2, 6 + seed % 3 / 2 * 2, new Random(seed * 7919L))
              .build();
      List<Layout> all = Reference.feasibleLayouts(problem);
      double optimum =
          all.stream().mapToDouble(layout -> Reference.cost(problem, layout)).min().orElseThrow();
      int fewest =
          all.stream()
              .filter(layout -> Reference.cost(problem, layout) < optimum + 1e-6)
              .mapToInt(problem::moves)
              .min()
              .orElseThrow();
      Solution solution = Plugins.SOLVER.solve(problem, Plugins.steps(strategy, 30_000));
      assertEquals(optimum, solution.cost(), 1e-6, "seed " + seed);
      assertEquals(fewest, problem.moves(solution.layout()), "seed " + seed);
    }
  }

  @Test
  void theCurveAfterAStepLimitAsksAnOpenTermOnlySoOften() {
    Problem problem = RandomPlants.symmetric(20, 20, new Random(1)).build();
    LongAdder asked = new LongAdder();
    Term open =
        layout -> {
          asked.increment();
          return Plugins.spread(layout);
        };
    Solution solution =
        Plugins.with(Plugins.evaluator("spread", open))
            .solve(problem, Plugins.steps("tabu", 20).withTradeoff(true));
    assertTrue(solution.tradeoff().size() > 5, "points: " + solution.tradeoff().size());
    assertTrue(asked.sum() < 4_000_000, "asked: " + asked);
  }

  @Test
  void aMirrorImageWithItsBaysAndLikeMachinesExchangedIsTracedBackToToday() {
    for (int seed = 0; seed < 8; seed++) {
      Problem shop = RandomPlants.symmetric(40, 40, new Random(seed * 7919L)).build();
      Problem.Builder bays =
          shop.toBuilder()
              .distances(
                  Matrix.of(40, 40, (r, s) -> r == s ? 0 : 4 + 10 * Math.abs(r / 2 - s / 2)));
      Layout today = Plugins.SOLVER.solve(bays.build(), Plugins.steps("tabu", 5000)).layout();
      shop.assignment(today).forEach(bays::current);
      Problem problem = bays.build();
      Layout image =
          Layout.of(40, IntStream.range(0, 40).map(f -> 39 - today.locationOf(f)).toArray());
      Random random = new Random(seed);
      for (int i = 0; i < 3000; i++) {
        Layout next = image.swapped(random.nextInt(40), random.nextInt(40));
        image =
            Math.abs(Reference.cost(problem, next) - Reference.cost(problem, image)) < 1e-6
                ? next
                : image;
      }
      Solution solution =
          Plugins.probing(search -> search.countStep())
              .solve(problem, Plugins.PROBE.withStart(image));
      assertEquals(0, problem.moves(solution.layout()), "seed " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"best-improvement", "first-improvement", "craft"})
  void aDescentEndsWhereItsPathLed(String strategy) {
    for (int seed = 0; seed < 20; seed++) {
      Problem problem = RandomPlants.symmetric(10, 10, new Random(seed * 7919L)).build();
      Layout[] last = new Layout[1];
      Solution solution =
          Plugins.SOLVER.solve(
              problem, Plugins.steps(strategy, 1000).withTrace(step -> last[0] = step.layout()));
      assertEquals(last[0], solution.layout(), "seed " + seed);
    }
  }

  @Test
  void aSuggestionThatCostsTheSameWithFewerMovesIsTaken() {
    Problem problem =
        RandomPlants.symmetric(8, 8, new Random(3)).flows(Matrix.of(8, 8, (a, b) -> 0)).build();
    Layout today = problem.current().orElseThrow();
    CompletableFuture<Boolean> suggested = new CompletableFuture<>();
    Job job =
        Plugins.probing(search -> suggested.join())
            .submit(problem, Plugins.PROBE.withStart(today.swapped(0, 5)));
    job.suggest(today);
    suggested.complete(true);
    assertEquals(today, job.await().layout());
  }
}
