package org.standort.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.standort.model.FloorPlan.Aisle;

class FloorPlanTest {
  private final Aisle direct = new Aisle("A", "B", 3, true);
  private final Aisle lift = new Aisle("A", "J", 0, false);
  private final Aisle longWay = new Aisle("J", "B", 9, false);
  private final Aisle shortWay = new Aisle("J", "B", 5, false);
  private final Aisle chute = new Aisle("B", "C", 1, true);
  private final FloorPlan plan =
      FloorPlan.of(Map.of(), false, List.of(longWay, lift, shortWay, direct, chute));

  @Test
  void aRouteIsTheShortestThatHeedsOneWayAisles() {
    assertEquals(Optional.of(List.of(direct, chute)), plan.route("A", "C"));
    assertEquals(Optional.of(List.of(shortWay, lift)), plan.route("B", "A"));
    assertEquals(Optional.of(List.of(lift, direct)), plan.route("J", "B"));
  }

  @Test
  void noWayIsNotTheSameAsNoAisles() {
    assertEquals(Optional.of(List.of()), plan.route("A", "A"));
    assertEquals(Optional.empty(), plan.route("C", "A"));
    assertEquals(Optional.empty(), plan.route("A", "Z"));
  }
}
