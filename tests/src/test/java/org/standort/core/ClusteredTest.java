package org.standort.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.standort.api.Options;
import org.standort.core.RandomProblems.Values;
import org.standort.model.DistanceRule;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.model.StopReason;

/** Cells of machines in a plant of several halls. */
class ClusteredTest {
  private static final int CELL = 6;
  private static final int HALL = 5 * CELL;
  private static final int SIZE = 9 * HALL;

  /** The best location of each facility: cells fill bays, and their partners' cells the hall. */
  private final List<Integer> planted = new ArrayList<>(IntStream.range(0, SIZE).boxed().toList());

  private Problem.Builder plant() {
    Random random = new Random(1);
    Collections.shuffle(planted, random);
    return Problem.builder(RandomProblems.names("F", SIZE), RandomProblems.names("L", SIZE))
        .flows(
            Matrix.of(
                SIZE,
                SIZE,
                (a, b) ->
                    switch (level(planted.get(a), planted.get(b))) {
                      case 1 -> random.nextInt(50, 100);
                      case 2 -> random.nextInt(2);
                      default -> 0;
                    }))
        .distances(Matrix.of(SIZE, SIZE, (r, s) -> new int[] {0, 1, 10, 100}[level(r, s)]));
  }

  private static int level(int r, int s) {
    return r == s ? 0 : r / CELL == s / CELL ? 1 : r / HALL == s / HALL ? 2 : 3;
  }

  private double optimum(Problem problem) {
    return Reference.cost(problem, Layout.of(SIZE, planted.stream().mapToInt(l -> l).toArray()));
  }

  @Test
  void movesWholeCellsToTheHallsOfTheirPartners() {
    Problem problem = plant().build();
    Options options = Plugins.steps("auto", 100_000).withTarget(optimum(problem));
    assertEquals(optimum(problem), Plugins.SOLVER.solve(problem, options).cost());
    Solution swapped = Plugins.SOLVER.solve(problem, Plugins.steps("annealing", 100_000));
    assertTrue(swapped.cost() > 1.05 * optimum(problem), "swaps alone gave " + swapped.cost());
  }

  @Test
  void aStepLimitMayEndAThreadInAnyStage() {
    int size = 2 * HALL;
    Random random = new Random(1);
    Collections.shuffle(planted.subList(0, size), random);
    Problem problem =
        RandomProblems.plain(size, size, Values.SMALL, random)
            .flows(
                Matrix.of(
                    size,
                    size,
                    (a, b) -> level(planted.get(a), planted.get(b)) == 1 ? 50 : random.nextInt(2)))
            .distances(Matrix.of(size, size, (r, s) -> new int[] {0, 1, 10, 100}[level(r, s)]))
            .build();
    for (int steps = 1; steps < 400; steps += 1 + steps / 4) {
      Options options = Plugins.steps("auto", steps).withThreads(3);
      assertEquals(StopReason.STEP_LIMIT, Plugins.SOLVER.solve(problem, options).stopReason());
    }
  }

  @Test
  void keepsRulesAndRepeatsOnTwoThreads() {
    Problem.Builder builder = plant();
    String apart = "F" + (planted.indexOf(CELL) + 1);
    String pinned = "F" + (planted.indexOf(0) + 1);
    Problem problem =
        builder
            .pin(pinned, "L100")
            .distanceRules(List.of(new DistanceRule(pinned, apart, 50, Double.POSITIVE_INFINITY)))
            .build();
    Options options = Plugins.steps("auto", 30_000).withThreads(2);
    Solution solution = Plugins.SOLVER.solve(problem, options);
    assertEquals(Optional.empty(), problem.violation(solution.layout()));
    // The optimum is that without the rules.
    assertTrue(solution.cost() < 1.3 * optimum(problem), "cost " + solution.cost());
    assertEquals(solution.layout(), Plugins.SOLVER.solve(problem, options).layout());
  }
}
