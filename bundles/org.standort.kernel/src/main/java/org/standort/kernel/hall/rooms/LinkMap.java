package org.standort.kernel.hall.rooms;

import java.util.stream.IntStream;
import org.standort.kernel.hall.base.Dice;
import org.standort.kernel.hall.base.Links;

/**
 * A map on which linked facilities lie near each other: the two slowest modes of the links, by
 * power iteration. It has the large-scale order that single moves hardly find.
 */
final class LinkMap {
  /** Links visited in all: enough for a few hundred facilities along a chain of partners. */
  private static final int WORK = 1_000_000;

  private final double[] first;
  private final double[] second;

  LinkMap(Links links, Dice dice) {
    int n = links.pull.length;
    int[] all = IntStream.range(0, n).toArray();
    first = IntStream.range(0, n).mapToDouble(i -> dice.signed()).toArray();
    second = IntStream.range(0, n).mapToDouble(i -> dice.signed()).toArray();
    double[] level = IntStream.range(0, n).mapToDouble(i -> 1).toArray();
    normalise(level, links.pull);
    for (int sweep = Math.min(2 * n, WORK / (n + links.count)); sweep >= 0; sweep--) {
      links.smooth(first, all);
      links.smooth(second, all);
      remove(first, level, links.pull);
      remove(second, level, links.pull);
      normalise(first, links.pull);
      remove(second, first, links.pull);
      normalise(second, links.pull);
    }
  }

  private static double product(double[] a, double[] b, double[] weights) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += weights[i] * a[i] * b[i];
    }
    return sum;
  }

  private static void remove(double[] from, double[] unit, double[] weights) {
    double share = product(from, unit, weights);
    for (int i = 0; i < from.length; i++) {
      from[i] -= share * unit[i];
    }
  }

  private static void normalise(double[] vector, double[] weights) {
    double length = Math.sqrt(product(vector, vector, weights));
    for (int i = 0; i < vector.length && length > 0; i++) {
      vector[i] = weights[i] == 0 ? vector[i] : vector[i] / length;
    }
  }

  /** A facility's coordinate along a direction of the map. */
  double along(double angle, int i) {
    return StrictMath.cos(angle) * first[i] + StrictMath.sin(angle) * second[i];
  }
}
