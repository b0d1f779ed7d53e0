package org.standort.format.table.find;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Grid;
import org.standort.format.table.grid.Text;
import org.standort.format.table.words.TableKind;
import org.standort.model.InputException;

/** Finds the table that an option such as {@code --flows book.xlsx#Sheet!B4} points at. */
final class PointedTable {
  private PointedTable() {}

  private static Optional<CellBlock> foundFrom(Cell first) {
    return new BlockFinder(first).blocks().stream().filter(each -> each.covers(first)).findFirst();
  }

  /** The table of a kind at a reference, which the user wrote as {@code text}. */
  static CellBlock at(
      InputFiles.Reference reference,
      TableKind kind,
      String text,
      Function<Grid, SheetTables> tablesOn) {
    List<CellBlock> blocks = new ArrayList<>();
    List<Cell> corners = reference.corners();
    if (corners.size() == 2) {
      Cell first = corners.get(0);
      int rows = Math.min(corners.get(1).row() + 1, first.grid().rows() + 1) - first.row();
      int columns =
          Math.min(corners.get(1).column() + 1, first.grid().columns() + 1) - first.column();
      if (rows > 0 && columns > 0) {
        blocks.add(CellBlock.at(first, rows, columns));
      }
    } else if (kind.equals(TableKind.FLOOR)) {
      List<SheetTables> sheets = reference.grids().stream().map(tablesOn).toList();
      sheets.stream()
          .filter(sheet -> corners.isEmpty())
          .forEach(sheet -> FloorFinder.in(sheet).ifPresent(blocks::add));
      if (blocks.isEmpty() && sheets.size() == 1) {
        FloorFinder.from(sheets.get(0), corners.isEmpty() ? 0 : corners.get(0).row())
            .ifPresent(blocks::add);
      }
    } else if (corners.size() == 1) {
      Cell first = corners.get(0);
      tablesOn.apply(first.grid()).blocks().stream()
          .filter(block -> block.cell(0, 0).equals(first) || block.titles().contains(first))
          .findFirst()
          .or(() -> foundFrom(first))
          .ifPresent(blocks::add);
    } else {
      reference.grids().stream()
          .filter(grid -> reference.grids().size() == 1 || !TableKind.isNotes(grid.name()))
          .forEach(grid -> blocks.addAll(tablesOn.apply(grid).blocks()));
    }
    List<CellBlock> fitting =
        blocks.size() == 1
            ? blocks
            : blocks.stream()
                .filter(
                    block -> tablesOn.apply(block.grid()).kindOf(block).equals(Optional.of(kind)))
                .toList();
    if (fitting.size() != 1) {
      throw new InputException(
          text,
          blocks.isEmpty()
              ? "no table starts here; point at the first cell of the " + kind
              : "there are several tables; point at one of "
                  + Text.listed(blocks.stream().map(CellBlock::place).toList()));
    }
    return fitting.get(0);
  }
}
