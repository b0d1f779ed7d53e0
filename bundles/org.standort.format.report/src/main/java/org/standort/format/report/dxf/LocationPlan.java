package org.standort.format.report.dxf;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.standort.format.report.draw.Lettering;
import org.standort.format.report.draw.Xy;
import org.standort.format.report.site.SitePlan;
import org.standort.format.result.Figures;
import org.standort.format.result.Placements;
import org.standort.model.FloorPlan.Point;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Solution;

/** Draws given locations as boxes of one size. Upper floors lie to the right of the lowest. */
final class LocationPlan {
  /** A box's width, as a share of the least distance between two locations. */
  private static final double BOX = 0.8;

  private final Entities out;
  private final Solution solution;
  private final Problem problem;
  private final SitePlan site;
  private final List<Integer> floors;
  private final double side;
  private final double pitch;
  private final Annotations annotations;

  LocationPlan(Entities out, Solution solution) {
    this.out = out;
    this.solution = solution;
    problem = solution.problem();
    site = new SitePlan(problem);
    List<Point> all = new ArrayList<>(site.positions());
    site.aisles().forEach(aisle -> all.addAll(List.of(aisle.from(), aisle.to())));
    floors = all.stream().map(Point::floor).distinct().sorted().toList();
    DoubleSummaryStatistics xs = all.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics ys = all.stream().mapToDouble(Point::y).summaryStatistics();
    side = BOX * leastDistance(site.positions());
    pitch = 1.2 * (xs.getMax() - xs.getMin() + side);
    annotations = new Annotations(out, pitch * floors.size(), ys.getMax() - ys.getMin() + side);
  }

  /** Whether the positions are in the problem's own unit, rather than a sketch's or a map's. */
  boolean isToScale() {
    return site.basis() == SitePlan.Basis.GIVEN;
  }

  private static double leastDistance(List<Point> points) {
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at < points.size(); at++) {
      Point one = points.get(at);
      for (Point other : points.subList(0, at)) {
        double apart = Math.max(Math.abs(one.x() - other.x()), Math.abs(one.y() - other.y()));
        least = apart > 0 && one.floor() == other.floor() ? Math.min(least, apart) : least;
      }
    }
    return Double.isFinite(least) ? least : 1;
  }

  void draw(List<String> notes) {
    for (SitePlan.Stretch aisle : site.aisles()) {
      if (aisle.from().floor() == aisle.to().floor()) {
        out.line(Layer.AISLES, place(aisle.from()), place(aisle.to()));
      }
    }
    Layout layout = solution.layout();
    Placements placements = new Placements(solution);
    for (int location = 0; location < layout.locations(); location++) {
      int facility = layout.facilityAt(location);
      boolean isPinned = facility != Layout.NONE && placements.isPinned(facility);
      String name = problem.locations().get(location);
      out.rectangle(isPinned ? Layer.FIXED : Layer.LOCATIONS, box(location));
      if (facility == Layout.NONE) {
        annotations.label(Layer.LOCATIONS, name, box(location));
      } else {
        annotations.label(
            Layer.LABELS, problem.facilities().get(facility), Layer.LOCATIONS, name, box(location));
      }
    }
    for (int facility : placements.moved()) {
      annotations.footLabel(
          Layer.TODAY, problem.facilities().get(facility), box(problem.currentLocation(facility)));
    }
    annotations.flows(
        problem.volumes(), facility -> Annotations.centre(box(layout.locationOf(facility))));
    List<String> all = new ArrayList<>(notes);
    all.add("Boxes mark the locations, and do not show their sizes.");
    if (site.basis() == SitePlan.Basis.GEOGRAPHIC) {
      all.add("The map is in kilometres, with north up.");
    }
    if (!site.caveat().isEmpty()) {
      all.addAll(Lettering.wrap(site.caveat(), 1, DxfPlanWriter.NOTE_LENGTH));
    }
    if (floors.size() > 1) {
      all.add(
          "Floors from left to right: "
              + Figures.listed(floors.stream().map(String::valueOf).toList(), 20)
              + ".");
    }
    annotations.notes(all);
  }

  private Xy place(Point point) {
    return new Xy(point.x() + pitch * floors.indexOf(point.floor()), point.y());
  }

  private Rectangle box(int location) {
    Xy corner = place(site.positions().get(location)).plus(-side / 2, -side / 2);
    return new Rectangle(corner.x(), corner.y(), side, side);
  }
}
