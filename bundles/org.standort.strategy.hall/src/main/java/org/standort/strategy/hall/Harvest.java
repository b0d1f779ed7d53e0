package org.standort.strategy.hall;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.standort.api.BlockSearch;
import org.standort.kernel.hall.Finishing;
import org.standort.kernel.hall.HallData;
import org.standort.kernel.hall.Mosaic;
import org.standort.kernel.hall.Placement;

/** Finishes one thread's rough placements, offers them, and keeps the best of the present run. */
final class Harvest {
  private final BlockSearch search;
  private final HallData data;
  private final Finishing finishing;
  private @Nullable Candidate best;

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

  void offer(Placement valid, @Nullable Mosaic rooms) {
    double cost = valid.cost();
    if (search.offer(valid.result()) && (best == null || cost < best.cost())) {
      best = new Candidate(valid, cost, rooms);
    }
  }

  /** The point of the budget by which a run must end, so that its layout is still finished. */
  double deadline(double until) {
    return until - Math.min(0.2, 0.01 + 3 * effort);
  }

  /**
   * Waits for all threads, and returns the best that each has found since the last call. Empty once
   * one of them has come to this point of the budget.
   */
  Optional<List<Candidate>> pool(double until) {
    search.suggestion().ifPresent(blocks -> offer(Placement.of(data, blocks), null));
    boolean over = search.stopped() || search.progress() >= deadline(until);
    List<Share> shares = search.gather(new Share(Optional.ofNullable(best), over));
    best = null;
    return shares.size() < search.threads() || shares.stream().anyMatch(Share::over)
        ? Optional.empty()
        : Optional.of(shares.stream().flatMap(share -> share.found().stream()).toList());
  }
}
