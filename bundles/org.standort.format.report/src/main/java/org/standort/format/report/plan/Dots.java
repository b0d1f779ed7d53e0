package org.standort.format.report.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.standort.format.common.Findings;
import org.standort.format.report.draw.Lettering;
import org.standort.format.report.draw.Markup;
import org.standort.format.report.draw.Palette;
import org.standort.format.report.draw.Xy;
import org.standort.format.report.site.SitePlan;
import org.standort.model.FloorPlan.Point;
import org.standort.model.Layout;
import org.standort.model.Problem;

/** Locations as dots, as on a map, with labels beside them where there is room. */
final class Dots implements Marks {
  private static final double FONT = 12;
  private static final double SMALL_FONT = 10;
  private static final double MAX_LABEL_WIDTH = 190;

  /** Among more dots than this, labels cover dots, and only the largest flows' ends get one. */
  private static final int CROWD = 300;

  private static final int LABELLED_FLOWS = 6;

  /** The angle that spreads any number of points most evenly round a circle. */
  private static final double GOLDEN_ANGLE = 2.39996;

  /** Where a label may lie, the best side first. */
  private static final List<Xy> SIDES =
      List.of(
          new Xy(1, 0),
          new Xy(-1, 0),
          new Xy(0, -1),
          new Xy(0, 1),
          new Xy(1, -1),
          new Xy(-1, -1),
          new Xy(1, 1),
          new Xy(-1, 1));

  private final Problem problem;
  private final Frame frame;
  private final double radius;
  private final List<Xy> centres = new ArrayList<>();

  private record Area(Xy centre, Xy size) {
    boolean meets(Area other) {
      return 2 * Math.abs(centre.x() - other.centre.x()) < size.x() + other.size.x()
          && 2 * Math.abs(centre.y() - other.centre.y()) < size.y() + other.size.y();
    }
  }

  Dots(Problem problem, SitePlan site) {
    this.problem = problem;
    frame = new Frame(site, false);
    radius = Math.min(6, 100 / Math.sqrt(site.positions().size()));
    // Locations on one spot are fanned out round it.
    Map<Point, Integer> seen = new HashMap<>();
    for (Point point : site.positions()) {
      int earlier = seen.merge(point, 1, Integer::sum) - 1;
      Xy outwards = new Xy(Math.cos(earlier * GOLDEN_ANGLE), Math.sin(earlier * GOLDEN_ANGLE));
      centres.add(frame.pixel(point).plus(outwards, 2.4 * radius * Math.sqrt(earlier)));
    }
  }

  @Override
  public Frame frame() {
    return frame;
  }

  @Override
  public Xy centre(int location) {
    return centres.get(location);
  }

  @Override
  public Xy size() {
    return new Xy(2.4 * radius, 2.4 * radius);
  }

  @Override
  public boolean isNumbered() {
    return false;
  }

  @Override
  public void sample(Markup svg, LocationStatus status, Xy at) {
    status.dot(svg, at, 6);
  }

  @Override
  public void draw(Markup svg, Occupancy occupancy, List<Flow> flows) {
    boolean knowsCurrent = Findings.knowsCurrent(problem);
    List<Area> taken = new ArrayList<>();
    for (int at = 0; at < centres.size(); at++) {
      int location = at;
      svg.nest(
          "g",
          () -> {
            svg.text("title", occupancy.describe(location));
            occupancy.status(location, knowsCurrent).dot(svg, centre(location), radius);
            if (occupancy.isPinned(location)) {
              LocationStatus.pin(svg, centre(location).plus(0, -radius / 2));
            }
          });
      if (centres.size() <= CROWD) {
        taken.add(
            new Area(centre(location), size().plus(0, occupancy.isPinned(location) ? 22 : 0)));
      }
    }
    int limit = centres.size() <= CROWD ? Traffic.MAX_DIRECT : LABELLED_FLOWS;
    List<Flow> drawn = flows.stream().filter(occupancy::has).limit(limit).toList();
    List<Area> arrows = new ArrayList<>();
    Set<Integer> order = new LinkedHashSet<>();
    for (Flow flow : drawn) {
      int from = occupancy.locationOf(flow.from());
      int to = occupancy.locationOf(flow.to());
      order.addAll(List.of(from, to));
      Curve curve = new Curve(centre(from), centre(to));
      IntStream.range(1, 20).forEach(at -> arrows.add(new Area(curve.at(at / 20.0), size())));
    }
    if (centres.size() <= CROWD) {
      IntStream.range(0, centres.size())
          .filter(location -> occupancy.facilityAt(location) != Layout.NONE)
          .forEach(order::add);
      IntStream.range(0, centres.size()).forEach(order::add);
    }
    order.forEach(location -> label(svg, occupancy, location, taken, arrows));
  }

