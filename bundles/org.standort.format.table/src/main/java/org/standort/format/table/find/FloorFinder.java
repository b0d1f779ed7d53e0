package org.standort.format.table.find;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Grid;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.TableKind;

/**
 * Finds a floor that is typed into cells. Its empty rows and columns count, and so do its lone
 * cells.
 */
final class FloorFinder {
  private FloorFinder() {}

  /**
   * The rows from the top of a sheet with a floor's name, or from under such a title, down to the
   * next table.
   */
  static Optional<CellBlock> in(SheetTables sheet) {
    Grid grid = sheet.grid();
    Stream<Cell> titles =
        Stream.concat(
            sheet.loose().stream(),
            sheet.blocks().stream().flatMap(block -> block.titles().stream()));
    Optional<Integer> top =
        isFloor(grid.name())
            ? Optional.of(0)
            : titles
                .filter(cell -> isFloor(cell.text()) && grid.width(cell.row()) == cell.column() + 1)
                .map(cell -> cell.row() + 1)
                .findFirst();
    return top.flatMap(row -> from(sheet, row));
  }

  /** The rows from one on, down to the next table; nothing if those are empty. */
  static Optional<CellBlock> from(SheetTables sheet, int top) {
    Grid grid = sheet.grid();
    Cell last = grid.lastShown();
    int end = last.row() + 1;
    for (CellBlock block : sheet.blocks()) {
      Optional<Cell> title =
          block.titles().stream()
              .filter(
                  cell ->
                      cell.row() >= top
                          && !isFloor(cell.text())
                          && TableKind.named(cell.text()).isPresent())
              .findFirst();
      if (block.cell(0, 0).row() >= top
          && (title.isPresent() || TableKind.recognised(block::has).isPresent())) {
        end = Math.min(end, title.orElse(block.cell(0, 0)).row());
      }
    }
    boolean isFilled =
        IntStream.range(top, end)
            .anyMatch(
                row ->
                    IntStream.range(0, grid.width(row))
                        .anyMatch(
                            column ->
                                !grid.isBlank(row, column)
                                    && !isFloor(grid.cell(row, column).text())));
    return isFilled
        ? Optional.of(CellBlock.at(grid.cell(top, 0), end - top, last.column() + 1))
        : Optional.empty();
  }

  private static boolean isFloor(String name) {
    return TableKind.named(name, TableKind.FLOOR::equals).isPresent();
  }

  /**
   * Whether the tables say where the locations are, so that neither a floor nor a grid is needed.
   */
  static boolean placeLocations(Function<TableKind, Stream<CellBlock>> tables) {
    return tables.apply(TableKind.DISTANCES).findAny().isPresent()
        || tables
            .apply(TableKind.LOCATIONS)
            .anyMatch(
                table ->
                    hasPositions(table)
                        || tables.apply(TableKind.of("aisles")).findAny().isPresent());
  }

  static boolean hasPositions(CellBlock table) {
    Predicate<String> isPosition =
        text ->
            Heading.X.fits(text)
                || (Heading.LATITUDE.fits(text) && !Heading.of("width").fits(text));
    return IntStream.range(0, table.columns())
        .anyMatch(
            column ->
                isPosition.test(table.heading(column))
                    && table.body(column).anyMatch(cell -> !cell.isBlank()));
  }
}
