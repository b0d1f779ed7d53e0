package org.standort.engine.jobs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.Stream;

/** Starts jobs in their order of arrival, as far as the bound on threads allows. */
final class Scheduler {
  private final Deque<SolverJob<?>> queued = new ArrayDeque<>();
  private final List<SolverJob<?>> running = new ArrayList<>();
  private Defaults limits = Defaults.STANDARD;
  private boolean closed;

  synchronized void limit(Defaults changed) {
    limits = changed;
    startWhatFits();
  }

  synchronized void add(SolverJob<?> job) {
    if (closed) {
      throw new RejectedExecutionException("the solver has been shut down");
    }
    if (queued.size() >= limits.queueSize() && !(queued.isEmpty() && fits(job))) {
      throw new RejectedExecutionException(
          "the queue is full with " + queued.size() + " jobs; try again later");
    }
    queued.add(job);
    startWhatFits();
  }

  /** Starts a queued job out of turn. It has been stopped, so it ends without searching. */
  synchronized void dismiss(SolverJob<?> job) {
    if (queued.remove(job)) {
      job.start();
      startWhatFits();
    }
  }

  synchronized void ended(SolverJob<?> job) {
    running.remove(job);
    startWhatFits();
  }

  synchronized List<SolverJob<?>> jobs() {
    return Stream.concat(running.stream(), queued.stream()).toList();
  }

  /** Takes no more jobs, and returns those that are left. */
  synchronized List<SolverJob<?>> close() {
    closed = true;
    return jobs();
  }

  private boolean fits(SolverJob<?> job) {
    return running.isEmpty()
        || running.stream().mapToInt(SolverJob::threads).sum() + job.threads() <= limits.capacity();
  }

  private void startWhatFits() {
    while (!closed && !queued.isEmpty() && fits(queued.element())) {
      SolverJob<?> job = queued.remove();
      running.add(job);
      job.start();
    }
  }
}
