package org.standort.kernel.hall.base;

import java.util.Arrays;
import org.standort.model.Matrix;

/** The pairs of facilities whose distance costs something, both directions added up. */
public final class Links {
  /** For each facility, its partners in rising order, and the weight to each. */
  public final int[][] partners;

  public final double[][] weights;

  /** For each facility, the sum of its weights without their signs. */
  public final double[] pull;

  public final int count;
  public final boolean euclidean;
  private final int[] pairs;
  private final double[] pairWeights;

  public Links(Matrix matrix, boolean euclidean) {
    int n = matrix.rows();
    this.euclidean = euclidean;
    partners = new int[n][];
    weights = new double[n][];
    pull = new double[n];
    int ends = 0;
    for (int i = 0; i < n; i++) {
      int[] others = new int[n];
      double[] both = new double[n];
      int degree = 0;
      for (int j = 0; j < n; j++) {
        double weight = matrix.get(i, j) + matrix.get(j, i);
        if (j != i && weight != 0) {
          others[degree] = j;
          both[degree++] = weight;
          pull[i] += Math.abs(weight);
        }
      }
      partners[i] = Arrays.copyOf(others, degree);
      weights[i] = Arrays.copyOf(both, degree);
      ends += degree;
    }
    count = ends / 2;
    pairs = new int[2 * count];
    pairWeights = new double[count];
    for (int i = 0, pair = 0; i < n; i++) {
      for (int k = 0; k < partners[i].length && partners[i][k] < i; k++) {
        pairs[2 * pair] = i;
        pairs[2 * pair + 1] = partners[i][k];
        pairWeights[pair++] = weights[i][k];
      }
    }
  }

  public double distance(double dx, double dy) {
    return euclidean ? Math.sqrt(dx * dx + dy * dy) : Math.abs(dx) + Math.abs(dy);
  }

  /** What these centres cost. */
  public double cost(double[] x, double[] y) {
    double cost = 0;
    for (int pair = 0; pair < count; pair++) {
      int i = pairs[2 * pair];
      int j = pairs[2 * pair + 1];
      cost += pairWeights[pair] * distance(x[i] - x[j], y[i] - y[j]);
    }
    return cost;
  }

  /** Moves each of these facilities halfway to the mean of those that it is drawn to. */
  public void smooth(double[] at, int[] facilities) {
    for (int i : facilities) {
      double force = 0;
      for (int k = 0; k < partners[i].length; k++) {
        force += weights[i][k] * (at[partners[i][k]] - at[i]);
      }
      at[i] += force == 0 ? 0 : force / (2 * pull[i]);
    }
  }

  /** A partner that tends to be a strong one; any facility for one that has none. */
  public int partner(int i, Dice dice) {
    if (partners[i].length == 0) {
      return dice.below(partners.length);
    }
    int one = dice.below(partners[i].length);
    int other = dice.below(partners[i].length);
    return partners[i][weights[i][one] > weights[i][other] ? one : other];
  }
}
