package org.standort.batch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.standort.api.Cluster;
import org.standort.api.Job;
import org.standort.api.Options;
import org.standort.api.SolverException;
import org.standort.command.Console;
import org.standort.command.ExitCode;
import org.standort.command.Failures;
import org.standort.model.InputException;
import org.standort.model.Numbers;
import org.standort.model.Problem;
import org.standort.model.Solution;

/** Takes scenarios through reading, solving and storing. It reads each only when its turn comes. */
public final class Batch {
  private static final long REFRESH_MILLIS = 250;
  private static final Duration SUMMARY_INTERVAL = Duration.ofSeconds(5);

  private final Console console;
  private final ScenarioReader reader;
  private final Options options;
  private final @Nullable Cluster cluster;
  private final ResultFolder folder;
  private final BatchSummary summary = new BatchSummary();
  private final Deque<Scenario> waiting;
  private final int total;
  private final Map<Scenario, Path> earlierResults = new HashMap<>();
  private final Set<Job> running = new HashSet<>();
  private final BlockingQueue<Solving> ended = new LinkedBlockingQueue<>();
  private int exitCode = ExitCode.OK;

  private record Solving(Scenario scenario, ScenarioFiles files, Job job) {}

  /** Reads a scenario's problem, and tells of what it assumed. */
  public interface ScenarioReader {
    Problem read(Path input, Consumer<String> notes);
  }

  /** A step in the life of a scenario. */
  private interface Step {
    void run() throws IOException;
  }

  /** Takes options whose threads are set, and no cluster for a batch on this machine. */
  public Batch(
      Console console,
      ScenarioReader reader,
      Options options,
      @Nullable Cluster cluster,
      ResultFolder folder,
      List<Scenario> scenarios) {
    this.console = console;
    this.reader = reader;
    this.options = options;
    this.cluster = cluster;
    this.folder = folder;
    for (Scenario scenario : scenarios) {
      folder.earlierResult(scenario).ifPresent(file -> earlierResults.put(scenario, file));
      summary.put(scenario, "not begun", earlier(scenario));
    }
    waiting = new ArrayDeque<>(scenarios);
    total = scenarios.size();
  }

