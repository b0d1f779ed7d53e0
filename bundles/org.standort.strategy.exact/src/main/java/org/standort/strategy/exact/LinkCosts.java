package org.standort.strategy.exact;

/**
 * The least that a placement costs by one pair of matrices, for one thread. Flows to placed
 * facilities count in both directions. Those to open ones cost at least their scalar product with
 * the distances to open locations in opposite order.
 *
 * <p>Most of a tree's time goes here, so the loops count where they could branch.
 */
final class LinkCosts {
  /** So many locations are priced at once. */
  static final int BATCH = 4;

  private final Subproblem.Links links;
  private final boolean amongOpen;
  private final int size;

  /**
   * By location: twice its distance to each location, then its distances to the open ones in
   * ascending order, or zeros if these do not count.
   */
  private final double[][] distances;

  /** By facility: its flows other than 0, in the order of {@link Subproblem.Links#byFlow}. */
  private final double[][] flows;

  /** For each of a facility's flows, which of a location's {@link #distances} it meets. */
  private final int[] meets;

  LinkCosts(Subproblem.Links links, boolean amongOpen) {
    this.links = links;
    this.amongOpen = amongOpen;
    size = links.d.length;
    distances = new double[size][2 * size];
    for (int location = 0; location < size; location++) {
      for (int other = 0; other < size; other++) {
        distances[location][other] = 2 * links.d[location][other];
      }
    }
    flows = new double[links.k.length][];
    for (int facility = 0; facility < flows.length; facility++) {
      int[] others = links.byFlow[facility];
      flows[facility] = new double[others.length];
      for (int i = 0; i < others.length; i++) {
        flows[facility][i] = links.k[facility][others[i]];
      }
    }
    meets = new int[flows.length];
  }

  /**
   * Takes a node, and returns the cost among its placed facilities.
   *
   * @param isOpen by location, 1 or 0
   */
  double load(int[] placed, int depth, int[] locationOf, int[] isOpen, int[] open) {
    for (int column = 0; amongOpen && column < size - depth; column++) {
      double[] from = links.d[open[column]];
      double[] sorted = distances[open[column]];
      int next = size;
      for (int other : links.byDistance[open[column]]) {
        sorted[next] = from[other];
        next += isOpen[other];
      }
    }
    double fixed = 0;
    for (int i = 0; i < depth; i++) {
      double[] k = links.k[placed[i]];
      double[] d = links.d[locationOf[placed[i]]];
      for (int j = 0; j < depth; j++) {
        fixed += k[placed[j]] * d[locationOf[placed[j]]];
      }
    }
    return fixed;
  }

  /**
   * Adds what a facility costs on the first so many locations. Both arrays must have room for whole
   * batches.
   *
   * @param locationOf by facility; -1 if it is open
   */
  void add(int facility, int[] locationOf, int columns, int[] locations, int count, double[] sums) {
    double[] flow = flows[facility];
    int[] others = links.byFlow[facility];
    // The most negative flows take the longest distances, and the largest the shortest.
    int negative = 0;
    for (int longest = size + columns - 2; negative < flow.length && flow[negative] < 0; ) {
      int at = locationOf[others[negative]];
      meets[negative++] = at < 0 ? longest-- : at;
    }
    int shortest = size;
    for (int i = flow.length - 1; i >= negative; i--) {
      int at = locationOf[others[i]];
      int open = at >> 31;
      meets[i] = at + (open & (shortest + 1));
      shortest -= open;
    }
    for (int first = 0; first < count; first += BATCH) {
      addBatch(flow, locations, first, sums);
    }
  }

  private void addBatch(double[] flow, int[] locations, int first, double[] sums) {
    double[] d0 = distances[locations[first]];
    double[] d1 = distances[locations[first + 1]];
    double[] d2 = distances[locations[first + 2]];
    double[] d3 = distances[locations[first + 3]];
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    for (int i = 0; i < flow.length; i++) {
      int met = meets[i];
      s0 += flow[i] * d0[met];
      s1 += flow[i] * d1[met];
      s2 += flow[i] * d2[met];
      s3 += flow[i] * d3[met];
    }
    sums[first] += s0;
    sums[first + 1] += s1;
    sums[first + 2] += s2;
    sums[first + 3] += s3;
  }
}
