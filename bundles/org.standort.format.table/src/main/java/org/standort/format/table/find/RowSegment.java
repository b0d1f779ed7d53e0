package org.standort.format.table.find;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Grid;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Heading;

/** Part of one row, from column {@code left} to column {@code right}, and what it looks like. */
record RowSegment(Grid grid, int row, int left, int right) {
  Cell first() {
    return grid.cell(row, left);
  }

  /** The first cell that is not blank, or else the first. */
  Cell firstFilled() {
    return filledColumns().mapToObj(column -> grid.cell(row, column)).findFirst().orElse(first());
  }

  private IntStream filledColumns() {
    return IntStream.range(left, Math.min(right + 1, grid.width(row)))
        .filter(column -> !grid.isBlank(row, column));
  }

  /** How many cells are filled, counted no further than {@code most}. */
  int filled(int most) {
    int filled = 0;
    int end = Math.min(right + 1, grid.width(row));
    for (int column = left; column < end && filled < most; column++) {
      filled += grid.isBlank(row, column) ? 0 : 1;
    }
    return filled;
  }

  int filled() {
    return filled(Integer.MAX_VALUE);
  }

  int count(Predicate<Cell> test) {
    return (int) filledColumns().filter(column -> test.test(grid.cell(row, column))).count();
  }

  /** The same columns in the next row that has anything in them, or else below the grid. */
  RowSegment next() {
    RowSegment next = new RowSegment(grid, row + 1, left, right);
    while (next.exists() && next.filled(1) == 0) {
      next = new RowSegment(grid, next.row + 1, left, right);
    }
    return next;
  }

  boolean exists() {
    return row < grid.rows();
  }

  /** This segment, continued to the right as far as its cells are filled. */
  RowSegment widened() {
    int end = right;
    while (!grid.isBlank(row, end + 1)) {
      end++;
    }
    return new RowSegment(grid, row, left, end);
  }

  boolean hasValues() {
    return filledColumns()
        .anyMatch(column -> column > left && CellContent.isValue(grid.cell(row, column)));
  }

  /** Whether it names two or more of the columns that lists have. */
  boolean hasHeadings() {
    return filledColumns()
            .limit(12)
            .filter(column -> Heading.isKnown(grid.cell(row, column).text()))
            .count()
        > 1;
  }

  boolean hasText(String text) {
    return filledColumns().anyMatch(column -> grid.cell(row, column).text().equalsIgnoreCase(text));
  }

  boolean repeats(RowSegment other) {
    return IntStream.rangeClosed(left, right)
        .allMatch(
            column -> grid.cell(row, column).text().equals(grid.cell(other.row, column).text()));
  }
}
