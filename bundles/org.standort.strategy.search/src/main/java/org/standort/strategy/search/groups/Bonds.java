package org.standort.strategy.search.groups;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * How firmly a layout holds each two facilities together: what their pair would cost more if one of
 * them were sent to a likely other place. That is their flow times the growth of their distance,
 * and also works where the two matrices have changed roles.
 */
final class Bonds {
  /** A likely place is the cheapest of so many random ones. */
  private static final int DRAWS = 5;

  private Bonds() {}

  /** Symmetric and not negative, by the positions in {@code movable}. O(n^2). */
  static double[][] of(
      FacilityCosts costs, int[] movable, int[] locationOf, RandomGenerator random) {
    double[][] bonds = new double[movable.length][movable.length];
    double[][] strains = new double[3][locationOf.length];
    for (int i = 0; i < movable.length; i++) {
      for (int sample = 0; sample < strains.length; sample++) {
        strains[sample] = likelyStrain(costs, movable, i, locationOf, random);
      }
      for (int j = 0; j < movable.length; j++) {
        // The median, since each sample also has the bonds of the facility that was displaced.
        double a = strains[0][movable[j]];
        double b = strains[1][movable[j]];
        double median = Math.max(Math.min(a, b), Math.min(Math.max(a, b), strains[2][movable[j]]));
        if (median > 0) {
          bonds[i][j] += median;
          bonds[j][i] += median;
        }
      }
    }
    return bonds;
  }

  private static double[] likelyStrain(
      FacilityCosts costs, int[] movable, int index, int[] locationOf, RandomGenerator random) {
    double[] best = new double[locationOf.length];
    double[] strain = new double[locationOf.length];
    double least = Double.POSITIVE_INFINITY;
    for (int draw = 0; draw < DRAWS; draw++) {
      int other = movable[(index + 1 + random.nextInt(movable.length - 1)) % movable.length];
      Arrays.fill(strain, 0);
      costs.addStrain(movable[index], other, locationOf, strain);
      strain[movable[index]] = 0;
      strain[other] = 0;
      double sum = 0;
      for (double part : strain) {
        sum += part;
      }
      if (sum < least) {
        least = sum;
        System.arraycopy(strain, 0, best, 0, best.length);
      }
    }
    return best;
  }
}
