package org.standort.format.report.site;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import org.standort.model.FloorPlan.Point;

/** The equirectangular projection to kilometres, true to scale at the sites' middle latitude. */
final class Projection {
  private static final double KILOMETRES_PER_DEGREE = 111.195;

  private final double westernmost;
  private final double squeeze;

  /** The map is cut at the widest gap between the sites, which need not be the date line. */
  Projection(Collection<Point> sites) {
    double[] longitudes = sites.stream().mapToDouble(site -> turn(site.x())).sorted().toArray();
    double west = 0;
    double widest = -1;
    for (int at = 0; at < longitudes.length; at++) {
      double before = at == 0 ? longitudes[longitudes.length - 1] - 360 : longitudes[at - 1];
      if (longitudes[at] - before > widest) {
        widest = longitudes[at] - before;
        west = longitudes[at];
      }
    }
    westernmost = west;
    DoubleSummaryStatistics latitudes = sites.stream().mapToDouble(Point::y).summaryStatistics();
    squeeze = Math.abs(Math.cos(Math.toRadians((latitudes.getMin() + latitudes.getMax()) / 2)));
  }

  Point flatten(Point site) {
    return new Point(
        turn(turn(site.x()) - westernmost) * squeeze * KILOMETRES_PER_DEGREE,
        site.y() * KILOMETRES_PER_DEGREE,
        site.floor());
  }

  private static double turn(double degrees) {
    return degrees - 360 * Math.floor(degrees / 360);
  }
}
