package org.standort.format.report.floor;

import java.util.LinkedHashSet;
import java.util.Set;
import org.standort.format.report.draw.Canvas;
import org.standort.format.report.draw.Lettering;
import org.standort.format.report.draw.Notation;
import org.standort.format.report.draw.Palette;
import org.standort.format.report.draw.ScaleBar;
import org.standort.format.report.draw.Xy;
import org.standort.format.report.site.SitePlan;

/** Draws what no layout changes: the floors, the aisles and the scale. */
final class Background {
  private static final int MAX_AISLES = 12_000;

  private Background() {}

  static void draw(Canvas svg, LocationMarks marks) {
    SitePlan site = marks.site;
    Frame frame = marks.frame;
    for (int floor : frame.floors()) {
      Xy corner = frame.corner(floor);
      if (frame.panel().y() > 40) {
        svg.empty(
            "rect",
            "x",
            corner.x() + 1,
            "y",
            corner.y() + 1,
            "width",
            frame.panel().x() - 2,
            "height",
            frame.panel().y() - 2,
            "rx",
            4,
            "fill",
            Palette.FLOOR,
            "stroke",
            Palette.GRID);
        if (frame.floors().size() > 1) {
          Lettering.bold(svg, "Floor " + floor, corner.plus(12, 21), 13, "start");
        }
      }
    }
    aisles(svg, site, marks);
    Xy foot = new Xy(12, frame.height() - 10);
    if (site.basis() == SitePlan.Basis.GEOGRAPHIC) {
      ScaleBar.draw(svg, foot, frame.scale(), "km at mid-latitude; north is up");
    } else if (site.basis() == SitePlan.Basis.GIVEN) {
      ScaleBar.draw(svg, foot, frame.scale(), Notation.unit(marks.problem, "distance"));
    }
  }

  private static void aisles(Canvas svg, SitePlan site, LocationMarks marks) {
    double width = Math.max(1.5, Math.min(14, marks.size().y() / 4));
    Set<String> level = new LinkedHashSet<>();
    Set<String> lifts = new LinkedHashSet<>();
    Set<String> chevrons = new LinkedHashSet<>();
    for (SitePlan.Stretch aisle : site.aisles().stream().limit(MAX_AISLES).toList()) {
      Xy from = marks.pixel(aisle.from());
      Xy to = marks.pixel(aisle.to());
      (aisle.from().floor() == aisle.to().floor() ? level : lifts).add(Xy.line(from, to));
      if (aisle.oneWay() && from.distance(to) > 20) {
        Xy ahead = from.direction(to);
        Xy tip = from.towards(to, 0.5).plus(ahead, 2);
        Xy base = tip.plus(ahead, -4);
        chevrons.add(Xy.line(base.plus(ahead.right(), 4), tip, base.plus(ahead.right(), -4)));
      }
    }
    stroke(svg, level, Palette.GRID, width, "none");
    stroke(svg, lifts, Palette.LINE, 1, "4 5");
    stroke(svg, chevrons, Palette.LINE, 1.3, "none");
  }

  private static void stroke(
      Canvas svg, Set<String> lines, String colour, double width, String dashes) {
    if (!lines.isEmpty()) {
      svg.empty(
          "path",
          "d",
          String.join("", lines),
          "fill",
          "none",
          "stroke",
          colour,
          "stroke-width",
          width,
          "stroke-linecap",
          "round",
          "stroke-dasharray",
          dashes);
    }
  }
}
