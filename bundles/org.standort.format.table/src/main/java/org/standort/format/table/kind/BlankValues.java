package org.standort.format.table.kind;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.NameIndex;
import org.standort.format.table.content.Reading;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.list.ListTable;
import org.standort.format.table.words.Heading;

/**
 * Warns of the few facilities or locations that lack a value which most have. A blank is no limit
 * and no cost, but may as well be forgotten.
 */
public final class BlankValues {
  private final Reading reading;
  private final ListTable columns;
  private final NameIndex names;
  private final Map<Integer, Integer> rows = new HashMap<>();

  /** {@code listed} has the row of each name that the table has. */
  public BlankValues(
      Reading reading, ListTable columns, NameIndex names, Map<NameCell, Integer> listed) {
    this.reading = reading;
    this.columns = columns;
    this.names = names;
    listed.forEach((name, row) -> rows.put(names.indexOf(name), row));
  }

  /** Looks at each size that is a limit, among the names for which it {@code matters}. */
  public void warnOfSizes(IntPredicate matters, String effect) {
    SpaceColumns.sizes().stream()
        .filter(reading::compares)
        .forEach(
            size -> warnOfCells(size, matters, effect + "; fill it in, or write - for no limit"));
  }

  /** Looks for names without a row, or with a blank in this column. */
  public void warnOfCells(Heading heading, IntPredicate matters, String effect) {
    warn(heading, matters, row -> !columns.cell(row, heading).isBlank(), effect);
  }

  /** Looks only for names without a row, as blanks are usual in this column. */
  public void warnOfRows(Heading heading, IntPredicate matters, String effect) {
    warn(heading, matters, row -> true, effect);
  }

  private void warn(Heading heading, IntPredicate matters, IntPredicate isFilled, String effect) {
    if (reading.isLiteral() || !columns.has(heading)) {
      return;
    }
    List<String> lacking =
        IntStream.range(0, names.size())
            .filter(matters)
            .filter(name -> !rows.containsKey(name) || !isFilled.test(rows.get(name)))
            .mapToObj(names::name)
            .toList();
    if (!lacking.isEmpty()
        && lacking.size() * 2L < IntStream.range(0, names.size()).filter(matters).count()) {
      Cell head = columns.cell(0, heading);
      reading.warn("{}: the column {} has nothing for {}, {}", head.place(), head, lacking, effect);
    }
  }
}
