package org.standort.format.table.kind.location;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.NameIndex;
import org.standort.format.table.content.Reading;
import org.standort.format.table.kind.InputTables;
import org.standort.format.table.kind.ProblemDraft;
import org.standort.format.table.pairs.NameMatching;
import org.standort.format.table.pairs.PairTable;
import org.standort.format.table.words.Setting;
import org.standort.format.table.words.TableKind;
import org.standort.model.FloorPlan;
import org.standort.model.FloorPlan.Point;

/**
 * The locations and their distances: from a table of them, else the aisles, else the coordinates.
 */
public final class Locations {
  private final InputTables input;
  private final Reading reading;
  private final Optional<DistancesTable> table;
  private final Optional<LocationsTable> listed;

  /** Names the locations. */
  public Locations(InputTables input) {
    this.input = input;
    reading = input.reading();
    table = input.table(DistancesTable.class);
    listed = input.table(LocationsTable.class);
    NameIndex locations = input.locations();
    List<NameCell> names = listed.map(LocationsTable::names).orElse(List.of());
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

  /** Adds the floor plan and the distances, once the flows and pins are known. */
  public void addTo(ProblemDraft draft) {
    Optional<AislesTable> aisles =
        input.table(AislesTable.class).filter(network -> !network.list().isEmpty());
    FloorPlan plan = floorPlan(aisles);
    draft.problem().floorPlan(plan);
    if (table.isEmpty() && aisles.isEmpty()) {
      LocationsTable positions = listed.orElseThrow();
      if (positions.isGeographic()) {
        noteUnused(Setting.METRIC);
      }
      draft.problem().distances(CoordinateDistances.of(reading, positions));
      draft.units().state("unit.distance", "coordinates", positions.unit());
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
      reading.note("--{} has no effect, since the distances do not come from x and y", setting);
    }
  }

  private FloorPlan floorPlan(Optional<AislesTable> aisles) {
    List<PositionsTable> tables =
        Stream.<PositionsTable>concat(listed.stream(), input.table(JunctionsTable.class).stream())
            .toList();
    NameIndex nodes = AislesTable.nodes(input);
    Map<String, Point> points = new LinkedHashMap<>();
    tables.forEach(
        each -> each.points().forEach((name, point) -> points.put(nodes.nameOf(name), point)));
    return FloorPlan.of(
        points,
        !tables.isEmpty() && tables.get(0).isGeographic(),
        aisles.map(AislesTable::list).orElse(List.of()));
  }
}
