package org.standort.format.table.kind.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.NumberReader;
import org.standort.format.table.content.Reading;
import org.standort.format.table.find.CellBlock;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Text;
import org.standort.format.table.list.ListTable;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Wording;

/** Routings with a row for each product, and its steps in one cell or in columns. */
final class ProductRows implements RoutingForm {

  /** What may part the steps in one cell; the first that the table uses is the one. */
  private static final List<Pattern> SEPARATORS =
      Stream.of("-{0,2}>++|=>|[→⇒➔»]", ";", "\\|", ",", " [-–—] ", " / ", "[-–—]", "/", " ")
          .map(Pattern::compile)
          .toList();

  private final Reading reading;
  private final CellBlock block;
  private final ListTable columns;
  private final int[] steps;
  private final int[] rows;
  private Optional<Pattern> separator = Optional.empty();

  ProductRows(Reading reading, CellBlock block, ListTable columns) {
    this.reading = reading;
    this.block = block;
    this.columns = columns;
    steps = stepColumns();
    Arrays.stream(steps).forEach(columns::use);
    if (steps.length == 0) {

      columns.require(Heading.ROUTE);
    } else if (!columns.has(Heading.ROUTE)) {
      refuseUnnumberedSteps();
    }
    if (!columns.has(Heading.VOLUME)
        && (DemandTable.isIn(reading) || block.body(0).noneMatch(CellContent::isNumber))) {
      columns.defaultToFirst(Heading.PRODUCT);
    }
    if (!DemandTable.isIn(reading)) {
      columns.defaultToOnly(Heading.VOLUME, CellContent::isNumber);
    }
    RoutingsTable.requireVolumes(reading, columns, block);
    columns.passOverRest(CellContent::isNumber);
    if (!columns.has(Heading.ROUTE)) {
      columns.take(Heading.ROUTE, steps[0]);
    }
    rows = columns.entries(Heading.ROUTE, Heading.ROUTE);
  }

  /** Beside numbered steps, a column such as "last step" is one more. */
  private void refuseUnnumberedSteps() {
    for (int column : columns.unused().toArray()) {
      List<String> words = Wording.of(block.heading(column));
      if (!words.isEmpty()
          && Wording.stepNumber(words.get(words.size() - 1) + "1").isPresent()
          && !columns.spare(column).isEmpty()) {
        throw block
            .cell(0, column)
            .fault("the column {} may be a step; number it like the others", block.cell(0, column))
            .withRemedies(reading.ignoring(block.cell(0, column)));
      }
    }
  }

  /** The route's column or the numbered ones, and then those that follow without a heading. */
  private int[] stepColumns() {
    TreeMap<Integer, Integer> numbered = new TreeMap<>();
    if (columns.has(Heading.ROUTE)) {
      numbered.put(-1, columns.column(Heading.ROUTE));
    } else {
      for (int column : columns.unused().toArray()) {
        OptionalInt number = Wording.stepNumber(block.heading(column));
        if (number.isPresent() && numbered.put(number.getAsInt(), column) != null) {
          throw block
              .cell(0, column)
              .fault("two columns are step {}; number each step once", number.getAsInt());
        }
      }
    }
    List<Integer> found = new ArrayList<>(numbered.values());
    for (int next = found.isEmpty() ? block.columns() : found.get(found.size() - 1) + 1;
        next < block.columns() && isMoreSteps(next);
        next++) {
      found.add(next);
    }
    return found.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Text beside a route that is complete in its cell is a note. */
  private boolean isMoreSteps(int column) {
    return block.cell(0, column).isBlank()
        && block.body(column - 1).noneMatch(cell -> SEPARATORS.get(0).matcher(cell.text()).find())
        && block.body(column).noneMatch(cell -> Wording.isRemark(cell.text()));
  }

  @Override
  public List<Route> routes(Predicate<String> isKnown) {
    if (steps.length == 1) {
      List<String> routes =
          Arrays.stream(rows)
              .mapToObj(row -> block.cell(row, steps[0]).text())
              .filter(route -> !isKnown.test(route))
              .toList();
      separator =
          SEPARATORS.stream()
              .filter(each -> routes.stream().anyMatch(each.asPredicate()))
              .findFirst();
      separator.ifPresent(chosen -> checkSplit(chosen, isKnown));
    }

    refuseSpiltRoute(isKnown);
    return Arrays.stream(rows)
        .mapToObj(row -> Route.inRow(columns, row, block.cell(row, steps[0]), route(row)))
        .toList();
  }

  /** A comma in a route that is not in quotes pushes the rest of it into the next column. */
  private void refuseSpiltRoute(Predicate<String> isKnown) {
    int next = steps[steps.length - 1] + 1;
    if (block.grid().separator() != ',' || columns.unused().noneMatch(column -> column == next)) {
      return;
    }
    Set<String> names = new HashSet<>();

    Arrays.stream(rows)
        .forEach(row -> route(row).forEach(step -> names.add(Text.folded(step.text()))));
    for (int row : rows) {
      Cell cell = block.cell(row, next);
      String[] parts = SEPARATORS.get(0).split(cell.text(), -1);
      if (parts.length > 1
          && Arrays.stream(parts).map(Text::folded).anyMatch(isKnown.or(names::contains))) {
        throw cell.fault("{} may be the rest of the route; write > between all its steps", cell)
            .withRemedies(reading.ignoring(block.cell(0, next)));
      }
    }
  }

  /** A route with another separator than the rest would become one long name. */
  private void checkSplit(Pattern chosen, Predicate<String> isKnown) {
    for (int row : rows) {
      Cell cell = block.cell(row, steps[0]);
      if (!chosen.matcher(cell.text()).find()
          && !isKnown.test(cell.text())
          && SEPARATORS.stream().limit(6).anyMatch(other -> other.matcher(cell.text()).find())) {
        throw cell.fault(
            "{} parts its steps differently from the other routes; write > between the steps of all",
            cell);
      }
    }
    if (SEPARATORS.indexOf(chosen) > 5) {
      reading.note(
          "{}: split the routes at each {}; write > between steps whose names have one",
          block.place(),
          chosen.pattern().equals(" ") ? "space" : "dash or slash");
    }
  }

  private List<NameCell> route(int row) {
    List<NameCell> route = new ArrayList<>();
    for (int column : steps) {
      Cell cell = block.cell(row, column);
      if (!NumberReader.isNothing(cell)) {
        String text = reading.label(cell).text();
        separator
            .map(pattern -> pattern.splitAsStream(text))
            .orElse(Stream.of(text))
            .map(Text::tidy)
            .filter(step -> !step.isEmpty())
            .forEach(step -> route.add(new NameCell(step, cell)));
      }
    }
    return route;
  }

  @Override
  public ListTable columns() {
    return columns;
  }

  @Override
  public String description() {
    return "";
  }
}
