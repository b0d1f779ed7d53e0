package org.standort.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class HallProblemTest {
  private static final Rectangle PRESS = new Rectangle(0, 0, 6, 2);
  private static final Rectangle STORE = new Rectangle(10, 0, 5, 4);

  private static Hall.Builder hall() {
    return Hall.builder(100, 20)
        .size("Press", new Size.Machine(6, 2, false, 1))
        .size("Store", new Size.Department(20, 4, 2.5, 0))
        .obstacle("Column", new Rectangle(50, 10, 1, 1));
  }

  private static Hall.Builder today() {
    return hall().current("Press", new Footprint(PRESS)).current("Store", new Footprint(STORE));
  }

  private static Problem.Builder problem(Hall.Builder hall) {
    return Problem.builder(List.of("Press", "Store"), hall.build())
        .flows(Matrix.of(2, 2, (a, b) -> 1));
  }

  /** The breaches, which must be the same whether or not the blocks are drawn. */
  private static List<String> breaches(Problem.Builder builder, Rectangle... layout) {
    List<Rectangle> blocks = List.of(layout);
    Problem drawn = builder.build().draw(List.of(blocks));
    assertEquals(drawn.breaches(drawn.layoutOf(blocks)), builder.build().breaches(blocks));
    return drawn.breaches(blocks);
  }

  private static List<String> withStore(double x, double y, double width, double depth) {
    return breaches(problem(hall()), PRESS, new Rectangle(x, y, width, depth));
  }

  @Test
  void shapesAreExactToAMillionth() {
    assertEquals(List.of(), withStore(10, 0, 5.000004, 4));
    assertEquals(
        List.of("Store covers 20.00004, but its area is 20"), withStore(10, 0, 5.00001, 4));
    assertEquals(
        List.of("Store is 5 times as long as wide, but may be at most 4"), withStore(10, 0, 10, 2));
    assertEquals(
        List.of("Store has a side of 2.4, but needs at least 2.5"),
        withStore(10, 0, 2.4, 20 / 2.4));
    assertEquals(
        List.of("Press is turned, but may not be"),
        breaches(problem(hall()), new Rectangle(0, 0, 2, 6), STORE));
  }

  @Test
  void onlyOtherFacilitiesNeedAClearance() {
    assertEquals(List.of(), breaches(problem(hall()), new Rectangle(44, 10, 6, 2), STORE));
    assertEquals(List.of(), withStore(6.99995, 0, 5, 4));
    assertEquals(
        List.of("Press and Store are 0.8 apart, but need a clearance of 1"),
        withStore(6.8, 2.8, 5, 4));
    assertEquals(List.of("Press and Store overlap by 1"), withStore(5, 1, 5, 4));
    assertEquals(
        List.of("Store stands on Column, 1 x 1 at (50, 10), by 2"), withStore(48, 8, 5, 4));
    assertEquals(
        List.of("Store reaches beyond the hall's walls by 0.001"), withStore(95.001, 0, 5, 4));
  }

  @Test
  void rulesMeasureTheGap() {
    Problem.Builder ruled =
        problem(hall()).distanceRules(List.of(new DistanceRule("Press", "Store", 3, 4)));
    assertEquals(List.of(), breaches(ruled, PRESS, new Rectangle(10.00005, 6, 5, 4)));
    assertEquals(
        List.of("Press and Store are 5 apart, but may be at most 4"),
        breaches(ruled, PRESS, new Rectangle(7, 7, 5, 4)));
    assertEquals(
        List.of("Press and Store are 2 apart, but must be at least 3"),
        breaches(ruled, PRESS, new Rectangle(8, 0, 5, 4)));
  }

  @Test
  void fixedBlocksTheCapAndTheBudgetCount() {
    assertEquals(
        List.of(
            "Store stands on 5 x 4 at (20, 0), but is fixed to 5 x 4 at (10, 0)",
            "the cap on moves is 0, but the layout has 1",
            "the budget is 2, but the moves cost 3"),
        breaches(
            problem(today().fix("Store", STORE)).maxMoves(0).moveCost("Store", 3).budget(2),
            PRESS,
            new Rectangle(20, 0, 5, 4)));
  }

  @Test
  void roundingIsNoMove() {
    List<Rectangle> blocks = List.of(new Rectangle(0.00005, 0, 6, 2), STORE);
    Problem drawn = problem(today()).build().draw(List.of(blocks));
    assertEquals(drawn.current().orElseThrow(), drawn.layoutOf(blocks));
    assertFalse(drawn.isMove(0, blocks.get(0)));
    assertTrue(drawn.isMove(0, new Rectangle(0.001, 0, 6, 2)));
  }

  @Test
  void aBlockThatCorrectsTodaysRoundedSideKeepsItsArea() {
    Hall.Builder hall = hall().current("Store", new Footprint(new Rectangle(10, 0, 6.6666, 3)));
    assertEquals(List.of(), breaches(problem(hall), PRESS, new Rectangle(10, 0, 20 / 3.0, 3)));
  }

  @Test
  void aBlockOnTopOfAnotherDoesNotMoveIt() {
    Problem drawn = problem(today()).build().draw(List.of(List.of(STORE, STORE)));
    assertEquals(1, drawn.moves(drawn.layoutOf(List.of(STORE, STORE))));
  }

  @Test
  void distancesRunBetweenCentresOfGravity() {
    Footprint el = new Footprint(List.of(new Rectangle(10, 0, 4, 2), new Rectangle(10, 2, 2, 4)));
    assertEquals(
        8.5 + 1.5, problem(today().current("Store", el)).build().distances().get(0, 1), 1e-12);
    Hall.Builder straight = today().metric(Hall.Metric.EUCLIDEAN);
    assertEquals(Math.hypot(9.5, 1), problem(straight).build().distances().get(0, 1), 1e-12);
    assertEquals(1, el.gap(new Rectangle(13, 3, 5, 5)));
  }

  @Test
  void partsThatMakeARectangleBecomeOneAndMayNotOverlap() {
    Rectangle left = new Rectangle(0, 0, 0.1, 1);
    assertEquals(
        new Footprint(new Rectangle(0, 0, 0.3, 1)),
        new Footprint(List.of(left, new Rectangle(0.1, 0, 0.2, 1))));
    assertThrows(InputException.class, () -> new Footprint(List.of(left, PRESS)));
  }

  @Test
  void drawingAgainDropsTheEarlierBlocks() {
    Problem problem = problem(hall()).build();
    Problem drawn = problem.draw(List.of(List.of(PRESS, STORE)));
    assertEquals(List.of("6 x 2 at (0, 0)", "5 x 4 at (10, 0)"), drawn.locations().asList());
    assertEquals(problem, drawn.draw(List.of()));
    assertThrows(InputException.class, () -> problem.draw(List.of(List.of(PRESS))));
  }

  @Test
  void impossibleSizesAndUnknownNamesAreRefused() {
    assertThrows(InputException.class, () -> new Size.Department(8, 4, 3, 0));
    assertThrows(InputException.class, () -> new Size.Department(8, 0.5, 0, 0));
    assertThrows(InputException.class, () -> new Size.Machine(1, 0, true, 0));
    assertThrows(InputException.class, () -> new Rectangle(Double.NaN, 0, 1, 1));
    assertThrows(InputException.class, () -> problem(hall().fix("Stor", STORE)));
    assertThrows(InputException.class, () -> problem(Hall.builder(9, 9)));
    assertThrows(InputException.class, () -> problem(hall()).pin("Press", "A"));
  }
}
