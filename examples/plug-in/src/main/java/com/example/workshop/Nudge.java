package com.example.workshop;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.standort.api.BlockSearch;
import org.standort.api.BlockStrategy;
import org.standort.model.Rectangle;

/** A descent in a hall: change the best layout a little, and offer it if it costs less. */
@Component(property = "org.standort.strategy=nudge")
public final class Nudge implements BlockStrategy {
  @Override
  public String name() {
    return "nudge";
  }

  @Override
  public void search(BlockSearch search) {
    while (!search.stopped()) {
      List<Rectangle> changed = search.shaken(search.best());
      if (search.cost(changed) < search.cost(search.best())) {
        search.offer(changed);
      }
      search.countStep();
    }
  }
}