  /** Works until all scenarios have ended, or those that were running when a stop was asked for. */
  public BatchSummary run(BooleanSupplier stopRequested) {
    boolean interrupted = false;
    long summarised = System.nanoTime();
    while (!running.isEmpty() || !waiting.isEmpty()) {
      if (interrupted || stopRequested.getAsBoolean()) {
        exitCode = ExitCode.INTERRUPTED;
        waiting.clear();
        running.forEach(Job::cancel);
      }
      if (console.isTerminal()) {
        int done = total - waiting.size() - running.size();
        console.status(
            done + " of " + total + " done, " + running.size() + " running (Ctrl-C stops)");
      }
      if (System.nanoTime() - summarised > SUMMARY_INTERVAL.toNanos()) {
        summariseSoFar();
        summarised = System.nanoTime();
      }
      boolean room = !waiting.isEmpty() && running.size() < slots();
      try {
        Solving over = ended.poll(room ? 0 : REFRESH_MILLIS, TimeUnit.MILLISECONDS);
        if (over != null) {
          running.remove(over.job());
          alone(over.scenario(), () -> store(over));
        } else if (room) {
          Scenario next = waiting.remove();
          alone(next, () -> begin(next));
        }
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    console.status("");
    return summary;
  }

  private void summariseSoFar() {
    try {
      folder.storeSummary(summary.table());
    } catch (IOException | InputException held) {
      // A spreadsheet program may hold the file. That matters only if it still does at the end.
      console.warning(String.valueOf(held.getMessage()));
    }
  }

  /** 0 if all were solved; otherwise 130 for Ctrl-C, or the lowest code of any scenario. */
  public int exitCode() {
    return exitCode;
  }

  private int slots() {
    int threads = cluster == null ? Runtime.getRuntime().availableProcessors() : cluster.threads();
    // A worker gives a scenario fewer threads if it has no more, so only the cluster can tell what
    // fits.
    return Math.max(1, cluster == null ? threads / options.threads().orElseThrow() : threads);
  }

  /** Does the step so that its failure is that of this scenario only. */
  private void alone(Scenario scenario, Step step) {
    try {
      step.run();
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      Failures.trace(failure, console);
      fail(scenario, Failures.exitCode(failure), Failures.describe(failure));
    }
  }

  private void begin(Scenario scenario) throws IOException {
    List<String> notes = new ArrayList<>();
    Problem problem = read(scenario.input(), notes);
    ScenarioFiles files =
        new ScenarioFiles(folder, scenario, problem, options, line -> warn(scenario, line));
    Optional<Solution> earlier = files.finished();
    if (earlier.isPresent()) {
      solved(scenario, earlier.get(), "skipped, as it is finished");
      return;
    }
    notes.removeAll(problem.origin().warnings()); // The result repeats those.
    notes.forEach(note -> console.note(scenario.name() + ": " + note));
    Job job =
        cluster == null
            ? folder.solver.submit(problem, options)
            : cluster.submitToOne(problem, options);
    try {
      files.checkCanHold(job.best());
    } catch (RuntimeException refusal) {
      job.cancel();
      throw refusal;
    }
    running.add(job);
    summary.put(scenario, "running", earlier(scenario));
    job.result().whenComplete((solution, failure) -> ended.add(new Solving(scenario, files, job)));
  }

  private Problem read(Path input, List<String> notes) {
    try {
      return reader.read(input, notes::add);
    } catch (InputException bad) {
      // The place of a fault in a table is that table's file.
      boolean whole = bad.place().filter(input.toString()::endsWith).isPresent();
      throw whole && Files.isDirectory(input)
          ? new InputException(
              bad.getMessage()
                  + ". A folder is one scenario; for one in each of its files, write "
                  + input
                  + File.separator
                  + "*")
          : bad;
    }
  }

  private void store(Solving solving) throws IOException {
    Scenario scenario = solving.scenario();
    Solution solution;
    try {
      solution = solving.job().await();
    } catch (SolverException failure) {
      fail(scenario, ExitCode.FAILED, failure.getMessage() + rescue(solving));
      return;
    }
    switch (solution.stopReason()) {
      case CANCELLED ->
          fail(scenario, ExitCode.INTERRUPTED, "the search was cut short" + rescue(solving));
      case PLUGIN_LEFT ->
          fail(scenario, ExitCode.FAILED, String.join("; ", solution.warnings()) + rescue(solving));
      default -> {
        solution.warnings().forEach(warning -> warn(scenario, warning));
        earlierResults.remove(scenario);
        solving.files().store(solution);
        solved(scenario, solution, "solved");
      }
    }
  }

  /** Stores what an unfinished search had found, and returns words on where. */
  private static String rescue(Solving solving) throws IOException {
    Solution best = solving.job().best();
    return best.steps() == 0 ? "" : "; " + solving.files().storeUnfinished(best);
  }

  private String earlier(Scenario scenario) {
    Path file = earlierResults.get(scenario);
    return file == null ? "" : file + " is from an earlier run";
  }

  private void warn(Scenario scenario, String warning) {
    console.warning(scenario.name() + ": " + warning);
  }

  private void solved(Scenario scenario, Solution solution, String how) {
    summary.put(scenario, solution);
    console.note(scenario.name() + ": " + how + "; cost " + Numbers.format(solution.cost()));
  }

  private void fail(Scenario scenario, int code, String why) {
    String note = earlier(scenario).isEmpty() ? why : why + "; " + earlier(scenario);
    String status =
        switch (code) {
          case ExitCode.BAD_INPUT -> "bad input";
          case ExitCode.INFEASIBLE -> "infeasible";
          case ExitCode.INTERRUPTED -> "interrupted";
          default -> "failed";
        };
    summary.put(scenario, status, note);
    if (code == ExitCode.INTERRUPTED) {
      console.note(scenario.name() + ": " + note);
    } else {
      console.error(scenario.name() + ": " + note);
    }
    if (exitCode != ExitCode.INTERRUPTED) {
      exitCode = exitCode == ExitCode.OK ? code : Math.min(exitCode, code);
    }
  }
}
