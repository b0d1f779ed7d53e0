package org.standort.core;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.standort.api.Rule;
import org.standort.api.Search;
import org.standort.api.Solver;
import org.standort.api.Strategy;
import org.standort.core.RandomProblems.Values;
import org.standort.engine.Solvers;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.strategy.exact.ProofParts;

/** Holds the convex bound, the probes and the use of symmetry to enumeration. */
class ProofsTest {
  private static final int SEEDS = Integer.getInteger("standort.proofs", 36);

  private static Matrix grid(int size, int width) {
    return Matrix.of(
        size, size, (r, s) -> Math.abs(r % width - s % width) + Math.abs(r / width - s / width));
  }

  private static Matrix cube(int size) {
    return Matrix.of(size, size, (r, s) -> Integer.bitCount(r ^ s));
  }

  private static Problem.Builder builder(Matrix flows, Matrix distances) {
    return Problem.builder(
            RandomProblems.names("F", flows.rows()), RandomProblems.names("L", distances.rows()))
        .flows(flows)
        .distances(distances);
  }

  /** Regular floors and like facilities, with at most one thing that spoils a part of that. */
  private static Problem regular(int seed) {
    Random random = new Random(seed * 7919L);
    int locations = seed % 6 == 0 ? 8 : 6;
    int facilities = (locations == 8 ? 5 : 6) - random.nextInt(2);
    Matrix oneWayRing = Matrix.of(locations, locations, (r, s) -> Math.floorMod(r - s, locations));
    Matrix floor = List.of(cube(locations), grid(locations, 2), oneWayRing).get(random.nextInt(3));
    Matrix kinds =
        RandomProblems.square(6, List.of(Values.values()).get(random.nextInt(7)), random);
    int[] kind = random.ints(facilities, 0, 2 + random.nextInt(4)).toArray();
    boolean ring = random.nextInt(3) == 0;
    Problem.Builder builder =
        builder(
            Matrix.of(
                facilities,
                facilities,
                (a, b) ->
                    ring
                        ? kinds.get(0, Math.floorMod(a - b, facilities))
                        : kinds.get(kind[a], kind[b])),
            floor);
    String facility = "F" + random.nextInt(1, facilities + 1);
    String location = "L" + random.nextInt(1, locations + 1);
    return (switch (random.nextInt(7)) {
          case 0 -> builder.pin(facility, location);
          case 1 -> builder.forbid(facility, location);
          case 2 -> builder.current(facility, location).moveCost(facility, 3);
          case 3 ->
              builder.productionCosts(
                  Matrix.of(facilities, locations, (f, l) -> kind[f] * (l % 2) * 1.5));
          default -> builder;
        })
        .build();
  }

  private static double cost(Problem problem, Layout layout) {
    return Reference.cost(problem, layout)
        + problem.investment(layout) / problem.horizon().orElse(1);
  }

  private static double optimum(Problem problem, List<Layout> layouts) {
    return layouts.stream().mapToDouble(layout -> cost(problem, layout)).min().orElseThrow();
  }

