package org.standort.strategy.exact;

import java.util.Arrays;

/**
 * The eigenvalues and eigenvectors of a symmetric matrix among the vectors whose entries sum to 0,
 * in O(n^3): Householder reflections make it tridiagonal, and QR steps with Wilkinson's shift
 * diagonal. There are n - 1 of them.
 */
final class Spectrum {
  /** The matrices have so many more rows of zeros, for products that take three rows at once. */
  static final int SPARE_ROWS = 2;

  /** With the largest cell scaled to 1, the square of anything less might underflow. */
  private static final double NEGLIGIBLE = 1e-100;

  /** QR takes two or three steps for a value. */
  private static final int MOST_STEPS_PER_VALUE = 50;

  final double[] values;

  /** One in each row. */
  final double[][] vectors;

  final double[][] transposed;
  final double[] rowSums;

  /** The root of the sum of all squares; infinite if the values were not found. */
  final double norm;

  /**
   * Takes the members' rows and columns, filled up to the size with zeros.
   *
   * @param order 1 for ascending values, -1 for descending
   */
  Spectrum(double[][] matrix, int[] members, int size, int order) {
    double[][] a = new double[size][size];
    double[][] basis = new double[size][size];
    rowSums = new double[size];
    double largest = Double.MIN_NORMAL;
    for (int i = 0; i < members.length; i++) {
      for (int j = 0; j < members.length; j++) {
        a[i][j] = matrix[members[i]][members[j]];
        rowSums[i] += a[i][j];
        largest = Math.max(largest, Math.abs(a[i][j]));
      }
    }
    double squares = 0;
    for (int i = 0; i < size; i++) {
      basis[i][i] = 1;
      for (int j = 0; j < size; j++) {
        a[i][j] /= largest;
        squares += a[i][j] * a[i][j];
      }
    }
    // The first reflection makes the vector of ones the first axis, which is then left out.
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    reflect(a, basis, ones, 0);
    double[] diagonal = new double[size];
    double[] beside = new double[size];
    for (int i = 1; i < size; i++) {
      diagonal[i] = a[i][i];
      beside[i] = reflect(a, basis, a[i], i + 1);
    }
    boolean found = diagonalize(diagonal, beside, basis, Math.ulp(Math.sqrt(squares)));
    norm = found ? largest * Math.sqrt(squares) : Double.POSITIVE_INFINITY;

    values = new double[size - 1];
    vectors = new double[size + SPARE_ROWS][];
    Arrays.fill(vectors, new double[size]);
    transposed = new double[size + SPARE_ROWS][size];
    for (int i = 1; i < size; i++) {
      int rank = 0;
      for (int j = 1; j < size; j++) {
        rank +=
            (diagonal[j] == diagonal[i] ? j < i : order * (diagonal[i] - diagonal[j]) > 0) ? 1 : 0;
      }
      values[rank] = largest * diagonal[i];
      vectors[rank] = basis[i];
      for (int j = 0; j < size; j++) {
        transposed[j][rank] = basis[i][j];
      }
    }
  }

  /**
   * Reflects the axes from this one on, so that v has only one entry among them, which is returned.
   * It overwrites v.
   */
  private static double reflect(double[][] a, double[][] basis, double[] v, int from) {
    int size = v.length;
    double length = Math.sqrt(dot(v, v, from));
    if (length < NEGLIGIBLE) {
      return 0;
    }
    double entry = -Math.copySign(length, v[from]);
    v[from] -= entry;
    double factor = 2 / dot(v, v, from);
    double[] image = new double[size];
    double[] along = new double[size];
    for (int i = from; i < size; i++) {
      image[i] = factor * dot(a[i], v, from);
      add(v[i], basis[i], along, 0);
    }
    add(-factor / 2 * dot(v, image, from), v, image, from);
    for (int i = from; i < size; i++) {
      add(-v[i], image, a[i], from);
      add(-image[i], v, a[i], from);
      add(-factor * v[i], along, basis[i], 0);
    }
    return entry;
  }

  /** {@code beside[i]} joins the axes i and i + 1. */
  private static boolean diagonalize(
      double[] diagonal, double[] beside, double[][] basis, double noise) {
    int last = diagonal.length - 1;
    for (int steps = MOST_STEPS_PER_VALUE * last; last > 1 && steps > 0; steps--) {
      int first = last;
      while (first > 1 && Math.abs(beside[first - 1]) > noise) {
        first--;
      }
      if (first == last) {
        last--;
      } else {
        step(diagonal, beside, basis, first, last);
      }
    }
    return last <= 1;
  }

  private static void step(
      double[] diagonal, double[] beside, double[][] basis, int first, int last) {
    double half = (diagonal[last - 1] - diagonal[last]) / 2;
    double square = beside[last - 1] * beside[last - 1];
    double shift =
        diagonal[last] - square / (half + Math.copySign(Math.sqrt(half * half + square), half));
    double x = diagonal[first] - shift;
    double bulge = beside[first];
    for (int k = first; k < last; k++) {
      double length = Math.sqrt(x * x + bulge * bulge);
      double cos = length < NEGLIGIBLE ? 1 : x / length;
      double sin = length < NEGLIGIBLE ? 0 : bulge / length;
      if (k > first) {
        beside[k - 1] = length;
      }
      double difference = diagonal[k + 1] - diagonal[k];
      double moved = sin * (sin * difference + 2 * cos * beside[k]);
      diagonal[k] += moved;
      diagonal[k + 1] -= moved;
      beside[k] = cos * sin * difference + (cos * cos - sin * sin) * beside[k];
      x = beside[k];
      if (k + 1 < last) {
        bulge = sin * beside[k + 1];
        beside[k + 1] *= cos;
      }
      rotate(basis[k], basis[k + 1], cos, sin);
    }
  }

  private static void rotate(double[] u, double[] v, double cos, double sin) {
    for (int i = 0; i < u.length; i++) {
      double first = u[i];
      double second = v[i];
      u[i] = cos * first + sin * second;
      v[i] = cos * second - sin * first;
    }
  }

  private static double dot(double[] u, double[] v, int from) {
    double sum = 0;
    for (int i = from; i < u.length; i++) {
      sum += u[i] * v[i];
    }
    return sum;
  }

  private static void add(double factor, double[] values, double[] sums, int from) {
    for (int i = from; i < sums.length; i++) {
      sums[i] += factor * values[i];
    }
  }
}
