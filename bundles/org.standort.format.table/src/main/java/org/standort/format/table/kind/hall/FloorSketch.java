package org.standort.format.table.kind.hall;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.standort.format.table.content.Decimals;
import org.standort.format.table.content.Reading;
import org.standort.format.table.find.CellBlock;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Grid;
import org.standort.format.table.kind.HallUnit;
import org.standort.format.table.kind.Sides;
import org.standort.format.table.kind.location.FloorTable;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Setting;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.Rectangle;

/** A floor of cells as rectangles. The lower left corner of what is filled in is the hall's. */
final class FloorSketch {
  /** The name of the obstacles that blank cells make. */
  private static final String NO_FLOOR = "no floor";

  private final Reading reading;
  private final FloorTable floor;
  private final double cellWidth;
  private final double cellDepth;
  private final IntSummaryStatistics rows;
  private final IntSummaryStatistics columns;

  FloorSketch(Reading reading, FloorTable floor, HallUnit unit) {
    this.reading = reading;
    this.floor = floor;
    Sides cell = Sides.ofCell(reading);
    cellWidth = unit.length(cell.width(), cell.unit(), Setting.CELL_SIZE.toString());
    cellDepth = unit.length(cell.depth(), cell.unit(), Setting.CELL_SIZE.toString());
    List<Cell> drawn =
        Stream.concat(floor.cells().stream(), floor.blocked().keySet().stream()).toList();
    rows = drawn.stream().mapToInt(Cell::row).summaryStatistics();
    columns = drawn.stream().mapToInt(Cell::column).summaryStatistics();
    reading.note(
        "the floor is {} by {}, in cells of {} by {} (--cell-size)",
        outline().width(),
        outline().depth(),
        cellWidth,
        cellDepth);
  }

  Rectangle outline() {
    return rectangle(rows.getMin(), columns.getMin(), rows.getMax(), columns.getMax());
  }

  /** Adds the cells such as # and those that are blank. */
  void addObstacles(Hall.Builder hall) {
    Set<Cell> usable = Set.copyOf(floor.cells());
    Grid grid = floor.cells().get(0).grid();
    Map<String, List<Cell>> byName = new LinkedHashMap<>();
    for (int row = rows.getMin(); row <= rows.getMax(); row++) {
      for (int column = columns.getMin(); column <= columns.getMax(); column++) {
        Cell cell = grid.cell(row, column);
        if (!usable.contains(cell)) {
          if (!floor.blocked().containsKey(cell) && !CellContent.isNothing(cell)) {
            reading.warn(
                "{}: took {} for a note, and its cell for no floor; write a name, free or #",
                cell.place(),
                cell);
          }
          String name = floor.blocked().getOrDefault(cell, NO_FLOOR).replace("#", "");
          byName.computeIfAbsent(name, any -> new ArrayList<>()).add(cell);
        }
      }
    }
    if (byName.containsKey(NO_FLOOR)) {
      reading.note(
          "took the blank cells {} for no floor; write free where something may stand",
          byName.get(NO_FLOOR).stream().map(at -> Cell.reference(at.row(), at.column())).toList());
    }
    byName.forEach((name, cells) -> rectangles(cells).forEach(part -> hall.obstacle(name, part)));
  }

  /** The cells that a facility fills, if there are any. */
  Optional<StatedPlace> placeOf(String facility) {
    List<Cell> cells = floor.cellsOf(facility);
    if (cells.isEmpty()) {
      return Optional.empty();
    }
    if (!areJoined(cells)) {
      reading.warn(
          "{}: the cells of {} lie apart, and were taken for one facility; if they are several, give each its own name",
          cells.get(0).place(),
          facility);
    }
    return Optional.of(new StatedPlace(new Footprint(rectangles(cells)), cells.get(0)));
  }

  private static boolean areJoined(List<Cell> cells) {
    Set<Cell> unreached = new HashSet<>(cells);
    Deque<Cell> reached = new ArrayDeque<>(List.of(cells.get(0)));
    while (!reached.isEmpty()) {
      Cell cell = reached.pop();
      if (unreached.remove(cell)) {
        for (int step : new int[] {-1, 1}) {
          reached.push(cell.grid().cell(cell.row() + step, cell.column()));
          reached.push(cell.grid().cell(cell.row(), cell.column() + step));
        }
      }
    }
    return unreached.isEmpty();
  }

  /** Covers cells that come in reading order: each rectangle grows to the right, then down. */
  private List<Rectangle> rectangles(List<Cell> cells) {
    Set<Cell> open = new HashSet<>(cells);
    List<Rectangle> parts = new ArrayList<>();
    for (Cell first : cells) {
      if (open.contains(first)) {
        int right = first.column();
        while (open.contains(first.grid().cell(first.row(), right + 1))) {
          right++;
        }
        int below = first.row();
        while (open.containsAll(run(first, below, right))) {
          run(first, below++, right).forEach(open::remove);
        }
        parts.add(rectangle(first.row(), first.column(), below - 1, right));
      }
    }
    return parts;
  }

  private static List<Cell> run(Cell first, int row, int right) {
    return CellBlock.at(first.grid().cell(row, first.column()), 1, right - first.column() + 1)
        .row(0);
  }

  private Rectangle rectangle(int top, int left, int bottom, int right) {
    return new Rectangle(
        Decimals.product(left - columns.getMin(), cellWidth),
        Decimals.product(rows.getMax() - bottom, cellDepth),
        Decimals.product(right - left + 1, cellWidth),
        Decimals.product(bottom - top + 1, cellDepth));
  }
}
