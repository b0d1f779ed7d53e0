package org.standort.strategy.search;

import java.util.Optional;
import java.util.stream.LongStream;
import org.osgi.service.component.annotations.Component;
import org.standort.api.Search;
import org.standort.api.Strategy;
import org.standort.model.Layout;
import org.standort.model.Problem;

/**
 * The default strategy. After an {@link Opening}, and with a {@link CappedSearch} where few may
 * move, it proves small problems optimal, bounds those of middle size, and searches them with
 * {@link Memetic}; where a table of all deltas is too slow it turns to {@link Annealing}. It looks
 * only at the problem's size, its flows and whether its terms have closed forms.
 */
@Component
public final class Auto implements Strategy {
  private static final String PROVER = "exact";

  /** The free locations up to which a proof takes seconds, with bounds and by enumeration. */
  private static final int PROVABLE = 15;

  private static final int ENUMERABLE = 9;

  /**
   * Before a proof, tabu makes so many steps per location cubed, which all but ensures the best.
   */
  private static final long STEPS_BEFORE_PROOF = 5;

  /** Otherwise the prover gets this many nodes over n cubed, some hundredths of a second. */
  private static final double PROOF_EFFORT = 5e6;

  /** Up to so many free locations the first bound takes under a tenth of a second. */
  private static final int BOUNDABLE = 160;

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
    Problem problem = search.problem();
    boolean closed = search.closedForms().isPresent();
    long facilities = Facilities.movable(problem).length;
    long size = freeLocations(problem);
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
    if (closed ? size <= BOUNDABLE : size <= ENUMERABLE) {
      int reach = closed ? PROVABLE : ENUMERABLE;
      boolean provable = logLayouts(problem, size, facilities) <= logArrangements(reach, reach);
      search.delegate(
          "tabu", provable ? STEPS_BEFORE_PROOF * Math.min(size, PROVABLE) * size * size : size);
      search.delegate(
          PROVER, provable ? Long.MAX_VALUE : (long) (PROOF_EFFORT / Math.pow((double) size, 3)));
    }

    capped.ifPresent(limited -> limited.runUntil(CAPPED_SHARE));
    Proximity proximity = new Proximity(search);
    Optional<Layout> overlay = Overlay.offerIfSparse(search, proximity);
    if (tablePays(search)) {
      new Memetic().search(search);
    } else {
      // An overlay has more in it than a descent from the start, even where it costs more.
      Annealing.anneal(
          search,
          proximity,
          overlay.filter(start -> search.cost(start) < search.cost()).orElseGet(search::best));
    }
  }

  private static long freeLocations(Problem problem) {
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

  /** About the logarithm of the number of layouts, which spare locations and a cap keep down. */
  private static double logLayouts(Problem problem, long locations, long facilities) {
    long movers = Facilities.mostMovers(problem);
    long spare = locations - facilities;
    double all = logArrangements(locations, facilities);
    // Each mover is one of the facilities, and goes where one of the movers was or to a spare
    // place.
    return movers >= facilities
        ? all
        : Math.min(
            all,
            logArrangements(facilities, movers) + (double) movers * Math.log(1.0 + (double) spare));
  }

  private static double logArrangements(long places, long things) {
    return LongStream.range(0, Math.min(places, things))
        .mapToDouble(i -> Math.log((double) (places - i)))
        .sum();
  }
}
