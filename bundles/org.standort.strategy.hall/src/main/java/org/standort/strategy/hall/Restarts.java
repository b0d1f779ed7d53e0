package org.standort.strategy.hall;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.standort.api.BlockSearch;
import org.standort.kernel.hall.BasinHopping;
import org.standort.kernel.hall.HallData;
import org.standort.kernel.hall.Mosaic;
import org.standort.kernel.hall.MosaicWalk;
import org.standort.kernel.hall.Placement;
import org.standort.kernel.hall.SlicingWalk;
import org.standort.kernel.hall.T;

/**
 * Annealing runs of growing length, from scratch or by warming one of the best layouts up again.
 * The threads pool their layouts after each run. As the budget runs out, runs from scratch get
 * rarer and fewer layouts are drawn on; a hall too large for a whole run gets one that fits.
 */
final class Restarts {
  private static final int POOL = 12;

  private final BlockSearch search;
  private final HallData data;
  private final RandomGenerator random;
  private final Harvest harvest;
  private final List<Candidate> pool = new ArrayList<>();
  private final boolean full;

  Restarts(BlockSearch search, HallData data) {
    this.search = search;
    this.data = data;
    random = search.random();
    harvest = new Harvest(search, data);
    full = data.isPlain() && data.movable() > 1 && data.spareShare() < T.full;
  }

  /** Searches up to a point of the budget. */
  void run(double until) {
    double steps = T.len * Math.pow(data.movable(), T.lenx);
    for (int round = 0; ; round++) {
      double now = search.progress() / until;
      double end =
          harvest.deadline(round == 0 ? T.quick * until : round == 1 ? T.first * until : until);
      Cooling cooling = new Cooling(search, steps * (round == 0 ? 0.05 : 1 + round * T.grow), end);
      int turn = round + search.thread();
      if (data.movesCount() && turn % 2 == 0 && round < 2) {
        hop(Placement.of(data, search.best()), T.re0, cooling);
      } else if (round < 2
          || pool.isEmpty()
          || random.nextDouble() < Math.min(0.8, T.fresh * (T.freshEnd - now))) {
        fromScratch(turn, cooling);
      } else {
        double among = Math.max(1, pool.size() * (1 - now));
        warmUp(pool.get((int) (among * random.nextDouble() * random.nextDouble())), cooling);
      }
      Optional<List<Candidate>> found = harvest.pool(until);
      if (found.isEmpty()) {
        return;
      }
      found.get().forEach(this::admit);
    }
  }

  private void admit(Candidate candidate) {
    if (pool.stream()
        .noneMatch(
            other ->
                Math.abs(other.cost() - candidate.cost()) < 0.01 * data.unit()
                    && other.cost() <= candidate.cost())) {
      pool.removeIf(other -> Math.abs(other.cost() - candidate.cost()) < 0.01 * data.unit());
      pool.add(candidate);
      pool.sort(Comparator.comparingDouble(Candidate::cost));
      if (pool.size() > POOL) {
        pool.remove(POOL);
      }
    }
  }

  private double toBeat() {
    return search.bestCost();
  }

  private void fromScratch(int turn, Cooling cooling) {
    if (full) {
      SlicingWalk tree = tree(1, cooling.part(T.treeShare));
      divide(new MosaicWalk(tree, random.nextLong()), T.mfrom, cooling.part(1 - T.treeShare));
    } else if (data.movable() > 1
        && (T.mode == 0
            ? data.movable() > T.big || (turn % 2 == 0 && data.isPlain())
            : T.mode == 1)) {
      double share = data.isPlain() ? Math.min(1, T.blob * (1 - data.spareShare())) : 1;
      hop(
          tree(share, cooling.part(T.treeShare2)).placement(),
          T.hfrom,
          cooling.part(1 - T.treeShare2));
    } else {
      hop(Placement.scattered(data, random.nextLong()), 0, cooling);
    }
  }

  private SlicingWalk tree(double share, Cooling cooling) {
    SlicingWalk walk = new SlicingWalk(data, share, random.nextLong());
    walk.restart((int) T.rr);
    RoomAnnealing.run(walk, 100, T.tfrom, full ? T.ftto : T.tto, cooling);
    return walk;
  }

  private void warmUp(Candidate start, Cooling cooling) {
    double skipped = T.re0 + (T.re1 - T.re0) * random.nextDouble();
    Mosaic rooms = start.rooms();
    if (rooms != null) {
      divide(new MosaicWalk(data, rooms, random.nextLong()), skipped, cooling);
    } else if (full) {
      fromScratch(0, cooling);
    } else {
      hop(start.placement(), skipped, cooling);
    }
  }

  private void divide(MosaicWalk walk, double from, Cooling cooling) {
    RoomAnnealing.run(walk, 30, from, 1, cooling);
    walk.best()
        .ifPresent(
            rooms -> {
              Placement placement = rooms.placement();
              harvest.offer(placement, rooms);
              if (data.spareShare() > 1e-6) {
                harvest.finish(placement, rooms, toBeat());
              }
            });
  }

  private void hop(Placement start, double skipped, Cooling cooling) {
    BasinHopping hopping = new BasinHopping(data, random.nextLong());
    hopping.moveTo(start);
    if (!hopping.meetCap()) {
      hopping.moveTo(Placement.of(data, search.best()));
    }
    BlockAnnealing.run(data, hopping, skipped, cooling, harvest, this::toBeat);
  }
}
