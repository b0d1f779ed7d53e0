package org.standort.strategy.search.sparse;

import java.util.Arrays;

/** The little linear algebra that power iterations need. */
public final class Vectors {
  private Vectors() {}

  public static double[] times(double[][] matrix, double[] vector) {
    return Arrays.stream(matrix).mapToDouble(row -> dot(row, vector)).toArray();
  }

  /** The vector at length 1, or zero if it has no direction. */
  public static double[] normalised(double[] vector) {
    double length = Math.sqrt(dot(vector, vector));
    return Arrays.stream(vector)
        .map(x -> length > 0 && Double.isFinite(length) ? x / length : 0)
        .toArray();
  }

  public static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }
}
