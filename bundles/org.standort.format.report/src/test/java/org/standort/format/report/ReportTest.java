package org.standort.format.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.standort.model.Costs;
import org.standort.model.FloorPlan;
import org.standort.model.FloorPlan.Aisle;
import org.standort.model.FloorPlan.Point;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.model.StopReason;

class ReportTest {
  /** Four bays in a row, 10 m apart. Saw sends 6 to Mill and 2 to Paint. */
  private final Problem.Builder row =
      Problem.builder(List.of("Saw", "Mill", "Paint"), List.of("A", "B", "C", "D"))
          .flows(Matrix.of(3, 3, (from, to) -> from > 0 ? 0 : to == 1 ? 6 : to))
          .distances(Matrix.of(4, 4, (a, b) -> 10 * Math.abs(a - b)));

  private static Costs transport(double cost) {
    return Costs.of(Map.of("transport", cost));
  }

  private Solution.Builder solved() {
    return Solution.builder(row.build(), Layout.of(4, new int[] {0, 1, 2}), transport(100))
        .strategy("tabu")
        .stopReason(StopReason.STALLED);
  }

  private Solution.Builder improved() {
    row.current("Saw", "A").current("Mill", "D").current("Paint", "B").pin("Saw", "A");
    return solved().currentCosts(transport(200));
  }

  private static List<String> names(String prefix, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(at -> prefix + at).toList();
  }

  private static Solution.Builder inOrder(Problem problem) {
    int[] locationOf = IntStream.range(0, problem.facilities().size()).toArray();
    return Solution.builder(
        problem, Layout.of(problem.locations().size(), locationOf), transport(1));
  }

  private static Problem.Builder grid(List<String> facilities, int columns) {
    int size = facilities.size();
    return Problem.builder(facilities, names("", size))
        .flows(Matrix.of(size, size, (a, b) -> (a * 31 + b * 17) % 23))
        .distances(
            Matrix.of(
                size,
                size,
                (a, b) ->
                    Math.abs(a / columns - b / columns) + Math.abs(a % columns - b % columns)));
  }

  @Test
  void statesTheSavingTheMovesAndTheCostliestFlows() throws Exception {
    Page page = Page.of("html", improved().lowerBound(90));
    assertEquals(List.of("100", "100", "2"), page.texts("//dd[@class='figure']"));
    assertTrue(page.source().contains("50.0% of today's 200"));
    // Paint must free B before Mill can take it.
    assertEquals("1|1|Paint|B|C|1|2|Mill|D|B", page.cells("The moves"));
    assertEquals(
        "Saw → Mill|6|30|10|180|60|Saw → Paint|2|10|20|20|40", page.cells("The costliest flows"));
    assertTrue(page.source().contains("mean distance is 12.5, against 25 today"));
    assertTrue(page.source().contains("less than 90, which leaves a gap of 10 (10.0%)"));
    assertTrue(page.source().contains("Positions are derived from the distances"));
  }

  @Test
  void marksPinnedMovedAndEmptyBeforeAndAfter() throws Exception {
    assertEquals(
        List.of(
            "A: Saw, pinned",
            "B: Paint, moves to C",
            "C: empty",
            "D: Mill, moves to B",
            "A: Saw, pinned",
            "B: Mill, moves from D",
            "C: Paint, moves from B",
            "D: empty"),
        Page.of("svg", improved()).texts("//g[rect]/title"));
  }

  @Test
  void anArrowsWidthFollowsItsVolume() throws Exception {
    Page page = Page.of("svg", solved());
    double large =
        Double.parseDouble(page.texts("//g[title='Saw → Mill: 6']//@stroke-width").get(0));
    double small =
        Double.parseDouble(page.texts("//g[title='Saw → Paint: 2']//@stroke-width").get(0));
    assertEquals(3, large / small, 0.1);
  }

  @Test
  void flowsAddUpAlongAislesAndAcrossFloors() throws Exception {
    Map<String, Point> points =
        Map.of(
            "A",
            new Point(0, 0, 0),
            "B",
            new Point(10, 0, 0),
            "C",
            new Point(10, 0, 1),
            "D",
            new Point(20, 0, 1));
    List<Aisle> aisles =
        List.of(
            new Aisle("A", "J", 8, true),
            new Aisle("J", "B", 2, false),
            new Aisle("B", "C", 10, false));
    row.floorPlan(FloorPlan.of(points, false, aisles));
    Page page = Page.of("svg", solved());
    List<String> loads = page.texts("//g[@opacity]/title");
    assertEquals("8", loads.get(0));
    assertEquals("2 between floors", loads.get(loads.size() - 1));
    assertTrue(page.texts("//text").containsAll(List.of("Floor 0", "Floor 1")));
    assertTrue(page.source().contains("1 junction has no coordinates"));
  }

  @Test
  void withoutACurrentLayoutThereIsOnePlanAndNoSaving() throws Exception {
    Page page = Page.of("html", solved().lowerBound(100));
    assertEquals(List.of("New layout, cost 100"), page.texts("//figcaption"));
    assertEquals(List.of("100"), page.texts("//dd[@class='figure']"));
    assertFalse(page.texts("//h2").contains("The moves"));
  }

  @Test
  void aPricedLayoutClaimsNoSearchAndMayCostMore() throws Exception {
    Page page = Page.of("html", improved().strategy("").currentCosts(transport(80)));
    assertEquals("Extra cost", page.texts("//dt").get(0));
    assertEquals(List.of("20", "100", "2"), page.texts("//dd[@class='figure']"));
    assertFalse(page.texts("//h2").contains("The search's progress"));
  }

