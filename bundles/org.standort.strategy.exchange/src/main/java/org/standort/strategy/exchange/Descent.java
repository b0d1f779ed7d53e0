package org.standort.strategy.exchange;

import java.util.List;
import org.standort.api.Parameter;
import org.standort.api.Search;
import org.standort.api.Strategy;

/**
 * The pairwise exchange method of L. Pack, <i>Ein heuristisches Verfahren zur Bestimmung von
 * Standorten, die in bezug auf Transport- und Produktionskosten optimal sind</i> (1988): swap while
 * a swap lowers the cost. It ends in a local optimum, which need not be the best layout.
 */
abstract class Descent implements Strategy {
  private static final Parameter RESTARTS =
      Parameter.integer(
          "restarts", 0, 0, Integer.MAX_VALUE, "further descents, each from a random layout");

  /** Makes one improving swap, or returns false. */
  abstract boolean improve(Search search);

  @Override
  public final boolean keepsItsPath() {
    return true;
  }

  @Override
  public final List<Parameter> parameters() {
    return List.of(RESTARTS);
  }

  @Override
  public final void search(Search search) {
    int restarts = Integer.parseInt(search.parameter(RESTARTS));
    while (!search.stopped()) {
      if (!improve(search)) {
        if (restarts-- == 0) {
          return;
        }
        search.moveTo(search.randomLayout());
      }
    }
  }
}
