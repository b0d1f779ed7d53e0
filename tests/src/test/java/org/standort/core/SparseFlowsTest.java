package org.standort.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.standort.api.Options;
import org.standort.core.RandomProblems.Values;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.strategy.search.cycles.CycleAnnealer;
import org.standort.strategy.search.sparse.SparseDescent;
import org.standort.strategy.search.sparse.TrivialBound;

/** Plants with a hidden layout in which all partners are neighbours, and plants with tight bans. */
class SparseFlowsTest {
  /** The hidden layout is on the first locations. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Plant(Matrix distances, double[][] flows, Layout hidden) {
    /** On those cells of a floor of this width that the shape has. */
    static Plant of(int facilities, int locations, int width, IntPredicate shape, Random random) {
      int[] cell = IntStream.iterate(0, i -> i + 1).filter(shape).limit(locations).toArray();
      Matrix distances =
          Matrix.of(
              locations,
              locations,
              (r, s) ->
                  Math.abs(cell[r] / width - cell[s] / width)
                      + Math.abs(cell[r] % width - cell[s] % width));
      List<Integer> at = new ArrayList<>(IntStream.range(0, facilities).boxed().toList());
      Collections.shuffle(at, random);
      double[][] flows = new double[facilities][facilities];
      for (int a = 0; a < facilities; a++) {
        for (int b = 0; b < a; b++) {
          flows[a][b] = distances.get(at.get(a), at.get(b)) == 1 ? random.nextInt(1, 20) : 0;
        }
      }
      return new Plant(
          distances, flows, Layout.of(locations, at.stream().mapToInt(i -> i).toArray()));
    }

