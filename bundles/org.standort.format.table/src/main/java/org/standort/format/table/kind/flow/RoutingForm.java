package org.standort.format.table.kind.flow;

import java.util.List;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.NameIndex;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.list.ListTable;

/** A table of routings, in either of its forms. */
sealed interface RoutingForm permits ProductRows, OperationRows {
  /**
   * One product's way through the plant.
   *
   * @param volume the cell with how much of it is made
   * @param start the cell in which its steps start
   * @param steps the facilities that it visits, in order
   */
  record Route(Cell volume, Cell start, List<NameCell> steps) {}

  /** The routes. A cell that is one of the known facilities is never split. */
  List<Route> routes(NameIndex facilities);

  ListTable columns();
}
