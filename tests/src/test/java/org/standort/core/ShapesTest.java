package org.standort.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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
import org.standort.model.InfeasibleException;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.strategy.search.linear.LinearStart;

/** The shapes that planners bring: linear costs, a depot, and a limit on moves. */
class ShapesTest {
  private static final int SEEDS = Integer.getInteger("standort.shapes", 200);

  /** No two free facilities are linked; all else is drawn at random. */
  private static Problem linear(int seed) {
    Random random = new Random(seed * 7919L);
    Values values = List.of(Values.values()).get(seed % Values.values().length);
    int locations = 4 + random.nextInt(3);
    int facilities = locations - random.nextInt(3);
    int pinned = random.nextInt(Math.min(3, facilities));
    double huge = seed % 7 == 0 ? 1e15 : 0;
    Problem.Builder builder =
        RandomProblems.plain(facilities, locations, values, random)
            .flows(
                Matrix.of(
                    facilities,
                    facilities,
                    (a, b) -> a == b || Math.min(a, b) < pinned ? values.draw(random) : 0))
            .productionCosts(
                Matrix.of(
                    facilities,
                    locations,
                    (f, l) -> values.draw(random) + (random.nextInt(5) == 0 ? huge : 0)));
    List<String> today = shuffled(RandomProblems.names("L", locations), random);
    double unit = random.nextBoolean() ? 1 : 0.1;
    for (int f = 1; f <= facilities; f++) {
      if (f <= pinned) {
        builder.pin("F" + f, random.nextInt(4) == 0 ? "L" + f : today.get(f - 1));
      } else if (random.nextInt(3) == 0) {
        builder.forbid("F" + f, "L" + random.nextInt(1, locations + 1));
      }
      if (f == 1 || random.nextInt(8) > 0) {
        builder.current("F" + f, today.get(f - 1));
        builder.moveCost("F" + f, seed % 4 == 0 ? 0 : unit * random.nextInt(-1, 9));
      }
    }
    if (random.nextInt(3) == 0) {
      builder.maxMoves(random.nextInt(1, 5));
    }
    if (random.nextInt(3) == 0 && seed % 4 > 0) {
      builder.budget(unit * random.nextInt(2, 15));
    }
    if (random.nextInt(5) == 0) {
      builder.distanceRules(
          List.of(new DistanceRule("F1", "F2", 0, Math.abs(values.draw(random)))));
    }
    return builder.build();
  }

  private static <T> List<T> shuffled(List<T> list, Random random) {
    List<T> copy = new ArrayList<>(list);
    Collections.shuffle(copy, random);
    return copy;
  }

  private static double cost(Problem problem, Layout layout) {
    return Reference.cost(problem, layout) + problem.investment(layout);
  }

