package org.standort.strategy.hall;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.standort.api.BlockSearch;
import org.standort.kernel.hall.base.HallData;
import org.standort.kernel.hall.base.Placement;
import org.standort.kernel.hall.finishing.Finishing;
import org.standort.kernel.hall.rooms.Mosaic;

/** Finishes one thread's rough placements, offers them, and keeps the best of the present run. */
final class Harvest {
  private final BlockSearch search;
  private final HallData data;
  private final Finishing finishing;
  private @Nullable Candidate best;
  private boolean refused;

  /** The share of the budget that the last finishing took. */
  private double effort;

  private record Share(Optional<Candidate> found, boolean over) {}

  Harvest(BlockSearch search, HallData data) {
    this.search = search;
    this.data = data;
    finishing = new Finishing(data);
  }

  /**
   * Whether the placement could be made valid.
   *
   * @param toBeat only a layout that costs less than this is worked out to the last digits
   */
  boolean finish(Placement rough, @Nullable Mosaic rooms, double toBeat) {
    double before = search.progress();
    Optional<Placement> valid = finishing.of(rough, toBeat, search::stopped);
    valid.ifPresent(placement -> offer(placement, rooms));
    effort = search.progress() - before;
    return valid.isPresent();
  }

  /** Offers the placement if it keeps the problem's own rules. */
  void offer(Placement placement, @Nullable Mosaic rooms) {
    if (!placement.isValid()) {
      return;
    }
    double cost = placement.cost();
    if (!search.offer(placement.result())) {
      refused = true;
    } else if (best == null || cost < best.cost()) {
      best = new Candidate(placement, cost, rooms);
    }
  }

  /** Whether a plug-in's rule, which the walks do not know, has turned a layout down. */
  boolean wasRefused() {
    return refused;
  }

  /**
   * The point of the budget by which a run must end for its layout to be finished by another. Once
   * it is too late for that, runs just fill the time; a search that outlasts its budget has no end.
   */
  double deadline(double until) {
    double now = search.progress();
    double inTime = until - Math.min(0.2, 0.005 + 2 * effort);
    return now < inTime ? inTime : now < 1 ? until : Double.POSITIVE_INFINITY;
  }

  /**
   * Waits for all threads, and returns the best that each has found since the last call. Empty once
   * one of them is stopped, or has come to this point before the end of the budget.
   */
  Optional<List<Candidate>> pool(double until) {
    search.suggestion().ifPresent(blocks -> offer(Placement.of(data, blocks), null));
    boolean over = search.stopped() || (until < 1 && search.progress() >= until);
    List<Share> shares = search.gather(new Share(Optional.ofNullable(best), over));
    best = null;
    return shares.size() < search.threads() || shares.stream().anyMatch(Share::over)
        ? Optional.empty()
        : Optional.of(shares.stream().flatMap(share -> share.found().stream()).toList());
  }
}
