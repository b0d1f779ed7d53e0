package org.standort.format.table.content;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.standort.format.table.find.CellBlock;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Grid;
import org.standort.format.table.grid.Text;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Setting;
import org.standort.format.table.words.Wording;
import org.standort.model.InputException;

/** Reads one table's numbers. What 1.234 means is settled by the other numbers, or asked. */
public final class NumberReader {
  private static final double LARGEST = 1e100;
  private static final List<Heading> OF_NAMES =
      List.of(
          Heading.FROM,
          Heading.TO,
          Heading.ROUTE,
          Heading.PRODUCT,
          Heading.FACILITY,
          Heading.MACHINE,
          Heading.STEP,
          Heading.CURRENT,
          Heading.PINNED,
          Heading.COMMENT);
  private static final Pattern DATE =
      Pattern.compile("\\d{1,4}[-./] ?(\\d{1,2}[-./]\\d{0,4}|\\p{L}{3}.*)|\\p{L}{3}[- ]\\d\\d");

  private final Reading reading;
  private final CellBlock block;
  private final boolean oneUnit;
  private final Map<Integer, Cell> unitCells = new HashMap<>();
  private @Nullable Boolean commaIsDecimal;

  /** For a chart all values must share a unit, for a list those of each column. */
  public NumberReader(Reading reading, CellBlock block, boolean isChart) {
    this.reading = reading;
    this.block = block;
    oneUnit = isChart;
  }

  /** The cell's number; 0 for a blank or a dash. */
  public double orZero(Cell cell) {
    return !cell.isFigures() && isNothing(cell) ? 0 : number(cell);
  }

  /** Whether the cell is blank or a dash. A blank under a merged value is ambiguous. */
  public static boolean isNothing(Cell cell) {
    Optional<Cell> first = cell.mergedInto().filter(merged -> !CellContent.isNothing(merged));
    if (first.isPresent() && cell.isBlank()) {
      throw cell.fault(
          "this cell is merged with {}, so {} may count once or for each; unmerge them and fill in each cell",
          first.get().place(),
          first.get());
    }
    return CellContent.isNothing(cell);
  }

  /** The cell's number, which must be there. */
  public double number(Cell cell) {
    double value = cell.type() == Cell.Type.NUMBER ? cell.number() : parse(cell);
    if (!(Math.abs(value) <= LARGEST)) {
      throw cell.fault("{} is too large; numbers must lie between -1e100 and 1e100", cell);
    }
    return value;
  }

  /** The unit that stood beside the numbers read so far, if only one did. */
  public Optional<String> unit() {
    return unitCells.values().stream()
        .findFirst()
        .filter(cell -> unitCells.size() == 1)
        .map(cell -> Numeral.of(cell.text()).unit());
  }

  private double parse(Cell cell) {
    String text = cell.text();
    Numeral numeral = Numeral.of(text);
    if (cell.type() != Cell.Type.TEXT
        || !numeral.isNumber()
        || !(numeral.unit().isEmpty() || Wording.isUnit(numeral.unit()))) {
      throw refusal(cell, text);
    }
    if (!numeral.unit().isEmpty()) {
      Cell first = unitCells.computeIfAbsent(oneUnit ? 0 : cell.column(), column -> cell);
      if (!Numeral.of(first.text()).unit().equalsIgnoreCase(numeral.unit())) {
        throw cell.fault(
            "{} has another unit than {} at {}; use one unit",
            Text.quoted(text),
            first,
            first.place());
      }
    }
    if (numeral.isAmbiguous() && commaIsDecimal == null) {
      commaIsDecimal = settle(cell, numeral);
    }
    return numeral.needsComma() || (numeral.isAmbiguous() && Boolean.TRUE.equals(commaIsDecimal))
        ? numeral.withComma()
        : numeral.withPoint();
  }

  private static InputException refusal(Cell cell, String text) {
    Reading.refuseIfBroken(cell);
    if (isNothing(cell) && cell.isBlank()) {
      return cell.fault("the cell is blank; write a number");
    }
    return cell.fault(
        "{} is not a number; {}",
        Text.quoted(text),
        DATE.matcher(text).matches()
            ? "if a spreadsheet made a date of one, type it again"
            : "write one such as 12.5");
  }

  private boolean settle(Cell cell, Numeral numeral) {

    if (reading.isLiteral() || !reading.is(Setting.DECIMAL, "auto")) {
      return !reading.isLiteral() && reading.is(Setting.DECIMAL, "comma");
    }
    char separator = block.grid().separator();
    // Between commas, a decimal comma would have had to be quoted; few programs write that.
    boolean pointByForm = (separator == ',' || separator == ' ') && cell.text().contains(".");
    List<Cell> evidence = evidence(Stream.of(block));
    if (evidence.isEmpty() && !pointByForm && separator != Grid.NO_SEPARATOR) {
      Stream<CellBlock> all = reading.catalog().tables();
      evidence = evidence(all.filter(other -> other.grid().separator() == separator));
    }
    if (evidence.size() > 1 || (evidence.isEmpty() && !pointByForm)) {
      throw cell.fault("{} may be {} or {}", cell, numeral.withPoint(), numeral.withComma())
          .withRemedies(
              Setting.DECIMAL.to("point", "for the first"),
              Setting.DECIMAL.to("comma", "for the second"));
    }
    boolean comma = !evidence.isEmpty() && Numeral.of(evidence.get(0).text()).needsComma();
    reading.note(
        "{}: read {} as {}{} (--decimal)",
        cell.place(),
        cell,
        comma ? numeral.withComma() : numeral.withPoint(),
        evidence.isEmpty()
            ? ", as is usual in such a file"
            : ", going by "
                + Text.quoted(evidence.get(0).text())
                + " at "
                + evidence.get(0).place());
    return comma;
  }

  /** One cell for each decimal mark that some value needs. The edges may be names such as 1.1. */
  private static List<Cell> evidence(Stream<CellBlock> blocks) {
    Map<Boolean, Cell> byComma = new HashMap<>();
    blocks
        .flatMap(NumberReader::valueCells)
        .forEach(
            cell -> {
              Numeral numeral = Numeral.of(cell.text());
              if ((numeral.needsPoint() || numeral.needsComma()) && CellContent.isNumber(cell)) {
                byComma.putIfAbsent(numeral.needsComma(), cell);
              }
            });
    return List.copyOf(byComma.values());
  }

  private static Stream<Cell> valueCells(CellBlock block) {
    return IntStream.range(1, block.columns())
        .filter(column -> mayHoldNumbers(block, column))
        .boxed()
        .flatMap(block::body)
        .filter(cell -> cell.type() == Cell.Type.TEXT);
  }

  /** Whether a column's heading leaves it open that it holds numbers rather than names. */
  private static boolean mayHoldNumbers(CellBlock block, int column) {
    String text = block.heading(column);
    return OF_NAMES.stream().noneMatch(heading -> heading.matches(text))
        && Wording.stepNumber(text).isEmpty()
        && !block.has(Heading.SETTING);
  }
}
