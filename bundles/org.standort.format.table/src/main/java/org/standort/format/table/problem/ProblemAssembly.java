package org.standort.format.table.problem;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.api.Source;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.NameIndex;
import org.standort.format.table.content.Reading;
import org.standort.format.table.find.ReadSettings;
import org.standort.format.table.find.TableCatalog;
import org.standort.format.table.grid.Decoder;
import org.standort.format.table.grid.MemoryBudget;
import org.standort.format.table.grid.Text;
import org.standort.format.table.kind.InputTable;
import org.standort.format.table.kind.InputTables;
import org.standort.format.table.kind.ProblemDraft;
import org.standort.format.table.kind.SettingsTable;
import org.standort.format.table.kind.SpaceColumns;
import org.standort.format.table.kind.facility.CurrentTable;
import org.standort.format.table.kind.facility.FacilitiesTable;
import org.standort.format.table.kind.facility.ForbiddenTable;
import org.standort.format.table.kind.facility.ProductionCostsTable;
import org.standort.format.table.kind.facility.RulesTable;
import org.standort.format.table.kind.flow.DemandTable;
import org.standort.format.table.kind.flow.FlowsTable;
import org.standort.format.table.kind.flow.OrdersTable;
import org.standort.format.table.kind.flow.RelationshipsTable;
import org.standort.format.table.kind.flow.RoutingsTable;
import org.standort.format.table.kind.flow.UnitCostsTable;
import org.standort.format.table.kind.flow.VolumesTable;
import org.standort.format.table.kind.hall.CurrentBlocksTable;
import org.standort.format.table.kind.hall.HallAssembly;
import org.standort.format.table.kind.hall.HallChoice;
import org.standort.format.table.kind.hall.ObstaclesTable;
import org.standort.format.table.kind.location.AislesTable;
import org.standort.format.table.kind.location.DistancesTable;
import org.standort.format.table.kind.location.FloorTable;
import org.standort.format.table.kind.location.JunctionsTable;
import org.standort.format.table.kind.location.Locations;
import org.standort.format.table.kind.location.LocationsTable;
import org.standort.format.table.pairs.NameMatching;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Setting;
import org.standort.format.table.words.TableKind;
import org.standort.model.InputException;
import org.standort.model.InputException.Remedy;
import org.standort.model.Problem;

/** Makes a problem of an input's tables: first the names, then the placements, then the rest. */
public final class ProblemAssembly {
  private static final int MOST_LISTED = 30;

  private final Reading reading;
  private final InputTables input;

  private ProblemAssembly(Reading reading) {
    this.reading = reading;
    input = new InputTables(reading);
  }

  /** Reads the problem, within the budget. */
  public static Problem read(Source source, MemoryBudget budget) throws IOException {
    ReadSettings settings = new ReadSettings(source);
    try {
      return new ProblemAssembly(new Reading(settings, new TableCatalog(settings, budget)))
          .problem();
    } catch (InputException fault) {
      throw settings.withUsableRemedies(fault);
    }
  }

  /** The class for each kind of table. Each may look at those before it, and adds after them. */
  private Optional<Locations> readTables() {
    input.read("distances", DistancesTable::new);
    input.read("locations", LocationsTable::new);
    input.read("junctions", JunctionsTable::new);
    Optional<Locations> locations = isHall() ? Optional.empty() : Optional.of(new Locations(input));
    input.read("obstacles", ObstaclesTable::new);
    input.read("aisles", AislesTable::new);
    input.read("flows", FlowsTable::new);
    input.read("demand", DemandTable::new);
    input.read("routings", RoutingsTable::new);
    input.read("orders", OrdersTable::new);
    input.read("unit-costs", UnitCostsTable::new);
    input.read("volumes", VolumesTable::new);
    input.read("relationships", RelationshipsTable::new);
    input.read("production-costs", ProductionCostsTable::new);
    input.read("facilities", FacilitiesTable::new);
    input.read("current", isHall() ? CurrentBlocksTable::new : CurrentTable::new);
    input.read("forbidden", ForbiddenTable::new);
    input.read("rules", RulesTable::new);
    return locations;
  }

  private Problem problem() {
    SettingsTable settings = new SettingsTable(reading);
    reading.catalog().sort();
    settleKinds(settings);
    Optional<Locations> locations = readTables();
    nameFacilities();
    ProblemDraft draft =
        new ProblemDraft(
            input, isHall() ? Optional.of(HallAssembly.read(input, settings)) : Optional.empty());
    if (!isHall()) {
      floorLast().forEach(table -> table.place(draft));
    }
    Optional<SharedNames> shared =
        locations.filter(named -> !named.areCells()).map(named -> new SharedNames(input));
    shared.ifPresent(names -> names.place(draft));
    input.all().forEach(table -> table.addTo(draft));
    shared.ifPresent(names -> names.pinEnds(draft));
    input.all().forEach(table -> table.warnOfGaps(draft));
    noteIdle(draft);
    if (isHall()) {
      input.hallUnit().addTo(draft.units());
    } else {
      compareSizes(draft);
    }
    locations.ifPresent(given -> given.addTo(draft));
    settings.addRate(draft, input);
    settings.addTo(draft, input);

    return draft.build(settings.attributes());
  }

