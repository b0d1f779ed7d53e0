package org.standort.format.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.standort.model.FloorPlan.Point;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Problem;

/** Locations without a table of them: a grid, and a floor typed into cells. Also floors by name. */
class FloorTest extends InputFolder {
  @BeforeEach
  void putFlows() throws IOException {
    put("flows.csv", FLOWS);
  }

  @Test
  void aGridHasColumnsAndRowsWithTheFirstOnTop() throws IOException {
    Problem problem = read("grid=3x2", "cell-size=12x8 m");
    assertEquals(List.of("A1", "B1", "C1", "A2", "B2", "C2"), problem.locations().asList());
    assertEquals(32, problem.distances().get(0, 5));
    assertEquals(new Point(24, 8, 0), problem.floorPlan().points().get("C1"));
    assertEquals("m", problem.attributes().get("unit.distance"));
    assertEquals(3, read("grid=3x2").distances().get(0, 5));
  }

  @Test
  void aGridMayStandInTheSettings() throws IOException {
    put("settings.csv", "Einstellung;Wert|Raster;2x2|cell size [m];1,5");
    assertEquals(3, read().distances().get(0, 3));
    assertEquals("2x2", read().attributes().get("Raster"));
    put("settings.csv", "setting,value|grid,2 by 2");
    assertRefused("settings.csv!B2", "4x3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {"0x3~1", "100x100~1", "3~1", "3x2~0", "3x2~1,500", "3x2~2 m x 3 ft", "3x2~wide"})
  void refusesABadGrid(String grid, String size) {
    assertFault(
        assertThrows(InputException.class, () -> read("grid=" + grid, "cell-size=" + size)),
        "",
        "cannot be");
  }

  @Test
  void aTableOfLocationsMayNameTheCellsOfAGrid() throws IOException {
    put("locations.csv", "location|NW|NE|SW|SE");
    assertEquals(List.of("NW", "NE", "SW", "SE"), read("grid=2x2").locations().asList());
    assertFault(
        assertThrows(InputException.class, () -> read("grid=3x2")), "locations.csv!A2", "A1, B1");
  }

  @Test
  void aFacilityNamedLikeACellIsNoDock() throws IOException {
    put("flows.csv", "from,to,amount|A1,Saw,5|Saw,Mill,2");
    assertEquals(Layout.NONE, read("grid=2x2").pinnedLocation(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "Mill,,Saw|,,|Lathe,free~C1,A3,A1",
        "mill,-,SAW||Lathe,Frei,#~C1,A3,A1",
        "Hall 2||Mill,,Saw|aisle,aisle,aisle|Lathe,free||Drawn by Kim, May 2024~C3,A5,A3",
        ",A,B,C|1,Mill,,Saw|2|3,Lathe,free~D2,B4,B2"
      })
  void aFloorGivesTheLocationsAndTodaysLayout(String floor, String today) throws IOException {
    put("floor.csv", floor.replace("Kim,", "Kim in"));
    Problem problem = read("cell-size=6");
    assertEquals(today, today(problem));
    assertEquals(matrix("0,12,12,18|12,0,24,18|12,24,0,6|18,18,6,0"), problem.distances());
    assertEquals(3, problem.facilities().size());
    assertEquals(List.of(), problem.origin().warnings());
  }

  @Test
  void aFloorMayStandAmongOtherTables() throws IOException {
    Problem problem =
        read(
            put(
                "plant.csv",
                "Flows|"
                    + FLOWS
                    + "||Floor|Mill,Saw||free,Lathe||Locations|location,area|B8,20||Facilities|facility,area|Saw,30"));
    assertEquals("B8,B10,A8", today(problem));
    assertFalse(problem.allows(0, problem.locations().indexOf("B8")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "Saw,Lathe|Milling,free~A2~lacks Mill",
        "facility,location|Saw,Bay 1~A1~no headings"
      })
  void refusesWhatIsNoFloorOfCells(String floor, String cell, String cause) throws IOException {
    put("floor.csv", floor);
    assertRefused("floor.csv!" + cell, cause);
  }

  @Test
  void aNameThatOnlyTheFloorHasIsWarnedOf() throws IOException {
    put("floor.csv", "Saw,Lathe|Mill,Office");
    assertWarned(read(), "floor.csv!B2", "Office");
  }

  @Test
  void besideDistancesAFloorStaysForPlugIns() throws IOException {
    put("distances.csv", DISTANCES);
    put("floor.csv", "bay,surface|Bay 1,tiles");
    assertEquals(Set.of("floor"), read().tables().keySet());
    assertWarned(read(), "floor is not used");
    assertWarned(read("grid=2x2"), "grid is not used");
  }

  @ParameterizedTest
  @CsvSource({
    "EG,0",
    "Ground floor,0",
    "1. OG,1",
    "OG2,2",
    "1OG,1",
    "2nd floor,2",
    "First,1",
    "Level -2,-2",
    "Keller,-1",
    "2. UG,-2",
    "B1,-1",
    "Etage 3,3"
  })
  void floorsMayBeNamed(String name, int floor) throws IOException {
    put("locations.csv", "location,Coordinate X (m),centre_y,floor|A,0,0,0|B,1,0,0|C,2,0," + name);
    assertEquals(new Point(2, 0, floor), read("floor-cost=10").floorPlan().points().get("C"));
  }

  @Test
  void aFloorOfUnknownHeightIsRefused() throws IOException {
    put("locations.csv", "location,x,y,floor|A,0,0,EG|B,1,0,Mezzanine");
    assertRefused("locations.csv!D3", "Mezzanine");
  }

  @Test
  void aYesPinsAFacilityWhereTheFloorHasIt() throws IOException {
    put("floor.csv", "Mill,Saw,Lathe");
    put("facilities.csv", "facility,pinned|Saw,yes|Mill,no");
    assertEquals(1, read().pinnedLocation(0));
    assertEquals(Layout.NONE, read().pinnedLocation(2));
  }

  @Test
  void aLayoutToEvaluateMayLieBesideAFloor() throws IOException {
    put("floor.csv", "Mill,Saw,Lathe");
    put("layout.csv", "facility,location|Saw,A1|Lathe,B1|Mill,C1");
    assertEquals("B1,C1,A1", today(read()));
    assertEquals(List.of(), read().origin().warnings());
  }
}
