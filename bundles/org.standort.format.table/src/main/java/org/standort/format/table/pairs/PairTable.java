package org.standort.format.table.pairs;

import java.util.Optional;
import org.standort.format.table.content.NameIndex;
import org.standort.format.table.content.NumberReader;
import org.standort.format.table.grid.Cell;

/** A table with a value for pairs of names: a chart, or a list with a row for each pair. */
public sealed interface PairTable permits PairChart, PairList {
  /** Gets the numbers of two names and the cell with their value. */
  @FunctionalInterface
  interface Visitor {
    void visit(int from, int to, Cell value);
  }

  NumberReader values();

  /** Adds its names to the index. */
  void addNames(NameIndex index);

  void forEach(NameIndex froms, NameIndex tos, Visitor visitor);

  /** The unit of the values, once they have been read. */
  Optional<String> unit();

  /** Its form and size, for a note. */
  String shape();

  /** Whether the cell has text on a chart's diagonal, which means nothing. */
  default boolean isDiagonalText(int from, int to, Cell cell) {
    return false;
  }

  /** Its shape and unit, for a note. */
  default String summary() {
    return shape() + unit().map(unit -> ", in " + unit).orElse("");
  }
}
