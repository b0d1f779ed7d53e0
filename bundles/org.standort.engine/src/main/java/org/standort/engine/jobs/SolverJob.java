package org.standort.engine.jobs;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.standort.api.Job;
import org.standort.api.SolverException;
import org.standort.engine.plugins.Log;
import org.standort.engine.plugins.Plugin;
import org.standort.engine.plugins.Strategies;
import org.standort.engine.search.Scoreboard;
import org.standort.engine.search.SearchSpace;
import org.standort.engine.search.Task;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Solution;
import org.standort.model.StopReason;
import org.standort.model.Sum;

/**
 * A job and its supervisor, the thread that runs the searches and makes the result. Once it has
 * ended it refers to no plug-in, so callers may keep it.
 */
final class SolverJob<L> implements Job {
  private final long id;
  private final Problem problem;

  /** What is known before the search: the start, today's costs and breaches, the settings. */
  private final Solution opening;

  private final Optional<Duration> timeLimit;
  private final long maxSteps;
  private final Scheduler scheduler;
  private final Strategies strategies;
  private final boolean searchesTradeoff;
  private final Scoreboard<L> board;
  private final Pricer<L> pricer;
  private final History history;
  private final List<String> warnings;
  private final long preparation;
  private final CountDownLatch released = new CountDownLatch(1);
  private final CompletableFuture<Solution> result = new CompletableFuture<>();
  private volatile @Nullable SearchRun<L> run;
  private volatile StopReason interruption = StopReason.NONE;
  private volatile @Nullable Solution ended;
  private volatile State state = State.QUEUED;
  private volatile long began;

  /** The time limit is that of the whole job, of which the task's may be a part. */
  SolverJob(
      long id,
      Problem problem,
      Task<L> task,
      Optional<Duration> timeLimit,
      StallWatch stallWatch,
      Strategies strategies,
      long submitted,
      Scheduler scheduler) {
    this.id = id;
    this.scheduler = scheduler;
    this.timeLimit = timeLimit;
    this.warnings = new CopyOnWriteArrayList<>(task.space().warnings());
    this.problem = problem;
    this.strategies = strategies;
    maxSteps = task.options().maxSteps().orElse(Long.MAX_VALUE);
    pricer = new Pricer<>(task.space());
    opening =
        pricer.last().toBuilder()
            .strategy(task.strategy().name())
            .seed(task.options().seed().orElseThrow())
            .build();
    history = new History(opening.cost());
    SearchRun<L> first = new SearchRun<>(task, opening.cost(), stallWatch);
    board = first.board;
    boolean settled = task.space().isStartOptimal();
    searchesTradeoff =
        task.space().curve().isPresent() && !TradeoffPhase.isStrategyOf(task) && !settled;
    if (settled) {
      board.raiseBound(opening.cost(), 0);
    }
    run = first;
    preparation = System.nanoTime() - submitted;
  }

  static void startDaemon(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
  }

  int threads() {
    return board.threads();
  }

  void start() {
    began = System.nanoTime() - preparation;
    state = State.RUNNING;
    startDaemon("standort-job-" + id, this::supervise);
  }

  private double elapsed() {
    return state == State.QUEUED ? 0 : (System.nanoTime() - began) / 1e9;
  }

  private void supervise() {
    Solution solution = searchAndConclude(Objects.requireNonNull(run));
    Optional<String> failure = board.failure();
    run = null;
    pricer.close();
    ended = solution;
    state =
        failure.isPresent()
            ? State.FAILED
            : solution.stopReason() == StopReason.CANCELLED ? State.CANCELLED : State.DONE;
    scheduler.ended(this);
    released.countDown();
    failure.ifPresentOrElse(
        message -> result.completeExceptionally(new SolverException(message)),
        () -> result.complete(solution));
  }

  private Solution searchAndConclude(SearchRun<L> first) {
    Task<L> task = first.task;
    try {
      search(first, began, now -> history.sample(now, board.bestCost()));
      if (board.reason() == StopReason.TIME_LIMIT && board.steps() == 0) {
        warnings.add("the time was up before the first step; give the search more");
      }
      if (searchesTradeoff) {
        searchTradeoff(task);
      }
      L found = board.bestLayout();
      price(found);
      if (board.failure().isEmpty()) {
        boolean reduce = board.steps() > 0 && !task.strategy().keepsItsPath();
        boolean late = board.reason() == StopReason.TIME_LIMIT || interruption != StopReason.NONE;
        return describe(pricer.call(space -> space.conclude(found, reduce, late)), true);
      }
    } catch (SolverException fault) {
      board.fail(fault);
    } catch (InterruptedException | RuntimeException | Error thrown) {
      board.fail(new SolverException("the job could not be run: " + thrown));
    }
    return describe(price(board.bestLayout()), true);
  }

  private void search(SearchRun<L> next, long since, DoubleConsumer onTick)
      throws InterruptedException {
    run = next;
    stopIfBereft();
    if (interruption == StopReason.NONE && board.failure().isEmpty()) {
      next.supervise("standort-job-" + id, since, onTick)
          .map(laggard -> "the " + laggard + " ignored the stop signal; its thread was abandoned")
          .ifPresent(
              message -> {
                warnings.add(message);
                Log.warning("job " + id + ": " + message);
              });
    }
  }

