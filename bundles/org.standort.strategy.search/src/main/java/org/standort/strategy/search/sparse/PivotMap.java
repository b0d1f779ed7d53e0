package org.standort.strategy.search.sparse;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;

/**
 * Draws things on a plane from their distances to a few far-flung pivots, in O(n) for each pivot
 * (U. Brandes and C. Pich, <i>Eigensolver methods for progressive multidimensional scaling of large
 * data</i>, 2006).
 */
final class PivotMap {
  private static final int PIVOTS = 40;
  private static final int POWER_ITERATIONS = 60;

  private PivotMap() {}

  /** The two coordinates of each thing, centred, the first along the longer side. */
  static double[][] of(int size, IntFunction<double[]> distancesFrom, RandomGenerator random) {
    double[][] squares = new double[Math.min(PIVOTS, size)][];
    double[] nearestPivot = new double[size];
    Arrays.fill(nearestPivot, Double.POSITIVE_INFINITY);
    int pivot = random.nextInt(size);
    for (int p = 0; p < squares.length; p++) {
      double[] distances = distancesFrom.apply(pivot);
      nearestPivot[pivot] = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < size; i++) {
        nearestPivot[i] = Math.min(nearestPivot[i], distances[i]);
      }
      for (int i = 0; i < size; i++) {
        pivot = nearestPivot[i] > nearestPivot[pivot] ? i : pivot;
      }
      squares[p] = Arrays.stream(distances).map(distance -> distance * distance).toArray();
    }
    centre(squares);
    double[][] products = new double[squares.length][];
    Arrays.setAll(products, p -> Vectors.times(squares, squares[p]));
    double[] first = leadingAxis(products, new double[squares.length], random);
    double[] second = leadingAxis(products, first, random);
    return new double[][] {project(squares, first), project(squares, second)};
  }

  /** Takes the row means and the column means out. */
  private static void centre(double[][] rows) {
    double[] columnMeans = new double[rows[0].length];
    for (double[] row : rows) {
      double mean = Arrays.stream(row).average().orElse(0);
      for (int i = 0; i < row.length; i++) {
        row[i] -= mean;
        columnMeans[i] += row[i] / rows.length;
      }
    }
    for (double[] row : rows) {
      Arrays.setAll(row, i -> row[i] - columnMeans[i]);
    }
  }

  /** By power iteration, at right angles to another axis. */
  private static double[] leadingAxis(double[][] matrix, double[] other, RandomGenerator random) {
    double[] axis = random.doubles(matrix.length, -1, 1).toArray();
    for (int iteration = 0; iteration < POWER_ITERATIONS; iteration++) {
      double[] next = Vectors.times(matrix, axis);
      double overlap = Vectors.dot(next, other);
      Arrays.setAll(next, i -> next[i] - overlap * other[i]);
      axis = Vectors.normalised(next);
    }
    return axis;
  }

  private static double[] project(double[][] rows, double[] axis) {
    double[] coordinates = new double[rows[0].length];
    for (int p = 0; p < rows.length; p++) {
      for (int i = 0; i < coordinates.length; i++) {
        coordinates[i] += axis[p] * rows[p][i];
      }
    }
    return coordinates;
  }
}
