package org.standort.format.table.write;

import java.util.List;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;

/** Sets a summary as a page to read: a title, bands between its parts, and wrapped text. */
final class SummaryStyle {
  private static final int ITEM_WIDTH = 40;
  private static final int VALUE_WIDTH = 84;
  private static final int LINE_HEIGHT = 15;
  private static final int TALLEST = 409;
  private static final int MOST_ZEROS = 6;
  private static final String BAND_FILL = "DDE6F0";
  private static final String WARNING_FILL = "FFF0D4";

  private SummaryStyle() {}

  static void layOut(Worksheet target) {
    target.hideGridLines();
    target.paperSize(PaperSize.A4_PAPER);
    target.setFitToPage(true);
    target.fitToHeight((short) 0);
    target.width(0, ITEM_WIDTH);
    target.width(1, VALUE_WIDTH);
  }

  static void style(List<?> cells, int row, Worksheet target) {
    Object item = cells.get(0);
    Object value = cells.get(1);
    boolean isBand = row == 0 || value.equals("");
    boolean isTitle = item.equals(SummarySheet.TITLE);
    for (int column = 0; column < 2; column++) {
      StyleSetter style = target.style(row, column);
      style.wrapText(true).verticalAlignment("top").horizontalAlignment("left");
      if (isBand) {
        style.bold().fillColor(BAND_FILL);
      } else if (item.equals(SummarySheet.WARNING)) {
        style.fillColor(WARNING_FILL);
      } else if (column == 1 && isTitle) {
        style.bold().fontSize(16);
      } else if (column == 1 && value instanceof Double number) {
        style.bold().format(format(number));
      }
      style.set();
    }
    double lines = Math.max(1, Math.ceil(value.toString().length() / (double) VALUE_WIDTH));
    target.rowHeight(row, Math.min(TALLEST, (isTitle ? 1.6 : 1) * LINE_HEIGHT * lines + 2));
  }

  private static String format(double number) {
    if (number == Math.rint(number) || Math.abs(number) >= 1000) {
      return "#,##0";
    }
    int leadingZeros = (int) Math.max(0, -Math.log10(Math.abs(number)));
    return leadingZeros > MOST_ZEROS ? "0.0E+00" : "0.0#" + "#".repeat(leadingZeros);
  }
}
