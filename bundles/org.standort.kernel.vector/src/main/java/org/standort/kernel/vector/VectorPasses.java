package org.standort.kernel.vector;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.standort.kernel.spi.Passes;

/**
 * The passes with one vector to a strip's row.
 *
 * <p>No method nests loops or passes a vector to another: on JDK 17 either can box the vectors,
 * which makes garbage at every step and costs most of the speed. Nor is a method called on a vector
 * that a loop carries, as the compiler knows its class only from a profile, which may be missing.
 */
@Component(service = Passes.class)
public final class VectorPasses implements Passes {
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
  private static final int INT_LANES = INTS.length();
  private static final int DOUBLE_LANES = DOUBLES.length();

  /** Positive doubles are compared by their bits, which is several times faster than as doubles. */
  private static final VectorSpecies<Long> BITS = LongVector.SPECIES_PREFERRED;

  private static final long INFINITY = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

  /** A maximum with the vector at index i of this blanks the last i lanes, which are padding. */
  private static final int[] INT_BLANKS =
      IntStream.range(0, 2 * INT_LANES)
          .map(i -> i < INT_LANES ? Integer.MIN_VALUE : Integer.MAX_VALUE)
          .toArray();

  private static final long[] DOUBLE_BLANKS =
      LongStream.range(0, 2L * DOUBLE_LANES).map(i -> i < DOUBLE_LANES ? 0 : INFINITY).toArray();

  private static final int[] INT_LANE_NUMBERS = IntStream.range(0, INT_LANES).toArray();
  private static final long[] DOUBLE_LANE_NUMBERS = LongStream.range(0, DOUBLE_LANES).toArray();

  private final WarmUp ints = new WarmUp(() -> Drills.ints(this, false));
  private final WarmUp intPairs = new WarmUp(() -> Drills.ints(this, true));
  private final WarmUp doubles = new WarmUp(() -> Drills.doubles(this, false));
  private final WarmUp doublePairs = new WarmUp(() -> Drills.doubles(this, true));

  @Deactivate
  void close() {
    List.of(ints, intPairs, doubles, doublePairs).forEach(WarmUp::close);
  }

  @Override
  public int width(boolean wide) {
    return wide ? DOUBLE_LANES : INT_LANES;
  }

  @Override
  public boolean ready(boolean wide, boolean paired, boolean prepare) {
    return (wide ? doubles : ints).isDone(prepare)
        && (!paired || (wide ? doublePairs : intPairs).isDone(prepare));
  }

  @Override
  public void addBatch(int[] table, int at, int rows, int column, int[][] across, int[][] down) {
    IntVector x0 = IntVector.fromArray(INTS, across[0], column);
    IntVector x1 = IntVector.fromArray(INTS, across[1], column);
    IntVector x2 = IntVector.fromArray(INTS, across[2], column);
    IntVector x3 = IntVector.fromArray(INTS, across[3], column);
    int[] y0 = down[0];
    int[] y1 = down[1];
    int[] y2 = down[2];
    int[] y3 = down[3];
    for (int i = 0; i < rows; i++) {
      int cell = at + i * INT_LANES;
      IntVector.fromArray(INTS, table, cell)
          .add(x0.mul(y0[i]))
          .add(x1.mul(y1[i]))
          .add(x2.mul(y2[i]))
          .add(x3.mul(y3[i]))
          .intoArray(table, cell);
    }
  }

