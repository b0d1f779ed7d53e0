package org.standort.format.report.floor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.standort.format.report.draw.Arc;
import org.standort.format.report.draw.Area;
import org.standort.format.report.draw.Canvas;
import org.standort.format.report.draw.Lettering;
import org.standort.format.report.draw.Palette;
import org.standort.format.report.draw.Xy;
import org.standort.format.report.site.SitePlan;
import org.standort.format.result.Flow;
import org.standort.model.FloorPlan.Point;
import org.standort.model.Layout;
import org.standort.model.Problem;

/** Locations as dots, as on a map, with labels beside them where there is room. */
final class Dots extends LocationMarks {
  private static final double FONT = 12;
  private static final double SMALL_FONT = 10;
  private static final double MAX_LABEL_WIDTH = 190;

  /** On paper, among more dots than this, the largest flows' ends get labels that cover dots. */
  private static final int CROWD = 300;

  private static final int LABELLED_FLOWS = 6;

  /** The room that the widest kind of dot takes, in radii. */
  private static final double PITCH = 2.6;

  /** Dots shrink to this radius before more than {@link #MOST_NUDGED} of them give way. */
  private static final double LEAST_RADIUS = 2.5;

  private static final double MOST_NUDGED = 0.1;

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

  private final boolean coversDots;
  private final List<Xy> centres = new ArrayList<>();
  private double radius;
  private int nudged;

  Dots(Problem problem, SitePlan site, Viewport viewport) {
    super(problem, site, new Frame(site, viewport, false));
    int count = site.positions().size();
    coversDots = count > CROWD && !viewport.isScreen();
    radius = Math.min(6, frame.width() / 10 / Math.sqrt(count));
    place();
    while (count > FEW && nudged > MOST_NUDGED * count && radius > LEAST_RADIUS) {
      radius = Math.max(LEAST_RADIUS, 0.75 * radius);
      place();
    }
  }

  /** Each dot lies on its position, or else on the first free spot of a spiral round it. */
  private void place() {
    centres.clear();
    nudged = 0;
    Area.Index taken = new Area.Index();
    Map<Point, Integer> turns = new HashMap<>();
    for (Point point : site.positions()) {
      int turn = turns.getOrDefault(point, -1);
      Area area;
      do {
        turn++;
        Xy outwards = new Xy(Math.cos(turn * GOLDEN_ANGLE), Math.sin(turn * GOLDEN_ANGLE));
        area = new Area(frame.pixel(point).plus(outwards, radius * Math.sqrt(turn)), size());
      } while (!taken.isFree(area));
      turns.put(point, turn);
      taken.add(area);
      centres.add(area.centre());
      nudged += turn > 0 ? 1 : 0;
    }
  }

  @Override
  public List<String> notes() {
    return List.of(
        nudged > 0 ? "Locations that would cover each other are drawn a little apart." : "",
        labelling());
  }

  @Override
  public double arrowWidth() {
    return Math.max(6, size().y() * 0.7);
  }

  @Override
  Xy centre(int location) {
    return centres.get(location);
  }

  @Override
  Xy size() {
    return new Xy(PITCH * radius, PITCH * radius);
  }

  @Override
  public Labels labels() {
    return centres.size() <= FEW ? Labels.NAMES : Labels.SOME_NAMES;
  }

  @Override
  public void sample(Canvas svg, LocationStatus status, Xy at) {
    status.dot(svg, at, 6);
  }

  @Override
  public void draw(Canvas svg, Occupancy occupancy, List<Flow> flows, int focus) {
    Area.Index taken = new Area.Index();
    for (int at = 0; at < centres.size(); at++) {
      int location = at;
      svg.nest(
          "g",
          () -> {
            svg.text("title", occupancy.describe(location));
            occupancy.status(location).dot(svg, centre(location), radius);
            if (occupancy.isPinned(location)) {
              LocationStatus.pin(svg, centre(location).plus(0, -radius / 2));
            }
          },
          LOCATION,
          location);
      if (!coversDots) {
        taken.add(
            new Area(centre(location), size().plus(0, occupancy.isPinned(location) ? 22 : 0)));
      }
    }
    int limit = coversDots ? LABELLED_FLOWS : FloorDrawing.ARROWS;
    List<Flow> drawn = flows.stream().filter(occupancy::has).limit(limit).toList();
    List<Area> arrows = new ArrayList<>();
    Set<Integer> order = new LinkedHashSet<>();
    if (focus != Layout.NONE && occupancy.locationOf(focus) != Layout.NONE) {
      order.add(occupancy.locationOf(focus));
    }
    for (Flow flow : drawn) {
      int from = occupancy.locationOf(flow.from());
      int to = occupancy.locationOf(flow.to());
      order.addAll(List.of(from, to));
      Arc curve = new Arc(centre(from), centre(to), leeway());
      IntStream.range(1, 20).forEach(at -> arrows.add(new Area(curve.at(at / 20.0), size())));
    }
    if (!coversDots) {
      IntStream.range(0, centres.size())
          .filter(location -> occupancy.facilityAt(location) != Layout.NONE)
          .forEach(order::add);
      IntStream.range(0, centres.size()).forEach(order::add);
    }
    order.forEach(location -> label(svg, occupancy, location, focus, taken, arrows));
  }

  private void label(
      Canvas svg,
      Occupancy occupancy,
      int location,
      int focus,
      Area.Index taken,
      List<Area> arrows) {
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
    // Among few dots, and in focus, a label with no room beside its dot moves out on a leader.
    int rings = centres.size() <= FEW || (facility == focus && focus != Layout.NONE) ? 6 : 1;
    for (int ring = 0; ring < rings && best == null; ring++) {
      double gap = 1 + size().x() / 2 + 22 * ring;
      for (Xy side : SIDES) {
        Xy centre =
            centre(location).plus(side.x() * (size.x() / 2 + gap), side.y() * (size.y() / 2 + gap));
        Area area = new Area(centre, size);
        if (isInside(area) && taken.isFree(area)) {
          long crossed = arrows.stream().filter(area::meets).count();
          if (crossed < least) {
            least = (double) crossed;
            best = area;
          }
        }
      }
    }
    if (best != null) {
      taken.add(best);
      Area area = best;
      svg.nest("g", () -> letter(svg, centre(location), area, name, place), LOCATION, location);
      if (coversDots) {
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
    return 2 * Math.abs(area.centre().x() - frame.width() / 2) + area.size().x() <= frame.width()
        && 2 * Math.abs(area.centre().y() - frame.height() / 2) + area.size().y() <= frame.height();
  }

  private void letter(Canvas svg, Xy dot, Area area, String name, String place) {
    Xy corner = area.topLeft();
    Xy nearest = area.nearest(dot);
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
