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
import org.standort.engine.plugins.Objective;
import org.standort.model.Layout;
import org.standort.model.PricedLayout;

/** Prices a job's best layouts on a thread of its own, so that no evaluator can hold the caller. */
final class Pricer {
  /** An evaluator may take this long, plus a multiple of what it took for the start layout. */
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  private static final int SLOWDOWN = 20;

  private static final int PATIENCE_FOR_OTHER_WORK = 3;

  private final Duration patience;
  private volatile @Nullable Objective objective;
  private PricedLayout last;

  Pricer(Objective objective, Layout start) {
    this.objective = objective;
    long began = System.nanoTime();
    last = new PricedLayout(start, objective.costs(start));
    patience = PATIENCE.plusNanos(SLOWDOWN * (System.nanoTime() - began));
  }

  /** The layout that was priced last. */
  synchronized PricedLayout last() {
    return last;
  }

  /** Lets go of the plug-ins; later calls leave {@link #last} as it is. */
  synchronized void close() {
    objective = null;
  }

  /**
   * Makes this layout the {@link #last}, unless this is closed, and returns that.
   *
   * @throws SolverException if an evaluator fails or does not answer, after which this is closed
   */
  synchronized PricedLayout price(Layout layout) {
    if (objective != null && !layout.equals(last.layout())) {
      last = call(terms -> new PricedLayout(layout, terms.costs(layout)), patience);
    }
    return last;
  }

  /**
   * Does bounded work with the plug-ins, such as some dozen pricings; fails like {@link #price}.
   */
  <T> T call(Function<Objective, T> work) {
    return call(work, patience.multipliedBy(PATIENCE_FOR_OTHER_WORK));
  }

  private <T> T call(Function<Objective, T> work, Duration limit) {
    Objective terms = Objects.requireNonNull(objective);
    CompletableFuture<T> answer =
        CompletableFuture.supplyAsync(
            () -> work.apply(terms), task -> SolverJob.startDaemon("standort-pricer", task));
    try {
      return await(answer, System.nanoTime() + limit.toNanos());
    } catch (ExecutionException | TimeoutException e) {
      close();
      if (e instanceof TimeoutException) {
        String message =
            "an evaluator did not answer, and its thread was abandoned; the job has "
                + terms.plugins().stream().map(Object::toString).collect(Collectors.joining(", "));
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
