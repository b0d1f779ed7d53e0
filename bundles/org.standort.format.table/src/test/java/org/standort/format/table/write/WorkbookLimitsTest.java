package org.standort.format.table.write;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.standort.format.table.grid.Decoder;
import org.standort.format.table.grid.Grid;
import org.standort.format.table.grid.MemoryBudget;
import org.standort.model.InputException;

/** What is written opens in a spreadsheet, and here. */
class WorkbookLimitsTest {
  @TempDir Path folder;

  private static Sheet sheet(String name, String text) {
    return new Sheet(name, Sheet.Style.LIST, List.of(List.of(text)));
  }

  private static List<Grid> read(Path file) throws IOException {
    return new Decoder("", Grid.NO_SEPARATOR, MemoryBudget.ofHeap()).decode(file);
  }

  private List<Grid> stored(List<Sheet> sheets) throws IOException {
    Path file = folder.resolve("book.xlsx");
    Files.deleteIfExists(file);
    XlsxSheets.store(sheets, file);
    return read(file);
  }

  @Test
  void sheetsGetNamesThatExcelAllows() throws IOException {
    String thirty = "n".repeat(30);
    Stream<String> names =
        Stream.of("HISTORY", "Flows", "flows", "'a/b[\0]'", "", thirty + "😀", thirty + "😀");
    assertEquals(
        List.of(
            "HISTORY 2", "Flows", "flows 2", "-a-b----", "Table", thirty, "n".repeat(29) + " 2"),
        stored(names.map(name -> sheet(name, "x")).toList()).stream().map(Grid::name).toList());
  }

  @Test
  void aTextIsCutOnlyIfNoCellCanHoldIt() throws IOException {
    String full = "a".repeat(32_767);
    List<Grid> grids = stored(List.of(sheet("a", full), sheet("b", full + "a")));
    assertEquals(full, grids.get(0).cell(0, 0).raw());
    assertEquals(full.substring(1) + "…", grids.get(1).cell(0, 0).raw());
  }

  @Test
  void aTableThatNoSheetCanHoldIsRefused() {
    for (List<List<String>> rows :
        List.of(
            Collections.nCopies(1_048_577, List.of("a")),
            List.of(Collections.nCopies(16_385, "a")))) {
      List<Sheet> sheets = List.of(new Sheet("Log", Sheet.Style.LIST, rows));
      String message = assertThrows(InputException.class, () -> stored(sheets)).getMessage();
      assertTrue(message.contains("\"Log\" has") && message.contains("CSV"), message);
    }
  }

  @Test
  void charactersThatAFileCannotHoldComeBack() throws IOException {
    for (String name : List.of("a\0b", "\0", "_x0000_", "'a_x0000_\0", "=\0\1\uFFFF😀")) {
      assertEquals(name, stored(List.of(sheet("a", name))).get(0).cell(0, 0).raw());
      Path csv = folder.resolve("book.csv");
      Files.deleteIfExists(csv);
      CsvSheets.storeInFile(List.of(sheet("a", name)), csv);
      assertEquals(name, read(csv).get(0).cell(1, 0).raw());
    }
    assertEquals("a\uD800", stored(List.of(sheet("a", "a\uD800"))).get(0).cell(0, 0).raw());
  }
}
