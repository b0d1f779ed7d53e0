package org.standort.api;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.standort.model.Solution;
import org.standort.model.StopReason;

/**
 * The thread behind {@link Job#onImprovement}. It fetches layouts when the listener is ready for
 * one, so that a search pays nothing for an improvement that nobody gets to see.
 */
final class JobListener {
  private static final long LEAST_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  /** Pricing a large layout takes time from the search, so the pause is this many times as long. */
  private static final int PAUSE_PER_PRICING = 10;

  private final Job job;
  private final Consumer<Solution> listener;
  private final CompletableFuture<Void> heard = new CompletableFuture<>();

  private JobListener(Job job, Consumer<Solution> listener) {
    this.job = job;
    this.listener = listener;
  }

  static CompletableFuture<Void> start(Job job, Consumer<Solution> listener) {
    JobListener started = new JobListener(job, listener);
    Thread thread = new Thread(started::run, "standort-listener-" + job.id());
    thread.setDaemon(true);
    thread.start();
    return started.heard;
  }

  private void run() {
    try {
      follow();
      heard.complete(null);
    } catch (Throwable thrown) {
      System.getLogger(Job.class.getPackageName())
          .log(System.Logger.Level.WARNING, "a listener of job " + job.id() + " failed", thrown);
      heard.completeExceptionally(thrown);
    }
  }

  private void follow() throws InterruptedException {
    CountDownLatch ended = new CountDownLatch(1);
    var unused = job.result().whenComplete((result, failure) -> ended.countDown());
    double told = Double.POSITIVE_INFINITY;
    while (!heard.isDone() && !hasEnded()) {
      long began = System.nanoTime();
      Solution best = job.best();
      long pause = Math.max(LEAST_PAUSE_NANOS, PAUSE_PER_PRICING * (System.nanoTime() - began));
      if (best.cost() < told && best.stopReason() == StopReason.NONE) {
        told = best.cost();
        tell(best);
      }
      var unusedEnd = ended.await(pause, TimeUnit.NANOSECONDS);
    }
    if (!heard.isDone()) {
      tell(job.best());
    }
  }

  private boolean hasEnded() {
    Job.State state = job.state();
    return state != Job.State.QUEUED && state != Job.State.RUNNING;
  }

  private void tell(Solution solution) {
    if (!heard.isDone()) {
      listener.accept(solution);
    }
  }
}
