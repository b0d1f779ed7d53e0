package org.standort.shell;

import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Descriptor;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.standort.api.Formats;
import org.standort.api.Job;
import org.standort.api.Options;
import org.standort.api.Solver;
import org.standort.api.SolverException;
import org.standort.model.InputException;
import org.standort.model.Numbers;
import org.standort.model.Solution;
import org.standort.model.StopReason;
import org.standort.model.time.Durations;

/** The commands that search, and that watch and cancel jobs. */
@Component(
    service = JobCommands.class,
    immediate = true, // Gogo lets go of a service after each command.
    property = {
      "osgi.command.scope=standort",
      "osgi.command.function=solve",
      "osgi.command.function=submit",
      "osgi.command.function=jobs",
      "osgi.command.function=watch",
      "osgi.command.function=cancel"
    })
public final class JobCommands {
  private static final long WATCH_TICK_MILLIS = 250;

  /** How long a shutdown waits for a cancelled job's result to be printed. */
  private static final long PRINT_SECONDS = 8;

  private final Solver solver;
  private final Formats formats;

  /** The jobs that {@link #solve} waits for, and when each has been printed. */
  private final Map<Job, CountDownLatch> foreground = new ConcurrentHashMap<>();

  /** Called by Declarative Services. */
  @Activate
  public JobCommands(@Reference Solver solver, @Reference Formats formats) {
    this.solver = solver;
    this.formats = formats;
  }

  /** Ctrl-C stops the framework, and the search that the user waits for still shows its best. */
  @Deactivate
  void stop() throws InterruptedException {
    for (Map.Entry<Job, CountDownLatch> waiting : foreground.entrySet()) {
      waiting.getKey().cancel();
      var unused = waiting.getValue().await(PRINT_SECONDS, TimeUnit.SECONDS);
    }
  }

  @Descriptor("search from the present layout, and wait for the result")
  public void solve(CommandSession session, @Descriptor(Arguments.SEARCH_OPTIONS) String... words)
      throws IOException {
    SessionState state = SessionState.of(session);
    Job job = start(state, words);
    CountDownLatch printed = new CountDownLatch(1);
    foreground.put(job, printed);
    try {
      finish(job, state);
    } finally {
      foreground.remove(job);
      printed.countDown();
    }
  }

  @Descriptor("search from the present layout, in the background")
  public void submit(
      CommandSession session, @Descriptor(Arguments.SEARCH_OPTIONS) String... words) {
    System.out.println("Submitted job " + start(SessionState.of(session), words).id() + ".");
  }

  @Descriptor("list the solver's jobs, and those of this session that have ended")
  public void jobs(CommandSession session, String... words) {
    Arguments.expect(words, 0, 0, "jobs");
    Map<Long, Job> jobs = known(SessionState.of(session));
    if (jobs.isEmpty()) {
      System.out.println("There are no jobs.");
    }
    jobs.values().forEach(job -> System.out.println(summary(job, job.best())));
  }

  @Descriptor("follow a job's best cost, for a while or until it ends with its result")
  public void watch(CommandSession session, @Descriptor("JOB [DURATION]") String... words)
      throws IOException, InterruptedException {
    Arguments.expect(words, 1, 2, "watch JOB [DURATION]");
    SessionState state = SessionState.of(session);
    Job job = job(state, words[0]);
    Duration limit = words.length == 2 ? Durations.parse(words[1]) : Duration.ofDays(3650);
    CountDownLatch ended = new CountDownLatch(1);
    var unused = job.result().whenComplete((result, failure) -> ended.countDown());
    long began = System.nanoTime();
    double shown = Double.POSITIVE_INFINITY;
    while (ended.getCount() > 0) {
      Solution best = job.best();
      if (best.cost() < shown) {
        shown = best.cost();
        System.out.println(summary(job, best));
      }
      long left = limit.minusNanos(System.nanoTime() - began).toMillis();
      if (!ended.await(Math.min(left, WATCH_TICK_MILLIS), TimeUnit.MILLISECONDS) && left <= 0) {
        return;
      }
    }
    finish(job, state);
  }

  @Descriptor("end a job, and show its best layout")
  public void cancel(CommandSession session, @Descriptor("JOB") String... words)
      throws IOException {
    Arguments.expect(words, 1, 1, "cancel JOB");
    SessionState state = SessionState.of(session);
    Job job = job(state, words[0]);
    job.cancel();
    finish(job, state);
  }

  private Job start(SessionState state, String[] words) {
    Options given = Arguments.searchOptions(words);
    Job job =
        state
            .shown()
            .map(from -> solver.submit(from.problem(), given.withStart(from.layout())))
            .orElseGet(() -> solver.submit(state.problem(), given));
    state.keepParameters(given, job);
    state.jobs.put(job.id(), job);
    return job;
  }

  private void finish(Job job, SessionState state) throws IOException {
    try {
      SessionOutput.show(job.await(), state, formats);
    } catch (SolverException e) {
      SessionOutput.show(job.best(), state, formats);
      throw new SolverException(
          e.getMessage() + "; the result is the best layout from before that");
    }
  }

  private Map<Long, Job> known(SessionState state) {
    solver.jobs().forEach(job -> state.jobs.put(job.id(), job));
    return state.jobs;
  }

  private Job job(SessionState state, String number) {
    Job job = known(state).get(Arguments.whole(number));
    if (job == null) {
      throw new InputException("there is no job " + number + "; \"jobs\" lists them");
    }
    return job;
  }

  private static String summary(Job job, Solution best) {
    return String.format(
        Locale.ROOT,
        "job %d  %-9s  %s  cost %s after %d steps, %.1f s",
        job.id(),
        best.stopReason() == StopReason.PLUGIN_LEFT
            ? "plug-in left"
            : job.state().name().toLowerCase(Locale.ROOT),
        best.strategy(),
        Numbers.format(best.cost()),
        best.steps(),
        best.seconds());
  }
}
