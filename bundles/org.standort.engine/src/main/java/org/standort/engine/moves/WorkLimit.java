package org.standort.engine.moves;

import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * A limit on work, counted in values read so that results repeat. The clock only guards against
 * plug-ins that are far slower than that count assumes.
 */
final class WorkLimit {
  private static final long WORK = 60_000_000;
  private static final long WORK_BETWEEN_LOOKS = 2_000;
  private static final Duration LONGEST = Duration.ofMillis(2500);

  /** Once a job's time is up, the work must be done by then. */
  private static final Duration LONGEST_WHEN_LATE = Duration.ofMillis(200);

  /** The little work that a small problem needs gets longer, in case the machine is busy. */
  private static final long SMALL_WORK = 200_000;

  private static final Duration LONGEST_FOR_SMALL_WORK = Duration.ofMillis(600);

  private final boolean late;
  private final LongSupplier nanos;
  private final long began;
  private long spent;
  private long nextLook;

  WorkLimit(boolean late) {
    this(late, System::nanoTime);
  }

  WorkLimit(boolean late, LongSupplier nanos) {
    this.late = late;
    this.nanos = nanos;
    began = nanos.getAsLong();
  }

  /** Counts work that is about to be done, and says whether it may be. */
  boolean spend(long work) {
    spent += work;
    if (spent > nextLook) {
      nextLook = spent + WORK_BETWEEN_LOOKS;
      Duration whenLate = spent > SMALL_WORK ? LONGEST_WHEN_LATE : LONGEST_FOR_SMALL_WORK;
      spent = nanos.getAsLong() - began > (late ? whenLate : LONGEST).toNanos() ? WORK : spent;
    }
    return spent < WORK;
  }

  long spent() {
    return spent;
  }
}