  /** The floor is read early for its locations, but compares its names with those of all others. */
  private Stream<InputTable> floorLast() {
    return input.all().stream().sorted(Comparator.comparing(FloorTable.class::isInstance));
  }

  private boolean isHall() {
    return reading.catalog().isHall();
  }

  private boolean lacksLocations() {
    return !isHall() && !has("distances", "locations", "floor") && reading.is(Setting.GRID, "");
  }

  private boolean has(String... options) {
    return Stream.of(options)
        .anyMatch(kind -> reading.catalog().table(TableKind.of(kind)).isPresent());
  }

  /**
   * Settles what depends on the other tables, and refuses an input that lacks any that is needed.
   */
  private void settleKinds(SettingsTable settings) {
    OrdersTable.settleKind(reading);
    if (has("demand") && !has("routings")) {
      reading.catalog().leaveUnused(DemandTable.KIND, "there are no routings");
    }
    input.read("floor", FloorTable::new);
    HallChoice.settle(input, settings);
    boolean hasSizes =
        reading
            .catalog()
            .tables()
            .anyMatch(table -> table.has(Heading.FACILITY) && HallChoice.hasSizes(table));
    if (lacksLocations()) {
      reading.catalog().locateFacilities();
      if (hasSizes && !lacksLocations()) {
        reading.warn(
            "the facilities only swap their places, since there is no hall; give its sides to lay them out by their sizes (--hall)");
      }
    }
    List<String> missing = new ArrayList<>();
    List<Remedy> remedies = new ArrayList<>();
    if (!has("flows", "routings", "orders", "relationships")) {
      missing.add("no table of flows, routings, orders or relationships");
      remedies.add(new Remedy("flows", "", "FILE for the flows"));
    }
    if (lacksLocations()) {
      if (hasSizes) {
        remedies.add(Setting.HALL.to("", "with the hall's width and depth, such as 30x20"));
      }
      missing.add(
          has("aisles")
              ? "no table of locations, to tell those from the aisles' junctions"
              : "no table of distances or locations, nor a floor" + (hasSizes ? " or a hall" : ""));
      remedies.add(new Remedy(has("aisles") ? "locations" : "distances", "", "FILE"));
      if (!has("aisles")) {
        remedies.add(Setting.GRID.to("", "with the columns and rows of a grid, such as 4x3"));
      }
    }
    if (!missing.isEmpty() && has("orders") && reading.is(Setting.DEPOT, "")) {
      missing.add("no depot for the orders");
      remedies.add(Setting.DEPOT.to("", "with its location as well, such as A1"));
    }
    Optional<InputException> doubt = reading.catalog().doubt();
    if (!missing.isEmpty()) {
      List<String> found = reading.catalog().inventory();
      String message =
          Text.filled(
              "there is {}. Found: {}. Each table is known by the name of its file, sheet or title; rename or add it",
              String.join(", and ", missing),
              found.isEmpty()
                  ? "nothing"
                  : String.join(", ", found.subList(0, Math.min(found.size(), MOST_LISTED)))
                      + (found.size() > MOST_LISTED ? ", ..." : ""));
      throw fault(message).withRemedies(remedies.toArray(Remedy[]::new));
    }
    if (doubt.isPresent()) {
      throw doubt.get();
    }
  }

  private InputException fault(String message) {
    return reading
        .settings()
        .source()
        .path()
        .map(path -> new InputException(Decoder.nameOf(path), message))
        .orElseGet(() -> new InputException(message));
  }

  private void nameFacilities() {
    Optional<FacilitiesTable> listed = input.table(FacilitiesTable.class);
    // Articles that nobody ordered still take up their locations.
    Optional<List<NameCell>> stock =
        input.table(CurrentTable.class).filter(table -> has("orders")).map(CurrentTable::names);
    List<NameCell> onlyListed =
        NameMatching.fill(
            input.facilities(),
            listed.map(FacilitiesTable::names).or(() -> stock).orElse(List.of()),
            has("flows", "routings", "orders")
                ? input.table(FlowsTable.class).map(FlowsTable::pairs)
                : input.table(RelationshipsTable.class).map(RelationshipsTable::pairs),
            () -> floorLast().forEach(InputTable::nameFacilities));
    if (input.facilities().size() == 0) {
      throw fault("the tables name no facility; fill in the flows or routings");
    }
    listed.ifPresent(table -> table.refuseSubheadings(onlyListed));
    input.table(OrdersTable.class).ifPresent(OrdersTable::nameDepot);
    input.refuseUnreadNames();
  }

  private void compareSizes(ProblemDraft draft) {
    Optional<SpaceColumns> needs = input.table(FacilitiesTable.class).map(FacilitiesTable::spaces);
    Optional<SpaceColumns> offers = input.table(LocationsTable.class).map(LocationsTable::spaces);
    needs.ifPresent(sizes -> sizes.compareWith(offers, "locations", draft.units()));
    offers.ifPresent(sizes -> sizes.compareWith(needs, "facilities", draft.units()));
  }

  private void noteIdle(ProblemDraft draft) {
    NameIndex facilities = input.facilities();
    List<String> idle =
        IntStream.range(0, facilities.size())
            .filter(draft::isIdle)
            .mapToObj(facilities::name)
            .toList();
    if (!idle.isEmpty() && has("flows", "routings", "orders")) {
      reading.note("no flows to or from {}", idle);
    }
  }
}
