package org.standort.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where the locations lie and which aisles join them. It changes no cost. */
public final class FloorPlan {
  /** A plan that says nothing. */
  public static final FloorPlan NONE = of(Map.of(), false, List.of());

  private final Map<String, Point> points;
  private final boolean geographic;
  private final List<Aisle> aisles;
  private final Map<String, List<Aisle>> exits;
  private volatile @Nullable AisleRoutes latest;

  /**
   * A position.
   *
   * @param x to the right, or degrees of longitude
   * @param y upwards, or degrees of latitude
   * @param floor the storey; 0 where there is only one
   */
  public record Point(double x, double y, int floor) {}

  /**
   * A stretch of aisle between two locations or junctions.
   *
   * @param from the name of one end
   * @param to the name of the other end
   * @param length its length, in the unit of the distances
   * @param oneWay whether it leads only from {@code from} to {@code to}
   */
  public record Aisle(String from, String to, double length, boolean oneWay) {}

  private FloorPlan(Map<String, Point> points, boolean geographic, List<Aisle> aisles) {
    this.points = Collections.unmodifiableMap(new LinkedHashMap<>(points));
    this.geographic = geographic;
    this.aisles = List.copyOf(aisles);
    exits = AisleRoutes.exits(this.aisles);
  }

  /** A plan with positions by name, for some or all locations and junctions. */
  public static FloorPlan of(Map<String, Point> points, boolean geographic, List<Aisle> aisles) {
    return new FloorPlan(points, geographic, aisles);
  }

  /** The known positions, by the name of the location or junction. */
  public Map<String, Point> points() {
    return points;
  }

  /** Whether the points are longitudes and latitudes. */
  public boolean isGeographic() {
    return geographic;
  }

  /** The aisles, if any. */
  public List<Aisle> aisles() {
    return aisles;
  }

  /**
   * The {@link #aisles} of the shortest way between two locations or junctions, in the order in
   * which it takes them; the report draws flows along the same ones. One that is not one-way may be
   * taken from its {@code to} end. Calls in a row with the same start share one search, so work out
   * all routes once, start by start.
   *
   * @return no aisles from a place to itself, and empty if there is no way
   */
  public Optional<List<Aisle>> route(String from, String to) {
    AisleRoutes routes = latest;
    if (routes == null || !routes.start.equals(from)) {
      routes = new AisleRoutes(from, exits);
      latest = routes;
    }
    return routes.to(to);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FloorPlan that
        && points.equals(that.points)
        && geographic == that.geographic
        && aisles.equals(that.aisles);
  }

  @Override
  public int hashCode() {
    return Objects.hash(points, geographic, aisles);
  }
}
