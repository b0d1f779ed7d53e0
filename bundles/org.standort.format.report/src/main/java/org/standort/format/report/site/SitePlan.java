package org.standort.format.report.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.standort.format.result.Figures;
import org.standort.model.FloorPlan;
import org.standort.model.FloorPlan.Point;
import org.standort.model.Matrix;
import org.standort.model.Problem;

/**
 * Every location and aisle on a flat plane, with x to the right and y upwards on one scale: the
 * given positions, completed by derived ones. Given positions may coincide. Safe for concurrent
 * callers.
 */
public final class SitePlan {
  private final FloorPlan plan;
  private final AisleGraph graph;
  private final Map<Integer, Point> points = new HashMap<>();
  private final List<String> caveats = new ArrayList<>();
  private final Basis basis;
  private final List<Point> positions;
  private final List<Stretch> aisles;

  /** Where the positions come from, and so their unit. */
  public enum Basis {
    /** The problem's coordinates, in their own unit. */
    GIVEN,
    /** The problem's longitudes and latitudes, projected to kilometres with north up. */
    GEOGRAPHIC,
    /** The distances. The plan is a sketch without a scale, in which no two locations coincide. */
    DERIVED
  }

  /**
   * A stretch of aisle. One whose ends are on different floors is a lift, ramp or stair.
   *
   * @param from one end
   * @param to the other end
   * @param oneWay whether it leads only from {@code from} to {@code to}
   */
  public record Stretch(Point from, Point to, boolean oneWay) {}

  /** The plan, which depends only on the locations, their distances and the floor plan. */
  public SitePlan(Problem problem) {
    plan = problem.floorPlan();
    int locations = problem.locations().size();
    graph = new AisleGraph(problem);
    takeGiven();
    long missing = IntStream.range(0, locations).filter(at -> !points.containsKey(at)).count();
    // One position alone gives neither a scale nor a direction.
    if (missing > 0 && locations - missing < 2) {
      basis = Basis.DERIVED;
      takeDerived(DerivedPositions.of(problem, graph));
    } else {
      basis = plan.isGeographic() ? Basis.GEOGRAPHIC : Basis.GIVEN;
      MissingPositions.placeLocations(points, problem.distances());
      warn(missing, "location", "derived from the distances");
      warn(graph.size() - points.size(), "junction", "derived from the lengths of the aisles");
    }
    MissingPositions.placeJunctions(points, graph);
    positions = IntStream.range(0, locations).mapToObj(this::point).toList();
    aisles =
        plan.aisles().stream()
            .filter(aisle -> points.containsKey(graph.node(aisle.from())))
            .map(
                aisle ->
                    new Stretch(
                        point(graph.node(aisle.from())),
                        point(graph.node(aisle.to())),
                        aisle.oneWay()))
            .toList();
  }

  /** Whether the square matrix holds the rectilinear distances of a grid. */
  public static boolean isGrid(Matrix distances) {
    return new RectilinearFit(distances.rows(), distances::get).find().isPresent();
  }

  private void takeGiven() {
    for (int node = 0; node < graph.size(); node++) {
      Point point = plan.points().get(graph.name(node));
      if (point != null && Double.isFinite(point.x() * point.x() + point.y() * point.y())) {
        points.put(node, point);
      }
    }
    if (plan.isGeographic()) {
      Projection projection = new Projection(points.values());
      points.replaceAll((node, site) -> projection.flatten(site));
    }
  }

  private void takeDerived(DerivedPositions sketch) {
    points.clear();
    sketch.points().forEach(point -> points.put(points.size(), point));
    caveats.add(sketch.caveat());
  }

  private void warn(long missing, String kind, String how) {
    if (missing > 0) {
      caveats.add(
          "%s no coordinates; %s %s."
              .formatted(
                  Figures.count(missing, kind + " has", kind + "s have"),
                  missing == 1 ? "its position is" : "their positions are",
                  how));
    }
  }

  private Point point(int node) {
    return MissingPositions.at(points, node);
  }

  /** Where the positions come from. */
  public Basis basis() {
    return basis;
  }

  /** What a viewer must be told about positions that were not given; empty if all were. */
  public String caveat() {
    return String.join(" ", caveats);
  }

  /** Each location's position, in the problem's order. */
  public List<Point> positions() {
    return positions;
  }

  /** The aisles, if any. */
  public List<Stretch> aisles() {
    return aisles;
  }

  /**
   * The shortest way along the aisles between two locations, with both ends; empty if there is
   * none. Calls in a row with the same start share one search.
   */
  public List<Point> route(int from, int to) {
    Optional<List<FloorPlan.Aisle>> way = plan.route(graph.name(from), graph.name(to));
    if (way.isEmpty()) {
      return List.of();
    }
    List<Point> route = new ArrayList<>(List.of(point(from)));
    String at = graph.name(from);
    for (FloorPlan.Aisle aisle : way.get()) {
      at = aisle.from().equals(at) ? aisle.to() : aisle.from();
      route.add(point(graph.node(at)));
    }
    return route;
  }
}
