package org.standort.format.table.kind.location;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.NameIndex;
import org.standort.model.FloorPlan.Aisle;
import org.standort.model.text.Spellings;

/**
 * Finds a junction that no path can pass through, which is what a misspelt name in an aisle makes.
 */
final class DeadEnds {
  private DeadEnds() {}

  /** The first {@code declared} nodes are in the tables of locations and junctions. */
  static void refuse(List<Aisle> aisles, NameIndex nodes, int declared) {
    Map<String, Set<String>> sources = new HashMap<>();
    Map<String, Set<String>> targets = new HashMap<>();
    for (Aisle aisle : aisles) {
      link(sources, aisle.to(), aisle.from());
      link(targets, aisle.from(), aisle.to());
      if (!aisle.oneWay()) {
        link(sources, aisle.from(), aisle.to());
        link(targets, aisle.to(), aisle.from());
      }
    }
    for (NameCell junction : nodes.labels().subList(declared, nodes.size())) {
      Set<String> in = sources.getOrDefault(junction.text(), Set.of());
      Set<String> out = targets.getOrDefault(junction.text(), Set.of());
      if (in.isEmpty() || out.isEmpty() || (in.size() == 1 && in.equals(out))) {
        List<String> others = new ArrayList<>(nodes.names());
        others.removeIf(
            name -> name.equals(junction.text()) || in.contains(name) || out.contains(name));
        String hint = Spellings.suggestion(junction.text(), others);
        throw junction.fault(
            "{} is no location, and no path can lead through it as a junction{} If it is a dead end, list it in the table of junctions",
            junction,
            hint.isEmpty() ? "; check its spelling and its aisles." : hint);
      }
    }
  }

  private static void link(Map<String, Set<String>> neighbours, String node, String neighbour) {
    if (!node.equals(neighbour)) {
      neighbours.computeIfAbsent(node, any -> new HashSet<>()).add(neighbour);
    }
  }
}
