package org.standort.format.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.standort.model.FloorPlan;
import org.standort.model.Layout;
import org.standort.model.Problem;

/** What each kind of table means. */
class KindsTest extends InputFolder {
  @BeforeEach
  void start() throws IOException {
    putClean();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "product,volume,route|P,0.1,Saw > Lathe -> Mill|Q,0.2,Mill → Saw > Lathe",
        "Produkt;Menge;Arbeitsfolge|P;0,1;Saw, Lathe, Mill|Q;0,2;Mill, Saw, Lathe",
        "product,volume,route|P,0.1,Saw-Lathe-Mill|Q,0.2,Mill-Saw-Saw-Lathe|Total,0.3,",
        "product,step 2,step 1,step 3,volume|P,Lathe,Saw,Mill,0.1|Q,Saw,Mill,Lathe,0.2",
        "product,volume,steps|P,0.1,Saw,Lathe,Mill|Q,0.2,Mill,Saw,,Lathe"
      })
  void routingsAddToTheFlowsWithoutNoise(String routings) throws IOException {
    put("routings.csv", routings);
    assertEquals(matrix("0,38.3,3|0,0,20.1|6.2,1500,0"), read().flows());
  }

  @Test
  void unitCostsMultiplyWithoutNoise() throws IOException {
    put("unit-costs.csv", ",Saw,Lathe,Mill|Saw,,1.1,0.1|Lathe,,,1|Mill,0.7,0,");
    assertEquals(matrix("0,41.8,0.3|0,0,20|4.2,0,0"), read().flows());
  }

  @Test
  void aListOfFlowsMayHaveItsUnitCosts() throws IOException {
    put("flows.csv", "from,to,amount,unit cost|Saw,Mill,3,0.1|Saw,Mill,1,2");
    assertEquals(matrix("0,2.3|0,0"), read().flows());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",Saw,Lathe,Mill|Saw,,A,x|Lathe,,,E/2|Mill,,,",
        ",Saw,Lathe,Mill|Saw,-,A,X|Lathe,A,-,E|Mill,X,E,-",
        "from,to,rating|Saw,Lathe,A|Mill,Saw,X|Lathe,Mill,E"
      })
  void aRatingCountsOnceForItsPair(String ratings) throws IOException {
    put("relationships.csv", ratings);
    assertEquals(matrix("0,8,-8|8,0,4|-8,4,0"), read().relationships().orElseThrow());
    assertEquals(
        matrix("0,5,-50|5,0,4|-50,4,0"),
        read("relationship-weights=A=10,X=-100").relationships().orElseThrow());
    assertNoted("each pair counted once");
  }

  @Test
  void ratingsCanCountAsWritten() throws IOException {
    put("relationships.csv", ",Saw,Lathe,Mill|Saw,,A,U|Lathe,I,,O|Mill,,,");
    assertRefused("relationships.csv!B3", "--ratings as-written");
    assertEquals(
        matrix("0,16,0|4,0,2|0,0,0"), read("ratings=as-written").relationships().orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",Bay 1,Bay 2,Bay 3|Bay 1|Bay 2,5|Bay 3,30,2",
        ",Bay 1,Bay 2,Bay 3|Bay 1,0,5,30|Bay 2,0,0,2|Bay 3,0,0,0",
        ",Bay 2,Bay 3|Bay 1,5,30|Bay 2,,2",
        "from,to,distance|Bay 1,Bay 2,5|Bay 3,Bay 1,30|Bay 2,Bay 3,2"
      })
  void oneTriangleOfDistancesIsMirrored(String distances) throws IOException {
    put("distances.csv", distances);
    assertSame(CLEAN, read());
    assertNoted("mirrored");
    assertEquals(
        0,
        read("distance-triangle=as-written").distances().get(0, 1)
            * read("distance-triangle=as-written").distances().get(1, 0));
  }

  @Test
  void floorsNeedAPrice() throws IOException {
    Files.delete(folder.resolve("distances.csv"));
    put("locations.csv", "location,x [m],y [m],floor|A,0.1,0,0|B,0.3,0.1,0|C,0.1,0,2");
    assertRefused("locations.csv!D1", "--floor-cost");
    Problem problem = read("floor-cost=10");
    assertEquals(matrix("0,0.3,20|0.3,0,20.3|20,20.3,0"), problem.distances());
    assertEquals(new FloorPlan.Point(0.1, 0, 2), problem.floorPlan().points().get("C"));
    assertEquals("m", problem.attributes().get("unit.distance"));
  }

  @Test
  void latitudeAndLongitudeGiveKilometres() throws IOException {
    Files.delete(folder.resolve("distances.csv"));
    put("Standorte.csv", "Ort;Breite;Länge|Pole;90;0|'s-Hertogenbosch;0;10|Far;0;-170");
    Problem problem = read();
    assertEquals(6371.0088 * Math.PI / 2, problem.distances().get(0, 1), 1e-9);
    assertEquals(6371.0088 * Math.PI, problem.distances().get(1, 2), 1e-3);
    assertEquals("'s-Hertogenbosch", problem.locations().get(1));
    assertTrue(problem.floorPlan().isGeographic());
  }

  @Test
  void aislesGiveShortestPathsAndNameWhatIsCutOff() throws IOException {
    Files.delete(folder.resolve("distances.csv"));
    put("locations.csv", "location|A|B|C");
    put(
        "aisles.csv",
        "from,to,length,one-way|A,B,0.1,yes|B,Corner,0.1,ja|Corner,C,0.1,no|Corner,A,1,yes");
    assertEquals(matrix("0,0.1,0.3|1.1,0,0.2|1.1,1.2,0"), read().distances());
    assertNoted("junctions: Corner");
    put("aisles.csv", "from,to,length,one-way|A,B,1,no|B,C,1,yes");
    assertRefused("aisles.csv!A1", "from C to A");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",Bay 1,Bay 2,Bay 3|Saw,1,inf,3|Lathe,∞,5,6|Mill,7,8,X",
        ",Saw,Lathe,Mill|Bay 1,1,x,7|Bay 2,x,5,8|Bay 3,3,6,x",
        "1,x,3|x,5,6|7,8,x"
      })
  void productionCostsForbid(String costs) throws IOException {
    put("production-costs.csv", costs);
    assertSame(
        CLEAN.toBuilder().productionCosts(matrix("1,Infinity,3|Infinity,5,6|7,8,Infinity")).build(),
        read());
  }

  @Test
  void aBlankProductionCostIsAmbiguous() throws IOException {
    put("production-costs.csv", ",Bay 1,Bay 2,Bay 3|Saw,1,,3|Lathe,4,5,6|Mill,7,8,9");
    assertRefused("production-costs.csv!C2", "ambiguous", "--blank-production-cost");
    assertTrue(read("blank-production-cost=forbid").isForbidden(0, 1));
    assertFalse(read("blank-production-cost=zero").isForbidden(0, 1));
  }

  @Test
  void facilitiesHaveCurrentLocationsPinsAndMoveCosts() throws IOException {
    put(
        "Maschinen.csv",
        "Maschine;Aktuell;Fest;Umzugskosten [EUR];Fläche|saw;Bay 2;ja;;20|Lathe;;bay 3;;12||Mill;Bay 1;nein;1.200,50;8|Summe;;;1.200,50");
    put("forbidden.csv", "facility,location|Mill,Bay 3");
    assertSame(
        CLEAN.toBuilder()
            .current("Saw", "Bay 2")
            .pin("Saw", "Bay 2")
            .pin("Lathe", "Bay 3")
            .current("Mill", "Bay 1")
            .moveCost("Mill", 1200.5)
            .forbid("Mill", "Bay 3")
            .build(),
        read());
    assertNoted("\"Fläche\" limits nothing");
  }

  @Test
  void aCompleteListOfFacilitiesMayAddOneWithoutFlows() throws IOException {
    put("facilities.csv", "facility|Saw|Lathe|Mill|Office");
    assertEquals(4, read().facilities().size());
    assertNoted("no flows to or from Office");
  }

  @Test
  void aDockIsPinnedOnlyWhileMostOtherNamesDiffer() throws IOException {
    put("distances.csv", ",Bay 1,Bay 2,Saw|Bay 1,0,1,2|Bay 2,1,0,3|Saw,2,3,0");
    assertEquals(2, read().pinnedLocation(0));
    assertNoted("pinned to the location of the same name: Saw");
    assertEquals(Layout.NONE, read("shared-names=free").pinnedLocation(0));
    put("distances.csv", ",Lathe,Bay 2,Saw|Lathe,0,1,2|Bay 2,1,0,3|Saw,2,3,0");
    assertEquals(Layout.NONE, read().pinnedLocation(0));
  }

  @Test
  void namesMayReadLikeNotes() throws IOException {
    put("flows.csv", "from,to,amount|Saw,Mill,1||Flow solder,Saw,2");
    put("distances.csv", "0,1,2|1,0,3|2,3,0");
    put("locations.csv", "location|Hall 1: north|Hall 1: south|Hall 2: north");
    Problem problem = read();
    assertEquals(List.of("Saw", "Mill", "Flow solder"), problem.facilities().asList());
    assertEquals("Hall 2: north", problem.locations().get(2));
  }

  @Test
  void aLineThatIsPassedOverInsideATableIsNoted() throws IOException {
    put("flows.csv", FLOWS.replace("|Mill", "|Estimated from here on:|Mill"));
    assertSame(CLEAN, read());
    assertNoted("passed over the notes in A4");
  }

  @Test
  void aNumberIsNeverADock() throws IOException {
    put("flows.csv", "from,to,amount|Saw,Mill,1|Mill,1,2");
    put("distances.csv", "0,1,2|1,0,3|2,3,0");
    assertEquals(Layout.NONE, read().pinnedLocation(2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "routings~product,volume,route|P,,Saw > Mill~B2~blank",
        "routings~product,volume,route|P,2,~C2~no route",
        "routings~product,volume,route|P,2,Saw > Lath~C2~did you mean \"Lathe\"",
        "routings~product,volume,per pallet,route|P,2,5,Saw > Mill~C1~--ignore",
        "routings~product,volume,route|P,2,Saw > Mill|Q,1,Mill; Saw~C3~differently",
        "unit-costs~,Saw,Lathe,Mill|Saw,,1,|Lathe,,,1|Mill,1,1,~D2~no unit cost",
        "unit-costs~from,to,cost|Saw,Lathe,1~A1~from Saw to Mill",
        "relationships~,Saw,Lathe,Mill|Saw,,A,0|Lathe,,,E~D2~among letters",
        "relationships~,Saw,Lathe,Mill|Saw,,A,B|Lathe,,,E~D2~not a closeness rating",
        "distances~,A,B,C|A,0,1,|B,1,0,2|C,,2,0~D2~from A to C is missing",
        "distances~,A,B,C|A,0,1,4|B,7,0,2|C,,2,0~B4~differ by direction",
        "distances~from,to,distance|A,B,1|A,B,2~C3~contradicts",
        "locations~location,x,y|Bay 1,0,0|Bay 2,1,1|Bay 33,2,2~A4~did you mean \"Bay 3\"",
        "locations~location,x [m],y [ft]|Bay 1,0,0~C1~one unit",
        "locations~location,lat,lon|Bay 1,95,0~B2~latitude",
        "locations~location,x,y,rent|Bay 1,0,0,500~D1~--ignore",
        "aisles~from,to,length,one-way|Bay 1,Bay 2,3,maybe~D2~yes or no",
        "aisles~from,to,length|Bay 1,Bay 2,-3~C2~0 or more",
        "aisles~from,to,length|Bay 1,Bay2,3~B2~did you mean \"Bay 2\"",
        "aisles~from,to,length,onewya|Bay 1,Bay 2,3,yes~D1~one way",
        "production-costs~,Bay 1,Bay 2,Bay 3|Saw,1,2,3|Lathe,4,5,6~A1~Mill on Bay 1 is blank",
        "production-costs~,Bay 1,Bay 2,Bay 3|Sew,1,2,3|Lathe,4,5,6~A2~did you mean \"Saw\"",
        "facilities~facility,pined|Saw,Bay 1~B1~did you mean \"pinned\"",
        "facilities~facility,anchor|Saw,Bay 1~B1~--ignore",
        "facilities~facility,current,cost of a move|Saw,Bay 1,5~C1~--ignore",
        "facilities~facility,current|Saw,Bay 1|Mill,Bay 1~B3~both",
        "facilities~facility,current|Saw,Bay 11~B2~did you mean \"Bay 1\"",
        "facilities~facility,move cost|Saw,5~B2~no current location",
        "facilities~facility,pinned|Saw,yes~B2~no current location"
      })
  void isRefusedAtItsCell(String kind, String table, String cell, String says) throws IOException {
    put(kind + ".csv", table);
    assertRefused(kind + ".csv!" + cell, says);
  }
}
