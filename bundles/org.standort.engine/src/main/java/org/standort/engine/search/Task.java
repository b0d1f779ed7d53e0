package org.standort.engine.search;

import java.time.Duration;
import org.standort.api.Options;
import org.standort.api.Search;
import org.standort.engine.plugins.ChosenStrategy;

/**
 * What a job's threads are to do, checked and with the defaults filled in.
 *
 * @param space the layouts, with their terms and rules
 * @param start a feasible layout to begin on
 * @param strategy the strategy to run, which is of the space's kind
 * @param options the options, with the seed and the threads set
 * @param horizon the time over which {@link Search#progress} goes from 0 to 1
 */
public record Task<L>(
    SearchSpace<L> space, L start, ChosenStrategy strategy, Options options, Duration horizon) {
  /** A task that begins on the space's start. */
  public static <L> Task<L> fromStart(
      SearchSpace<L> space, ChosenStrategy strategy, Options options, Duration horizon) {
    return new Task<>(space, space.start(), strategy, options, horizon);
  }
}
