package org.standort.format.report.site;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.standort.model.FloorPlan.Point;
import org.standort.model.Matrix;

/**
 * Recovers a grid from its rectilinear distances. From two neighbouring corners of a rectangle, a
 * point lies at u = x + y and v = y - x (plus a constant), and two points are max(|du|, |dv|)
 * apart. So it tries pairs of nodes as those corners, and checks every distance.
 */
final class RectilinearFit {
  /** The outermost nodes that are tried as the first corner. */
  private static final int CORNERS = 4;

  private static final double TOLERANCE = 1e-9;

  /** Passes over all pairs that the checks may take; nearly all candidates fail at once. */
  private static final int PASSES = 4;

  private final int size;
  private final Matrix.Cells distance;
  private long checksLeft;

  RectilinearFit(int size, Matrix.Cells distance) {
    this.size = size;
    this.distance = distance;
    checksLeft = 1_000_000 + (long) PASSES * size * size;
  }

  Optional<List<Point>> find() {
    double[] remoteness = new double[size];
    for (int node = 0; node < size; node++) {
      for (int other = 0; other < size; other++) {
        remoteness[node] += distance.at(node, other);
      }
    }
    List<Integer> outermost =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(node -> -remoteness[node]))
            .toList();
    for (int first : outermost.subList(0, Math.min(CORNERS, size))) {
      double[] u = row(first);
      for (int second : outermost) {
        if (checksLeft < 0) {
          return Optional.empty();
        }
        double[] v = row(second);
        if (explainsAll(u, v, outermost)) {
          return Optional.of(
              IntStream.range(0, size)
                  .mapToObj(at -> new Point((u[at] - v[at]) / 2, -(u[at] + v[at]) / 2, 0))
                  .toList());
        }
      }
    }
    return Optional.empty();
  }

  private double[] row(int node) {
    checksLeft -= size;
    return IntStream.range(0, size).mapToDouble(other -> distance.at(node, other)).toArray();
  }

  private boolean explainsAll(double[] u, double[] v, List<Integer> order) {
    for (int node : order) {
      for (int other = 0; other < size; other++) {
        checksLeft--;
        double apart = Math.max(Math.abs(u[node] - u[other]), Math.abs(v[node] - v[other]));
        if (Math.abs(apart - distance.at(node, other)) > TOLERANCE * apart
            || (apart == 0 && node != other)) {
          return false;
        }
      }
    }
    return true;
  }
}
