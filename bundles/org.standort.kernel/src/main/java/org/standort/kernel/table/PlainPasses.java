package org.standort.kernel.table;

import org.standort.kernel.spi.Passes;

/** The passes in plain Java. They also stand in for vector passes of the same width. */
final class PlainPasses implements Passes {
  /** Without vectors to fit, a strip is one cache line of ints. */
  static final int DEFAULT_WIDTH = 16;

  private final int width;

  PlainPasses(int width) {
    this.width = width;
  }

  @Override
  public int width(boolean doubles) {
    return width;
  }

  @Override
  public boolean ready(boolean doubles, boolean paired, boolean prepare) {
    return true;
  }

  @Override
  public void add(int[] table, int at, int rows, int column, int[] across, int[] down) {
    for (int i = 0; i < rows; i++, at += width) {
      int factor = down[i];
      for (int lane = 0; lane < width; lane++) {
        table[at + lane] += factor * across[column + lane];
      }
    }
  }

  @Override
  public void addBatch(int[] table, int at, int rows, int column, int[][] across, int[][] down) {
    for (int i = 0; i < BATCH; i++) {
      add(table, at, rows, column, across[i], down[i]);
    }
  }

  @Override
  public void shift(int[] table, int at, int rows, int column, int[] least, int[] a, int[] b) {
    for (int j = column; j < column + width; j++) {
      int aj = a[j];
      int bj = b[j];
      int min = Integer.MAX_VALUE;
      int cell = at + (j + 1 - column) * width + j - column;
      for (int i = j + 1; i < rows; i++, cell += width) {
        int delta = table[cell] - (aj - a[i]) * (bj - b[i]);
        table[cell] = delta;
        min = Math.min(min, delta);
      }
      least[j] = min;
    }
  }

  @Override
  public void shift(
      int[] table,
      int at,
      int rows,
      int column,
      int[] least,
      int[] a,
      int[] b,
      int[] a2,
      int[] b2) {
    shift(table, at, rows, column, least, a, b);
    shift(table, at, rows, column, least, a2, b2);
  }

  @Override
  public void add(double[] table, int at, int rows, int column, double[] across, double[] down) {
    for (int i = 0; i < rows; i++, at += width) {
      double factor = down[i];
      for (int lane = 0; lane < width; lane++) {
        table[at + lane] += factor * across[column + lane];
      }
    }
  }

  @Override
  public void addBatch(
      double[] table, int at, int rows, int column, double[][] across, double[][] down) {
    for (int i = 0; i < BATCH; i++) {
      add(table, at, rows, column, across[i], down[i]);
    }
  }

  @Override
  public void shift(
      double[] table, int at, int rows, int column, double[] least, double[] a, double[] b) {
    for (int j = column; j < column + width; j++) {
      double aj = a[j];
      double bj = b[j];
      double min = Double.POSITIVE_INFINITY;
      int cell = at + (j + 1 - column) * width + j - column;
      for (int i = j + 1; i < rows; i++, cell += width) {
        double delta = table[cell] - (aj - a[i]) * (bj - b[i]);
        table[cell] = delta;
        min = delta < min ? delta : min;
      }
      least[j] = min;
    }
  }

  @Override
  public void shift(
      double[] table,
      int at,
      int rows,
      int column,
      double[] least,
      double[] a,
      double[] b,
      double[] a2,
      double[] b2) {
    shift(table, at, rows, column, least, a, b);
    shift(table, at, rows, column, least, a2, b2);
  }

  @Override
  public void storeRow(
      int[] placements, int from, int[] row, int[] deltas, int to, int rows, int slot) {
    for (int column = 0; column < rows; column += width) {
      for (int lane = 0; lane < width; lane++) {
        row[column + lane] += placements[from + column * rows + lane];
      }
      if (column <= slot) {
        System.arraycopy(row, column, deltas, to, width);
        to += (rows - column - width) * width;
      }
    }
  }

  @Override
  public int min(int[] values, int length) {
    int min = Integer.MAX_VALUE;
    for (int j = 0; j < length; j++) {
      min = Math.min(min, values[j]);
    }
    return min;
  }

  @Override
  public void storeRow(
      double[] placements, int from, double[] row, double[] deltas, int to, int rows, int slot) {
    for (int column = 0; column < rows; column += width) {
      for (int lane = 0; lane < width; lane++) {
        row[column + lane] += placements[from + column * rows + lane];
      }
      if (column <= slot) {
        System.arraycopy(row, column, deltas, to, width);
        to += (rows - column - width) * width;
      }
    }
  }

  @Override
  public double min(double[] values, int length) {
    double min = Double.POSITIVE_INFINITY;
    for (int j = 0; j < length; j++) {
      min = values[j] < min ? values[j] : min;
    }
    return min;
  }

  @Override
  public void swapRows(int[] placements, int first, int second, int rows) {
    for (int column = 0; column < rows; column += width) {
      for (int at = column * rows; at < column * rows + width; at++) {
        int left = placements[first + at];
        placements[first + at] = placements[second + at];
        placements[second + at] = left;
      }
    }
  }

  @Override
  public void swapRows(double[] placements, int first, int second, int rows) {
    for (int column = 0; column < rows; column += width) {
      for (int at = column * rows; at < column * rows + width; at++) {
        double left = placements[first + at];
        placements[first + at] = placements[second + at];
        placements[second + at] = left;
      }
    }
  }

  @Override
  public void combine(int[] x, int p, int[] y, int q, int[] sum, int length) {
    for (int j = 0; j < length; j++) {
      sum[j] += x[j] * p + y[j] * q;
    }
  }

  @Override
  public void combine(double[] x, double p, double[] y, double q, double[] sum, int length) {
    for (int j = 0; j < length; j++) {
      sum[j] += x[j] * p + y[j] * q;
    }
  }

  @Override
  public void link(
      int[] dr,
      int[] ds,
      int[] kr,
      int[] ks,
      int weight,
      int[] rowR,
      int[] rowS,
      int[] a,
      int[] b,
      int[] here) {
    for (int j = 0; j < here.length; j++) {
      rowR[j] += dr[j] * kr[j] * weight;
      rowS[j] += ds[j] * ks[j] * weight;
      a[j] = dr[j] - ds[j];
      b[j] = kr[j] - ks[j];
      here[j] += a[j] * b[j];
    }
  }

  @Override
  public void link(
      double[] dr,
      double[] ds,
      double[] kr,
      double[] ks,
      double weight,
      double[] rowR,
      double[] rowS,
      double[] a,
      double[] b,
      double[] here) {
    for (int j = 0; j < here.length; j++) {
      rowR[j] += dr[j] * kr[j] * weight;
      rowS[j] += ds[j] * ks[j] * weight;
      a[j] = dr[j] - ds[j];
      b[j] = kr[j] - ks[j];
      here[j] += a[j] * b[j];
    }
  }
}
