package org.standort.format.table.grid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.standort.model.InputException;

/** Workbooks as other programs write them. All are in the namespaces of Strict Open XML. */
class XlsxGridsTest {
  private static final String STRICT = "http://purl.oclc.org/ooxml/";
  private static final String RELATIONS = STRICT + "officeDocument/relationships";
  private static final String SHEET = "xl/worksheets/sheet1.xml";

  @TempDir Path folder;
  private final Map<String, String> parts = new TreeMap<>();

  @BeforeEach
  void oneSheet() {
    book("Flows", "");
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='a' Type='"
            + RELATIONS
            + "/worksheet' Target='../xl/worksheets/Sheet1.xml'/></Relationships>");
    row("<c><v>1</v></c>");
  }

  private void book(String sheet, String more) {
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='%s'><sheets><sheet name='%s' r:id='a'/></sheets>%s</workbook>"
            .formatted(RELATIONS, sheet, more));
  }

  private void row(String cells) {
    parts.put(
        SHEET,
        "<worksheet xmlns='%sspreadsheetml/main'><sheetData><row>%s</row></sheetData></worksheet>"
            .formatted(STRICT, cells));
  }

  private Grid grid() throws IOException {
    Path file = folder.resolve("plant.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return new Decoder("", Grid.NO_SEPARATOR, new MemoryBudget(1 << 21)).decode(file).get(0);
  }

  private static String described(Cell cell) {
    return (cell.type() + " " + cell.text() + " " + cell.unit()).strip();
  }

  private String refusal() {
    return String.valueOf(assertThrows(InputException.class, this::grid).getMessage());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          <c><f t='shared' si='0' ref='A1:A9'>ATAN2(RATE2025,B1)</f><v>2.5</v></c> ~ NUMBER 2.5
          <c><f t='shared' si='0'/><v>0</v></c> ~ NUMBER 0
          <c><f t='shared' si='0'/></c> ~ UNCOMPUTED =...
          <c><f>0.1+0.2</f><v>0.30000000000000004</v></c> ~ NUMBER 0.3
          <c><v>0.30000000000000004</v></c> ~ NUMBER 0.30000000000000004
          <c s='7'><v> -1E3 </v></c> ~ NUMBER -1000
          <c><v>1,5</v></c> ~ TEXT 1,5
          <c t='d'><v>2024-05-01T08:00:00Z</v></c> ~ DATE 2024-05-01
          <c t='b'><v>0</v></c> ~ TEXT false
          <c t='str'><v>a_x0009_b&amp;c</v></c> ~ TEXT a b&c
          <c t='inlineStr'><is><r><t>旋</t></r><r><t>盤</t></r><rPh><t>セン</t></rPh></is></c> ~ TEXT 旋盤
          <c t='s'><v>1</v></c> ~ TEXT 塗装
          """)
  void aCellGivesWhatItShows(String cell, String expected) throws IOException {
    parts.put("xl/sharedStrings.xml", "<sst><si/><si><t>塗装</t><rPh><t>トソウ</t></rPh></si></sst>");
    row(cell);
    assertEquals(expected, described(grid().cell(0, 0)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          0.0 "km" ~ 1.5 ~ NUMBER 1.5 km
          0.0 km ~ 1.5 ~ NUMBER 1.5 km
          0\\ \\m;[Red]\\-0\\ \\m ~ -4 ~ NUMBER -4 m
          General" m²" ~ 4 ~ NUMBER 4 m²
          #,##0.00\\ [$€-407] ~ 4 ~ NUMBER 4 €
          _("$"* #,##0_);_("$"* \\(#,##0\\);_("$"* "-"_);_(@_) ~ 4 ~ NUMBER 4 $
          0" t/day" ~ 4 ~ NUMBER 4 t/day
          [>=1000]0.0," km";0" m" ~ 1500 ~ NUMBER 1500 m
          #,##0," kEUR" ~ 1500 ~ NUMBER 1500
          0.00E+00 ~ 4 ~ NUMBER 4
          0% ~ 0.5 ~ NUMBER 0.5
          @ ~ 4 ~ NUMBER 4
          [m] ~ 0.0104166666666667 ~ NUMBER 15 min
          [hh]" hours" ~ 1.5 ~ NUMBER 36 h
          [ss].0 ~ 0.001 ~ NUMBER 86.4 s
          [h]:mm ~ 1.0625 ~ DATE 25:30:00
          mm:ss.0 ~ 0.0625 ~ DATE 1:30:00
          [$-F800]dddd\\,\\ mmmm\\ dd ~ 45413 ~ DATE 2024-05-01
          """)
  void aFormatSaysWhatANumberStandsFor(String code, String value, String expected)
      throws IOException {
    parts.put(
        "xl/styles.xml",
        """
        <styleSheet><numFmts><numFmt numFmtId='164' formatCode='%s'/></numFmts>
        <cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>
        <cellXfs><xf/><xf numFmtId='164'/></cellXfs>
        <dxfs><dxf><numFmt numFmtId='164' formatCode='yyyy'/></dxf></dxfs></styleSheet>"""
            .formatted(code));
    row("<c s='1'><v>" + value + "</v></c><c><v>1</v></c>");
    Grid grid = grid();
    assertEquals(expected, described(grid.cell(0, 0)));
    assertEquals("NUMBER 1", described(grid.cell(0, 1)));
  }

  @Test
  void zeroIsAPlaceholderInAWorkbookThatAwaitsItsCalculation() throws IOException {
    book("Flows", "<calcPr fullCalcOnLoad='1'/>");
    row("<c><f>12*50</f><v>0</v></c><c><f>2*3</f><v>6</v></c><c><v>0</v></c>");
    Grid grid = grid();
    assertEquals(
        List.of("UNCOMPUTED =12*50", "NUMBER 6", "NUMBER 0"),
        List.of("A1", "B1", "C1").stream().map(grid::cell).map(XlsxGridsTest::described).toList());
  }

  @Test
  void whatHasNoAddressFollowsItsNeighbour() throws IOException {
    row("<c r='b1'><v>1</v></c><c/><c><v>2</v></c></row><row r='4'/><row><c><v>3</v></c>");
    Grid grid = grid();
    assertEquals(
        List.of("1", "2", "3"),
        List.of("B1", "D1", "A5").stream().map(grid::cell).map(Cell::text).toList());
  }

  @Test
  void anEmbeddedObjectMayHaveAnySize() throws IOException {
    parts.put("xl/embeddings/drawing.bin", "0".repeat(1 << 23));
    assertEquals("1", grid().cell(0, 0).text());
  }

  @Test
  void noEntityIsExpanded() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "hidden");
    row("<c t='str'><v>&e;</v></c>");
    parts.put(
        SHEET, "<!DOCTYPE w [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>" + parts.get(SHEET));
    assertTrue(refusal().contains("XML that no spreadsheet writes"), refusal());
    assertFalse(refusal().contains("hidden"));
  }

  @Test
  void whatWouldFillTheMemoryIsRefused() {
    row("<c t='str'><v><![CDATA[" + "<".repeat(1 << 21) + "]]></v></c>");
    assertTrue(refusal().contains("one text in the workbook"), refusal());
    row("<a>".repeat(1000));
    assertTrue(refusal().contains("XML that no spreadsheet writes"), refusal());
    parts.put("xl/sharedStrings.xml", "<sst>" + "<si/>".repeat(100_000) + "</sst>");
    assertTrue(refusal().contains("too large"), refusal());
  }

  @Test
  void aSheetThatIsMissingIsNotPassedOver() {
    parts.remove("xl/_rels/workbook.xml.rels");
    assertTrue(refusal().contains("the sheet Flows is missing"), refusal());
  }
}
