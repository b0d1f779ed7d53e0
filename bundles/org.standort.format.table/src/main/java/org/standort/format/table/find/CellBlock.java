package org.standort.format.table.find;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Grid;
import org.standort.format.table.grid.Text;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.TableKind;
import org.standort.format.table.words.Wording;
import org.standort.model.InputException;

/** A table on a grid, without its empty rows and columns. Row 0 is usually the headings. */
public final class CellBlock {
  /** Headings further right than this are a chart's names, which are too many to look up. */
  private static final int WIDEST_LIST = 64;

  /** In a wider table, names stand only along the edges. */
  private static final int WIDEST_ROUTING = 16;

  private static final Pattern BETWEEN_STEPS = Pattern.compile("[-=]*[>→;,|]| - ");

  private final Grid grid;
  private final int[] rows;
  private final int[] columns;
  private final List<Cell> titles;

  CellBlock(Grid grid, int[] rows, int[] columns, List<Cell> titles) {
    this.grid = grid;
    this.rows = rows;
    this.columns = columns;
    this.titles = titles;
  }

  /** So many rows and columns from a first cell on, blank or not. */
  public static CellBlock at(Cell first, int rows, int columns) {
    return new CellBlock(
        first.grid(),
        IntStream.range(first.row(), first.row() + rows).toArray(),
        IntStream.range(first.column(), first.column() + columns).toArray(),
        List.of());
  }

  /** All of a grid. */
  public static CellBlock whole(Grid grid) {
    return at(grid.cell(0, 0), Math.max(1, grid.rows()), Math.max(1, grid.columns()));
  }

  public Grid grid() {
    return grid;
  }

  /** The number of rows, with the headings. */
  public int rows() {
    return rows.length;
  }

  public int columns() {
    return columns.length;
  }

  public Cell cell(int row, int column) {
    return grid.cell(rows[row], columns[column]);
  }

  public List<Cell> row(int row) {
    return IntStream.range(0, columns()).mapToObj(column -> cell(row, column)).toList();
  }

  /** The cells of a column below the first row. */
  public Stream<Cell> body(int column) {
    return IntStream.range(1, rows()).mapToObj(row -> cell(row, column));
  }

  /** The lines of text above it, nearest first. */
  public List<Cell> titles() {
    return titles;
  }

  /** Whether the first row has a heading for the column. */
  public boolean has(Heading heading) {
    return IntStream.range(0, Math.min(columns(), WIDEST_LIST))
        .anyMatch(column -> heading.fits(heading(column)));
  }

  /** The unit that its titles or its sheet's name state. */
  public Optional<String> unit() {
    return Stream.concat(titles.stream().map(Cell::text), Stream.of(grid.name()))
        .filter(text -> TableKind.mentioned(text).isPresent())
        .flatMap(text -> Wording.unit(text).stream())
        .filter(unit -> !unit.chars().allMatch(Character::isDigit))
        .findFirst();
  }

  /** The rows from one to before another, as a table of their own. */
  CellBlock rows(int from, int to) {
    return new CellBlock(grid, Arrays.copyOfRange(rows, from, to), columns, List.of());
  }

  void checkRows() {
    grid.checkRowsOfTable(rows);
  }

  boolean covers(Cell cell) {
    return cell.grid().equals(grid)
        && cell.row() >= rows[0]
        && cell.row() <= rows[rows.length - 1]
        && cell.column() >= columns[0]
        && cell.column() <= columns[columns.length - 1];
  }

  /** Where it starts, such as {@code plant.xlsx#Flows!B3}. */
  public String place() {
    return cell(0, 0).place();
  }

  /** A fault of the table as a whole, worded by {@link Text#filled}. */
  public InputException fault(String template, Object... parts) {
    return cell(0, 0).fault(template, parts);
  }

  public List<String> headings() {
    return row(0).stream().map(Cell::text).toList();
  }

  /**
   * What may be names in it, folded: its cells or, in a wide chart, its edges, and the steps of
   * routes.
   */
  Set<String> names() {
    Stream<Cell> cells =
        columns() > WIDEST_ROUTING
            ? Stream.concat(row(0).stream(), body(0))
            : IntStream.range(0, rows()).boxed().flatMap(row -> row(row).stream());
    return cells
        .map(Cell::text)
        .flatMap(text -> Stream.concat(Stream.of(text), BETWEEN_STEPS.splitAsStream(text)))
        .map(Text::folded)
        .collect(Collectors.toSet());
  }

  /** The text above a column. */
  public String heading(int column) {
    return cell(0, column).text();
  }

  /** Its range, such as {@code plant.xlsx#Flows!B3:I9}. */
  @Override
  public String toString() {
    return place() + ":" + Cell.reference(rows[rows.length - 1], columns[columns.length - 1]);
  }
}
