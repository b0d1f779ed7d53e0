package org.standort.format.table.find;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Grid;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Wording;

/**
 * Finds the tables on a grid. It walks the cells in reading order; a run of filled cells that looks
 * like headings starts a table, whose {@link BlockExtent} is then taken out of the walk. What
 * remains are titles and notes.
 */
final class BlockFinder {
  /** How many rows are looked at to tell a line of an export's preamble from headings. */
  private static final int LOOKAHEAD = 6;

  /** How far above its table a title may stand. */
  private static final int TITLE_ROWS = 6;

  /** Beyond this, a sheet is no collection of tables, and further loose cells tell nothing new. */
  private static final int MOST_FINDS = 1000;

  private final Grid grid;
  private final int firstColumn;
  private final int[] takenThrough;
  private final List<CellBlock> blocks = new ArrayList<>();
  private final List<Cell> loose = new ArrayList<>();

  /** Searches the part of a grid below and to the right of a cell. */
  BlockFinder(Cell origin) {
    grid = origin.grid();
    firstColumn = origin.column();
    takenThrough = new int[grid.columns()];
    Arrays.fill(takenThrough, -1);
    if (grid.rows() > origin.row()
        && grid.columns() > firstColumn
        && holdsOnlyValues(origin.row())) {
      blocks.add(BlockExtent.bounding(origin));
      return;
    }
    for (int row = origin.row(); row < grid.rows(); row++) {
      for (int column = firstColumn; column < grid.width(row); column++) {
        if (isFree(row, column) && !grid.isBlank(row, column)) {
          column = visit(row, column);
        }
      }
    }
  }

  List<CellBlock> blocks() {
    return blocks;
  }

  /** The cells that belong to no table and are no table's title. */
  List<Cell> loose() {
    return loose;
  }

  private boolean holdsOnlyValues(int firstRow) {
    int values = 0;
    for (int row = firstRow; row < grid.rows(); row++) {
      for (int column = firstColumn; column < grid.width(row); column++) {
        if (CellContent.isValue(grid.cell(row, column))) {
          values++;
        } else if (!grid.isBlank(row, column)) {
          return false;
        }
      }
    }
    return values > 0;
  }

  private boolean isFree(int row, int column) {
    return column >= firstColumn && column < takenThrough.length && takenThrough[column] < row;
  }

  /**
   * Takes the run that starts at a cell, as a table or as loose cells, and gives its last column.
   */
  private int visit(int row, int column) {
    int right = column;
    while (isFree(row, right + 1) && !grid.isBlank(row, right + 1)) {
      right++;
    }
    RowSegment run = new RowSegment(grid, row, column, right);
    Optional<BlockExtent> found =
        startsTable(run) ? Optional.of(new BlockExtent(withCorner(run))) : Optional.empty();
    if (found.isPresent() && (found.get().rows().length > 1 || run.hasHeadings())) {
      take(found.get());
    } else if (loose.size() < MOST_FINDS) {
      IntStream.rangeClosed(column, right).forEach(at -> loose.add(grid.cell(row, at)));
    }
    return right;
  }

  private void take(BlockExtent extent) {
    int[] rows = extent.rows();
    int[] columns = extent.columns();
    int right = columns[columns.length - 1];
    List<Cell> titles = new ArrayList<>();
    for (Cell cell : loose) {
      if (cell.row() < rows[0]
          && cell.row() >= rows[0] - TITLE_ROWS
          && cell.column() >= columns[0] - 1
          && cell.column() <= right
          && cell.row() > takenThrough[Math.max(cell.column(), columns[0])]) {
        titles.add(0, cell);
      }
    }
    // A number above a table may be a stray value, so the user hears of it.
    loose.removeIf(cell -> titles.contains(cell) && !CellContent.isNumber(cell));
    extent.skipped().limit(Math.max(0, MOST_FINDS - loose.size())).forEach(loose::add);
    Arrays.fill(takenThrough, columns[0], right + 1, rows[rows.length - 1]);
    blocks.add(new CellBlock(grid, rows, columns, List.copyOf(titles)));
    if (blocks.size() > MOST_FINDS) {
      throw grid.cell(rows[0], columns[0])
          .fault(
              "the sheet falls into more than {} tables; give each table a sheet or file of its own",
              MOST_FINDS);
    }
  }

  /** A chart's corner may be blank: then the names down its side stand left of the headings. */
  private RowSegment withCorner(RowSegment run) {
    if (!isFree(run.row(), run.left() - 1)) {
      return run;
    }
    RowSegment wider = new RowSegment(grid, run.row(), run.left() - 1, run.right());
    RowSegment second = wider.next();
    RowSegment third = second.next();
    boolean labelled =
        !second.first().isBlank()
            && (third.row() > second.row() + 1 || !third.exists() || !third.first().isBlank());
    return labelled
            || run.hasText(second.first().text())
            || (!third.first().isBlank() && second.hasValues())
        ? wider
        : run;
  }

  private boolean startsTable(RowSegment run) {
    String first = run.first().text();
    if (run.left() == run.right()) {
      return startsSingleColumn(run);
    }
    if (run.hasHeadings() && !run.next().first().isBlank()) {
      return true;
    }
    boolean isLabelledRemark = run.filled() < 3 && (first.endsWith(":") || first.startsWith("#"));
    return !isLabelledRemark
        && (run.count(CellContent::isValue) == run.filled() || !isAboveWiderHeadings(run));
  }

  private boolean startsSingleColumn(RowSegment run) {
    String text = run.first().text();
    RowSegment below = new RowSegment(grid, run.row(), run.left(), run.left() + 1).next();
    return (Heading.LOCATION.matches(text) || Heading.FACILITY.matches(text))
        && below.filled() == 1
        && !Heading.isKnown(below.firstFilled().text())
        && !Wording.isRemark(below.firstFilled().text())
        && below.next().filled() < 2;
  }

  private boolean isAboveWiderHeadings(RowSegment run) {
    RowSegment header = withCorner(run);
    RowSegment below = header;
    for (int looked = 0; looked < LOOKAHEAD; looked++) {
      RowSegment next = below.next();
      if (!next.exists() || (looked > 0 && next.row() > below.row() + 1)) {
        return false;
      }
      RowSegment wide = next.widened();
      if (wide.right() > header.right()
          && (wide.hasHeadings() || wide.right() > header.right() + 1)
          && (!wide.hasValues() || wide.hasHeadings() || wide.first().isBlank())) {
        return true;
      }
      below = next;
    }
    return false;
  }
}
