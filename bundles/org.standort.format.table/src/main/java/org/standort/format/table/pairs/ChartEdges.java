package org.standort.format.table.pairs;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.standort.format.table.content.Numeral;
import org.standort.format.table.content.Reading;
import org.standort.format.table.find.CellBlock;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Setting;

/**
 * Which edges of a chart hold names. Words are names; numbers may be names or values.
 *
 * @param top whether the first row does
 * @param side whether the first column does
 */
record ChartEdges(boolean top, boolean side) {
  private static final ChartEdges BOTH = new ChartEdges(true, true);
  private static final ChartEdges NONE = new ChartEdges(false, false);

  static ChartEdges of(Reading reading, CellBlock block, boolean square) {
    if (reading.isLiteral()) {
      return BOTH;
    }
    List<Cell> top = block.row(0).subList(1, block.columns());
    List<Cell> side = block.body(0).toList();
    Cell corner = block.cell(0, 0);
    boolean wordsOnTop = areWords(reading, top);
    boolean wordsAtSide = areWords(reading, side);
    if (wordsOnTop && wordsAtSide) {
      return BOTH;
    }
    if (wordsOnTop || wordsAtSide) {
      // One edge may do for both, and then its first name stands in the corner.
      boolean oneEdge =
          !corner.isBlank()
              && (wordsOnTop ? block.rows() - block.columns() : block.columns() - block.rows())
                  == 1;
      List<Cell> other = wordsOnTop ? side : top;
      if (square
          && !oneEdge
          && other.size() > 2
          && other.stream().allMatch(cell -> cell.isBlank() || CellContent.isNumber(cell))) {
        throw other
            .get(0)
            .fault(
                "a name belongs here; a chart has its names along its first row and down its first column");
      }
      return square && oneEdge ? new ChartEdges(wordsOnTop, wordsAtSide) : BOTH;
    }
    if (!reading.is(Setting.CHART_NAMES, "auto")) {
      return reading.is(Setting.CHART_NAMES, "yes") ? BOTH : NONE;
    }
    if (square && block.columns() == block.rows() + 1 && countUp(corner, side)) {
      reading.note("{}: took the first column for the numbers of the rows", block.place());
      return new ChartEdges(false, true);
    }
    if (square && block.rows() == block.columns() + 1 && countUp(corner, top)) {
      reading.note("{}: took the first row for the numbers of the columns", block.place());
      return new ChartEdges(true, false);
    }
    if (top.isEmpty() || side.isEmpty() || CellContent.isNumber(corner)) {
      return NONE;
    }
    boolean cornerIsLikeDiagonal = block.cell(1, 1).text().equals(corner.text());
    if (!square) {
      return CellContent.isValue(corner) ? NONE : BOTH;
    }
    if (!cornerIsLikeDiagonal) {
      return BOTH;
    }
    return byNumbers(reading, block, top, side);
  }

  /** Whether the cells count up from 0 or 1. */
  private static boolean countUp(Cell first, List<Cell> rest) {
    int start = List.of("0", "1").indexOf(first.text());
    return start >= 0
        && !rest.isEmpty()
        && IntStream.range(0, rest.size())
            .allMatch(at -> rest.get(at).text().equals(Integer.toString(start + at + 1)));
  }

  /** A symmetric chart with a blank diagonal has the same numbers along both edges, too. */
  private static ChartEdges byNumbers(
      Reading reading, CellBlock block, List<Cell> top, List<Cell> side) {
    List<String> across = texts(reading, top);
    List<String> down = texts(reading, side);
    Set<String> shared = new HashSet<>(across);
    shared.retainAll(new HashSet<>(down));
    boolean mayBeNames =
        top.stream().noneMatch(CellContent::isNothing)
            && side.stream().noneMatch(CellContent::isNothing)
            && shared.size() >= Math.max(across.size(), down.size()) - 1
            && !shared.isEmpty();
    if (!mayBeNames) {
      return NONE;
    }
    double first = Numeral.of(down.get(0)).withPoint();
    boolean countsUp =
        IntStream.range(0, down.size())
            .allMatch(at -> Numeral.of(down.get(at)).withPoint() == first + at);
    boolean isRuler =
        IntStream.range(2, block.columns())
            .allMatch(column -> block.cell(1, column).text().equals(Integer.toString(column - 1)));
    boolean isSymmetric =
        block.rows() == block.columns()
            && IntStream.range(2, block.rows())
                .allMatch(at -> block.cell(1, at).text().equals(block.cell(at, 1).text()));
    if ((countsUp && !isRuler)
        || (!isSymmetric && shared.size() == across.size() && shared.size() == down.size())) {
      reading.note(
          "{}: took the numbers in the first row and column as names (--chart-names)",
          block.place());
      return BOTH;
    }
    throw block
        .fault(
            "the numbers in the first row and column ({}, ...) may be names or values",
            across.get(0))
        .withRemedies(Setting.CHART_NAMES.to("yes"), Setting.CHART_NAMES.to("no"));
  }

  private static List<String> texts(Reading reading, List<Cell> cells) {
    return cells.stream().filter(cell -> !reading.isTotal(cell)).map(Cell::text).toList();
  }

  private static boolean areWords(Reading reading, List<Cell> edge) {
    long words =
        edge.stream()
            .filter(cell -> !cell.isBlank() && !CellContent.isValue(cell) && !reading.isTotal(cell))
            .count();
    return words > 0 && words * 2 >= edge.stream().filter(cell -> !cell.isBlank()).count();
  }
}
