package org.standort.cli;

import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.standort.api.Job;
import org.standort.command.Console;
import org.standort.model.Numbers;
import org.standort.model.Solution;

/** One line on the terminal that says how a search is going. */
final class ProgressLine {
  /** Often enough to look alive, seldom enough to cost the search nothing. */
  private static final long REFRESH_MILLIS = 250;

  private ProgressLine() {}

  /** Shows warnings as they come, and on a terminal the line, until the job ends. */
  static void follow(Job job, Console console) {
    CountDownLatch ended = new CountDownLatch(1);
    job.result().whenComplete((solution, failure) -> ended.countDown());
    try {
      while (!ended.await(REFRESH_MILLIS, TimeUnit.MILLISECONDS)) {
        Solution best = job.best();
        best.warnings().forEach(console::warning);
        if (console.isTerminal()) {
          console.status(
              job.state() == Job.State.QUEUED
                  ? "waiting for a worker (Ctrl-C stops)"
                  : describe(best));
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      console.status("");
    }
  }

  private static String describe(Solution best) {
    return String.format(
        Locale.ROOT,
        "%.1f s, %,d steps, best cost %s (Ctrl-C stops)",
        best.seconds(),
        best.steps(),
        Numbers.format(best.cost()));
  }
}
