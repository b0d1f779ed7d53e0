package com.example.planner;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.standort.api.Options;
import org.standort.api.Solver;
import org.standort.api.SolverException;
import org.standort.model.InfeasibleException;
import org.standort.model.InputException;
import org.standort.model.Problem;
import org.standort.model.Solution;

/** Runs a search as an Eclipse job. Cancelling it keeps the best layout. */
final class SolveJob extends Job {
  private static final int TICK_MILLIS = 100;

  private final Solver solver;
  private final Problem problem;
  private final Options options;
  private final Consumer<Solution> listener;

  SolveJob(Solver solver, Problem problem, Options options, Consumer<Solution> listener) {
    super("Solving");
    this.solver = solver;
    this.problem = problem;
    this.options = options;
    this.listener = listener;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(
        getName(),
        options
            .timeLimit()
            .map(limit -> (int) (limit.toMillis() / TICK_MILLIS))
            .orElse(IProgressMonitor.UNKNOWN));
    try {
      org.standort.api.Job search = solver.submit(problem, options);
      CountDownLatch ended = new CountDownLatch(1);
      var unused =
          search.onImprovement(listener).whenComplete((done, failure) -> ended.countDown());
      try {
        while (!ended.await(TICK_MILLIS, MILLISECONDS)) {
          monitor.worked(1);
          if (monitor.isCanceled()) {
            search.cancel();
          }
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      search.await(); // Throws if a plug-in failed, and cancels after an interrupt.
      return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    } catch (InputException
        | InfeasibleException
        | RejectedExecutionException
        | SolverException e) {
      return Status.error(e.getMessage());
    }
  }
}
