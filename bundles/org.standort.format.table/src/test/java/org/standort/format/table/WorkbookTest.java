package org.standort.format.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.standort.api.Source;
import org.standort.format.table.grid.MemoryBudget;
import org.standort.format.table.problem.ProblemAssembly;
import org.standort.model.InputException;

/** What only workbooks have. */
class WorkbookTest extends InputFolder {
  private Path book(String flowsXml) throws IOException {
    return RawWorkbook.write(
        folder.resolve("plant.xlsx"),
        Map.of("Flows", flowsXml, "Distances", RawWorkbook.sheet(DISTANCES)));
  }

  @Test
  void formulasGiveTheirCachedValuesWithoutNoise() throws IOException {
    book(
        RawWorkbook.sheet(
            FLOWS
                .replace("38", "<c @ s='2'><f>A9</f><v>38.000000000000007</v></c>")
                .replace("Lathe,0,0", "Lathe,<c @ t='str'><f>A9</f><v></v></c>,0")));
    assertSame(CLEAN, read());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "<c @><f>A9*2</f></c>~without its value",
        "<c @><f>A9*2</f><v/></c>~without its value",
        "<c @ t='e'><f>A9/0</f><v>#DIV/0!</v></c>~#DIV/0!",
        "<c @ t='e'><v>#N/A</v></c>~#N/A",
        "<c @ s='1'><v>45413</v></c>~2024-05-01",
        "<c @ t='b'><v>1</v></c>~not a number"
      })
  void aSpoiltCellIsRefused(String cell, String says) throws IOException {
    book(RawWorkbook.sheet(FLOWS.replace("38", cell)));
    assertRefused("plant.xlsx#Flows!C2", says);
  }

  @Test
  void aNameThatBecameADateIsRefused() throws IOException {
    book(RawWorkbook.sheet(FLOWS.replace("|Mill", "|<c @ s='1'><v>45413</v></c>")));
    assertRefused("plant.xlsx#Flows!A4", "date");
  }

  @Test
  void hiddenRowsAndColumnsAreReadAndNoted() throws IOException {
    book(
        "<cols><col min='2' max='2' hidden='1'/></cols>"
            + RawWorkbook.sheet(FLOWS).replace("<row r='3'", "<row r='3' hidden='1'"));
    assertSame(CLEAN, read());
    assertNoted("hidden, but read like the rest: row 3, column B");
  }

  @Test
  void aMergedNameCountsForEachRowButAMergedNumberIsRefused() throws IOException {
    book(
        RawWorkbook.sheet(
                "from,to,amount|Saw,Lathe,38|,Mill,3|Lathe,Mill,20|Mill,Saw,6|Mill,Lathe,1500")
            + "<mergeCells><mergeCell ref='A2:A3'/></mergeCells>");
    assertSame(CLEAN, read());
    assertNoted("merged");
    book(
        RawWorkbook.sheet(FLOWS.replace("38,3", "38,"))
            + "<mergeCells><mergeCell ref='C2:D2'/></mergeCells>");
    assertRefused("plant.xlsx#Flows!D2", "merged", "38");
  }

  @Test
  void anOptionPointsAtASheetAndCell() throws IOException {
    Path book =
        RawWorkbook.write(
            folder.resolve("a#1.xlsx"),
            Map.of(
                "Hall 2",
                RawWorkbook.sheet("|||," + FLOWS.replace("|", "|,")),
                "Ways",
                RawWorkbook.sheet(DISTANCES)));
    assertSame(
        CLEAN, read((Path) null, "flows=" + book + "#hall 2!B4", "distances=" + book + "#Ways"));
    assertFault(
        assertThrows(InputException.class, () -> read((Path) null, "flows=" + book + "#Way")),
        book + "#Way",
        "did you mean \"Ways\"");
  }

  @Test
  void aDamagedWorkbookIsBadInput() throws IOException {
    Path book = book("<sheetData><row>");
    assertRefused("plant.xlsx", "cannot be read");
    Files.write(book, Arrays.copyOf(Files.readAllBytes(book), 100));
    assertRefused("plant.xlsx", "cannot be read");
  }

  @Test
  void aWorkbookThatUnpacksBeyondTheBudgetIsRefusedWhateverItClaims() throws IOException {
    Path book = book(RawWorkbook.sheet(FLOWS) + "<a/>".repeat(1 << 20));
    assertFault(
        assertThrows(
            InputException.class,
            () -> ProblemAssembly.read(Source.of(book), new MemoryBudget(1 << 21))),
        "plant.xlsx",
        "unpacks");
    byte[] bytes = Files.readAllBytes(book);
    for (int at = 0; at + 28 < bytes.length; at++) {
      if (bytes[at] == 'P' && bytes[at + 1] == 'K' && bytes[at + 2] == 1 && bytes[at + 3] == 2) {
        bytes[at + 26] = 0; // The third byte of the stated size, in the zip file's directory.
      }
    }
    Files.write(book, bytes);
    assertFault(
        assertThrows(
            InputException.class,
            () -> ProblemAssembly.read(Source.of(book), new MemoryBudget(1 << 21))),
        "plant.xlsx",
        "unpacks");
  }

  @Test
  void cellsFarApartCountAgainstTheBudget() throws IOException {
    Path book =
        book(
            "<sheetData>"
                + IntStream.rangeClosed(1, 100)
                    .mapToObj(row -> "<row><c r='XFD" + row + "'><v>1</v></c></row>")
                    .collect(Collectors.joining())
                + "</sheetData>");
    assertFault(
        assertThrows(
            InputException.class,
            () -> ProblemAssembly.read(Source.of(book), new MemoryBudget(1 << 21))),
        "plant.xlsx#Flows",
        "too large");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {"12,5", "12.5 m"})
  void aWholeNumberAmongTextWithDecimalsMayHaveLostItsMark(String text) throws IOException {
    String cell = "<c @ t='inlineStr'><is><t>TEXT</t></is></c>";
    String places =
        RawWorkbook.sheet("location,x,y|A," + cell + ",0|B,17375,0|C,40,0").replace("TEXT", text);
    Path book =
        RawWorkbook.write(
            folder.resolve("plant.xlsx"),
            Map.of("Flows", RawWorkbook.sheet(FLOWS), "Locations", places));
    assertFault(
        assertThrows(InputException.class, () -> read(book)),
        "plant.xlsx#Locations!B3",
        "--stored-numbers keep");
    assertEquals(17335, read(book, "stored-numbers=keep").distances().get(1, 2));
  }
}