  @Override
  public void shift(int[] table, int at, int rows, int column, int[] least, int[] a, int[] b) {
    IntVector aj = IntVector.fromArray(INTS, a, column);
    IntVector bj = IntVector.fromArray(INTS, b, column);
    IntVector min = IntVector.broadcast(INTS, Integer.MAX_VALUE);
    for (int i = column; i < rows; i++) {
      int cell = at + (i - column) * INT_LANES;
      IntVector delta = IntVector.fromArray(INTS, table, cell).sub(aj.sub(a[i]).mul(bj.sub(b[i])));
      delta.intoArray(table, cell);
      min = delta.min(min);
    }
    IntVector.fromArray(INTS, INT_BLANKS, Math.max(0, column + INT_LANES - rows))
        .max(min)
        .intoArray(least, column);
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
    IntVector aj = IntVector.fromArray(INTS, a, column);
    IntVector bj = IntVector.fromArray(INTS, b, column);
    IntVector aj2 = IntVector.fromArray(INTS, a2, column);
    IntVector bj2 = IntVector.fromArray(INTS, b2, column);
    IntVector min = IntVector.broadcast(INTS, Integer.MAX_VALUE);
    for (int i = column; i < rows; i++) {
      int cell = at + (i - column) * INT_LANES;
      IntVector delta =
          IntVector.fromArray(INTS, table, cell)
              .sub(aj.sub(a[i]).mul(bj.sub(b[i])))
              .sub(aj2.sub(a2[i]).mul(bj2.sub(b2[i])));
      delta.intoArray(table, cell);
      min = delta.min(min);
    }
    IntVector.fromArray(INTS, INT_BLANKS, Math.max(0, column + INT_LANES - rows))
        .max(min)
        .intoArray(least, column);
  }

  @Override
  public void addBatch(
      double[] table, int at, int rows, int column, double[][] across, double[][] down) {
    DoubleVector x0 = DoubleVector.fromArray(DOUBLES, across[0], column);
    DoubleVector x1 = DoubleVector.fromArray(DOUBLES, across[1], column);
    DoubleVector x2 = DoubleVector.fromArray(DOUBLES, across[2], column);
    DoubleVector x3 = DoubleVector.fromArray(DOUBLES, across[3], column);
    double[] y0 = down[0];
    double[] y1 = down[1];
    double[] y2 = down[2];
    double[] y3 = down[3];
    for (int i = 0; i < rows; i++) {
      int cell = at + i * DOUBLE_LANES;
      DoubleVector.fromArray(DOUBLES, table, cell)
          .add(x0.mul(y0[i]))
          .add(x1.mul(y1[i]))
          .add(x2.mul(y2[i]))
          .add(x3.mul(y3[i]))
          .intoArray(table, cell);
    }
  }

  @Override
  public void shift(
      double[] table, int at, int rows, int column, double[] least, double[] a, double[] b) {
    DoubleVector aj = DoubleVector.fromArray(DOUBLES, a, column);
    DoubleVector bj = DoubleVector.fromArray(DOUBLES, b, column);
    LongVector min = LongVector.broadcast(BITS, INFINITY);
    for (int i = column; i < rows; i++) {
      int cell = at + (i - column) * DOUBLE_LANES;
      DoubleVector delta =
          DoubleVector.fromArray(DOUBLES, table, cell).sub(aj.sub(a[i]).mul(bj.sub(b[i])));
      delta.intoArray(table, cell);
      min = delta.reinterpretAsLongs().min(min);
    }
    LongVector.fromArray(BITS, DOUBLE_BLANKS, Math.max(0, column + DOUBLE_LANES - rows))
        .max(min)
        .reinterpretAsDoubles()
        .intoArray(least, column);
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
    DoubleVector aj = DoubleVector.fromArray(DOUBLES, a, column);
    DoubleVector bj = DoubleVector.fromArray(DOUBLES, b, column);
    DoubleVector aj2 = DoubleVector.fromArray(DOUBLES, a2, column);
    DoubleVector bj2 = DoubleVector.fromArray(DOUBLES, b2, column);
    LongVector min = LongVector.broadcast(BITS, INFINITY);
    for (int i = column; i < rows; i++) {
      int cell = at + (i - column) * DOUBLE_LANES;
      DoubleVector delta =
          DoubleVector.fromArray(DOUBLES, table, cell)
              .sub(aj.sub(a[i]).mul(bj.sub(b[i])))
              .sub(aj2.sub(a2[i]).mul(bj2.sub(b2[i])));
      delta.intoArray(table, cell);
      min = delta.reinterpretAsLongs().min(min);
    }
    LongVector.fromArray(BITS, DOUBLE_BLANKS, Math.max(0, column + DOUBLE_LANES - rows))
        .max(min)
        .reinterpretAsDoubles()
        .intoArray(least, column);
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
    int[] x0 = across[0];
    int[] x1 = across[1];
    int[] x2 = across[2];
    int[] x3 = across[3];
    for (int j = 0; j < rows; j += INT_LANES) {
      IntVector w =
          IntVector.fromArray(INTS, table, plus + j * rows)
              .sub(IntVector.fromArray(INTS, table, minus + j * rows))
              .add(IntVector.fromArray(INTS, x0, j).mul(factors[0]))
              .add(IntVector.fromArray(INTS, x1, j).mul(factors[1]))
              .add(IntVector.fromArray(INTS, x2, j).mul(factors[2]))
              .add(IntVector.fromArray(INTS, x3, j).mul(factors[3]));
      w.sub(atR).intoArray(rowR, j);
      IntVector.broadcast(INTS, atS).sub(w).intoArray(rowS, j);
    }
  }

