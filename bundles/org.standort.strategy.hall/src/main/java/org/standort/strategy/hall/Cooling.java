package org.standort.strategy.hall;

import org.standort.api.BlockSearch;

/** The course of one annealing run: it ends after its steps, or sooner at a point of the budget. */
final class Cooling {
  private final BlockSearch search;
  private final double steps;
  private final double from;
  private final double until;
  private long made;

  Cooling(BlockSearch search, double steps, double until) {
    this.search = search;
    this.steps = steps;
    this.until = until;
    from = search.progress();
  }

  /** A run that takes a share of this one's steps, or of the budget that is left to it. */
  Cooling part(double share) {
    double now = search.progress();
    return new Cooling(search, share * steps, now + share * (until - now));
  }

  /** The run that follows a {@link #part}, with a share of this one's steps. */
  Cooling rest(double share) {
    return new Cooling(search, share * steps, until);
  }

  /** How much of the run is over, from 0 to 1. */
  double done() {
    return search.stopped() || until <= from
        ? 1
        : Math.min(1, Math.max(made / steps, (search.progress() - from) / (until - from)));
  }

  void countStep() {
    made++;
    search.countStep();
  }

  long made() {
    return made;
  }

  /** The value that lies so far between two others, on a logarithmic scale. */
  static double between(double first, double last, double share) {
    return first * StrictMath.pow(last / first, share);
  }
}