  private void searchTradeoff(Task<L> first) throws InterruptedException {
    L best = board.bestLayout();
    double cost = price(best).cost();
    long now = System.nanoTime();
    Optional<Duration> left =
        timeLimit.map(limit -> Duration.ofNanos(Math.max(1, limit.toNanos() - (now - began))));
    Optional<Task<L>> task = TradeoffPhase.after(first, best, left, strategies);
    if (task.isEmpty()) {
      warnings.add(
          "the strategy "
              + TradeoffPhase.STRATEGY
              + " is not running, so the trade-off was not searched");
      return;
    }
    SearchRun<L> second =
        new SearchRun<>(task.get(), cost, StallWatch.given(Double.POSITIVE_INFINITY));
    search(second, now, seconds -> {});
    second.board.failure().map(SolverException::new).ifPresent(board::fail);
    // A descent's result stays where its path led, and the curve then ends there.
    if (!first.strategy().keepsItsPath()) {
      handIn(second.board.bestLayout(), first.space());
    }
  }

  /** The layout with its costs; after a failure, the last one that could be priced. */
  private Solution price(L layout) {
    try {
      return pricer.price(layout);
    } catch (SolverException fault) {
      board.fail(fault);
      return pricer.last();
    }
  }

  private Solution describe(Solution best, boolean last) {
    double cost = best.cost();
    double seconds = elapsed();
    boolean sound = board.failure().isEmpty();
    // The search and the evaluators each round in their own way.
    double slack = 4 * board.noise(cost);
    boolean optimal = sound && cost <= board.bound() + slack;
    Solution.Builder solution =
        best.toBuilder()
            .strategy(opening.strategy())
            .seed(opening.seed())
            .termOrigins(opening.termOrigins())
            .ruleNames(opening.ruleNames())
            .currentBreaches(opening.currentBreaches())
            .threads(threads())
            .steps(board.steps())
            .seconds(Math.round(seconds * 1000) / 1000.0)
            .kernel(board.kernel())
            .stopReason(last ? reason(optimal) : StopReason.NONE)
            .history(history.endingOn(seconds, cost, slack))
            .warnings(warnings);
    opening.currentCosts().ifPresent(solution::currentCosts);
    if (sound && Double.isFinite(board.bound())) {
      solution.lowerBound(optimal ? cost : Sum.of(board.bound()));
    }
    return solution.build();
  }

  private StopReason reason(boolean optimal) {
    if (board.failure().isPresent()) {
      return StopReason.FAILED;
    }
    if (interruption != StopReason.NONE) {
      return interruption;
    }
    if (optimal || board.isGoalMet()) {
      return optimal ? StopReason.OPTIMAL : StopReason.TARGET;
    }
    if (board.isStopped()) {
      return board.reason();
    }
    return board.steps() >= maxSteps ? StopReason.STEP_LIMIT : StopReason.FINISHED;
  }

  /** Stops the job if a plug-in that it uses has left, and says whether one has. */
  boolean stopIfBereft() {
    SearchRun<L> present = run;
    Optional<Plugin<?>> departed = present == null ? Optional.empty() : present.departed();
    if (departed.isPresent()
        && interrupt(
            StopReason.PLUGIN_LEFT,
            "the " + departed.get() + " was stopped, so the search ended early")) {
      scheduler.dismiss(this);
    }
    return departed.isPresent();
  }

  /** Stops the search that is running, and any after it; false if there was none left to stop. */
  private synchronized boolean interrupt(StopReason why, String... warning) {
    SearchRun<L> present = run;
    if (present == null
        || interruption != StopReason.NONE
        || (present.board.isStopped() && present.task.space().curve().isEmpty())) {
      return false;
    }
    warnings.addAll(List.of(warning));
    interruption = why;
    // A search that began meanwhile is either seen here, or sees the interruption.
    Objects.requireNonNullElse(run, present).board.stop(why);
    return true;
  }

  /** Waits until the stopped job has let go of its plug-ins, which takes a bounded time. */
  void awaitRelease() {
    try {
      released.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public long id() {
    return id;
  }

  @Override
  public State state() {
    return state;
  }

  @Override
  public Solution best() {
    Solution solution = ended;
    return solution != null ? solution : describe(price(board.bestLayout()), false);
  }

  @Override
  public void suggest(Layout layout) {
    suggest(problem, layout);
  }

  @Override
  public void suggest(List<Rectangle> blocks) {
    Problem drawn = problem.draw(List.of(blocks));
    suggest(drawn, drawn.layoutOf(blocks));
  }

  private void suggest(Problem home, Layout layout) {
    refuse(home.breaches(layout));
    SearchRun<L> present = run;
    if (present != null) {
      SearchSpace<L> space = present.task.space();
      L suggested = space.layout(home, layout);
      refuse(space.breaches(suggested));
      handIn(suggested, space);
    }
  }

  private static void refuse(List<String> breaches) {
    if (!breaches.isEmpty()) {
      throw new InputException("the suggested layout is not feasible: " + breaches.get(0));
    }
  }

  private void handIn(L layout, SearchSpace<L> space) {
    Solution priced = price(layout); // After a failure, this is of an earlier layout.
    L same = space.layout(priced.problem(), priced.layout());
    board.suggest(same, priced.cost(), space.moves(same));
  }

  @Override
  public void cancel() {
    if (interrupt(StopReason.CANCELLED)) {
      scheduler.dismiss(this);
    }
  }

  @Override
  public CompletionStage<Solution> result() {
    return result.minimalCompletionStage();
  }

  @Override
  public Solution await() {
    try {
      released.await();
    } catch (InterruptedException e) {
      cancel();
      result.exceptionally(failure -> best()).join();
      Thread.currentThread().interrupt();
    }
    if (state == State.FAILED) {
      throw new SolverException(board.failure().orElseThrow());
    }
    return best();
  }
}
