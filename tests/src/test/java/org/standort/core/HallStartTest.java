package org.standort.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.standort.core.SmallHalls.machines;
import static org.standort.core.SmallHalls.problem;
import static org.standort.core.SmallHalls.today;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.InputException;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;
import org.standort.model.Solution;

/** Where a search starts if today's layout will not do. */
class HallStartTest {
  private static Solution start(Hall.Builder hall) {
    Problem problem = problem(hall).build();
    Solution start = Plugins.SOLVER.check(problem, Plugins.steps("craft", 1));
    new HallReference(problem).assertFeasible(start.blocks());
    return start;
  }

  private static void department(Hall.Builder hall, String name, Rectangle... parts) {
    Footprint place = new Footprint(List.of(parts));
    hall.size(name, new Size.Department(Math.rint(place.block().area()))).current(name, place);
  }

  @Test
  void oneOfTwoThatOverlapStepsAside() {
    Solution start = start(today(4, 5.5, 12, 20));
    assertEquals(1, start.problem().moves(start.layout()));
    assertEquals(2, start.blocks().get(1).x() - start.blocks().get(0).x());
    assertEquals(
        "the current layout is not feasible: Saw and Press overlap by 0.5",
        start.warnings().get(0));
    assertTrue(start.warnings().get(1).matches(".* which breaks a rule; .* moves (Saw|Press)"));
  }

  @Test
  void equalBlocksMayStandOnEachOtherToday() {
    for (Hall.Builder hall :
        List.of(today(4, 4, 4), today(4, 4, 4).fix("Lathe", SmallHalls.at(4)))) {
      Solution start = start(hall);
      assertEquals(2, start.problem().moves(start.layout()));
      assertEquals(3, start.currentBreaches().size());
    }
  }

  @Test
  void interlockingShapesOnAFullFloorBecomeRectanglesAndTheOthersStay() {
    Hall.Builder hall = Hall.builder(5, 2);
    department(hall, "Saw", new Rectangle(0, 0, 1, 2), new Rectangle(1, 0, 1, 1));
    department(hall, "Press", new Rectangle(2, 0, 1, 2), new Rectangle(1, 1, 1, 1));
    department(hall, "Lathe", new Rectangle(3, 0, 2, 1));
    department(hall, "Mill", new Rectangle(3, 1, 2, 1));
    Solution start = start(hall);
    assertEquals(List.of(0.0, 1.5, 3.0, 3.0), start.blocks().stream().map(Rectangle::x).toList());
    assertEquals(
        List.of(
            "the search cannot start from today's layout, which has no rectangle for Saw, Press; it starts from the nearest valid one that was found, which moves Saw, Press"),
        start.warnings());
  }

  @Test
  void aBlockNearlyOnAnothersPlaceIsNamedByItsOwnCorner() {
    Problem drawn = problem(today(4, 10)).build().draw(List.of(SmallHalls.row(10.002, 4)));
    assertEquals(
        List.of("2 x 2 at (4, 0)", "2 x 2 at (10, 0)", "2 x 2 at (10.002, 0)"),
        drawn.locations().asList());
  }

  @Test
  void blocksThatTheToleranceWouldSwallowAreRefused() {
    assertEquals(
        "Saw measures 2 by 2, which is too small to be placed in a hall of 60000 by 40000; check that both are in the same unit",
        assertThrows(InputException.class, () -> problem(machines(2, 60_000, 40_000)))
            .getMessage());
    start(machines(2, 200, 100).size("Saw", new Size.Machine(10, 0.1, true, 0)));
  }
}