  @Override
  public void link(
      int[] dr, int[] ds, int[] b, int weight, int[] rowR, int[] rowS, int[] a, int[] here) {
    for (int j = 0; j < here.length; j += INT_LANES) {
      IntVector fromR = IntVector.fromArray(INTS, dr, j);
      IntVector fromS = IntVector.fromArray(INTS, ds, j);
      IntVector flows = IntVector.fromArray(INTS, b, j);
      IntVector weighted = flows.mul(weight);
      IntVector.fromArray(INTS, rowR, j).add(fromR.mul(weighted)).intoArray(rowR, j);
      IntVector.fromArray(INTS, rowS, j).sub(fromS.mul(weighted)).intoArray(rowS, j);
      IntVector across = fromR.sub(fromS);
      across.intoArray(a, j);
      IntVector.fromArray(INTS, here, j).add(across.mul(flows)).intoArray(here, j);
    }
  }

  @Override
  public void addToSlot(int[] deltas, int at, int rows, int slot, int[] row) {
    int cell = at + slot * INT_LANES;
    int own = cell;
    for (int j = 0; j <= slot; j += INT_LANES) {
      IntVector.fromArray(INTS, deltas, cell)
          .add(IntVector.fromArray(INTS, row, j))
          .intoArray(deltas, cell);
      own = cell;
      cell += (rows - j - INT_LANES) * INT_LANES;
    }
    int column = own + (slot & (INT_LANES - 1)) - slot * INT_LANES;
    for (int i = slot & -INT_LANES; i < rows; i++) {
      deltas[column + i * INT_LANES] += row[i];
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
    double[] x0 = across[0];
    double[] x1 = across[1];
    double[] x2 = across[2];
    double[] x3 = across[3];
    for (int j = 0; j < rows; j += DOUBLE_LANES) {
      DoubleVector w =
          DoubleVector.fromArray(DOUBLES, table, plus + j * rows)
              .sub(DoubleVector.fromArray(DOUBLES, table, minus + j * rows))
              .add(DoubleVector.fromArray(DOUBLES, x0, j).mul(factors[0]))
              .add(DoubleVector.fromArray(DOUBLES, x1, j).mul(factors[1]))
              .add(DoubleVector.fromArray(DOUBLES, x2, j).mul(factors[2]))
              .add(DoubleVector.fromArray(DOUBLES, x3, j).mul(factors[3]));
      w.sub(atR).intoArray(rowR, j);
      DoubleVector.broadcast(DOUBLES, atS).sub(w).intoArray(rowS, j);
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
    for (int j = 0; j < here.length; j += DOUBLE_LANES) {
      DoubleVector fromR = DoubleVector.fromArray(DOUBLES, dr, j);
      DoubleVector fromS = DoubleVector.fromArray(DOUBLES, ds, j);
      DoubleVector flows = DoubleVector.fromArray(DOUBLES, b, j);
      DoubleVector weighted = flows.mul(weight);
      DoubleVector.fromArray(DOUBLES, rowR, j).add(fromR.mul(weighted)).intoArray(rowR, j);
      DoubleVector.fromArray(DOUBLES, rowS, j).sub(fromS.mul(weighted)).intoArray(rowS, j);
      DoubleVector across = fromR.sub(fromS);
      across.intoArray(a, j);
      DoubleVector.fromArray(DOUBLES, here, j).add(across.mul(flows)).intoArray(here, j);
    }
  }

  @Override
  public void addToSlot(double[] deltas, int at, int rows, int slot, double[] row) {
    int cell = at + slot * DOUBLE_LANES;
    int own = cell;
    for (int j = 0; j <= slot; j += DOUBLE_LANES) {
      DoubleVector.fromArray(DOUBLES, deltas, cell)
          .add(DoubleVector.fromArray(DOUBLES, row, j))
          .intoArray(deltas, cell);
      own = cell;
      cell += (rows - j - DOUBLE_LANES) * DOUBLE_LANES;
    }
    int column = own + (slot & (DOUBLE_LANES - 1)) - slot * DOUBLE_LANES;
    for (int i = slot & -DOUBLE_LANES; i < rows; i++) {
      deltas[column + i * DOUBLE_LANES] += row[i];
    }
  }

  @Override
  public void findLeast(int[] table, int at, int rows, int column, int[] least) {
    IntVector min = IntVector.broadcast(INTS, Integer.MAX_VALUE);
    for (int i = 0; i < rows - column; i++) {
      min = IntVector.fromArray(INTS, table, at + i * INT_LANES).min(min);
    }
    IntVector.fromArray(INTS, INT_BLANKS, Math.max(0, column + INT_LANES - rows))
        .max(min)
        .intoArray(least, column);
  }

  @Override
  public void findLeast(double[] table, int at, int rows, int column, double[] least) {
    LongVector min = LongVector.broadcast(BITS, INFINITY);
    for (int i = 0; i < rows - column; i++) {
      min =
          DoubleVector.fromArray(DOUBLES, table, at + i * DOUBLE_LANES)
              .reinterpretAsLongs()
              .min(min);
    }
    LongVector.fromArray(BITS, DOUBLE_BLANKS, Math.max(0, column + DOUBLE_LANES - rows))
        .max(min)
        .reinterpretAsDoubles()
        .intoArray(least, column);
  }

  @Override
  public void subtract(int[] x, int[] y, int[] difference) {
    for (int j = 0; j < difference.length; j += INT_LANES) {
      IntVector.fromArray(INTS, x, j).sub(IntVector.fromArray(INTS, y, j)).intoArray(difference, j);
    }
  }

  @Override
  public void subtract(double[] x, double[] y, double[] difference) {
    for (int j = 0; j < difference.length; j += DOUBLE_LANES) {
      DoubleVector.fromArray(DOUBLES, x, j)
          .sub(DoubleVector.fromArray(DOUBLES, y, j))
          .intoArray(difference, j);
    }
  }

  @Override
  public int indexOfLeast(int[] values, int ignoredBits) {
    IntVector min = IntVector.broadcast(INTS, Integer.MAX_VALUE);
    for (int j = 0; j < values.length; j += INT_LANES) {
      min = IntVector.fromArray(INTS, values, j).min(min);
    }
    IntVector least =
        IntVector.broadcast(
            INTS,
            IntVector.fromArray(INTS, values, 0).min(min).reduceLanes(VectorOperators.MIN)
                | ignoredBits);
    // Backwards and without a branch, which could not be predicted.
    IntVector first = IntVector.broadcast(INTS, values.length);
    for (int j = values.length - INT_LANES; j >= 0; j -= INT_LANES) {
      first =
          IntVector.broadcast(INTS, j).blend(first, least.lt(IntVector.fromArray(INTS, values, j)));
    }
    return IntVector.fromArray(INTS, INT_LANE_NUMBERS, 0)
        .add(first)
        .reduceLanes(VectorOperators.MIN);
  }

  @Override
  public int indexOfLeast(double[] values) {
    LongVector min = LongVector.broadcast(BITS, INFINITY);
    for (int j = 0; j < values.length; j += DOUBLE_LANES) {
      min = DoubleVector.fromArray(DOUBLES, values, j).reinterpretAsLongs().min(min);
    }
    LongVector least =
        LongVector.broadcast(
            BITS, LongVector.broadcast(BITS, INFINITY).min(min).reduceLanes(VectorOperators.MIN));
    LongVector first = LongVector.broadcast(BITS, values.length);
    for (int j = values.length - DOUBLE_LANES; j >= 0; j -= DOUBLE_LANES) {
      first =
          LongVector.broadcast(BITS, j)
              .blend(
                  first, least.lt(DoubleVector.fromArray(DOUBLES, values, j).reinterpretAsLongs()));
    }
    return (int)
        LongVector.fromArray(BITS, DOUBLE_LANE_NUMBERS, 0)
            .add(first)
            .reduceLanes(VectorOperators.MIN);
  }
}
