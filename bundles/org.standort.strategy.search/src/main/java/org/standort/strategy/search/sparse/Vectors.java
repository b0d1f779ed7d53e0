package org.standort.strategy.search.sparse;

/** The little linear algebra that power iterations need. */
public final class Vectors {
  private Vectors() {}

  /** The matrix times the vector. */
  public static double[] times(double[][] matrix, double[] vector) {
    double[] product = new double[matrix.length];
    for (int row = 0; row < product.length; row++) {
      product[row] = dot(matrix[row], vector);
    }
    return product;
  }

  /** The vector at length 1, or zero if it has no direction. */
  public static double[] normalised(double[] vector) {
    double length = Math.sqrt(dot(vector, vector));
    double[] unit = new double[vector.length];
    for (int i = 0; i < unit.length && length > 0 && Double.isFinite(length); i++) {
      unit[i] = vector[i] / length;
    }
    return unit;
  }

  /** The inner product. */
  public static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }
}
