package org.standort.format.table.pairs;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.NameIndex;
import org.standort.format.table.content.NumberReader;
import org.standort.format.table.content.Numeral;
import org.standort.format.table.content.Reading;
import org.standort.format.table.find.CellBlock;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Text;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Setting;
import org.standort.format.table.words.Wording;

/** A table with a row for each first name of a pair, and a column for each second. */
public final class PairChart implements PairTable {
  private final Reading reading;
  private final CellBlock block;
  private final NumberReader values;
  private final int[] rows;
  private final int[] columns;
  private final List<NameCell> rowNames;
  private final List<NameCell> columnNames;
  private final Optional<String> statedUnit;
  private final boolean rowsAreTo;
  private final Set<NameCell> oneSided = new HashSet<>();

  /** A {@code square} chart has names of one kind on both edges. */
  public PairChart(Reading reading, CellBlock found, boolean square) {
    this.reading = reading;
    ChartEdges edges = ChartEdges.of(reading, found, square);
    block = edges.top() || edges.side() || !square ? found : squared(found);
    values = new NumberReader(reading, block, true);
    boolean named = edges.top() && edges.side();
    boolean shifted = square && !reading.isLiteral() && lacksCorner(block);
    boolean usual = named && !shifted;
    rowsAreTo = usual && square && !reading.isLiteral() && ChartDirection.rowsAreTo(reading, block);
    rows =
        usual ? lines(square, true) : IntStream.range(edges.top() ? 1 : 0, block.rows()).toArray();
    columns =
        usual
            ? lines(square, false)
            : IntStream.range(edges.side() ? 1 : 0, block.columns()).toArray();
    List<NameCell> side = edges.side() ? labels(rows, row -> block.cell(row, 0)) : List.of();
    List<NameCell> top =
        edges.top()
            ? labels(columns, column -> block.cell(0, shifted ? column - 1 : column))
            : List.of();
    Optional<String> topUnit =
        reading.isLiteral() ? Optional.empty() : sharedUnit(top, side, square);
    columnNames =
        topUnit.isPresent()
            ? top.stream().map(PairChart::withoutUnit).toList()
            : edges.top() ? top : side;
    rowNames = edges.side() ? side : columnNames;
    statedUnit =
        usual && !reading.isLiteral()
            ? Wording.unit(block.heading(0)).or(() -> topUnit).or(block::unit)
            : block.unit();
    if (rows.length == 0 || columns.length == 0) {
      throw block.fault("this is neither a chart nor a list with the headings from and to");
    }
  }

  private int[] lines(boolean square, boolean isRows) {
    return new ChartLines(reading, block, values, square, isRows).lines();
  }

  private List<NameCell> labels(int[] lines, IntFunction<Cell> cell) {
    return Arrays.stream(lines).mapToObj(cell).map(reading::label).toList();
  }

  /**
   * R and some exports leave the corner out, so that each heading stands one column too far left.
   */
  private static boolean lacksCorner(CellBlock block) {
    return block.rows() == block.columns()
        && block.rows() > 2
        && !CellContent.isValue(block.cell(0, 0))
        && block.cell(0, block.columns() - 1).isBlank()
        && IntStream.range(1, block.rows())
            .allMatch(
                at ->
                    !block.cell(at, 0).isBlank()
                        && block.cell(at, 0).text().equalsIgnoreCase(block.heading(at - 1)));
  }

  /**
   * Without names, empty rows and columns count too, and only the diagonal shows where they are.
   */
  private static CellBlock squared(CellBlock found) {
    Cell first = found.cell(0, 0);
    Cell last = found.cell(found.rows() - 1, found.columns() - 1);
    boolean full =
        IntStream.range(0, found.rows())
            .allMatch(row -> found.row(row).stream().noneMatch(Cell::isBlank));
    if (found.rows() == found.columns() && (full || hasEmptyDiagonal(found))) {
      return found;
    }
    int side = Math.max(last.row(), last.column()) + 1;
    CellBlock fromOrigin = CellBlock.at(first.grid().cell(0, 0), side, side);
    if (!full
        && found.titles().isEmpty()
        && Math.min(first.row(), first.column()) == 0
        && first.grid().rows() == last.row() + 1
        && hasEmptyDiagonal(fromOrigin)) {
      return fromOrigin;
    }
    throw found.fault(
        "this chart has no names and {}, or add names",
        full
            ? found.rows() + " rows but " + found.columns() + " columns; make it square"
            : "blank cells, so its rows cannot be told; write 0 in them");
  }

  private static boolean hasEmptyDiagonal(CellBlock square) {
    return IntStream.range(0, square.rows())
        .mapToObj(at -> square.cell(at, at))
        .allMatch(
            cell ->
                !CellContent.isNumber(cell)
                    || CellContent.isBigM(cell)
                    || Numeral.of(cell.text()).withPoint() == 0);
  }

