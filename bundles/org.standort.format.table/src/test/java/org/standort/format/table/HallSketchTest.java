package org.standort.format.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.standort.model.Hall;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;

/** Halls that are typed into cells. */
class HallSketchTest extends InputFolder {
  @BeforeEach
  void putFlows() throws IOException {
    put("flows.csv", "from,to,amount|Saw,Lathe,10");
  }

  private Hall hall(String... options) throws IOException {
    return read(options).hall().orElseThrow();
  }

  private static List<String> obstacles(Hall hall) {
    return hall.obstacles().stream()
        .map(
            each ->
                each.name()
                    + "@"
                    + each.rectangle().x()
                    + ","
                    + each.rectangle().y()
                    + " "
                    + each.rectangle().area())
        .toList();
  }

  @Test
  void cellsGiveTheHallTheAreasAndTodaysShapes() throws IOException {
    put("floor.csv", "#,#,,|Saw,Saw,Lathe,aisle|Saw,free,Lathe,aisle");
    Problem problem = read("cell-size=2x3 m");
    Hall hall = problem.hall().orElseThrow();
    assertEquals("8 by 9", hall.toString());
    assertEquals(
        Map.of("Saw", new Size.Department(18), "Lathe", new Size.Department(12)), hall.sizes());
    assertEquals(
        List.of(new Rectangle(0, 3, 4, 3), new Rectangle(0, 0, 2, 3)),
        hall.current().get("Saw").parts());
    assertEquals(
        List.of("@0.0,6.0 12.0", "no floor@4.0,6.0 12.0", "aisle@6.0,0.0 12.0"), obstacles(hall));
    // From the L's centre of gravity (5/3, 3.5) to (5, 3).
    assertEquals(23 / 6.0, problem.distances().get(0, 1), 1e-9);
    assertEquals("m", problem.attributes().get("unit.distance"));
  }

  @Test
  void aWallAllRoundIsNoComment() throws IOException {
    put("floor.csv", "#;#;#;#|#;Saw;Saw;#|#;Lathe;0;#|#;#;#;#");
    assertEquals(Set.of("Saw", "Lathe"), hall().sizes().keySet());
    assertEquals(new Rectangle(1, 2, 2, 1), hall().current().get("Saw").block());
    put("floor.csv", "# Saw Saw|Lathe Lathe free|Lathe Lathe free");
    assertRefused("floor.csv!A1", "save it as CSV");
  }

  @Test
  void mergedCellsCount() throws IOException {
    String merges = "<mergeCells><mergeCell ref='A1:B2'/></mergeCells>";
    RawWorkbook.write(
        folder.resolve("plant.xlsx"),
        Map.of("Floor", RawWorkbook.sheet("Saw,,Lathe|,,free") + merges));
    assertEquals(new Rectangle(0, 0, 2, 2), hall().current().get("Saw").block());
    RawWorkbook.write(
        folder.resolve("plant.xlsx"),
        Map.of(
            "Floor",
            RawWorkbook.sheet("Lathe,Saw") + "<mergeCells><mergeCell ref='B1:D3'/></mergeCells>"));
    assertEquals(new Rectangle(1, 0, 3, 3), hall().current().get("Saw").block());
  }

  @Test
  void theFacilitiesAddLimitsNewAreasMachinesAndPins() throws IOException {
    put("floor.csv", "Saw,Saw,Lathe,Dock|Saw,Saw,Lathe,free");
    put(
        "facilities.csv",
        "facility,area,max aspect,width,depth,pinned|Saw,20,2|Lathe,,,3,1|Dock,,,,,yes|Store,4");
    Hall hall = hall("cell-size=2");
    assertEquals(new Size.Department(20, 2, 0, 0), hall.sizes().get("Saw"));
    assertEquals(16, hall.current().get("Saw").block().area());
    assertEquals(new Rectangle(4.5, 0.5, 1, 3), hall.current().get("Lathe").block());
    assertEquals(Map.of("Dock", new Rectangle(6, 2, 2, 2)), hall.fixed());
    assertFalse(hall.current().containsKey("Store"));
  }

  @Test
  void aLargerHallAddsFloorAndCellsApartAreWarnedOf() throws IOException {
    put("floor.csv", "Saw,Lathe,Saw");
    Problem problem = read("hall=5x2");
    assertEquals(10, problem.hall().orElseThrow().openArea());
    assertWarned(problem, "differ in size");
    assertWarned(problem, "floor.csv!A1", "Saw lie apart");
  }

  @Test
  void aNoteInPlaceOfANameIsWarnedOf() throws IOException {
    put("floor.csv", "Saw,Saw,Lathe|Saw,**Saw**,Lathe");
    assertWarned(read(), "floor.csv!B2", "no floor");
  }

  @Test
  void refusesAPinnedLAndASecondPlace() throws IOException {
    put("floor.csv", "Saw,Saw|Saw,Lathe");
    put("facilities.csv", "facility,pinned|Saw,yes");
    assertRefused("facilities.csv!B2", "no rectangle");
    put("facilities.csv", "facility,width,depth,x,y|Lathe,1,1,0,0");
    assertRefused("facilities.csv!D2", "floor.csv!B2");
  }
}
