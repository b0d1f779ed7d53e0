package org.standort.strategy.search;

import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.standort.api.Parameter;
import org.standort.api.Search;
import org.standort.api.Strategy;
import org.standort.strategy.search.curve.BestByMoves;
import org.standort.strategy.search.curve.CappedChains;
import org.standort.strategy.search.curve.CappedTabu;
import org.standort.strategy.search.curve.CurveSearch;
import org.standort.strategy.search.linear.LinearStart;
import org.standort.strategy.search.parts.Member;

/**
 * Finds the best layout for each number of moves in one search. Short tabu runs, each under a cap
 * that swings around some number of moves, start from the best layouts for the numbers nearby;
 * every layout that a run passes competes at its own number. The threads pool their {@link
 * BestByMoves} after each round. At first, and between rounds, a search without a cap pushes out
 * the curve's far end. Large problems have {@link CappedChains} in place of tabu runs.
 */
@Component(property = "org.standort.strategy=tradeoff")
public final class Tradeoff implements Strategy {
  /** A thread's steps between two poolings, for each facility. */
  private static final long ROUND = 40;

  /** The search without a cap makes this many times the steps, as its steps are much faster. */
  private static final long FAR_END_STEPS = 3;

  /** It runs after 4, 16, 64, ... rounds, so each of its runs is longer than all before. */
  private static final int GROWTH = 4;

  private static final Parameter LEAD =
      Parameter.number(
          "lead",
          0.15,
          0,
          1,
          "the least share of the search that goes first to the best layout of all");

  private record Share(Map<Integer, Member> points, boolean stopped) {}

  @Override
  public String name() {
    return "tradeoff";
  }

  @Override
  public String description() {
    return "the best layout for each number of moves, from one search";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(LEAD);
  }

  @Override
  public boolean isParallel() {
    return true;
  }

  @Override
  public void search(Search search) {
    String uncapped = Auto.heuristic(search);
    if (search.problem().current().isEmpty()) {
      search.delegate(uncapped, Long.MAX_VALUE);
      return;
    }
    long steps = ROUND * search.problem().facilities().size();
    double lead = Double.parseDouble(search.parameter(LEAD));
    if (lead > 0 && !Auto.tablePays(search) && LinearStart.run(search)) {
      Opening.share(search);
    }
    for (long run = steps / ROUND;
        search.gather(search.progress() < lead && !search.stopped()).get(0);
        run *= GROWTH) {
      search.delegate(uncapped, run);
    }
    search.moveTo(search.best());
    BestByMoves curve = new BestByMoves(search);
    CurveSearch runs =
        Auto.tablePays(search) ? new CappedTabu(search, curve) : new CappedChains(search, curve);
    runs.sweep();
    for (long round = 1, farEnd = GROWTH; ; round++) {
      for (long end = search.steps() + steps; search.steps() < end && !search.stopped(); ) {
        runs.run();
      }
      curve.offerNew();
      List<Share> shares = search.gather(new Share(curve.points(), search.stopped()));
      if (shares.size() < search.threads() || shares.stream().allMatch(Share::stopped)) {
        return;
      }
      curve.replace(shares.stream().map(Share::points).toList());
      if (round == farEnd) {
        search.delegate(uncapped, FAR_END_STEPS * round * steps);
        search.moveTo(search.best());
        curve.note(search.problem().moves(search.layout()));
        farEnd *= GROWTH;
      }
    }
  }
}
