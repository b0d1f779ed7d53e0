package org.standort.kernel.vector;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.standort.kernel.spi.Passes;

/**
 * Calls of each pass on dummy data, for {@link WarmUp}. A drill takes the table's height. Short
 * passes are repeated until all drills take about as long. Otherwise one could pass for compiled
 * before it is, or be built into its drill before the compiler knows its types, and stay slow
 * there.
 */
final class Drills {
  /**
   * Drills go through all heights up to this, so that no loop length surprises the compiled code.
   */
  static final int ROWS = 128;

  private Drills() {}

  static List<IntConsumer> ints(Passes passes, boolean paired) {
    int width = passes.width(false);
    int[] table = new int[ROWS * ROWS];
    int[] x = new int[ROWS];
    int[] y = new int[ROWS];
    int[][] batch = new int[Passes.BATCH][ROWS];
    int[][] sized =
        IntStream.rangeClosed(1, ROWS / width)
            .mapToObj(strips -> new int[strips * width])
            .toArray(int[][]::new);
    return paired
        ? List.of(rows -> passes.shift(table, 0, rows, 0, y, x, x, x, x))
        : List.of(
            rows -> passes.shift(table, 0, rows, 0, y, x, x),
            rows -> passes.addBatch(table, 0, rows, 0, batch, batch),
            rows -> {
              for (int i = 0; i < 2; i++) {
                passes.subtractRows(table, 0, 0, rows, batch, x, 0, 0, y, y);
              }
            },
            rows -> {
              for (int i = 0; i < 2; i++) {
                passes.link(x, x, x, 2, y, y, y, sized[(rows - 1) / width]);
              }
            },
            rows -> {
              for (int i = 0; i < 3; i++) {
                passes.addToSlot(table, 0, rows, rows * rows % ROWS % rows, x);
              }
            },
            rows -> passes.findLeast(table, 0, rows, 0, y),
            rows -> {
              for (int i = 0; i < 8; i++) {
                passes.subtract(x, x, sized[(rows - 1) / width]);
              }
            },
            rows -> {
              for (int i = 0; i < 4; i++) {
                passes.indexOfLeast(sized[(rows - 1) / width], 0);
              }
            });
  }

  static List<IntConsumer> doubles(Passes passes, boolean paired) {
    int width = passes.width(true);
    double[] table = new double[ROWS * ROWS];
    double[] x = new double[ROWS];
    double[] y = new double[ROWS];
    double[][] batch = new double[Passes.BATCH][ROWS];
    double[][] sized =
        IntStream.rangeClosed(1, ROWS / width)
            .mapToObj(strips -> new double[strips * width])
            .toArray(double[][]::new);
    return paired
        ? List.of(rows -> passes.shift(table, 0, rows, 0, y, x, x, x, x))
        : List.of(
            rows -> passes.shift(table, 0, rows, 0, y, x, x),
            rows -> passes.addBatch(table, 0, rows, 0, batch, batch),
            rows -> {
              for (int i = 0; i < 2; i++) {
                passes.subtractRows(table, 0, 0, rows, batch, x, 0, 0, y, y);
              }
            },
            rows -> {
              for (int i = 0; i < 2; i++) {
                passes.link(x, x, x, 2, y, y, y, sized[(rows - 1) / width]);
              }
            },
            rows -> {
              for (int i = 0; i < 3; i++) {
                passes.addToSlot(table, 0, rows, rows * rows % ROWS % rows, x);
              }
            },
            rows -> passes.findLeast(table, 0, rows, 0, y),
            rows -> {
              for (int i = 0; i < 8; i++) {
                passes.subtract(x, x, sized[(rows - 1) / width]);
              }
            },
            rows -> {
              for (int i = 0; i < 4; i++) {
                passes.indexOfLeast(sized[(rows - 1) / width]);
              }
            });
  }
}
