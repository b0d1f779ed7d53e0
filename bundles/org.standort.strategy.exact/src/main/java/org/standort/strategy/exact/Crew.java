package org.standort.strategy.exact;

import java.util.List;
import org.standort.api.Search;

/**
 * The threads that work on a proof, as one of them sees it: all of the job's, or this one alone,
 * which then never waits for another.
 */
record Crew(Search search, boolean isAlone) {
  int size() {
    return isAlone ? 1 : search.threads();
  }

  /** This thread's number among them. */
  int member() {
    return isAlone ? 0 : search.thread();
  }

  /** See {@link Search#gather}. */
  <T> List<T> gather(T contribution) {
    return isAlone ? List.of(contribution) : search.gather(contribution);
  }

  /** The greatest of the threads' values. */
  double greatest(double value) {
    double greatest = value;
    for (double each : gather(value)) {
      greatest = Math.max(greatest, each);
    }
    return greatest;
  }
}
