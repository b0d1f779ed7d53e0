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

  private final long began = System.nanoTime();
  private long spent;
  private long nextLook;

  /** Counts work that is about to be done, and says whether it may be. */
  boolean spend(long work) {
    spent += work;
    if (spent > nextLook) {
      nextLook = spent + WORK_BETWEEN_LOOKS;
      spent = System.nanoTime() - began > LONGEST.toNanos() ? WORK : spent;
    }
    return spent < WORK;
  }

  long spent() {
    return spent;
  }
}
