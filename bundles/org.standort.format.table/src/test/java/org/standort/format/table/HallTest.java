package org.standort.format.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.InputException;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;

/** Halls from the tables of facilities and obstacles. */
class HallTest extends InputFolder {
  private static final String AREAS = "facility,area|Saw,12|Lathe,8";

  @BeforeEach
  void putFlows() throws IOException {
    put("flows.csv", "from,to,amount|Saw,Lathe,32");
  }

  private Problem readWith(String facilities) throws IOException {
    put("facilities.csv", facilities);
    return read("hall=30x20 m");
  }

  private Hall hallWith(String facilities) throws IOException {
    return readWith(facilities).hall().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "transport-rate;0,5 EUR/m~0.016",
        "transport-rate;0,5 per mm~16",
        "transport-rate;500 €/(Palette × km)~0.016",
        "transport-rate;0,5 EUR je Palettenmeter~0.016",
        "Transportkostensatz [EUR/cm];0,5~1.6"
      })
  void aRateIsConvertedFromTheLengthThatItStates(String row, double flow) throws IOException {
    put("facilities.csv", "facility,area [m²]|Saw,12|Lathe,8");
    put("settings.csv", "setting;value|" + row);
    Problem problem = read("hall=30000x20000 mm");
    assertEquals(flow, problem.flows().get(0, 1), 1e-12);
    assertEquals(List.of(), problem.origin().warnings());
  }

  @Test
  void aBareRateIsRefusedOrWarnedOfWhereItsLengthIsInDoubt() throws IOException {
    put("facilities.csv", "facility,area [m²]|Saw,12|Lathe,8");
    put("settings.csv", "setting,value|transport-rate,0.5|hall,30000x20000 mm");
    assertRefused("settings.csv!B2", "0.5 per m");
    assertEquals(List.of(), read("hall=30x20 m").origin().warnings());
    put("facilities.csv", "facility,area|Saw,12000000|Lathe,8000000");
    assertWarned(read(), "transport rate", "for each mm");
    put("relationships.csv", "from,to,rating|Saw,Lathe,A");
    assertWarned(read(), "closeness weights", "for each mm");
    put("settings.csv", "setting,value|transport-rate,5 EUR/100 m|hall,30x20 m");
    assertRefused("settings.csv!B2", "for one m");
  }

  @Test
  void ratesAreConvertedBetweenGivenLocationsToo() throws IOException {
    put("locations.csv", "location,x [m],y [m]|A,0,0|B,10,0");
    put("settings.csv", "setting,value|transport-rate,500 EUR/km");
    assertEquals(16, read().flows().get(0, 1));
    put("settings.csv", "setting,value|title,Shop");
    put("flows.csv", "from,to,amount,unit cost [EUR/km]|Saw,Lathe,32,250");
    assertEquals(8, read().flows().get(0, 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Wartungsraum [m]", "Bedienabstand", "maintenance space (m)"})
  void knowsOtherWordsForAClearance(String heading) throws IOException {
    Hall hall = hallWith("facility,area," + heading + "|Saw,12,1.5|Lathe,8,");
    assertEquals(new Size.Department(12, 4, 0, 1.5), hall.sizes().get("Saw"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Türschwenk [mm]", "Puffer [m²]", "Schwenkradius"})
  void warnsOfUnreadLengthsAndAreas(String heading) throws IOException {
    assertWarned(readWith("facility,area," + heading + "|Saw,12,3|Lathe,8,2"), heading, "not used");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Länge,Breite", "length [m],width [m]", "length,depth", "width,depth"})
  void aLengthRunsAlongX(String sides) throws IOException {
    put("obstacles.csv", "x,y,width,length|20,0,1,5");
    Hall hall = hallWith("facility," + sides + ",x,y|Saw,8,2,0,0|Lathe,6,3,10,0");
    assertEquals(at(0, 0, 8, 2), hall.current().get("Saw"));
    assertEquals(new Rectangle(20, 0, 5, 1), hall.obstacles().get(0).rectangle());
  }

  private static Footprint at(double x, double y, double width, double depth) {
    return new Footprint(new Rectangle(x, y, width, depth));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "30x20~30 by 20",
        "30 X 20 m~30 by 20",
        "30,5×20~30.5 by 20",
        "30 m by 20.25 m~30 by 20.25"
      })
  void theSidesAreAnOptionOrASetting(String sides, String expected) throws IOException {
    put("facilities.csv", AREAS);
    Problem byOption = read("hall=" + sides);
    assertEquals(expected, byOption.hall().orElseThrow().toString());
    put("settings.csv", "Einstellung;Wert|Halle;" + sides);
    assertEquals(byOption, read());
    assertEquals("9 by 8", read("hall=9x8").hall().orElseThrow().toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"30", "30x0", "30x20x6", "-30x20", "1,500x20", "30 m x 20 ft", "big"})
  void refusesWhatAreNoSides(String sides) throws IOException {
    put("facilities.csv", AREAS);
    assertFault(
        assertThrows(InputException.class, () -> read("hall=" + sides)), "", sides, "30x20");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "facility;area;max aspect;min side;width;depth;rotate;clearance;x;y;turned;pinned;move cost~obstacles~name;x;y;width;depth",
        "Maschine;Fläche;Seitenverhältnis;Mindestseite;Breite;Tiefe;drehbar;Sicherheitsabstand;X;Y;gedreht;fest;Umzugskosten~Hindernisse~Bezeichnung;x;y;Breite;Tiefe"
      })
  void readsEveryColumn(String headings, String obstacles, String theirs) throws IOException {
    put("settings.csv", "setting,value|metric,euclidean|snap,10 cm");
    put(obstacles + ".csv", theirs + "|Column;10;8;0,5;0,5|;0;18;30;2|Total;10;26;30,5;2,5");
    Problem problem =
        readWith(
            headings
                + "|Saw;12;3:1;2;4;;;0,5;1;2;;;500|Lathe;;;;6;2;ja;1;8;0;yes;no;900|Dock;0;;;4;3;no;;26;0;;x;");
    assertEquals(
        Hall.builder(30, 20)
            .metric(Hall.Metric.EUCLIDEAN)
            .snap(0.1)
            .obstacle("Column", new Rectangle(10, 8, 0.5, 0.5))
            .obstacle("", new Rectangle(0, 18, 30, 2))
            .size("Saw", new Size.Department(12, 3, 2, 0.5))
            .size("Lathe", new Size.Machine(6, 2, true, 1))
            .size("Dock", new Size.Machine(4, 3, false, 0))
            .current("Saw", at(1, 2, 4, 3))
            .current("Lathe", at(8, 0, 2, 6))
            .current("Dock", at(26, 0, 4, 3))
            .fix("Dock", new Rectangle(26, 0, 4, 3))
            .build(),
        problem.hall().orElseThrow());
    assertEquals(900, problem.moveCost(1));
    assertEquals(List.of(), problem.origin().warnings());
  }

  @Test
  void aLeastSideAloneLeavesTheAspectOpen() throws IOException {
    assertEquals(
        Map.of(
            "Saw", new Size.Department(12, Double.POSITIVE_INFINITY, 2, 0),
            "Lathe", new Size.Department(8)),
        hallWith("facility,area,min side|Saw,12,2|Lathe,8,").sizes());
  }

  @Test
  void anAreaThatIsJustTheProductOfTheSidesLeavesAMachine() throws IOException {
    assertEquals(
        Map.of(
            "Saw", new Size.Machine(2.35, 1.45, true, 0),
            "Lathe", new Size.Department(8, 2, 0, 0)),
        hallWith("facility,area,width,depth,max aspect|Saw,3.4,2.35,1.45,|Lathe,8,4,2,2").sizes());
    assertNoted("took the sides of Saw as fixed");
  }

  @Test
  void roundedSidesForceNoMoveButANewAreaDoes() throws IOException {
    Problem problem =
        readWith(
            "facility,area,width,depth,max aspect,x,y|Saw,100,12,8.33,3,0,0|Lathe,10,4,2,3,20,0");
    assertEquals(
        List.of("Lathe covers 8, but its area is 10"),
        problem.breaches(problem.current().orElseThrow()));
    assertNoted("took the area of Saw as 99.96");
  }

  @Test
  void pinsAloneAreNoLayoutOfTodayAndKeepTheirShape() throws IOException {
    Hall hall = hallWith("facility,area,width,x,y,pinned|Saw,12,12,0,0,yes|Lathe,8");
    assertEquals(Map.of("Saw", new Rectangle(0, 0, 12, 1)), hall.fixed());
    assertEquals(Map.of(), hall.current());
    assertEquals(new Size.Department(12, 12, 0, 0), hall.sizes().get("Saw"));
  }

  @Test
  void centresAndAnglesPlaceABlock() throws IOException {
    assertEquals(
        Map.of("Saw", at(4, 3, 2, 4), "Lathe", at(7, 4, 6, 2)),
        hallWith("machine,width,depth,centre_x,centre_y,angle|Saw,4,2,5,5,270|Lathe,6,2,10,5,180")
            .current());
  }

  @Test
  void lengthsAndAreasAreConvertedIntoTheHallsUnit() throws IOException {
    put("rules.csv", "facility,other,at least [cm]|Saw,Lathe,250");
    put("obstacles (ft).csv", "x,y,width,depth|10,0,1,1");
    Problem problem =
        readWith(
            "facility,area [ft²],width [mm],depth [m],clearance|Saw,100,,,1|Lathe,,2350,1200 mm,80 cm");
    Hall hall = problem.hall().orElseThrow();
    assertEquals(new Size.Department(9.290304, 4, 0, 1), hall.sizes().get("Saw"));
    assertEquals(new Size.Machine(2.35, 1.2, true, 0.8), hall.sizes().get("Lathe"));
    assertEquals(new Rectangle(3.048, 0, 0.3048, 0.3048), hall.obstacles().get(0).rectangle());
    assertEquals(2.5, problem.distanceRules().get(0).atLeast());
    assertEquals("m²", problem.attributes().get("unit.area"));
    assertWarned(problem, "facilities.csv!E1", "without a unit");
  }

  @Test
  void aRowOfUnitsMayHaveADashForNone() throws IOException {
    Hall hall = hallWith("facility,area,max aspect,min side|,m²,-,cm|Saw,12,3,200|Lathe,8,2,");
    assertEquals(new Size.Department(12, 3, 2, 0), hall.sizes().get("Saw"));
  }

  @Test
  void aHallWithoutAUnitTakesOneAndRefusesASecond() throws IOException {
    put("settings.csv", "setting,value|hall,30x20");
    put("facilities.csv", "facility,area [sqft],clearance [ft]|Saw,12,1|Lathe,8,1");
    assertEquals("ft", read().attributes().get("unit.distance"));
    put("facilities.csv", "facility,area [m²],clearance [mm]|Saw,12,800|Lathe,8,");
    assertRefused("facilities.csv!C2", "mm", "30x20 m");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "facility,area|Saw,12|Lathe,~A3~no size for \"Lathe\"",
        "facility,area|Saw,12|Lathe,-8~B3~not a size",
        "facility,area|Saw,12|Lathe,big~B3~not a number",
        "facility,area [m]|Saw,12|Lathe,8~B2~no unit of area",
        "facility,area,Fläche|Saw,12,1|Lathe,8,1~C1~both",
        "facility,area,width|Saw,12,|Lathe,,3~C3~only a width",
        "facility,area,min side|Saw,12,4|Lathe,8,~A2~cannot have sides",
        "facility,area,max aspect|Saw,12,0.5|Lathe,8,~A2~1 or more",
        "facility,area,x,y|Saw,12,0,0|Lathe,8,,~C2~no shape",
        "facility,width,depth,x,y|Saw,4,3,0,|Lathe,4,2,,~D2~no y",
        "facility,area,pinned|Saw,12,yes|Lathe,8,~C2~give it x and y",
        "facility,area,pinned|Saw,12,Bay 1|Lathe,8,~C2~yes or no",
        "facility,width,depth,rotate|Saw,4,3,90|Lathe,4,2,~D2~yes or no",
        "facility,width,depth,x,y,turned|Saw,4,3,0,0,45|Lathe,4,2~F2~right angles",
        "facility,width,depth,rotation|Saw,4,3,no|Lathe,4,2~D1~rename it",
        "facility,area,clearence|Saw,12,1|Lathe,8,1~C1~did you mean \"clearance\""
      })
  void refusesWhatGivesNoSizeOrPlace(String facilities, String cell, String cause) {
    assertFault(
        assertThrows(InputException.class, () -> readWith(facilities)),
        "facilities.csv!" + cell,
        cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "facilities.csv~facility,area,needs|Saw,12,crane|Lathe,8,~\"needs\" is not used",
        "facilities.csv~facility,area,current|Saw,12,Bay 1|Lathe,8,Bay 2~\"current\" is not used",
        "facilities.csv~facility,area,Höhe|Saw,12,4|Lathe,8,3~\"Höhe\" is not used",
        "facilities.csv~facility,width,depth,min side|Saw,4,3,2|Lathe,4,2,~Saw has fixed sides",
        "facilities.csv~facility,area,width,depth|Saw,20,4,3|Lathe,8,,~sides of Saw are not used",
        "facilities.csv~facility,width,depth,x,y|Saw,4,3,0,0|Lathe,4,2,,~Lathe, taken as new",
        "distances.csv~,A,B|A,0,1|B,1,0~table of distances is not used",
        "forbidden.csv~facility,location|Saw,A~table of forbidden is not used",
        "production-costs.csv~,A,B|Saw,0,1|Lathe,1,0~table of production-costs is not used",
        "obstacles.csv~x,y,width,depth|300,0,1,1~outside the hall"
      })
  void warnsOfWhatAHallDoesNotUse(String file, String lines, String warning) throws IOException {
    put("facilities.csv", AREAS);
    put(file, lines);
    Problem problem = read("hall=30x20");
    assertTrue(problem.hall().isPresent());
    assertWarned(problem, warning);
  }

  @Test
  void obstaclesNeedAllTheirColumns() throws IOException {
    put("obstacles.csv", "name,x,y|Column,3,4");
    put("settings.csv", "setting,value|hall,9x9");
    assertRefused("obstacles.csv!A1", "\"width\"");
    put("obstacles.csv", "x,y|3,4");
    assertFault(
        assertThrows(InputException.class, () -> readWith(AREAS)), "obstacles.csv!A1", "\"width\"");
  }

  @Test
  void theDepotOfOrdersIsFixed() throws IOException {
    put("orders.csv", "order,article|1,Saw|1,Lathe");
    put("facilities.csv", "facility,width,depth,x,y|Saw,1,1|Lathe,1,1|Packing,2,2,0,0");
    Problem problem = read("hall=9x9", "depot=Packing");
    assertEquals(
        Map.of("Packing", new Rectangle(0, 0, 2, 2)), problem.hall().orElseThrow().fixed());
    assertEquals(0.5, problem.flows().get(2, 0));
  }

  @Test
  void sizesWithoutLocationsCallForAHall() throws IOException {
    put("areas.csv", AREAS);
    assertRefused(folder.getFileName().toString(), "--hall");
    assertEquals(12, read("hall=6x4").hall().orElseThrow().sizes().get("Saw").area());
  }

  @Test
  void machinesWithPlacesButNoHallOnlySwapAndSaySo() throws IOException {
    put("facilities.csv", "facility,width,depth,x,y|Saw,4,3,0,0|Lathe,4,2,9,0");
    assertEquals("Saw,Lathe", today(read()));
    assertWarned(read(), "only swap", "--hall");
    put("facilities.csv", "facility,width,depth,x,y,rotate|Saw,4,3,0,0,no|Lathe,4,2,9,0,");
    assertRefused("facilities.csv!F1", "--hall");
  }

  @Test
  void besideLocationsTheSettingAndTheObstaclesStayWithThePlugIns() throws IOException {
    putClean();
    put("settings.csv", "setting,value|hall,30x20");
    put("obstacles.csv", "x,y,width,depth|1,1,1,1");
    Problem problem = read();
    assertSame(CLEAN, problem);
    assertEquals(Map.of("hall", "30x20"), problem.attributes());
    assertEquals(Set.of("obstacles"), problem.tables().keySet());
    assertWarned(problem, "hall is not used");
  }

  @Test
  void theExamplePlantKeepsAllRulesTodayAndHasRoomToSpare() throws IOException {
    Problem problem = read(Path.of(System.getProperty("standort.root"), "examples", "hall-plant"));
    Hall hall = problem.hall().orElseThrow();
    assertEquals(List.of(), problem.breaches(problem.current().orElseThrow()));
    assertEquals(List.of(), problem.origin().warnings());
    assertEquals(
        0.77, hall.sizes().values().stream().mapToDouble(Size::area).sum() / hall.openArea(), 0.03);
  }
}
