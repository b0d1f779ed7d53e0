package org.standort.strategy.search;

import java.util.Comparator;
import org.standort.api.Search;
import org.standort.model.Layout;
import org.standort.strategy.search.linear.LinearStart;
import org.standort.strategy.search.parts.Facilities;
import org.standort.strategy.search.parts.Member;
import org.standort.strategy.search.sparse.SparseDescent;
import org.standort.strategy.search.sparse.SparseStart;
import org.standort.strategy.search.sparse.TrivialBound;

/**
 * What is cheap and often strong, before any search: the first thread solves assignment problems if
 * the costs are nearly linear, the last makes the descent of {@code best-improvement}, and all make
 * a {@link SparseStart}.
 */
final class Opening {
  /** Up to so many free locations tabu search and the proof do all this and more at once. */
  private static final int NEEDLESS = 15;

  /** The free locations up to which a descent takes seconds at most, with a table and without. */
  private static final int DESCENT_WITH_TABLE = 2000;

  private static final int DESCENT_BY_SCANS = 100;

  /** The most of the budget that the descent may take. */
  private static final double DESCENT_SHARE = 0.8;

  /** A single thread has nothing to show until the table is filled, so it stops at this size. */
  private static final int DESCENT_ALONE = 1000;

  /**
   * With more locations than this times the partners squared, a {@link SparseDescent} is faster.
   */
  private static final double LISTS_PAY = 12;

  private Opening() {}

  static void run(Search search, long freeLocations) {
    if (freeLocations <= NEEDLESS) {
      return;
    }
    Layout start = search.layout();
    boolean linear = LinearStart.run(search);
    if (search.thread() == search.threads() - 1
        && !search.stopped()
        && descentPays(search, freeLocations)) {
      descend(search, DESCENT_SHARE);
    }
    if (linear) {
      share(search);
    }
    if (!CappedSearch.suits(search, freeLocations) && SparseStart.suits(search.problem())) {
      SparseStart.offer(search);
      search.offer(bestOfAll(search));
      // Only now: a start takes no steps, so a proof would stop the others wherever they are.
      TrivialBound.proveIfMet(search);
    }
    if (!linear && !start.equals(search.layout())) {
      search.moveTo(start);
    }
  }

  private static boolean descentPays(Search search, long size) {
    if (search.closedForms().isEmpty()) {
      return size <= DESCENT_BY_SCANS;
    }
    return size <= (search.threads() > 1 || listsPay(search) ? DESCENT_WITH_TABLE : DESCENT_ALONE);
  }

  private static boolean listsPay(Search search) {
    if (Auto.tablePays(search) || search.closedForms().isEmpty() || search.isConstrained()) {
      return false;
    }
    double rows = 1 + Facilities.meanPartners(search.problem());
    return search.problem().locations().size() > LISTS_PAY * rows * rows;
  }

  /** Makes the best swap while one gains, until the budget's progress has reached the end. */
  static void descend(Search search, double end) {
    SparseDescent sparse = listsPay(search) ? new SparseDescent(search) : null;
    for (boolean gained = true; gained && !search.stopped() && search.progress() < end; ) {
      double limit = -search.tolerance();
      gained = sparse != null ? sparse.step() : search.swapBest((r, s, delta) -> delta < limit);
    }
  }

  /** Takes every thread to the best layout of all. */
  static void share(Search search) {
    search.moveTo(bestOfAll(search));
  }

  private static Layout bestOfAll(Search search) {
    return search.gather(new Member(search.best(), search.bestCost())).stream()
        .min(Comparator.comparingDouble(Member::cost))
        .orElseThrow()
        .layout();
  }
}
