package org.standort.kernel.vector;

import java.util.List;
import java.util.stream.IntStream;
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
 * which makes garbage at every step and costs most of the speed.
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

  /** For the square on the diagonal: a maximum with row i of this blanks the lanes from i on. */
  private static final int[] INT_BLANKS =
      IntStream.range(0, INT_LANES * INT_LANES)
          .map(cell -> cell % INT_LANES < cell / INT_LANES ? Integer.MIN_VALUE : Integer.MAX_VALUE)
          .toArray();

  private static final long[] DOUBLE_BLANKS =
      IntStream.range(0, DOUBLE_LANES * DOUBLE_LANES)
          .mapToLong(cell -> cell % DOUBLE_LANES < cell / DOUBLE_LANES ? 0 : INFINITY)
          .toArray();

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
  public void add(int[] table, int at, int rows, int column, int[] across, int[] down) {
    IntVector x = IntVector.fromArray(INTS, across, column);
    for (int i = 0; i < rows; i++) {
      int cell = at + i * INT_LANES;
      IntVector.fromArray(INTS, table, cell).add(x.mul(down[i])).intoArray(table, cell);
    }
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
    int square = Math.min(rows, column + INT_LANES);
    for (int i = column; i < square; i++) {
      int cell = at + (i - column) * INT_LANES;
      IntVector delta = IntVector.fromArray(INTS, table, cell).sub(aj.sub(a[i]).mul(bj.sub(b[i])));
      delta.intoArray(table, cell);
      min = min.min(delta.max(IntVector.fromArray(INTS, INT_BLANKS, cell - at)));
    }
    for (int i = square; i < rows; i++) {
      int cell = at + (i - column) * INT_LANES;
      IntVector delta = IntVector.fromArray(INTS, table, cell).sub(aj.sub(a[i]).mul(bj.sub(b[i])));
      delta.intoArray(table, cell);
      min = min.min(delta);
    }
    min.intoArray(least, column);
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
    int square = Math.min(rows, column + INT_LANES);
    for (int i = column; i < square; i++) {
      int cell = at + (i - column) * INT_LANES;
      IntVector delta =
          IntVector.fromArray(INTS, table, cell)
              .sub(aj.sub(a[i]).mul(bj.sub(b[i])))
              .sub(aj2.sub(a2[i]).mul(bj2.sub(b2[i])));
      delta.intoArray(table, cell);
      min = min.min(delta.max(IntVector.fromArray(INTS, INT_BLANKS, cell - at)));
    }
    for (int i = square; i < rows; i++) {
      int cell = at + (i - column) * INT_LANES;
      IntVector delta =
          IntVector.fromArray(INTS, table, cell)
              .sub(aj.sub(a[i]).mul(bj.sub(b[i])))
              .sub(aj2.sub(a2[i]).mul(bj2.sub(b2[i])));
      delta.intoArray(table, cell);
      min = min.min(delta);
    }
    min.intoArray(least, column);
  }

  @Override
  public void add(double[] table, int at, int rows, int column, double[] across, double[] down) {
    DoubleVector x = DoubleVector.fromArray(DOUBLES, across, column);
    for (int i = 0; i < rows; i++) {
      int cell = at + i * DOUBLE_LANES;
      DoubleVector.fromArray(DOUBLES, table, cell).add(x.mul(down[i])).intoArray(table, cell);
    }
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
    int square = Math.min(rows, column + DOUBLE_LANES);
    for (int i = column; i < square; i++) {
      int cell = at + (i - column) * DOUBLE_LANES;
      DoubleVector delta =
          DoubleVector.fromArray(DOUBLES, table, cell).sub(aj.sub(a[i]).mul(bj.sub(b[i])));
      delta.intoArray(table, cell);
      min =
          min.min(
              delta.reinterpretAsLongs().max(LongVector.fromArray(BITS, DOUBLE_BLANKS, cell - at)));
    }
    for (int i = square; i < rows; i++) {
      int cell = at + (i - column) * DOUBLE_LANES;
      DoubleVector delta =
          DoubleVector.fromArray(DOUBLES, table, cell).sub(aj.sub(a[i]).mul(bj.sub(b[i])));
      delta.intoArray(table, cell);
      min = min.min(delta.reinterpretAsLongs());
    }
    min.reinterpretAsDoubles().intoArray(least, column);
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
    int square = Math.min(rows, column + DOUBLE_LANES);
    for (int i = column; i < square; i++) {
      int cell = at + (i - column) * DOUBLE_LANES;
      DoubleVector delta =
          DoubleVector.fromArray(DOUBLES, table, cell)
              .sub(aj.sub(a[i]).mul(bj.sub(b[i])))
              .sub(aj2.sub(a2[i]).mul(bj2.sub(b2[i])));
      delta.intoArray(table, cell);
      min =
          min.min(
              delta.reinterpretAsLongs().max(LongVector.fromArray(BITS, DOUBLE_BLANKS, cell - at)));
    }
    for (int i = square; i < rows; i++) {
      int cell = at + (i - column) * DOUBLE_LANES;
      DoubleVector delta =
          DoubleVector.fromArray(DOUBLES, table, cell)
              .sub(aj.sub(a[i]).mul(bj.sub(b[i])))
              .sub(aj2.sub(a2[i]).mul(bj2.sub(b2[i])));
      delta.intoArray(table, cell);
      min = min.min(delta.reinterpretAsLongs());
    }
    min.reinterpretAsDoubles().intoArray(least, column);
  }

  @Override
  public void storeRow(
      int[] placements, int from, int[] row, int[] deltas, int to, int rows, int slot) {
    for (int j = 0; j < rows; j += INT_LANES) {
      IntVector sum =
          IntVector.fromArray(INTS, row, j)
              .add(IntVector.fromArray(INTS, placements, from + j * rows));
      sum.intoArray(row, j);
      if (j <= slot) {
        sum.intoArray(deltas, to);
        to += (rows - j - INT_LANES) * INT_LANES;
      }
    }
  }

  @Override
  public int min(int[] values, int length) {
    IntVector min = IntVector.broadcast(INTS, Integer.MAX_VALUE);
    for (int j = 0; j < length; j += INT_LANES) {
      min = min.min(IntVector.fromArray(INTS, values, j));
    }
    return min.reduceLanes(VectorOperators.MIN);
  }

  @Override
  public void storeRow(
      double[] placements, int from, double[] row, double[] deltas, int to, int rows, int slot) {
    for (int j = 0; j < rows; j += DOUBLE_LANES) {
      DoubleVector sum =
          DoubleVector.fromArray(DOUBLES, row, j)
              .add(DoubleVector.fromArray(DOUBLES, placements, from + j * rows));
      sum.intoArray(row, j);
      if (j <= slot) {
        sum.intoArray(deltas, to);
        to += (rows - j - DOUBLE_LANES) * DOUBLE_LANES;
      }
    }
  }

  @Override
  public double min(double[] values, int length) {
    LongVector min = LongVector.broadcast(BITS, INFINITY);
    for (int j = 0; j < length; j += DOUBLE_LANES) {
      min = min.min(DoubleVector.fromArray(DOUBLES, values, j).reinterpretAsLongs());
    }
    return Double.longBitsToDouble(min.reduceLanes(VectorOperators.MIN));
  }

  @Override
  public void swapRows(int[] placements, int first, int second, int rows) {
    for (int j = 0; j < rows; j += INT_LANES) {
      IntVector left = IntVector.fromArray(INTS, placements, first + j * rows);
      IntVector.fromArray(INTS, placements, second + j * rows)
          .intoArray(placements, first + j * rows);
      left.intoArray(placements, second + j * rows);
    }
  }

  @Override
  public void swapRows(double[] placements, int first, int second, int rows) {
    for (int j = 0; j < rows; j += DOUBLE_LANES) {
      DoubleVector left = DoubleVector.fromArray(DOUBLES, placements, first + j * rows);
      DoubleVector.fromArray(DOUBLES, placements, second + j * rows)
          .intoArray(placements, first + j * rows);
      left.intoArray(placements, second + j * rows);
    }
  }

  @Override
  public void combine(int[] x, int p, int[] y, int q, int[] sum, int length) {
    for (int j = 0; j < length; j += INT_LANES) {
      IntVector.fromArray(INTS, x, j)
          .mul(p)
          .add(IntVector.fromArray(INTS, y, j).mul(q))
          .add(IntVector.fromArray(INTS, sum, j))
          .intoArray(sum, j);
    }
  }

  @Override
  public void combine(double[] x, double p, double[] y, double q, double[] sum, int length) {
    for (int j = 0; j < length; j += DOUBLE_LANES) {
      DoubleVector.fromArray(DOUBLES, x, j)
          .mul(p)
          .add(DoubleVector.fromArray(DOUBLES, y, j).mul(q))
          .add(DoubleVector.fromArray(DOUBLES, sum, j))
          .intoArray(sum, j);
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
    IntVector factor = IntVector.broadcast(INTS, weight);
    for (int j = 0; j < here.length; j += INT_LANES) {
      IntVector fromR = IntVector.fromArray(INTS, dr, j);
      IntVector fromS = IntVector.fromArray(INTS, ds, j);
      IntVector ofR = IntVector.fromArray(INTS, kr, j);
      IntVector ofS = IntVector.fromArray(INTS, ks, j);
      fromR.mul(ofR).mul(factor).add(IntVector.fromArray(INTS, rowR, j)).intoArray(rowR, j);
      fromS.mul(ofS).mul(factor).add(IntVector.fromArray(INTS, rowS, j)).intoArray(rowS, j);
      IntVector across = fromR.sub(fromS);
      IntVector down = ofR.sub(ofS);
      across.intoArray(a, j);
      down.intoArray(b, j);
      across.mul(down).add(IntVector.fromArray(INTS, here, j)).intoArray(here, j);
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
    DoubleVector factor = DoubleVector.broadcast(DOUBLES, weight);
    for (int j = 0; j < here.length; j += DOUBLE_LANES) {
      DoubleVector fromR = DoubleVector.fromArray(DOUBLES, dr, j);
      DoubleVector fromS = DoubleVector.fromArray(DOUBLES, ds, j);
      DoubleVector ofR = DoubleVector.fromArray(DOUBLES, kr, j);
      DoubleVector ofS = DoubleVector.fromArray(DOUBLES, ks, j);
      fromR.mul(ofR).mul(factor).add(DoubleVector.fromArray(DOUBLES, rowR, j)).intoArray(rowR, j);
      fromS.mul(ofS).mul(factor).add(DoubleVector.fromArray(DOUBLES, rowS, j)).intoArray(rowS, j);
      DoubleVector across = fromR.sub(fromS);
      DoubleVector down = ofR.sub(ofS);
      across.intoArray(a, j);
      down.intoArray(b, j);
      across.mul(down).add(DoubleVector.fromArray(DOUBLES, here, j)).intoArray(here, j);
    }
  }
}
