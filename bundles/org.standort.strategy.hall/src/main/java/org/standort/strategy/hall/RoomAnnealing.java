package org.standort.strategy.hall;

import org.standort.kernel.hall.RoomWalk;
import org.standort.kernel.hall.T;

/** Cools the walks that divide the whole floor into rooms, while narrow rooms cost ever more. */
final class RoomAnnealing {
  private RoomAnnealing() {}

  /**
   * Runs over a part of the way from hot (0) to cold (1).
   *
   * @param moves how many count as one step, so that it takes about as long as a hop
   */
  static void run(RoomWalk walk, int moves, double from, double to, Cooling cooling) {
    double stricter = 0;
    for (double done = cooling.done(); done < 1; ) {
      double cold = from + done * (to - from);
      double strictness = Cooling.between(T.w0, T.w1, cold) * StrictMath.exp(stricter);
      boolean fits = walk.walk(moves, Cooling.between(T.st0, T.st1, cold), strictness);
      cooling.countStep();
      double before = done;
      done = cooling.done();
      if (cold > T.wfrom) {
        stricter = Math.max(0, stricter + (done - before) * (fits ? -T.wdown : T.wup));
      }
    }
  }
}
