package org.standort.format.table.kind.flow;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.NameIndex;
import org.standort.format.table.content.Reading;
import org.standort.format.table.find.CellBlock;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.list.ListTable;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Heading;

/** Routings as ERP systems export them: a row for each operation, numbered within its product. */
final class OperationRows implements RoutingForm {
  private final Reading reading;
  private final ListTable columns;

  OperationRows(Reading reading, ListTable columns) {
    this.reading = reading;
    this.columns = columns;
    columns.require(Heading.STEP, Heading.MACHINE);
    columns.defaultToFirst(Heading.PRODUCT);
    columns.require(Heading.PRODUCT, Heading.VOLUME);
    columns.passOverRest(CellContent::isNumber);
  }

  /** Whether the table has a column of machines and one of step numbers. */
  static boolean fits(CellBlock block) {
    return block.has(Heading.MACHINE)
        && IntStream.range(0, block.columns())
            .anyMatch(
                column ->
                    Heading.STEP.matches(block.heading(column))
                        && block.body(column).anyMatch(CellContent::isNumber));
  }

  @Override
  public List<Route> routes(NameIndex facilities) {
    int[] rows = columns.entries(Heading.PRODUCT, Heading.MACHINE);
    // A misspelt product would cut its route in two.
    NameIndex names = new NameIndex("product", reading.settings(), Integer.MAX_VALUE);
    names.addUses(Arrays.stream(rows).mapToObj(this::product));
    names.refuseSlips("");
    Map<Integer, Map<Double, Integer>> products = new LinkedHashMap<>();
    for (int row : rows) {
      NameCell product = product(row);
      Cell step = columns.cell(row, Heading.STEP);
      Integer other =
          products
              .computeIfAbsent(names.indexOf(product), any -> new TreeMap<>())
              .put(columns.values().number(step), row);
      if (other != null) {
        throw step.fault(
            "{} has the step {} twice, first at {}; keep one, or make each alternative a product with its share of the volume",
            product,
            step,
            columns.cell(other, Heading.STEP).place());
      }
    }
    return products.values().stream().map(steps -> route(steps.values())).toList();
  }

  private NameCell product(int row) {
    NameCell label = columns.label(row, Heading.PRODUCT);
    return new NameCell(Normalizer.normalize(label.text(), Normalizer.Form.NFKC), label.cell());
  }

  private Route route(Collection<Integer> rows) {
    List<NameCell> steps = rows.stream().map(row -> columns.label(row, Heading.MACHINE)).toList();
    List<Cell> volumes = rows.stream().map(row -> columns.cell(row, Heading.VOLUME)).toList();
    List<Cell> stated = volumes.stream().filter(cell -> !CellContent.isNothing(cell)).toList();
    Cell first = (stated.isEmpty() ? volumes : stated).get(0);
    for (Cell volume : stated) {
      if (columns.values().number(volume) != columns.values().number(first)) {
        throw volume.fault(
            "{} differs from this product's volume {} at {}; give a product one volume, or write its transports as flows",
            volume,
            first,
            first.place());
      }
    }
    return new Route(first, steps.get(0).cell(), steps);
  }

  @Override
  public ListTable columns() {
    return columns;
  }
}
