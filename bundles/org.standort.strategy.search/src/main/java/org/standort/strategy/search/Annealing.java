package org.standort.strategy.search;

import org.osgi.service.component.annotations.Component;
import org.standort.api.Search;
import org.standort.api.Strategy;
import org.standort.strategy.search.annealing.Annealer;
import org.standort.strategy.search.parts.Rounds;
import org.standort.strategy.search.sparse.Proximity;
import org.standort.strategy.search.sparse.SparseStart;

/**
 * Simulated annealing (R. Burkard and F. Rendl, 1984, for this problem) that calibrates itself: see
 * {@link Annealer} for the temperature, {@code Proposals} for the swaps and {@link Rounds} for the
 * length. A proposal takes O(1) from the table of a small problem and O(degree) in a large one,
 * where it is the only search that gets far. Sparse flows also get a {@link SparseStart}.
 *
 * <p>The threads cool on their own. Only accepted swaps count as steps.
 */
@Component(property = "org.standort.strategy=annealing")
public final class Annealing implements Strategy {
  /** The first round's proposals for each facility: enough for a fair layout. */
  private static final double FIRST_ROUND = 2000;

  /** The share of uphill swaps at the start: one that melts a layout, and one that mends it. */
  static final double HOT = 0.15;

  private static final double WARM = 0.015;

  /** Between them, for a trial: where even a short run gains from this, heat does no harm. */
  private static final double MILD = 0.04;

  /** The most of the budget that a trial takes. */
  private static final double TRIAL_SHARE = 0.07;

  /**
   * No cooling makes more proposals than this times n cubed. A deep optimum can hold a layout
   * however slowly it cools, so on small problems many fresh starts do better than one long one.
   */
  private static final double LONGEST_COOLING = 200;

  @Override
  public String name() {
    return "annealing";
  }

  @Override
  public String description() {
    return "self-calibrating simulated annealing; the search for thousands of facilities";
  }

  @Override
  public boolean isParallel() {
    return true;
  }

  @Override
  public void search(Search search) {
    if (search.steps() == 0) { // Later, as in a trade-off, there is a better layout to go on from.
      SparseStart.offer(search);
    }
    anneal(search, () -> {});
  }

  /** Anneals from the best layout until the search stops, and tells of each round's end. */
  static void anneal(Search search, Runnable afterRound) {
    Proximity proximity = new Proximity(search);
    if (search.stopped()) {
      return;
    }
    Annealer annealer = new Annealer(search, proximity);
    double first = FIRST_ROUND * proximity.partners.length;
    Rounds rounds = new Rounds(first, search.progress());
    // Whether mending the best layout or melting it does better shows only by trying.
    trial(search, annealer, first / 2, WARM);
    afterRound.run();
    boolean melt = trial(search, annealer, first / 2, MILD);
    boolean improved = true;
    rounds.next((double) annealer.work(), search.progress());
    double longest = LONGEST_COOLING * Math.pow(search.problem().locations().size(), 3);
    while (!search.stopped() && rounds.expectedLength() < longest) {
      // Constraints may wall the best layout in, and then no heat leads out.
      boolean afresh = melt && !improved && search.isConstrained();
      search.moveTo(search.suggestion().orElseGet(afresh ? search::randomLayout : search::best));
      double before = search.bestCost();
      annealer.cool(
          () -> rounds.fraction((double) annealer.work(), search.progress()), melt ? HOT : WARM);
      afterRound.run();
      improved = search.bestCost() < before;
      melt = melt == improved;
      rounds.next((double) annealer.work(), search.progress());
    }
    while (!search.stopped()) {
      search.moveTo(search.suggestion().orElseGet(search::randomLayout));
      // The last cooling must end with the budget, as a round does.
      Rounds once = new Rounds(longest, search.progress());
      long before = annealer.work();
      annealer.cool(
          () -> once.fraction((double) (annealer.work() - before), search.progress()), HOT);
    }
  }

  /** Cools the best layout briefly, and says whether that gained. */
  private static boolean trial(Search search, Annealer annealer, double length, double rate) {
    if (search.stopped()) {
      return false;
    }
    search.moveTo(search.suggestion().orElseGet(search::best));
    double cost = search.bestCost();
    long work = annealer.work();
    double begin = search.progress();
    annealer.cool(
        () ->
            Math.max(
                (double) (annealer.work() - work) / length,
                (search.progress() - begin) / TRIAL_SHARE),
        rate);
    return search.bestCost() < cost;
  }
}
