package org.standort.strategy.hall;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.standort.api.Options;
import org.standort.api.Solver;
import org.standort.engine.Solvers;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;
import org.standort.model.Solution;

class HallStrategiesTest {
  private static final Solver SOLVER = Solvers.fromClassPath();
  private static final Size SQUARE = new Size.Machine(3, 3, true, 0);

  private static Problem.Builder problem(
      Hall.Builder hall, int n, IntFunction<Size> sizes, Matrix.Cells flows) {
    List<String> names = IntStream.range(0, n).mapToObj(i -> "F" + i).toList();
    IntStream.range(0, n).forEach(i -> hall.size(names.get(i), sizes.apply(i)));
    return Problem.builder(names, hall.build()).flows(Matrix.of(n, n, flows));
  }

  /** Flows of 1 between the 17 pairs of neighbours in a hidden block of 4 by 3. */
  private static Problem hiddenBlock(Hall.Builder hall, Size size) {
    List<Integer> cell = new ArrayList<>(IntStream.range(0, 12).boxed().toList());
    Collections.shuffle(cell, new Random(1));
    Matrix.Cells neighbours =
        (a, b) -> {
          int step = cell.get(b) - cell.get(a);
          return step == 4 || (step == 1 && cell.get(b) % 4 != 0) ? 1 : 0;
        };
    return problem(hall, 12, i -> size, neighbours).build();
  }

  private static Options steps(long steps) {
    return Options.defaults().withMaxSteps(steps).withThreads(2).withSeed(1);
  }

  @Test
  void machinesFormTheirHiddenBlockInAnLShapedHall() {
    Hall.Builder hall = Hall.builder(24, 17).obstacle("", new Rectangle(0, 0, 6, 5));
    Problem problem = hiddenBlock(hall, new Size.Machine(3, 3, true, 1));
    assertEquals(17 * 4, SOLVER.solve(problem, steps(40_000)).cost(), 1e-6);
  }

  @Test
  void squareDepartmentsFormItInAFullHall() {
    Problem problem = hiddenBlock(Hall.builder(12, 9), new Size.Department(9, 1, 0, 0));
    assertEquals(17 * 3, SOLVER.solve(problem, steps(10_000)).cost(), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {9, 11})
  void runsRepeatInFullAndRoomyHalls(double depth) {
    Problem problem = hiddenBlock(Hall.builder(12, depth), new Size.Department(9));
    List<Rectangle> blocks = SOLVER.solve(problem, steps(600)).blocks();
    assertEquals(blocks, SOLVER.solve(problem, steps(600)).blocks());
    assertNotEquals(blocks, SOLVER.solve(problem, steps(600).withSeed(2)).blocks());
  }

  /**
   * Machines 1 to 3 stand 12, 18 and 24 from the dock that they serve, and three sides are free.
   */
  private static Problem.Builder farFromTheDock() {
    Hall.Builder hall = Hall.builder(30, 9).fix("F0", new Rectangle(0, 3, 3, 3));
    for (int i = 0; i < 4; i++) {
      hall.current("F" + i, new Footprint(new Rectangle(i == 0 ? 0 : 6 + 6 * i, 3, 3, 3)));
    }
    return problem(hall, 4, i -> SQUARE, (a, b) -> a == 0 && b > 0 ? 1 : 0);
  }

  @Test
  void theCurveHasTheBestForEachNumberOfMoves() {
    Solution solution =
        SOLVER.solve(
            farFromTheDock().build(), steps(6_000).withStrategy("tradeoff").withTradeoff(true));
    assertEquals(
        List.of(54.0, 33.0, 18.0, 9.0),
        solution.tradeoff().stream().map(point -> point.costs().total()).toList());
  }

  @Test
  void onlyMovesThatPayAndAreAffordableAreMade() {
    Problem.Builder problem =
        farFromTheDock().moveCost("F1", 10).moveCost("F2", 4).moveCost("F3", 12);
    assertEquals(12 + 3 + 4 + 3 + 12, SOLVER.solve(problem.build(), steps(4_000)).cost(), 1e-6);
    assertEquals(
        12 + 3 + 4 + 24, SOLVER.solve(problem.budget(15).build(), steps(4_000)).cost(), 1e-6);
  }
}
