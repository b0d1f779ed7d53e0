package org.standort.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.standort.core.SmallHalls.at;
import static org.standort.core.SmallHalls.machines;
import static org.standort.core.SmallHalls.problem;
import static org.standort.core.SmallHalls.today;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.standort.api.Options;
import org.standort.model.DistanceRule;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.InfeasibleException;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;

/** Each refusal of a hall, beside a hall that only just escapes it. */
class HallConflictsTest {
  private static final double ANY = Double.POSITIVE_INFINITY;

  private static String refusal(Problem.Builder problem) {
    return assertThrows(
            InfeasibleException.class,
            () -> Plugins.SOLVER.check(problem.build(), Options.defaults()))
        .getMessage();
  }

  private static void assertFeasible(Problem.Builder builder) {
    Problem problem = builder.build();
    new HallReference(problem)
        .assertFeasible(Plugins.SOLVER.check(problem, Options.defaults()).blocks());
  }

  private static Problem.Builder ruled(Hall.Builder hall, DistanceRule... rules) {
    return problem(hall).distanceRules(List.of(rules));
  }

  @Test
  void overlappingObstaclesTakeTheirFloorOnce() {
    Hall.Builder hall =
        machines(1, 8, 4)
            .obstacle("", new Rectangle(6, 0, 5, 3))
            .obstacle("", new Rectangle(6, 1, 2, 3));
    assertFeasible(problem(hall.size("Saw", new Size.Department(24))));
    assertEquals(
        "the facilities need an area of 28 m², but the hall of 8 by 4 has only 24 m² beside its obstacles; enlarge it, or take 4 m² off them",
        refusal(problem(hall.size("Press", new Size.Department(4))).attribute("unit.area", "m²")));
  }

  @Test
  void clearancesNeedRoomToo() {
    Hall.Builder hall = Hall.builder(5, 5);
    SmallHalls.NAMES.forEach(name -> hall.size(name, new Size.Machine(2, 2, true, 1)));
    assertFeasible(problem(hall));
    assertTrue(refusal(problem(hall.sides(5, 4.9))).contains("too little for their clearances"));
  }

  @Test
  void aFacilityMustFitBetweenTheWalls() {
    assertFeasible(problem(machines(1, 4, 7).size("Saw", new Size.Machine(6, 2, true, 0))));
    assertEquals(
        "Saw does not fit into the hall of 4 by 7: it measures 6 by 2 and may not be turned",
        refusal(problem(machines(1, 4, 7).size("Saw", new Size.Machine(6, 2, false, 0)))));
    assertFeasible(problem(machines(1, 30, 2).size("Saw", new Size.Department(16))));
    assertEquals(
        "Saw does not fit into the hall of 30 by 2: it needs an area of 25, and no side may be shorter than 2.5",
        refusal(problem(machines(1, 30, 2).size("Saw", new Size.Department(25)))));
  }

  @Test
  void aFacilityMustFitBetweenColumnsAndFixedBlocks() {
    Hall.Builder hall = machines(2, 9, 3).obstacle("Column", new Rectangle(4, 1, 1, 1));
    assertFeasible(problem(hall.size("Press", new Size.Machine(4, 3, true, 1))));
    assertTrue(
        refusal(problem(hall.size("Press", new Size.Machine(4.1, 2, true, 0))))
            .startsWith(
                "Press fits nowhere between the walls and the obstacles: it measures 4.1 by 2"));
    Hall.Builder docked = machines(2, 8, 2).fix("Saw", at(3));
    assertFeasible(problem(docked.size("Press", new Size.Machine(2, 2, true, 1))));
    assertTrue(
        refusal(problem(docked.size("Press", new Size.Machine(2, 2, true, 1.1))))
            .startsWith("Press fits nowhere between the walls and the fixed blocks (Saw)"));
  }

  @Test
  void fixedBlocksMustKeepTheRulesThemselves() {
    assertEquals(
        "the fixed blocks cannot stay as they are: Saw and Press overlap by 2; Lathe measures 3 by 2, but its sides are 2 by 2. Correct or free them",
        refusal(
            problem(
                machines(4, 30, 2)
                    .fix("Saw", at(0))
                    .fix("Press", at(0))
                    .fix("Lathe", new Rectangle(9, 0, 3, 2)))));
  }

  @Test
  void rulesMayContradictEachOtherAClearanceOrTheHall() {
    assertEquals(
        "Saw and Press must be at least 5 apart, but may be at most 3 apart; ease one of the two",
        refusal(
            ruled(
                machines(2, 30, 2),
                new DistanceRule("Saw", "Press", 5, ANY),
                new DistanceRule("Press", "Saw", 0, 3))));
    assertEquals(
        "Saw and Press need a clearance of 1, but may be at most 0 apart; ease one of the two",
        refusal(
            ruled(
                machines(2, 30, 2).size("Saw", new Size.Machine(2, 2, true, 1)),
                new DistanceRule("Saw", "Press", 0, 0))));
    assertFeasible(ruled(machines(2, 30, 2), new DistanceRule("Saw", "Press", 26, ANY)));
    assertEquals(
        "Saw and Press must be at least 27 apart, but the hall of 30 by 2 leaves at most 26 between them; ease that",
        refusal(ruled(machines(2, 30, 2), new DistanceRule("Saw", "Press", 27, ANY))));
  }

  @Test
  void aThirdFacilityBridgesOnlyItsOwnLength() {
    DistanceRule one = new DistanceRule("Saw", "Lathe", 0, 1);
    DistanceRule other = new DistanceRule("Lathe", "Press", 0, 1);
    assertFeasible(ruled(machines(3, 30, 2), one, other, new DistanceRule("Saw", "Press", 4, ANY)));
    assertTrue(
        refusal(ruled(machines(3, 30, 2), one, other, new DistanceRule("Saw", "Press", 4.1, ANY)))
            .contains("at most 1 and 1 from Lathe"));
  }

  @Test
  void theCapAndTheBudgetMustCoverWhatHasToMove() {
    Hall.Builder hall =
        today(0, 5, 10, 15)
            .current("Saw", new Footprint(List.of(at(0), new Rectangle(2, 0, 1, 1))))
            .current("Press", new Footprint(new Rectangle(5, 0, 1, 2)))
            .fix("Lathe", at(20));
    assertFeasible(problem(hall).maxMoves(3).moveCost("Saw", 7).moveCost("Mill", 1).budget(7));
    assertEquals(
        "the cap on moves is 2, but at least 3 must move: Saw is no rectangle today; Press measures 1 by 2, but its sides are 2 by 2; Lathe is fixed elsewhere. Raise the cap",
        refusal(problem(hall).maxMoves(2)));
    assertTrue(
        refusal(problem(hall).moveCost("Saw", 7).moveCost("Mill", 1).budget(6))
            .startsWith(
                "the budget is 6, but the moves that must be made cost at least 7: Saw is"));
    assertTrue(
        refusal(problem(today(0, 1)).maxMoves(0)).contains("Saw and Press cannot both stay"));
    assertFeasible(problem(today(0, 1)).maxMoves(1));
  }

  @Test
  void whatIsNotProvenIsSaidSo() {
    String refusal = refusal(problem(machines(2, 4.5, 2).snap(1.5)));
    assertTrue(refusal.startsWith("no layout was found, and it is not ruled out"), refusal);
    assertTrue(
        refusal.contains("fill 88.9% of the free floor") && refusal.contains("finer grid"),
        refusal);
  }
}
