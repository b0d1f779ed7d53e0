package org.standort.format.table.kind.flow;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.NumberReader;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.list.ListTable;
import org.standort.format.table.words.Heading;

/** One of the forms that a table of routings can have. */
sealed interface RoutingForm permits ProductRows, OperationRows, MachineColumns {
  /**
   * One product's way through the plant.
   *
   * @param product the cell with its name; blank if it has none
   * @param volume how much of it is made, if the table says so
   * @param start the cell in which its steps start
   * @param steps for each step in order, the facilities or types that do it, with their shares
   */
  record Route(
      Cell product, Optional<Double> volume, Cell start, List<Map<NameCell, Double>> steps) {
    /** The route of a product that has one row, and one name for each step. */
    static Route inRow(ListTable columns, int row, Cell start, List<NameCell> steps) {
      Optional<Cell> volume =
          Optional.of(Heading.VOLUME)
              .filter(columns::has)
              .map(heading -> columns.cell(row, heading))
              .filter(cell -> !NumberReader.isNothing(cell) || !cell.isBlank());
      Cell product =
          columns.has(Heading.PRODUCT)
              ? columns.cell(row, Heading.PRODUCT)
              : start.grid().cell(start.row(), start.grid().columns());
      return new Route(
          product,
          volume.map(columns.values()::orZero),
          start,
          steps.stream().map(step -> Map.of(step, 1.0)).toList());
    }
  }

  /** The routes. A cell that holds a known name is never split. */
  List<Route> routes(Predicate<String> isKnown);

  ListTable columns();

  /** What the form is, for a note; empty for the usual one. */
  String description();
}
