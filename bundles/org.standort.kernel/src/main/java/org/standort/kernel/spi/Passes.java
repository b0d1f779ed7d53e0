package org.standort.kernel.spi;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * The loops of a step: the O(n^2) ones a strip at a time, the O(n) ones over a {@code length} that
 * is a multiple of the width. A strip is {@link #width} columns of a table from {@code column} on,
 * stored row after row from index {@code at}.
 *
 * <p>Every implementation must do the same operations in the same order, so that all give the same
 * bits. Where the least of some doubles is sought, they must not be negative.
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

  /** For each row i from 0: {@code strip[i][j] += down[i] * across[j]}. */
  void add(int[] table, int at, int rows, int column, int[] across, int[] down);

  /** {@link #BATCH} such additions, in order. */
  void addBatch(int[] table, int at, int rows, int column, int[][] across, int[][] down);

  /**
   * For each row i from {@code column}: {@code strip[i][j] -= (a[j] - a[i]) * (b[j] - b[i])}. Then
   * {@code least[j]} is the least entry with i above j.
   */
  void shift(int[] table, int at, int rows, int column, int[] least, int[] a, int[] b);

  /** Two such shifts. */
  void shift(
      int[] table, int at, int rows, int column, int[] least, int[] a, int[] b, int[] a2, int[] b2);

  /** For each row i from 0: {@code strip[i][j] += down[i] * across[j]}. */
  void add(double[] table, int at, int rows, int column, double[] across, double[] down);

  /** {@link #BATCH} such additions, in order. */
  void addBatch(double[] table, int at, int rows, int column, double[][] across, double[][] down);

  /**
   * For each row i from {@code column}: {@code strip[i][j] -= (a[j] - a[i]) * (b[j] - b[i])}. Then
   * {@code least[j]} is the least entry with i above j.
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
   * Adds to {@code row} a row of the placements that begins at {@code from}, and stores the result
   * in the slot's row of the deltas, which begins at {@code to}, in every strip that has that row.
   */
  void storeRow(int[] placements, int from, int[] row, int[] deltas, int to, int rows, int slot);

  /** The least value. */
  int min(int[] values, int length);

  /**
   * Adds to {@code row} a row of the placements that begins at {@code from}, and stores the result
   * in the slot's row of the deltas, which begins at {@code to}, in every strip that has that row.
   */
  void storeRow(
      double[] placements, int from, double[] row, double[] deltas, int to, int rows, int slot);

  /** The least value. */
  double min(double[] values, int length);

  /** Exchanges two rows of the placements, given by where they begin in the first strip. */
  void swapRows(int[] placements, int first, int second, int rows);

  /** Exchanges two rows of the placements, given by where they begin in the first strip. */
  void swapRows(double[] placements, int first, int second, int rows);

  /** {@code sum[j] += x[j] * p + y[j] * q}. */
  void combine(int[] x, int p, int[] y, int q, int[] sum, int length);

  /** {@code sum[j] += x[j] * p + y[j] * q}. */
  void combine(double[] x, double p, double[] y, double q, double[] sum, int length);

  /**
   * For each j of {@code here}: {@code rowR += dr * kr * weight}, {@code rowS += ds * ks * weight},
   * {@code a = dr - ds}, {@code b = kr - ks} and {@code here += a * b}.
   */
  void link(
      int[] dr,
      int[] ds,
      int[] kr,
      int[] ks,
      int weight,
      int[] rowR,
      int[] rowS,
      int[] a,
      int[] b,
      int[] here);

  /**
   * For each j of {@code here}: {@code rowR += dr * kr * weight}, {@code rowS += ds * ks * weight},
   * {@code a = dr - ds}, {@code b = kr - ks} and {@code here += a * b}.
   */
  void link(
      double[] dr,
      double[] ds,
      double[] kr,
      double[] ks,
      double weight,
      double[] rowR,
      double[] rowS,
      double[] a,
      double[] b,
      double[] here);
}
