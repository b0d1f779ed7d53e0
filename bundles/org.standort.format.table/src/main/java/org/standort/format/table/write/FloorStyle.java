package org.standort.format.table.write;

import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.Worksheet;

/** Sets a floor as squares of text cells, with room to type more beside and below it. */
final class FloorStyle {
  private static final int ROWS = 12;
  private static final int COLUMNS = 16;
  private static final int WIDTH = 13;
  private static final int HEIGHT = 66;

  private FloorStyle() {}

  static void layOut(Worksheet target) {
    target.pageOrientation("landscape");
    target.setFitToPage(true);
    for (int column = 0; column < COLUMNS; column++) {
      target.width(column, WIDTH);
    }
    for (int row = 0; row < ROWS; row++) {
      target.rowHeight(row, HEIGHT);
    }
    target
        .range(0, 0, ROWS - 1, COLUMNS - 1)
        .style()
        .format("@")
        .horizontalAlignment("center")
        .verticalAlignment("center")
        .wrapText(true)
        .borderStyle(BorderStyle.HAIR)
        .set();
  }
}
