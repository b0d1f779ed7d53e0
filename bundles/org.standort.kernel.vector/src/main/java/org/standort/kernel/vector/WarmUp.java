package org.standort.kernel.vector;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Drills passes on a thread of its own until the JIT compiler has turned them into vector
 * instructions. Before that they are a hundred times slower than plain Java, and on a processor
 * without such instructions they stay so; searches use them only once this is done.
 */
final class WarmUp {
  /**
   * Compiled, a drill takes under 0.3 microseconds for each height; interpreted or boxed, far more.
   */
  private static final long COMPILED_NANOS = 700L * Drills.ROWS;

  /** Between rounds the compiler gets the core, since it is what everything waits for. */
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

  private static final long GIVE_UP_NANOS = TimeUnit.SECONDS.toNanos(30);

  private final Supplier<List<IntConsumer>> drills;
  private @Nullable Thread thread;
  private volatile boolean done;
  private volatile boolean closed;

  WarmUp(Supplier<List<IntConsumer>> drills) {
    this.drills = drills;
  }

  /** Whether the passes are compiled. The first call with {@code prepare} starts the drills. */
  boolean isDone(boolean prepare) {
    if (prepare && !done) {
      start();
    }
    return done;
  }

  private synchronized void start() {
    if (thread == null && !closed) {
      thread = new Thread(this::run, "standort-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private void run() {
    long began = System.nanoTime();
    List<IntConsumer> slow = new ArrayList<>(drills.get());
    while (!slow.isEmpty() && !closed && System.nanoTime() - began < GIVE_UP_NANOS) {
      slow.removeIf(WarmUp::isFast);
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    done = slow.isEmpty();
  }

  private static boolean isFast(IntConsumer drill) {
    long began = System.nanoTime();
    for (int rows = 1; rows <= Drills.ROWS; rows++) {
      drill.accept(rows);
    }
    return System.nanoTime() - began < COMPILED_NANOS;
  }

  /** Ends the drills and waits for their thread. */
  synchronized void close() {
    closed = true;
    if (thread != null) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
