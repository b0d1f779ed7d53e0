package org.standort.strategy.hall;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.standort.api.BlockSearch;
import org.standort.kernel.hall.base.HallData;

/**
 * {@link Runs} of growing length, from scratch or from one of the best layouts, which the threads
 * pool after each run. As the budget runs out, runs from scratch get rarer and fewer layouts are
 * drawn on. A hall too large for a whole run gets one that fits the budget.
 */
final class Restarts {
  /** The layouts that are kept: more for variety, fewer for depth. */
  private static final int POOL = 12;

  /** Costs within so many units are taken for the same layout. */
  private static final double ALIKE = 0.01;

  /** A run's steps for each pair of facilities, and the share that each later run adds. */
  private static final double STEPS = 14;

  private static final double GROWTH = 0.05;

  /** The share of a run, and of the budget, that goes to a first answer. */
  private static final double GLANCE = 0.05;

  /** The greatest chance of a run from scratch, and the point of the budget at which it is none. */
  private static final double FRESH = 0.8;

  private final BlockSearch search;
  private final HallData data;
  private final List<Candidate> pool = new ArrayList<>();

  Restarts(BlockSearch search, HallData data) {
    this.search = search;
    this.data = data;
  }

  /** Searches up to a point of the budget. */
  void run(double until) {
    Harvest harvest = new Harvest(search, data);
    Runs runs = new Runs(search, data, harvest);
    RandomGenerator random = search.random();
    double steps = STEPS * data.movable() * data.movable();
    for (int round = 0; ; round++) {
      double now = search.progress() / until;
      Cooling cooling =
          round == 0
              ? new Cooling(search, GLANCE * steps, GLANCE * until)
              : new Cooling(search, (1 + round * GROWTH) * steps, harvest.deadline(until));
      if (harvest.wasRefused() && round % 3 == 2) {
        ValidWalk.run(search, cooling);
      } else if (round < 2
          || pool.isEmpty()
          || random.nextDouble() < Math.min(FRESH, 1.5 * (FRESH - now))) {
        runs.fromScratch((round + search.thread()) % 2 == 1, cooling);
      } else {
        double among = Math.max(1, pool.size() * (1 - now));
        runs.warmUp(pool.get((int) (among * random.nextDouble() * random.nextDouble())), cooling);
      }
      Optional<List<Candidate>> found = harvest.pool(until);
      if (found.isEmpty()) {
        return;
      }
      found.get().forEach(this::admit);
    }
  }

  private void admit(Candidate candidate) {
    double alike = ALIKE * data.unit();
    pool.removeIf(
        other -> other.cost() > candidate.cost() && other.cost() < candidate.cost() + alike);
    if (pool.stream().noneMatch(other -> Math.abs(other.cost() - candidate.cost()) < alike)) {
      pool.add(candidate);
      pool.sort(Comparator.comparingDouble(Candidate::cost));
    }
    if (pool.size() > POOL) {
      pool.remove(POOL);
    }
  }
}