  /** The unit with which all headings end, as in "Saw [t]", unless it is part of the names. */
  private static Optional<String> sharedUnit(
      List<NameCell> top, List<NameCell> side, boolean square) {
    Optional<String> unit = top.stream().findFirst().flatMap(label -> Wording.unit(label.text()));
    Predicate<NameCell> hasIt = label -> Wording.unit(label.text()).equals(unit);
    return unit.filter(
            any -> top.stream().allMatch(hasIt.and(label -> label.text().matches(".+[)\\]]"))))
        .filter(any -> !square || (!side.isEmpty() && side.stream().noneMatch(hasIt)))
        .filter(shared -> square || Wording.isUnit(shared.split("/", -1)[0]));
  }

  private static NameCell withoutUnit(NameCell label) {
    return new NameCell(Text.tidy(label.text().replaceFirst("[(\\[][^(\\[]*$", "")), label.cell());
  }

  boolean isNamed() {
    return !rowNames.isEmpty();
  }

  int size() {
    return rows.length;
  }

  public List<NameCell> rowNames() {
    return rowNames;
  }

  public CellBlock block() {
    return block;
  }

  @Override
  public NumberReader values() {
    return values;
  }

  @Override
  public void addNames(NameIndex index) {
    if (isNamed()) {
      Stream.of(rowNames, columnNames).forEach(index::addDistinct);
      noteOneSided("row", rowNames, columnNames, index);
      noteOneSided("column", columnNames, rowNames, index);
    } else if (index.size() == 0) {
      index.addDistinct(
          IntStream.range(0, rows.length)
              .mapToObj(at -> new NameCell(Integer.toString(at + 1), block.cell(at, 0)))
              .toList());
    }
  }

  private void noteOneSided(
      String line, List<NameCell> edge, List<NameCell> other, NameIndex index) {
    BitSet opposite = new BitSet();
    other.forEach(label -> opposite.set(index.indexOf(label)));
    List<NameCell> alone =
        edge.stream().filter(label -> !opposite.get(index.indexOf(label))).toList();
    oneSided.addAll(alone);
    if (!alone.isEmpty()) {
      reading.note(
          "{}: only a {} for {}", block.place(), line, alone.stream().map(NameCell::text).toList());
    }
  }

  @Override
  public void forEach(NameIndex froms, NameIndex tos, Visitor visitor) {
    if (!isNamed()) {
      if (rows.length != froms.size() || columns.length != tos.size()) {
        throw block
            .fault(
                "this chart has no names, so it needs {} rows of {} values, but it has {} of {}; add names",
                froms.size(),
                tos.size(),
                rows.length,
                columns.length)
            .withRemedies(Setting.CHART_NAMES.to("yes", "if its first row and column are names"));
      }
      reading.note("{}: no names, so took the rows as {}", block.place(), froms.names());
    }
    int[] from = isNamed() ? froms.indicesOf(rowNames) : IntStream.range(0, rows.length).toArray();
    int[] to =
        isNamed() ? tos.indicesOf(columnNames) : IntStream.range(0, columns.length).toArray();
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < columns.length; column++) {
        Cell cell = block.cell(rows[row], columns[column]);
        if (rowsAreTo) {
          visitor.visit(to[column], from[row], cell);
        } else {
          visitor.visit(from[row], to[column], cell);
        }
      }
    }
  }

  /** Whether the name stands on one edge only, as that of a dock does. */
  public boolean isOneSided(String name) {
    Predicate<NameCell> isIt =
        label -> NameIndex.looseKey(label.text()).equals(NameIndex.looseKey(name));
    return oneSided.stream().anyMatch(isIt);
  }

  /** Whether its lower left or upper right cell is empty, as in a triangle. */
  public boolean isTriangle() {
    return Stream.of(
            block.cell(rows[rows.length - 1], columns[0]),
            block.cell(rows[0], columns[columns.length - 1]))
        .anyMatch(cell -> CellContent.isNothing(cell) || cell.text().equals("0"));
  }

  /** Text such as n/a means nothing, and so does 9M, unless M is the unit of the whole row. */
  @Override
  public boolean isDiagonalText(int from, int to, Cell cell) {
    if (from != to || !CellContent.isBigM(cell)) {
      return from == to && !CellContent.isNumber(cell);
    }
    return !Arrays.stream(columns)
        .mapToObj(column -> cell.grid().cell(cell.row(), block.cell(0, column).column()))
        .allMatch(CellContent::isBigM);
  }

  @Override
  public Optional<String> unit() {
    return statedUnit.or(() -> values.unit(block.cell(0, 0)));
  }

  @Override
  public String shape() {
    return "a chart of " + rows.length + " x " + columns.length;
  }
}
