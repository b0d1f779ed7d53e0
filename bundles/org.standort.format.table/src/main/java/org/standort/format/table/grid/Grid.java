package org.standort.format.table.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one sheet or text file. A decoder adds them in reading order.
 *
 * <p>Millions of cells must fit, so all text lies in one buffer: cell k ends at {@code ends[k +
 * 1]}, and row r holds the cells from {@code rowStarts[r]} to before {@code rowStarts[r + 1]}.
 */
public final class Grid {
  /** The separator of a grid that is a workbook's sheet. */
  public static final char NO_SEPARATOR = 0;

  private static final Cell.Type[] TYPES = Cell.Type.values();
  private static final int BYTES_A_CELL = 5;
  private static final int BYTES_A_MERGED_CELL = 64;
  private static final int LETTERS = 3;

  private final String place;
  private final String sheetName;
  private final char separator;
  private final MemoryBudget budget;
  private final StringBuilder text = new StringBuilder();
  private final Map<Cell, Cell> merged = new HashMap<>();

  /** The first and last cell of each merged range that reaches beyond all that is filled. */
  private final Map<Cell, Cell> overhangs = new HashMap<>();

  private final List<String> remarks = new ArrayList<>();
  private String name;
  private int[] ends = new int[64];
  private byte[] types = new byte[64];
  private @Nullable String[] units = new String[0];
  private int[] rowStarts = new int[16];
  private int cells;
  private int rows;
  private int columns;

  Grid(String place, String name, char separator, MemoryBudget budget) {
    this.place = place;
    this.name = name;
    sheetName = name;
    this.separator = separator;
    this.budget = budget;
  }

  @SuppressWarnings("EnumOrdinal") // A byte for each cell, which never leaves this class.
  void add(int row, int column, String content, Cell.Type type) {
    if (content.isEmpty()) {
      return;
    }
    if (row < rows - 1 || column < width(row)) {
      throw cell(row, column).fault("the cells are stored out of order; save the file again");
    }
    int newRows = Math.max(0, row + 1 - rows);
    int newCells = column + 1 - width(row);
    budget.spend(place, content.length() + (long) BYTES_A_CELL * (newRows + newCells));
    if (row + 2 > rowStarts.length) {
      rowStarts = Arrays.copyOf(rowStarts, (row + 2) * 3 / 2);
    }
    if (cells + newCells >= ends.length) {
      ends = Arrays.copyOf(ends, (cells + newCells) / 2 * 3 + 2);
      types = Arrays.copyOf(types, ends.length);
    }
    while (rows <= row) {
      rowStarts[++rows] = cells;
    }
    Arrays.fill(ends, cells + 1, cells + newCells, text.length());
    cells += newCells;
    ends[cells] = text.append(content).length();
    types[cells - 1] = (byte) type.ordinal();
    rowStarts[rows] = cells;
    columns = Math.max(columns, column + 1);
  }

  void setUnitOfLast(String unit) {
    if (!unit.isEmpty()) {
      if (units.length < cells) {
        budget.spend(place, (long) Integer.BYTES * (ends.length - units.length));
        units = Arrays.copyOf(units, ends.length);
      }
      units[cells - 1] = unit;
    }
  }

  /** Makes the cells of a row blank. */
  void clear(int row) {
    for (int at = ends[rowStarts[row]]; at < ends[rowStarts[row + 1]]; at++) {
      text.setCharAt(at, ' ');
    }
  }

  void merge(Cell first, int lastRow, int lastColumn) {
    for (int row = first.row(); row <= Math.min(lastRow, rows - 1); row++) {
      for (int column = first.column(); column <= Math.min(lastColumn, columns - 1); column++) {
        budget.spend(place, BYTES_A_MERGED_CELL);
        merged.put(cell(row, column), first);
      }
    }
    merged.remove(first);
    if (!first.isBlank() && (lastRow >= rows || lastColumn >= columns)) {
      overhangs.put(first, cell(lastRow, lastColumn));
    }
  }

  /** The lower right corner of what shows something, which merged cells may push further out. */
  public Cell lastShown() {
    return cell(
        overhangs.values().stream().mapToInt(Cell::row).reduce(rows - 1, Math::max),
        overhangs.values().stream().mapToInt(Cell::column).reduce(columns - 1, Math::max));
  }

