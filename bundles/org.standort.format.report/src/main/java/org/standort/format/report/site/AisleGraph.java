package org.standort.format.report.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.standort.model.FloorPlan;
import org.standort.model.Problem;

/** The aisles as a graph. Its first nodes are the locations, and the junctions follow. */
final class AisleGraph {
  private final Map<String, Integer> nodes = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final List<List<Link>> links = new ArrayList<>();

  /** An aisle as seen from one end; it is not {@code open} against its one way. */
  record Link(int to, double length, boolean open) {}

  /** The shortest ways from one node. */
  static final class Ways {
    final int start;
    final double[] length;
    private final int[] previous;

    private Ways(int start, int size) {
      this.start = start;
      length = new double[size];
      previous = new int[size];
      Arrays.fill(length, Double.POSITIVE_INFINITY);
      length[start] = 0;
    }

    /** The nodes from the start to the end; none if the end is out of reach. */
    List<Integer> to(int end) {
      List<Integer> way = new ArrayList<>();
      if (Double.isFinite(length[end])) {
        for (int node = end; node != start; node = previous[node]) {
          way.add(node);
        }
        way.add(start);
        Collections.reverse(way);
      }
      return way;
    }
  }

  private record Visit(int node, double length) {}

  AisleGraph(Problem problem) {
    problem.locations().asList().forEach(this::add);
    for (FloorPlan.Aisle aisle : problem.floorPlan().aisles()) {
      int from = add(aisle.from());
      int to = add(aisle.to());
      double length = aisle.length() > 0 ? aisle.length() : 0;
      links.get(from).add(new Link(to, length, true));
      links.get(to).add(new Link(from, length, !aisle.oneWay()));
    }
  }

  private int add(String name) {
    if (nodes.putIfAbsent(name, names.size()) == null) {
      names.add(name);
      links.add(new ArrayList<>());
    }
    return node(name);
  }

  int node(String name) {
    return nodes.getOrDefault(name, -1);
  }

  String name(int node) {
    return names.get(node);
  }

  int size() {
    return names.size();
  }

  List<Link> links(int node) {
    return links.get(node);
  }

  /** Dijkstra's algorithm. */
  Ways waysFrom(int start, boolean heedOneWay) {
    Ways ways = new Ways(start, size());
    PriorityQueue<Visit> queue = new PriorityQueue<>(Comparator.comparingDouble(Visit::length));
    queue.add(new Visit(start, 0));
    while (!queue.isEmpty()) {
      Visit visit = queue.remove();
      if (visit.length() > ways.length[visit.node()]) {
        continue;
      }
      for (Link link : links(visit.node())) {
        double length = visit.length() + link.length();
        if ((link.open() || !heedOneWay) && length < ways.length[link.to()]) {
          ways.length[link.to()] = length;
          ways.previous[link.to()] = visit.node();
          queue.add(new Visit(link.to(), length));
        }
      }
    }
    return ways;
  }
}
