package org.standort.strategy.search;

import org.standort.api.Search;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.strategy.search.cycles.CycleAnnealer;
import org.standort.strategy.search.parts.Facilities;
import org.standort.strategy.search.parts.Rounds;
import org.standort.strategy.search.sparse.TrivialBound;

/**
 * The search of {@link Auto} where bans leave few swaps: {@link Rounds} of a {@link CycleAnnealer}.
 */
final class CycleAnnealing {
  /** It takes over where less than this share of the allowed moves can be made by a swap. */
  private static final double FEW_SWAPS = 0.25;

  /** The first round's work for each facility, and the most that a cooling takes for each pair. */
  private static final double FIRST_ROUND = 300;

  private static final double LONGEST_COOLING = 100;

  /** The share of uphill cycles at the start: one that melts a layout, and one that mends it. */
  private static final double HOT = 0.15;

  private static final double WARM = 0.005;

  private CycleAnnealing() {}

  /**
   * Judged on the present layout. Zones ban many placements too, but leave the swaps within them.
   */
  static boolean suits(Search search) {
    Problem problem = search.problem();
    if (search.closedForms().isEmpty() || !(problem.hasForbidden() || problem.hasMisfits())) {
      return false;
    }
    Layout start = search.layout();
    long moves = 0;
    long swaps = 0;
    for (int facility : Facilities.movable(problem)) {
      for (int to = 0; to < start.locations(); to++) {
        int other = start.facilityAt(to);
        if (other != facility
            && problem.allows(facility, to)
            && (other == Layout.NONE || problem.pinnedLocation(other) == Layout.NONE)) {
          moves++;
          swaps +=
              other == Layout.NONE || problem.allows(other, start.locationOf(facility)) ? 1 : 0;
        }
      }
    }
    return swaps < FEW_SWAPS * moves;
  }

  static void run(Search search) {
    CycleAnnealer annealer = new CycleAnnealer(search);
    double size = search.problem().facilities().size();
    double longest = LONGEST_COOLING * size * size;
    Rounds rounds = new Rounds(FIRST_ROUND * size, search.progress());
    for (int round = 0; !search.stopped(); round++) {
      long before = annealer.work();
      annealer.cool(
          search.suggestion().orElseGet(search::best),
          () ->
              Math.max(
                  (double) (annealer.work() - before) / longest,
                  rounds.fraction((double) annealer.work(), search.progress())),
          round == 0 ? WARM : HOT);
      TrivialBound.proveIfMet(search);
      rounds.next((double) annealer.work(), search.progress());
    }
  }
}
