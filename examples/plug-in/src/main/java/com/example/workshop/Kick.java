package com.example.workshop;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.standort.api.Parameter;
import org.standort.api.Search;
import org.standort.api.Strategy;

/** Iterated local search: descend, go back to the best layout, shake it, and descend again. */
@Component(property = "org.standort.strategy=kick")
public final class Kick implements Strategy {
  private static final Parameter STRENGTH =
      Parameter.integer("strength", 3, 1, 100, "random moves between two descents");

  @Override
  public String name() {
    return "kick";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(STRENGTH);
  }

  @Override
  public void search(Search search) {
    int strength = Integer.parseInt(search.parameter(STRENGTH));
    while (!search.stopped()) {
      if (!search.swapBest((r, s, delta) -> delta < -search.tolerance())) {
        search.moveTo(search.best());
        for (int i = 0; i < strength && !search.stopped(); i++) {
          search.shake();
        }
      }
    }
  }
}
