package org.standort.format.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.standort.format.report.draw.Area;
import org.standort.format.report.draw.Notation;
import org.standort.format.report.draw.Palette;
import org.standort.format.report.floor.FloorDrawing;
import org.standort.format.report.floor.Viewport;
import org.standort.format.report.site.SitePlan;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Solution;

/** A hall in the scene, the report and the SVG file. */
class HallReportTest {
  private final Problem problem = Workshop.problem("Store");

  private FloorDrawing onScreen(List<Rectangle> blocks) {
    Problem drawn = problem.draw(List.of(blocks));
    return new FloorDrawing(
        drawn,
        new SitePlan(drawn),
        FloorDrawing.today(drawn),
        drawn.layoutOf(blocks),
        Viewport.screen(900, 700, 1),
        FloorDrawing.ARROWS);
  }

  private static List<Rectangle> withPress(Rectangle press) {
    return List.of(Workshop.BLOCKS.get(0), press, Workshop.BLOCKS.get(2));
  }

  @Test
  void blocksAreToScaleWithYUpwardsAndNoLayoutShiftsTheWalls() {
    FloorDrawing floor = onScreen(Workshop.BLOCKS);
    Area walls = floor.hall().orElseThrow();
    double scale = walls.size().x() / 30;
    assertEquals(20 * scale, walls.size().y(), 1e-9);
    Area press = floor.marks().get(problem.currentLocation(1));
    assertEquals(walls.topLeft().x() + 5 * scale, press.topLeft().x(), 1e-9);
    assertEquals(walls.bottomRight().y() - 2 * scale, press.topLeft().y(), 1e-9);
    assertEquals(6 * scale, press.size().x(), 1e-9);
    assertEquals(floor.hall(), onScreen(withPress(new Rectangle(1e9, -50, 6, 2))).hall());
  }

  @Test
  void theReportListsBlocksContactsAndRatingsAndSpeaksOfNoLocation() throws Exception {
    Page page = Page.of("html", Workshop.laidOut(problem, Workshop.BLOCKS));
    assertEquals(
        "Dock|0|0|4.0|4.0|16|fixed|Press|5|0|6.0|2.0|12||Store|0|4|9.6|12.5|120|moves, reshaped",
        page.cells("Who stands where"));
    assertEquals("Dock|Press, Store|Press|Dock|Store|Dock", page.cells("Who touches whom"));
    assertTrue(page.cells("Closeness ratings").contains("Dock and Store"));
    assertEquals(2, page.texts("//section[h2='The floor before and after']/figure").size());
    String words = page.texts("//body").get(0);
    assertTrue(words.contains("in a hall of 30 × 20 m"), words);
    assertFalse(words.toLowerCase(Locale.ROOT).contains("location"), words);
    assertTrue(
        page.texts("//header//*[@class='floor']//text")
            .containsAll(List.of("30 m", "20 m", "Aisle", "Store", "9.6 × 12.5")));
  }

  @Test
  void aBlockFarBeyondTheWallsDoesNotShrinkTheHallToNothing() throws Exception {
    Page page = Page.of("svg", Workshop.laidOut(problem, withPress(new Rectangle(1e9, 0, 6, 2))));
    assertTrue(page.source().contains("a scale of 1:250."));
  }

  @Test
  void todaysLIsOneOutline() throws Exception {
    Page page = Page.of("svg", Workshop.laidOut(problem, Workshop.BLOCKS));
    String outline = page.texts("//g[starts-with(title, 'Store: around')]/path[1]/@d").get(0);
    assertTrue(outline.matches("M[^ML]+(L[^ML]+){5}Z"), outline);
  }

  @ParameterizedTest
  @CsvSource({
    "5, 0, ''",
    "4.5, 0, Dock Press",
    "2, 8, Press Store",
    "9, 0, Press",
    "28, 18, Press"
  })
  void blocksInABreachAreMarked(double x, double y, String marked) throws Exception {
    Page page = Page.of("html", Workshop.laidOut(problem, withPress(new Rectangle(x, y, 6, 2))));
    List<String> names =
        page.texts("//header//title[contains(., 'breaks a rule')]").stream()
            .map(title -> title.substring(0, title.indexOf(':')))
            .sorted()
            .toList();
    assertEquals(marked, String.join(" ", names));
    assertEquals(
        names.size(),
        page.texts("//header//*[@class='floor']/circle[@fill='" + Palette.APART + "']").size());
  }

  @ParameterizedTest
  @CsvSource({
    "2, 3, 1, 2, false",
    "300, 20, 50, 3, true",
    "20, 300, 3, 50, true",
    "200, 120, 25, 20, true"
  })
  void everyNameCanBeReadOnSomePage(
      double width, double depth, int columns, int rows, boolean inParts) throws Exception {
    Page page = Page.of("html", Workshop.grid(width, depth, columns, rows));
    String details = "//section[h2='The floor in detail']";
    assertEquals(inParts, page.texts(details + "/figure").size() > 1);
    Set<String> labels =
        page.texts(details + "//g[@data-location][not(title)]").stream()
            .map(label -> label.replaceAll("\\s", ""))
            .collect(Collectors.toSet());
    String sides =
        Notation.sides(new Rectangle(0, 0, width / columns, depth / rows)).replace(" ", "");
    for (int station = 1; station <= columns * rows; station++) {
      String name = "Station" + station;
      assertTrue(labels.contains(name) || labels.contains(name + sides), name);
    }
  }

  @Test
  void theSvgFilePrintsOnTheScaleThatItStates() throws Exception {
    Solution.Builder solution = Workshop.laidOut(problem, Workshop.BLOCKS);
    Page page = Page.of("svg", solution);
    assertTrue(page.source().contains("a scale of 1:150."));
    double millimetres = Double.parseDouble(page.texts("/svg/@width").get(0).replace("mm", ""));
    double pixels = Double.parseDouble(page.texts("/svg/@viewBox").get(0).split(" ", -1)[2]);
    String[] dock = page.texts("//g[starts-with(title, 'Dock')]/path/@d").get(0).split("[ML ]", -1);
    double side = Double.parseDouble(dock[3]) - Double.parseDouble(dock[1]);
    assertEquals(4000 / 150.0, side * millimetres / pixels, 0.05);
  }
}
