package org.standort.strategy.search.memetic;

import java.util.random.RandomGenerator;
import org.standort.api.Search;
import org.standort.model.Layout;
import org.standort.strategy.search.parts.Kinds;
import org.standort.strategy.search.parts.Member;
import org.standort.strategy.search.parts.TabuList;

/** Improves layouts by tabu runs of a given length. */
final class ShortTabu {
  private final Search search;
  private final TabuList tabu;
  private final int[] bestOfRun;
  private final int size;
  private final int differing;
  private int longestTenure;

  ShortTabu(Search search, Kinds kinds) {
    this.search = search;
    size = search.problem().locations().size();
    differing = size - kinds.agreement(size);
    bestOfRun = new int[search.problem().facilities().size()];
    RandomGenerator random = search.random();
    tabu = new TabuList(search, kinds, () -> 1 + random.nextInt(longestTenure));
  }

  /** The best layout of a run from the present one, with tenures up to so many per location. */
  Member run(long steps, double tenure) {
    tabu.age(longestTenure + 2);
    longestTenure = 3 + (int) (tenure * differing);
    double best = search.cost();
    remember();
    for (long step = 0; step < steps && !search.stopped(); step++) {
      if (!tabu.step(best)) {
        search.shake();
      }
      if (search.cost() < best - search.tolerance()) {
        best = search.cost();
        remember();
      }
    }
    return new Member(Layout.of(size, bestOfRun), best);
  }

  private void remember() {
    for (int facility = 0; facility < bestOfRun.length; facility++) {
      bestOfRun[facility] = search.locationOf(facility);
    }
  }
}
