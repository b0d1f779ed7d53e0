package org.standort.format.report.site;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.standort.model.FloorPlan.Point;
import org.standort.model.Matrix;

/**
 * Multidimensional scaling: points in the plane whose straight distances come close to the given
 * ones. It starts from two axes between far-apart nodes, then lowers the stress by majorization.
 * Each node is measured against a bounded set of pivots, so the time is linear in the nodes.
 */
final class MultidimensionalScaling {
  /** More pivots and rounds fit better, and take longer. */
  private static final int MAX_PIVOTS = 64;

  private static final int ROUNDS = 80;

  private final int size;
  private final int[] pivots;
  private final double[][] fromPivot;
  private final double[] x;
  private final double[] y;

  MultidimensionalScaling(int size, Matrix.Cells distance) {
    this.size = size;
    pivots = new int[Math.min(size, MAX_PIVOTS)];
    fromPivot = new double[pivots.length][size];
    x = new double[size];
    y = new double[size];
    choosePivots(distance);
    start();
    for (int round = 0; round < ROUNDS; round++) {
      IntStream.range(0, size).forEach(this::settle);
    }
  }

  /** Each pivot is the node farthest from those before it. Distances are scaled to at most 1. */
  private void choosePivots(Matrix.Cells distance) {
    double[] nearest = new double[size];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    double longest = Double.MIN_NORMAL;
    int next = largest(IntStream.range(0, size).mapToDouble(at -> distance.at(0, at)).toArray());
    for (int pivot = 0; pivot < pivots.length; pivot++) {
      pivots[pivot] = next;
      nearest[next] = -1;
      for (int node = 0; node < size; node++) {
        fromPivot[pivot][node] = distance.at(next, node);
        nearest[node] = Math.min(nearest[node], fromPivot[pivot][node]);
        longest = Math.max(longest, fromPivot[pivot][node]);
      }
      next = largest(nearest);
    }
    for (double[] row : fromPivot) {
      for (int node = 0; node < size; node++) {
        row[node] /= longest;
      }
    }
  }

  private static int largest(double[] values) {
    int largest = 0;
    for (int at = 1; at < values.length; at++) {
      largest = values[at] > values[largest] ? at : largest;
    }
    return largest;
  }

  private void start() {
    double[] first = fromPivot[0];
    double[] second = fromPivot[Math.min(1, pivots.length - 1)];
    Arrays.setAll(x, node -> (first[node] * first[node] - second[node] * second[node]) / 2);
    // The second axis joins the two pivots whose distance the first explains least.
    double most = -1;
    for (int a = 0; a < pivots.length; a++) {
      for (int b = 0; b < a; b++) {
        double rest = rest(a, pivots[b]);
        if (rest > most) {
          most = rest;
          for (int node = 0; node < size; node++) {
            y[node] = rest > 1e-6 ? (rest(a, node) - rest(b, node)) / (2 * Math.sqrt(rest)) : 0;
          }
        }
      }
    }
    Random jitter = new Random(1); // Nodes that start on one spot could never part.
    Arrays.setAll(y, node -> y[node] + 1e-4 * jitter.nextDouble());
  }

  private double rest(int pivot, int node) {
    double along = x[pivots[pivot]] - x[node];
    return fromPivot[pivot][node] * fromPivot[pivot][node] - along * along;
  }

  /** Moves a node to the mean of the places where each pivot would have it. */
  private void settle(int node) {
    double sumX = x[node];
    double sumY = y[node];
    for (int pivot = 0; pivot < pivots.length; pivot++) {
      int other = pivots[pivot];
      double drawn = apart(node, other);
      double stretch = drawn > 0 ? fromPivot[pivot][node] / drawn : 0;
      sumX += x[other] + stretch * (x[node] - x[other]);
      sumY += y[other] + stretch * (y[node] - y[other]);
    }
    x[node] = sumX / (pivots.length + 1);
    y[node] = sumY / (pivots.length + 1);
  }

  private double apart(int node, int other) {
    double dx = x[node] - x[other];
    double dy = y[node] - y[other];
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** Kruskal's stress: 0 where the plane holds the distances, and 0.3 where it barely does. */
  double stress() {
    double error = 0;
    double total = 0;
    for (int pivot = 0; pivot < pivots.length; pivot++) {
      for (int node = 0; node < size; node++) {
        error += Math.pow(apart(node, pivots[pivot]) - fromPivot[pivot][node], 2);
        total += Math.pow(fromPivot[pivot][node], 2);
      }
    }
    return total > 0 ? Math.sqrt(error / total) : 1;
  }

  /** The points, turned so that they spread most from left to right. */
  List<Point> points() {
    double meanX = Arrays.stream(x).average().orElse(0);
    double meanY = Arrays.stream(y).average().orElse(0);
    double cross = 0;
    double excess = 0;
    for (int node = 0; node < size; node++) {
      cross += (x[node] - meanX) * (y[node] - meanY);
      excess += Math.pow(x[node] - meanX, 2) - Math.pow(y[node] - meanY, 2);
    }
    double angle = Math.atan2(2 * cross, excess) / 2;
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return IntStream.range(0, size)
        .mapToObj(at -> new Point(x[at] * cos + y[at] * sin, y[at] * cos - x[at] * sin, 0))
        .toList();
  }
}
