package org.standort.kernel.spi;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * The loops of a step: the O(n^2) ones a strip at a time, the O(n) ones over arrays whose length is
 * a multiple of the width. A strip is {@link #width} columns of a table from {@code column} on,
 * stored row after row from index {@code at}.
 *
 * <p>Every implementation must do the same operations in the same order, so that all give the same
 * bits. Where the least of some doubles is sought, they must not be negative. Columns from {@code
 * rows} on are padding: their cells may hold anything, and their least is the greatest value.
 */
@ConsumerType
public interface Passes {
  /** The number of additions in {@link #addBatch}. */
  int BATCH = 4;

  /** The number of columns in a strip, a power of two. */
  int width(boolean doubles);

  /**
   * Whether the passes of one type, if asked with the paired ones, run at full speed by now. If
   * not, {@code prepare} sets their preparation going.
   */
  boolean ready(boolean doubles, boolean paired, boolean prepare);

  /**
   * For each row i from 0, and each t in order: {@code strip[i][j] += down[t][i] * across[t][j]}.
   */
  void addBatch(int[] table, int at, int rows, int column, int[][] across, int[][] down);

  /**
   * For each row i from {@code column}: {@code strip[i][j] -= (a[j] - a[i]) * (b[j] - b[i])}. Then
   * {@code least[j]} is the least entry of column j.
   */
  void shift(int[] table, int at, int rows, int column, int[] least, int[] a, int[] b);

  /** Two such shifts. */
  void shift(
      int[] table, int at, int rows, int column, int[] least, int[] a, int[] b, int[] a2, int[] b2);

  /**
   * For each row i from 0, and each t in order: {@code strip[i][j] += down[t][i] * across[t][j]}.
   */
  void addBatch(double[] table, int at, int rows, int column, double[][] across, double[][] down);

  /**
   * For each row i from {@code column}: {@code strip[i][j] -= (a[j] - a[i]) * (b[j] - b[i])}. Then
   * {@code least[j]} is the least entry of column j.
   */
  void shift(double[] table, int at, int rows, int column, double[] least, double[] a, double[] b);

  /** Two such shifts. */
  void shift(
      double[] table,
      int at,
      int rows,
      int column,
      double[] least,
      double[] a,
      double[] b,
      double[] a2,
      double[] b2);

  /**
   * With w the difference of two rows, given by where they begin in the first strip, plus each
   * {@code across[t] * factors[t]} in order: {@code rowR = w - atR} and {@code rowS = atS - w}.
   */
  void subtractRows(
      int[] table,
      int plus,
      int minus,
      int rows,
      int[][] across,
      int[] factors,
      int atR,
      int atS,
      int[] rowR,
      int[] rowS);

  /**
   * For each j of {@code here}: {@code rowR += dr * (b * weight)}, {@code rowS -= ds * (b *
   * weight)}, {@code a = dr - ds} and {@code here += a * b}.
   */
  void link(int[] dr, int[] ds, int[] b, int weight, int[] rowR, int[] rowS, int[] a, int[] here);

  /**
   * Adds {@code row[j]} to cell j of the slot's row and of its column. The strips begin at {@code
   * at}, and each has the rows from its first column on.
   */
  void addToSlot(int[] deltas, int at, int rows, int slot, int[] row);

  /** Sets {@code least} as a shift does. */
  void findLeast(int[] table, int at, int rows, int column, int[] least);

  /** {@code difference = x - y}, for each j of the difference. */
  void subtract(int[] x, int[] y, int[] difference);

  /**
   * With w the difference of two rows, given by where they begin in the first strip, plus each
   * {@code across[t] * factors[t]} in order: {@code rowR = w - atR} and {@code rowS = atS - w}.
   */
  void subtractRows(
      double[] table,
      int plus,
      int minus,
      int rows,
      double[][] across,
      double[] factors,
      double atR,
      double atS,
      double[] rowR,
      double[] rowS);

  /**
   * For each j of {@code here}: {@code rowR += dr * (b * weight)}, {@code rowS -= ds * (b *
   * weight)}, {@code a = dr - ds} and {@code here += a * b}.
   */
  void link(
      double[] dr,
      double[] ds,
      double[] b,
      double weight,
      double[] rowR,
      double[] rowS,
      double[] a,
      double[] here);

  /**
   * Adds {@code row[j]} to cell j of the slot's row and of its column. The strips begin at {@code
   * at}, and each has the rows from its first column on.
   */
  void addToSlot(double[] deltas, int at, int rows, int slot, double[] row);

  /** Sets {@code least} as a shift does. */
  void findLeast(double[] table, int at, int rows, int column, double[] least);

  /** {@code difference = x - y}, for each j of the difference. */
  void subtract(double[] x, double[] y, double[] difference);

  /** The first index of the least value, where the ignored bits count as set. */
  int indexOfLeast(int[] values, int ignoredBits);

  /** The first index of the least value. */
  int indexOfLeast(double[] values);
}
