package org.standort.kernel.hall;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.standort.kernel.hall.base.Placement;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;

class PackerTest {
  private static final Size SQUARE = new Size.Machine(3, 3, true, 0);

  private static Optional<List<Rectangle>> first(Problem problem, long seed) {
    return new Packer(problem, problem.flows()).firstLayout(seed);
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 4", "20, 1, 2", "200, 1, 4", "500, 1, 3", "200, 0.9, 1.5"})
  void departmentsFitEvenWithNoFloorToSpare(int n, double fill, double aspect) {
    Problem problem = Halls.departments(n, fill, aspect);
    assertEquals(List.of(), problem.breaches(first(problem, 1).orElseThrow()));
  }

  @Test
  void blocksGoAroundAnAisleAndColumns() {
    Problem open = Halls.departments(60, 0.8, 4);
    Hall hall = open.hall().orElseThrow();
    Hall.Builder built =
        hall.toBuilder().obstacle("", new Rectangle(0, hall.depth() / 2, hall.width(), 3));
    for (int x = 20; x < hall.width(); x += 20) {
      built.obstacle("", new Rectangle(x, 15, 0.5, 0.5));
    }
    Problem problem = open.toBuilder().hall(built.build()).build();
    List<Rectangle> blocks = first(problem, 1).orElseThrow();
    assertEquals(List.of(), problem.breaches(blocks));
    assertEquals(blocks, first(problem, 1).orElseThrow());
    assertNotEquals(blocks, first(problem, 2).orElseThrow());
  }

  @Test
  void machinesFillAHallExactly() {
    Problem problem = Halls.of(Hall.builder(12, 9), Collections.nCopies(12, SQUARE), (a, b) -> 1);
    assertEquals(List.of(), problem.breaches(first(problem, 1).orElseThrow()));
  }

  @Test
  void enoughAreaIsNotEnough() {
    Problem problem = Halls.of(Hall.builder(5.9, 5.9), List.of(SQUARE, SQUARE), (a, b) -> 1);
    assertEquals(Optional.empty(), first(problem, 1));
  }

  @Test
  void aRepairMovesOnlyWhatIsInTheWay() {
    Hall.Builder hall = Hall.builder(30, 10);
    List<Rectangle> today = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      today.add(new Rectangle(3 * i, 0, 3, 3));
      hall.current(Integer.toString(i), new Footprint(today.get(i)));
    }
    Problem problem =
        Halls.of(hall.fix("0", today.get(4)), Collections.nCopies(8, SQUARE), (a, b) -> 1)
            .toBuilder()
            .moveCost("1", 1)
            .build();
    List<Rectangle> blocks =
        new Packer(problem, problem.flows()).repair(today, () -> false).orElseThrow();
    assertEquals(List.of(), problem.breaches(blocks));
    assertEquals(2, Placement.of(Halls.data(problem), blocks).moves());
  }
}
