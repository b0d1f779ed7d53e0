package org.standort.format.table.kind.flow;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.standort.format.table.content.Decimals;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.NameIndex;
import org.standort.format.table.content.Reading;
import org.standort.format.table.content.Totals;
import org.standort.format.table.find.CellBlock;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.list.ListTable;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Wording;

/**
 * Routings as ERP systems export them: a row for each operation, numbered within its product or
 * else in order. Rows with the same number share the volume.
 */
final class OperationRows implements RoutingForm {
  private static final Heading SHARE = Heading.of("share");

  private final Reading reading;
  private final CellBlock block;
  private final ListTable columns;

  OperationRows(Reading reading, CellBlock block, Function<Heading[], ListTable> asList) {
    this.reading = reading;
    this.block = block;
    columns =
        asList.apply(
            isNumbered(block)
                ? new Heading[] {
                  Heading.PRODUCT, Heading.STEP, Heading.MACHINE, Heading.VOLUME, SHARE
                }
                : new Heading[] {Heading.PRODUCT, Heading.MACHINE, Heading.VOLUME});
    columns.defaultToFirst(Heading.PRODUCT);
    columns.require(Heading.PRODUCT, Heading.MACHINE);
    RoutingsTable.requireVolumes(reading, columns, block);
    columns.passOverRest(CellContent::isNumber);
  }

  /**
   * Whether the table has a column of machines, and either numbers its steps or has no other
   * routes.
   */
  static boolean fits(CellBlock block) {
    IntPredicate holdsRoutes =
        column ->
            Wording.stepNumber(block.heading(column)).isPresent()
                || (Heading.ROUTE.matches(block.heading(column))
                    && (!repeatsProducts(block)
                        || block.body(column).anyMatch(cell -> cell.text().contains(">"))));
    return block.has(Heading.MACHINE)
        && (isNumbered(block) || IntStream.range(0, block.columns()).noneMatch(holdsRoutes));
  }

  private static boolean repeatsProducts(CellBlock block) {
    return block.body(0).map(Cell::text).distinct().count() * 2 < block.rows();
  }

  private static boolean isNumbered(CellBlock block) {
    return IntStream.range(0, block.columns())
        .filter(column -> Heading.STEP.fits(block.heading(column)))
        .boxed()
        .flatMap(block::body)
        .anyMatch(
            cell -> CellContent.isNumber(cell) || Wording.stepNumber(cell.text()).isPresent());
  }

  @Override
  public List<Route> routes(Predicate<String> isKnown) {
    int[] rows = columns.entries(Heading.PRODUCT, Heading.MACHINE);
    // A misspelt product would cut its route in two.
    NameIndex names = new NameIndex("product", reading.settings(), Integer.MAX_VALUE);
    names.addUses(Arrays.stream(rows).mapToObj(this::product));
    names.refuseSlips("");
    Map<Integer, Map<Double, List<Integer>>> products = new LinkedHashMap<>();
    for (int at = 0; at < rows.length; at++) {
      int product = names.indexOf(product(rows[at]));
      if (!columns.has(Heading.STEP) && products.containsKey(product)) {
        refuseIfOutOfOrder(rows[at - 1], rows[at], names.indexOf(product(rows[at - 1])) == product);
      }
      products
          .computeIfAbsent(product, any -> new TreeMap<>())
          .computeIfAbsent(stepOf(rows[at]), any -> new ArrayList<>())
          .add(rows[at]);
    }
    return products.values().stream().map(steps -> route(List.copyOf(steps.values()))).toList();
  }

  private NameCell product(int row) {
    NameCell label = columns.label(row, Heading.PRODUCT);
    return new NameCell(Normalizer.normalize(label.text(), Normalizer.Form.NFKC), label.cell());
  }

  private double stepOf(int row) {
    if (!columns.has(Heading.STEP)) {
      return row;
    }
    Cell step = columns.cell(row, Heading.STEP);
    Cell shown = step.isBlank() ? step.mergedInto().orElse(step) : step;
    OptionalInt named =
        CellContent.isNumber(shown) ? OptionalInt.empty() : Wording.stepNumber(shown.text());
    return named.isPresent() ? named.getAsInt() : columns.values().number(shown);
  }

