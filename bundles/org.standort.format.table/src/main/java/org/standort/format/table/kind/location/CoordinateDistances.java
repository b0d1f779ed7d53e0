package org.standort.format.table.kind.location;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.standort.format.table.content.Decimals;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.Reading;
import org.standort.format.table.words.Setting;
import org.standort.model.FloorPlan.Point;
import org.standort.model.Matrix;
import org.standort.model.Numbers;

/** Distances from coordinates. */
final class CoordinateDistances {
  /** The mean radius in kilometres. */
  private static final double EARTH_RADIUS = 6371.0088;

  private CoordinateDistances() {}

  static Matrix of(Reading reading, PositionsTable places) {
    List<Point> points = places.names().stream().map(label -> pointOf(places, label)).toList();
    boolean storeys = points.stream().map(Point::floor).distinct().count() > 1;
    double floorCost = storeys ? places.floorCost() : 0;
    DoubleUnaryOperator round =
        Decimals.roundingFor(
            points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y(), floorCost)));
    String metric = places.isGeographic() ? "great-circle" : reading.settings().get(Setting.METRIC);
    reading.note(
        "distances: {}, from the coordinates{}{}",
        places.isGeographic() ? metric : metric + " (--metric)",
        places.unit().map(", in "::concat).orElse(""),
        storeys ? ", plus " + Numbers.format(floorCost) + " a floor" : "");
    return Matrix.of(
        points.size(),
        points.size(),
        (from, to) -> {
          Point a = points.get(Math.min(from, to));
          Point b = points.get(Math.max(from, to));
          double across = Math.abs(a.x() - b.x());
          double up = Math.abs(a.y() - b.y());
          double climb = floorCost * Math.abs((double) a.floor() - b.floor());
          return switch (metric) {
            case "rectilinear" -> round.applyAsDouble(across + up + climb);
            case "euclidean" ->
                StrictMath.hypot(round.applyAsDouble(across), round.applyAsDouble(up)) + climb;
            default -> greatCircle(a, b) + climb;
          };
        });
  }

  private static Point pointOf(PositionsTable places, NameCell label) {
    Point point = places.points().get(label);
    if (point == null) {
      throw label.fault(
          "{} has no position; give it x and y or latitude and longitude, or add a table of distances or aisles",
          label);
    }
    return point;
  }

  /** By the haversine formula, in strict arithmetic so that all machines agree. */
  private static double greatCircle(Point a, Point b) {
    double north = StrictMath.sin(Math.toRadians(b.y() - a.y()) / 2);
    double east = StrictMath.sin(Math.toRadians(b.x() - a.x()) / 2);
    double haversine =
        north * north
            + StrictMath.cos(Math.toRadians(a.y()))
                * StrictMath.cos(Math.toRadians(b.y()))
                * east
                * east;
    return 2 * EARTH_RADIUS * StrictMath.asin(Math.min(1, Math.sqrt(haversine)));
  }
}
