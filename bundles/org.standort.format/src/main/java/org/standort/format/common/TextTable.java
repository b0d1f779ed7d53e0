package org.standort.format.common;

import java.util.ArrayList;
import java.util.List;

/** Rows of text, lined up for a terminal. */
public final class TextTable {
  private final int leftAligned;
  private final List<List<String>> rows = new ArrayList<>();

  /** Aligns so many columns to the left, and the rest to the right. */
  public TextTable(int leftAligned) {
    this.leftAligned = leftAligned;
  }

  /** Adds a row. */
  public void add(List<String> cells) {
    rows.add(cells.stream().map(Literals::printable).toList());
  }

  /** A line for each row. */
  public List<String> lines() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], width(row.get(column)));
      }
    }
    return rows.stream().map(row -> line(row, widths)).toList();
  }

  private String line(List<String> row, int[] widths) {
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < row.size(); column++) {
      String cell = row.get(column);
      String padding = " ".repeat(widths[column] - width(cell));
      cells.add(column < leftAligned ? cell + padding : padding + cell);
    }
    return String.join("  ", cells).stripTrailing();
  }

  private static int width(String text) {
    return text.codePoints().map(TextTable::width).sum();
  }

  private static int width(int codePoint) {
    if (Character.getType(codePoint) == Character.NON_SPACING_MARK) {
      return 0;
    }
    // East Asian scripts take two cells.
    return (codePoint >= 0x2E80 && codePoint <= 0xD7A3) || Character.isIdeographic(codePoint)
        ? 2
        : 1;
  }
}
