package org.standort.strategy.search;

import org.osgi.service.component.annotations.Component;
import org.standort.api.Search;
import org.standort.api.Strategy;
import org.standort.strategy.search.memetic.Evolution;

/**
 * A population of layouts, recombined and improved by short tabu runs. Survivors must keep a
 * distance from each other that starts near the greatest possible and shrinks to nothing as the
 * round's budget runs out, so the population neither settles early nor fails to settle. The
 * population and the runs grow with the budget; tenures and crossovers follow their success.
 *
 * <p>Each thread breeds its share of a generation and then admits everyone's children to its own
 * copy of the population, so that all copies stay the same and runs repeat.
 */
@Component(property = "org.standort.strategy=memetic")
public final class Memetic implements Strategy {
  @Override
  public String name() {
    return "memetic";
  }

  @Override
  public String description() {
    return "a diverse population over short tabu runs, shared by the threads";
  }

  @Override
  public boolean isParallel() {
    return true;
  }

  @Override
  public void search(Search search) {
    new Evolution(search).run();
  }
}
