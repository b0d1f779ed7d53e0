package org.standort.format.report.site;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.standort.format.report.site.AisleGraph.Link;
import org.standort.model.FloorPlan.Point;
import org.standort.model.Matrix;

/** Places the nodes that have no position among those that have one. */
final class MissingPositions {
  /** The nearest placed locations, by which another is placed. */
  private static final int ANCHORS = 6;

  private static final int ROUNDS = 200;

  /** The angle that spreads any number of points most evenly round a circle. */
  private static final double GOLDEN_ANGLE = 2.39996;

  private MissingPositions() {}

  /** Places each missing location by its distances from the placed ones, of which there are two. */
  static void placeLocations(Map<Integer, Point> points, Matrix distances) {
    List<Integer> placed =
        IntStream.range(0, distances.rows()).filter(points::containsKey).boxed().toList();
    double drawn = 0;
    double stated = 0;
    for (int at = 1; at < placed.size(); at++) {
      drawn += apart(at(points, placed.get(at - 1)), at(points, placed.get(at)));
      stated += between(distances, placed.get(at - 1), placed.get(at));
    }
    double scale = drawn > 0 && stated > 0 ? drawn / stated : 1;
    for (int location = 0; location < distances.rows(); location++) {
      if (!points.containsKey(location)) {
        points.put(location, trilaterate(location, placed, points, distances, scale));
      }
    }
  }

  private static Point trilaterate(
      int location,
      List<Integer> placed,
      Map<Integer, Point> points,
      Matrix distances,
      double scale) {
    List<Integer> anchors = new ArrayList<>();
    Comparator<Integer> nearness =
        Comparator.comparingDouble(other -> between(distances, location, other));
    for (int candidate : placed) {
      if (anchors.size() < ANCHORS || nearness.compare(candidate, anchors.get(ANCHORS - 1)) < 0) {
        anchors.add(candidate);
        anchors.sort(nearness);
        anchors.subList(Math.min(ANCHORS, anchors.size()), anchors.size()).clear();
      }
    }
    Point nearest = at(points, anchors.get(0));
    double reach = scale * between(distances, location, anchors.get(0));
    Point point =
        new Point(
            nearest.x() + reach * Math.cos(location * GOLDEN_ANGLE),
            nearest.y() + reach * Math.sin(location * GOLDEN_ANGLE),
            nearest.floor());
    for (int round = 0; round < ROUNDS; round++) {
      double x = 0;
      double y = 0;
      for (int other : anchors) {
        Point anchor = at(points, other);
        double drawn = apart(point, anchor);
        double stretch = drawn > 0 ? scale * between(distances, location, other) / drawn : 0;
        x += anchor.x() + stretch * (point.x() - anchor.x());
        y += anchor.y() + stretch * (point.y() - anchor.y());
      }
      point = new Point(x / anchors.size(), y / anchors.size(), nearest.floor());
    }
    return point;
  }

  /**
   * Puts each missing junction at the mean of its neighbours, weighted by nearness, which is exact
   * along a straight aisle. A junction from which no aisle leads to a placed node stays missing.
   */
  static void placeJunctions(Map<Integer, Point> points, AisleGraph graph) {
    Set<Integer> placed = Set.copyOf(points.keySet());
    List<Integer> loose = new ArrayList<>();
    Deque<Integer> frontier = new ArrayDeque<>(placed.stream().sorted().toList());
    while (!frontier.isEmpty()) {
      int node = frontier.remove();
      for (Link link : graph.links(node)) {
        if (points.putIfAbsent(link.to(), at(points, node)) == null) {
          loose.add(link.to());
          frontier.add(link.to());
        }
      }
    }
    for (int round = 0; round < ROUNDS; round++) {
      for (int junction : loose) {
        double x = 0;
        double y = 0;
        double weights = 0;
        for (Link link : graph.links(junction)) {
          double weight = 1 / Math.min(Math.max(link.length(), 1e-9), 1e100);
          x += weight * at(points, link.to()).x();
          y += weight * at(points, link.to()).y();
          weights += weight;
        }
        points.put(junction, new Point(x / weights, y / weights, at(points, junction).floor()));
      }
    }
  }

  static Point at(Map<Integer, Point> points, int node) {
    return Objects.requireNonNull(points.get(node));
  }

  private static double between(Matrix distances, int a, int b) {
    return Math.max(0, Math.min(distances.get(a, b), distances.get(b, a)));
  }

  private static double apart(Point a, Point b) {
    return Math.sqrt(Math.pow(a.x() - b.x(), 2) + Math.pow(a.y() - b.y(), 2));
  }
}
