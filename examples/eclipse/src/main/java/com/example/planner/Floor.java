package com.example.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.standort.model.FloorPlan.Point;
import org.standort.model.Hall;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Solution;

/** A solution as boxes, in the problem's units, with y upwards. */
final class Floor {
  enum Kind {
    EMPTY,
    OBSTACLE,
    STAYS,
    MOVES
  }

  record Box(Rectangle area, String text, Kind kind) {}

  private Floor() {}

  static List<Box> boxes(Solution solution) {
    return solution
        .problem()
        .hall()
        .map(hall -> blocks(solution, hall))
        .orElseGet(() -> locations(solution));
  }

  private static List<Box> blocks(Solution solution, Hall hall) {
    List<Box> boxes = new ArrayList<>();
    boxes.add(new Box(new Rectangle(0, 0, hall.width(), hall.depth()), "", Kind.EMPTY));
    hall.obstacles().forEach(it -> boxes.add(new Box(it.rectangle(), it.name(), Kind.OBSTACLE)));
    List<Rectangle> blocks = solution.blocks();
    for (int facility = 0; facility < blocks.size(); facility++) {
      String name = solution.problem().facilities().get(facility);
      boxes.add(new Box(blocks.get(facility), name, kind(solution, facility)));
    }
    return boxes;
  }

  /** Squares around the locations' points; in rows, unless each has a point of its own. */
  private static List<Box> locations(Solution solution) {
    Problem problem = solution.problem();
    int count = problem.locations().size();
    Map<String, Point> known = problem.floorPlan().points();
    List<Point> points = new ArrayList<>();
    for (int location = 0; location < count; location++) {
      points.add(known.get(problem.locations().get(location)));
    }
    if (points.contains(null) || leastGap(points) == 0) {
      int columns = (int) Math.ceil(Math.sqrt(count));
      for (int location = 0; location < count; location++) {
        points.set(location, new Point(location % columns, -(location / columns), 0));
      }
    }
    double side = count == 1 ? 1 : 0.9 * leastGap(points);
    List<Box> boxes = new ArrayList<>();
    for (int location = 0; location < count; location++) {
      Point centre = points.get(location);
      Rectangle area = new Rectangle(centre.x() - side / 2, centre.y() - side / 2, side, side);
      String name = problem.locations().get(location);
      int facility = solution.layout().facilityAt(location);
      boxes.add(
          facility == Layout.NONE
              ? new Box(area, name, Kind.EMPTY)
              : new Box(
                  area,
                  name + "\n" + problem.facilities().get(facility),
                  kind(solution, facility)));
    }
    return boxes;
  }

  private static Kind kind(Solution solution, int facility) {
    Problem problem = solution.problem();
    boolean isNew = problem.currentLocation(facility) == Layout.NONE;
    return isNew || problem.isMove(facility, solution.layout().locationOf(facility))
        ? Kind.MOVES
        : Kind.STAYS;
  }

  private static double leastGap(List<Point> points) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < points.size(); i++) {
      Point a = points.get(i);
      for (Point b : points.subList(0, i)) {
        least = Math.min(least, Math.max(Math.abs(a.x() - b.x()), Math.abs(a.y() - b.y())));
      }
    }
    return least;
  }
}
