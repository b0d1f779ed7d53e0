package org.standort.strategy.search;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.standort.api.Search;
import org.standort.api.Strategy;
import org.standort.model.Problem;

/**
 * The default strategy. After an {@link Opening}, and with a {@link CappedSearch} where few may
 * move, it proves small problems optimal, bounds those of middle size, and searches them with
 * {@link Memetic}; where a table of all deltas is too slow it turns to {@link Annealing}. It looks
 * only at the problem's size, its flows and whether its terms have closed forms.
 */
@Component(property = "org.standort.strategy=auto")
public final class Auto implements Strategy {
  /** Beyond so many free locations the table is too slow; for open terms there is no table. */
  private static final int TABLE_PAYS = 256;

  private static final int SCAN_PAYS = 30;

  /** The share of the budget for the search under a limit, where {@link Memetic} can follow it. */
  private static final double CAPPED_SHARE = 0.7;

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String description() {
    return "chooses the search from the problem, and proves small ones optimal";
  }

  @Override
  public boolean isParallel() {
    return true;
  }

  @Override
  public void search(Search search) {
    long size = freeLocations(search.problem());
    Opening.run(search, size);
    Optional<CappedSearch> capped =
        CappedSearch.suits(search, size) && !search.stopped()
            ? Optional.of(new CappedSearch(search))
            : Optional.empty();
    if (capped.isPresent() && !tablePays(search)) {
      capped.get().run();
      return;
    }
    capped.ifPresent(CappedSearch::runBriefly);
    Proving.run(search);

    if (capped.isPresent()) {
      capped.get().runUntil(CAPPED_SHARE);
    } else {
      ClusteredSearch.run(search, size);
    }
    if (tablePays(search)) {
      Overlay.offerIfSparse(search, new Proximity(search));
      new Memetic().search(search);
    } else {
      new Annealing().search(search);
    }
  }

  static long freeLocations(Problem problem) {
    return Facilities.movable(problem).length
        + (long) problem.locations().size()
        - problem.facilities().size();
  }

  static boolean tablePays(Search search) {
    return freeLocations(search.problem())
        <= (search.closedForms().isPresent() ? TABLE_PAYS : SCAN_PAYS);
  }

  /** The name of the strategy that searches this problem best, proofs aside. */
  static String heuristic(Search search) {
    return tablePays(search) ? "memetic" : "annealing";
  }
}