  @Test
  void chartsTheProgressBetweenTheCurrentCostAndTheBound() throws Exception {
    List<Solution.Improvement> history =
        List.of(new Solution.Improvement(0, 200), new Solution.Improvement(0.125, 100));
    Page page = Page.of("html", improved().history(history).seconds(2).lowerBound(90));
    assertTrue(
        page.texts("//svg[@aria-label='The best cost over time']/text")
            .containsAll(List.of("current layout", "lower bound")));
    assertTrue(page.source().contains("turned up after 0.125 s of 2 s"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"html", "svg"})
  void showsWarnings(String format) throws Exception {
    assertTrue(
        Page.of(format, solved().warnings(List.of("a table is unused")))
            .source()
            .contains("table is unused"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"html", "svg"})
  void namesStayText(String format) throws Exception {
    String name = "</title><script>\"'&amp;]]>";
    Problem problem =
        Problem.builder(List.of(name, "\0" + (char) 0xFFFF), List.of(name, "B"))
            .flows(Matrix.of(2, 2, (a, b) -> 1))
            .distances(Matrix.of(2, 2, (a, b) -> 1))
            .current(name, "B")
            .attribute("title", name)
            .attribute("unit.cost", name)
            .attribute("unit.flow", name)
            .attribute("unit.distance", name)
            .build();
    Page page = Page.of(format, inOrder(problem).strategy(name).warnings(List.of(name)));
    assertEquals(name, page.texts("//title").get(0));
    assertEquals(List.of(), page.texts("//script | //@href | //@src | //@style"));
    assertFalse(page.source().contains("<script"));
  }

  @Test
  void thePolicyAllowsTheStyleSheetAndNothingElse() throws Exception {
    Page page = Page.of("html", solved());
    byte[] hash =
        MessageDigest.getInstance("SHA-256").digest(page.texts("//style").get(0).getBytes(UTF_8));
    assertEquals(
        List.of(
            "default-src 'none'; style-src 'sha256-%s'; base-uri 'none'; form-action 'none'"
                .formatted(Base64.getEncoder().encodeToString(hash))),
        page.texts("//meta[@http-equiv='Content-Security-Policy']/@content"));
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 30, 150})
  void everyShortNameIsOnThePlan(int size) throws Exception {
    List<String> names = names("M", size);
    Page page = Page.of("svg", inOrder(grid(names, size == 150 ? 15 : 3).build()));
    assertTrue(page.texts("//g[title]/text[@font-size >= 9]").containsAll(names));
  }

  @Test
  void longNamesOnACrowdedPlanBecomeNumbersWithAKey() throws Exception {
    Solution.Builder solution = inOrder(grid(names("Cylindrical grinder ", 150), 15).build());
    assertTrue(Page.of("svg", solution).texts("//text").contains("Cylindrical grinder 150"));
    assertTrue(
        Page.of("html", solution)
            .cells("Who stands where")
            .endsWith("150|Cylindrical grinder 150|150"));
  }

  @Test
  void aGridInTheFlowsIsDrawnWithTheRolesExchanged() throws Exception {
    Problem problem = grid(names("", 6), 3).build();
    Problem exchanged =
        problem.toBuilder().flows(problem.distances()).distances(problem.flows()).build();
    Page page =
        Page.of(
            "svg",
            Solution.builder(exchanged, Layout.of(6, new int[] {1, 2, 0, 3, 4, 5}), transport(1)));
    assertEquals("1: 2", page.texts("//g[rect]/title").get(0));
    assertTrue(page.source().contains("the distances of a grid"));
    assertFalse(Page.of("svg", inOrder(problem)).source().contains("the distances of a grid"));
  }

  @Test
  void thousandsOfFacilitiesMakeASmallFileThatSaysWhatItLeavesOut() throws Exception {
    Page page = Page.of("html", inOrder(grid(names("Machine ", 2000), 50).build()));
    assertTrue(page.source().length() < 1_500_000, "length " + page.source().length());
    assertTrue(page.source().contains("The arrows show the 40 largest of 3,"));
  }

  @Test
  void oddProblemsDrawWithFiniteCoordinates() throws Exception {
    Random random = new Random(1);
    for (int round = 0; round < 84; round++) {
      int size = 1 + random.nextInt(5);
      List<String> locations = names("L", size + random.nextInt(3));
      double scale = new double[] {0, 1e-30, 1, -1, 1e90}[random.nextInt(5)];
      Map<String, Point> points = new HashMap<>();
      List<Aisle> aisles = new ArrayList<>();
      for (String location : locations) {
        if (random.nextInt(4) > round % 4) {
          points.put(
              location,
              new Point(
                  scale * random.nextInt(3), random.nextInt(2), random.nextInt(1 + round % 3)));
        }
        if (random.nextBoolean()) {
          aisles.add(
              new Aisle(location, "J" + random.nextInt(2), random.nextInt(3), round % 5 == 0));
        }
      }
      Problem problem =
          Problem.builder(names("F", size), locations)
              .flows(Matrix.of(size, size, (a, b) -> scale * random.nextInt(3)))
              .distances(Matrix.of(locations.size(), locations.size(), (a, b) -> random.nextInt(3)))
              .current("F1", locations.get(locations.size() - 1))
              .floorPlan(FloorPlan.of(points, round % 7 == 0, aisles))
              .build();
      Solution.Builder solution =
          inOrder(problem).strategy("tabu").history(List.of(new Solution.Improvement(0, scale)));
      String source = Page.of("html", solution).source();
      assertFalse(source.contains("NaN") || source.contains("\"922337203"), "round " + round);
    }
  }
}
