package org.standort.format.table.kind.facility;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.NameIndex;
import org.standort.format.table.content.Reading;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.list.ListTable;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Heading;

/** The facilities of each type, which share the steps of routings that name it. */
public final class MachineTypes {
  static final Heading TYPE = Heading.of("type");
  static final Heading SHARE = Heading.of("share");

  private final ListTable columns;
  private final Map<NameCell, Integer> rows;
  private final Set<String> names = new HashSet<>();
  private final Map<String, NameCell> types = new LinkedHashMap<>();
  private final Map<String, List<NameCell>> machines = new HashMap<>();

  /** The shares of the types that a step has named. */
  private final Map<String, Map<NameCell, Double>> named = new HashMap<>();

  /** {@code rows} has the row of each facility. */
  MachineTypes(ListTable columns, Map<NameCell, Integer> rows) {
    this.columns = columns;
    this.rows = rows;
    for (Map.Entry<NameCell, Integer> row : rows.entrySet()) {
      names.add(key(row.getKey().text()));
      Cell cell = columns.has(TYPE) ? columns.cell(row.getValue(), TYPE) : null;
      Cell type = cell == null ? null : cell.mergedInto().orElse(cell);
      if (type != null && !CellContent.isNothing(type)) {
        types.putIfAbsent(key(type.text()), new NameCell(type.text(), type));
        machines.computeIfAbsent(key(type.text()), any -> new ArrayList<>()).add(row.getKey());
      }
    }
  }

  private static String key(String name) {
    return NameIndex.looseKey(Normalizer.normalize(name, Normalizer.Form.NFKC));
  }

  /**
   * Whether the name means a type. That of a facility does so only if the facility is of that type.
   */
  public boolean has(String name) {
    if (types.isEmpty()) {
      return false;
    }
    String key = key(name);
    return machines.getOrDefault(key, List.of()).stream()
        .anyMatch(machine -> !names.contains(key) || key(machine.text()).equals(key));
  }

  /** The machines of a type, each with its share. The shares need not add up to 1. */
  public Map<NameCell, Double> machinesOf(String type) {
    return named.computeIfAbsent(key(type), this::readShares);
  }

  private Map<NameCell, Double> readShares(String type) {
    List<NameCell> members = machines.getOrDefault(type, List.of());
    List<Double> parts =
        columns.shares(
            members.stream().map(machine -> rows.getOrDefault(machine, 0)).toList(), SHARE);
    Map<NameCell, Double> shares = new LinkedHashMap<>();
    members.forEach(machine -> shares.put(machine, parts.get(shares.size())));
    return shares;
  }

  /**
   * Refuses a type that is a slip away from one that a step names, and warns of a share without
   * effect.
   */
  void checkUnused(Reading reading) {
    List<NameCell> all = List.copyOf(types.values());
    NameIndex.refuseSlips(
        reading.settings(),
        all.stream().filter(type -> named.containsKey(key(type.text()))).toList(),
        all);
    Set<NameCell> sharing =
        named.values().stream()
            .flatMap(shares -> shares.keySet().stream())
            .collect(Collectors.toSet());
    rows.entrySet().stream()
        .filter(row -> !sharing.contains(row.getKey()))
        .flatMap(row -> columns.filled(row.getValue(), SHARE).stream())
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
