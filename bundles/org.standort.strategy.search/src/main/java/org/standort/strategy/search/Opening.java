package org.standort.strategy.search;

import java.util.Comparator;
import org.standort.api.Search;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.strategy.search.linear.LinearStart;

/**
 * What is cheap and often strong, before any search: the first thread solves assignment problems if
 * the costs are nearly linear, and the last makes the descent of {@code best-improvement}.
 */
final class Opening {
  /** Up to so many free locations tabu search and the proof do all this and more at once. */
  private static final int NEEDLESS = 15;

  /** The free locations up to which a descent takes seconds at most, with a table and without. */
  private static final int DESCENT_WITH_TABLE = 2000;

  private static final int DESCENT_BY_SCANS = 100;

  /** The most of the budget that the descent may take. */
  private static final double DESCENT_SHARE = 0.8;

  /**
   * With so few flows for each facility, other searches overtake it before a large table is filled.
   */
  private static final long SPARSE_FLOWS = 15;

  /** A single thread has nothing to show until the table is filled, so it stops at this size. */
  private static final int DESCENT_ALONE = 1000;

  private Opening() {}

  static void run(Search search, long freeLocations) {
    if (freeLocations <= NEEDLESS) {
      return;
    }
    Layout start = search.layout();
    boolean linear = LinearStart.run(search);
    if (search.thread() == search.threads() - 1 && descentPays(search, freeLocations)) {
      descend(search, DESCENT_SHARE);
    }
    if (linear) {
      share(search);
    } else if (!start.equals(search.layout())) {
      search.moveTo(start);
    }
  }

  private static boolean descentPays(Search search, long size) {
    if (search.closedForms().isEmpty()) {
      return size <= DESCENT_BY_SCANS;
    }
    return Auto.tablePays(search)
        || (size <= (search.threads() > 1 ? DESCENT_WITH_TABLE : DESCENT_ALONE)
            && !isSparse(search.problem().flows()));
  }

  private static boolean isSparse(Matrix flows) {
    long count = 0;
    for (int from = 0; from < flows.rows(); from++) {
      for (int to = 0; to < flows.columns(); to++) {
        count += flows.get(from, to) == 0 ? 0 : 1;
      }
    }
    return count <= SPARSE_FLOWS * flows.rows();
  }

  /** Makes the best swap while one gains, until the budget's progress has reached the end. */
  static void descend(Search search, double end) {
    for (boolean gained = true; gained && !search.stopped() && search.progress() < end; ) {
      double limit = -search.tolerance();
      gained = search.swapBest((r, s, delta) -> delta < limit);
    }
  }

  /** Takes every thread to the best layout of all. */
  static void share(Search search) {
    search.gather(new Member(search.best(), search.bestCost())).stream()
        .min(Comparator.comparingDouble(Member::cost))
        .ifPresent(best -> search.moveTo(best.layout()));
  }
}