  /** With the cut just above the optimum, a bound that is a little too high loses it. */
  private static void assertTreesFindTheOptimum(IntFunction<Problem> problems) {
    int checked = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = problems.apply(seed);
      List<Layout> layouts = Reference.feasibleLayouts(problem);
      if (layouts.isEmpty() || !problem.requires().isEmpty()) {
        continue;
      }
      double optimum = optimum(problem, layouts);
      double slack = 1e-10 * Math.abs(optimum) + 1e-12;
      double cut = seed % 5 == 0 ? Double.POSITIVE_INFINITY : optimum + 100 * slack;
      int lookAhead = seed % 3;
      for (boolean convex : List.of(false, true)) {
        Solution solution =
            Plugins.probing(
                    search -> {
                      assertTrue(ProofParts.convexBound(search) <= optimum + slack);
                      ProofParts.searchBelow(cut, search, convex, lookAhead);
                    })
                .solve(problem, Plugins.PROBE);
        assertEquals(optimum, solution.cost(), slack, "seed " + seed);
        assertTrue(solution.isOptimal(), "seed " + seed);
      }
      Solution brief = Plugins.SOLVER.solve(problem, Plugins.steps("bound", 1_000_000_000));
      assertEquals(optimum, brief.cost(), slack, "seed " + seed);
      assertTrue(brief.isOptimal(), "seed " + seed);
      checked++;
    }
    assertTrue(checked > SEEDS / 5, "too few problems: " + checked);
  }

  @Test
  void boundsHoldForEveryKindOfNumber() {
    assertTreesFindTheOptimum(seed -> RandomProblems.of(seed, 4 + seed % 3));
  }

  @Test
  void boundsHoldUnderRulesAndMoveCosts() {
    assertTreesFindTheOptimum(seed -> RandomPlants.ruled(seed, 6));
  }

  @Test
  void boundsHoldBesideHugeValues() {
    assertTreesFindTheOptimum(seed -> HugeValuesTest.mixed(seed, 5));
  }

  @Test
  void symmetryLosesNoOptimum() {
    assertTreesFindTheOptimum(ProofsTest::regular);
  }

  @Test
  void symmetryLosesNoOptimumThatAPlugInsRuleLeaves() {
    for (int seed = 0; seed < 6; seed++) {
      int corner = seed % 6;
      Rule.Check check = layout -> layout.locationOf(0) == corner ? List.of() : List.of("astray");
      Rule rule =
          new Rule() {
            @Override
            public String name() {
              return "corner";
            }

            @Override
            public Check prepare(Problem problem) {
              return check;
            }
          };
      Problem problem =
          builder(RandomProblems.square(6, Values.SMALL, new Random(seed)), grid(6, 2))
              .require("corner")
              .build();
      Solver solver = Solvers.builder().rule(rule).build();
      List<Layout> kept =
          Reference.allLayouts(problem).filter(layout -> check.breaches(layout).isEmpty()).toList();
      Solution solution = solver.solve(problem, Plugins.steps("bound", 1_000_000_000));
      assertEquals(optimum(problem, kept), solution.cost(), "seed " + seed);
    }
  }

  @Test
  void aProbeThatMeetsItsBoundStillFindsTheFewestMoves() {
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      Problem problem = RandomPlants.symmetric(6, 6, new Random(seed * 7919L)).build();
      List<Layout> layouts = Reference.feasibleLayouts(problem);
      double optimum = optimum(problem, layouts);
      int fewest =
          layouts.stream()
              .filter(layout -> cost(problem, layout) < optimum + 1e-6)
              .mapToInt(problem::moves)
              .min()
              .orElseThrow();
      Plugins.probing(
              search -> {
                search.delegate("bound", Long.MAX_VALUE);
                assertEquals(optimum, search.bestCost(), 1e-6);
                assertEquals(fewest, problem.moves(search.best()));
              })
          .solve(problem, Plugins.PROBE);
    }
  }

  @Test
  void autoProvesAPlantedGridInFewSteps() {
    int size = 60;
    Random random = new Random(1);
    List<Integer> place = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(place, random);
    Matrix floor = grid(size, 10);
    Matrix flows =
        Matrix.of(
            size,
            size,
            (a, b) -> floor.get(place.get(a), place.get(b)) == 1 ? 1 + random.nextInt(9) : 0);
    Problem problem = builder(flows, floor).build();
    Solution solution = Plugins.SOLVER.solve(problem, Plugins.steps("auto", 100_000));
    assertTrue(solution.isOptimal());
    assertEquals(
        cost(problem, Layout.of(size, place.stream().mapToInt(i -> i).toArray())), solution.cost());
  }

  @Test
  void symmetryProvesSixteenFacilitiesOnACube() {
    Random random = new Random(1);
    Matrix flows = Matrix.of(16, 16, (a, b) -> a < b && b < 9 ? random.nextInt(3) : 0);
    Problem problem = builder(flows, cube(16)).build();
    assertTrue(Plugins.treeOnly(30_000).solve(problem, Plugins.PROBE).isOptimal());
  }

  @Test
  void autoBoundsADenseProblemOnAGridClosely() {
    Random random = new Random(1);
    Matrix flows =
        Matrix.of(48, 48, (a, b) -> a < b && random.nextBoolean() ? random.nextInt(9) : 0);
    Solution solution =
        Plugins.SOLVER.solve(builder(flows, grid(48, 8)).build(), Plugins.steps("auto", 4_000));
    assertFalse(solution.isOptimal());
    assertTrue(solution.lowerBound().orElseThrow() > 0.8 * solution.cost());
  }

  @Test
  void onlyTheFirstThreadBoundsALargeProblem() {
    Problem problem = RandomProblems.plain(40, 40, Values.SMALL, new Random(5)).build();
    CountDownLatch secondReturned = new CountDownLatch(1);
    Strategy waitingForTheSecond =
        new Strategy() {
          @Override
          public String name() {
            return "probe";
          }

          @Override
          public boolean isParallel() {
            return true;
          }

          @Override
          public void search(Search search) {
            if (search.thread() == 0) {
              assertTrue(assertDoesNotThrow(() -> secondReturned.await(1, TimeUnit.MINUTES)));
            }
            search.delegate("bound", Long.MAX_VALUE);
            secondReturned.countDown();
          }
        };
    Solution solution =
        Solvers.fromClassPath(List.of(), List.of(waitingForTheSecond))
            .solve(problem, Plugins.PROBE.withThreads(2));
    assertTrue(solution.lowerBound().isPresent());
    assertTrue(solution.steps() < 100, solution.steps() + " steps");
  }

  @Test
  void aHopelessProofIsGivenUpEarly() {
    Problem problem = RandomProblems.plain(30, 30, Values.SMALL, new Random(5)).build();
    Solution solution = Plugins.SOLVER.solve(problem, Plugins.steps("bound", 100_000));
    assertTrue(solution.steps() < 10_000, solution.steps() + " steps");
    assertTrue(solution.lowerBound().isPresent());
  }
}
