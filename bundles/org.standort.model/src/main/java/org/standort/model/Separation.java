package org.standort.model;

import org.jspecify.annotations.Nullable;

/** How far apart locations are for fire, noise or dust, which do not follow the aisles. */
final class Separation {
  private static final double EARTH_RADIUS_KM = 6371.0088;

  private final FloorPlan.@Nullable Point[] points;
  private final boolean geographic;
  private final Matrix distances;

  Separation(Names locations, FloorPlan plan, Matrix distances) {
    points = locations.asList().stream().map(plan.points()::get).toArray(FloorPlan.Point[]::new);
    geographic = plan.isGeographic();
    this.distances = distances;
  }

  double between(int r, int s) {
    FloorPlan.Point a = points[r];
    FloorPlan.Point b = points[s];
    if (a == null || b == null) {
      return Math.min(distances.get(r, s), distances.get(s, r));
    }
    double x = a.x() - b.x();
    double y = a.y() - b.y();
    if (!geographic) {
      return Math.sqrt(x * x + y * y);
    }
    double haversine =
        haversine(y)
            + StrictMath.cos(Math.toRadians(a.y()))
                * StrictMath.cos(Math.toRadians(b.y()))
                * haversine(x);
    return 2 * EARTH_RADIUS_KM * StrictMath.asin(Math.min(1, Math.sqrt(haversine)));
  }

  private static double haversine(double degrees) {
    double sine = StrictMath.sin(Math.toRadians(degrees) / 2);
    return sine * sine;
  }
}
