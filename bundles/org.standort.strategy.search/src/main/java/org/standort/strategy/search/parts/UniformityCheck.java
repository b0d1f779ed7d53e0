package org.standort.strategy.search.parts;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.strategy.search.sparse.Vectors;

/**
 * Tells whether a problem's numbers are like uniform noise. Good layouts of such problems have
 * little in common, so long tabu runs do more for them than many crossovers.
 */
public final class UniformityCheck {
  /** Noise scores about 1, and the distances of any floor with 30 locations or more above 1.6. */
  private static final double STRUCTURED = 1.4;

  /** Beyond this the look takes too long, and runs are short whatever it shows. */
  private static final int MAX_LOCATIONS = 1000;

  private static final int POWER_ITERATIONS = 20;

  private UniformityCheck() {}

  /** Whether flows and distances are both dense and without any large-scale pattern. */
  public static boolean isNoise(Problem problem) {
    return problem.locations().size() <= MAX_LOCATIONS
        && Stream.of(problem.flows(), problem.distances())
            .allMatch(
                matrix ->
                    2 * zeros(matrix) < (long) matrix.rows() * matrix.rows()
                        && pattern(matrix) < STRUCTURED);
  }

  public static long zeros(Matrix matrix) {
    return IntStream.range(0, matrix.rows())
        .mapToLong(
            i -> IntStream.range(0, matrix.rows()).filter(j -> matrix.get(i, j) == 0).count())
        .sum();
  }

  /** The largest eigenvalue, the mean taken out, over what Wigner's law expects of noise. */
  private static double pattern(Matrix matrix) {
    int size = matrix.rows();
    double[][] rows = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        rows[i][j] = i == j ? 0 : matrix.get(i, j) + matrix.get(j, i);
      }
    }
    double mean = Arrays.stream(rows).flatMapToDouble(Arrays::stream).sum() / size / (size - 1);
    double squares = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        rows[i][j] -= i == j ? 0 : mean;
      }
      squares += Vectors.dot(rows[i], rows[i]);
    }
    double[] axis = new SplittableRandom(size).doubles(size, -1, 1).toArray();
    for (int iteration = 0; iteration < POWER_ITERATIONS; iteration++) {
      axis = Vectors.times(rows, Vectors.normalised(axis));
    }
    return Math.sqrt(Vectors.dot(axis, axis) / (4 * squares / size));
  }
}
