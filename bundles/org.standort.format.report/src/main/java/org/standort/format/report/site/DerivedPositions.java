package org.standort.format.report.site;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.standort.model.FloorPlan.Point;
import org.standort.model.Matrix;
import org.standort.model.Problem;

/**
 * Positions that are derived from distances alone.
 *
 * @param points those of the locations, and perhaps of the junctions after them
 * @param caveat how far to trust them
 */
record DerivedPositions(List<Point> points, String caveat) {
  private static final String DERIVED =
      "Positions are derived from the distances, for want of coordinates";

  /** Above this stress, the shape of a sketch says nothing. */
  private static final double POOR_FIT = 0.3;

  /** Cells for each point: more keep the shape better, fewer leave more room for names. */
  private static final double ROOM = 1.6;

  /** The most nodes for which the ways between all pairs are searched. */
  private static final int MAX_NETWORK = 400;

  static DerivedPositions of(Problem problem, AisleGraph graph) {
    if (!problem.floorPlan().aisles().isEmpty() && graph.size() <= MAX_NETWORK) {
      // One-way traffic distorts the distances; the lengths of the aisles show the true shape.
      double[][] ways =
          IntStream.range(0, graph.size()).mapToObj(graph::lengthsFrom).toArray(double[][]::new);
      if (Arrays.stream(ways[0]).allMatch(Double::isFinite)) {
        return of(graph.size(), (from, to) -> ways[from][to]);
      }
    }
    Matrix distances = problem.distances();
    return of(
        distances.rows(),
        (from, to) ->
            from == to ? 0 : Math.max(0, distances.get(from, to) + distances.get(to, from)) / 2);
  }

  private static DerivedPositions of(int size, Matrix.Cells distance) {
    Optional<List<Point>> grid = new RectilinearFit(size, distance).find();
    if (grid.isPresent()) {
      return new DerivedPositions(
          lying(grid.get()),
          DERIVED + ". They fit a rectangular grid, which may be turned or mirrored.");
    }
    MultidimensionalScaling scaling = new MultidimensionalScaling(size, distance);
    return scaling.stress() > POOR_FIT
        ? new DerivedPositions(
            Lattice.pack(scaling.points()),
            DERIVED
                + ". These distances fit no flat floor, so the length of an arrow says little"
                + " about its cost.")
        : new DerivedPositions(
            Lattice.snap(scaling.points(), ROOM * size),
            DERIVED + ". The plan is a sketch, not to scale.");
  }

  private static List<Point> lying(List<Point> points) {
    DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::y).summaryStatistics();
    return xs.getMax() - xs.getMin() >= ys.getMax() - ys.getMin()
        ? points
        : points.stream().map(point -> new Point(-point.y(), -point.x(), 0)).toList();
  }
}
