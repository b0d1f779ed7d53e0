package org.standort.kernel.hall.rooms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.standort.kernel.hall.Halls;
import org.standort.kernel.hall.base.HallData;
import org.standort.kernel.hall.base.Placement;
import org.standort.model.Hall;
import org.standort.model.Problem;
import org.standort.model.Size;

class RoomWalksTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 12, 50})
  void aTreeKeepsCountOfItsCost(int n) {
    Problem problem = Halls.departments(n, 1, 12);
    SlicingWalk walk = new SlicingWalk(Halls.data(problem), 1, 1);
    walk.shuffle();
    walk.walk(10_000, 0.3, 3);
    assertTrue(walk.mend(10_000));
    assertEquals(walk.placement().cost(), walk.cost(), 1e-6);
    assertEquals(List.of(), problem.breaches(walk.placement().result()));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 12, 50})
  void aMosaicFillsTheHallAfterAnyMoves(int n) {
    Problem problem = Halls.departments(n, 1, 1000);
    HallData data = Halls.data(problem);
    SlicingWalk tree = new SlicingWalk(data, 1, 1);
    tree.shuffle();
    Mosaic rooms = tree.rooms();
    for (int seed = 0; seed < 20; seed++) {
      MosaicWalk walk = new MosaicWalk(data, rooms, seed);
      walk.walk(200, 1, 10);
      rooms = walk.best().orElseThrow();
      assertEquals(List.of(), problem.breaches(rooms.placement().result()));
    }
  }

  /**
   * A square of side 1 amid four rooms of 2 by 1, whose shapes allow no slicing that is as good.
   */
  @Test
  void aMosaicReachesAPinwheel() {
    Size arm = new Size.Department(2, 2, 0, 0);
    List<Size> sizes = List.of(new Size.Department(1, 1, 0, 0), arm, arm, arm, arm);
    HallData data = Halls.data(Halls.of(Hall.builder(3, 3), sizes, (a, b) -> a == 0 ? 1 : 0));
    SlicingWalk tree = new SlicingWalk(data, 1, 1);
    tree.shuffle();
    assertTrue(tree.mend(10_000));
    MosaicWalk walk = new MosaicWalk(data, tree.rooms(), 1);
    walk.walk(20_000, 1, 3);
    Placement best = walk.best().orElseThrow().placement();
    assertEquals(4 * 1.5, best.cost(), 1e-6);
    assertEquals(1.5, best.x[0], 1e-6);
    assertEquals(1.5, best.y[0], 1e-6);
  }
}
