package org.standort.format.table.kind.hall;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.standort.format.table.content.Decimals;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.NameIndex;
import org.standort.format.table.content.Reading;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.kind.HallUnit;
import org.standort.format.table.kind.InputTables;
import org.standort.format.table.kind.SettingsTable;
import org.standort.format.table.kind.Sides;
import org.standort.format.table.kind.facility.FacilitiesTable;
import org.standort.format.table.kind.flow.OrdersTable;
import org.standort.format.table.kind.location.FloorTable;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Setting;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.Rectangle;
import org.standort.model.Size;

/** Makes a hall of the settings, the floor, the obstacles, and the facilities' sizes and places. */
public final class HallAssembly {
  private final InputTables input;
  private final Reading reading;
  private final NameIndex facilities;
  private final Optional<FloorSketch> sketch;
  private final Optional<SizeColumns> columns;
  private final Map<Integer, Integer> rows = new HashMap<>();
  private final Hall.Builder hall;
  private final Map<String, Footprint> today = new LinkedHashMap<>();
  private final List<String> resized = new ArrayList<>();

  private HallAssembly(InputTables input, SettingsTable settings) {
    this.input = input;
    reading = input.reading();
    facilities = input.facilities();
    HallUnit unit = input.hallUnit();
    sketch = input.table(FloorTable.class).map(floor -> new FloorSketch(reading, floor, unit));
    Optional<FacilitiesTable> listed = input.table(FacilitiesTable.class);
    columns = listed.map(table -> new SizeColumns(input, table.columns(), settings));
    listed.ifPresent(
        table -> table.rows().forEach((name, row) -> rows.put(facilities.indexOf(name), row)));
    Rectangle walls = walls(unit);
    String metric = reading.settings().get(Setting.METRIC);
    hall =
        Hall.builder(walls.width(), walls.depth())
            .metric(metric.equals("euclidean") ? Hall.Metric.EUCLIDEAN : Hall.Metric.RECTILINEAR);
    reading.note(
        "hall: {} by {} (--hall), with {} distances between centres (--metric)",
        walls.width(),
        walls.depth(),
        metric);
    settings.snap(unit).ifPresent(hall::snap);
    settings.takeOut(SettingsTable.SNAP);
    if (HallChoice.statesSides(reading)) {
      settings.takeOut(Setting.HALL.toString());
    }
    sketch.ifPresent(floor -> floor.addObstacles(hall));
    input.table(ObstaclesTable.class).ifPresent(table -> table.addTo(hall, walls));
  }

  /** The hall, once all facilities have their names. */
  public static Hall read(InputTables input, SettingsTable settings) {
    return new HallAssembly(input, settings).hall();
  }

  private Rectangle walls(HallUnit unit) {
    if (sketch.isEmpty() && !reading.is(Setting.CELL_SIZE, "1")) {
      reading.note("the cell size has no effect, since there is no floor (--cell-size)");
    }
    if (!HallChoice.statesSides(reading)) {
      return sketch.orElseThrow().outline();
    }
    Sides sides = Sides.ofHall(reading);
    Rectangle walls =
        new Rectangle(
            0,
            0,
            unit.length(sides.width(), sides.unit(), Setting.HALL.toString()),
            unit.length(sides.depth(), sides.unit(), Setting.HALL.toString()));
    if (sketch.filter(floor -> !floor.outline().equals(walls)).isPresent()) {
      reading.warn(
          "the floor and the hall differ in size, and were put together at their lower left corners (--cell-size)");
    }
    return walls;
  }

  private Hall hall() {
    List<NameCell> unsized = new ArrayList<>();
    for (NameCell name : facilities.labels()) {
      int facility = facilities.indexOf(name);
      Optional<StatedPlace> drawn = sketch.flatMap(floor -> floor.placeOf(name.text()));
      Optional<Double> area = drawn.map(place -> Decimals.tidy(place.footprint().block().area()));
      Optional<Size> size =
          rows.containsKey(facility)
              ? columns.orElseThrow().size(listed(facility), rows.get(facility), area)
              : area.map(Size.Department::new);
      size.ifPresentOrElse(
          known -> add(facility, known, drawn.map(place -> fitted(place, known))),
          () -> unsized.add(rows.containsKey(facility) ? listed(facility) : name));
    }
    if (!unsized.isEmpty()) {
      throw unsized
          .get(0)
          .fault(
              "there is no size for {}; in the table of facilities, give each an area, or a width and a depth",
              unsized);
    }
    columns.ifPresent(SizeColumns::noteRigid);
    addToday();
    return hall.build();
  }

  private NameCell listed(int facility) {
    return input
        .table(FacilitiesTable.class)
        .orElseThrow()
        .columns()
        .label(rows.getOrDefault(facility, 0), Heading.FACILITY);
  }

