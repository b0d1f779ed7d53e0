package org.standort.format.report.site;

import java.util.ArrayList;
import java.util.Arrays;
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

  /** An aisle as seen from one end. */
  record Link(int to, double length) {}

  private record Visit(int node, double length) {}

  AisleGraph(Problem problem) {
    problem.locations().asList().forEach(this::add);
    for (FloorPlan.Aisle aisle : problem.floorPlan().aisles()) {
      int from = add(aisle.from());
      int to = add(aisle.to());
      double length = aisle.length() > 0 ? aisle.length() : 0;
      links.get(from).add(new Link(to, length));
      links.get(to).add(new Link(from, length));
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

  /** The shortest lengths to all nodes, against one-way aisles too, by Dijkstra's algorithm. */
  double[] lengthsFrom(int start) {
    double[] lengths = new double[size()];
    Arrays.fill(lengths, Double.POSITIVE_INFINITY);
    lengths[start] = 0;
    PriorityQueue<Visit> queue = new PriorityQueue<>(Comparator.comparingDouble(Visit::length));
    queue.add(new Visit(start, 0));
    while (!queue.isEmpty()) {
      Visit visit = queue.remove();
      if (visit.length() > lengths[visit.node()]) {
        continue;
      }
      for (Link link : links(visit.node())) {
        double length = visit.length() + link.length();
        if (length < lengths[link.to()]) {
          lengths[link.to()] = length;
          queue.add(new Visit(link.to(), length));
        }
      }
    }
    return lengths;
  }
}
