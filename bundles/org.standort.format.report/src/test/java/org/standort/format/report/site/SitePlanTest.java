package org.standort.format.report.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.standort.model.FloorPlan;
import org.standort.model.FloorPlan.Aisle;
import org.standort.model.FloorPlan.Point;
import org.standort.model.Matrix;
import org.standort.model.Problem;

class SitePlanTest {
  private static SitePlan plan(int size, Matrix.Cells distance, FloorPlan plan) {
    List<String> names = IntStream.range(0, size).mapToObj(at -> "L" + at).toList();
    return new SitePlan(
        Problem.builder(List.of("Saw"), names)
            .flows(Matrix.of(new double[] {0}))
            .distances(Matrix.of(size, size, distance))
            .floorPlan(plan)
            .build());
  }

  private static Point at(double x, double y) {
    return new Point(x, y, 0);
  }

  private static double apart(Point a, Point b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y());
  }

  @Test
  void recoversAShuffledGridExactly() {
    List<Integer> cells = new ArrayList<>(IntStream.range(0, 30).boxed().toList());
    Collections.shuffle(cells, new Random(1));
    Matrix.Cells distance =
        (a, b) ->
            3 * Math.abs(cells.get(a) / 5 - cells.get(b) / 5)
                + 2 * Math.abs(cells.get(a) % 5 - cells.get(b) % 5);
    SitePlan plan = plan(30, distance, FloorPlan.NONE);
    assertEquals(SitePlan.Basis.DERIVED, plan.basis());
    assertTrue(plan.caveat().contains("derived from the distances"));
    for (int a = 0; a < 30; a++) {
      for (int b = 0; b < 30; b++) {
        Point p = plan.positions().get(a);
        Point q = plan.positions().get(b);
        assertEquals(distance.at(a, b), Math.abs(p.x() - q.x()) + Math.abs(p.y() - q.y()));
      }
    }
  }

  @Test
  void aSketchOfARingKeepsNeighboursNearerThanOpposites() {
    SitePlan plan = plan(12, (a, b) -> Math.abs(Math.sin((a - b) * Math.PI / 12)), FloorPlan.NONE);
    assertTrue(plan.caveat().contains("sketch"), plan.caveat());
    List<Point> ring = plan.positions();
    for (int at = 0; at < 12; at++) {
      assertTrue(
          1.5 * apart(ring.get(at), ring.get((at + 1) % 12))
              < apart(ring.get(at), ring.get((at + 6) % 12)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 7, 200})
  void derivedPositionsAreFiniteAndApartWhateverTheDistances(int size) {
    Random random = new Random(size);
    for (Matrix.Cells distance :
        List.<Matrix.Cells>of(
            (a, b) -> 0, (a, b) -> 1e100, (a, b) -> random.nextInt(9) - 3, (a, b) -> a % 2)) {
      List<Point> positions = plan(size, distance, FloorPlan.NONE).positions();
      assertEquals(size, Set.copyOf(positions).size());
      assertTrue(positions.stream().allMatch(point -> Double.isFinite(point.x() + point.y())));
    }
  }

  @Test
  void admitsThatDistancesFitNoFloor() {
    assertTrue(plan(40, (a, b) -> 1, FloorPlan.NONE).caveat().contains("fit no flat floor"));
  }

  @Test
  void routesHeedOneWayAisles() {
    Map<String, Point> points =
        Map.of("L0", at(0, 0), "L1", at(4, 0), "L2", at(9, 9), "J", new Point(2, 3, 1));
    List<Aisle> aisles =
        List.of(
            new Aisle("L0", "L1", 4, true),
            new Aisle("L0", "J", 5, false),
            new Aisle("J", "L1", 5, false));
    SitePlan plan = plan(3, (a, b) -> 1, FloorPlan.of(points, false, aisles));
    assertEquals("", plan.caveat());
    assertEquals(List.of(at(0, 0), at(4, 0)), plan.route(0, 1));
    assertEquals(List.of(at(4, 0), new Point(2, 3, 1), at(0, 0)), plan.route(1, 0));
    assertEquals(List.of(), plan.route(1, 2));
  }

  @Test
  void aJunctionWithoutCoordinatesDividesItsAisleByLength() {
    List<Aisle> aisles =
        List.of(
            new Aisle("L0", "J", 2, false),
            new Aisle("J", "L1", 8, false),
            new Aisle("Far", "Away", 1, false));
    SitePlan plan =
        plan(2, (a, b) -> 10, FloorPlan.of(Map.of("L0", at(0, 0), "L1", at(10, 0)), false, aisles));
    assertEquals(0, apart(at(2, 0), plan.route(0, 1).get(1)), 1e-9);
    assertEquals(2, plan.aisles().size());
    assertTrue(plan.caveat().contains("junctions have no coordinates"));
  }

  @Test
  void aLocationWithoutCoordinatesIsPlacedByItsDistances() {
    List<Point> truth = List.of(at(0, 0), at(10, 0), at(0, 10), at(4, 3));
    Map<String, Point> given = Map.of("L0", truth.get(0), "L1", truth.get(1), "L2", truth.get(2));
    SitePlan plan =
        plan(
            4,
            (a, b) -> 100 * apart(truth.get(a), truth.get(b)),
            FloorPlan.of(given, false, List.of()));
    assertEquals(0, apart(truth.get(3), plan.positions().get(3)), 0.01);
    assertTrue(plan.caveat().startsWith("1 location has no coordinates"));
  }

  @Test
  void sitesAcrossTheDateLineStayNeighbours() {
    Map<String, Point> sites = Map.of("L0", at(179, 60), "L1", at(-179, 60));
    SitePlan plan = plan(2, (a, b) -> 1, FloorPlan.of(sites, true, List.of()));
    assertEquals(SitePlan.Basis.GEOGRAPHIC, plan.basis());
    assertEquals(111.2, plan.positions().get(1).x() - plan.positions().get(0).x(), 0.1);
  }
}
