package org.standort.format.report.floor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.standort.format.report.draw.Xy;
import org.standort.format.report.site.SitePlan;
import org.standort.model.FloorPlan.Point;

/** Fits a site plan into a viewport: a panel for each floor, all on one scale. */
final class Frame {
  private static final double MAX_BOX_WIDTH = 132;
  private static final double FLOOR_TITLE = 20;

  /** The shapes of box that are tried, as width over height. */
  private static final double[] SHAPES = {1.3, 1.8, 2.4};

  /** The most junctions that boxes keep clear of. */
  private static final int MAX_OBSTACLES = 2000;

  private final Viewport viewport;
  private final List<Integer> floors;
  private final DoubleSummaryStatistics xs;
  private final DoubleSummaryStatistics ys;
  private final Xy box;
  private int columns = 1;
  private double scale;
  private final Xy panel;

  /** A frame with room for a box on each location, or else for labels beside dots. */
  Frame(SitePlan site, Viewport viewport, boolean boxes) {
    this.viewport = viewport;
    Set<Point> junctions = new LinkedHashSet<>();
    site.aisles().forEach(aisle -> junctions.addAll(List.of(aisle.from(), aisle.to())));
    site.positions().forEach(junctions::remove);
    List<Point> all = new ArrayList<>(site.positions());
    all.addAll(junctions);
    floors = all.stream().map(Point::floor).distinct().sorted().toList();
    xs = all.stream().mapToDouble(Point::x).summaryStatistics();
    ys = all.stream().mapToDouble(Point::y).summaryStatistics();
    List<Point> obstacles = junctions.stream().limit(MAX_OBSTACLES).toList();
    Xy room = boxes ? largestBox(site, obstacles) : new Xy(0, 0);
    Xy span = room.plus(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    Xy margin = (boxes ? new Xy(56, 64) : new Xy(180, 90)).plus(0, title());
    double widest = MAX_BOX_WIDTH * Math.max(1, viewport.zoom());
    arrange(span, margin, room.x() > 0 ? widest / room.x() : Double.MAX_VALUE);
    box = new Xy(room.x() * scale, room.y() * scale);
    double needed = viewport.isScreen() ? maxHeight() : span.y() * scale + margin.y();
    panel = new Xy(width() / columns, Math.min(needed, maxHeight() / rows()));
  }

  /** Picks the number of panels in a row that gives the largest scale. */
  private void arrange(Xy span, Xy margin, double maxScale) {
    for (int across = 1; across <= floors.size(); across++) {
      double width = width() / across;
      double height = maxHeight() / Math.ceil((double) floors.size() / across);
      double fit =
          Math.min(
              Math.max(width - margin.x(), width / 2) / span.x(),
              Math.max(height - margin.y(), height / 2) / span.y());
      fit = Double.isFinite(fit) ? Math.min(fit, maxScale) : 1;
      if (fit >= scale) {
        scale = fit;
        columns = across;
      }
    }
  }

  /** The largest box, in the plan's unit, that leaves gaps for the arrows. */
  private Xy largestBox(SitePlan site, List<Point> junctions) {
    List<Point> points = site.positions();
    double fill = !site.aisles().isEmpty() ? 0.8 : points.size() > LocationMarks.FEW ? 0.72 : 0.64;
    double extent = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    Xy best = new Xy(0, 0);
    for (double shape : SHAPES) {
      double width = extent > 0 ? extent * shape : 1;
      double clear = width;
      for (int at = 0; at < points.size(); at++) {
        width = Math.min(width, fill * clearance(points.get(at), points.subList(0, at), shape));
        clear = Math.min(clear, 1.1 * clearance(points.get(at), junctions, shape));
      }
      // One junction close to a location must not shrink all boxes to nothing.
      width = Math.min(width, Math.max(clear, 0.7 * width));
      // Width counts for more than height, since names run across.
      if (width * width / Math.sqrt(shape) > best.x() * Math.sqrt(best.x() * best.y())) {
        best = new Xy(width, width / shape);
      }
    }
    return best;
  }

  private static double clearance(Point point, List<Point> others, double shape) {
    double least = Double.POSITIVE_INFINITY;
    for (Point other : others) {
      if (other.floor() == point.floor()) {
        double across = Math.abs(other.x() - point.x());
        least = Math.min(least, Math.max(across, shape * Math.abs(other.y() - point.y())));
      }
    }
    return least;
  }

  private double maxHeight() {
    return floors.size() == 1 ? viewport.height() : viewport.heightOfFloors();
  }

  private double title() {
    return floors.size() == 1 ? 0 : FLOOR_TITLE;
  }

  private int rows() {
    return (floors.size() + columns - 1) / columns;
  }

  double width() {
    return viewport.width();
  }

  double height() {
    return rows() * panel.y();
  }

  /** Pixels for one unit of the plan. */
  double scale() {
    return scale;
  }

  /** The width and height of a location's box. */
  Xy box() {
    return box;
  }

  /** The width and height of a floor's panel. */
  Xy panel() {
    return panel;
  }

  List<Integer> floors() {
    return floors;
  }

  /** The top left corner of a floor's panel. Upper floors lie above lower ones. */
  Xy corner(int floor) {
    int index = Collections.binarySearch(floors, floor);
    int row = rows() - 1 - index / columns;
    return new Xy((index % columns) * panel.x(), row * panel.y());
  }

  Xy pixel(Point point) {
    return corner(point.floor())
        .plus(panel, 0.5)
        .plus(
            (point.x() - (xs.getMin() + xs.getMax()) / 2) * scale,
            title() / 2 - (point.y() - (ys.getMin() + ys.getMax()) / 2) * scale);
  }
}
