package org.standort.format.table.write;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.standort.format.table.grid.Escapes;
import org.standort.format.table.write.Sheet.Style;

/** Stores sheets as a workbook: frozen headings, fitted widths, and text that stays text. */
public final class XlsxSheets {
  private static final String HEADING_FILL = "DDE6F0";
  private static final int NARROWEST = 11;
  private static final int WIDEST = 60;
  private static final int NOTES_WIDTH = 100;
  private static final int LINE_HEIGHT = 15;
  private static final int MOST_LINES = 20;

  /** Widths must be set before the first rows are written, so they go by this many. */
  private static final int MEASURED_ROWS = 200;

  private XlsxSheets() {}

  /** Creates a workbook file. */
  public static void store(List<Sheet> sheets, Path file) throws IOException {
    try (OutputStream out =
        new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.CREATE_NEW))) {
      write(sheets, out);
    }
  }

  /** Writes a workbook, and leaves the stream open. */
  public static void write(List<Sheet> sheets, OutputStream out) throws IOException {
    sheets.forEach(WorkbookLimits::checkSize);
    WorkbookLimits limits = new WorkbookLimits();
    Workbook book = new Workbook(out, "Standort", "1.0");
    for (Sheet sheet : sheets) {
      Worksheet target = book.newWorksheet(limits.sheetName(sheet.name()));
      layOut(sheet, target);
      for (int row = 0; row < sheet.rows().size(); row++) {
        writeRow(sheet, row, target);
        if (row % MEASURED_ROWS == MEASURED_ROWS - 1) {
          target.flush();
        }
      }
      target.finish();
    }
    book.finish();
    out.flush();
  }

  private static void layOut(Sheet sheet, Worksheet target) {
    if (sheet.style() == Style.SUMMARY) {
      SummaryStyle.layOut(target);
      return;
    }
    if (sheet.style() == Style.FLOOR) {
      FloorStyle.layOut(target);
      return;
    }
    target.freezePane(sheet.style() == Style.CHART ? 1 : 0, 1);
    target.pageOrientation("landscape");
    target.setFitToPage(sheet.rows().get(0).size() < 30);
    target.fitToHeight((short) 0);
    List<? extends List<?>> measured =
        sheet.rows().subList(0, Math.min(MEASURED_ROWS, sheet.rows().size()));
    for (int column = 0; column < measured.get(0).size(); column++) {
      int width = NARROWEST;
      for (List<?> row : measured) {
        width = Math.max(width, column < row.size() ? shownLength(row.get(column)) + 3 : 0);
      }
      target.width(column, Math.min(width, sheet.style() == Style.NOTES ? NOTES_WIDTH : WIDEST));
    }
  }

  private static int shownLength(Object cell) {
    return cell instanceof Double number
        ? (int) (Math.log10(Math.abs(number) + 1) * 4 / 3 + 4)
        : cell.toString().length();
  }

  private static void writeRow(Sheet sheet, int row, Worksheet target) {
    List<?> cells = sheet.rows().get(row);
    for (int column = 0; column < cells.size(); column++) {
      Object cell = cells.get(column);
      if (cell instanceof Double number && Double.isFinite(number)) {
        target.value(
            row,
            column,
            Math.abs(number) < 1e15 && number == Math.rint(number)
                ? (Number) number.longValue()
                : (Number) number);
        if (sheet.style() == Style.REPORT) {
          target.style(row, column).format(formatOf(sheet, column)).set();
        }
      } else if (!cell.toString().isEmpty()) {
        target.value(row, column, Escapes.forXml(WorkbookLimits.cellText(cell.toString())));
        if (sheet.style() != Style.SUMMARY && sheet.style() != Style.FLOOR) {
          styleText(sheet, row, column, target);
        }
      }
    }
    if (sheet.style() == Style.SUMMARY) {
      SummaryStyle.style(cells, row, target);
    }
    if (sheet.style() == Style.REPORT) {
      int longest = cells.stream().mapToInt(XlsxSheets::shownLength).max().orElse(0);
      if (longest > WIDEST) {
        target.rowHeight(
            row, LINE_HEIGHT * Math.min(MOST_LINES, Math.ceil(longest / (0.9 * WIDEST))));
      }
    }
    if (sheet.style() == Style.NOTES) {
      target.rowHeight(
          row,
          LINE_HEIGHT * Math.ceil(cells.get(1).toString().length() / (double) NOTES_WIDTH) + 6);
    }
  }

  /** One format for a report's whole column, so that its digits line up. */
  private static String formatOf(Sheet sheet, int column) {
    String heading = sheet.rows().get(0).get(column).toString();
    if (heading.endsWith("[%]") || heading.startsWith("Payback [")) {
      return "0.0";
    }
    String format = "#,##0";
    for (List<?> row : sheet.rows().subList(0, Math.min(MEASURED_ROWS, sheet.rows().size()))) {
      if (column < row.size()
          && row.get(column) instanceof Double number
          && number != Math.rint(number)) {
        if (Math.abs(number) < 0.01) {
          return "General";
        }
        format = "#,##0.00";
      }
    }
    return format;
  }

  private static void styleText(Sheet sheet, int row, int column, Worksheet target) {
    StyleSetter style = target.style(row, column);
    boolean isChart = sheet.style() == Style.CHART;
    boolean isName = row == 0 || column == 0;
    if (row == 0 || (column == 0 && (isChart || sheet.style() == Style.NOTES))) {
      style.bold().fillColor(HEADING_FILL);
    }
    if (sheet.style() == Style.NOTES) {
      style.wrapText(true).verticalAlignment("top");
    } else if (isChart ? isName : column == 0 || sheet.style() != Style.EXTRA) {
      style.format("@"); // A name such as 007 or 1-2 that is typed over this one stays text too.
    }
    if (sheet.style() == Style.REPORT && shownLength(sheet.rows().get(row).get(column)) > WIDEST) {
      style.wrapText(true);
    }
    boolean isReport = sheet.style() == Style.REPORT;
    if ((isChart && column > 0)
        || (!isChart && (row == 0 || isReport) && hasNumbers(sheet, column))) {
      style.horizontalAlignment("right");
    } else if (isReport && column > 0 && hasNumbers(sheet, column - 1)) {
      style.horizontalAlignment("left").indent(1);
    }
    style.set();
  }

  /** Goes by the first entries, of which some may be blank. */
  private static boolean hasNumbers(Sheet sheet, int column) {
    return sheet.rows().stream()
        .limit(4)
        .anyMatch(row -> column < row.size() && row.get(column) instanceof Double);
  }
}
