package org.standort.strategy.search.groups;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * A few facilities on their locations, as a small problem of its own while all others stay. They
 * are numbered as they are added, and so are the places on which they stand then.
 */
final class Region {
  private final FacilityCosts costs;
  private final int[] locationOf;
  private final int[] facilities;
  private final int[] locations;
  private final int[] placeOf;
  private final int[] best;
  private final boolean[] contained;

  /** What each would pay on each place, the others staying; infinite where it may not go. */
  private final double[][] pays;

  /** For each product; distances are by column and then row, as swaps read them. */
  private final double[][][] flows;

  private final double[][][] distances;
  private final int[][] tabuUntil;
  private final double[] shift;
  private int size;
  private double change;
  private double least;

  /** For up to so many facilities of this layout, which {@link #apply} changes. */
  Region(FacilityCosts costs, int[] locationOf, int capacity) {
    this.costs = costs;
    this.locationOf = locationOf;
    facilities = new int[capacity];
    locations = new int[capacity + 3];
    placeOf = new int[capacity];
    best = new int[capacity];
    contained = new boolean[locationOf.length];
    pays = new double[capacity][capacity + 3];
    flows = new double[costs.products.size()][capacity][capacity];
    distances = new double[costs.products.size()][capacity][capacity];
    tabuUntil = new int[capacity][capacity];
    shift = new double[capacity];
  }

  void clear() {
    for (; size > 0; size--) {
      contained[facilities[size - 1]] = false;
    }
  }

  /** Does nothing if the facility is there already. */
  void add(int facility) {
    if (!contained[facility]) {
      contained[facility] = true;
      locations[size] = locationOf[facility];
      placeOf[size] = size;
      facilities[size++] = facility;
    }
  }

  boolean contains(int facility) {
    return contained[facility];
  }

  int size() {
    return size;
  }

  /** Reads the costs of the facilities that have been added, in O(size^2 * degree). */
  void price() {
    change = 0;
    for (int i = 0; i < size; i++) {
      costs.fill(facilities[i], locationOf, locations, size, pays[i]);
      Arrays.fill(tabuUntil[i], 0, size, 0);
      for (int j = 0; j < size; j++) {
        if (!costs.allows(facilities[i], locations[j])) {
          pays[i][j] = Double.POSITIVE_INFINITY;
        }
      }
      for (int p = 0; p < flows.length; p++) {
        FacilityCosts.Product product = costs.products.get(p);
        for (int j = 0; j < size; j++) {
          flows[p][i][j] = product.flows()[facilities[i]][facilities[j]];
          distances[p][j][i] = product.distances()[locations[i]][locations[j]];
        }
      }
    }
  }

  /** What it adds to the cost if two facilities change places. */
  double delta(int i, int j) {
    int r = placeOf[i];
    int s = placeOf[j];
    double delta = pays[i][s] - pays[i][r] + pays[j][r] - pays[j][s];
    for (int p = 0; p < flows.length; p++) {
      delta += flows[p][i][j] * (distances[p][r][s] + distances[p][s][r]);
    }
    return delta;
  }

  void swap(int i, int j) {
    change += delta(i, j);
    int r = placeOf[i];
    int s = placeOf[j];
    placeOf[i] = s;
    placeOf[j] = r;
    for (int p = 0; p < flows.length; p++) {
      for (int place = 0; place < size; place++) {
        shift[place] = distances[p][s][place] - distances[p][r][place];
      }
      for (int other = 0; other < size; other++) {
        double flow = flows[p][other][i] - flows[p][other][j];
        double[] row = pays[other];
        for (int place = 0; flow != 0 && place < size; place++) {
          row[place] += flow * shift[place];
        }
      }
    }
  }

  /** Makes a tabu run, and returns what its best arrangement adds to the layout's cost. */
  double improve(int steps, RandomGenerator random) {
    least = change;
    System.arraycopy(placeOf, 0, best, 0, size);
    for (int now = 1; now <= steps; now++) {
      step(now, now + 1 + random.nextInt(size));
      if (change < least) {
        least = change;
        System.arraycopy(placeOf, 0, best, 0, size);
      }
    }
    return least;
  }

  /** Makes the best swap that is not tabu now, and forbids the way back. */
  private void step(int now, int until) {
    int first = -1;
    int second = -1;
    double cheapest = Double.POSITIVE_INFINITY;
    for (int i = 1; i < size; i++) {
      for (int j = 0; j < i; j++) {
        double delta = delta(i, j);
        if (delta < cheapest
            && (tabuUntil[i][placeOf[j]] < now
                || tabuUntil[j][placeOf[i]] < now
                || change + delta < least)) {
          cheapest = delta;
          first = i;
          second = j;
        }
      }
    }
    if (first >= 0) {
      tabuUntil[first][placeOf[first]] = until;
      tabuUntil[second][placeOf[second]] = until;
      swap(first, second);
    }
  }

  /** Puts the best arrangement into the layout. */
  void apply() {
    for (int i = 0; i < size; i++) {
      locationOf[facilities[i]] = locations[best[i]];
    }
  }

  /** Puts the facilities back where they were added. */
  void restore() {
    for (int i = 0; i < size; i++) {
      locationOf[facilities[i]] = locations[i];
    }
  }
}
