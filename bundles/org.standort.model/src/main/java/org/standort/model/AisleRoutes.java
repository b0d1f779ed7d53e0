package org.standort.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.standort.model.FloorPlan.Aisle;

/** The shortest ways along the aisles from one start, by Dijkstra's algorithm. */
final class AisleRoutes {
  final String start;
  private final Map<String, Arrival> arrivals = new HashMap<>();

  /** How an end is reached: by an aisle from its other end. */
  private record Arrival(String at, double length, String from, Aisle by) {}

  /** Takes the aisles that may be entered at each location or junction. */
  AisleRoutes(String start, Map<String, List<Aisle>> exits) {
    this.start = start;
    PriorityQueue<Arrival> open = new PriorityQueue<>(Comparator.comparingDouble(Arrival::length));
    leave(start, 0, exits, open);
    for (Arrival next = open.poll(); next != null; next = open.poll()) {
      if (next.equals(arrivals.get(next.at()))) {
        leave(next.at(), next.length(), exits, open);
      }
    }
  }

  private void leave(
      String at, double covered, Map<String, List<Aisle>> exits, PriorityQueue<Arrival> open) {
    for (Aisle aisle : exits.getOrDefault(at, List.of())) {
      String end = aisle.from().equals(at) ? aisle.to() : aisle.from();
      double length = covered + (aisle.length() > 0 ? aisle.length() : 0);
      Arrival known = arrivals.get(end);
      if (!end.equals(start) && (known == null || length < known.length())) {
        Arrival arrival = new Arrival(end, length, at, aisle);
        arrivals.put(end, arrival);
        open.add(arrival);
      }
    }
  }

  static Map<String, List<Aisle>> exits(List<Aisle> aisles) {
    Map<String, List<Aisle>> exits = new HashMap<>();
    for (Aisle aisle : aisles) {
      exits.computeIfAbsent(aisle.from(), any -> new ArrayList<>()).add(aisle);
      if (!aisle.oneWay()) {
        exits.computeIfAbsent(aisle.to(), any -> new ArrayList<>()).add(aisle);
      }
    }
    return exits;
  }

  Optional<List<Aisle>> to(String end) {
    List<Aisle> route = new ArrayList<>();
    for (Arrival at = arrivals.get(end); at != null; at = arrivals.get(at.from())) {
      route.add(at.by());
    }
    Collections.reverse(route);
    return route.isEmpty() && !end.equals(start)
        ? Optional.empty()
        : Optional.of(Collections.unmodifiableList(route));
  }
}
