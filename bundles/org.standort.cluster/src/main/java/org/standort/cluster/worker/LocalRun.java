package org.standort.cluster.worker;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.standort.api.Job;
import org.standort.cluster.wire.RunReport;
import org.standort.cluster.wire.RunRequest;
import org.standort.model.Problem;
import org.standort.model.Solution;

/** One search that a worker makes for a caller. */
final class LocalRun {
  /** The time between reports, which is also about how long a stop takes to arrive. */
  private static final Duration INTERVAL = Duration.ofMillis(250);

  /** A report prices a layout, so the interval grows by this for each pair of locations. */
  private static final long NANOS_PER_PAIR = 40;

  private final Problem problem;
  private final Job job;
  private final Duration interval;
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile String failure = "";
  private volatile long lastAsked = System.nanoTime();

  LocalRun(Problem problem, Job job) {
    this.problem = problem;
    this.job = job;
    long size = Math.max(problem.locations().size(), problem.facilities().size());
    interval = INTERVAL.plusNanos(NANOS_PER_PAIR * size * size);
    job.result()
        .whenComplete(
            (solution, thrown) -> {
              if (thrown != null) {
                Throwable cause = Objects.requireNonNullElse(thrown.getCause(), thrown);
                failure = String.valueOf(cause.getMessage());
              }
              ended.countDown();
            });
  }

  /** Does what the request says, and reports at the run's end or after the interval. */
  RunReport answer(RunRequest request) throws InterruptedException {
    lastAsked = System.nanoTime();
    if (request.suggestion() != null) {
      request.suggestion().suggestTo(job, problem);
    }
    if (request.stop()) {
      job.cancel();
    }
    // The first report comes at once, since the caller's clock starts with it.
    long patience = request.order() == null ? interval.toNanos() : 0;
    boolean over = ended.await(patience, TimeUnit.NANOSECONDS);
    if (job.state() == Job.State.QUEUED) {
      return RunReport.only(RunReport.State.QUEUED, "");
    }
    Solution best = job.best();
    lastAsked = System.nanoTime();
    var progress = RunReport.Progress.of(best, best.cost() < request.costToBeat(), over);
    if (!over) {
      return new RunReport(RunReport.State.RUNNING, "", progress);
    }
    return switch (best.stopReason()) {
      case FAILED -> new RunReport(RunReport.State.FAILED, failure, progress);
      case PLUGIN_LEFT ->
          new RunReport(RunReport.State.LOST, "a plug-in that it used was stopped", progress);
      case CANCELLED ->
          request.stop()
              ? new RunReport(RunReport.State.ENDED, "", progress)
              : new RunReport(RunReport.State.LOST, "it was stopped", progress);
      default -> new RunReport(RunReport.State.ENDED, "", progress);
    };
  }

  /** Whether the caller has not asked for this long. */
  boolean isAbandoned(Duration silence) {
    return System.nanoTime() - lastAsked > silence.toNanos();
  }

  void cancel() {
    job.cancel();
  }
}
