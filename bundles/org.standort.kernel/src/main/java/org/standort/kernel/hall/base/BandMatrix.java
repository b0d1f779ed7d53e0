package org.standort.kernel.hall.base;

import java.util.Arrays;

/**
 * A positive definite matrix whose entries lie near the diagonal, solved by Cholesky's method. Row
 * {@code i} holds its columns from {@code i} up to, not including, {@code end[i]}.
 */
public final class BandMatrix {
  private final double[][] rows;
  private final int[] end;
  private final double[] diagonal;
  private int size;

  public BandMatrix(int capacity) {
    rows = new double[capacity][capacity];
    end = new int[capacity];
    diagonal = new double[capacity];
  }

  /** Makes it the zero matrix of this size. */
  public void clear(int newSize) {
    for (int i = 0; i < size; i++) {
      Arrays.fill(rows[i], i, end[i], 0);
    }
    size = newSize;
    for (int i = 0; i < size; i++) {
      end[i] = i + 1;
    }
  }

  /** Adds to an entry and so to its mirror image. */
  public void add(int i, int j, double value) {
    int row = Math.min(i, j);
    int column = Math.max(i, j);
    rows[row][column] += value;
    end[row] = Math.max(end[row], column + 1);
  }

  /** Replaces it by its factor. A pivot that is lost in rounding freezes its unknown. */
  public void factor() {
    for (int i = 0; i < size; i++) {
      diagonal[i] = rows[i][i];
    }
    for (int i = 0; i < size; i++) {
      double[] pivot = rows[i];
      int last = end[i];
      pivot[i] = pivot[i] > 1e-15 * diagonal[i] ? 1 / pivot[i] : 0;
      for (int j = i + 1; j < last; j++) {
        if (pivot[j] != 0) {
          subtract(rows[j], pivot[j] * pivot[i], pivot, j, last);
          end[j] = Math.max(end[j], last);
        }
      }
    }
  }

  private static void subtract(double[] target, double times, double[] source, int from, int to) {
    for (int k = from; k < to; k++) {
      target[k] -= times * source[k];
    }
  }

  /** Replaces a right-hand side by the solution, after {@link #factor}. */
  public void solve(double[] side) {
    for (int i = 0; i < size; i++) {
      subtract(side, side[i] * rows[i][i], rows[i], i + 1, end[i]);
    }
    for (int i = size - 1; i >= 0; i--) {
      double[] row = rows[i];
      double sum = side[i];
      for (int j = i + 1; j < end[i]; j++) {
        sum -= row[j] * side[j];
      }
      side[i] = sum * row[i];
    }
  }
}
