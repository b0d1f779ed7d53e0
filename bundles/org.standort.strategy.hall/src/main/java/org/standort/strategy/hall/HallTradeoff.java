package org.standort.strategy.hall;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.standort.api.BlockSearch;
import org.standort.api.BlockStrategy;
import org.standort.api.Parameter;
import org.standort.kernel.hall.BasinHopping;
import org.standort.kernel.hall.Finishing;
import org.standort.kernel.hall.HallData;
import org.standort.kernel.hall.Placement;

/** Offers good layouts of a hall for each number of moves. */
@Component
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
    return "the best layout for each number of moves";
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
    Finishing finishing = new Finishing(data);
    while (data.movable() > 0 && !search.stopped()) {
      BasinHopping hopping = new BasinHopping(data, search.random().nextLong());
      hopping.capMoves(search.random().nextInt(data.facilities() + 1));
      hopping.moveTo(Placement.of(data, search.best()));
      search.countStep();
      if (hopping.meetCap()) {
        hopping.soften(0.02, 0.02);
        for (int step = 0; step < 300 && !search.stopped(); step++) {
          hopping.step(0.03);
          search.countStep();
        }
        finishing
            .of(hopping.placement(), Double.POSITIVE_INFINITY, search::stopped)
            .ifPresent(valid -> search.offer(valid.result()));
      }
    }
  }
}
