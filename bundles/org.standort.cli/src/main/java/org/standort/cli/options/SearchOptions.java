package org.standort.cli.options;

import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.standort.api.Options;
import picocli.CommandLine.Option;

/** The options that say how to search, and for how long. */
public final class SearchOptions {
  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      order = 10,
      description = "How to search; \"standort list\" shows the choices. Seldom needed.")
  private @Nullable String strategy;

  @Option(
      names = "--time-limit",
      paramLabel = "DURATION",
      order = 20,
      description =
          "Search for this long, such as 500ms, 10s, 5m or 2h. Without any limit, the search ends"
              + " within 10s, and sooner when it stalls.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--stall",
      paramLabel = "DURATION",
      order = 21,
      description = "Stop when no better layout or bound has turned up for this long.")
  private @Nullable Duration stall;

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      order = 22,
      description = "Stop after N steps. The same seed, threads and N give the same layout.")
  private @Nullable Long maxSteps;

  @Option(
      names = "--target",
      paramLabel = "COST",
      order = 23,
      description = "Stop at a layout that costs this or less.")
  private @Nullable Double target;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 30,
      description = "Seed the random choices (default: a fixed seed).")
  private @Nullable Long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 31,
      description = "Search on N threads (default: all cores); in a cluster, on each worker.")
  private @Nullable Integer threads;

  @Option(
      names = "--kernel",
      paramLabel = "auto|plain|vector",
      order = 32,
      description = "Which instructions update the deltas. All make the same moves.")
  private Options.KernelChoice kernel = Options.KernelChoice.AUTO;

  @Option(
      names = "--verify",
      order = 41,
      description = "Check each delta against a full recomputation. Slow.")
  private boolean verify;

  /** Takes the values of the strategy's parameters. */
  public Options toOptions(Map<String, String> parameters) {
    Options options = Options.defaults().withKernel(kernel).withVerify(verify);
    options = strategy == null ? options : options.withStrategy(strategy);
    options = timeLimit == null ? options : options.withTimeLimit(timeLimit);
    options = stall == null ? options : options.withStallLimit(stall);
    options = maxSteps == null ? options : options.withMaxSteps(maxSteps);
    options = target == null ? options : options.withTarget(target);
    options = seed == null ? options : options.withSeed(seed);
    options = threads == null ? options : options.withThreads(threads);
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      options = options.withParameter(parameter.getKey(), parameter.getValue());
    }
    return options;
  }
}
