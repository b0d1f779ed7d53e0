package org.standort.strategy.hall;

import org.osgi.service.component.annotations.Component;
import org.standort.api.BlockSearch;
import org.standort.api.BlockStrategy;
import org.standort.kernel.hall.BasinHopping;
import org.standort.kernel.hall.Finishing;
import org.standort.kernel.hall.HallData;
import org.standort.kernel.hall.Placement;
import org.standort.kernel.hall.SlicingWalk;

/** Anneals slicing trees where the hall is full, and hops between relaxed placements elsewhere. */
@Component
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
    if (data.movable() == 0) {
      return;
    }
    Finishing finishing = new Finishing(data);
    for (int length = 4; !search.stopped(); length = Math.min(2 * length, 1 << 20)) {
      if (data.isPlain() && data.spareShare() < 0.01 && data.movable() > 1) {
        SlicingWalk walk = new SlicingWalk(data, 1, search.random().nextLong());
        walk.restart(10);
        for (int k = 0; k < 50 * length && !search.stopped(); k++) {
          double done = k / (50.0 * length);
          walk.walk(100, 0.15 * Math.pow(0.1, done), 0.5 * Math.pow(20, done));
          search.countStep();
        }
        search.offer(walk.placement().result());
      } else {
        BasinHopping hopping = new BasinHopping(data, search.random().nextLong());
        hopping.moveTo(Placement.of(data, search.best()));
        for (int k = 0; k < 20 && !search.stopped(); k++) {
          double softness = 0.1 * Math.pow(0.1, k / 20.0);
          hopping.soften(softness, softness);
          for (int step = 0; step < length && !search.stopped(); step++) {
            hopping.step(2 * softness);
            search.countStep();
          }
          finishing
              .of(hopping.placement(), search.bestCost(), search::stopped)
              .ifPresent(valid -> search.offer(valid.result()));
        }
      }
    }
  }
}
