package org.standort.cluster.wire;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.standort.api.Options;

/**
 * What a run is to do: its {@link Options}, with times in nanoseconds, and the caller's view of
 * some sample layouts, which the worker must match before it begins.
 */
public record RunOrder(
    List<Sample> samples,
    WireLayout start,
    String strategy,
    Map<String, String> parameters,
    long seed,
    int threads,
    @Nullable Long timeLimit,
    @Nullable Long stallLimit,
    @Nullable Long maxSteps,
    @Nullable Double target,
    Options.KernelChoice kernel,
    boolean verify,
    boolean tradeoff) {

  /** Takes options whose strategy, seed and threads are set. */
  public static RunOrder of(List<Sample> samples, WireLayout start, Options options) {
    return new RunOrder(
        samples,
        start,
        options.strategy().orElseThrow(),
        options.parameters(),
        options.seed().orElseThrow(),
        options.threads().orElseThrow(),
        options.timeLimit().map(Duration::toNanos).orElse(null),
        options.stallLimit().map(Duration::toNanos).orElse(null),
        options.maxSteps().stream().boxed().findAny().orElse(null),
        options.target().stream().boxed().findAny().orElse(null),
        options.kernel(),
        options.verify(),
        options.tradeoff());
  }

  /** The options again, but for the start. */
  public Options options() {
    Options options =
        Options.defaults()
            .withStrategy(strategy)
            .withSeed(seed)
            .withThreads(threads)
            .withKernel(kernel)
            .withVerify(verify)
            .withTradeoff(tradeoff);
    options = timeLimit == null ? options : options.withTimeLimit(Duration.ofNanos(timeLimit));
    options = stallLimit == null ? options : options.withStallLimit(Duration.ofNanos(stallLimit));
    options = maxSteps == null ? options : options.withMaxSteps(maxSteps);
    options = target == null ? options : options.withTarget(target);
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      options = options.withParameter(parameter.getKey(), parameter.getValue());
    }
    return options;
  }
}
