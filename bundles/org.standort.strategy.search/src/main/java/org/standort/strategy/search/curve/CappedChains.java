package org.standort.strategy.search.curve;

import java.util.random.RandomGenerator;
import org.standort.api.Search;
import org.standort.strategy.search.capped.EjectionChains;
import org.standort.strategy.search.parts.Facilities;

/** Improves the curve by {@link EjectionChains}, where a table of all swaps is too slow. */
public final class CappedChains implements CurveSearch {
  /** A run's steps. */
  private static final double STEPS = 200;

  /** A run's cap may be so far beyond the moves of the best layout. */
  private static final int BEYOND = 3;

  private final Search search;
  private final BestByMoves curve;
  private final EjectionChains chains;

  public CappedChains(Search search, BestByMoves curve) {
    this.search = search;
    this.curve = curve;
    chains = new EjectionChains(search, Facilities.movable(search.problem()), curve::note);
  }

  @Override
  public void sweep() {
    curve.note(search.problem().moves(search.layout()));
    if (search.thread() % 2 == 1 || search.threads() == 1) {
      chains.sweepBack();
    }
    if (search.thread() % 2 == 0) {
      search.moveTo(search.repair(search.problem().current().orElseThrow()));
      chains.sweepOut();
    }
  }

  @Override
  public void run() {
    RandomGenerator random = search.random();
    // Few moves are chosen more often, as planners ask for those.
    int cap = 1 + (int) StrictMath.pow(curve.movesOfBest() + BEYOND, random.nextDouble());
    search.moveTo(curve.near(cap));
    long begin = search.steps();
    chains.run(cap, () -> (search.steps() - begin) / STEPS);
  }
}
