package org.standort.format.table.grid;

import java.util.Optional;
import org.standort.model.InputException;
import org.standort.model.Numbers;

/**
 * One cell of a grid. Any position is valid: what lies outside the grid is blank.
 *
 * @param grid the sheet or file
 * @param row counted from 0
 * @param column counted from 0
 */
public record Cell(Grid grid, int row, int column) {
  /** What the file says that a cell holds. */
  public enum Type {
    /** Text, which may spell a number in any locale. */
    TEXT,
    /** A workbook's number. */
    NUMBER,
    /** A workbook's date or time. */
    DATE,
    /** A formula that was saved without its result. */
    UNCOMPUTED
  }

  /** The reference of a position, such as {@code C7}. */
  public static String reference(int row, int column) {
    return letters(column) + (row + 1);
  }

  /** The letters of a column, such as {@code C}. */
  public static String letters(int column) {
    StringBuilder letters = new StringBuilder();
    for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
      letters.insert(0, (char) ('A' + rest % 26));
    }
    return letters.toString();
  }

  /** What the cell holds. */
  public Type type() {
    return grid.type(row, column);
  }

  /** Whether it shows nothing. */
  public boolean isBlank() {
    return grid.isBlank(row, column);
  }

  /** A quick test for what most cells of a large chart hold: digits, points and commas. */
  public boolean isFigures() {
    return grid.isFigures(row, column);
  }

  /** The content with all its spaces. */
  public String raw() {
    String stored = grid.stored(row, column);
    return type() == Type.NUMBER ? Numbers.format(Double.parseDouble(stored)) : stored;
  }

  /** The content without stray spaces. */
  public String text() {
    return Text.tidy(raw());
  }

  /** The value of a cell of type {@link Type#NUMBER}. */
  public double number() {
    return Double.parseDouble(grid.stored(row, column));
  }

  /** The unit or currency that a number's format shows beside it; empty if there is none. */
  public String unit() {
    return grid.unit(row, column);
  }

  /** The first cell of the merged range that covers this one, if there is one. */
  public Optional<Cell> mergedInto() {
    return grid.mergedInto(row, column);
  }

  /** Where it is, such as {@code flows.csv!C7}. */
  public String place() {
    return grid.place() + "!" + reference(row, column);
  }

  /** A fault at this cell, worded by {@link Text#filled}. */
  public InputException fault(String template, Object... parts) {
    return new InputException(place(), Text.filled(template, parts));
  }

  @Override
  public String toString() {
    return place();
  }
}
