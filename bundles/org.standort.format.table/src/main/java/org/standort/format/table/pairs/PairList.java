package org.standort.format.table.pairs;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.format.table.content.NameIndex;
import org.standort.format.table.content.NumberReader;
import org.standort.format.table.content.Reading;
import org.standort.format.table.content.Totals;
import org.standort.format.table.find.CellBlock;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Text;
import org.standort.format.table.list.ListTable;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Setting;

/** A list with two names and a value in each row. */
public final class PairList implements PairTable {
  private final Reading reading;
  private final CellBlock block;
  private final ListTable columns;
  private final Heading from;
  private final Heading to;
  private final Heading value;
  private final int[] rows;

  public PairList(Reading reading, CellBlock block, Heading from, Heading to, Heading value) {
    this.reading = reading;
    this.block = block;
    this.from = from;
    this.to = to;
    this.value = value;
    columns =
        value.equals(Heading.AMOUNT)
            ? new ListTable(reading, block, from, to, value, Heading.UNIT_COST)
            : new ListTable(reading, block, from, to, value);
    if (!columns.has(from) && !columns.has(to) && block.columns() == 3) {
      if (isValue(block.cell(0, 2))) {
        columns.takeInOrder(from, to, value);
      } else {
        columns.take(from, 0);
        columns.take(to, 1);
      }
    }
    columns.require(from, to);
    columns.defaultToOnly(value, this::isValue);
    columns.require(value);
    columns.passOverRest(CellContent::isNumber);
    rows = withoutTotals(columns.entries(from, to));
  }

  public ListTable columns() {
    return columns;
  }

  private boolean isValue(Cell cell) {
    return CellContent.isValue(cell) || (value.equals(Heading.RATING) && cell.text().length() == 1);
  }

  /** The rows without those whose names or last value show them as totals. */
  private int[] withoutTotals(int[] entries) {
    Totals totals = new Totals(reading, block);
    IntStream.Builder kept = IntStream.builder();
    for (int row : entries) {
      if (names(row).allMatch(totals::isLabel)
          || (row == entries[entries.length - 1] && endsInSum(entries, totals))) {
        reading.note("{}: passed over the totals (--totals)", columns.cell(row, from).place());
      } else {
        kept.add(row);
      }
    }
    return kept.build().toArray();
  }

  private Stream<Cell> names(int row) {
    return Stream.of(columns.cell(row, from), columns.cell(row, to));
  }

  /**
   * Whether the last row has new names and the sum of the others. That may be chance, so two
   * different names are asked about.
   */
  private boolean endsInSum(int[] entries, Totals totals) {
    int last = entries[entries.length - 1];
    int[] others = Arrays.copyOf(entries, entries.length - 1);
    List<String> names = names(last).map(cell -> Text.folded(cell.text())).toList();
    if (Arrays.stream(others)
            .boxed()
            .flatMap(this::names)
            .anyMatch(cell -> names.contains(Text.folded(cell.text())))
        || !names(last).allMatch(totals::mayBeLabel)) {
      return false;
    }
    Cell sum = columns.cell(last, value);
    double[] parts =
        Arrays.stream(others)
            .mapToObj(row -> columns.cell(row, value))
            .filter(CellContent::isNumber)
            .mapToDouble(values()::number)
            .filter(number -> number != 0)
            .toArray();
    if (parts.length < Totals.ENOUGH
        || !CellContent.isNumber(sum)
        || !Totals.areEqual(values().number(sum), Arrays.stream(parts).sum())) {
      return false;
    }
    if (names.get(0).equals(names.get(1))
        || names(last).anyMatch(cell -> CellContent.isNothing(cell) || totals.isLabel(cell))
        || reading.is(Setting.TOTALS, "skip")) {
      return true;
    }
    throw sum.fault(
            "{} is the sum of the rows above, and {} is named nowhere else",
            sum,
            columns.cell(last, from))
        .withRemedies(
            Setting.TOTALS.to("skip", "if this row is a total"),
            Setting.TOTALS.to("names", "if not"));
  }

  /** Whether the table is a list: by its headings, or as three columns with names in the second. */
  public static boolean fits(CellBlock block) {
    boolean headsValues =
        Stream.of(Heading.AMOUNT, Heading.LENGTH, Heading.UNIT_COST, Heading.RATING)
            .anyMatch(block::has);
    if (Collections.frequency(
            List.of(block.has(Heading.FROM), block.has(Heading.TO), headsValues), true)
        > 1) {
      return true;
    }
    return block.columns() == 3
        && !block.cell(0, 0).isBlank()
        && (block.rows() > 4
            || block.rows() == 1
            || block
                .body(1)
                .allMatch(cell -> cell.text().matches("\\p{L}.+") && !CellContent.isValue(cell)));
  }

  /** The cell with a unit cost in the row of an amount, if the list has such a column. */
  public Optional<Cell> unitCostBeside(Cell amount) {
    return hasUnitCosts()
        ? Optional.of(amount.grid().cell(amount.row(), columns.cell(0, Heading.UNIT_COST).column()))
        : Optional.empty();
  }

  public boolean hasUnitCosts() {
    return columns.has(Heading.UNIT_COST) && value.equals(Heading.AMOUNT);
  }

  @Override
  public NumberReader values() {
    return columns.values();
  }

  @Override
  public void addNames(NameIndex index) {
    index.addUses(columns.labels(rows, from, to));
  }

  @Override
  public void forEach(NameIndex froms, NameIndex tos, Visitor visitor) {
    for (int row : rows) {
      visitor.visit(
          froms.indexOf(columns.label(row, from)),
          tos.indexOf(columns.label(row, to)),
          columns.cell(row, value));
    }
  }

  /** Warns of the rows that name a pair but give it no value. A dash says that there is none. */
  public void warnOfBlanks() {
    List<String> blanks =
        Arrays.stream(rows)
            .mapToObj(row -> columns.cell(row, value))
            .filter(Cell::isBlank)
            .map(Cell::place)
            .toList();
    if (!blanks.isEmpty()) {
      reading.warn(
          "{}: a pair is listed without its {}, and counts as 0; fill it in, or write 0",
          blanks,
          value);
    }
  }

  @Override
  public Optional<String> unit() {
    return columns.unit(value);
  }

  @Override
  public String shape() {
    return "a list of " + rows.length + " (" + columns.summary() + ")";
  }
}