  @Test
  void boundsAndProofsOfLinearCostsAgreeWithEnumeration() {
    int limited = 0;
    int limitedProofs = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem;
      Solution solution;
      try {
        problem = linear(seed);
        solution = Plugins.probing(LinearStart::run).solve(problem, Plugins.PROBE);
      } catch (InfeasibleException clash) {
        continue;
      }
      List<Layout> all = Reference.feasibleLayouts(problem);
      double optimum = all.stream().mapToDouble(l -> cost(problem, l)).min().orElseThrow();
      double slack = 1e-11 * Math.abs(optimum) + 1e-12;
      String what = "seed " + seed + ": " + solution.lowerBound() + " for " + optimum;
      assertTrue(solution.lowerBound().orElseThrow() <= optimum + slack, what);
      if (problem.maxMoves().isPresent() || problem.budget().isPresent()) {
        limited++;
        limitedProofs += solution.isOptimal() ? 1 : 0;
      } else if (problem.distanceRules().isEmpty() && seed % 7 > 0 && Math.abs(optimum) > 0.5) {
        assertTrue(solution.isOptimal(), what);
        int fewest =
            all.stream()
                .filter(layout -> cost(problem, layout) <= optimum + slack)
                .mapToInt(problem::moves)
                .min()
                .orElseThrow();
        assertEquals(fewest, problem.moves(solution.layout()), what);
      }
    }
    assertTrue(limitedProofs > limited / 2 && limitedProofs < limited, limitedProofs + " proofs");
  }

  private static Matrix floor(int size) {
    int width = (int) Math.ceil(Math.sqrt(size));
    return Matrix.of(
        size, size, (r, s) -> Math.abs(r / width - s / width) + Math.abs(r % width - s % width));
  }

  private static Problem.Builder plant(Matrix flows) {
    int size = flows.rows();
    List<String> locations = RandomProblems.names("L", size);
    Problem.Builder builder =
        Problem.builder(RandomProblems.names("F", size), locations)
            .flows(flows)
            .distances(floor(size));
    List<String> today = shuffled(locations, new Random(1));
    IntStream.range(0, size).forEach(f -> builder.current("F" + (f + 1), today.get(f)));
    return builder;
  }

  /** Trips to the first facility, fewer from each further one. */
  private static Matrix picks(int size) {
    return Matrix.of(size, size, (a, b) -> a > 0 && b == 0 ? Math.ceil(1000.0 / a) : 0);
  }

  private static double costOfPicksAround(int depot, Problem problem) {
    double[] ways =
        IntStream.range(0, problem.locations().size())
            .mapToDouble(location -> problem.distances().get(location, depot))
            .sorted()
            .toArray();
    return IntStream.range(1, ways.length)
        .mapToDouble(f -> problem.flows().get(f, 0) * ways[f])
        .sum();
  }

  private static Matrix sparse(int size, Random random) {
    return Matrix.of(
        size, size, (a, b) -> a != b && random.nextInt(size) < 6 ? random.nextInt(50) : 0);
  }

  @Test
  void provesALargeWarehouseWithAPinnedDepot() {
    Problem problem = plant(picks(300)).pin("F1", "L7").build();
    Solution solution = Plugins.SOLVER.solve(problem, Plugins.steps("auto", 100));
    assertEquals(costOfPicksAround(6, problem), solution.cost());
    assertTrue(solution.isOptimal());
  }

  @Test
  void findsTheBestPlaceForAFreeDepotAndClaimsNoProof() {
    Problem problem = plant(picks(270)).build();
    double optimum =
        IntStream.range(0, 270).mapToDouble(at -> costOfPicksAround(at, problem)).min().orElse(0);
    Solution solution = Plugins.SOLVER.solve(problem, Plugins.steps("auto", 4));
    assertEquals(optimum, solution.cost());
    assertFalse(solution.isOptimal());
  }

  @Test
  void isNeverWorseThanTheDescent() {
    for (int size : new int[] {40, 200, 270}) {
      Problem problem = RandomProblems.plain(size, size, Values.SMALL, new Random(size)).build();
      Solution descent = Plugins.SOLVER.solve(problem, Plugins.steps("best-improvement", 10_000));
      Solution auto = Plugins.SOLVER.solve(problem, Plugins.steps("auto", 3 * descent.steps()));
      assertTrue(auto.cost() <= descent.cost(), "size " + size);
    }
  }

  @Test
  void findsTheBestThreeMovesOfALargePlant() {
    Problem problem = plant(sparse(170, new Random(3))).maxMoves(3).build();
    double[] least = {0};
    Plugins.probing(
            search -> {
              for (int r = 0; r < 170; r++) {
                for (int s = r + 1; s < 170; s++) {
                  for (int t = r + 1; t < 170; t++) {
                    double delta = s == t ? search.delta(r, s) : search.delta(r, s, t);
                    least[0] = Math.min(least[0], delta);
                  }
                }
              }
            })
        .solve(problem, Plugins.PROBE);
    double optimum = Reference.cost(problem, problem.current().orElseThrow()) + least[0];
    Options options = Plugins.steps("auto", 100_000).withTarget(optimum);
    assertEquals(optimum, Plugins.SOLVER.solve(problem, options).cost());
  }

  @Test
  void spendsABudgetBetterThanTheDescentAndRepeats() {
    Random random = new Random(4);
    Problem.Builder builder = plant(sparse(260, random)).budget(200).horizon(100);
    IntStream.rangeClosed(1, 260).forEach(f -> builder.moveCost("F" + f, random.nextInt(1, 20)));
    Problem problem = builder.build();
    Solution descent = Plugins.SOLVER.solve(problem, Plugins.steps("best-improvement", 10_000));
    Solution auto = Plugins.SOLVER.solve(problem, Plugins.steps("auto", 1500));
    double today = auto.currentCosts().orElseThrow().total();
    assertEquals(Optional.empty(), problem.violation(auto.layout()));
    assertTrue(today - auto.cost() > 1.2 * (today - descent.cost()));
    assertEquals(
        auto.layout(), Plugins.SOLVER.solve(problem, Plugins.steps("auto", 1500)).layout());
  }
}
