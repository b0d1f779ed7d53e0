package org.standort.strategy.search;

import org.standort.api.Search;
import org.standort.model.Problem;
import org.standort.strategy.search.parts.Facilities;

/**
 * The stage of {@link Auto} that proves small problems. Those of middle size get a bound, and a
 * proof if their tree looks small.
 */
final class Proving {
  /** The free locations up to which a proof takes seconds, with bounds and by enumeration. */
  private static final int PROVABLE = 15;

  private static final int ENUMERABLE = 9;

  /** Up to so many the proof is done before a tabu search has started. */
  private static final int TINY = 8;

  /**
   * Before a proof, tabu makes so many steps per location cubed, which all but ensures the best.
   */
  private static final long STEPS_BEFORE_PROOF = 5;

  /** Up to so many free locations the first bound takes under a tenth of a second. */
  private static final int BOUNDABLE = 160;

  private Proving() {}

  /** All threads must call this alike. */
  static void run(Search search) {
    Problem problem = search.problem();
    boolean closed = search.closedForms().isPresent();
    long size = Auto.freeLocations(problem);
    if (size > (closed ? BOUNDABLE : ENUMERABLE)) {
      return;
    }
    int reach = closed ? PROVABLE : ENUMERABLE;
    long facilities = Facilities.movable(problem).length;
    if (logLayouts(problem, size, facilities) <= logArrangements(reach, reach)) {
      if (size > TINY || !closed) {
        search.delegate("tabu", STEPS_BEFORE_PROOF * Math.min(size, PROVABLE) * size * size);
      }
      search.delegate("exact", Long.MAX_VALUE);
    } else {
      search.delegate("bound", Long.MAX_VALUE);
    }
  }

  /** About the logarithm of the number of layouts, which spare locations and a cap keep down. */
  private static double logLayouts(Problem problem, long locations, long facilities) {
    long movers = Facilities.mostMovers(problem);
    long spare = locations - facilities;
    double all = logArrangements(locations, facilities);
    // Each mover is one of the facilities, and goes where one of the movers was or to a spare
    // place.
    return movers >= facilities
        ? all
        : Math.min(
            all,
            logArrangements(facilities, movers) + (double) movers * Math.log(1.0 + (double) spare));
  }

  private static double logArrangements(long places, long things) {
    double sum = 0;
    for (long i = 0; i < Math.min(places, things); i++) {
      sum += Math.log((double) (places - i));
    }
    return sum;
  }
}
