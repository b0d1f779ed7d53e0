package org.standort.strategy.hall;

import org.osgi.service.component.annotations.Component;
import org.standort.api.BlockSearch;
import org.standort.api.BlockStrategy;
import org.standort.kernel.hall.base.HallData;

/** Anneals slicing trees where the hall is full, and hops between relaxed placements elsewhere. */
@Component(property = "org.standort.strategy=auto")
public final class HallAuto implements BlockStrategy {
  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String description() {
    return "chooses from the hall and its blocks";
  }

  @Override
  public boolean isParallel() {
    return true;
  }

  @Override
  public void search(BlockSearch search) {
    HallData data =
        new HallData(search.problem(), search.weights(), search.blockCosts().orElse(null));
    if (data.movable() > 0) {
      new Restarts(search, data).run(1);
    }
  }
}
