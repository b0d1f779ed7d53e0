package org.standort.format.table.kind.location;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.NameIndex;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.kind.InputTable;
import org.standort.format.table.list.ListTable;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.FloorNames;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Setting;
import org.standort.format.table.words.TableKind;
import org.standort.format.table.words.UnitNames;
import org.standort.format.table.words.Wording;
import org.standort.model.FloorPlan.Point;
import org.standort.model.InputException;
import org.standort.model.Numbers;

/** A table of locations or junctions: their names and, if given, their positions. */
abstract class PositionsTable extends InputTable {
  private static final Heading WIDTH = Heading.of("width");
  private static final Heading FLOOR = Heading.of("floor");
  private static final Heading FLOOR_COST = Heading.of("floor cost");

  private final ListTable columns;
  private final Heading across;
  private final Heading up;

  /** The row of each name. */
  private final Map<NameCell, Integer> rows = new LinkedHashMap<>();

  private final Map<NameCell, Point> points = new LinkedHashMap<>();
  private OptionalDouble floorCost = OptionalDouble.empty();

  PositionsTable(Found found, Heading key, int limit, List<Heading> others) {
    super(found);
    boolean planar = block.has(Heading.X) || block.has(Heading.Y);
    boolean geographic = !planar && hasDegrees();
    if (planar
        && hasDegrees()
        && block.headings().stream()
            .anyMatch(text -> Heading.LATITUDE.matches(text) && !WIDTH.matches(text))) {
      reading.note("{}: went by x and y, not by latitude and longitude", block.place());
    }
    across = geographic ? Heading.LONGITUDE : Heading.X;
    up = geographic ? Heading.LATITUDE : Heading.Y;
    columns =
        asList(
            Stream.concat(Stream.of(key, across, up, FLOOR, FLOOR_COST), others.stream())
                .toArray(Heading[]::new));
    columns.defaultToFirst(key);
    columns.require(key);
    if (columns.has(across) || columns.has(up)) {
      columns.require(across, up);
      checkUnits();
    }
    if (!reading.catalog().isBothLists(block)) {
      columns.passOverRest(cell -> false);
    }
    NameIndex seen = new NameIndex(key.label(), reading.settings(), limit);
    for (int row : columns.entries(key, across, up)) {
      NameCell label = columns.label(row, key);
      seen.add(label);
      rows.put(label, row);
      if (columns.filled(row, across).isPresent() || columns.filled(row, up).isPresent()) {
        points.put(
            label, new Point(coordinate(row, across, 360), coordinate(row, up, 90), floor(row)));
      }
      columns.filled(row, FLOOR_COST).ifPresent(this::readFloorCost);
    }
    seen.addDistinct(names());
    noteRead("a list of {} ({})", rows.size(), columns.summary());
  }

  /**
   * Whether it has a latitude or longitude. "Breite" and "Länge" may be sizes, which a unit or
   * other sizes show.
   */
  private boolean hasDegrees() {
    List<String> headings =
        block.headings().stream()
            .filter(text -> Heading.LATITUDE.matches(text) || Heading.LONGITUDE.matches(text))
            .toList();
    boolean maySize =
        headings.stream().allMatch(text -> WIDTH.fits(text) || Heading.of("depth").fits(text));
    boolean showsSize =
        headings.stream().flatMap(text -> Wording.unit(text).stream()).anyMatch(Wording::isUnit)
            || block.has(Heading.of("height"))
            || block.headings().stream().anyMatch(Heading.of("depth")::matches)
            || reading.catalog().table(TableKind.FLOOR).isPresent()
            || !reading.is(Setting.GRID, "")
            || reading
                .catalog()
                .table(TableKind.FACILITIES)
                .filter(table -> table.has(WIDTH))
                .isPresent();
    return !headings.isEmpty() && !(maySize && showsSize);
  }

  private void checkUnits() {
    Optional<String> first = columns.unit(across);
    Optional<String> second = columns.unit(up);
    if (!isGeographic()
        && first.isPresent()
        && second.isPresent()
        && !UnitNames.areSame(first.get(), second.get())) {
      throw columns
          .cell(0, up)
          .fault("x is in {} but y in {}; use one unit", first.get(), second.get());
    }
  }

  private double coordinate(int row, Heading heading, int mostDegrees) {
    Cell cell = columns.cell(row, heading);
    double value = columns.values().number(cell);
    if (isGeographic() && Math.abs(value) > mostDegrees && !reading.isLiteral()) {
      throw cell.fault(
          "{} is not a {}; write decimal degrees such as 48.78", cell, heading.label());
    }
    return value;
  }

  private int floor(int row) {
    if (!columns.has(FLOOR)) {
      return 0;
    }
    Cell cell = columns.cell(row, FLOOR);
    if (cell.type() == Cell.Type.TEXT && !cell.isBlank() && !CellContent.isValue(cell)) {
      int named =
          FloorNames.numberOf(cell.text())
              .orElseThrow(
                  () ->
                      cell.fault(
                          "{} is not a floor; write its number, or a name such as Ground or 1. OG",
                          cell));
      reading.note("{}: took {} for floor {}", block.place(), cell, named);
      return named;
    }
    double floor = columns.values().number(cell);
    if (floor != (int) floor) {
      throw cell.fault("{} is not a floor; write a whole number", cell);
    }
    return (int) floor;
  }

  private void readFloorCost(Cell cell) {
    double cost = columns.values().number(cell);
    if (floorCost.orElse(cost) != cost) {
      throw cell.fault(
          "{} differs from the floor cost above; give one price, or describe stairs and lifts as aisles",
          cell);
    }
    floorCost = OptionalDouble.of(cost);
  }

  /** What a change of one floor counts as. It must be stated, since no default would be right. */
  double floorCost() {
    String set = reading.settings().get(Setting.FLOOR_COST);
    if (set.isEmpty()) {
      if (floorCost.isPresent()) {
        return floorCost.getAsDouble();
      }
      throw columns
          .cell(0, FLOOR)
          .fault("the locations lie on several floors")
          .withRemedies(
              Setting.FLOOR_COST.to("", "with the distance that a change of one floor counts as"));
    }
    double cost = Numbers.parse(set).orElse(-1);
    if (cost < 0) {
      throw reading.settings().fault(Setting.FLOOR_COST, "give a distance such as 12.5");
    }
    return cost;
  }

  List<NameCell> names() {
    return List.copyOf(rows.keySet());
  }

  Map<NameCell, Integer> rows() {
    return rows;
  }

  ListTable columns() {
    return columns;
  }

  /** The positions that are given. */
  Map<NameCell, Point> points() {
    return points;
  }

  boolean isGeographic() {
    return across.equals(Heading.LONGITUDE);
  }

  Optional<String> unit() {
    return isGeographic() ? Optional.of("km") : columns.unit(across).or(() -> columns.unit(up));
  }

  /** The position of each name, where the distances depend on them. */
  List<Point> allPoints() {
    for (NameCell name : rows.keySet()) {
      if (!points.containsKey(name)) {
        InputException fault =
            name.fault(
                "{} has no position; give it x and y or latitude and longitude, or add a table of distances or aisles",
                name);
        throw points.isEmpty()
            ? fault.withRemedies(Setting.GRID.to(rows.size() + "x1", "if they lie in one row"))
            : fault;
      }
    }
    return List.copyOf(points.values());
  }
}