  /** A machine seldom fills whole cells. It stands in their middle, the way that they lie. */
  private static StatedPlace fitted(StatedPlace drawn, Size size) {
    if (!(size instanceof Size.Machine machine) || !drawn.footprint().isRectangle()) {
      return drawn;
    }
    Rectangle cells = drawn.footprint().block();
    boolean isTurned =
        (cells.width() - cells.depth()) * (machine.width() - machine.depth()) < 0
            && (machine.rotate()
                || machine.width() > cells.width()
                || machine.depth() > cells.depth());
    double width = isTurned ? machine.depth() : machine.width();
    double depth = isTurned ? machine.width() : machine.depth();
    Rectangle middle =
        new Rectangle(
            Decimals.sum(cells.x(), Decimals.sum(cells.width(), -width) / 2),
            Decimals.sum(cells.y(), Decimals.sum(cells.depth(), -depth) / 2),
            width,
            depth);
    return new StatedPlace(new Footprint(middle), drawn.cell());
  }

  private void add(int facility, Size size, Optional<StatedPlace> drawn) {
    String name = facilities.name(facility);
    Optional<Integer> row = Optional.ofNullable(rows.get(facility));
    Optional<StatedPlace> inRow = row.flatMap(at -> columns.orElseThrow().place(at, size));
    Optional<Cell> pin = row.flatMap(at -> columns.orElseThrow().pin(at)).or(() -> depot(facility));
    Optional<StatedPlace> inTable =
        input.table(CurrentBlocksTable.class).flatMap(table -> table.placeOf(facility, size));
    // The row of a pinned facility says where it must stand, and that need not be today's place.
    List<StatedPlace> places =
        Stream.of(drawn, inTable, inRow.filter(any -> pin.isEmpty()))
            .flatMap(Optional::stream)
            .toList();
    if (places.size() > 1) {
      throw places
          .get(1)
          .cell()
          .fault("{} also has a place at {}; keep one", name, places.get(0).cell().place());
    }
    Optional<Footprint> current = places.stream().map(StatedPlace::footprint).findFirst();
    current.ifPresent(place -> today.put(name, place));
    Optional<Footprint> stated = inRow.map(StatedPlace::footprint).or(() -> current);
    pin.ifPresent(cell -> hall.fix(name, fixedBlock(name, cell, stated)));
    boolean keepsShape =
        pin.isPresent() && row.flatMap(at -> columns.orElseThrow().shapeLimit(at)).isEmpty();
    hall.size(
        name,
        size instanceof Size.Department department && stated.isPresent() && !reading.isLiteral()
            ? settled(facility, department, stated.get().block(), keepsShape)
            : size);
  }

  /** The cell that stands for the depot's pin, if the facility is the depot of the orders. */
  private Optional<Cell> depot(int facility) {
    return input
        .table(OrdersTable.class)
        .filter(orders -> orders.depot() == facility)
        .map(orders -> facilities.labels().get(facility).cell());
  }

  private static Rectangle fixedBlock(String name, Cell pin, Optional<Footprint> place) {
    if (place.isEmpty()) {
      throw pin.fault("{} must stay where it is, but has no place; give it x and y", name);
    }
    if (!place.get().isRectangle()) {
      throw pin.fault(
          "{} must stay where it is, but is no rectangle; make it one, and the rest of it an obstacle",
          name);
    }
    return place.get().block();
  }

  /** A department that need not move for the rounding of its sides, or for a limit never set. */
  private Size settled(
      int facility, Size.Department department, Rectangle block, boolean keepsShape) {
    NameCell name = facilities.labels().get(facility);
    AreaMatch match = AreaMatch.of(department.area(), block.area());
    boolean isRounded = match == AreaMatch.ROUNDED;
    double area = isRounded ? Decimals.tidy(block.area()) : department.area();
    if (isRounded) {
      reading.note(
          "took the area of {} as {} in place of {}, so that it can stay as it stands",
          name.text(),
          area,
          department.area());
    } else if (match == AreaMatch.OTHER) {
      resized.add(name.text());
    }
    double aspect = Math.max(block.width() / block.depth(), block.depth() / block.width());
    return name.checked(
        () ->
            new Size.Department(
                area,
                Math.max(department.maxAspect(), keepsShape ? aspect : 1),
                department.minSide(),
                department.clearance()));
  }

  /** Pinned blocks stand there today too, but they alone are no layout of today. */
  private void addToday() {
    Map<String, Rectangle> fixed = hall.build().fixed();
    if (!reading.isLiteral() && (!today.isEmpty() || fixed.size() == facilities.size())) {
      fixed.forEach((name, block) -> today.putIfAbsent(name, new Footprint(block)));
    }
    today.forEach(hall::current);
    List<String> absent =
        facilities.names().stream().filter(name -> !today.containsKey(name)).toList();
    if (!today.isEmpty() && !absent.isEmpty() && sketch.isEmpty()) {
      reading.warn("there is no x and y for {}, taken as new facilities", absent);
    }
    if (!resized.isEmpty()) {
      reading.note("{} cannot stay as today, having another area than that place", resized);
    }
  }
}
