package org.standort.format.table.kind.location;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.NameIndex;
import org.standort.format.table.content.Reading;
import org.standort.format.table.grid.Text;
import org.standort.format.table.kind.InputTables;
import org.standort.format.table.kind.ProblemDraft;
import org.standort.format.table.pairs.NameMatching;
import org.standort.format.table.pairs.PairTable;
import org.standort.format.table.words.Setting;
import org.standort.format.table.words.TableKind;
import org.standort.model.FloorPlan;
import org.standort.model.FloorPlan.Point;

/**
 * The locations and their distances: from a table of them, else the aisles, else the coordinates,
 * else the cells of a floor or a grid.
 */
public final class Locations {
  private final InputTables input;
  private final Reading reading;
  private final NameIndex locations;
  private final Optional<DistancesTable> table;
  private final Optional<LocationsTable> listed;
  private final Optional<CellLocations> cells;

  /** Names the locations. */
  public Locations(InputTables input) {
    this.input = input;
    reading = input.reading();
    locations = input.locations();
    table = input.table(DistancesTable.class);
    listed = input.table(LocationsTable.class);
    cells = findCells();
    List<NameCell> names = listed.map(LocationsTable::names).orElse(List.of());
    if (cells.isPresent()) {
      nameCells(cells.get().names(), names);
      return;
    }
    Optional<PairTable> pairs = table.map(DistancesTable::pairs);
    NameMatching.fill(
        locations, names, pairs, () -> pairs.ifPresent(each -> each.addNames(locations)));
    if (locations.size() == 0) {
      throw reading
          .catalog()
          .table(table.isPresent() ? TableKind.DISTANCES : TableKind.LOCATIONS)
          .orElseThrow()
          .fault("the table names no location; fill it in");
    }
    if (listed.isPresent() && names.size() < locations.size()) {
      reading.note(
          "the distances have {} more locations than the table of locations; all may be used",
          locations.size() - names.size());
    }
  }

  private Optional<CellLocations> findCells() {
    Optional<CellLocations> floor =
        input.table(FloorTable.class).map(drawn -> CellLocations.of(reading, drawn.cells()));
    boolean hasGrid = !reading.is(Setting.GRID, "");
    if (hasGrid && floor.isEmpty() && !reading.catalog().placesLocations()) {
      return Optional.of(
          CellLocations.ofGrid(
              reading, reading.catalog().tables().findFirst().orElseThrow().cell(0, 0)));
    }
    if (hasGrid) {
      reading.warn("the grid is not used, since the tables say where the locations are (--grid)");
    }
    if (floor.isEmpty() && !reading.is(Setting.CELL_SIZE, "1")) {
      reading.note("the cell size has no effect, since there is no floor or grid (--cell-size)");
    }
    return floor;
  }

  /**
   * The table of locations may describe some of the cells, or give all those of a grid their names.
   */
  private void nameCells(List<NameCell> cellNames, List<NameCell> names) {
    Set<String> keys =
        cellNames.stream().map(name -> Text.folded(name.text())).collect(Collectors.toSet());
    List<NameCell> others =
        names.stream().filter(name -> !keys.contains(Text.folded(name.text()))).toList();
    boolean renames =
        others.size() == keys.size()
            && names.size() == keys.size()
            && input.table(FloorTable.class).isEmpty();
    if (renames) {
      reading.note("took the listed locations for the cells of the grid, row by row (--grid)");
    } else if (!others.isEmpty()) {
      throw others
          .get(0)
          .fault(
              "{} is none of the {} locations on the cells; call it by its cell, one of {}",
              others.get(0),
              keys.size(),
              cellNames.stream().map(NameCell::text).toList());
    }
    locations.addDistinct(renames ? names : cellNames);
  }

  /**
   * Whether the locations are called by their cells, which says nothing of a facility with such a
   * name.
   */
  public boolean areCells() {
    return cells.isPresent();
  }

  /** Adds the floor plan and the distances, once the flows and pins are known. */
  public void addTo(ProblemDraft draft) {
    Optional<AislesTable> aisles =
        input.table(AislesTable.class).filter(network -> !network.list().isEmpty());
    FloorPlan plan = floorPlan(aisles);
    draft.problem().floorPlan(plan);
    if (table.isEmpty() && aisles.isEmpty()) {
      if (plan.isGeographic()) {
        noteUnused(Setting.METRIC);
      }
      List<Point> points =
          cells.map(CellLocations::points).orElseGet(() -> listed.orElseThrow().allPoints());
      Optional<String> unit = cells.isPresent() ? cells.get().unit() : listed.orElseThrow().unit();
      boolean storeys = points.stream().map(Point::floor).distinct().count() > 1;
      OptionalDouble floorCost =
          storeys ? OptionalDouble.of(listed.orElseThrow().floorCost()) : OptionalDouble.empty();
      draft
          .problem()
          .distances(CoordinateDistances.of(reading, points, plan.isGeographic(), floorCost, unit));
      draft.units().state("unit.distance", "coordinates", unit);
      return;
    }
    noteUnused(Setting.METRIC);
    noteUnused(Setting.FLOOR_COST);
    if (table.isEmpty()) {
      aisles.orElseThrow().addDistances(draft);
    } else {
      if (!plan.equals(FloorPlan.NONE)) {
        reading.note(
            "the table of distances counts; coordinates and aisles only serve the drawing");
      }
      table.get().addDistances(draft);
    }
  }

  private void noteUnused(Setting setting) {
    if (!reading.is(setting, setting.parameter().defaultValue())) {
      reading.note(
          "the {} has no effect, since the distances do not come from x and y (--{})",
          setting,
          setting);
    }
  }

  private FloorPlan floorPlan(Optional<AislesTable> aisles) {
    List<PositionsTable> tables =
        Stream.<PositionsTable>concat(listed.stream(), input.table(JunctionsTable.class).stream())
            .toList();
    NameIndex nodes = AislesTable.nodes(input);
    Map<String, Point> points = new LinkedHashMap<>();
    cells.ifPresent(
        each -> each.points().forEach(point -> points.put(locations.name(points.size()), point)));
    tables.forEach(
        each -> each.points().forEach((name, point) -> points.put(nodes.nameOf(name), point)));
    return FloorPlan.of(
        points,
        cells.isEmpty() && !tables.isEmpty() && tables.get(0).isGeographic(),
        aisles.map(AislesTable::list).orElse(List.of()));
  }
}
