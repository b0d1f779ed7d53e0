package org.standort.engine.jobs;

import java.time.Duration;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.standort.engine.plugins.Plugin;
import org.standort.engine.search.Scoreboard;
import org.standort.engine.search.Task;
import org.standort.engine.search.Team;
import org.standort.model.StopReason;

/** One strategy's threads, and the rules about time that end them. */
final class SearchRun<L> {
  /** Threads get this long to heed the stop signal, and as long again after an interrupt. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  /** The supervisor looks at the search after 5% of the time so far, but within these limits. */
  private static final double SHORTEST_TICK = 0.001;

  private static final double LONGEST_TICK = 0.05;

  final Task<L> task;
  final Scoreboard<L> board;

  private final Team<L> team;
  private final StallWatch stallWatch;

  SearchRun(Task<L> task, double startCost, StallWatch stallWatch) {
    this.task = task;
    this.stallWatch = stallWatch;
    int moves = task.space().moves(task.start());
    board =
        new Scoreboard<>(
            task.options().threads().orElseThrow(),
            task.start(),
            startCost,
            moves,
            task.options().target(),
            task.space().sameCost());
    team = new Team<>(task, board);
  }

  /** A plug-in that the run uses and that has been unregistered. */
  Optional<Plugin<?>> departed() {
    return team.departed();
  }

  /**
   * Runs the threads until they end or a rule stops them.
   *
   * @param began the {@link System#nanoTime} from which the time limit counts
   * @param onTick hears the seconds since then, many times a second
   * @return the plug-in whose thread had to be abandoned, if any
   */
  Optional<Plugin<?>> supervise(String name, long began, DoubleConsumer onTick)
      throws InterruptedException {
    DoubleSupplier elapsed = () -> (System.nanoTime() - began) / 1e9;
    double timeLimit = Defaults.seconds(task.options().timeLimit());
    double goalMetAt = Double.POSITIVE_INFINITY;
    team.start(name, began);
    while (!board.isStopped()) {
      double now = elapsed.getAsDouble();
      double tick =
          Math.min(Math.max(SHORTEST_TICK, Math.min(now / 20, LONGEST_TICK)), timeLimit - now);
      if (team.await(Duration.ofNanos((long) (tick * 1e9)))) {
        return Optional.empty();
      }
      now = elapsed.getAsDouble();
      onTick.accept(now);
      goalMetAt = board.isGoalMet() ? Math.min(goalMetAt, now) : goalMetAt;
      // Each cheaper point on the curve is progress, as a higher bound is.
      double rising =
          task.space()
              .curve()
              .filter(curve -> TradeoffPhase.isStrategyOf(task))
              .map(curve -> (double) curve.improvements())
              .orElse(board.bound());
      if (now >= timeLimit) {
        board.stop(StopReason.TIME_LIMIT);
      } else if (stallWatch.hasStalled(
          now, board.steps(), board.bestCost(), rising, board.boundReports())) {
        board.stop(StopReason.STALLED);
      } else if (now - goalMetAt >= GRACE.toSeconds()) {
        board.stop(StopReason.TARGET); // The other threads have had their time to catch up.
      }
    }
    if (team.await(GRACE)) {
      return Optional.empty();
    }
    team.interrupt();
    return team.await(GRACE) ? Optional.empty() : Optional.of(team.laggard());
  }
}
