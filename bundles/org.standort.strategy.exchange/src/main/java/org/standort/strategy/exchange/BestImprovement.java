package org.standort.strategy.exchange;

import org.osgi.service.component.annotations.Component;
import org.standort.api.Search;
import org.standort.api.Strategy;

/** A {@link Descent} by the best of all swaps; among equals the first, by r and then s. */
@Component(service = Strategy.class, property = "org.standort.strategy=best-improvement")
public final class BestImprovement extends Descent {
  @Override
  public String name() {
    return "best-improvement";
  }

  @Override
  public String description() {
    return "Pack's method: the best swap, until none improves";
  }

  @Override
  boolean improve(Search search) {
    double limit = -search.tolerance();
    return search.swapBest((r, s, delta) -> delta < limit);
  }
}
