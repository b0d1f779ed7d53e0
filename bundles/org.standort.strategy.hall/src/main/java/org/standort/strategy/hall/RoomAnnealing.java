package org.standort.strategy.hall;

import org.standort.kernel.hall.rooms.RoomWalk;

/** Cools the walks that divide the whole floor into rooms, while narrow rooms cost ever more. */
final class RoomAnnealing {
  /** The temperature at the start and at the end. */
  private static final double HOT = 0.48;

  private static final double COLD = 0.012;

  /** The penalty for a room that is half as wide as it must be, at the start and at the end. */
  private static final double LENIENT = 1.3;

  private static final double STRICT = 7.4;

  /** From this share of the way on, the penalty also rises while any room is too narrow. */
  private static final double FITTING_FROM = 0.42;

  /** How fast its logarithm then rises, over a whole run. */
  private static final double RISE = 9.0;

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
      double strictness = Cooling.between(LENIENT, STRICT, cold) * StrictMath.exp(stricter);
      boolean fits = walk.walk(moves, Cooling.between(HOT, COLD, cold), strictness);
      cooling.countStep();
      double before = done;
      done = cooling.done();
      if (cold > FITTING_FROM) {
        stricter = Math.max(0, stricter + (done - before) * (fits ? -2 * RISE : RISE));
      }
    }
  }
}
