package org.standort.format.table.grid;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.standort.model.Problem;

/** Decodes a text file to a grid whose rows are numbered as a spreadsheet shows them. */
final class CsvGrid {
  private static final Pattern DECLARATION =
      Pattern.compile("(?i)\"?sep=(.)\"?[,;\t ]*+(\r\n|\r|\n)");

  private CsvGrid() {}

  static Grid read(Path file, Decoder decoder) throws IOException {
    String place = Decoder.nameOf(file);
    if (Files.size(file) > decoder.budget().limit()) {
      throw MemoryBudget.refusal(place, "the file has", decoder.budget().limit());
    }
    List<String> remarks = new ArrayList<>();
    String text =
        Encodings.decode(Files.readAllBytes(file), decoder.encoding(), place, remarks::add);
    Matcher declared = DECLARATION.matcher(text);
    char separator;
    if (declared.lookingAt()) {
      separator = declared.group(1).charAt(0);
      text = text.substring(declared.end());
    } else {
      separator =
          decoder.separator() == Grid.NO_SEPARATOR ? Separators.detect(text) : decoder.separator();
    }
    Grid grid = new Grid(place, Decoder.stemOf(file), separator, decoder.budget());
    remarks.forEach(grid::remark);
    try {
      if (separator == ' ') {
        SpacedText.read(text, grid);
      } else {
        boolean isCsv = Decoder.extensionOf(file).equals("csv");
        readSeparated(isCsv ? text : SpacedText.withoutCommentsAfterNumbers(text), grid);
      }
    } catch (CsvParseException | IllegalArgumentException unreadable) {
      throw grid.cell(grid.rows(), 0)
          .fault(
              "this row cannot be split into cells; check its quotes and its length, or set --separator");
    }
    dropSizeLine(grid);
    return grid;
  }

  private static void readSeparated(String text, Grid grid) throws IOException {
    int row = 0;
    List<String> fields = List.of();
    try (CsvReader<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(grid.separator())
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .allowExtraCharsAfterClosingQuote(!hasPaddedQuotes(text, grid.separator()))
            .trimWhitespacesAroundQuotes(hasPaddedQuotes(text, grid.separator()))
            .ofCsvRecord(text)) {
      for (CsvRecord record : records) {
        fields = record.getFields();
        addRow(grid, row++, fields);
      }
    }
    String last = fields.isEmpty() ? "" : fields.get(fields.size() - 1);
    if (last.strip().contains("\n") && !text.stripTrailing().endsWith("\"")) {
      throw grid.cell(row - 1, fields.size() - 1)
          .fault("a quote opens here and never closes; close or remove it");
    }
  }

  private static boolean hasPaddedQuotes(String text, char separator) {
    return text.contains(" \"")
        && Pattern.compile("(?m)(^|" + Pattern.quote(String.valueOf(separator)) + ") ++\"")
            .matcher(text)
            .find();
  }

  /** Other solvers' files start with the number of rows of the chart that follows. */
  private static void dropSizeLine(Grid grid) {
    int[] rows =
        IntStream.range(0, grid.rows())
            .filter(row -> grid.width(row) > 1 || grid.isFigures(row, 0))
            .filter(row -> !SpacedText.isComment(grid.cell(row, 0).raw()))
            .limit(Problem.MAX_LOCATIONS + 1)
            .toArray();
    String first = rows.length == 0 ? "" : grid.cell(rows[0], 0).text();
    int size = first.matches("[1-9]\\d{0,3}") ? Integer.parseInt(first) : 0;
    if (size < 2 || size >= rows.length) {
      return;
    }
    int width = grid.width(rows[size]);
    boolean isTwice =
        size > 2 && grid.width(rows[0]) == 2 && grid.cell(rows[0], 1).text().equals(first);
    if ((grid.width(rows[0]) == 1 || isTwice)
        && (width == size || width == size + 1)
        && IntStream.range(2, size).allMatch(at -> grid.width(rows[at]) == width)
        && grid.width(rows[1]) >= size) {
      grid.clear(rows[0]);
      grid.remark("took the " + size + " in row " + (rows[0] + 1) + " for the chart's size");
    }
  }

  private static void addRow(Grid grid, int row, List<String> fields) {
    for (int column = 0; column < fields.size(); column++) {
      grid.add(row, column, TextGuard.unguarded(fields.get(column)), Cell.Type.TEXT);
    }
  }
}
