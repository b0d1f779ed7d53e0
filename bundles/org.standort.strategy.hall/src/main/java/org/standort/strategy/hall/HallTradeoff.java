package org.standort.strategy.hall;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.standort.api.BlockSearch;
import org.standort.api.BlockStrategy;
import org.standort.api.Parameter;
import org.standort.kernel.hall.base.HallData;

/** Offers good layouts of a hall for each number of moves, after a search for the best of all. */
@Component(property = "org.standort.strategy=tradeoff")
public final class HallTradeoff implements BlockStrategy {
  private static final Parameter LEAD =
      Parameter.number(
          "lead", 0.3, 0, 1, "the share of the search that goes first to the best layout of all");

  @Override
  public String name() {
    return "tradeoff";
  }

  @Override
  public String description() {
    return "the best layout for each number of moves, from one search";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(LEAD);
  }

  @Override
  public boolean isParallel() {
    return true;
  }

  @Override
  public void search(BlockSearch search) {
    HallData data =
        new HallData(search.problem(), search.weights(), search.blockCosts().orElse(null));
    if (data.movable() == 0) {
      return;
    }
    boolean hasToday = search.problem().current().isPresent();
    double lead = hasToday ? Double.parseDouble(search.parameter(LEAD)) : 1;
    if (lead > 0) {
      new Restarts(search, data).run(lead);
    }
    if (hasToday) {
      new CappedRuns(search, data).run();
    }
  }
}
