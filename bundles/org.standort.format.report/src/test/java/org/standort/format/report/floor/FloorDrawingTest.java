package org.standort.format.report.floor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.standort.format.report.draw.Area;
import org.standort.format.report.draw.Shape;
import org.standort.format.report.draw.Xy;
import org.standort.format.report.site.SitePlan;
import org.standort.model.DistanceRule;
import org.standort.model.FloorPlan;
import org.standort.model.FloorPlan.Point;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Space;

class FloorDrawingTest {
  private static Problem.Builder plant(int size, boolean geographic, IntFunction<Point> position) {
    List<String> locations = IntStream.range(0, size).mapToObj(at -> "L" + at).toList();
    Map<String, Point> points = new HashMap<>();
    IntStream.range(0, size).forEach(at -> points.put(locations.get(at), position.apply(at)));
    return Problem.builder(
            IntStream.range(0, size).mapToObj(at -> "Machine " + at).toList(), locations)
        .flows(Matrix.of(size, size, (a, b) -> b == a + 1 ? 6 : 0))
        .distances(Matrix.of(size, size, (a, b) -> Math.abs(a - b)))
        .floorPlan(FloorPlan.of(points, geographic, List.of()));
  }

  private static FloorDrawing drawing(Problem problem, double zoom) {
    int size = problem.facilities().size();
    return new FloorDrawing(
        problem,
        new SitePlan(problem),
        FloorDrawing.today(problem),
        Layout.of(size, IntStream.range(0, size).toArray()),
        Viewport.screen(1000, 600, zoom),
        FloorDrawing.ARROWS);
  }

  private static List<Shape> shapes(FloorDrawing.Side side, int focus) {
    return Shape.of(svg -> side.draw(svg, focus)).stream()
        .flatMap(FloorDrawingTest::withChildren)
        .toList();
  }

  private static Stream<Shape> withChildren(Shape shape) {
    return Stream.concat(
        Stream.of(shape), shape.children().stream().flatMap(FloorDrawingTest::withChildren));
  }

  private static List<String> texts(FloorDrawing.Side side, int focus, String tag) {
    return shapes(side, focus).stream()
        .filter(shape -> shape.tag().equals(tag))
        .map(Shape::text)
        .toList();
  }

  /** The rectangle less the tenth of a pixel that rounding may add to it. */
  private static Area areaOf(Shape rect) {
    double[] box =
        Stream.of("x", "y", "width", "height")
            .mapToDouble(name -> Double.parseDouble(rect.attributes().get(name)))
            .toArray();
    Xy size = new Xy(box[2], box[3]);
    return new Area(new Xy(box[0], box[1]).plus(size, 0.5), size.plus(-0.2, -0.2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"grid", "cloud", "heaps", "floors"})
  void amongFiveHundredNoMarkOrLabelCoversAnother(String kind) {
    Random random = new Random(1);
    IntFunction<Point> position =
        at ->
            switch (kind) {
              case "grid" -> new Point(at % 25, Math.floorDiv(at, 25), 0);
              case "cloud" -> new Point(random.nextGaussian(), random.nextGaussian(), 0);
              case "heaps" -> new Point(at % 3, at % 2, 0);
              default -> new Point(at % 25, Math.floorDiv(at, 25) % 5, Math.floorDiv(at, 125));
            };
    Problem problem = plant(500, false, position).build();
    for (double zoom : new double[] {1, 4}) {
      FloorDrawing floor = drawing(problem, zoom);
      List<Area> areas = new ArrayList<>(floor.marks());
      shapes(floor.after(), 7).stream()
          .filter(shape -> "0.85".equals(shape.attributes().get("fill-opacity")))
          .forEach(label -> areas.add(areaOf(label)));
      for (int at = 0; at < areas.size(); at++) {
        assertTrue(areas.subList(0, at).stream().noneMatch(areas.get(at)::meets), "area " + at);
      }
    }
  }

  @Test
  void aNameThatIsALittleTooWideIsSetSmallerRatherThanCut() {
    Problem grid = plant(40, false, at -> new Point(at % 20, Math.floorDiv(at, 20), 0)).build();
    List<String> names =
        IntStream.range(0, 40).mapToObj(at -> at == 0 ? "Assembly" : "Saw " + at).toList();
    Problem problem =
        Problem.builder(names, grid.locations().asList())
            .flows(grid.flows())
            .distances(grid.distances())
            .floorPlan(grid.floorPlan())
            .build();
    Shape label =
        shapes(drawing(problem, 1.65).after(), Layout.NONE).stream()
            .filter(shape -> shape.tag().equals("text") && shape.text().startsWith("As"))
            .findFirst()
            .orElseThrow();
    assertEquals("Assembly", label.text());
    assertTrue(Double.parseDouble(label.attributes().get("font-size")) < 9, label.toString());
  }

  @Test
  void zoomingInBringsTheNames() {
    Problem problem = plant(500, false, at -> new Point(at % 25, Math.floorDiv(at, 25), 0)).build();
    assertTrue(drawing(problem, 1).omitsNames());
    FloorDrawing close = drawing(problem, 4);
    assertFalse(close.omitsNames());
    assertTrue(String.join(" ", texts(close.after(), Layout.NONE, "text")).contains("Machine 317"));
  }

  @Test
  void sitesOnAMapKeepTheirProportionsAndHaveAScale() {
    double[][] sites = {{10, 59}, {10, 61}, {14, 59}, {10.3, 59}};
    FloorDrawing map =
        drawing(plant(4, true, at -> new Point(sites[at][0], sites[at][1], 0)).build(), 1);
    List<Xy> dots = map.marks().stream().map(Area::centre).toList();
    // At 60° north, a degree to the east is half as long as one to the north.
    double north = dots.get(0).y() - dots.get(1).y();
    assertEquals(north, dots.get(2).x() - dots.get(0).x(), 0.01);
    assertEquals(north * 0.075, dots.get(3).x() - dots.get(0).x(), 0.01);
    assertTrue(
        texts(map.after(), Layout.NONE, "text").contains("50 km at mid-latitude; north is up"));
  }

  @Test
  void marksWhoBreaksARuleOnEachSide() {
    Problem.Builder plant = plant(4, false, at -> new Point(10 * at, 0, 0));
    IntStream.range(0, 4).forEach(at -> plant.current("Machine " + at, "L" + (3 - at)));
    plant
        .distanceRules(List.of(new DistanceRule("Machine 1", "Machine 2", 15, 99)))
        .pin("Machine 3", "L3")
        .needs("Machine 0", Space.UNSTATED.with("crane"))
        .offers("L0", Space.UNSTATED.with("crane"));
    FloorDrawing floor = drawing(plant.build(), 1);
    assertEquals(List.of("L1", "L2", "L3"), inBreach(floor.before()));
    assertEquals(List.of("L1", "L2"), inBreach(floor.after()));
  }

  private static List<String> inBreach(FloorDrawing.Side side) {
    return texts(side, Layout.NONE, "title").stream()
        .filter(title -> title.endsWith("breaks a rule"))
        .map(title -> title.substring(0, 2))
        .toList();
  }

  @Test
  void arrowsShowVolumesRatherThanTheirCosts() {
    Problem problem =
        plant(2, false, at -> new Point(at, 0, 0))
            .volumes(Matrix.of(2, 2, (a, b) -> b > a ? 300 : 0))
            .attribute("unit.flow", "pallets × 0.02")
            .build();
    assertTrue(
        texts(drawing(problem, 1).after(), Layout.NONE, "title")
            .contains("Machine 0 → Machine 1: 300 pallets"));
  }
}
