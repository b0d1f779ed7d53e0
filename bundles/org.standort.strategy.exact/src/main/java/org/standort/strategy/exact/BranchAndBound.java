package org.standort.strategy.exact;

import org.osgi.service.component.annotations.Component;
import org.standort.api.Search;
import org.standort.api.Strategy;

/**
 * Depth-first branch and bound with {@link GilmoreLawler} bounds, and {@linkplain ConvexBound
 * convex} ones where they pay. It proves problems of about 17 free facilities in seconds; the time
 * grows about fourfold with each further one. Where a term has no closed form there are no bounds,
 * and it enumerates. {@link Proof} has the stages.
 */
@Component(property = "org.standort.strategy=exact")
public final class BranchAndBound implements Strategy {
  @Override
  public String name() {
    return "exact";
  }

  @Override
  public String description() {
    return "branch and bound: a proof for up to about 20 facilities, else a lower bound";
  }

  @Override
  public boolean isParallel() {
    return true;
  }

  @Override
  public void search(Search search) {
    Proof.complete(search);
  }
}
