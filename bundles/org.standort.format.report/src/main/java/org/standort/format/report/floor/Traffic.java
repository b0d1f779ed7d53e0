package org.standort.format.report.floor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.standort.format.report.site.SitePlan;
import org.standort.format.result.Flow;
import org.standort.model.FloorPlan.Point;

/**
 * The arrows of one drawing.
 *
 * @param loads what passes along each stretch of aisle, in each direction
 * @param direct the flows that follow no aisle, largest first
 */
record Traffic(Map<Leg, Double> loads, List<Flow> direct) {
  record Leg(Point from, Point to) {}

  static Traffic of(SitePlan site, Occupancy occupancy, List<Flow> flows) {
    Map<Leg, Double> loads = new LinkedHashMap<>();
    List<Flow> direct = new ArrayList<>();
    // By their starts, since routes from one start share a search.
    for (Flow flow : flows.stream().sorted(Comparator.comparingInt(Flow::from)).toList()) {
      if (occupancy.has(flow)) {
        List<Point> route =
            flow.amount() > 0 && !site.aisles().isEmpty()
                ? site.route(occupancy.locationOf(flow.from()), occupancy.locationOf(flow.to()))
                : List.of();
        if (route.isEmpty()) {
          direct.add(flow);
        }
        for (int at = 1; at < route.size(); at++) {
          loads.merge(new Leg(route.get(at - 1), route.get(at)), flow.amount(), Double::sum);
        }
      }
    }
    direct.sort(Comparator.comparingDouble(flow -> -Math.abs(flow.amount())));
    return new Traffic(loads, direct);
  }

  double heaviest() {
    return DoubleStream.concat(
            loads.values().stream().mapToDouble(Double::doubleValue),
            direct.stream().mapToDouble(flow -> Math.abs(flow.amount())))
        .max()
        .orElse(0);
  }
}
