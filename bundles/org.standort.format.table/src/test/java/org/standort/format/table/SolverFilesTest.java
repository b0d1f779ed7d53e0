package org.standort.format.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.standort.model.InputException;
import org.standort.model.Problem;

/** Files that were written for other programs. */
class SolverFilesTest extends InputFolder {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "from to amount|Saw Lathe 38|Saw Mill 3|Lathe Mill 20|Mill Saw 6|Mill Lathe 1500",
        "# counted, by hand|from  to  amount|\"Saw\" Lathe 38|Saw Mill 3 # rare|% more|Lathe Mill 20"
            + "|Mill Saw 6|Mill Lathe 1500",
        "Saw Lathe Mill|Saw 0 38 3|Lathe 0 0 20|Mill 6 1500 0",
        "3|0 38 3 |0 0 20 |6 1500 0 ",
        "// the size of it|3 3||0 38 3|0 0 20|6 1500 0|# the end",
        "3|0,38,3|0,0,20|6,1500,0",
        "3 // machines|//volumes|0,38,3 //saw|0,0,20 //lathe|6,1500,0 //mill",
        "3|0\t38\t3|0\t0\t20|6\t1500\t0",
        "n = 3|0 38 3|0 0 20|6 1500 0",
        "1 0 38 3|2 0 0 20|3 6 1500 0",
        "3|0 0 38 3|1 0 0 20|2 6 1500 0",
        "0,1,2|0,38,3|0,0,20|6,1500,0",
        "1 2 3|1 0 38 3|2 0 0 20|3 6 1500 0"
      })
  void flowsAreReadFromText(String text) throws IOException {
    put("flows.txt", text);
    put("distances.csv", DISTANCES);
    assertEquals(CLEAN.flows(), read().flows());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 38 3|0 0 20|6 1500 0||0 5 30|5 0 2|30 2 0",
        "# a plant||3|# matrix A|0 38 3|0 0 20|6 1500 0|# matrix B|0 5 30|5 0 2|30 2 0",
        "3||0,38,3|0,0,20|6,1500,0||0,5,30|5,0,2|30,2,0",
        "1 0 38 3|2 0 0 20|3 6 1500 0||1 0 5 30|2 5 0 2|3 30 2 0",
        "# distances|0 5 30|5 0 2|30 2 0||# flows|0 38 3|0 0 20|6 1500 0",
        "3|Distance matrix:|0 5 30|5 0 2|30 2 0|Flow matrix:|0 38 3|0 0 20|6 1500 0"
      })
  void oneFileMayHoldBothCharts(String text) throws IOException {
    Problem problem = read(put("plant.txt", text));
    assertEquals(CLEAN.flows(), problem.flows());
    assertEquals(CLEAN.distances(), problem.distances());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 38 3|0 20|6 1500 0",
        "0 38 3|0 20|0",
        "4|0 38 3 1|0 0 20 1|6 1500 0 1",
        "from to amount|Saw Lathe 38|Band saw Mill 3|Lathe Mill 20"
      })
  void aRowThatLacksCellsIsRefused(String text) throws IOException {
    put("flows.txt", text);
    put("distances.csv", DISTANCES);
    assertEquals(
        "flows.txt",
        assertThrows(InputException.class, () -> read()).place().orElseThrow().split("!", -1)[0]);
  }

  @Test
  void aColumnOfNamesIsNotSplitAtTheirSpaces() throws IOException {
    put("flows.csv", "from,to,amount|CNC lathe 1,CNC lathe 2,4");
    put("facilities.txt", "facility|CNC lathe 1|CNC lathe 2|CNC lathe 3");
    put("distances.csv", DISTANCES);
    assertEquals(
        List.of("CNC lathe 1", "CNC lathe 2", "CNC lathe 3"), read().facilities().asList());
  }

  @Test
  void aRangeIsNotRefusedForWhatLiesOutsideIt() throws IOException {
    Path file = put("a.txt", "3 17|4 5 6 7 8|0 38 3|0 0 20|6 1500 0|9 9|0 5 30|5 0 2|30 2 0|1");
    Problem problem = read((Path) null, "flows=" + file + "!A3:C5", "distances=" + file + "!A7:C9");
    assertEquals(CLEAN.flows(), problem.flows());
    assertEquals(CLEAN.distances(), problem.distances());
    assertEquals(problem, read(file, "flows=" + file + "!A3:C5", "distances=" + file + "!A7:C9"));
  }

  @Test
  void aWorkbookWhoseSheetWasNotNamedGoesByItsOwnName() throws IOException {
    Path flows =
        RawWorkbook.write(
            folder.resolve("Flow per week.xlsx"),
            Map.of("Sheet1", RawWorkbook.sheet(FLOWS), "Sheet2", ""));
    RawWorkbook.write(
        folder.resolve("Entfernungen.xlsx"), Map.of("Tabelle1", RawWorkbook.sheet(DISTANCES)));
    assertSame(CLEAN, read());
    assertSame(CLEAN, read("flows=" + flows + "#Sheet1"));
  }
}
