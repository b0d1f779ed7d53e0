package org.standort.strategy.exchange;

import org.osgi.service.component.annotations.Component;
import org.standort.api.Search;
import org.standort.api.Strategy;

/** A {@link Descent} by the first improving swap, scanning from the first pair after each. */
@Component(service = Strategy.class, property = "org.standort.strategy=first-improvement")
public final class FirstImprovement extends Descent {
  @Override
  public String name() {
    return "first-improvement";
  }

  @Override
  public String description() {
    return "Pack's method: the first improving swap, until there is none";
  }

  @Override
  boolean improve(Search search) {
    int locations = search.problem().locations().size();
    for (int r = 0; r < locations && !search.stopped(); r++) {
      for (int s = r + 1; s < locations; s++) {
        if (search.delta(r, s) < -search.tolerance()) {
          search.swap(r, s);
          return true;
        }
      }
    }
    return false;
  }
}