  /**
   * Rows give the order only if those of a product are together, and no column numbers them
   * otherwise.
   */
  private void refuseIfOutOfOrder(int before, int row, boolean isTogether) {
    if (!isTogether) {
      throw product(row)
          .fault(
              "the rows of {} are not together, so their order is in doubt; number them in a column \"step\"",
              product(row));
    }
    for (int column :
        columns
            .unused()
            .filter(column -> Heading.COMMENT.matches(block.heading(column)))
            .toArray()) {
      Cell cell = block.cell(row, column);
      Cell above = block.cell(before, column);
      if (cell.text().matches("\\d{1,9}")
          && above.text().matches("\\d{1,9}")
          && Integer.parseInt(cell.text()) < Integer.parseInt(above.text())) {
        throw cell.fault(
                "the column {} may number the steps, in another order than the rows; rename it to \"step\"",
                block.cell(0, column))
            .withRemedies(reading.ignoring(block.cell(0, column)));
      }
    }
  }

  private Route route(List<List<Integer>> steps) {
    int first = steps.get(0).get(0);
    List<Map<NameCell, Double>> machines = new ArrayList<>();
    Optional<Cell> stated =
        steps.stream()
            .filter(rows -> rows.size() == 1)
            .flatMap(rows -> volumeCells(rows).stream())
            .findFirst();
    Optional<Double> volume =
        stated
            .map(columns.values()::number)
            .or(() -> steps.stream().flatMap(rows -> volumeOf(rows).stream()).findFirst());
    for (List<Integer> rows : steps) {
      List<Cell> cells = volumeCells(rows);
      List<Double> parts = cells.stream().map(columns.values()::number).toList();
      boolean repeatsVolume = parts.stream().allMatch(volume.orElse(0.0)::equals);
      if (!repeatsVolume
          && (parts.size() < rows.size() || !Totals.areEqual(volume.orElse(0.0), sum(parts)))) {
        Cell odd =
            cells.get(
                IntStream.range(0, parts.size())
                    .filter(at -> !parts.get(at).equals(volume.orElse(0.0)))
                    .findFirst()
                    .orElseThrow());
        throw odd.fault(
            "{} differs from this product's volume {}{}; give a product one volume, or write its transports as flows",
            odd,
            volume.orElse(0.0),
            stated.map(cell -> " at " + cell.place()).orElse(""));
      }
      machines.add(machinesOf(rows, repeatsVolume ? columns.shares(rows, SHARE) : parts));
    }
    boolean isDashed =
        columns.has(Heading.VOLUME) && !columns.cell(first, Heading.VOLUME).isBlank();
    return new Route(
        columns.cell(first, Heading.PRODUCT),
        volume.or(() -> Optional.of(0.0).filter(zero -> isDashed)),
        columns.cell(first, Heading.MACHINE),
        machines);
  }

  private List<Cell> volumeCells(List<Integer> rows) {
    return rows.stream()
        .filter(row -> columns.has(Heading.VOLUME))
        .map(row -> columns.cell(row, Heading.VOLUME))
        .filter(cell -> !CellContent.isNothing(cell))
        .toList();
  }

  /** The volume that each row of a step repeats, or else that they share. */
  private Optional<Double> volumeOf(List<Integer> rows) {
    List<Double> parts = volumeCells(rows).stream().map(columns.values()::number).toList();
    return parts.stream()
        .findFirst()
        .map(part -> parts.stream().allMatch(part::equals) ? part : sum(parts));
  }

  private static double sum(List<Double> parts) {
    return parts.stream().reduce(0.0, Decimals::sum);
  }

  private Map<NameCell, Double> machinesOf(List<Integer> rows, List<Double> shares) {
    Map<NameCell, Double> machines = new LinkedHashMap<>();
    Map<String, Cell> seen = new HashMap<>();
    for (int row : rows) {
      NameCell machine = columns.label(row, Heading.MACHINE);
      Cell other = seen.put(NameIndex.looseKey(machine.text()), machine.cell());
      if (other != null) {
        throw machine.fault(
            "{} has {} twice for one step, first at {}; keep one",
            product(row),
            machine,
            other.place());
      }
      machines.put(machine, shares.get(machines.size()));
    }
    return machines;
  }

  @Override
  public ListTable columns() {
    return columns;
  }

  @Override
  public String description() {
    return ", a row for each operation"
        + (columns.has(Heading.STEP) ? "" : ", in the order of the rows");
  }
}
