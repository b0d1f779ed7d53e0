package org.standort.format.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.standort.model.InputException;
import org.standort.model.Problem;

/** The columns of exports that may be taken for another, or change what the rows mean. */
class ExportedColumnsTest extends InputFolder {
  private static final String ROUTE = "Lathe>Mill 5, Saw>Lathe 5";
  private static final String UNSORTED = ",machine,volume|P,30,Mill,5|P,10,Saw,5|P,20,Lathe,5";

  @BeforeEach
  void putLocations() throws IOException {
    put("distances.csv", DISTANCES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sales Order,Item,Material|1,10,Bolt|1,20,Nut|2,10,Nut",
        "Order,Item No.,SKU|1,1,Bolt|1,2,Nut|2,1,Nut",
        "Order,Item,Material|1,Bolt,Steel|1,Nut,Steel|2,Nut,Steel",
        "Order,Delivery,Article,Article name|1,7,Bolt,M8|1,8,Nut,M8|2,8,Nut,M8"
      })
  void theArticleIsNeitherItsPositionNorWhatItIsMadeOf(String orders) throws IOException {
    put("orders.csv", orders);
    assertEquals(List.of("Bolt", "Nut", "Depot"), read("depot=Bay 1").facilities().asList());
  }

  @Test
  void twoColumnsThatMayBothBeMeantAreADoubt() throws IOException {
    put("settings.csv", "setting,value|depot,Bay 1");
    put("orders.csv", "Order,Item,Material|1,1,Bolt|1,2,Nut|2,3,Nut");
    assertRefused("orders.csv!C1", "--ignore Item to read \"Material\"");
    assertEquals(List.of("Bolt", "Nut", "Depot"), read("ignore=Item").facilities().asList());
    put("orders.csv", "Order ID,Order No,SKU|71,1,Bolt|72,1,Nut");
    assertRefused("orders.csv!B1", "may be the order");
    put("routings.csv", "product,step,work center,machine id,volume|P,1,Cut,Saw,5|P,2,Cut,Mill,5");
    assertWarned(read("ignore=orders"), "if \"machine id\" is meant", "--ignore 'work center'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"OprSeq", "AFO", "VORNR", "Lfd. Nr.", "Activity", "order"})
  void stepsGoByManyHeadings(String heading) throws IOException {
    put("routings.csv", "product," + heading + UNSORTED);
    assertEquals(ROUTE, flows(read()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "product,Etape" + UNSORTED + "~B3",
        "product,Etape,machine,volume|P,OP20,Mill,5|P,OP10,Saw,5~B3",
        "product,Etape,machine,volume|P,10,Saw,5|P,20,Mill,5|P,20,Lathe,5~B1",
        "product,order,machine,volume|P,7,Saw,5|P,7,Mill,5|P,8,Saw,5|P,8,Mill,5~B1"
      })
  void aColumnThatMayBeTheStepsSaysSo(String routings, String cell) throws IOException {
    put("routings.csv", routings);
    assertRefused("routings.csv!" + cell, "rename it to \"step\"", "only if it does not");
  }

  @ParameterizedTest
  @CsvSource({
    "Routing No.,R1,R2",
    "alternative,1,2",
    "Werk,1000,2000",
    "Gamme,7,8",
    "status,old,new"
  })
  void twoRoutingsOfAProductAreNeverMerged(String heading, String one, String two)
      throws IOException {
    String rows = "|P,#,10,Saw,5|P,#,20,Mill,5|P,@,10,Lathe,5|P,@,20,Mill,5";
    put(
        "routings.csv",
        "product," + heading + ",step,machine,volume" + rows.replace("#", one).replace("@", two));
    assertRefused("routings.csv!B4", heading, "its own product name");
  }

  @Test
  void norAreTheyChainedUnseen() throws IOException {
    put("routings.csv", "product,version,machine,volume|P,A,Saw,5|P,A,Mill,5|P,B,Lathe,5");
    assertRefused("routings.csv!B4", "version");
    put("routings.csv", "product,plant,step,machine,volume|P,1,10,Saw,5|P,2,20,Mill,5");
    assertWarned(read(), "plant", "one routing");
  }

  @Test
  void timesAndTextsDoNotPartAStep() throws IOException {
    put(
        "routings.csv",
        "product,step,machine,volume,run time,text|P,1,Saw,8,2,a|P,2,Mill,8,2,b|P,2,Lathe,8,3,c");
    assertEquals("Saw>Lathe 4, Saw>Mill 4", flows(read()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "product,step,machine,volume|P,10,Saw,5|,20,Lathe,|,30,Mill,",
        "product,operation_id,sequence,machine,volume|P,77,1,Saw,5|P,12,3,Mill,5|P,90,2,Lathe,5",
        "product,OperationID,op_seq,machine,volume|P,77,1,Saw,5|P,12,3,Mill,5|P,90,2,Lathe,5",
        "product,step,machine,volume|P,10,Saw,5|P,30,Mill,5|P,20A,Lathe,5",
        "Material,Werk,Vorgang,Arbeitsplatz,Basismenge|P,1000,10,Saw,1|P,1000,20,Lathe,1|P,1000,30,Mill,1",
        "part,Mill,Lathe,Saw,volume|P,40,25,10,5"
      })
  void readsWhatExportsHave(String routings) throws IOException {
    put("routings.csv", routings);
    put("demand.csv", "product,volume|P,5");
    assertEquals(ROUTE, flows(read()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "product,step,machine,volume|P,10,Saw,5|P,20,Mill,5|P,20A,Lathe,5~B4~may follow",
        "product,step,machine,volume|P,10,Saw,5|,20,Mill,|,10,Lathe,5~A4~name is missing",
        "product,step,machine,volume|P,10,Saw,5|P,20,Mill,|,30,Lathe,5~A4~name is missing",
        "Material,Werk,Vorgang,Arbeitsplatz|P,1000,10,Saw|P,1000,20,Mill~A1~have no volumes"
      })
  void refusesWhatTheyLeaveOpen(String routings, String cell, String cause) throws IOException {
    put("routings.csv", routings);
    assertRefused("routings.csv!" + cell, cause);
  }

  @ParameterizedTest
  @CsvSource({"70%,50%,true", "0.5,0.2,true", "33%,66%,false", "2,1,false", "0.25,75%,false"})
  void partsThatMakeNoWholeAreWarnedOf(String mill, String lathe, boolean warns)
      throws IOException {
    put(
        "routings.csv",
        "product,step,machine,volume,share|P,1,Saw,9,100%|P,2,Mill,9,"
            + mill
            + "|P,2,Lathe,9,"
            + lathe);
    assertEquals(warns, read().origin().warnings().toString().contains("do not add up"));
  }

  @Test
  void whatWouldChangeTheVolumesIsWarnedOf() throws IOException {
    put("routings.csv", "product,step,machine,volume,share,Losgröße|P,1,Saw,9,,3|P,2,Mill,9,30%,3");
    assertWarned(read(), "routings.csv!E3", "30%");
    assertWarned(read(), "Losgröße", "numbers of lots");
    put("routings.csv", "product,step,machine,quantity|P,1,Saw,1|P,2,Mill,1");
    put("demand.csv", "product,volume|P,5");
    assertWarned(read(), "to use the demand, give --ignore quantity");
    assertEquals("Saw>Mill 5", flows(read("ignore=quantity")));
    put("routings.csv", "part,Mill,Saw|P,25,10");
    assertWarned(read(), "have gaps");
    put("facilities.csv", "Maschine,Anzahl|Saw,2|Mill,1");
    assertWarned(read(), "Anzahl", "give each machine a row");
    assertFalse(read().origin().warnings().toString().contains("have gaps"));
  }

  @Test
  void aColumnWithWhatTheLocationsOfferIsReadOrWarnedOf() throws IOException {
    put("flows.csv", FLOWS);
    put("locations.csv", "location,offers|Bay 1,kran|Bay 2,-|Bay 3,-");
    put("facilities.csv", "facility,Bedarf|Saw,Kran");
    assertFalse(read().allows(0, 1));
    put("facilities.csv", "facility,Medien|Saw,Kran");
    assertWarned(read(), "facilities.csv!B2", "rename it to \"needs\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "load|Saw,80%",
        "load [%]|Saw,80",
        "load|Saw,5|Mill,heavy",
        "area|Saw,-1",
        "area,space|Saw,5,6",
        "width [m],depth [mm]|Saw,2,900",
        "height (class)|Saw,low"
      })
  void aSizeThatCannotBeALimitIsOnlyWarnedOf(String columns) throws IOException {
    put("flows.csv", FLOWS);
    put("facilities.csv", "facility," + columns);
    Problem problem = read();
    assertSame(CLEAN, problem);
    assertWarned(problem, "facilities.csv!B1");
  }

  @Test
  void aSizeThatIsALimitMustBeANumber() throws IOException {
    put("flows.csv", FLOWS);
    put("facilities.csv", "facility,load|Saw,5|Mill,heavy");
    put("locations.csv", "location,load|Bay 1,9");
    assertRefused("facilities.csv!B3", "not a number");
  }

  @ParameterizedTest
  @CsvSource({
    "Zellgröße,",
    "Zellenabstand,",
    "Rastergröße,cell-size",
    "pitch,cell-size",
    "Amortisationszeit,horizon",
    "Teilung,attribute:Teilung"
  })
  void aSettingWithANumberIsReadOrWarnedOf(String name, String hint) throws IOException {
    put("flows.csv", FLOWS);
    put("settings.csv", "setting,value|grid,3x1|" + name + ",7");
    Problem problem = read("ignore=distances");
    assertEquals(hint == null ? 7 : 1, problem.distances().get(0, 1));
    if (hint != null) {
      assertWarned(problem, name, hint);
    }
  }

  @Test
  void ordersAloneAskForTheLocationsAndTheDepotAtOnce() throws IOException {
    put("orders.csv", "order,article|1,Bolt");
    assertEquals(
        List.of("distances", "grid", "depot"),
        assertThrows(InputException.class, () -> read("ignore=distances")).remedies().stream()
            .map(InputException.Remedy::setting)
            .toList());
  }
}
