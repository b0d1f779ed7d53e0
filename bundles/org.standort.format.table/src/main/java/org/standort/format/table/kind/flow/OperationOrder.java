package org.standort.format.table.kind.flow;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.standort.format.table.content.Reading;
import org.standort.format.table.find.CellBlock;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Text;
import org.standort.format.table.list.ListTable;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Vocabulary;
import org.standort.format.table.words.Wording;

/**
 * Puts the rows of a product's operations into steps, and refuses a column that is not read but
 * would order or part them otherwise.
 */
record OperationOrder(Reading reading, CellBlock block, ListTable columns) {
  private static final Pattern TIME = Vocabulary.pattern("time");
  private static final Pattern NOTES = Vocabulary.pattern("notes");
  private static final Pattern VARIANT = Vocabulary.pattern("routing-variant");
  private static final Pattern DETAIL = Vocabulary.pattern("routing-detail");

  /**
   * Without a column of steps, takes one with an ambiguous heading such as "order" if it numbers
   * each product's rows, and refuses any other that may.
   */
  void findSteps(Collection<List<Integer>> products) {
    if (columns.has(Heading.STEP)) {
      return;
    }
    int[] candidates = columns.unused().filter(column -> mayBeSteps(column, products)).toArray();
    for (int column : candidates) {
      Cell head = block.cell(0, column);
      if (candidates.length == 1
          && Heading.STEP.isAmbiguous(head.text())
          && products.stream().allMatch(rows -> distinct(rows, column) == rows.size())) {
        columns.take(Heading.STEP, column);
        reading.note("{}: took {} for the steps", head.place(), head);
        return;
      }
      Optional<Cell> descent =
          products.stream().flatMap(rows -> descent(rows, column).stream()).findFirst();
      boolean isHarmless =
          Heading.COMMENT.matches(head.text())
              || Wording.isId(head.text())
              || block.body(column).noneMatch(CellContent::isNumber);
      if (descent.isPresent() || !isHarmless) {
        throw descent
            .orElse(head)
            .fault(
                "the column {} may number the steps{}; if it does, rename it to \"step\"",
                head,
                descent.isPresent() ? ", in another order than the rows" : "")
            .withRemedies(
                reading
                    .catalog()
                    .ignoring(
                        head, "only if it does not, and the rows are in the order of the work"));
      }
    }
  }

  private boolean mayBeSteps(int column, Collection<List<Integer>> products) {
    String heading = block.heading(column);
    return !heading.isEmpty()
        && !is(TIME, column)
        && !is(DETAIL, column)
        && !is(VARIANT, column)
        && !Heading.MACHINE.fits(heading)
        && !Wording.isCostOrConstraint(heading)
        && products.stream().anyMatch(rows -> distinct(rows, column) > 1)
        && products.stream()
            .flatMap(List::stream)
            .map(row -> block.cell(row, column))
            .allMatch(cell -> cell.isBlank() || CellContent.isStep(cell));
  }

  /** The first cell with a lower number than the one above it. */
  private Optional<Cell> descent(List<Integer> rows, int column) {
    List<Cell> cells = rows.stream().map(row -> block.cell(row, column)).toList();
    return IntStream.range(1, cells.size())
        .filter(
            at ->
                CellContent.stepNumber(cells.get(at)).orElse(Integer.MAX_VALUE)
                    < CellContent.stepNumber(cells.get(at - 1)).orElse(0))
        .mapToObj(cells::get)
        .findFirst();
  }

  /** The rows of each of a product's steps, in order. */
  List<List<Integer>> steps(List<Integer> rows) {
    TreeMap<Double, List<Integer>> steps = new TreeMap<>();
    for (int row : rows) {
      List<Integer> step = steps.computeIfAbsent(numberOf(row), any -> new ArrayList<>());
      step.add(row);
      if (step.size() > 1) {
        refuseIfLettersDiffer(stepCell(step.get(0)), stepCell(row));
      }
    }
    columns.unused().forEach(column -> checkAlternatives(rows, steps.values(), column));
    return List.copyOf(steps.values());
  }

  private Cell stepCell(int row) {
    Cell step = columns.cell(row, Heading.STEP);
    return step.isBlank() ? step.mergedInto().orElse(step) : step;
  }

  /** The number of the row's step or, where there is none, of the row. */
  double numberOf(int row) {
    if (!columns.has(Heading.STEP)) {
      return row;
    }
    Cell step = stepCell(row);
    OptionalInt named =
        CellContent.isNumber(step) ? OptionalInt.empty() : CellContent.stepNumber(step);
    return named.isPresent() ? named.getAsInt() : columns.values().number(step);
  }

  private static void refuseIfLettersDiffer(Cell first, Cell cell) {
    if (!first.text().equalsIgnoreCase(cell.text())
        && (CellContent.isLetteredStep(first) || CellContent.isLetteredStep(cell))) {
      throw cell.fault(
          "{} may follow {} at {}, or share its volume; give them two numbers if it follows, else the same",
          cell,
          first,
          first.place());
    }
  }

  /** Two routings of one product must not be merged into shared steps, nor chained unseen. */
  private void checkAlternatives(List<Integer> rows, Collection<List<Integer>> steps, int column) {
    Cell head = block.cell(0, column);
    boolean hasVariants =
        is(VARIANT, column)
            && distinct(
                    rows.stream().filter(row -> !block.cell(row, column).isBlank()).toList(),
                    column)
                > 1;
    Optional<List<Integer>> mixed =
        steps.stream()
            .filter(step -> step.size() > 1 && distinct(step, column) > 1)
            .findFirst()
            .filter(step -> is(VARIANT, column) || !describesRows(rows, column))
            .or(() -> Optional.of(rows).filter(all -> hasVariants && !columns.has(Heading.STEP)));
    if (mixed.isPresent()) {
      throw block
          .cell(mixed.get().get(mixed.get().size() - 1), column)
          .fault(
              "the column {} tells apart rows that would be merged into one routing; keep one routing of the product, or give each its own product name and volume",
              head)
          .withRemedies(reading.catalog().ignoring(head, "only if these rows are one routing"));
    }
    if (hasVariants) {
      reading.warn(
          "{}: the column {} differs within a product, whose rows were read as one routing; if they are two, keep one or give each its own product name and volume",
          head.place(),
          head);
    }
  }

  private boolean describesRows(List<Integer> rows, int column) {
    String heading = block.heading(column);
    return is(TIME, column)
        || is(NOTES, column)
        || is(DETAIL, column)
        || Heading.STEP.fits(heading)
        || Heading.MACHINE.fits(heading)
        || distinct(rows, column) == rows.size();
  }

  private boolean is(Pattern heading, int column) {
    return heading.matcher(Wording.key(block.heading(column))).matches();
  }

  private long distinct(List<Integer> rows, int column) {
    return rows.stream().map(row -> Text.folded(block.cell(row, column).text())).distinct().count();
  }
}
