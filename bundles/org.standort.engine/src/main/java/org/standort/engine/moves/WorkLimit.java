package org.standort.engine.moves;

import java.time.Duration;

/**
 * A limit on work, counted in values read so that results repeat. The clock only guards against
 * plug-ins that are far slower than that count assumes.
 */
final class WorkLimit {
  private static final long WORK = 60_000_000;
  private static final long WORK_BETWEEN_LOOKS = 2_000;
  private static final Duration LONGEST = Duration.ofMillis(2500);

  /** Once a job's time is up, all but the work that a small problem needs must be done by then. */
  private static final Duration LONGEST_WHEN_LATE = Duration.ofMillis(200);

  private static final long SMALL_WORK = 5_000_000;

  private final boolean late;
  private final long began = System.nanoTime();
  private long spent;
  private long nextLook;

  WorkLimit(boolean late) {
    this.late = late;
  }

  /** Counts work that is about to be done, and says whether it may be. */
  boolean spend(long work) {
    spent += work;
    if (spent > nextLook) {
      nextLook = spent + WORK_BETWEEN_LOOKS;
      Duration longest = late && spent > SMALL_WORK ? LONGEST_WHEN_LATE : LONGEST;
      spent = System.nanoTime() - began > longest.toNanos() ? WORK : spent;
    }
    return spent < WORK;
  }

  long spent() {
    return spent;
  }
}