  /** Gives it a name that says more than its sheet's. */
  public void rename(String newName) {
    name = newName;
  }

  /** The sheet's name, or the file's without its extension. */
  public String sheetName() {
    return sheetName;
  }

  void remark(String remark) {
    remarks.add(place + ": " + remark);
  }

  /** What the decoder assumed, which the user must hear if the grid is used. */
  public List<String> remarks() {
    return List.copyOf(remarks);
  }

  /** Where it is: {@code flows.csv} or {@code plant.xlsx#Flows}. */
  public String place() {
    return place;
  }

  /** What it goes by: the {@link #sheetName}, unless it was renamed. */
  public String name() {
    return name;
  }

  /** What parted the cells in the file. */
  public char separator() {
    return separator;
  }

  /** The number of rows up to the last one with content. */
  public int rows() {
    return rows;
  }

  /** The width of the widest row. */
  public int columns() {
    return columns;
  }

  /** The number of cells in a row up to the last one with content. */
  public int width(int row) {
    return row < 0 || row >= rows ? 0 : rowStarts[row + 1] - rowStarts[row];
  }

  /** Spaces cannot show an empty cell, so the rows of a table that they part must all be full. */
  public void checkRowsOfTable(int[] table) {
    int full = separator == ' ' ? Arrays.stream(table).map(this::width).max().orElse(0) : 0;
    for (int row : table) {
      if (width(row) > 0 && width(row) < full) {
        throw cell(row, 0)
            .fault(
                "spaces part the cells, and this row has {} of {}, so the gaps cannot be placed; write 0 in them, or save it as CSV",
                width(row),
                full);
      }
    }
  }

  /** The cell at a position. */
  public Cell cell(int row, int column) {
    return new Cell(this, row, column);
  }

  /** The cell of a reference such as {@code C7}, in either letter case. */
  public Cell cell(String reference) {
    int letters = 0;
    int column = 0;
    for (; letters < Math.min(LETTERS, reference.length()); letters++) {
      int letter = (reference.charAt(letters) | 0x20) - 'a';
      if (letter < 0 || letter >= 26) {
        break;
      }
      column = column * 26 + letter + 1;
    }
    int row = Integer.parseInt(reference, letters, reference.length(), 10);
    if (column < 1 || row < 1) {
      throw new IllegalArgumentException("no cell is called " + reference);
    }
    return cell(row - 1, column - 1);
  }

  /** Whether the cell at a position shows nothing. */
  public boolean isBlank(int row, int column) {
    if (holds(row, column)) {
      int cell = rowStarts[row] + column;
      for (int at = ends[cell]; at < ends[cell + 1]; at++) {
        if (!Text.isSpace(text.charAt(at))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether the cell has only digits, and points or commas between them. */
  boolean isFigures(int row, int column) {
    if (!holds(row, column)) {
      return false;
    }
    int start = ends[rowStarts[row] + column];
    int end = ends[rowStarts[row] + column + 1];
    for (int at = start; at < end; at++) {
      char c = text.charAt(at);
      if ((c < '0' || c > '9') && (at == start || (c != '.' && c != ','))) {
        return false;
      }
    }
    return end > start;
  }

  String stored(int row, int column) {
    return holds(row, column)
        ? text.substring(ends[rowStarts[row] + column], ends[rowStarts[row] + column + 1])
        : "";
  }

  Cell.Type type(int row, int column) {
    return holds(row, column) ? TYPES[types[rowStarts[row] + column]] : Cell.Type.TEXT;
  }

  String unit(int row, int column) {
    return holds(row, column) && rowStarts[row] + column < units.length
        ? Objects.requireNonNullElse(units[rowStarts[row] + column], "")
        : "";
  }

  Optional<Cell> mergedInto(int row, int column) {
    if (!overhangs.isEmpty() && (row >= rows || column >= columns)) {
      return overhangs.entrySet().stream()
          .filter(range -> range.getKey().row() <= row && row <= range.getValue().row())
          .filter(range -> range.getKey().column() <= column && column <= range.getValue().column())
          .map(Map.Entry::getKey)
          .findFirst();
    }
    return merged.isEmpty() ? Optional.empty() : Optional.ofNullable(merged.get(cell(row, column)));
  }

  private boolean holds(int row, int column) {
    return column >= 0 && column < width(row);
  }
}
