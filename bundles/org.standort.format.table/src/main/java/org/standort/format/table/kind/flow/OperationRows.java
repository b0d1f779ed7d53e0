package org.standort.format.table.kind.flow;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private final OperationOrder order;

  OperationRows(Reading reading, CellBlock block, Function<Heading[], ListTable> asList) {
    this.reading = reading;
    this.block = block;
    columns =
        asList.apply(
            isNumbered(block)
                ? new Heading[] {
                  Heading.PRODUCT, Heading.STEP, Heading.MACHINE, Heading.VOLUME, SHARE
                }
                : new Heading[] {Heading.PRODUCT, Heading.STEP, Heading.MACHINE, Heading.VOLUME});
    columns.defaultToFirst(Heading.PRODUCT);
    columns.require(Heading.PRODUCT, Heading.MACHINE);
    RoutingsTable.requireVolumes(reading, columns, block);
    order = new OperationOrder(reading, block, columns);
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
        .anyMatch(CellContent::isStep);
  }

  @Override
  public List<Route> routes(Predicate<String> isKnown) {
    int[] rows = columns.entries(Heading.PRODUCT, Heading.MACHINE);
    List<NameCell> labels = productsOf(rows);
    // A misspelt product would cut its route in two.
    NameIndex names = new NameIndex("product", reading.settings(), Integer.MAX_VALUE);
    names.addUses(labels.stream());
    names.refuseSlips("");
    Map<Integer, List<Integer>> products = new LinkedHashMap<>();
    Optional<NameCell> apart = Optional.empty();
    for (int at = 0; at < rows.length; at++) {
      List<Integer> own =
          products.computeIfAbsent(names.indexOf(labels.get(at)), any -> new ArrayList<>());
      if (apart.isEmpty() && !own.isEmpty() && own.get(own.size() - 1) != rows[at - 1]) {
        apart = Optional.of(labels.get(at));
      }
      own.add(rows[at]);
    }
    order.findSteps(products.values());
    if (apart.isPresent() && !columns.has(Heading.STEP)) {
      throw apart
          .get()
          .fault(
              "the rows of {} are not together, so their order is in doubt; number them in a column \"step\"",
              apart.get());
    }
    List<List<List<Integer>>> routes = products.values().stream().map(order::steps).toList();
    columns.passOverRest(CellContent::isNumber);
    return routes.stream().map(this::route).toList();
  }

  /** The product of each row. If each is named just once, it holds while the steps go on. */
  private List<NameCell> productsOf(int[] rows) {
    List<String> written =
        Arrays.stream(rows)
            .mapToObj(row -> columns.cell(row, Heading.PRODUCT).text())
            .filter(text -> !text.isEmpty())
            .toList();
    boolean namedOnce = written.stream().distinct().count() == written.size();
    List<NameCell> products = new ArrayList<>();
    for (int at = 0; at < rows.length; at++) {
      Cell cell = columns.cell(rows[at], Heading.PRODUCT);
      if (namedOnce
          && at > 0
          && cell.isBlank()
          && cell.mergedInto().isEmpty()
          && order.numberOf(rows[at]) >= order.numberOf(rows[at - 1])) {
        reading.note("{}: a row without a product continues the one above", block.place());
        products.add(products.get(at - 1));
      } else {
        NameCell label = reading.label(cell);
        products.add(new NameCell(Normalizer.normalize(label.text(), Normalizer.Form.NFKC), cell));
      }
    }
    return products;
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
            "the product has {} twice for one step, first at {}; keep one", machine, other.place());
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
