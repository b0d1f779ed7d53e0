package org.standort.strategy.search;

import org.standort.api.Search;
import org.standort.api.SwapRule;
import org.standort.model.Layout;

/**
 * Stands in for {@link Search#swapBest} where a table of all swaps takes too long to fill: it makes
 * the best of a sample, which has annealing's {@link Proposals} and each facility's way home.
 */
final class SampledSwaps {
  /** More find a better swap, and make fewer steps. */
  private static final int PROPOSALS = 4000;

  private final Search search;
  private final Proposals proposals;
  private double least;
  private int from;
  private int to;

  SampledSwaps(Search search) {
    this.search = search;
    proposals = new Proposals(search, new Proximity(search));
  }

  boolean swapBest(SwapRule rule) {
    least = Double.POSITIVE_INFINITY;
    // Stopping leaves the lists of near locations incomplete.
    for (int i = 0; i < PROPOSALS && !search.stopped(); i++) {
      double delta = proposals.draw();
      consider(proposals.from, proposals.to, delta, rule);
    }
    for (int facility = 0; facility < search.problem().facilities().size(); facility++) {
      int at = search.locationOf(facility);
      int home = search.problem().currentLocation(facility);
      if (home != at && home != Layout.NONE) {
        consider(at, home, search.delta(at, home), rule);
      }
    }
    if (least == Double.POSITIVE_INFINITY) {
      return false;
    }
    rule.chosen(from, to);
    search.swap(from, to);
    return true;
  }

  private void consider(int r, int s, double delta, SwapRule rule) {
    if (delta < least && rule.admits(r, s, delta)) {
      least = delta;
      from = r;
      to = s;
    }
  }
}
