package org.standort.cluster.caller;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.standort.api.BlockStrategy;
import org.standort.api.Cluster;
import org.standort.api.Evaluator;
import org.standort.api.Formats;
import org.standort.api.Job;
import org.standort.api.Options;
import org.standort.api.Rule;
import org.standort.api.Solver;
import org.standort.api.SolverException;
import org.standort.api.Strategy;
import org.standort.cluster.wire.PackedProblem;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Solution;

/**
 * A connection to a cluster, and the dispatcher that gives its workers jobs in order of arrival.
 */
final class ClusterSolver implements Cluster {
  /** As many jobs for all workers may wait as in the local solver's queue. */
  private static final int QUEUE_SIZE = 100;

  /** How soon a worker that joins is noticed. All else wakes the dispatcher at once. */
  private static final long TICK_MILLIS = 200;

  private final Solver local;
  private final Formats formats;
  private final WorkerLink link;
  private final WorkerPool pool;

  private final List<ClusterJob> jobs = new CopyOnWriteArrayList<>();
  private final AtomicLong ids = new AtomicLong();
  private final Semaphore news = new Semaphore(0);
  private final CompletableFuture<Boolean> disconnected = new CompletableFuture<>();
  private volatile boolean closed;

  private ClusterSolver(Solver local, Formats formats, WorkerLink link, Duration workerWait) {
    this.local = local;
    this.formats = formats;
    this.link = link;

    pool = new WorkerPool(link, workerWait);
  }

  /** Takes over the link. Jobs fail when there has been no worker for so long. */
  static ClusterSolver start(Solver local, Formats formats, WorkerLink link, Duration workerWait) {
    ClusterSolver solver = new ClusterSolver(local, formats, link, workerWait);
    Daemons.start("standort-cluster", solver::dispatch);
    return solver;
  }

  private void dispatch() {
    List<CompletableFuture<Boolean>> ending = new ArrayList<>();
    try {
      while (!closed || !jobs.isEmpty()) {
        pool.refresh();
        for (ClusterJob job : List.copyOf(jobs)) {
          if (job.advance()) {
            jobs.remove(job);
            ending.add(job.complete());
          }
        }
        ending.removeIf(CompletableFuture::isDone);
        if (news.tryAcquire(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
          news.drainPermits();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      link.close();
      ending.forEach(CompletableFuture::join);
      disconnected.complete(true);
    }
  }

  @Override
  public Job submit(Problem problem, Options options) {
    long waiting = jobs.stream().filter(job -> job.state() == Job.State.QUEUED).count();
    if (waiting >= QUEUE_SIZE) {
      throw new RejectedExecutionException(
          "the queue is full with " + waiting + " jobs; try again later");
    }
    return queue(problem, options, OnAllWorkers::new);
  }

  @Override
  public Job submitToOne(Problem problem, Options options) {
    return queue(problem, options, OnOneWorker::new);
  }

  private Job queue(Problem given, Options options, Function<Options, RunPlanner> planner) {
    Problem problem = options.applyTo(given);
    CheckedJob checked = new CheckedJob(local, problem, options);
    PackedProblem packed;
    try {
      packed = PackedProblem.of(problem, formats);
    } catch (IOException failure) {
      throw new SolverException(
          "the problem could not be packed for the workers: " + failure.getMessage());
    }
    ClusterJob job =
        new ClusterJob(
            ids.incrementAndGet(),
            checked,
            packed,
            planner.apply(checked.options),
            link,
            pool,
            news::release);
    synchronized (this) {
      if (closed) {
        throw new RejectedExecutionException("the connection to the cluster has been closed");
      }
      jobs.add(job);
    }
    news.release();
    return job;
  }

  @Override
  public int threads() {
    return pool.peers().stream().mapToInt(WorkerLink.Peer::threads).sum();
  }

  @Override
  public Solution check(Problem problem, Options options) {
    return local.check(problem, options);
  }

  @Override
  public List<Solution> evaluateAll(Problem problem, List<Layout> layouts) {
    return local.evaluateAll(problem, layouts);
  }

  @Override
  public Solution withStages(Solution solution) {
    return local.withStages(solution);
  }

  @Override
  public List<Rule> rules() {
    return local.rules();
  }

  @Override
  public Solution evaluate(Problem problem, Layout layout) {
    return local.evaluate(problem, layout);
  }

  @Override
  public List<Job> jobs() {
    return List.copyOf(jobs);
  }

  @Override
  public List<Evaluator> evaluators() {
    return local.evaluators();
  }

  @Override
  public List<Strategy> strategies() {
    return local.strategies();
  }

  @Override
  public List<BlockStrategy> blockStrategies() {
    return local.blockStrategies();
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
    }
    jobs.forEach(Job::cancel);
    news.release();
    disconnected.join();
  }

  boolean isClosed() {
    return closed;
  }
}
