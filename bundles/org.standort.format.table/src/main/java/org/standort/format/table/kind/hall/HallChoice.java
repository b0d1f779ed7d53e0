package org.standort.format.table.kind.hall;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.standort.format.table.content.Reading;
import org.standort.format.table.find.CellBlock;
import org.standort.format.table.find.TableCatalog;
import org.standort.format.table.kind.HallUnit;
import org.standort.format.table.kind.InputTables;
import org.standort.format.table.kind.SettingsTable;
import org.standort.format.table.kind.Sides;
import org.standort.format.table.kind.location.FloorTable;
import org.standort.format.table.list.ListTable;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Setting;
import org.standort.format.table.words.TableKind;

/** Settles whether an input is a hall or has locations, and sets aside the tables of the other. */
public final class HallChoice {
  private static final List<String> OF_LOCATIONS =
      List.of("distances", "locations", "junctions", "aisles", "production-costs", "forbidden");

  private HallChoice() {}

  /**
   * The option makes a hall, and so does a name in several cells of the floor. The row of the
   * settings gives way to tables of locations, beside which it has always been a plug-in's.
   */
  public static void settle(InputTables input, SettingsTable settings) {
    Reading reading = input.reading();
    TableCatalog catalog = reading.catalog();
    if (statesSides(reading)) {
      // Without their sides, obstacles look like locations.
      requireObstacles(
          reading,
          catalog
              .calledLike(ObstaclesTable.KIND)
              .filter(catalog.table(TableKind.LOCATIONS).stream().toList()::contains));
    }
    boolean hasGrid = !reading.is(Setting.GRID, "");
    if (reading.settings().isOption(Setting.HALL)
        || (statesSides(reading) && !catalog.placesLocations() && !hasGrid)
        || input.table(FloorTable.class).filter(FloorTable::hasAreas).isPresent()) {
      takeAsHall(input, settings);
      return;
    }
    if (statesSides(reading)) {
      reading.warn(
          "the setting hall is not used, since there are {} (--hall)",
          hasGrid ? "the locations of a grid" : "tables of locations");
    }
    if (settings.value(SettingsTable.SNAP).isPresent()) {
      reading.warn("the setting snap is not used, since there is no hall (--hall)");
    }
    if (catalog.table(ObstaclesTable.KIND).isPresent()) {
      catalog.leaveUnused(ObstaclesTable.KIND, "there is no hall (--hall)");
    }
  }

  private static void requireObstacles(Reading reading, Stream<CellBlock> tables) {
    Heading[] needed = {Heading.X, Heading.Y, Heading.WIDTH, Heading.DEPTH};
    tables.forEach(table -> new ListTable(reading, table, needed).require(needed));
  }

  /** A row such as "Hall, North wing" only names it. */
  static boolean statesSides(Reading reading) {
    return reading.settings().isOption(Setting.HALL)
        || reading.settings().get(Setting.HALL).matches("[-\\d.,].*([xX×*]| by ).*");
  }

  /** Whether a table gives facilities the sizes that a hall needs. */
  public static boolean hasSizes(CellBlock table) {
    return table.has(Heading.AREA) || (table.has(Heading.WIDTH) && table.has(Heading.DEPTH));
  }

  private static void takeAsHall(InputTables input, SettingsTable settings) {
    Reading reading = input.reading();
    TableCatalog catalog = reading.catalog();
    catalog.takeAsHall(table -> table.has(Heading.FACILITY) && hasSizes(table));
    requireObstacles(reading, catalog.calledLike(ObstaclesTable.KIND));
    OF_LOCATIONS.stream()
        .map(TableKind::of)
        .filter(kind -> catalog.table(kind).isPresent())
        .forEach(
            kind ->
                catalog.leaveUnused(
                    kind, "a hall has no given locations; obstacles keep parts of it free"));
    Stream.of(Setting.GRID, Setting.FLOOR_COST)
        .filter(setting -> !reading.is(setting, ""))
        .forEach(setting -> reading.warn("the {} is not used in a hall (--{})", setting, setting));
    Optional<String> unit =
        Optional.ofNullable(settings.attributes().get("unit.distance"))
            .or(() -> statesSides(reading) ? Sides.ofHall(reading).unit() : Optional.empty())
            .or(() -> Sides.ofCell(reading).unit());
    input.measureIn(new HallUnit(reading, unit));
  }
}
