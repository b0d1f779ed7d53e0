package org.standort.strategy.exact;

import org.osgi.service.component.annotations.Component;
import org.standort.api.Search;
import org.standort.api.Strategy;

/**
 * {@link BranchAndBound} that gives up early, unless a proof seems near. It leaves a lower bound,
 * and the rest of the budget to a strategy that delegated to it.
 */
@Component(property = "org.standort.strategy=bound")
public final class BriefBound implements Strategy {
  @Override
  public String name() {
    return "bound";
  }

  @Override
  public String description() {
    return "a quick lower bound, and a proof if one is near";
  }

  @Override
  public boolean isParallel() {
    return true;
  }

  @Override
  public void search(Search search) {
    Proof.brief(search);
  }
}
