package org.standort.engine.jobs;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.standort.api.Options;
import org.standort.engine.plugins.ChosenStrategy;
import org.standort.engine.plugins.Strategies;
import org.standort.engine.search.Task;
import org.standort.model.Problem;

/** When and for how long a job looks for the best layout for each number of moves. */
final class TradeoffPhase {
  static final String STRATEGY = "tradeoff";

  /** The share of a time limit that another strategy leaves for it. */
  private static final int PERCENT_OF_TIME = 15;

  /** Its steps then, for each location and over their number squared: a second or two. */
  private static final double STEPS_PER_LOCATION = 12_000;

  private static final double WORK = 1e9;

  /** A term with no closed form makes a step far longer, which matters where no clock ends it. */
  private static final double SLOWER_WITH_OPEN_TERMS = 20;

  /** Enough to go out to the far end once, and back. */
  private static final double FEWEST_PER_LOCATION = 4;

  /** A hall's strategies count steps in their own way, so it gets a share of the job's limit. */
  private static final int PART_OF_STEPS_IN_HALL = 4;

  /** Or its share of the job's time, but at least this if so much is left. */
  private static final Duration LEAST_TIME_IN_HALL = Duration.ofSeconds(2);

  private TradeoffPhase() {}

  static boolean isWanted(Problem problem, Options options, String strategy) {
    return problem.current().isPresent() && (options.tradeoff() || strategy.equals(STRATEGY));
  }

  static boolean isStrategyOf(Task<?> task) {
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
  static <L> Optional<Task<L>> after(
      Task<L> first, L best, Optional<Duration> timeLeft, Strategies strategies) {
    Problem problem = first.space().objective().problem();
    Options same =
        Options.defaults()
            .withSeed(first.options().seed().orElseThrow())
            .withThreads(first.options().threads().orElseThrow())
            .withKernel(first.options().kernel());
    Options own = limited(same, problem, first, timeLeft.isPresent());
    Options options =
        Stream.concat(timeLeft.stream(), own.timeLimit().stream())
            .min(Comparator.naturalOrder())
            .map(own::withTimeLimit)
            .orElse(own);
    return strategies
        .find(problem, STRATEGY, Map.of())
        .map(
            found ->
                new Task<>(
                    first.space(),
                    best,
                    // The far end is known.
                    new ChosenStrategy(found.plugin(), Map.of("lead", "0"), true, false),
                    options,
                    options.timeLimit().orElse(first.horizon())));
  }

  private static Options limited(Options options, Problem problem, Task<?> first, boolean timed) {
    if (problem.hall().isEmpty()) {
      double size = problem.locations().size();
      double steps = Math.min(STEPS_PER_LOCATION * size, WORK / size / size);
      if (!timed && !first.space().objective().openTerms().isEmpty()) {
        steps /= SLOWER_WITH_OPEN_TERMS;
      }
      return options.withMaxSteps((long) Math.max(FEWEST_PER_LOCATION * size, steps));
    }
    if (first.options().maxSteps().isPresent()) {
      return options.withMaxSteps(first.options().maxSteps().getAsLong() / PART_OF_STEPS_IN_HALL);
    }
    Duration share = first.horizon().dividedBy(100 - PERCENT_OF_TIME).multipliedBy(PERCENT_OF_TIME);
    return options.withTimeLimit(Collections.max(List.of(share, LEAST_TIME_IN_HALL)));
  }
}
