package org.standort.format.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.standort.model.Layout;
import org.standort.model.Problem;

/** Locations that are called after facilities, and lines beside a chart that are no facility. */
class SharedNamesTest extends InputFolder {
  private static final String BETWEEN = ",Saw,Lathe,Mill|Saw,0,5,30|Lathe,5,0,2|Mill,30,2,0";

  @ParameterizedTest
  @ValueSource(
      strings = {"Area", "Area [m2]", "Required area", "Fläche", "Size", "Move cost", "Staff"})
  void aColumnOrRowOfSizesBesideAChartIsPassedOverWithAWarning(String heading) throws IOException {
    put("distances.csv", DISTANCES);
    put(
        "flows.csv",
        ",Saw,Lathe,Mill," + heading + "|Saw,0,38,3,70|Lathe,0,0,20,45|Mill,6,1500,0,");
    assertSame(CLEAN, read());
    assertWarned(read(), "flows.csv!E1", heading);
    put("flows.csv", FLOWS + "|" + heading + ",70,45,20");
    assertSame(CLEAN, read());
  }

  @Test
  void aFullColumnThatNoOtherTableKnowsIsADoubt() throws IOException {
    put("distances.csv", DISTANCES);
    put("flows.csv", ",Saw,Lathe,Mill,Superficie|Saw,0,38,3,70|Lathe,0,0,20,45|Mill,6,1500,0,20");
    assertRefused("flows.csv!E1", "--ignore Superficie");
    assertSame(CLEAN, read("ignore=Superficie"));
    assertEquals(4, read("totals=names").facilities().size());
  }

  @Test
  void aFullColumnOfADockStays() throws IOException {
    put("distances.csv", DISTANCES);
    put(
        "flows.csv",
        ",Saw,Lathe,Mill,Shipping area|Saw,0,38,3,70|Lathe,0,0,20,45|Mill,6,1500,0,20");
    assertEquals(45, read().flows().get(1, 3));
  }

  @Test
  void distancesOrCoordinatesByMachineAreTodaysLayout() throws IOException {
    put("flows.csv", FLOWS);
    put("locations.csv", "name,x,y|Mill,0,0|Spare,5,5|Saw,4,0|Lathe,9,0");
    assertEquals("Saw,Lathe,Mill", today(read()));
    put("distances.csv", BETWEEN);
    assertEquals("Saw,Lathe,Mill", today(read("ignore=locations")));
    assertEquals("-,-,-", today(read("ignore=locations", "shared-names=unrelated")));
    put("current.csv", "facility,location|Saw,Lathe");
    assertEquals("Lathe,-,Mill", today(read("ignore=locations")));
  }

  @Test
  void rowsThatOnlyCountAreNoLayoutButMachineNumbersAre() throws IOException {
    put("flows.csv", "from,to,amount|1,2,5");
    put("locations.csv", "location,x,y|1,0,0|2,4,0");
    assertEquals("-,-", today(read()));
    put("flows.csv", "from,to,amount|4711,4712,5");
    put("locations.csv", "location,x,y|4712,0,0|4711,4,0");
    assertEquals("4711,4712", today(read()));
  }

  @Test
  void whatIsOnlyARowOrAColumnInBothChartsStays() throws IOException {
    put("flows.csv", ",Saw,Mill,Yard|Coils,9,0,0|Saw,0,9,0|Mill,0,0,9");
    put("distances.csv", ",Saw,Mill,Yard|Coils,40,32,3|Saw,0,40,32|Mill,27,0,23");
    assertEquals(List.of("Coils", "Yard"), pinned(read()));
    assertEquals(List.of(), pinned(read("shared-names=free")));
  }

  @Test
  void theEndsOfATriangleAreNoDocks() throws IOException {
    put("flows.csv", ",Lathe,Mill,Drill|Saw,4,5,6|Lathe,,7,0|Mill,,,9");
    put("distances.csv", ",Lathe,Mill,Drill|Saw,4,5,6|Lathe,,7,8|Mill,,,9");
    assertEquals(List.of(), pinned(read()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "flows~from,to,amount|Wareneingang,Saw,5|Saw,Mill,5|Saw,Shipping,2~Wareneingang,Shipping",
        "routings~product,volume,route|P,5,Wareneingang > Saw > Shipping|Q,1,Saw > Mill~Wareneingang,Shipping",
        "flows~from,to,amount|Wareneingang,Saw,5|Saw,Shipping,5|Shipping,Mill,2~Wareneingang"
      })
  void aDockThatOnlySendsOrReceivesStays(String kind, String table, String docks)
      throws IOException {
    put(kind + ".csv", table);
    put("locations.csv", "name,x,y|Wareneingang,0,0|Saw,4,0|Mill,9,0|Shipping,9,5");
    assertEquals(List.of(docks.split(",", -1)), pinned(read()));
    assertEquals(List.of(), pinned(read("shared-names=free")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Maschinen", "layout"})
  void coordinatesInATableOfMachinesAreTodaysLayout(String name) throws IOException {
    put("flows.csv", "from,to,amount|1,2,5|2,3,1");
    put(name + ".csv", "Maschine;X [m];Y [m];Fläche|1;0;0;20|2;12,5;0;30|3;3;9;8");
    Problem problem = read();
    assertEquals("1,2,3", today(problem));
    assertEquals(matrix("0,12.5,12|12.5,0,18.5|12,18.5,0"), problem.distances());
    assertWarned(problem, "Fläche", "the locations have no area");
    assertEquals(0, problem.tables().size());
    put(name + ".csv", "machine,x,y,move cost,pinned|1,0,0,,yes|2,5,0,70,|3,3,9,8,");
    assertEquals(70, read().moveCost(1));
    assertEquals(List.of("1"), pinned(read()));
  }

  private static List<String> pinned(Problem problem) {
    return IntStream.range(0, problem.facilities().size())
        .filter(facility -> problem.pinnedLocation(facility) != Layout.NONE)
        .mapToObj(problem.facilities()::get)
        .toList();
  }
}
