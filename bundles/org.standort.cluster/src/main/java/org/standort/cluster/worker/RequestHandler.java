package org.standort.cluster.worker;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.standort.api.Formats;
import org.standort.api.Options;
import org.standort.api.Solver;
import org.standort.api.SolverException;
import org.standort.cluster.wire.PackedProblem;
import org.standort.cluster.wire.RunOrder;
import org.standort.cluster.wire.RunReport;
import org.standort.cluster.wire.RunRequest;
import org.standort.cluster.wire.Sample;
import org.standort.cluster.wire.WireLayout;
import org.standort.command.FileParameters;
import org.standort.format.common.GivenLayout;
import org.standort.model.InputException;
import org.standort.model.Problem;
import org.standort.model.Solution;

/** Answers callers' requests. It keeps a run for as long as its caller asks after it. */
public final class RequestHandler implements AutoCloseable {
  private static final long POLL_MILLIS = 50;

  /** How long a worker that stops waits for callers to fetch their last layouts. */
  private static final Duration FAREWELL = Duration.ofSeconds(2);

  private final Solver solver;
  private final Formats formats;
  private final int threads;
  private final Duration silence;
  private final Consumer<String> log;
  private final Map<String, LocalRun> runs = new ConcurrentHashMap<>();
  private final ScheduledExecutorService sweeper =
      Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "standort-run-sweeper"));
  private volatile boolean closed;

  /** Gives a run at most so many threads, and ends it after so much silence of its caller. */
  public RequestHandler(
      Solver solver, Formats formats, int threads, Duration silence, Consumer<String> log) {
    this.solver = solver;
    this.formats = formats;
    this.threads = threads;
    this.silence = silence;
    this.log = log;
    var unused = sweeper.scheduleWithFixedDelay(this::sweep, 1, 1, TimeUnit.SECONDS);
  }

  /** Begins the run if the request has an order, and reports on it. */
  public RunReport answer(RunRequest request, PackedProblem packed) {
    RunReport report = report(request, packed);
    if (report.hasEnded()) {
      String steps =
          report.progress() == null ? "" : " after " + report.progress().steps() + " steps";
      String why = report.why().isEmpty() ? "" : ": " + report.why();
      end(request.run(), report.state().name().toLowerCase(Locale.ROOT) + steps + why);
    }
    return report;
  }

  private RunReport report(RunRequest request, PackedProblem packed) {
    try {
      if (request.order() != null && !closed) {
        runs.put(request.run(), begin(request.run(), request.order(), packed));
      }
      LocalRun run = runs.get(request.run());
      return run == null
          ? RunReport.only(
              RunReport.State.LOST, closed ? "it was stopped" : "it had given up on the caller")
          : run.answer(request);
    } catch (InputException refusal) {
      return RunReport.only(RunReport.State.REFUSED, String.valueOf(refusal.getMessage()));
    } catch (IOException | SolverException fault) {
      return RunReport.only(RunReport.State.FAILED, String.valueOf(fault.getMessage()));
    } catch (OutOfMemoryError full) {
      return RunReport.only(
          RunReport.State.FAILED, "it is out of memory; give its Java more (-Xmx)");
    } catch (RejectedExecutionException busy) {
      return RunReport.only(RunReport.State.LOST, String.valueOf(busy.getMessage()));
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      return RunReport.only(RunReport.State.LOST, "it was stopped");
    }
  }

  private LocalRun begin(String name, RunOrder order, PackedProblem packed) throws IOException {
    Problem problem = packed.open(formats);
    List<Sample> samples = order.samples();
    List<Solution> own =
        WireLayout.price(
            solver, problem, samples.stream().map(each -> each.costs().placement()).toList());
    for (int i = 0; i < samples.size(); i++) {
      Optional<String> difference = samples.get(i).difference(Sample.of(own.get(i)));
      if (difference.isPresent()) {
        throw new InputException(difference.get());
      }
    }
    checkNamesNoFile(order);
    GivenLayout start = order.start().on(problem);
    Options options =
        order.options().withStart(start.layout()).withThreads(Math.min(threads, order.threads()));
    LocalRun run = new LocalRun(problem, solver.submit(start.problem(), options));
    log.accept("Run " + name + " begins: " + problem + ", strategy " + order.strategy() + ".");
    return run;
  }

  private void checkNamesNoFile(RunOrder order) {
    for (String name : order.parameters().keySet()) {
      if (FileParameters.include(name, solver)) {
        throw new InputException(
            "the parameter \"" + name + "\" names a file, which no caller may do");
      }
    }
  }

  private void sweep() {
    runs.forEach(
        (name, run) -> {
          if (run.isAbandoned(silence)) {
            end(name, "ended, as its caller is gone");
          }
        });
  }

  private void end(String name, String how) {
    LocalRun run = runs.remove(name);
    if (run != null) {
      run.cancel();
    }
    log.accept("Run " + name + " " + how + ".");
  }

  /** Ends all runs, and gives their callers a moment to hear of it. */
  @Override
  public void close() {
    closed = true;
    sweeper.shutdown();
    runs.values().forEach(LocalRun::cancel);
    long deadline = System.nanoTime() + FAREWELL.toNanos();
    while (!runs.isEmpty() && System.nanoTime() < deadline) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
    }
  }
}
