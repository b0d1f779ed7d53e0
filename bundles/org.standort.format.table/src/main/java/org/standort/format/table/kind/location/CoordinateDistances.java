package org.standort.format.table.kind.location;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.standort.format.table.content.Decimals;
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

  /** {@code storeys} is what a change of one floor counts as, if there are several. */
  static Matrix of(
      Reading reading,
      List<Point> points,
      boolean isGeographic,
      OptionalDouble storeys,
      Optional<String> unit) {
    double floorCost = storeys.orElse(0);
    DoubleUnaryOperator round =
        Decimals.roundingFor(
            points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y(), floorCost)));
    String metric = isGeographic ? "great-circle" : reading.settings().get(Setting.METRIC);
    reading.note(
        "distances: {}, from the coordinates{}{}",
        isGeographic ? metric : metric + " (--metric)",
        unit.map(", in "::concat).orElse(""),
        storeys.isPresent() ? ", plus " + Numbers.format(floorCost) + " a floor" : "");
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
