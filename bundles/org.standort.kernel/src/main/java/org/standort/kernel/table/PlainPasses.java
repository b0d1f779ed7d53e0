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
  public void addBatch(int[] table, int at, int rows, int column, int[][] across, int[][] down) {
    int[] y0 = down[0];
    int[] y1 = down[1];
    int[] y2 = down[2];
    int[] y3 = down[3];
    for (int j = column; j < Math.min(rows, column + width); j++) {
      int x0 = across[0][j];
      int x1 = across[1][j];
      int x2 = across[2][j];
      int x3 = across[3][j];
      for (int i = 0, cell = at + j - column; i < rows; i++, cell += width) {
        table[cell] = table[cell] + x0 * y0[i] + x1 * y1[i] + x2 * y2[i] + x3 * y3[i];
      }
    }
  }

  @Override
  public void shift(int[] table, int at, int rows, int column, int[] least, int[] a, int[] b) {
    for (int j = column; j < Math.min(rows, column + width); j++) {
      int aj = a[j];
      int bj = b[j];
      int min = Integer.MAX_VALUE;
      for (int i = column, cell = at + j - column; i < rows; i++, cell += width) {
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
  public void addBatch(
      double[] table, int at, int rows, int column, double[][] across, double[][] down) {
    double[] y0 = down[0];
    double[] y1 = down[1];
    double[] y2 = down[2];
    double[] y3 = down[3];
    for (int j = column; j < Math.min(rows, column + width); j++) {
      double x0 = across[0][j];
      double x1 = across[1][j];
      double x2 = across[2][j];
      double x3 = across[3][j];
      for (int i = 0, cell = at + j - column; i < rows; i++, cell += width) {
        table[cell] = table[cell] + x0 * y0[i] + x1 * y1[i] + x2 * y2[i] + x3 * y3[i];
      }
    }
  }

  @Override
  public void shift(
      double[] table, int at, int rows, int column, double[] least, double[] a, double[] b) {
    for (int j = column; j < Math.min(rows, column + width); j++) {
      double aj = a[j];
      double bj = b[j];
      double min = Double.POSITIVE_INFINITY;
      for (int i = column, cell = at + j - column; i < rows; i++, cell += width) {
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
  public void subtractRows(
      int[] table,
      int plus,
      int minus,
      int rows,
      int[][] across,
      int[] factors,
      int atR,
      int atS,
      int[] rowR,
      int[] rowS) {
    for (int j = 0; j < rows; j++) {
      int lane = j & (width - 1);
      int cell = (j - lane) * rows + lane;
      int w = table[plus + cell] - table[minus + cell];
      for (int t = 0; t < BATCH; t++) {
        w += across[t][j] * factors[t];
      }
      rowR[j] = w - atR;
      rowS[j] = atS - w;
    }
  }

  @Override
  public void link(
      int[] dr, int[] ds, int[] b, int weight, int[] rowR, int[] rowS, int[] a, int[] here) {
    for (int j = 0; j < here.length; j++) {
      rowR[j] += dr[j] * (b[j] * weight);
      rowS[j] -= ds[j] * (b[j] * weight);
      a[j] = dr[j] - ds[j];
      here[j] += a[j] * b[j];
    }
  }

  @Override
  public void addToSlot(int[] deltas, int at, int rows, int slot, int[] row) {
    int cell = at + slot * width;
    for (int j = 0; j < slot; j++) {
      deltas[cell++] += row[j];
      if (((j + 1) & (width - 1)) == 0) {
        cell += (rows - j - 2) * width;
      }
    }
    for (int j = slot; j < (slot | (width - 1)) + 1; j++) {
      deltas[cell + j - slot] += row[j];
    }
    for (int i = slot & -width; i < rows; i++) {
      deltas[cell + (i - slot) * width] += row[i];
    }
  }

  @Override
  public void findLeast(int[] table, int at, int rows, int column, int[] least) {
    int lanes = Math.min(width, rows - column);
    System.arraycopy(table, at, least, column, lanes);
    for (int i = column + 1, cell = at + width; i < rows; i++, cell += width) {
      for (int lane = 0; lane < lanes; lane++) {
        if (table[cell + lane] < least[column + lane]) {
          least[column + lane] = table[cell + lane];
        }
      }
    }
  }

  @Override
  public void subtract(int[] x, int[] y, int[] difference) {
    for (int j = 0; j < difference.length; j++) {
      difference[j] = x[j] - y[j];
    }
  }

  @Override
  public void subtractRows(
      double[] table,
      int plus,
      int minus,
      int rows,
      double[][] across,
      double[] factors,
      double atR,
      double atS,
      double[] rowR,
      double[] rowS) {
    for (int j = 0; j < rows; j++) {
      int lane = j & (width - 1);
      int cell = (j - lane) * rows + lane;
      double w = table[plus + cell] - table[minus + cell];
      for (int t = 0; t < BATCH; t++) {
        w += across[t][j] * factors[t];
      }
      rowR[j] = w - atR;
      rowS[j] = atS - w;
    }
  }

  @Override
  public void link(
      double[] dr,
      double[] ds,
      double[] b,
      double weight,
      double[] rowR,
      double[] rowS,
      double[] a,
      double[] here) {
    for (int j = 0; j < here.length; j++) {
      rowR[j] += dr[j] * (b[j] * weight);
      rowS[j] -= ds[j] * (b[j] * weight);
      a[j] = dr[j] - ds[j];
      here[j] += a[j] * b[j];
    }
  }

  @Override
  public void addToSlot(double[] deltas, int at, int rows, int slot, double[] row) {
    int cell = at + slot * width;
    for (int j = 0; j < slot; j++) {
      deltas[cell++] += row[j];
      if (((j + 1) & (width - 1)) == 0) {
        cell += (rows - j - 2) * width;
      }
    }
    for (int j = slot; j < (slot | (width - 1)) + 1; j++) {
      deltas[cell + j - slot] += row[j];
    }
    for (int i = slot & -width; i < rows; i++) {
      deltas[cell + (i - slot) * width] += row[i];
    }
  }

  @Override
  public void findLeast(double[] table, int at, int rows, int column, double[] least) {
    int lanes = Math.min(width, rows - column);
    System.arraycopy(table, at, least, column, lanes);
    for (int i = column + 1, cell = at + width; i < rows; i++, cell += width) {
      for (int lane = 0; lane < lanes; lane++) {
        if (table[cell + lane] < least[column + lane]) {
          least[column + lane] = table[cell + lane];
        }
      }
    }
  }

  @Override
  public void subtract(double[] x, double[] y, double[] difference) {
    for (int j = 0; j < difference.length; j++) {
      difference[j] = x[j] - y[j];
    }
  }

  @Override
  public int indexOfLeast(int[] values, int ignoredBits) {
    int index = 0;
    for (int j = 1; j < values.length; j++) {
      if ((values[j] | ignoredBits) < (values[index] | ignoredBits)) {
        index = j;
      }
    }
    return index;
  }

  @Override
  public int indexOfLeast(double[] values) {
    int index = 0;
    for (int j = 1; j < values.length; j++) {
      if (values[j] < values[index]) {
        index = j;
      }
    }
    return index;
  }
}
