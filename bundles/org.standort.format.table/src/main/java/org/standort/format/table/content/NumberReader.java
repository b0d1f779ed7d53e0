package org.standort.format.table.content;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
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
import org.standort.format.table.words.UnitNames;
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
  private @Nullable Map<Integer, Cell> textDecimals;
  private boolean hasWarned;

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
    return checked(cell, cell.type() == Cell.Type.NUMBER ? stored(cell) : parse(cell, cell.text()));
  }

  /** The number that a part of the cell's text spells. */
  public double number(Cell cell, String part) {
    return cell.type() == Cell.Type.NUMBER ? number(cell) : checked(cell, parse(cell, part));
  }

  /** The cell's number, which must be 0 or more. */
  public double notNegative(Cell cell, String what) {
    double value = number(cell);
    if (value < 0) {
      throw cell.fault("{} is not {}; write 0 or more", cell, what);
    }
    return value;
  }

  private static double checked(Cell cell, double value) {
    if (!(Math.abs(value) <= LARGEST)) {
      throw cell.fault("{} is too large; numbers must lie between -1e100 and 1e100", cell);
    }
    return value;
  }

  /** The unit beside the numbers read so far: in a list, those in the column of this cell. */
  public Optional<String> unit(Cell cell) {
    return Optional.ofNullable(unitCells.get(key(cell))).map(NumberReader::unitOf);
  }

  private double stored(Cell cell) {
    double value = cell.number();
    checkUnit(cell, cell.unit());
    if (Math.abs(value) >= 1000
        && value == Math.rint(value)
        && !reading.isLiteral()
        && !reading.is(Setting.STORED_NUMBERS, "keep")) {
      refuseLostDecimalMark(cell, value);
    }
    return value;
  }

  /** A spreadsheet with the other decimal mark leaves 12,5 as text, but makes 17375 of 17,375. */
  private void refuseLostDecimalMark(Cell cell, double value) {
    if (textDecimals == null) {
      textDecimals = findTextDecimals();
    }
    if (textDecimals.isEmpty()) {
      return;
    }
    Cell text = textDecimals.getOrDefault(key(cell), textDecimals.values().iterator().next());
    String doubt =
        Text.filled(
            "{} is stored as a number among text such as {} at {}, so it may have lost its decimal mark",
            cell,
            text,
            text.place());
    if (Math.abs(value) > size(text)) {
      throw cell.fault("{}; make all of them numbers, or all text", doubt)
          .withRemedies(Setting.STORED_NUMBERS.to("keep", "if it is right"));
    }
    if (!hasWarned) {
      reading.warn("{}: {} (--stored-numbers)", cell.place(), doubt);
      hasWarned = true;
    }
  }

  /**
   * The largest text with decimals in each column, or in the chart; none if a number has decimals
   * too.
   */
  private Map<Integer, Cell> findTextDecimals() {
    Map<Integer, Cell> largest = new TreeMap<>();
    Supplier<Stream<Cell>> cells =
        () ->
            IntStream.range(1, block.columns())
                .filter(column -> oneUnit || mayHoldNumbers(block, column))
                .boxed()
                .flatMap(block::body);
    cells
        .get()
        .filter(cell -> cell.type() == Cell.Type.TEXT && !cell.isBlank() && size(cell) > 0)
        .forEach(cell -> largest.merge(key(cell), cell, (a, b) -> size(a) < size(b) ? b : a));
    boolean keepsDecimals =
        !largest.isEmpty()
            && cells
                .get()
                .anyMatch(
                    cell ->
                        cell.type() == Cell.Type.NUMBER
                            && cell.number() != Math.rint(cell.number()));
    return keepsDecimals ? Map.of() : largest;
  }

  /** The size of a text that needs one of the decimal marks, or else 0. */
  private static double size(Cell text) {
    Numeral numeral = Numeral.of(text.text());
    return Math.abs(
        numeral.needsComma()
            ? numeral.withComma()
            : numeral.needsPoint() ? numeral.withPoint() : 0);
  }

  private int key(Cell cell) {
    return oneUnit ? 0 : cell.column();
  }

  /** The unit beside a number, whether it was typed or its format shows it. */
  public static String unitOf(Cell cell) {
    return cell.type() == Cell.Type.NUMBER ? cell.unit() : Numeral.of(cell.text()).unit();
  }

  private void checkUnit(Cell cell, String unit) {
    if (unit.isEmpty()) {
      return;
    }
    Cell first = unitCells.computeIfAbsent(key(cell), column -> cell);
    if (!unitOf(first).equals(unit) && !UnitNames.areSame(unitOf(first), unit)) {
      throw cell.fault(
          "{} has another unit than {} at {}; use one unit",
          shown(cell),
          shown(first),
          first.place());
    }
  }

  private static String shown(Cell cell) {
    return Text.quoted(Text.tidy(cell.text() + " " + cell.unit()));
  }

  private double parse(Cell cell, String text) {
    Numeral numeral = Numeral.of(text);
    if (cell.type() != Cell.Type.TEXT
        || !numeral.isNumber()
        || !(numeral.unit().isEmpty() || Wording.isUnit(numeral.unit()))) {
      throw refusal(cell, text);
    }
    checkUnit(cell, numeral.unit());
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
    if (evidence.isEmpty()) {
      reading.warn(
          "{}: read {} as {}, though no other number shows that it is not {} (--decimal)",
          cell.place(),
          cell,
          numeral.withPoint(),
          numeral.withComma());
      return false;
    }
    Cell other = evidence.get(0);
    boolean comma = Numeral.of(other.text()).needsComma();
    reading.note(
        "{}: read {} as {}, going by {} at {} (--decimal)",
        cell.place(),
        cell,
        comma ? numeral.withComma() : numeral.withPoint(),
        Text.quoted(other.text()),
        other.place());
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
