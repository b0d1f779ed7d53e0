package org.standort.strategy.hall;

import java.util.List;
import java.util.stream.DoubleStream;
import org.standort.api.BlockSearch;
import org.standort.model.Rectangle;

/**
 * Annealing among feasible layouts only. It needs no knowledge of the rules, and so also serves
 * those of plug-ins, which relaxed placements know nothing of.
 */
final class ValidWalk {
  private static final int CHANGES_PER_STEP = 20;
  private static final int SAMPLES = 30;

  /** The first and the last temperature, as shares of what a change does to the cost. */
  private static final double HOT = 0.3;

  private static final double COLD = 0.002;

  private ValidWalk() {}

  /** Walks from the search's best layout, and offers each layout that it takes. */
  static void run(BlockSearch search, Cooling cooling) {
    List<Rectangle> present = search.best();
    double cost = search.cost(present);
    double usual = usualChange(search, present, cost);
    for (double done = cooling.done(); done < 1; done = cooling.done()) {
      double temperature = usual * Cooling.between(HOT, COLD, done);
      for (int change = 0; change < CHANGES_PER_STEP && !search.stopped(); change++) {
        List<Rectangle> next = search.shaken(present);
        double nextCost = search.cost(next);
        if (nextCost - cost <= temperature * search.random().nextExponential()
            && !next.equals(present)
            && search.offer(next)) {
          present = next;
          cost = nextCost;
        }
      }
      cooling.countStep();
    }
  }

  private static double usualChange(BlockSearch search, List<Rectangle> blocks, double cost) {
    return DoubleStream.generate(() -> Math.abs(search.cost(search.shaken(blocks)) - cost))
        .limit(SAMPLES)
        .average()
        .orElseThrow();
  }
}
