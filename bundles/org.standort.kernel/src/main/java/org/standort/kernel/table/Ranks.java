package org.standort.kernel.table;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * A {@link FreePart} in the form that a table updates, shared by a job's threads. Up to a constant,
 *
 * <pre>
 * cost * unit = sum of linear[item][slot] + sum over ranks and slots i &lt; j of d[i][j] * k[item on i][item on j]
 * </pre>
 *
 * <p>In the first {@link #symmetric} ranks both matrices are symmetric; in the others both are
 * antisymmetric. A pair with one symmetric matrix gives one rank, and any other pair two. Where
 * short decimals scale to whole numbers whose deltas provably fit 32 bits, they are so scaled.
 */
final class Ranks {
  /** Rows are padded to a multiple of this, the most lanes that a vector can have. */
  private static final int MAX_WIDTH = 64;

  private static final int MAX_DECIMALS = 9;

  /** How far from a whole number a scaled decimal may be: a few roundings. */
  private static final double DECIMAL_ERROR = 0x1p-49;

  final Slots slots;
  final int padded;
  final double[][] linear;
  final double[][][] d;
  final double[][][] k;
  final int[][][] wholeD;
  final int[][][] wholeK;
  final int symmetric;
  final boolean fitsInts;

  /** Whether a table of these ranks gathers no rounding errors. */
  final boolean exact;

  final double unit;

  /** No swap's delta and no placement's cost is beyond this, in units. */
  final double deltaBound;

  /** A mask of low bits that are 0 in every delta and can hold a slot's number, or else 0. */
  final int spareBits;

  Ranks(FreePart part, boolean wholeNumbers) {
    slots = part.slots;
    padded = (slots.size + MAX_WIDTH - 1) / MAX_WIDTH * MAX_WIDTH;
    linear = part.linear;
    int pairs = part.flows.size();
    // A pair is half the product of its symmetric parts plus half that of its antisymmetric parts.
    // Doubling everything avoids the halves.
    int[] lopsided =
        IntStream.range(0, pairs)
            .filter(p -> !isSymmetric(part.flows.get(p)) && !isSymmetric(part.distances.get(p)))
            .toArray();
    double doubling = lopsided.length > 0 ? 2 : 1;
    symmetric = Math.max(1, pairs); // Passes find the least deltas, so there must be one.
    d = new double[symmetric + lopsided.length][slots.size][padded];
    k = new double[d.length][slots.size][padded];
    for (int p = 0; p < pairs; p++) {
      FusedTerms.abortIf(part.stopped);
      double distanceShare = isSymmetric(part.distances.get(p)) ? 0.5 : 1;
      fold(part.distances.get(p), 1, distanceShare, d[p]);
      fold(part.flows.get(p), 1, doubling * 0.5 / distanceShare, k[p]);
    }
    for (int i = 0; i < lopsided.length; i++) {
      fold(part.distances.get(lopsided[i]), -1, 1, d[symmetric + i]);
      fold(part.flows.get(lopsided[i]), -1, 1, k[symmetric + i]);
    }
    scale(linear, doubling, false);

    int[] distanceDecimals = Arrays.stream(d).mapToInt(Ranks::decimals).toArray();
    int decimals = decimals(linear);
    for (int rank = 0; rank < d.length; rank++) {
      FusedTerms.abortIf(part.stopped);
      decimals = Math.max(decimals, distanceDecimals[rank] + decimals(k[rank]));
    }
    reduce();
    double bound = boundOnDeltas(part.stopped);
    fitsInts = decimals <= MAX_DECIMALS && bound * Math.pow(10, decimals) < Integer.MAX_VALUE - 2;
    int room = 2 * Integer.highestOneBit(Math.max(1, slots.size - 1));
    // A third of the range, so that a penalty still puts a delta behind all others.
    boolean roomy =
        fitsInts && (bound * Math.pow(10, decimals) + 1) * room < Integer.MAX_VALUE / 3.0;
    spareBits = roomy ? room - 1 : 0;
    double scaling = fitsInts ? Math.pow(10, decimals) : 1;
    for (int rank = 0; fitsInts && rank < d.length; rank++) {
      scale(d[rank], Math.pow(10, distanceDecimals[rank]), true);
      scale(k[rank], Math.pow(10, decimals - distanceDecimals[rank]), true);
      scale(k[rank], spareBits + 1, false);
    }
    scale(linear, scaling, fitsInts);
    scale(linear, spareBits + 1, false);
    scaling *= spareBits + 1;
    unit = doubling * scaling;
    deltaBound = bound * scaling;
    exact = fitsInts || wholeNumbers;
    wholeD = fitsInts ? toInts(d) : new int[0][][];
    wholeK = fitsInts ? toInts(k) : new int[0][][];
  }

  private static boolean isSymmetric(double[][] matrix) {
    return IntStream.range(0, matrix.length)
        .allMatch(i -> IntStream.range(0, i).allMatch(j -> matrix[i][j] == matrix[j][i]));
  }

  /** Sets the result to the matrix plus or minus its transpose, times a factor. */
  private static void fold(double[][] matrix, int sign, double factor, double[][] result) {
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        result[i][j] = (matrix[i][j] + sign * matrix[j][i]) * factor;
      }
    }
  }

  private static void scale(double[][] matrix, double factor, boolean round) {
    for (double[] row : matrix) {
      for (int j = 0; j < row.length; j++) {
        row[j] = round ? Math.rint(row[j] * factor) : row[j] * factor;
      }
    }
  }

  /** The decimals that the values need; above {@link #MAX_DECIMALS} if there are too many. */
  private static int decimals(double[][] matrix) {
    double max = 0;
    for (double[] row : matrix) {
      for (double value : row) {
        max = Math.max(max, Math.abs(value));
      }
    }
    int decimals = 0;
    double power = 1;
    for (double[] row : matrix) {
      for (double value : row) {
        // Measured against the largest value, as a difference of two decimals has their errors.
        while (Math.abs(value * power - Math.rint(value * power)) > max * power * DECIMAL_ERROR) {
          if (++decimals > MAX_DECIMALS) {
            return decimals;
          }
          power *= 10;
        }
      }
    }
    return decimals;
  }

  /** Pack's reduction: lowering all distances, or all of an item's costs, changes no delta. */
  private void reduce() {
    for (double[] costs : linear) {
      double min = Arrays.stream(costs).min().orElse(0);
      Arrays.setAll(costs, slot -> costs[slot] - min);
    }
    for (int rank = 0; rank < symmetric; rank++) {
      double min = Double.POSITIVE_INFINITY;
      for (int i = 0; i < slots.size; i++) {
        for (int j = 0; j < i; j++) {
          min = Math.min(min, d[rank][i][j]);
        }
      }
      for (int i = 0; i < slots.size; i++) {
        for (int j = 0; j < slots.size; j++) {
          d[rank][i][j] -= i == j ? 0 : min;
        }
      }
    }
  }

  /**
   * By the rearrangement inequality, an item's links cost most with its weights and the distances
   * in the same order, and least in opposite orders. A swap changes the costs of two items, and the
   * link between them, each by no more than the widest such swing.
   */
  private double boundOnDeltas(BooleanSupplier stopped) {
    int size = slots.size;
    double[] swing = new double[size];
    Arrays.setAll(swing, item -> Arrays.stream(linear[item]).max().orElse(0));
    for (int rank = 0; rank < d.length; rank++) {
      double[] low = new double[size];
      double[] high = new double[size];
      for (double[] row : d[rank]) {
        double[] distances = sorted(row, stopped);
        Arrays.setAll(low, i -> Math.min(low[i], distances[i]));
        Arrays.setAll(high, i -> Math.max(high[i], distances[i]));
      }
      for (int item = 0; item < size; item++) {
        double[] weights = sorted(k[rank][item], stopped);
        for (int i = 0, opposite = size - 1; i < size; i++, opposite--) {
          double weight = weights[i];
          swing[item] +=
              Math.max(weight * low[i], weight * high[i])
                  - Math.min(weight * low[opposite], weight * high[opposite]);
        }
      }
    }
    return 3 * Arrays.stream(swing).max().orElse(0);
  }

  private double[] sorted(double[] row, BooleanSupplier stopped) {
    FusedTerms.abortIf(stopped);
    double[] sorted = Arrays.copyOf(row, slots.size);
    Arrays.sort(sorted);
    return sorted;
  }

  private static int[][][] toInts(double[][][] matrices) {
    return Arrays.stream(matrices)
        .map(
            matrix ->
                Arrays.stream(matrix)
                    .map(row -> Arrays.stream(row).mapToInt(value -> (int) value).toArray())
                    .toArray(int[][]::new))
        .toArray(int[][][]::new);
  }
}
