package org.standort.strategy.search;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.standort.api.Search;
import org.standort.api.Strategy;
import org.standort.model.Problem;
import org.standort.strategy.search.parts.Facilities;
import org.standort.strategy.search.sparse.TrivialBound;

/**
 * The default strategy. After an {@link Opening}, and with a {@link CappedSearch} where few may
 * move, it proves small problems optimal, bounds those of middle size, and searches them with
 * {@link Memetic}; where a table of all deltas is too slow it turns to {@link Annealing}, and under
 * tight bans to {@link CycleAnnealing}. Facilities in groups first get a {@link ClusteredSearch}.
 * It looks only at the problem's numbers.
 */
@Component(property = "org.standort.strategy=auto")
public final class Auto implements Strategy {
  /** Beyond so many free locations the table is too slow; for open terms there is no table. */
  private static final int TABLE_PAYS = 256;

  private static final int SCAN_PAYS = 30;

  /** It pays further where a facility's partners number this share of the locations. */
  private static final double DENSE = 0.25;

  private static final int TABLE_PAYS_IF_DENSE = 1000;

  /** Up to here a tabu search that prices open terms for a shortlist does better than annealing. */
  private static final int SHORTLIST_PAYS = 100;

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
    boolean fewSwaps = CycleAnnealing.suits(search);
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
    if (search.stopped()) {
      return;
    }

    if (capped.isPresent()) {
      capped.get().runUntil(CAPPED_SHARE);
    } else if (!fewSwaps) {
      ClusteredSearch.run(search, size);
    }
    if (fewSwaps) {
      CycleAnnealing.run(search);
    } else if (memeticPays(search)) {
      new Memetic().search(search);
    } else {
      Annealing.anneal(search, () -> TrivialBound.proveIfMet(search));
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

  /** A step in the table takes O(n^2) whatever the flows, but a proposal of annealing O(degree). */
  private static boolean memeticPays(Search search) {
    long size = freeLocations(search.problem());
    return tablePays(search)
        || size <= SHORTLIST_PAYS
        || (search.closedForms().isPresent()
            && size <= TABLE_PAYS_IF_DENSE
            && Facilities.meanPartners(search.problem()) >= DENSE * size);
  }

  /** The name of the strategy that searches this problem best, proofs aside. */
  static String heuristic(Search search) {
    return memeticPays(search) ? "memetic" : "annealing";
  }
}