    Problem.Builder builder() {
      return Problem.builder(
              RandomProblems.names("F", flows.length), RandomProblems.names("L", distances.rows()))
          .flows(Matrix.of(flows))
          .distances(distances);
    }
  }

  private static Problem banned(
      Problem.Builder builder, Layout spared, double share, Random random) {
    for (int f = 0; f < spared.facilities(); f++) {
      for (int at = 0; at < spared.locations(); at++) {
        if (at != spared.locationOf(f) && random.nextDouble() < share) {
          builder.forbid("F" + (f + 1), "L" + (at + 1));
        }
      }
    }
    return builder.build();
  }

  private static void assertProven(Problem problem, Layout hidden) {
    Solution solution = Plugins.SOLVER.solve(problem, Plugins.steps("auto", 1000));
    assertEquals(Reference.cost(problem, hidden), solution.cost());
    assertTrue(solution.isOptimal());
  }

  @Test
  void provesTheHiddenLayoutOnFloorsOfSeveralShapes() {
    for (int seed = 0; seed < 2; seed++) {
      Random random = new Random(seed);
      for (Plant plant :
          List.of(
              Plant.of(300, 300, 18, cell -> true, random),
              Plant.of(320, 320, 8, cell -> true, random),
              Plant.of(300, 300, 20, cell -> cell < 200 || cell % 20 < 10, random),
              Plant.of(280, 340, 17, cell -> true, random))) {
        assertProven(plant.builder().build(), plant.hidden);
      }
    }
  }

  @Test
  void whichThreadProvesItFirstDoesNotChangeTheLayout() {
    Problem problem = Plant.of(100, 100, 10, cell -> true, new Random(1)).builder().build();
    Options options = Plugins.steps("auto", 1000).withThreads(3);
    Solution first = Plugins.SOLVER.solve(problem, options);
    assertTrue(first.isOptimal());
    for (int run = 0; run < 12; run++) {
      assertEquals(first.layout(), Plugins.SOLVER.solve(problem, options).layout());
    }
  }

  @Test
  void provesItUnderPinsAndTightBans() {
    Random random = new Random(1);
    Plant plant = Plant.of(300, 300, 18, cell -> true, random);
    String pin = "L" + (plant.hidden.locationOf(0) + 1);
    assertProven(plant.builder().pin("F1", pin).build(), plant.hidden);
    assertProven(banned(plant.builder(), plant.hidden, 0.95, random), plant.hidden);
  }

  @Test
  void isNotMisledByStrayFlowsAndThenClaimsNoProof() {
    Random random = new Random(2);
    Plant plant = Plant.of(400, 400, 20, cell -> true, random);
    for (int stray = 0; stray < 40; stray++) {
      plant.flows[random.nextInt(200)][200 + random.nextInt(200)] = 1;
    }
    Problem problem = plant.builder().build();
    Solution solution = Plugins.SOLVER.solve(problem, Plugins.steps("auto", 100));
    assertTrue(solution.cost() <= Reference.cost(problem, plant.hidden));
    assertFalse(solution.isOptimal());
  }

  @Test
  void isNeverWorseThanTheDescentFromAGoodStart() {
    Random random = new Random(3);
    Plant plant = Plant.of(300, 300, 18, cell -> true, random);
    for (double[] row : plant.flows) {
      row[random.nextInt(300)] = 30;
    }
    Problem problem = plant.builder().build();
    Options descend = Plugins.steps("best-improvement", 10_000).withStart(plant.hidden);
    Solution descent = Plugins.SOLVER.solve(problem, descend);
    Options auto = Plugins.steps("auto", 3 * descent.steps()).withStart(plant.hidden);
    assertTrue(descent.steps() > 0);
    assertTrue(Plugins.SOLVER.solve(problem, auto).cost() <= descent.cost());
  }

  @Test
  void theSparseDescentEndsWhereBestImprovementDoes() {
    for (int seed = 0; seed < 4; seed++) {
      Plant plant = Plant.of(50, 50 + seed, 7, cell -> true, new Random(seed));
      Problem problem = plant.builder().pin("F3", "L9").build();
      Solution expected = Plugins.SOLVER.solve(problem, Plugins.steps("best-improvement", 10_000));
      Plugins.probing(
              search -> {
                SparseDescent descent = new SparseDescent(search);
                int steps = 0;
                while (descent.step()) {
                  steps++;
                }
                assertEquals(expected.steps(), steps);
                assertEquals(expected.layout(), search.layout());
              })
          .solve(problem, Plugins.PROBE);
    }
  }

  @Test
  void theTrivialBoundProvesOnlyOptima() {
    int proofs = 0;
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      Problem problem =
          Problem.builder(RandomProblems.names("F", 3), RandomProblems.names("L", 4))
              .flows(Matrix.of(3, 3, (a, b) -> random.nextInt(5) == 0 ? random.nextInt(-1, 3) : 0))
              .distances(Matrix.of(4, 4, (r, s) -> random.nextInt(1, 3)))
              .productionCosts(Matrix.of(3, 4, (f, at) -> random.nextInt(8) == 0 ? 1 : 0))
              .build();
      Solution solution = Plugins.probing(TrivialBound::proveIfMet).solve(problem, Plugins.PROBE);
      if (solution.isOptimal()) {
        proofs++;
        assertEquals(optimum(problem), solution.cost(), "seed " + seed);
      }
    }
    assertTrue(proofs > 10 && proofs < 90, proofs + " proofs");
  }

  private static double optimum(Problem problem) {
    return Reference.feasibleLayouts(problem).stream()
        .mapToDouble(layout -> Reference.cost(problem, layout))
        .min()
        .orElseThrow();
  }

  @Test
  void cyclesReachTheOptimumWithSpareLocationsAndOneWayDistances() {
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      int facilities = 7 - seed % 3;
      Layout spared = Layout.of(7, IntStream.range(0, facilities).toArray());
      Problem.Builder builder = RandomProblems.plain(facilities, 7, Values.SMALL, random);
      Problem problem =
          banned(seed % 2 == 0 ? builder : builder.pin("F1", "L1"), spared, 0.5, random);
      Solution solution =
          Plugins.probing(
                  search -> {
                    CycleAnnealer annealer = new CycleAnnealer(search);
                    annealer.cool(search.layout(), () -> (double) annealer.work() / 20_000, 0.3);
                  })
              .solve(problem, Plugins.PROBE);
      assertEquals(optimum(problem), solution.cost(), "seed " + seed);
    }
  }

  @Test
  void findsAHiddenLayoutOfDenseFlowsUnderTightBansAndRepeats() {
    Random random = new Random(4);
    Plant plant = Plant.of(170, 170, 14, cell -> true, random);
    for (int a = 0; a < 170; a++) {
      for (int b = 0; b < a; b++) {
        double way = plant.distances.get(plant.hidden.locationOf(a), plant.hidden.locationOf(b));
        plant.flows[a][b] = Math.rint(100 / way);
      }
    }
    Problem problem = banned(plant.builder(), plant.hidden, 0.95, random);
    double optimum = Reference.cost(problem, plant.hidden);
    Options options = Plugins.steps("auto", 200_000).withTarget(optimum);
    Solution solution = Plugins.SOLVER.solve(problem, options);
    assertEquals(optimum, solution.cost());
    assertEquals(Optional.empty(), problem.violation(solution.layout()));
    Options brief = Plugins.steps("auto", 500);
    assertEquals(
        Plugins.SOLVER.solve(problem, brief).layout(),
        Plugins.SOLVER.solve(problem, brief).layout());
  }
}
