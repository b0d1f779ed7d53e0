package org.standort.format.report.floor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.standort.format.report.draw.Arc;
import org.standort.format.report.draw.Area;
import org.standort.format.report.draw.Canvas;
import org.standort.format.report.draw.Markup;
import org.standort.format.report.draw.Notation;
import org.standort.format.report.draw.Palette;
import org.standort.format.report.draw.Xy;
import org.standort.format.report.floor.Traffic.Leg;
import org.standort.format.report.site.SitePlan;
import org.standort.format.result.Flow;
import org.standort.model.FloorPlan.Point;
import org.standort.model.Problem;

/** Draws flows as arrows whose width is in proportion to their volume. */
final class Arrows {
  private static final double MIN_WIDTH = 0.9;
  private static final int MAX_LEGS = 1500;

  /** A load is printed on an arrow that is at least this wide. */
  private static final double LABELLED_WIDTH = 8;

  private final Problem problem;
  private final Marks marks;
  private final double heaviest;
  private final int maxArrows;
  private final double maxWidth;
  private final Map<Point, Integer> locations = new HashMap<>();
  private final Set<Leg> oneWay;

  /** Arrows on which the heaviest volume gets the greatest width that the marks leave room for. */
  Arrows(Problem problem, SitePlan site, Marks marks, double heaviest, int maxArrows) {
    this.maxArrows = maxArrows;
    this.problem = problem;
    this.marks = marks;
    this.heaviest = heaviest;
    maxWidth = marks.arrowWidth();
    IntStream.range(0, site.positions().size())
        .forEach(at -> locations.put(site.positions().get(at), at));
    oneWay =
        site.aisles().stream()
            .filter(SitePlan.Stretch::oneWay)
            .map(aisle -> new Leg(aisle.from(), aisle.to()))
            .collect(Collectors.toUnmodifiableSet());
  }

  double heaviest() {
    return heaviest;
  }

  double width(double amount) {
    return Math.max(MIN_WIDTH, maxWidth * Math.abs(amount) / heaviest);
  }

  void draw(Canvas svg, Traffic traffic, Occupancy occupancy) {
    traffic.loads().entrySet().stream()
        .sorted(Map.Entry.<Leg, Double>comparingByValue().reversed())
        .limit(MAX_LEGS)
        .forEach(load -> leg(svg, load.getKey(), load.getValue(), traffic));
    List<Flow> direct = traffic.direct();
    for (int at = Math.min(direct.size(), maxArrows) - 1; at >= 0; at--) {
      Flow flow = direct.get(at);
      Area from = marks.anchor(occupancy.locationOf(flow.from()));
      Area to = marks.anchor(occupancy.locationOf(flow.to()));
      svg.nest("g", () -> curve(svg, flow, from, to), "fill", colour(flow), "opacity", "0.72");
    }
  }

  private static String colour(Flow flow) {
    return flow.amount() < 0 ? Palette.APART : Palette.FLOW;
  }

  private void curve(Canvas svg, Flow flow, Area from, Area to) {
    Arc curve = new Arc(from.centre(), to.centre(), marks.leeway());
    svg.text("title", flow.label(problem) + ": " + Notation.of(flow.amount(), problem, "flow"));
    double width = width(flow.amount());
    double start = curve.rim(from.size().plus(2, 2), false);
    double end = curve.rim(to.size().plus(2, 2), true);
    double length = Math.max(1, curve.start().distance(curve.end()));
    double head = Math.min((6 + width) / length, (end - start) * (flow.mutual() ? 0.4 : 0.7));
    double shaft = flow.mutual() ? start + head : start;
    svg.empty(
        "path",
        "d",
        curve.part(shaft, end - head),
        "fill",
        "none",
        "stroke",
        colour(flow),
        "stroke-width",
        width,
        "stroke-dasharray",
        flow.amount() < 0 ? "6 3" : "none");
    head(svg, curve.at(end - head), curve.at(end), width);
    if (flow.mutual()) {
      head(svg, curve.at(shaft), curve.at(start), width);
    }
  }

  private static void head(Canvas svg, Xy base, Xy tip, double width) {
    Xy side = base.direction(tip).right();
    double wing = 0.75 * width + 2.2;
    svg.empty("path", "d", Xy.line(base.plus(side, wing), tip, base.plus(side, -wing)));
  }

  /** One arrow for all that passes along a stretch. Traffic in both directions keeps right. */
  private void leg(Canvas svg, Leg leg, double load, Traffic traffic) {
    Xy from = marks.pixel(leg.from());
    Xy to = marks.pixel(leg.to());
    Xy ahead = from.direction(to);
    double width = width(load);
    boolean alone =
        oneWay.contains(leg) && !traffic.loads().containsKey(new Leg(leg.to(), leg.from()));
    double aside = alone ? 0 : width / 2 + 2.5;
    double skipped = inset(leg.from(), ahead);
    double length = from.distance(to) - skipped - inset(leg.to(), ahead);
    if (length > 1) {
      Xy start = from.plus(ahead, skipped).plus(ahead.right(), aside);
      boolean lift = leg.from().floor() != leg.to().floor();
      svg.nest(
          "g",
          () -> {
            svg.text("title", Notation.of(load, problem, "flow") + (lift ? " between floors" : ""));
            straight(svg, start, start.plus(ahead, length), width);
            if (width >= LABELLED_WIDTH) {
              figure(svg, Notation.of(load), start, start.plus(ahead, length - 6));
            }
          },
          "fill",
          Palette.FLOW,
          "opacity",
          lift ? "0.6" : "0.85");
    }
  }

  /** How far from the point an arrow ends: at the rim of a location's mark. */
  private double inset(Point point, Xy ahead) {
    Integer location = locations.get(point);
    if (location == null) {
      return 1;
    }
    Area mark = marks.anchor(location);
    return 1 + mark.centre().distance(mark.rim(mark.centre().plus(ahead, 1)));
  }

  static void straight(Canvas svg, Xy start, Xy tip, double width) {
    Xy ahead = start.direction(tip);
    Xy side = ahead.right();
    Xy neck = tip.plus(ahead, -Math.min(5 + width / 3, start.distance(tip) * 0.7));
    double half = width / 2;
    double wing = half + 2.2;
    svg.empty(
        "path",
        "d",
        Xy.line(
            start.plus(side, half),
            neck.plus(side, half),
            neck.plus(side, wing),
            tip,
            neck.plus(side, -wing),
            neck.plus(side, -half),
            start.plus(side, -half)));
  }

  private static void figure(Canvas svg, String text, Xy start, Xy end) {
    if (start.distance(end) > 6 * text.length() + 4) {
      double degrees = Math.toDegrees(Math.atan2(end.y() - start.y(), end.x() - start.x()));
      double upright = degrees >= 89 ? degrees - 180 : degrees < -91 ? degrees + 180 : degrees;
      String place =
          "translate(" + start.towards(end, 0.5) + ")rotate(" + Markup.pixels(upright) + ")";
      svg.text(
          "text",
          text,
          "transform",
          place,
          "y",
          3.2,
          "font-size",
          9,
          "font-weight",
          "bold",
          "text-anchor",
          "middle",
          "fill",
          Palette.PAPER);
    }
  }
}
