package org.standort.format.report.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.standort.model.FloorPlan.Point;

/** Gives each point a cell of its own, so that a sketch has room for every name. */
final class Lattice {
  /** Columns per row: a page is wider than a plan should be high. */
  private static final double SHAPE = 1.4;

  private Lattice() {}

  /** Keeps the shape: each point takes the nearest free one of about {@code cells} cells. */
  static List<Point> snap(List<Point> points, double cells) {
    DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::y).summaryStatistics();
    double width = Math.max(xs.getMax() - xs.getMin(), 1e-9);
    // Even points on a line get some rows, so that those on one spot can stand side by side.
    double height = Math.max(ys.getMax() - ys.getMin(), width / 4);
    int rows =
        (int) Math.max(1, Math.round(Math.sqrt(cells * Math.min(1 / SHAPE, height / width))));
    int columns = (int) Math.ceil(cells / rows);
    boolean[] taken = new boolean[rows * columns];
    List<Point> snapped = new ArrayList<>();
    for (Point point : points) {
      double x = (point.x() - xs.getMin()) / width * (columns - 1);
      double y = (0.5 + (point.y() - (ys.getMin() + ys.getMax()) / 2) / height) * (rows - 1);
      int nearest = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int row = 0; row < rows; row++) {
        for (int column = 0; column < columns; column++) {
          double away = (column - x) * (column - x) + (row - y) * (row - y);
          if (away < least && !taken[row * columns + column]) {
            least = away;
            nearest = row * columns + column;
          }
        }
      }
      taken[nearest] = true;
      snapped.add(cell(nearest, columns));
    }
    return snapped;
  }

  /** Keeps only the order: full rows from the top, each from left to right. */
  static List<Point> pack(List<Point> points) {
    int size = points.size();
    int columns = (int) Math.ceil(Math.sqrt(size * SHAPE));
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    order.sort(Comparator.comparingDouble(at -> points.get(at).y()));
    for (int first = 0; first < size; first += columns) {
      order
          .subList(first, Math.min(size, first + columns))
          .sort(Comparator.comparingDouble(at -> points.get(at).x()));
    }
    List<Point> packed = new ArrayList<>(points);
    for (int at = 0; at < size; at++) {
      packed.set(order.get(at), cell(at, columns));
    }
    return packed;
  }

  private static Point cell(int index, int columns) {
    int row = index / columns;
    return new Point(index % columns, -row, 0);
  }
}
