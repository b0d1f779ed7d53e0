package org.standort.cluster.caller;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.standort.api.Job;
import org.standort.api.SolverException;
import org.standort.cluster.wire.PackedProblem;
import org.standort.cluster.wire.RunReport;
import org.standort.cluster.wire.WireLayout;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Rectangle;
import org.standort.model.Solution;
import org.standort.model.StopReason;

/** A job whose searches run on workers. The solver's dispatcher moves it on. */
final class ClusterJob implements Job {
  /** How long a job that is over waits for its runs' last layouts. */
  private static final Duration GRACE = Duration.ofSeconds(4);

  private final long id;
  private final WorkerLink link;
  private final WorkerPool pool;
  private final RunPlanner planner;
  private final CombinedResult combined;
  private final Runnable wake;
  private final Set<String> setbacks = new LinkedHashSet<>();
  private final CompletableFuture<Solution> result = new CompletableFuture<>();
  private final CheckedJob checked;
  private PackedProblem packed;
  private volatile StopReason reason = StopReason.NONE;
  private volatile String failure = "";
  private volatile @Nullable Solution ended;
  private long stoppedAt;

  /** Takes what wakes the dispatcher. */
  ClusterJob(
      long id,
      CheckedJob checked,
      PackedProblem packed,
      RunPlanner planner,
      WorkerLink link,
      WorkerPool pool,
      Runnable wake) {
    this.id = id;
    this.checked = checked;
    this.packed = packed;
    this.planner = planner;
    this.link = link;
    this.pool = pool;
    this.wake = wake;
    combined = new CombinedResult(checked.start);
  }

  /** Begins the runs that are due, and says whether the job has come to its end. */
  synchronized boolean advance() {
    planner.ending().ifPresent(this::stop);
    if (reason == StopReason.NONE) {
      try {
        beginRuns();
      } catch (RuntimeException | OutOfMemoryError fault) {
        fail("the job could not be given to workers: " + fault);
      }
    }
    return reason != StopReason.NONE
        && (planner.active.isEmpty() || System.nanoTime() - stoppedAt > GRACE.toNanos());
  }

  private void beginRuns() {
    PackedProblem problem = packed;
    for (WorkerRun run : planner.dueRuns(pool, combined)) {
      Daemons.start("standort-cluster-job-" + id, () -> follow(run, problem));
    }
    if (planner.isStranded(pool, combined)) {
      fail(
          "no worker is left for this job: "
              + (setbacks.isEmpty()
                  ? "all are gone or out of reach; start one again"
                  : String.join("; ", setbacks)));
    }
  }

  private void follow(WorkerRun run, PackedProblem problem) {
    RunReport last = RunReport.only(RunReport.State.FAILED, "the caller could not follow it");
    try {
      last = run.follow(link, problem, checked, combined, () -> reason != StopReason.NONE);
    } catch (CheckedJob.PluginsChanged changed) {
      combined.discredit(run);
      combined.warn("the plug-ins on the caller's machine changed, so the search ended early");
      stop(StopReason.PLUGIN_LEFT);
    } catch (SolverException fault) {
      fail(String.valueOf(fault.getMessage()));
    } catch (RuntimeException | OutOfMemoryError fault) {
      fail("the report of worker " + run.peer.address() + " could not be used: " + fault);
    } finally {
      close(run, last);
    }
  }

  private synchronized void close(WorkerRun run, RunReport last) {
    String worker = run.peer.address();
    if (last.state() == RunReport.State.ENDED && last.progress() != null) {
      if (reason == StopReason.NONE) {
        combined.warn(worker, last.progress().warnings());
      }
    } else if (reason == StopReason.NONE || last.state() == RunReport.State.REFUSED) {
      String what =
          switch (last.state()) {
            case REFUSED -> " takes no part: ";
            case LOST -> " was lost: ";
            default -> " failed: ";
          };
      setbacks.add("worker " + worker + what + last.why());
      combined.warn("worker " + worker + what + last.why());
    }
    planner.ended(run, last, combined.steps(run));
    pool.release(
        run.peer, run.options.threads().orElseThrow(), last.state() == RunReport.State.LOST);
    wake.run();
  }

  private synchronized void stop(StopReason why) {
    if (reason == StopReason.NONE) {
      reason = why;
      stoppedAt = System.nanoTime();
      wake.run();
    }
  }

  private synchronized void fail(String message) {
    if (ended == null && failure.isEmpty()) {
      failure = message;
    }
    stop(StopReason.FAILED);
  }

  /**
   * Makes the result, once {@link #advance} has said so, and runs what waits for it.
   *
   * @return completes when the job's state shows its end, or a plug-in has held that up too long
   */
  CompletableFuture<Boolean> complete() {
    CompletableFuture<Boolean> shown = new CompletableFuture<>();
    Solution last;
    String why;
    synchronized (this) {
      for (String stranger : link.strangers()) {
        combined.warn(
            stranger
                + " accepts connections, but is not in this cluster; it may hang, or lack a --join");
      }
      packed = PackedProblem.NONE;
      why = failure;
      last = combined.solution(why.isEmpty() ? reason : StopReason.FAILED);
    }
    // On a thread of its own, so that no plug-in and no caller's callback can hold up the other
    // jobs.
    Daemons.start(
        "standort-cluster-job-" + id,
        () -> {
          ended =
              why.isEmpty() && last.stopReason() != StopReason.PLUGIN_LEFT
                  ? checked.withStages(last)
                  : last;
          shown.complete(true);
          if (why.isEmpty()) {
            result.complete(best());
          } else {
            result.completeExceptionally(new SolverException(why));
          }
        });
    return shown.completeOnTimeout(false, GRACE.toMillis(), TimeUnit.MILLISECONDS);
  }

  @Override
  public long id() {
    return id;
  }

  @Override
  public State state() {
    Solution solution = ended;
    if (solution == null) {
      return combined.hasBegun() ? State.RUNNING : State.QUEUED;
    }
    return switch (solution.stopReason()) {
      case FAILED -> State.FAILED;
      case CANCELLED -> State.CANCELLED;
      default -> State.DONE;
    };
  }

  @Override
  public Solution best() {
    Solution solution = ended;
    return solution != null ? solution : combined.solution(StopReason.NONE);
  }

  @Override
  public void suggest(Layout layout) {
    offer(WireLayout.of(checked.problem, layout));
  }

  @Override
  public void suggest(List<Rectangle> blocks) {
    if (checked.problem.hall().isEmpty()) {
      throw new InputException("the problem has given locations, not a hall with blocks");
    }
    offer(WireLayout.of(blocks));
  }

  private void offer(WireLayout layout) {
    try {
      checked.priceFeasible(List.of(layout)).forEach(combined::offer);
    } catch (IllegalArgumentException breach) {
      throw new InputException("the suggested layout is not feasible: " + breach.getMessage());
    } catch (CheckedJob.PluginsChanged changed) {
      throw new SolverException("the layout cannot be priced, as the job's plug-ins have changed");
    }
  }

  @Override
  public void cancel() {
    stop(StopReason.CANCELLED);
  }

  @Override
  public CompletionStage<Solution> result() {
    return result.minimalCompletionStage();
  }

  @Override
  public Solution await() {
    CompletableFuture<Solution> over = result.exceptionally(failed -> best());
    try {
      over.get();
    } catch (InterruptedException | ExecutionException interrupted) {
      cancel();
      over.join();
      Thread.currentThread().interrupt();
    }
    if (state() == State.FAILED) {
      throw new SolverException(failure);
    }
    return best();
  }
}
