package org.standort.format.table.pairs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.format.table.content.NumberReader;
import org.standort.format.table.content.Reading;
import org.standort.format.table.content.Totals;
import org.standort.format.table.find.CellBlock;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Text;
import org.standort.format.table.list.UnreadColumn;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Setting;
import org.standort.format.table.words.TableKind;
import org.standort.format.table.words.Vocabulary;
import org.standort.format.table.words.Wording;

/**
 * The rows or the columns of a chart with names on both edges: its lines, less totals and notes.
 */
record ChartLines(
    Reading reading, CellBlock block, NumberReader values, boolean isSquare, boolean isRows) {
  private static final Pattern ATTRIBUTE = Vocabulary.pattern("chart-attribute");

  private static final List<Heading> ATTRIBUTES =
      Stream.of(
              "area",
              "width",
              "depth",
              "height",
              "load",
              "move cost",
              "unit cost",
              "volume",
              "x",
              "y",
              "floor")
          .map(Heading::of)
          .toList();

  /** Totals of rounded values are a little off. */
  private static final double TOLERANCE = 0.01;

  private int size() {
    return isRows ? block.rows() : block.columns();
  }

  private ChartLines across() {
    return new ChartLines(reading, block, values, isSquare, !isRows);
  }

  private Cell cell(int line, int other) {
    return isRows ? block.cell(line, other) : block.cell(other, line);
  }

  private Cell name(int line) {
    return cell(line, 0);
  }

  private Stream<Cell> cells(int line) {
    return IntStream.range(1, across().size()).mapToObj(other -> cell(line, other));
  }

  /** The lines that hold values. */
  int[] lines() {
    if (reading.isLiteral()) {
      return IntStream.range(1, size()).toArray();
    }
    Set<String> opposite =
        Set.copyOf(
            IntStream.range(1, across().size())
                .mapToObj(line -> Text.folded(across().name(line).text()))
                .toList());
    Totals labels = new Totals(reading, block);
    List<Integer> lines = new ArrayList<>();
    List<Integer> totals = new ArrayList<>();
    for (int line = 1; line < size(); line++) {
      Cell name = name(line);
      if (name.isBlank()
          ? holdsNoNumber(line)
          : (!opposite.contains(Text.folded(name.text())) && isNamedNote(line))) {
        cells(line)
            .filter(cell -> !cell.isBlank())
            .findFirst()
            .or(() -> Optional.of(name).filter(cell -> !cell.isBlank()))
            .ifPresent(cell -> reading.note("passed over the notes from {} on", cell.place()));
      } else {
        boolean isTotal =
            name.isBlank()
                || labels.isLabel(name)
                || (labels.isHintedBy(name)
                    && !opposite.contains(Text.folded(name.text()))
                    && line == size() - 1);
        (isTotal ? totals : lines).add(line);
      }
    }
    int last = lines.size() - 1;
    if (last > 1
        && isExactSum(lines.get(last), lines.subList(0, last))
        && labels.mayBeLabel(name(lines.get(last)))) {
      reading.note(
          "{}: passed over {}, which is the sum of the others (--totals)",
          name(lines.get(last)).place(),
          name(lines.get(last)));
      lines.remove(last);
    }
    lines.removeIf(
        line ->
            isSquare
                && !opposite.contains(Text.folded(name(line).text()))
                && isAttribute(line, labels));
    totals.forEach(total -> checkTotal(total, lines));
    return lines.stream().mapToInt(Integer::intValue).toArray();
  }

  /**
   * Whether a line without a counterpart on the other edge holds areas or the like, rather than the
   * values of a dock.
   */
  private boolean isAttribute(int line, Totals labels) {
    Cell name = name(line);
    String text = name.text();
    if (reading.is(Setting.TOTALS, "names")
        || Wording.isDock(text)
        || isNumberedLikeAnother(line)) {
      return false;
    }
    boolean isUnknown = labels.mayBeLabel(name);
    if (!isListed(text)
        && (ATTRIBUTE.matcher(Wording.key(text)).matches()
            || ATTRIBUTES.stream().anyMatch(heading -> heading.fits(text))
            || Wording.namesMoney(text))) {
      reading.warn(
          "{}: passed over {} beside the chart; sizes and costs count only in the tables of facilities and locations (--totals)",
          name.place(),
          name);
      return true;
    }
    if (isUnknown && isFull(line) && !isTriangleOfDistances()) {
      String doubt =
          Text.filled(
              "{} has a number for every name, but no {} of its own, and no other table has it",
              name,
              isRows ? "column" : "row");
      // Sizes usually stand in a last column, and a dock that feeds all machines in a first row.
      if (line == size() - 1 && !isRows) {
        throw name.fault("{}; remove it if it holds sizes or the like", doubt)
            .withRemedies(reading.ignoring(name), Setting.TOTALS.to("names", "if it is a name"));
      }
      reading.warn("{}: {}; took it for a name (--totals)", name.place(), doubt);
    }
    return false;
  }

  private boolean isListed(String name) {
    return Stream.of(TableKind.FACILITIES, TableKind.LOCATIONS)
        .flatMap(kind -> reading.catalog().table(kind).stream())
        .flatMap(table -> table.body(0))
        .anyMatch(cell -> cell.text().equalsIgnoreCase(name));
  }

  /**
   * Whether the line has a number other than 0 for each name that stands on both edges, and for too
   * many to be chance.
   */
  private boolean isFull(int line) {
    Set<String> own =
        IntStream.range(1, size())
            .mapToObj(each -> Text.folded(name(each).text()))
            .collect(Collectors.toSet());
    int[] shared =
        IntStream.range(1, across().size())
            .filter(
                other ->
                    own.contains(Text.folded(across().name(other).text()))
                        && !reading.isTotal(across().name(other)))
            .toArray();
    return shared.length >= Totals.ENOUGH
        && Arrays.stream(shared).allMatch(other -> numberOrZero(cell(line, other)) != 0);
  }

  /** Bay 7 beside Bay 6 is one more of them, as F is beside E. */
  private boolean isNumberedLikeAnother(int line) {
    UnaryOperator<String> stem = text -> text.replaceAll("\\d|\\b\\p{L}\\b", "");
    return IntStream.range(1, size())
        .anyMatch(
            other ->
                other != line
                    && stem.apply(name(other).text()).equals(stem.apply(name(line).text())));
  }

  /** A triangle needs no row for its last name, nor a column for its first. */
  private boolean isTriangleOfDistances() {
    Cell[] corners = {block.cell(block.rows() - 1, 1), block.cell(1, block.columns() - 1)};
    return reading.catalog().table(TableKind.DISTANCES).equals(Optional.of(block))
        && Stream.of(corners).anyMatch(cell -> numberOrZero(cell) == 0);
  }

  /** Whether a line is the sum of the others throughout, and too often for chance. */
  private boolean isExactSum(int total, List<Integer> lines) {
    int sums = 0;
    boolean addsSeveral = false;
    for (int other = 1; other < across().size(); other++) {
      Cell stated = cell(total, other);
      boolean lacksGrandTotal = stated.isBlank() && other == across().size() - 1;
      if (!lacksGrandTotal && !across().isNamedNote(other)) {
        double[] parts = numbers(lines, other);
        if (!Totals.areEqual(numberOrZero(stated), Arrays.stream(parts).sum())) {
          return false;
        }
        sums += parts.length > 0 ? 1 : 0;
        addsSeveral |= parts.length > 1;
      }
    }
    return addsSeveral && sums >= Totals.ENOUGH;
  }

  /** The numbers other than 0 where some lines cross another. */
  private double[] numbers(List<Integer> lines, int other) {
    return lines.stream()
        .mapToDouble(line -> numberOrZero(cell(line, other)))
        .filter(number -> number != 0)
        .toArray();
  }

  private double numberOrZero(Cell cell) {
    return CellContent.isNumber(cell) && !CellContent.isBigM(cell) ? values.number(cell) : 0;
  }

  private boolean holdsNoNumber(int line) {
    return cells(line)
        .noneMatch(
            cell ->
                CellContent.isNumber(cell)
                    || cell.type() == Cell.Type.UNCOMPUTED
                    || cell.text().matches("\\p{Alpha}|∞|inf"));
  }

  private boolean isNamedNote(int line) {
    String text = name(line).text();
    return reading.ignores(name(line))
        || ((Heading.COMMENT.matches(text) || Wording.isRemark(text)) && holdsNoNumber(line))
        || (cells(line).allMatch(cell -> cell.isBlank() || isWords(cell))
            && cells(line).filter(ChartLines::isWords).count() > 1);
  }

  private static boolean isWords(Cell cell) {
    return !CellContent.isValue(cell) && cell.text().matches("\\p{L}{2}\\D*");
  }

  /**
   * A line counts as totals if any of its numbers is the sum of the others, or it has no number.
   */
  private void checkTotal(int total, List<Integer> lines) {
    Cell name = name(total);
    List<Cell> right = new ArrayList<>();
    List<Cell> wrong = new ArrayList<>();
    for (int other = 1; other < across().size(); other++) {
      Cell stated = cell(total, other);
      if (CellContent.isNumber(stated) && values.number(stated) != 0) {
        double sum = Arrays.stream(numbers(lines, other)).sum();
        (Math.abs(sum - values.number(stated)) <= TOLERANCE * Math.abs(sum) ? right : wrong)
            .add(stated);
      }
    }
    if (name.isBlank() && !wrong.isEmpty()) {
      throw isRows
          ? name.fault("this row has values but no name; write its name, or clear it")
          : UnreadColumn.unheaded(wrong.get(0));
    }
    boolean isSubtotal = Text.folded(name.text()).matches(Vocabulary.expression("subtotal"));
    if (wrong.size() > right.size() && !isSubtotal && reading.is(Setting.TOTALS, "auto")) {
      throw wrong
          .get(0)
          .fault("{} is not the sum that {} promises", wrong.get(0), name)
          .withRemedies(
              Setting.TOTALS.to("skip", "if the totals are out of date"),
              Setting.TOTALS.to("names", "if it is a name"));
    }
    reading.note(
        "passed over the totals at {}{}",
        name.place(),
        wrong.isEmpty() || isSubtotal
            ? ""
            : ", of which " + wrong.get(0).place() + " does not add up");
  }
}
