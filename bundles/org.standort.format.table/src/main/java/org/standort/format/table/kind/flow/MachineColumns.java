package org.standort.format.table.kind.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.Reading;
import org.standort.format.table.find.CellBlock;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.list.ListTable;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Vocabulary;
import org.standort.format.table.words.Wording;
import org.standort.model.InputException;

/**
 * Routings with a row for each product and a column for each machine, whose cells number the steps.
 */
final class MachineColumns implements RoutingForm {
  private static final Pattern NUMBERED_MACHINE = Vocabulary.pattern("numbered-machine");
  private static final Pattern DETAIL = Vocabulary.pattern("routing-detail");

  /** The steps at which a product visits a machine: 2, or "2, 5" if it comes back. */
  private static final Pattern STEPS = Pattern.compile("\\d{1,6}(?:[ ,;/&+]+\\d{1,6})*+");

  private final Reading reading;
  private final CellBlock block;
  private final ListTable columns;
  private final int[] machines;

  MachineColumns(Reading reading, CellBlock block, ListTable columns) {
    this.reading = reading;
    this.block = block;
    this.columns = columns;
    columns.defaultToFirst(Heading.PRODUCT);
    columns.require(Heading.PRODUCT);
    RoutingsTable.requireVolumes(reading, columns, block);
    machines = columns.unused().filter(column -> mayBeMachine(block, column)).toArray();
    Arrays.stream(machines).forEach(columns::use);
    columns.passOverRest(CellContent::isNumber);
  }

  /**
   * Whether the table has no routes but columns of numbers. Under "Machine 1", a number may be the
   * name of the first machine instead, unless a row has a gap or other tables have the headings as
   * names.
   */
  static boolean fits(Reading reading, CellBlock block) {
    int[] numbers =
        IntStream.range(1, block.columns())
            .filter(
                column ->
                    mayBeMachine(block, column) && !Heading.VOLUME.fits(block.heading(column)))
            .toArray();
    List<String> numbered =
        block.headings().stream().filter(text -> Wording.stepNumber(text).isPresent()).toList();
    if (numbers.length < 2 || block.headings().stream().anyMatch(Heading.ROUTE::fits)) {
      return false;
    }
    boolean hasGap =
        IntStream.range(1, block.rows())
            .anyMatch(
                row ->
                    IntStream.range(1, numbers.length)
                        .anyMatch(
                            at ->
                                isEmpty(block.cell(row, numbers[at - 1]))
                                    && !isEmpty(block.cell(row, numbers[at]))));
    return numbered.isEmpty()
        || (numbered.size() <= numbers.length
            && numbered.stream()
                .allMatch(
                    text ->
                        (hasGap && NUMBERED_MACHINE.matcher(Wording.key(text)).matches())
                            || (reading.catalog().hasElsewhere(text, block)
                                && !text.matches("\\d+"))));
  }

  private static boolean mayBeMachine(CellBlock block, int column) {
    String heading = block.heading(column);
    return !heading.isEmpty()
        && !Heading.COMMENT.matches(heading)
        && !Wording.isTotal(heading)
        && !DETAIL.matcher(Wording.key(heading)).matches()
        && (block.body(column).allMatch(CellContent::isNothing)
            || block
                .body(column)
                .anyMatch(
                    cell -> CellContent.isNumber(cell) || STEPS.matcher(cell.text()).matches()));
  }

  private static boolean isEmpty(Cell cell) {
    return CellContent.isNothing(cell) || cell.text().equals("0");
  }

  @Override
  public List<Route> routes(Predicate<String> isKnown) {
    return Arrays.stream(columns.entries(Heading.PRODUCT))
        .mapToObj(row -> Route.inRow(columns, row, block.cell(row, machines[0]), steps(row)))
        .toList();
  }

  /** Only steps in tens may have gaps, or else the cells may be times or mere marks. */
  private List<NameCell> steps(int row) {
    TreeMap<Integer, Integer> columnOf = new TreeMap<>();
    for (int column : machines) {
      Cell cell = block.cell(row, column);
      // Programs write 2.0 or 2E+00 for 2.
      String text =
          isEmpty(cell) ? "" : cell.text().replaceFirst("(?i)^(\\d+)(\\.0+)?(e\\+?0+)?$", "$1");
      Reading.refuseIfBroken(cell);
      if (!text.isEmpty() && !STEPS.matcher(text).matches()) {
        throw fault(row, column, "is not the number of a step");
      }
      for (String step : text.split("\\D+", -1)) {
        if (!step.isEmpty()
            && Integer.parseInt(step) > 0
            && columnOf.put(Integer.parseInt(step), column) != null) {
          throw fault(row, column, "repeats a step of this product");
        }
      }
    }
    List<NameCell> steps = new ArrayList<>();
    int first = columnOf.isEmpty() ? 1 : columnOf.firstKey();
    columnOf.forEach(
        (step, column) -> {
          int expected = first % 10 == 0 ? 10 * (steps.size() + 1) : steps.size() + 1;
          if (step != expected && first % 10 != 0) {
            throw fault(row, column, "leaves out step " + expected);
          }
          if (step != expected
              && (first != 10 || !reading.catalog().hasElsewhere(block.heading(column), block))) {
            reading.warn(
                "{}: the numbers have gaps, and were read as the order of the steps on the machines {}; if they are times or amounts, write the steps instead",
                block.place(),
                names());
          }
          steps.add(reading.label(block.cell(0, column)));
        });
    return steps;
  }

  private InputException fault(int row, int column, String cause) {
    Cell cell = block.cell(row, column);
    InputException fault =
        cell.fault(
            "{} {}; number each product's steps 1, 2, 3 or 10, 20, 25 under their machines",
            cell,
            cause);
    // A product that skips the column shows it to be a machine.
    return reading.catalog().hasElsewhere(block.heading(column), block)
            || block.body(column).anyMatch(CellContent::isNothing)
        ? fault
        : fault.withRemedies(
            reading.catalog().ignoring(block.cell(0, column), "if it is no machine"));
  }

  /** All machines, also those that no product visits. */
  List<NameCell> names() {
    return Arrays.stream(machines)
        .mapToObj(column -> reading.label(block.cell(0, column)))
        .toList();
  }

  @Override
  public ListTable columns() {
    return columns;
  }

  @Override
  public String description() {
    return ", a column for each machine";
  }
}
