package org.standort.format.table.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.standort.model.Numbers;

/** Reads one worksheet into a grid. Formulas give the values that were saved with them. */
final class XlsxSheet {
  /**
   * What the sheets of a workbook share.
   *
   * @param texts by index
   * @param formats by the index of a style
   * @param since1904 whether dates count from 1904
   * @param hasPlaceholders whether the workbook asks to be calculated on opening, as those of
   *     programs do that cannot compute formulas and save 0 or nothing for each
   */
  record Shared(
      List<String> texts, List<CellFormat> formats, boolean since1904, boolean hasPlaceholders) {}

  private static final int MAX_COLUMNS = 16_384;

  /** A spreadsheet shows 15 digits; those beyond are the binary noise of its formulas. */
  private static final MathContext SHOWN_DIGITS = new MathContext(15);

  private final XmlPart xml;
  private final Grid grid;
  private final Shared shared;
  private final BitSet hiddenColumns = new BitSet();
  private final List<String> hidden = new ArrayList<>();
  private int row = -1;
  private int column;

  XlsxSheet(XmlPart xml, Grid grid, Shared shared) {
    this.xml = xml;
    this.grid = grid;
    this.shared = shared;
  }

  void read(boolean isHidden) throws XMLStreamException {
    if (isHidden) {
      hidden.add("the sheet");
    }
    while (xml.nextChildOf(1)) {
      while (xml.nextChildOf(2)) {
        switch (xml.name()) {
          case "row" -> readRow();
          case "col" -> readColumns();
          case "mergeCell" -> readMerge();
          default -> {}
        }
      }
    }
    hiddenColumns.stream()
        .filter(at -> at < grid.columns())
        .forEach(at -> hidden.add("column " + Cell.letters(at)));
    if (!hidden.isEmpty()) {
      grid.remark("hidden, but read like the rest: " + Text.listed(hidden));
    }
  }

  private void readColumns() {
    if (xml.isSet("hidden")) {
      hiddenColumns.set(xml.number("min", 1) - 1, Math.min(MAX_COLUMNS, xml.number("max", 1)));
    }
  }

  private void readMerge() {
    String range = xml.attribute("ref");
    int colon = range.indexOf(':');
    if (colon > 0) {
      Cell last = grid.cell(range.substring(colon + 1));
      grid.merge(grid.cell(range.substring(0, colon)), last.row(), last.column());
    }
  }

  /** A row or cell without an address follows the one before it. */
  private void readRow() throws XMLStreamException {
    row = xml.number("r", row + 2) - 1;
    column = -1;
    boolean isHidden = xml.isSet("hidden");
    int rowsBefore = grid.rows();
    while (xml.nextChildOf(3)) {
      if (xml.name().equals("c")) {
        readCell();
      }
    }
    if (isHidden && grid.rows() > rowsBefore) {
      hidden.add("row " + grid.rows());
    }
  }

  private void readCell() throws XMLStreamException {
    String address = xml.attribute("r");
    boolean hasAddress = !address.isEmpty() && !Character.isDigit(address.charAt(0));
    Cell cell = hasAddress ? grid.cell(address) : grid.cell(row, column + 1);
    row = cell.row();
    column = cell.column();
    if (row < 0 || column >= MAX_COLUMNS) {
      throw new XMLStreamException("a cell lies outside its sheet");
    }
    String type = xml.attribute("t");
    int style = xml.number("s", 0);
    String formula = null;
    String value = null;
    String inline = null;
    while (xml.nextChildOf(4)) {
      switch (xml.name()) {
        case "v" -> value = xml.text();
        case "f" -> formula = xml.text();
        case "is" -> inline = xml.richText();
        default -> {}
      }
    }
    if (inline != null && (value == null || type.equals("inlineStr"))) {
      add(Escapes.resolved(inline), Cell.Type.TEXT);
    } else if (formula != null && !isResult(value, type)) {
      // The cells that a formula was filled into have no text of their own.
      add("=" + (formula.isEmpty() ? "..." : formula), Cell.Type.UNCOMPUTED);
    } else if (value != null && !value.isBlank()) {
      addValue(value, type, style, formula != null);
    } else if (type.equals("e")) {
      add("#VALUE!", Cell.Type.TEXT);
    }
  }

  private boolean isResult(@Nullable String value, String type) {
    if (value == null || value.isEmpty()) {
      return value != null && type.equals("str") && !shared.hasPlaceholders();
    }
    return !shared.hasPlaceholders() || type.equals("s") || Numbers.parse(value).orElse(1) != 0;
  }

  private void addValue(String value, String type, int style, boolean isComputed) {
    switch (type) {
      case "", "n" -> addNumber(value.strip(), style, isComputed);
      case "s" -> add(sharedText(value.strip()), Cell.Type.TEXT);
      case "b" -> add(String.valueOf(value.strip().matches("(?i)1|true")), Cell.Type.TEXT);
      case "d" -> add(value.replaceFirst("(?<=\\d)T.*", ""), Cell.Type.DATE);
      default -> add(Escapes.resolved(value), Cell.Type.TEXT);
    }
  }

  private String sharedText(String value) {
    int index = Integer.parseInt(value);
    if (index < 0 || index >= shared.texts().size()) {
      throw grid.cell(row, column).fault("its text is missing from the file; type it again");
    }
    return shared.texts().get(index);
  }

  private void addNumber(String value, int style, boolean isComputed) {
    CellFormat format =
        style >= 0 && style < shared.formats().size()
            ? shared.formats().get(style)
            : CellFormat.PLAIN;
    if (!isNumber(value)) {
      add(value, Cell.Type.TEXT);
    } else if (format.shows() != CellFormat.Shows.NUMBER) {
      add(format.dateOrTime(Double.parseDouble(value), shared.since1904()), Cell.Type.DATE);
    } else {
      boolean isNoisy =
          isComputed && value.length() > SHOWN_DIGITS.getPrecision() && value.contains(".");
      add(
          format.inUnit(isNoisy ? new BigDecimal(value, SHOWN_DIGITS).toString() : value),
          Cell.Type.NUMBER);
      grid.setUnitOfLast(format.unit());
    }
  }

  /** Nearly all values are digits and perhaps a point, and need not be parsed to tell. */
  private static boolean isNumber(String value) {
    int point = value.indexOf('.');
    for (int at = 0; at < value.length(); at++) {
      char c = value.charAt(at);
      if ((c < '0' || c > '9') && (at != point || at == 0)) {
        return Numbers.parse(value).isPresent();
      }
    }
    return true;
  }

  private void add(String content, Cell.Type type) {
    grid.add(row, column, content, type);
  }
}
