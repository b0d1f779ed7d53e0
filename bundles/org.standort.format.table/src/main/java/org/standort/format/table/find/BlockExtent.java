package org.standort.format.table.find;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Grid;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.TableKind;
import org.standort.format.table.words.Wording;

/**
 * How far a table reaches from its headings. An empty row or column ends it only if what follows
 * looks like something new, since cutting a table short would lose data, whereas running on ends in
 * a message.
 */
final class BlockExtent {
  private final Grid grid;
  private final boolean isList;
  private RowSegment header;
  private int[] rows;

  BlockExtent(RowSegment headings) {
    grid = headings.grid();
    header = headings;
    isList = headings.hasHeadings() || headings.left() == headings.right();
    rows = findRows();
    int right = findRight();
    if (right > header.right()) {
      header = new RowSegment(grid, header.row(), header.left(), right);
      rows = findRows();
    }
  }

  /** The smallest block with all that lies below and to the right of a cell. */
  static CellBlock bounding(Cell origin) {
    Grid grid = origin.grid();
    int[] rows =
        IntStream.range(origin.row(), grid.rows())
            .filter(row -> new RowSegment(grid, row, origin.column(), grid.columns()).filled(1) > 0)
            .toArray();
    int[] columns =
        IntStream.range(origin.column(), grid.columns())
            .filter(column -> isUsed(grid, rows, column))
            .toArray();
    return new CellBlock(grid, rows, columns, List.of());
  }

  int[] rows() {
    return rows;
  }

  /** The lone cells between its rows that are no part of it. */
  Stream<Cell> skipped() {
    return IntStream.range(rows[0], rows[rows.length - 1])
        .filter(row -> Arrays.binarySearch(rows, row) < 0)
        .mapToObj(row -> new RowSegment(grid, row, header.left(), header.right()).firstFilled())
        .filter(cell -> !cell.isBlank());
  }

  int[] columns() {
    return IntStream.rangeClosed(header.left(), header.right())
        .filter(column -> isUsed(grid, rows, column))
        .toArray();
  }

  private static boolean isUsed(Grid grid, int[] rows, int column) {
    return Arrays.stream(rows).anyMatch(row -> !grid.isBlank(row, column));
  }

  private int[] findRows() {
    IntStream.Builder found = IntStream.builder().add(header.row());
    RowSegment last = header;
    boolean afterBreak = false;
    for (RowSegment segment = header.next(); segment.exists(); segment = segment.next()) {
      afterBreak |= segment.row() > last.row() + 1;
      if (segment.filled(2) == 1 && !isEntry(segment, afterBreak)) {
        afterBreak = true;
        continue;
      }
      if (afterBreak && startsAnother(segment, last)) {
        break;
      }
      found.add(segment.row());
      last = segment;
      afterBreak = false;
    }
    return found.build().toArray();
  }

  /** Whether a cell that is alone in its row is part of the table, rather than a title or note. */
  private boolean isEntry(RowSegment segment, boolean afterBreak) {
    Cell cell = segment.firstFilled();
    String text = cell.text();
    if (CellContent.isValue(cell) || isSetting(text) || (!isList && header.hasText(text))) {
      return true;
    }
    if (Wording.isRemark(text) && !(isList && hasWordyNames())) {
      return false;
    }
    RowSegment next = segment.next();
    if (next.exists()
        && TableKind.mentioned(text).isPresent()
        && (afterBreak || looksLikeHeadings(next.widened()))) {
      return false;
    }
    return !afterBreak
        || (isList
            && !(next.exists()
                && (looksLikeHeadings(next.widened())
                    || Heading.isKnown(next.firstFilled().text()))));
  }

  /** Settings such as unit.flow and distance-triangle mention a kind of table, but start none. */
  private boolean isSetting(String text) {
    return text.matches("[a-z]++[-.:]\\S.*")
        && Heading.SETTING.matches(header.first().text())
        && TableKind.ALL.stream().noneMatch(kind -> kind.option().equals(text));
  }

  /** Whether the list's names themselves read like notes, as "Hall 1: north" does. */
  private boolean hasWordyNames() {
    RowSegment first = header.next();
    return Wording.isRemark(first.first().text()) && Wording.isRemark(first.next().first().text());
  }

  private boolean startsAnother(RowSegment segment, RowSegment last) {
    if (isTitled(segment, last)) {
      return true;
    }
    if (isList) {
      return !segment.repeats(header) && looksLikeHeadings(segment.widened());
    }
    if (!segment.first().isBlank()
        && segment.first().type() == Cell.Type.TEXT
        && header.hasText(segment.first().text())
        && !segment.first().text().equals(header.first().text())) {
      return false;
    }
    return looksLikeHeadings(segment.widened())
        || (last.row() > header.row() && !segment.hasValues() && header.next().hasValues())
        || (last.row() > header.row()
            && !header.hasValues()
            && segment.first().isBlank()
            && segment.next().exists());
  }

  /** Whether the name of a kind of table stands between the last row and this one. */
  private static boolean isTitled(RowSegment segment, RowSegment last) {
    for (RowSegment between = last.next();
        between.row() < segment.row();
        between = between.next()) {
      if (TableKind.named(between.firstFilled().text()).isPresent()) {
        return true;
      }
    }
    return false;
  }

  private boolean looksLikeHeadings(RowSegment segment) {
    if (segment.filled(2) < 2
        || isSetting(segment.first().text())
        || Wording.isTotal(segment.first().text())) {
      return false;
    }
    if (segment.first().isBlank()) {
      return segment.next().exists()
          && !segment.next().first().isBlank()
          && (!segment.hasValues() || segment.filled() == segment.next().widened().filled() - 1);
    }
    boolean namesOverValues =
        !segment.hasValues() && segment.filled() > 2 && segment.next().hasValues() && !isList;
    return namesOverValues
        || (!segment.hasValues() && TableKind.mentioned(segment.first().text()).isPresent())
        || (segment.hasHeadings() && Heading.isKnown(segment.first().text()));
  }

  private int findRight() {
    int right = header.right();
    for (int column = right + 1; column < grid.columns(); column++) {
      if (isUsed(grid, rows, column)) {
        if (column > right + 1 && !continuesAt(column)) {
          break;
        }
        right = column;
      }
    }
    return right;
  }

  /** Whether a column after an empty one has more of this table, rather than notes or another. */
  private boolean continuesAt(int column) {
    Cell heading = grid.cell(header.row(), column);
    String text = heading.text();
    if (TableKind.named(text, kind -> !kind.needsHeadings() || !Heading.isKnown(text)).isPresent()
        || TableKind.mentioned(grid.cell(header.row() - 1, column).text()).isPresent()) {
      return false;
    }
    if (isList) {
      boolean startsList =
          Heading.FROM.matches(text)
              || Heading.FACILITY.matches(text)
              || Heading.LOCATION.matches(text)
              || Heading.PRODUCT.matches(text)
              || Heading.SETTING.matches(text);
      return Heading.isKnown(text) && (!startsList || grid.isBlank(header.row(), column + 1));
    }
    List<Integer> body = Arrays.stream(rows).skip(1).boxed().toList();
    boolean namesRow =
        body.stream().anyMatch(row -> grid.cell(row, header.left()).text().equalsIgnoreCase(text));
    boolean hasValues = body.stream().allMatch(row -> CellContent.isValue(grid.cell(row, column)));
    boolean mayBeName = !Wording.isRemark(text) && TableKind.mentioned(text).isEmpty();
    return !heading.isBlank() && (Wording.isTotal(text) || namesRow || (hasValues && mayBeName));
  }
}
