package org.standort.format.table.write;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.standort.format.table.grid.TextGuard;
import org.standort.model.Table;

/**
 * A table to be stored. Its rows may be computed as they are asked for.
 *
 * @param name the sheet's name, of which the file's is made
 * @param style how it should look
 * @param rows the headings, then the entries; a cell is a String, empty for a blank, or a Double
 */
public record Sheet(String name, Style style, List<? extends List<?>> rows) {
  /** A table for people to read. Its first column holds names, even if they look like numbers. */
  public static Sheet of(Table table) {
    List<List<Object>> rows = new ArrayList<>();
    for (List<String> row : table.rows()) {
      List<Object> cells = new ArrayList<>(row.stream().map(Sheet::typed).toList());
      cells.set(0, row.get(0));
      rows.add(cells);
    }
    return new Sheet(table.name(), Style.REPORT, rows);
  }

  /** A list to be read again. */
  static Sheet list(String name, List<?> headings, Stream<? extends List<?>> entries) {
    return new Sheet(name, Style.LIST, Stream.concat(Stream.of(headings), entries).toList());
  }

  static Object orBlank(double value) {
    return value == 0 ? "" : value;
  }

  /** The cell for a text: a number if it spells one plainly. */
  public static Object typed(String text) {
    return TextGuard.isPlainNumber(text) ? Double.valueOf(text) : text;
  }

  /** How a sheet should look. */
  public enum Style {
    /** Headings along the top. */
    LIST,
    /** Headings along the top, and figures rounded for the eye. */
    REPORT,
    /** Items and their values, set as a page to read. */
    SUMMARY,
    /** Names along the top and down the side. */
    CHART,
    /** A floor typed into cells, without headings. */
    FLOOR,
    /** A list for plug-ins, whose name must be kept as it is. */
    EXTRA,
    /** Prose, which only a workbook holds. */
    NOTES
  }
}
