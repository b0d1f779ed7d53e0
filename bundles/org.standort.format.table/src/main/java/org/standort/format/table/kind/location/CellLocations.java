package org.standort.format.table.kind.location;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.standort.format.table.content.Decimals;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.Reading;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.kind.Sides;
import org.standort.format.table.words.Setting;
import org.standort.model.FloorPlan.Point;
import org.standort.model.Problem;

/** Locations on the cells of a grid or a floor, each called by its cell: A1 is at the top left. */
final class CellLocations {
  private static final Pattern GRID =
      Pattern.compile("(?i)([1-9]\\d{0,3}) ?[x×*] ?([1-9]\\d{0,3})");

  private final List<NameCell> names = new ArrayList<>();
  private final List<Point> points = new ArrayList<>();
  private final Optional<String> unit;

  /** A location at a row and column, and the cell to blame for it. */
  private record Position(int row, int column, Cell cell) {}

  private CellLocations(Reading reading, List<Position> positions) {
    Sides cell = Sides.ofCell(reading);
    unit = cell.unit();
    int left = positions.stream().mapToInt(Position::column).min().orElse(0);
    int bottom = positions.stream().mapToInt(Position::row).max().orElse(0);
    for (Position at : positions) {
      names.add(new NameCell(Cell.reference(at.row(), at.column()), at.cell()));
      points.add(
          new Point(
              Decimals.product(at.column() - left, cell.width()),
              Decimals.product(bottom - at.row(), cell.depth()),
              0));
    }
    reading.note(
        "{} locations, {} to {}, on cells that are {} apart (--cell-size)",
        names.size(),
        names.get(0).text(),
        names.get(names.size() - 1).text(),
        reading.settings().get(Setting.CELL_SIZE));
  }

  static CellLocations of(Reading reading, List<Cell> cells) {
    return new CellLocations(
        reading,
        cells.stream().map(cell -> new Position(cell.row(), cell.column(), cell)).toList());
  }

  /**
   * The locations of {@link Setting#GRID}. They have no cells, and no message names the one given.
   */
  static CellLocations ofGrid(Reading reading, Cell any) {
    Matcher grid = GRID.matcher(reading.settings().get(Setting.GRID).strip());
    int columns = grid.matches() ? Integer.parseInt(grid.group(1)) : 0;
    int size = columns == 0 ? 0 : columns * Integer.parseInt(grid.group(2));
    if (size == 0 || size > Problem.MAX_LOCATIONS) {
      throw reading
          .settings()
          .fault(
              Setting.GRID,
              "give columns and rows such as 4x3, for at most "
                  + Problem.MAX_LOCATIONS
                  + " locations");
    }
    return new CellLocations(
        reading,
        IntStream.range(0, size)
            .mapToObj(at -> new Position(at / columns, at % columns, any))
            .toList());
  }

  /** Their names, row by row. */
  List<NameCell> names() {
    return names;
  }

  List<Point> points() {
    return points;
  }

  Optional<String> unit() {
    return unit;
  }
}
