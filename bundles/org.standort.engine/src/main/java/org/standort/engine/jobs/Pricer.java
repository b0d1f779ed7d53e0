package org.standort.engine.jobs;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.standort.api.SolverException;
import org.standort.engine.plugins.Log;
import org.standort.engine.search.SearchSpace;
import org.standort.model.Solution;

/** Prices a job's best layouts on a thread of its own, so that no evaluator can hold the caller. */
final class Pricer<L> {
  /** An evaluator may take this long, plus a multiple of what it took for the start layout. */
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  private static final int SLOWDOWN = 20;

  private static final int PATIENCE_FOR_OTHER_WORK = 3;

  private final Duration patience;
  private volatile @Nullable SearchSpace<L> space;
  private L lastLayout;
  private Solution last;

  /** Prices the space's start, which is then the {@link #last}. */
  Pricer(SearchSpace<L> space) {
    this.space = space;
    long began = System.nanoTime();
    lastLayout = space.start();
    last = space.opening();
    patience = PATIENCE.plusNanos(SLOWDOWN * (System.nanoTime() - began));
  }

  /** The layout that was priced last. */
  synchronized Solution last() {
    return last;
  }

  /** Lets go of the plug-ins; later calls leave {@link #last} as it is. */
  synchronized void close() {
    space = null;
  }

  /**
   * Makes this layout the {@link #last}, unless this is closed, and returns that.
   *
   * @throws SolverException if an evaluator fails or does not answer, after which this is closed
   */
  synchronized Solution price(L layout) {
    if (space != null && !layout.equals(lastLayout)) {
      last = call(open -> open.price(layout), patience);
      lastLayout = layout;
    }
    return last;
  }

  /**
   * Does bounded work with the plug-ins, such as some dozen pricings; fails like {@link #price}.
   */
  <T> T call(Function<SearchSpace<L>, T> work) {
    return call(work, patience.multipliedBy(PATIENCE_FOR_OTHER_WORK));
  }

  private <T> T call(Function<SearchSpace<L>, T> work, Duration limit) {
    SearchSpace<L> open = Objects.requireNonNull(space);
    CompletableFuture<T> answer =
        CompletableFuture.supplyAsync(
            () -> work.apply(open), task -> SolverJob.startDaemon("standort-pricer", task));
    try {
      return await(answer, System.nanoTime() + limit.toNanos());
    } catch (ExecutionException | TimeoutException e) {
      close();
      if (e instanceof TimeoutException) {
        String message =
            "an evaluator did not answer, and its thread was abandoned; the job has "
                + open.objective().plugins().stream()
                    .map(Object::toString)
                    .collect(Collectors.joining(", "));
        Log.warning(message);
        throw new SolverException(message);
      }
      throw e.getCause() instanceof SolverException named
          ? named
          : new SolverException("pricing failed: " + e.getCause());
    }
  }

  /** Waits on through interrupts, and leaves them set. */
  private static <T> T await(CompletableFuture<T> answer, long deadline)
      throws ExecutionException, TimeoutException {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return answer.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
