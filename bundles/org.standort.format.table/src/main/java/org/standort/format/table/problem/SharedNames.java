package org.standort.format.table.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.standort.format.table.content.NameIndex;
import org.standort.format.table.content.Reading;
import org.standort.format.table.kind.InputTables;
import org.standort.format.table.kind.ProblemDraft;
import org.standort.format.table.kind.flow.FlowsTable;
import org.standort.format.table.kind.location.DistancesTable;
import org.standort.format.table.pairs.PairChart;
import org.standort.format.table.pairs.PairTable;
import org.standort.format.table.words.Setting;
import org.standort.format.table.words.Wording;

/**
 * The names that a facility and a location share. A few are docks, such as "Goods in", and are
 * pinned. If most are shared, the locations are called after what stands on them today.
 */
final class SharedNames {
  private final InputTables input;
  private final Reading reading;
  private final NameIndex facilities;
  private final NameIndex locations;
  private final List<String> shared;
  private final boolean areMost;

  SharedNames(InputTables input) {
    this.input = input;
    reading = input.reading();
    facilities = input.facilities();
    locations = input.locations();
    shared = facilities.names().stream().filter(name -> locations.find(name) >= 0).toList();
    areMost = facilities.size() - shared.size() <= shared.size() - 1;
  }

  /** Places them, unless the user pinned or placed them or their locations otherwise. */
  void place(ProblemDraft draft) {
    if (reading.isLiteral() || reading.is(Setting.SHARED_NAMES, "unrelated")) {
      return;
    }
    if (!areMost) {
      pinDocks(draft);
    }
    // Rows that are numbered 1, 2, 3 on both sides say nothing of what stands where.
    boolean onlyCount =
        !reading.catalog().locatesFacilities()
            && shared.stream()
                .allMatch(
                    name -> name.matches("\\d{1,4}") && Integer.parseInt(name) <= locations.size());
    Set<Integer> taken = new HashSet<>(draft.current().values());
    List<String> placed = new ArrayList<>();
    for (String name : shared) {
      boolean standsThere =
          areMost
              ? !onlyCount
              : !taken.isEmpty() && draft.docks().containsKey(facilities.find(name));
      if (standsThere
          && !taken.contains(locations.find(name))
          && draft.current().putIfAbsent(facilities.find(name), locations.find(name)) == null) {
        placed.add(name);
      }
    }
    if (!placed.isEmpty()) {
      reading.note("standing on the location of the same name today: {} (--shared-names)", placed);
    }
  }

  /** Where most names are shared, the docks show only once the flows are known. */
  void pinEnds(ProblemDraft draft) {
    if (areMost) {
      pinDocks(draft);
    }
  }

  private void pinDocks(ProblemDraft draft) {
    if (reading.isLiteral() || !reading.is(Setting.SHARED_NAMES, "pin")) {
      return;
    }
    List<String> pinned = new ArrayList<>();
    List<String> free = new ArrayList<>();
    for (String name : shared) {
      int facility = facilities.find(name);
      int location = locations.find(name);
      if (!draft.pins().containsKey(facility) && name.chars().anyMatch(Character::isLetter)) {
        if ((!areMost || isOnlyAnEnd(name) || (Wording.isDock(name) && draft.isOneWay(facility)))
            && draft.current().getOrDefault(facility, location) == location
            && !draft.pins().containsValue(location)) {
          pinned.add(name);
          draft.docks().put(facility, location);
        } else if (!areMost || Wording.isDock(name)) {
          free.add(name);
        }
      }
    }
    draft.pins().putAll(draft.docks());
    if (!pinned.isEmpty()) {
      reading.note("pinned to the location of the same name: {} (--shared-names)", pinned);
    }
    if (!free.isEmpty()) {
      reading.note("named like a location, but free to move: {} (--pin)", free);
    }
  }

  /**
   * Whether the name is only a row or only a column: in all charts or, if it is a dock's, in one.
   */
  private boolean isOnlyAnEnd(String name) {
    Optional<PairChart> flows = chart(input.table(FlowsTable.class).map(FlowsTable::pairs));
    Optional<PairChart> distances =
        chart(input.table(DistancesTable.class).map(DistancesTable::pairs));
    List<PairChart> charts = Stream.concat(flows.stream(), distances.stream()).toList();
    if (Wording.isDock(name)) {
      return charts.stream().anyMatch(chart -> chart.isOneSided(name));
    }
    // A triangle needs no row for its last name, and a chart of flows none for a name that sends
    // nothing.
    return distances.filter(chart -> !chart.isTriangle()).isPresent()
        && charts.stream().allMatch(chart -> chart.isOneSided(name));
  }

  private static Optional<PairChart> chart(Optional<PairTable> pairs) {
    return pairs.filter(PairChart.class::isInstance).map(PairChart.class::cast);
  }
}
