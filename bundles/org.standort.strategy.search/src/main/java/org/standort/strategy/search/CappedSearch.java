package org.standort.strategy.search;

import org.standort.api.Search;
import org.standort.strategy.search.annealing.Annealer;
import org.standort.strategy.search.annealing.MovePrice;
import org.standort.strategy.search.capped.EjectionChains;
import org.standort.strategy.search.parts.Facilities;
import org.standort.strategy.search.parts.Rounds;
import org.standort.strategy.search.sparse.Proximity;

/**
 * The search under a cap on moves or a budget. {@link EjectionChains} are best at choosing a few
 * moves, and annealing with a {@link MovePrice} at rebuilding whole regions. Both get a trial, and
 * the one that did better gets the rest. At the end all threads polish the best layout.
 */
final class CappedSearch {
  /** Up to so many free locations the other searches find the best moves as well. */
  private static final int NEEDLESS = 30;

  /** A limit that lets more than this share of the facilities move hardly hinders them. */
  private static final double MOST_MOVERS = 0.8;

  /** With fewer movers than this there is no region to rebuild. */
  private static final int FEWEST_TO_ANNEAL = 20;

  /** The steps for each facility of a brief search, and of a run once the budget is spent. */
  private static final double BRIEF = 20;

  private static final double LONG = 2000;

  /** The shares of its budget at which the trials of chains and of annealing end. */
  private static final double CHAINS_TRIED = 0.15;

  private static final double ANNEALING_TRIED = 0.35;

  /** Annealing's share of uphill swaps at first, and the share of its stage that chains finish. */
  private static final double FIRST_RATE = 0.07;

  private static final double FINISH = 0.2;

  private final Search search;
  private final EjectionChains chains;

  /** Begins with the greedy moves from the best layout. */
  CappedSearch(Search search) {
    this.search = search;
    chains = new EjectionChains(search, Facilities.movable(search.problem()), moves -> {});
    search.moveTo(search.best());
    chains.sweepOut();
  }

  static boolean suits(Search search, long freeLocations) {
    return freeLocations > NEEDLESS
        && Facilities.mostMovers(search.problem())
            <= MOST_MOVERS * Facilities.movable(search.problem()).length;
  }

  /** Gives a proof a good layout to begin with, in some hundredths of a second. */
  void runBriefly() {
    runSteps(BRIEF);
    search.moveTo(search.best());
  }

  /** Searches until the job's progress has reached the end. */
  void runUntil(double end) {
    double begin = search.progress();
    runChains(begin + CHAINS_TRIED * (end - begin));
    if (Facilities.mostMovers(search.problem()) >= FEWEST_TO_ANNEAL && !search.stopped()) {
      Annealer annealer = new Annealer(search, new Proximity(search), new MovePrice(search));
      double before = search.bestCost();
      anneal(annealer, begin + ANNEALING_TRIED * (end - begin));
      if (search.bestCost() < before) {
        search.moveTo(search.best());
        anneal(annealer, end - FINISH * (end - begin));
      }
    }
    Opening.share(search);
    runChains(end);
  }

  /** Searches until it is stopped, which a nominal budget leaves open. */
  void run() {
    runUntil(1);
    while (!search.stopped()) {
      runSteps(LONG);
    }
  }

  private void anneal(Annealer annealer, double end) {
    if (!search.stopped()) {
      annealer.cool(Rounds.until(search, end - FINISH * (end - search.progress())), FIRST_RATE);
      chains.run(Integer.MAX_VALUE, Rounds.until(search, end));
    }
  }

  private void runChains(double end) {
    search.moveTo(search.suggestion().orElseGet(search::best));
    chains.run(Integer.MAX_VALUE, Rounds.until(search, end));
  }

  private void runSteps(double perFacility) {
    search.moveTo(search.suggestion().orElseGet(search::best));
    long begin = search.steps();
    double steps = perFacility * search.problem().facilities().size();
    chains.run(Integer.MAX_VALUE, () -> (double) (search.steps() - begin) / steps);
  }
}
