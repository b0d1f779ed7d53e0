package org.standort.format.table.kind.facility;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.NameIndex;
import org.standort.format.table.content.Reading;
import org.standort.format.table.list.ListTable;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Heading;

/** The facilities of each type, which share the steps of routings that name it. */
public final class MachineTypes {
  static final Heading TYPE = Heading.of("type");
  static final Heading SHARE = Heading.of("share");

  private final ListTable columns;
  private final Map<String, Map<NameCell, Integer>> rowsByType = new HashMap<>();
  private final Map<String, Map<NameCell, Double>> used = new HashMap<>();
  private final Set<String> names = new HashSet<>();

  MachineTypes(ListTable columns, Map<NameCell, Integer> rows) {
    this.columns = columns;
    rows.forEach(
        (facility, row) -> {
          names.add(NameIndex.looseKey(facility.text()));
          Optional.of(TYPE)
              .filter(columns::has)
              .map(type -> columns.cell(row, type))
              .map(cell -> cell.mergedInto().orElse(cell))
              .filter(cell -> !CellContent.isNothing(cell))
              .ifPresent(
                  type ->
                      rowsByType
                          .computeIfAbsent(
                              NameIndex.looseKey(type.text()), any -> new LinkedHashMap<>())
                          .put(facility, row));
        });
  }

  /**
   * Whether the name means a type. That of a facility does so only if the facility is of that type.
   */
  public boolean has(String name) {
    String key = NameIndex.looseKey(name);
    Map<NameCell, Integer> rows = rowsByType.get(key);
    return rows != null
        && (!names.contains(key)
            || rows.keySet().stream()
                .anyMatch(each -> NameIndex.looseKey(each.text()).equals(key)));
  }

  /** The machines of a type, each with its share. The shares need not add up to 1. */
  public Map<NameCell, Double> machinesOf(String type) {
    return used.computeIfAbsent(
        NameIndex.looseKey(type),
        key -> {
          Map<NameCell, Integer> rows = rowsByType.getOrDefault(key, Map.of());
          List<Double> shares = columns.shares(List.copyOf(rows.values()), SHARE);
          Map<NameCell, Double> machines = new LinkedHashMap<>();
          rows.keySet().forEach(machine -> machines.put(machine, shares.get(machines.size())));
          return machines;
        });
  }

  /** Warns of a share whose type no step names. */
  void warnOfUnusedShares(Reading reading, Collection<Integer> rows) {
    Set<Integer> shared =
        used.keySet().stream()
            .flatMap(type -> rowsByType.getOrDefault(type, Map.of()).values().stream())
            .collect(Collectors.toSet());
    rows.stream()
        .filter(row -> !shared.contains(row))
        .flatMap(row -> columns.filled(row, SHARE).stream())
        .filter(cell -> !cell.text().matches("1|100 ?%?"))
        .findFirst()
        .ifPresent(
            cell ->
                reading.warn(
                    "{}: the share {} is not used, since no routing names its type",
                    cell.place(),
                    cell));
  }
}
