package org.standort.format.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.standort.model.InputException;
import org.standort.model.Problem;
import org.standort.model.Table;

/** Which table is which. */
class CatalogTest extends InputFolder {
  @ParameterizedTest
  @CsvSource({
    "FLOWS.CSV,Distances.tsv",
    "Materialfluss 2024.csv,Entfernungsmatrix (m).txt",
    "plant - From-To.csv,plant_distance_matrix.csv",
    "Flüsse.csv,02 Abstände.csv"
  })
  void findsTablesByTheirFileNames(String flows, String distances) throws IOException {
    put(flows, FLOWS);
    put(distances, DISTANCES);
    assertSame(CLEAN, read());
  }

  @Test
  void findsTablesUnderOneAnotherByTheirTitles() throws IOException {
    Problem problem =
        read(
            put(
                "plant.csv",
                "Flows in t/day|"
                    + FLOWS
                    + "|Entfernungen [m]|"
                    + DISTANCES
                    + "||Noise|facility,level|Saw,9"));
    assertSame(CLEAN, problem);
    assertEquals(Map.of("unit.flow", "t/day", "unit.distance", "m"), problem.attributes());
    assertEquals(Set.of("Noise"), problem.tables().keySet());
  }

  @Test
  void findsTablesSideBySide() throws IOException {
    assertSame(
        CLEAN,
        read(
            put(
                "plant.csv",
                "Flows,,,,,Distances|,Saw,Lathe,Mill,,,Bay 1,Bay 2,Bay 3|Saw,0,38,3,,Bay 1,0,5,30|Lathe,0,0,20,,Bay 2,5,0,2|Mill,6,1500,0,,Bay 3,30,2,0")));
  }

  @Test
  void optionsPointAtFilesCellsAndRanges() throws IOException {
    Path both = put("both.csv", FLOWS + "||" + DISTANCES);
    assertSame(CLEAN, read((Path) null, "flows=" + both + "!A1:D4", "distances=" + both + "!A6"));
    assertFault(
        assertThrows(InputException.class, () -> read((Path) null, "flows=" + both)),
        both.toString(),
        "both.csv!A1, both.csv!A6");
  }

  @Test
  void twoTablesOfAKindAreRefusedUntilOneIsChosen() throws IOException {
    putClean();
    put("flows old.csv", ",Saw,Mill|Saw,0,1|Mill,1,0");
    assertRefused("flows.csv!A1", "flows old.csv!A1", "--flows");
    assertSame(CLEAN, read("flows=" + folder.resolve("flows.csv")));
    assertSame(CLEAN, read("ignore=flows old"));
    assertEquals(Set.of("flows old"), read("extra=flows old").tables().keySet());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"production-cots", "prod costs", "facilites", "Kosten", "pins", "relatoinships"})
  void aNearlyKnownNameNeverDropsItsTable(String name) throws IOException {
    putClean();
    put(name + ".csv", ",Bay 1,Bay 2|Saw,1,2");
    assertRefused(name + ".csv!A1", name, "--extra");
  }

  @Test
  void otherTablesAreKeptWithPlainNumbersAndNotesArePassedOver() throws IOException {
    putClean();
    put("machine noise.csv", "name;dB;code|Saw;1.234,5;007");
    put("README.txt", "Fill in, then run|a, b, c");
    put("~$plant.xlsx", "a lock");
    assertEquals(
        Map.of(
            "machine noise",
            Table.of(
                "machine noise",
                List.of(List.of("name", "dB", "code"), List.of("Saw", "1234.5", "007")))),
        read().tables());
    assertNoted("passed over README.txt");
  }

  @Test
  void headingsTellATableWhateverItsName() throws IOException {
    putClean();
    put("export.csv", "machine,fixed|Saw,Bay 2");
    assertEquals(1, read().pinnedLocation(0));
  }

  @Test
  void aKnownTableInAnUnreadableFormatIsRefused() throws IOException {
    putClean();
    Files.write(
        folder.resolve("facilities.xls"), new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0});
    assertRefused("facilities.xls", "xlsx");
  }

  @Test
  void aMissingTableIsNamed() throws IOException {
    put("flows.csv", FLOWS);
    assertRefused(folder.getFileName().toString(), "--distances");
  }

  @Test
  void settingsCanBeKeptInATableAndOptionsWin() throws IOException {
    put("flows.csv", "from,to,amount|Saw,Mill,3");
    put("locations.csv", "location,x,y|A,0,0|B,3,4");
    put("facilities.csv", "facility,current|Saw,A");
    put(
        "settings.csv",
        "setting,value|Metric,euclidean|Max moves,1|transport-rate,0.1|require,noise|shift,late");
    Problem problem = read();
    assertEquals(5, problem.distances().get(0, 1));
    assertEquals(0.3, problem.flows().get(0, 1));
    assertEquals(1, problem.maxMoves().getAsInt());
    assertEquals(Set.of("noise"), problem.requires());
    assertEquals(Map.of("shift", "late"), problem.attributes());
    assertEquals(7, read("metric=rectilinear").distances().get(0, 1));
    put("settings.csv", "setting,value|max-move,1");
    assertRefused("settings.csv!A2", "max-moves");
  }
}
