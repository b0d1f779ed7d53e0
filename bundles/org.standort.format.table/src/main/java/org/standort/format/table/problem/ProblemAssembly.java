package org.standort.format.table.problem;

import java.io.IOException;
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
import org.standort.format.table.grid.Budget;
import org.standort.format.table.grid.Decoder;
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
import org.standort.format.table.kind.flow.FlowsTable;
import org.standort.format.table.kind.flow.RelationshipsTable;
import org.standort.format.table.kind.flow.RoutingsTable;
import org.standort.format.table.kind.flow.UnitCostsTable;
import org.standort.format.table.kind.flow.VolumesTable;
import org.standort.format.table.kind.location.AislesTable;
import org.standort.format.table.kind.location.DistancesTable;
import org.standort.format.table.kind.location.JunctionsTable;
import org.standort.format.table.kind.location.Locations;
import org.standort.format.table.kind.location.LocationsTable;
import org.standort.format.table.pairs.NameMatching;
import org.standort.format.table.words.TableKind;
import org.standort.model.InputException;
import org.standort.model.InputException.Remedy;
import org.standort.model.Problem;

/** Makes a problem of an input's tables: first the names, then the placements, then the rest. */
public final class ProblemAssembly {
  private final Reading reading;
  private final InputTables input;

  private ProblemAssembly(Reading reading) {
    this.reading = reading;
    input = new InputTables(reading);
  }

  /** Reads the problem, within the budget. */
  public static Problem read(Source source, Budget budget) throws IOException {
    ReadSettings settings = new ReadSettings(source);
    try {
      return new ProblemAssembly(new Reading(settings, new TableCatalog(settings, budget)))
          .problem();
    } catch (InputException fault) {
      throw settings.withUsableRemedies(fault);
    }
  }

  /** The class for each kind of table. Each may look at those before it, and adds after them. */
  private Locations readTables() {
    input.read("distances", DistancesTable::new);
    input.read("locations", LocationsTable::new);
    input.read("junctions", JunctionsTable::new);
    Locations locations = new Locations(input);
    input.read("aisles", AislesTable::new);
    input.read("flows", FlowsTable::new);
    input.read("routings", RoutingsTable::new);
    input.read("unit-costs", UnitCostsTable::new);
    input.read("volumes", VolumesTable::new);
    input.read("relationships", RelationshipsTable::new);
    input.read("production-costs", ProductionCostsTable::new);
    input.read("facilities", FacilitiesTable::new);
    input.read("current", CurrentTable::new);
    input.read("forbidden", ForbiddenTable::new);
    input.read("rules", RulesTable::new);
    return locations;
  }

  private Problem problem() {
    SettingsTable settings = new SettingsTable(reading);
    reading.catalog().sort();
    refuseMissingTables();
    Locations locations = readTables();
    nameFacilities();
    ProblemDraft draft = new ProblemDraft(input);
    input.all().forEach(table -> table.place(draft));
    new SharedNames(input).place(draft);
    input.all().forEach(table -> table.addTo(draft));
    noteIdle(draft);
    compareSizes(draft);
    settings.addTo(draft, input.facilities().size());
    locations.addTo(draft);

    return draft.build(settings.attributes());
  }

  private boolean has(String... options) {
    return Stream.of(options)
        .anyMatch(kind -> reading.catalog().table(TableKind.of(kind)).isPresent());
  }

  private void refuseMissingTables() {
    if (!has("flows", "routings", "relationships")) {
      throw fault(
              "there is no table of flows, routings or relationships; name a file, sheet or title so")
          .withRemedies(new Remedy("flows", "", "FILE"));
    }
    if (!has("distances", "locations")) {
      throw has("aisles")
          ? fault("the aisles need a table of locations, to tell those from junctions; add one")
              .withRemedies(new Remedy("locations", "", "FILE"))
          : fault("there is no table of distances or locations; name a file, sheet or title so")
              .withRemedies(new Remedy("distances", "", "FILE"));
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
    List<NameCell> onlyListed =
        NameMatching.fill(
            input.facilities(),
            listed.map(FacilitiesTable::names).orElse(List.of()),
            has("flows", "routings")
                ? input.table(FlowsTable.class).map(FlowsTable::pairs)
                : input.table(RelationshipsTable.class).map(RelationshipsTable::pairs),
            () -> input.all().forEach(InputTable::nameFacilities));
    if (input.facilities().size() == 0) {
      throw fault("the tables name no facility; fill in the flows or routings");
    }
    listed.ifPresent(table -> table.refuseSubheadings(onlyListed));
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
    if (!idle.isEmpty() && has("flows", "routings")) {
      reading.note("no flows to or from {}", idle);
    }
  }
}
