package org.standort.strategy.hall;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.standort.api.BlockSearch;
import org.standort.kernel.hall.base.HallData;
import org.standort.kernel.hall.base.Placement;
import org.standort.kernel.hall.hopping.BasinHopping;

/**
 * Short annealing runs under caps on the moves, which rise in sweeps. Each run starts from the best
 * layout within its cap, or from the next beyond it. The threads pool their layouts after each.
 */
final class CappedRuns {
  /** Hops for each facility in a run of the first sweep; later sweeps take more. */
  private static final double FIRST_HOPS = 40;

  /** A sweep goes so many moves beyond those of the best layout. */
  private static final int BEYOND = 3;

  /** The share of the budget that one run may take. */
  private static final double LONGEST = 0.05;

  /** The share of the way from hot to cold that a run leaves out, at the most. */
  private static final double COOLEST = 0.4;

  private final BlockSearch search;
  private final HallData data;
  private final RandomGenerator random;
  private final Harvest harvest;
  private final Runs runs;

  /** By the number of moves; costs fall strictly. */
  private final TreeMap<Integer, Candidate> curve = new TreeMap<>();

  CappedRuns(BlockSearch search, HallData data) {
    this.search = search;
    this.data = data;
    random = search.random();
    harvest = new Harvest(search, data);
    runs = new Runs(search, data, harvest);
  }

  void run() {
    harvest.offer(Placement.of(data, search.best()), null);
    Placement today = Placement.today(data);
    int most = Math.min(data.facilities(), search.problem().maxMoves().orElse(Integer.MAX_VALUE));
    if (today.moves() > most || !pooled()) {
      return;
    }
    for (double hops = FIRST_HOPS * data.movable(); ; hops *= 1.5) {
      for (int cap = today.moves();
          cap
              <= Math.min(
                  most,
                  Math.max(today.moves(), curve.isEmpty() ? most : curve.lastKey()) + BEYOND); ) {
        int stride = 1 + cap / 12;
        run(cap + stride * search.thread() + random.nextInt(stride), today, hops);
        cap += stride * search.threads();
        if (!pooled()) {
          return;
        }
      }
    }
  }

  private void run(int cap, Placement today, double hops) {
    Map.Entry<Integer, Candidate> near =
        random.nextInt(3) == 0 ? curve.higherEntry(cap) : curve.floorEntry(cap);
    BasinHopping hopping = new BasinHopping(data, random.nextLong());
    hopping.capMoves(cap);
    hopping.moveTo(near == null ? today : near.getValue().placement());
    search.countStep();
    if (hopping.meetCap()) {
      double until = harvest.deadline(Math.min(1, search.progress() + LONGEST));
      Cooling cooling = new Cooling(search, hops, until);
      double skipped = random.nextDouble(COOLEST);
      runs.cool(hopping, skipped, cooling, () -> costWithin(cap));
    }
  }

  private double costWithin(int cap) {
    Map.Entry<Integer, Candidate> best = curve.floorEntry(cap);
    return best == null ? Double.POSITIVE_INFINITY : best.getValue().cost();
  }

  /** Takes all threads' latest layouts into the curve; false once the search is over. */
  private boolean pooled() {
    Optional<List<Candidate>> found = harvest.pool(1);
    for (Candidate candidate : found.orElse(List.of())) {
      int moves = candidate.placement().moves();
      if (candidate.cost() < costWithin(moves)) {
        curve.tailMap(moves).values().removeIf(other -> other.cost() >= candidate.cost());
        curve.put(moves, candidate);
      }
    }
    return found.isPresent();
  }
}
