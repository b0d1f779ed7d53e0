package org.standort.strategy.search.sparse;

import java.util.BitSet;
import org.standort.api.Search;
import org.standort.model.Layout;
import org.standort.strategy.search.linear.PlacementCosts;

/**
 * The descent of {@code best-improvement}, swap for swap, without a table. A swap changes only the
 * deltas of its facilities and their partners, so a step takes O(n) deltas for each of those. It
 * needs closed forms, and no constraints but pins.
 *
 * <p>Each location keeps its best swap as last seen. No swap is better than what the more recently
 * scanned of its locations keeps, so the best of all that are kept is the best, if it still holds.
 */
public final class SparseDescent {
  private final Search search;
  private final PlacementCosts costs;
  private final double[] least;
  private final int[] other;

  /** Begins at the present layout, with O(n^2) deltas. */
  public SparseDescent(Search search) {
    this.search = search;
    costs = new PlacementCosts(search);
    least = new double[search.problem().locations().size()];
    other = new int[least.length];
    for (int r = 0; r < least.length && !search.stopped(); r++) {
      scan(r, r + 1);
    }
  }

  /** Makes the best swap; false if none gains, or the search has stopped. */
  public boolean step() {
    while (!search.stopped()) {
      int r = leading();
      if (least[r] >= -search.tolerance()) {
        return false;
      }
      if (search.delta(r, other[r]) == least[r]) {
        swap(r, other[r]);
        return true;
      }
      scan(r, 0);
    }
    return false;
  }

  private int leading() {
    int best = 0;
    for (int r = 1; r < least.length; r++) {
      if (least[r] < least[best] || (least[r] == least[best] && rank(r) < rank(best))) {
        best = r;
      }
    }
    return best;
  }

  /** Of equal swaps the first by location is made. */
  private int rank(int r) {
    return Math.min(r, other[r]) * least.length + Math.max(r, other[r]);
  }

  private void swap(int r, int s) {
    search.swap(r, s);
    BitSet changed = new BitSet();
    for (int location : new int[] {r, s}) {
      changed.set(location);
      if (search.facilityAt(location) != Layout.NONE) {
        for (int partner : costs.partners(search.facilityAt(location))) {
          changed.set(search.locationOf(partner));
        }
      }
    }
    changed.stream().forEach(location -> scan(location, 0));
  }

  private void scan(int r, int first) {
    least[r] = 0;
    for (int s = first; s < least.length; s++) {
      double delta = search.delta(r, s);
      if (delta < least[r]) {
        least[r] = delta;
        other[r] = s;
      }
    }
  }
}
