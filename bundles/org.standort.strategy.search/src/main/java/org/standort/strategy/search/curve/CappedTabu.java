package org.standort.strategy.search.curve;

import java.util.random.RandomGenerator;
import org.standort.api.Search;
import org.standort.api.SwapRule;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.strategy.search.parts.TabuList;

/**
 * Tabu search under a cap on moves of its own. At the cap only the facilities that have moved can
 * change places, so the cap swings: a few more moves are let in, and the least useful taken back.
 */
public final class CappedTabu implements CurveSearch, SwapRule {
  /** How far the cap swings, and how far from it a run's start may be. */
  private static final int SWING = 3;

  /** A run's steps; in one of this many the cap changes. */
  private static final int STEPS = 120;

  private static final int STEPS_PER_CAP = 3;

  /** One run in so many starts from a random layout, and one in so many from a shaken one. */
  private static final int FRESH = 8;

  private static final int SHAKEN = 2;

  private final Search search;
  private final Problem problem;
  private final BestByMoves curve;
  private final RandomGenerator random;
  private final TabuList tabu;
  private final int[] home;
  private int longestTenure = 1;
  private int moves;
  private int cap;

  public CappedTabu(Search search, BestByMoves curve) {
    this.search = search;
    this.curve = curve;
    problem = search.problem();
    random = search.random();
    tabu = new TabuList(search, () -> 1 + random.nextInt(longestTenure));
    home = problem.current().orElseThrow().toArray();
  }

  @Override
  public void sweep() {
    Layout start = search.layout();
    recount();
    if (search.thread() % 2 == 0) {
      sweepOut();
    }
    if (search.thread() % 2 == 1 || search.threads() == 1) {
      search.moveTo(start);
      recount();
      cap = 0;
      while (moves > 0 && !search.stopped() && search.swapBest(this)) {
        curve.note(moves);
      }
    }
  }

  private void sweepOut() {
    search.moveTo(search.repair(problem.current().orElseThrow()));
    recount();
    cap = moves;
    for (int gained = moves; cap <= gained + SWING && !search.stopped(); cap++) {
      while (moves <= cap && !search.stopped() && search.swapBest(new Improving())) {
        curve.note(moves);
        gained = moves;
      }
    }
  }

  private final class Improving implements SwapRule {
    @Override
    public boolean admits(int r, int s, double delta) {
      return delta < -search.tolerance() && moves + added(r, s) <= cap;
    }

    @Override
    public void chosen(int r, int s) {
      moves += added(r, s);
    }
  }

  @Override
  public void run() {
    int centre = Math.min(home.length, 1 + random.nextInt(curve.movesOfBest() + SWING));
    boolean fresh = random.nextInt(FRESH) == 0;
    search.moveTo(fresh ? search.randomLayout() : curve.near(centre + swing()));
    for (int shakes = random.nextInt(SHAKEN) == 0 ? 1 + random.nextInt(SWING) : 0;
        shakes > 0 && !search.stopped();
        shakes--) {
      search.shake();
    }
    recount();
    tabu.age(longestTenure + 2);
    longestTenure = 3 + random.nextInt(2 * centre + SWING);
    for (int step = 0; step < STEPS && !search.stopped(); step++) {
      cap = step % STEPS_PER_CAP == 0 ? Math.max(1, centre + swing()) : cap;
      tabu.age(1);
      if (search.swapBest(this)) {
        curve.note(moves);
      } else if (search.shake()) {
        recount();
      }
    }
  }

  private int swing() {
    return random.nextInt(-SWING, SWING + 1);
  }

  private void recount() {
    moves = problem.moves(search.layout());
    curve.note(moves);
  }

  @Override
  public boolean admits(int r, int s, double delta) {
    int after = moves + added(r, s);
    if (moves > cap) {
      return after < moves;
    }
    return after <= cap
        && (!tabu.forbids(r, s) || search.cost() + delta < curve.cost(after) - search.tolerance());
  }

  @Override
  public boolean acceptsShortlist() {
    return true;
  }

  @Override
  public void chosen(int r, int s) {
    moves += added(r, s);
    tabu.chosen(r, s);
  }

  private int added(int r, int s) {
    return addedBy(search.facilityAt(r), r, s) + addedBy(search.facilityAt(s), s, r);
  }

  private int addedBy(int facility, int from, int to) {
    return facility == Layout.NONE ? 0 : home[facility] == from ? 1 : home[facility] == to ? -1 : 0;
  }
}
