package org.standort.engine.jobs;

import java.time.Duration;
import java.util.Optional;
import org.standort.api.Options;
import org.standort.model.InputException;
import org.standort.model.Problem;
import org.standort.model.time.Durations;

/** The checked {@link Configuration}. */
record Defaults(
    String strategy, Duration timeLimit, long seed, int threads, int maxThreads, int queueSize) {
  static final String STRATEGY = "auto";
  static final String TIME_LIMIT = "10s";
  static final long SEED = 1;
  static final int QUEUE_SIZE = 100;
  static final Defaults STANDARD =
      new Defaults(STRATEGY, Durations.parse(TIME_LIMIT), SEED, 0, 0, QUEUE_SIZE);

  /**
   * The default stall limit grows with n squared, up to the default time at this many locations.
   */
  private static final double NEVER_STALLS = 50;

  /** Or at this many facilities in a hall, which has many more layouts. */
  private static final double HALL_NEVER_STALLS = 17;

  private static final Duration LEAST_STALL = Duration.ofSeconds(2);

  /** Times n squared: a few milliseconds of tabu search on a small problem, once it is compiled. */
  private static final long LEAST_STALL_STEPS = 20;

  Defaults {
    if (timeLimit.isZero() || threads < 0 || maxThreads < 0 || queueSize < 0) {
      throw new InputException(
          "timeLimit must be above 0, and threads, maxThreads and queueSize 0 or more");
    }
  }

  static Defaults of(Configuration settings) {
    return new Defaults(
        settings.strategy(),
        Durations.parse(settings.timeLimit()),
        settings.seed(),
        settings.threads(),
        settings.maxThreads(),
        settings.queueSize());
  }

  static double seconds(Optional<Duration> limit) {
    return limit.map(duration -> duration.toNanos() / 1e9).orElse(Double.POSITIVE_INFINITY);
  }

  /** How many search threads may run at once. */
  int capacity() {
    return maxThreads > 0 ? maxThreads : 2 * Runtime.getRuntime().availableProcessors();
  }

  /** The watch for the filled options' stall limit. */
  static StallWatch stallWatch(Options given, Options filled, Problem problem) {
    long size = problem.locations().size();
    long steps =
        problem.hall().isPresent() ? problem.facilities().size() : LEAST_STALL_STEPS * size * size;
    double seconds = seconds(filled.stallLimit());
    return given.stallLimit().isPresent()
        ? StallWatch.given(seconds)
        : StallWatch.byDefault(seconds, steps);
  }

  /** The options with the seed, the threads and a stop rule set. */
  Options fill(Options given, Problem problem, boolean parallel) {
    int cores = Runtime.getRuntime().availableProcessors();
    int wanted = given.threads().orElse(Math.min(threads > 0 ? threads : cores, capacity()));
    int count = parallel && given.trace().isEmpty() ? wanted : 1;
    if (maxThreads > 0 && count > maxThreads) {
      throw new InputException(
          count + " threads are more than this solver's limit of " + maxThreads);
    }
    Options filled = given.withThreads(count).withSeed(given.seed().orElse(seed));
    if (given.timeLimit().isPresent()
        || given.maxSteps().isPresent()
        || given.stallLimit().isPresent()) {
      return filled;
    }
    filled = filled.withTimeLimit(timeLimit);
    double size =
        problem.hall().isPresent()
            ? problem.facilities().size() / HALL_NEVER_STALLS
            : problem.locations().size() / NEVER_STALLS;
    double share = size * size;
    long stall = Math.max(LEAST_STALL.toNanos(), (long) (timeLimit.toNanos() * share));
    return given.target().isPresent() || share >= 1
        ? filled
        : filled.withStallLimit(Duration.ofNanos(stall));
  }
}
