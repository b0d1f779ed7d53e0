package org.standort.engine.jobs;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.standort.api.Options;
import org.standort.engine.search.Task;
import org.standort.model.Layout;
import org.standort.model.Problem;

/** When and for how long a job looks for the best layout for each number of moves. */
final class TradeoffPhase {
  static final String STRATEGY = "tradeoff";

  /** The share of a time limit that another strategy leaves for it. */
  private static final int PERCENT_OF_TIME = 15;

  /** Its steps then, for each location and over their number squared: a second or two. */
  private static final double STEPS_PER_LOCATION = 12_000;

  private static final double WORK = 1e9;

  /** Enough to go out to the far end once, and back. */
  private static final double FEWEST_PER_LOCATION = 4;

  private TradeoffPhase() {}

  static boolean isWanted(Problem problem, Options options, String strategy) {
    return problem.current().isPresent() && (options.tradeoff() || strategy.equals(STRATEGY));
  }

  static boolean isStrategyOf(Task task) {
    return task.strategy().name().equals(STRATEGY);
  }

  /** The options for the strategy that comes first. */
  static Options leavingTime(Options options) {
    return options
        .timeLimit()
        .map(
            limit ->
                options.withTimeLimit(
                    limit.minus(limit.dividedBy(100).multipliedBy(PERCENT_OF_TIME))))
        .orElse(options);
  }

  /** The search that follows a task; empty if its strategy is not running. */
  static Optional<Task> after(Task first, Layout best, Optional<Duration> timeLeft) {
    double size = best.locations();
    Options steps =
        Options.defaults()
            .withSeed(first.options().seed().orElseThrow())
            .withThreads(first.options().threads().orElseThrow())
            .withKernel(first.options().kernel())
            .withMaxSteps(
                (long)
                    Math.max(
                        FEWEST_PER_LOCATION * size,
                        Math.min(STEPS_PER_LOCATION * size, WORK / size / size)));
    Options options = timeLeft.map(steps::withTimeLimit).orElse(steps);
    return first
        .strategies()
        .named(STRATEGY)
        .map(
            strategy ->
                new Task(
                    first.objective(),
                    first.constraints(),
                    best,
                    strategy,
                    Map.of("lead", "0"), // The far end is known.
                    first.strategies(),
                    options,
                    first.horizon(),
                    first.curve(),
                    first.kernel(),
                    first.vector()));
  }
}
