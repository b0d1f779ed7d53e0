package org.standort.format.result;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.standort.format.common.GivenLayout;
import org.standort.format.proposal.BusinessCase;
import org.standort.format.proposal.Listing;
import org.standort.format.proposal.Listings;
import org.standort.format.result.MoveOrder.Action;
import org.standort.format.result.MoveOrder.Step;
import org.standort.model.Costs;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;
import org.standort.model.Solution;

class HallMeaningTest {
  private static final Rectangle SQUARE = new Rectangle(0, 0, 2, 2);

  private static Problem problem(Hall.Builder hall) {
    List<String> names = List.copyOf(hall.build().sizes().keySet());
    return Problem.builder(names, hall.build())
        .flows(Matrix.of(names.size(), names.size(), (a, b) -> 1))
        .build();
  }

  private static Hall.Builder pair(double clearance) {
    return Hall.builder(10, 10)
        .size("A", new Size.Machine(2, 2, true, clearance))
        .size("B", new Size.Department(6));
  }

  private static List<Double> contacts(Hall.Builder hall, double x, double y) {
    GivenLayout given = GivenLayout.of(problem(hall), List.of(SQUARE, new Rectangle(x, y, 2, 3)));
    return Contact.all(given.problem(), given.layout()).stream().map(Contact::length).toList();
  }

  @Test
  void twoTouchAlongASideWithinTheirClearanceButNotAtACorner() {
    assertEquals(List.of(1.5), contacts(pair(0), 2, 0.5));
    assertEquals(List.of(1.0), contacts(pair(0), 1, 2.000001));
    assertEquals(List.of(), contacts(pair(0), 2, 2));
    assertEquals(List.of(), contacts(pair(0), 2.01, 0));
    assertEquals(List.of(2.0), contacts(pair(1), 3, 0));
    assertEquals(List.of(), contacts(pair(1), 3, 2.5));
    assertEquals(List.of(), contacts(pair(1), 3.01, 0));
  }

  @Test
  void onAGridAGapThatNoStepCanCloseDoesNotCount() {
    assertEquals(List.of(2.0), contacts(pair(0).snap(0.5), 2.4, 0));
    assertEquals(List.of(), contacts(pair(0).snap(0.5), 2.5, 0));
  }

  @Test
  void obstaclesCountOnceAndOnlyWithinTheWalls() {
    Hall.Builder hall =
        pair(1)
            .obstacle("", new Rectangle(8, 8, 5, 5))
            .obstacle("", new Rectangle(-1, 4, 20, 1))
            .obstacle("", new Rectangle(4, 3, 2, 3))
            .obstacle("", new Rectangle(12, 0, 2, 3));
    FloorUse use = FloorUse.of(problem(hall)).orElseThrow();
    assertEquals(new FloorUse(100, 4 + 10 + 4, 10, 72), use);
    assertEquals(
        "The facilities take 10 of 82 m² of open floor (12%); 72 m² are spare.",
        use.describe("m²"));
  }

  @Test
  void aMoveSaysWhetherItTurnsOrReshapes() {
    Problem problem = problem(pair(0).current("B", new Footprint(new Rectangle(4, 0, 2, 3))));
    List<String> remarks = new ArrayList<>();
    for (Rectangle block :
        List.of(
            new Rectangle(4, 0, 2, 3),
            new Rectangle(5, 0, 2, 3),
            new Rectangle(4, 0, 3, 2),
            new Rectangle(4, 0, 4, 1.5))) {
      GivenLayout given = GivenLayout.of(problem, List.of(SQUARE, block));
      Placements placements = new Placements(given.problem(), given.layout());
      remarks.add(placements.remark(1));
      assertEquals(List.of(), placements.empty());
    }
    String moves = "moves from 2 x 3 at (4, 0)";
    assertEquals(List.of("stays", moves, moves + ", turned", moves + ", reshaped"), remarks);
  }

  @Test
  void theListOfBlocksHidesRoundingInAnAreaButNoFault() {
    List<Rectangle> blocks =
        List.of(new Rectangle(0, 0, 2, 2.1), new Rectangle(4, 0, 2, 2.9999999));
    GivenLayout given = GivenLayout.of(problem(pair(0)), blocks);
    Solution solution =
        Solution.builder(given.problem(), given.layout(), Costs.of(Map.of("transport", 1.0)))
            .build();
    Listing.Column areas = new Listings(BusinessCase.of(solution)).blocks().columns().get(5);
    assertEquals(new Listing.Column("Area", "", List.of(4.2, 6.0)), areas);
  }

  private static List<Rectangle> scattered(int count, Random random) {
    List<Rectangle> blocks = new ArrayList<>();
    while (blocks.size() < count) {
      Rectangle block =
          new Rectangle(
              random.nextInt(8), random.nextInt(8), 1 + random.nextInt(4), 1 + random.nextInt(4));
      if (blocks.stream().allMatch(other -> other.gap(block) >= 0)) {
        blocks.add(block);
      }
    }
    return blocks;
  }

  @Test
  void noStepPutsABlockWhereAnotherStillStands() {
    Random random = new Random(1);
    int parks = 0;
    for (int round = 0; round < 300; round++) {
      int count = 1 + random.nextInt(7);
      Hall.Builder hall = Hall.builder(12, 12);
      List<Rectangle> today = scattered(count, random);
      for (int facility = 0; facility < count; facility++) {
        hall.size("F" + facility, new Size.Department(1));
        if (random.nextInt(8) > 0) {
          hall.current("F" + facility, new Footprint(today.get(facility)));
        }
      }
      GivenLayout target = GivenLayout.of(problem(hall), scattered(count, random));
      Problem drawn = target.problem();
      int[] at = IntStream.range(0, count).map(drawn::currentLocation).toArray();
      for (Step step : MoveOrder.of(drawn, drawn::currentLocation, target.layout())) {
        assertEquals(at[step.facility()], step.from());
        at[step.facility()] = Layout.NONE;
        for (int other : at) {
          assertTrue(
              other == Layout.NONE
                  || step.to() == Layout.NONE
                  || drawn.footprint(other).gap(drawn.footprint(step.to())) >= 0);
        }
        at[step.facility()] = step.to();
        parks += step.action() == Action.PARK ? 1 : 0;
      }
      assertArrayEquals(target.layout().toArray(), at);
    }
    assertTrue(parks > 0, "the sweep met no ring");
  }
}
