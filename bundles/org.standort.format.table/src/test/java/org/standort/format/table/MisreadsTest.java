package org.standort.format.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that would give a plausible but wrong problem if they were taken at face value. */
class MisreadsTest extends InputFolder {
  private static final String BACKWARDS = ",Saw,Lathe,Mill|Saw,0,0,6|Lathe,38,0,1500|Mill,3,20,0";
  private static final String LIST =
      "from,to,amount|Saw,Lathe,38|Saw,Mill,3|Lathe,Mill,20|Mill,Saw,6|Mill,Lathe,1500";

  @BeforeEach
  void start() throws IOException {
    putClean();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "To \\ From",
        "nach/von",
        "Ziel \\ Quelle [t]",
        "From → To ↓",
        "from column to row",
        "To ↓",
        "\"   von\nnach\""
      })
  void aCornerMaySayThatRowsAreTo(String corner) throws IOException {
    put("flows.csv", corner + BACKWARDS);
    assertSame(CLEAN, read());
    assertNoted("from its columns to its rows");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "From \\ To",
        "From → To",
        "To → / From ↓",
        "To →",
        "von",
        "\"   nach\nvon\"",
        "2024 to 2025"
      })
  void aCornerMaySayThatRowsAreFrom(String corner) throws IOException {
    put("flows.csv", corner + FLOWS);
    assertSame(CLEAN, read());
  }

  @Test
  void labelsBesideTheNamesTurnAChartOfDistancesToo() throws IOException {
    put("distances.csv", ",,From|,,A,B,C|To,A,0,1,2|,B,3,0,4|,C,5,6,0");
    assertEquals(matrix("0,3,5|1,0,6|2,4,0"), read().distances());
  }

  @ParameterizedTest
  @ValueSource(strings = {"To", "nach von"})
  void anOptionSettlesADoubtfulCorner(String corner) throws IOException {
    put("flows.csv", corner + BACKWARDS);
    assertRefused("flows.csv!A1", "--chart-rows");
    assertSame(CLEAN, read("chart-rows=to"));
    assertEquals(6, read("chart-rows=from").flows().get(0, 2));
  }

  @ParameterizedTest
  @CsvSource({
    "Ausgang gesamt,Eingang gesamt",
    "Sent (total),Sum received",
    "Gesamtausgang,Gesamteingang",
    "Out,In",
    "All,All"
  })
  void totalsOfAnyWordingAreNoFacilities(String column, String row) throws IOException {
    put(
        "flows.csv",
        ",Saw,Lathe,Mill,"
            + column
            + "|Saw,0,38,3,41|Lathe,0,0,20,20|Mill,6,1500,0,1506|"
            + row
            + ",6,1538,23,1567");
    assertSame(CLEAN, read());
  }

  @Test
  void whatAnotherTableNamesIsNoTotal() throws IOException {
    put("flows.csv", ",Saw,Lathe,Mill,Out|Saw,0,38,3,41|Lathe,0,0,20,20|Mill,6,1500,0,1506");
    put("distances.csv", "0,1,2,3|1,0,4,5|2,4,0,6|3,5,6,0");
    assertEquals(3, read().facilities().size());
    assertEquals(4, read("totals=names").facilities().size());
    put("facilities.csv", "facility,current|Out,1");
    assertEquals(4, read().facilities().size());
  }

  @Test
  void aNameMayStartLikeATotal() throws IOException {
    put("flows.csv", FLOWS.replace("Mill", "Gesamtmontage"));
    assertEquals(CLEAN.flows(), read().flows());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"|Alle,Alle,1567", "|Hall 2 total,,1567", "|Total,all,1567", "|Summe,Summe,9"})
  void aListMayEndInItsTotal(String total) throws IOException {
    put("flows.csv", LIST + total);
    assertSame(CLEAN, read());
  }

  @Test
  void aSumBetweenTwoNewNamesIsAskedAbout() throws IOException {
    put("flows.csv", LIST + "|Any,Every,1567");
    assertRefused("flows.csv!C7", "--totals skip");
    assertSame(CLEAN, read("totals=skip"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Lathe - Mill",
        "Lathe, Mill",
        "Lathe/Mill",
        "Lathe-Mill",
        "Lathe Mill",
        "Lathe or Drill",
        "Drill - Paint"
      })
  void aWrongSeparatorInventsNoFacility(String step) throws IOException {
    put("routings.csv", "product,volume,route|P,1,\"Saw > " + step + " > Saw\"");
    assertRefused("routings.csv!C2", step, "table of facilities");
  }

  @Test
  void aNameMayHaveASeparator() throws IOException {
    Files.delete(folder.resolve("flows.csv"));
    put("routings.csv", "product,volume,route|P,1,Saw > Band-Saw > Wash/Dry");
    assertEquals(List.of("Saw", "Band-Saw", "Wash/Dry"), read().facilities().asList());
    put("routings.csv", "product,volume,route|P,1,Saw > Saw/Mill > Mill");
    put("facilities.csv", "facility,current|Saw/Mill,Bay 1");
    assertEquals(3, read().facilities().size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "product,volume,op,machine|P,5,10,Saw|P,5,20,Lathe|P,5,100,Mill|Q,2,10,Mill|Q,2,20,Saw",
        "Artikel;Vorgang;Arbeitsplatz;Menge;Bezeichnung|P;0030;Mill;;fräsen|Q;0010;Mill;2|P;0010;Saw;5|P;0020;Lathe|Q;0020;Saw",
        "part,sequence,work center,qty|P,1,Saw,5|Ｐ,2,Lathe,5|P,3,Mill,5|Q,1,Mill,2|Q,2,Saw,2|Total,,,19"
      })
  void routingsMayHaveARowForEachOperation(String routings) throws IOException {
    put("routings.csv", routings);
    assertEquals(matrix("0,43,3|0,0,25|8,1500,0"), read().flows());
    assertNoted("2 products, a row for each operation");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "facilities~facility,id,area,area [m²],maker,note|Saw,1,Mill,120,Acme,yes|Mill,2,Mill,1,Bolt,x",
        "facilities~facility,unit,label,size|Saw,Cutting,Saw,M|Mill,Machining,Mill,L",
        "locations~location,hall,remark|Bay 1,North,near Saw|Bay 2,North,Saw|Bay 3,South",
        "facilities~facility|Saw||Lathe|Mill",
        "flows~from,to,amount,id,unit,carrier|Saw,Lathe,38,101,t,Crane|Saw,Mill,3,102,t,Cart|Lathe,Mill,20,103,t|Mill,Saw,6,104,t|Mill,Lathe,1500,105,t"
      })
  void descriptionsChangeNothing(String kind, String table) throws IOException {
    put(kind + ".csv", table);
    assertSame(CLEAN, read());
  }

  @ParameterizedTest
  @ValueSource(strings = {"max. Umzüge", "Maximale Anzahl Umzuege", "Max moves"})
  void theCapOnMovesHasAGermanName(String name) throws IOException {
    put("facilities.csv", "facility,current|Saw,Bay 1|Lathe,Bay 2|Mill,Bay 3");
    put("Einstellungen.csv", "Einstellung;Wert|" + name + ";2|Transportkostensatz;2");
    assertEquals(2, read().maxMoves().orElseThrow());
    assertEquals(76, read().flows().get(0, 1));
  }

  @Test
  void aDeadEndMayBeDeclared() throws IOException {
    put("aisles.csv", "from,to,length|Bay 1,Bay 2,1|Bay 2,Gate,1");
    assertRefused("aisles.csv!B3", "table of junctions");
    put("junctions.csv", "junction,x,y|Gate,0,0");
    assertEquals(2, read().floorPlan().aisles().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "facilities~facility,current,nicht verschiebbar|Saw,Bay 1,x|Mill,Bay 2~C1~nicht verschiebbar",
        "facilities~facility,current,Fundament|Saw,Bay 1,1|Mill,Bay 2,0~C1~Fundament",
        "facilities~facility,current,Verlagerung [€]|Saw,Bay 1,5000~C1~Verlagerung [€]",
        "facilities~facility,current,Aufwand|Saw,Bay 1,5000 €~C1~Aufwand",
        "facilities~facility,next to|Saw,Mill~B1~next to",
        "facilities~facility,current|Lathe,Bay 1|Mill,Bay 2||Heavy machines|Saw,Bay 3~A5~Heavy machines",
        "locations~location,taken by|Bay 1,Saw|Bay 2|Bay 3~B1~taken by",
        "locations~location,crane|Bay 1,yes|Bay 2,no|Bay 3,no~B1~crane",
        "aisles~from,to,length,Verkehr|Bay 1,Bay 2,3,->~D1~Verkehr",
        "aisles~from,to,length,Regel|Bay 1,Bay 2,3,nur vorwärts~D1~Regel",
        "routings~product,volume,step 1,step 2,last step|P,2,Saw,Mill,Paint~E1~last step",
        "routings~product,volume,route,finish|P,2,Saw > Mill,Lathe~D1~finish",
        "routings~product,volume,route,note|P,2,Saw > Lathe,Drill > Mill~D2~note",
        "flows~from,to,amount,via|Saw,Mill,1,Lathe|Lathe,Saw,2~D1~via",
        "flows~from,to,amount,unit|Saw,Mill,1,boxes|Mill,Saw,2,pallets~D3~unit",
        "flows~von;nach;Menge;Basis|Saw;Mill;1;Pal/Tag|Mill;Saw;2;Pal/Jahr~D3~Basis",
        "flows~from,to,amount,note|Saw,Mill,7|Mill,Saw,1,450~C3~note",
        "flows~from,to,amount,note|Saw,Mill,7|Mill,Saw,45,5~C3~note",
        "flows~from,to,amount,,from,to,amount|Saw,Mill,1,,Mill,Saw,2|Saw,Lathe,1~E1~flows.csv!E1",
        "flows~from,to,amount,,von,nach,Menge|Saw,Mill,1,,Mill,Saw,2|,,,,Saw,Lathe,1~A1~flows.csv!A1"
      })
  void stopsUntilItIsIgnored(String kind, String table, String cell, String name)
      throws IOException {
    put(kind + ".csv", table);
    assertRefused(kind + ".csv!" + cell, "--ignore");
    read("ignore=" + name);
    assertNoted("passed over");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "flows~,,From|,From \\ To,Saw,Mill|,Saw,0,1|,Mill,2,0~C1~--chart-rows",
        "flows~,Saw,Mill,Ausgang gesamt|Saw,0,2,7|Mill,5,0,9~D2~--totals",
        "settings~setting,value|max. Umzuge,2~A2~max-moves",
        "settings~setting,value|erlaubte Verlagerungen,2~A2~max-moves",
        "settings~setting,value|move limit,2~A2~max-moves",
        "settings~setting,value|Transportkosten,2~A2~transport-rate",
        "aisles~from,to,length|Bay 1,Bay 2,1|Bay 2,Bucht,1|Bucht,Bay 2,1~B3~no path",
        "aisles~from,to,length|Bay 1,North,1|North,Bay 2,1|Bay 3,Nord,1~B4~did you mean \"North\"",
        "aisles~from,to,length,one-way|Bay 1,Gate,1,yes|Bay 2,Gate,1,yes~B2~no path",
        "routings~product,volume,route|P,1,450,Saw > Mill|Q,2,Mill > Saw|R,3,Saw > Mill~B2~1,450",
        "routings~product,route|P,Saw > Mill~A1~add a column \"volume\"",
        "routings~product,step,machine,volume|Shaft,1,Saw,2|Shaft.,2,Mill,2~A3~did you mean \"Shaft\"",
        "routings~product,step,machine,volume|P,1,Saw,2|P,1,Saw,2~C3~twice",
        "routings~product,step,machine,volume|P,1,Saw,2|P,2,Mill,3~D3~one volume",
        "routings~product,step,machine,volume|P,1,Saw|P,2,Mill~D2~blank"
      })
  void isRefusedAtItsCell(String kind, String table, String cell, String says) throws IOException {
    put(kind + ".csv", table);
    assertRefused(kind + ".csv!" + cell, says);
  }
}