  private void label(
      Markup svg, Occupancy occupancy, int location, List<Area> taken, List<Area> arrows) {
    int facility = occupancy.facilityAt(location);
    String name =
        facility == Layout.NONE
            ? ""
            : Lettering.fit(problem.facilities().get(facility), FONT, MAX_LABEL_WIDTH);
    String place = Lettering.fit(problem.locations().get(location), SMALL_FONT, MAX_LABEL_WIDTH);
    Xy size =
        new Xy(
            4 + Math.max(Lettering.width(name, FONT), Lettering.width(place, SMALL_FONT)),
            name.isEmpty() ? 13 : 27);
    Area best = null;
    double least = Double.POSITIVE_INFINITY;
    // Among few dots, a label with no room beside its dot moves out on a leader.
    for (int ring = 0; ring < (centres.size() <= FEW ? 6 : 1) && best == null; ring++) {
      double gap = 2 + radius + 22 * ring;
      for (Xy side : SIDES) {
        Xy centre =
            centre(location).plus(side.x() * (size.x() / 2 + gap), side.y() * (size.y() / 2 + gap));
        Area area = new Area(centre, size);
        long crossed = arrows.stream().filter(area::meets).count();
        if (crossed < least && isInside(area) && taken.stream().noneMatch(area::meets)) {
          least = (double) crossed;
          best = area;
        }
      }
    }
    if (best != null) {
      taken.add(best);
      letter(svg, centre(location), best, name, place);
      if (centres.size() > CROWD) {
        Xy dot = centre(location);
        svg.empty(
            "circle",
            "cx",
            dot.x(),
            "cy",
            dot.y(),
            "r",
            radius + 1.5,
            "fill",
            "none",
            "stroke",
            Palette.INK,
            "stroke-width",
            1.5);
      }
    }
  }

  private boolean isInside(Area area) {
    return 2 * Math.abs(area.centre().x() - Frame.WIDTH / 2) + area.size().x() <= Frame.WIDTH
        && 2 * Math.abs(area.centre().y() - frame.height() / 2) + area.size().y() <= frame.height();
  }

  private void letter(Markup svg, Xy dot, Area area, String name, String place) {
    Xy corner = area.centre().plus(area.size(), -0.5);
    Xy nearest =
        new Xy(
            Math.max(corner.x(), Math.min(dot.x(), corner.x() + area.size().x())),
            Math.max(corner.y(), Math.min(dot.y(), corner.y() + area.size().y())));
    if (dot.distance(nearest) > 2 * radius + 4) {
      Xy rim = dot.plus(dot.direction(nearest), radius);
      svg.empty("path", "d", Xy.line(rim, nearest), "stroke", Palette.LINE);
    }
    svg.empty(
        "rect",
        "x",
        corner.x(),
        "y",
        corner.y(),
        "width",
        area.size().x(),
        "height",
        area.size().y(),
        "rx",
        2,
        "fill",
        Palette.FLOOR,
        "fill-opacity",
        "0.85");
    int side = nearest.x() == dot.x() ? 0 : nearest.x() > dot.x() ? -1 : 1;
    String anchor = side == 0 ? "middle" : side < 0 ? "start" : "end";
    Xy base = area.centre().plus(side * (area.size().x() / 2 - 2), area.size().y() / 2 - 3);
    Lettering.plain(svg, place, base, SMALL_FONT, anchor);
    if (!name.isEmpty()) {
      Lettering.bold(svg, name, base.plus(0, -12), FONT, anchor);
    }
  }
}
