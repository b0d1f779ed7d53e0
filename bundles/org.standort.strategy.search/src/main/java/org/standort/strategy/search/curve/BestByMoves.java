package org.standort.strategy.search.curve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.standort.api.Search;
import org.standort.model.Layout;
import org.standort.strategy.search.parts.Member;

/** The cheapest layout that one thread knows for each number of moves. */
public final class BestByMoves {
  /** An offer is priced in O(n^2), so a large problem offers only this many over n^2 at a time. */
  private static final double OFFER_WORK = 5e7;

  /** But it leaves no gap wider than this share of the moves, as the first moves matter most. */
  private static final double WIDEST_GAP = 0.25;

  private final Search search;
  private final TreeMap<Integer, Member> points = new TreeMap<>();
  private final double[] costs;
  private final BitSet notOffered = new BitSet();

  public BestByMoves(Search search) {
    this.search = search;
    costs = new double[search.problem().facilities().size() + 1];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
  }

  double cost(int moves) {
    return costs[moves];
  }

  /** Keeps the present layout, which has so many moves, if it is the cheapest with as many. */
  public void note(int moves) {
    if (search.cost() < costs[moves] - search.tolerance()) {
      costs[moves] = search.cost();
      points.put(moves, new Member(search.layout(), search.cost()));
      notOffered.set(moves);
    }
  }

  /** The moves of the cheapest layout of all. */
  int movesOfBest() {
    int best = 0;
    for (int moves = 1; moves < costs.length; moves++) {
      best = costs[moves] < costs[best] ? moves : best;
    }
    return best;
  }

  /** The layout with so many moves, or else with the next fewer or more. */
  Layout near(int moves) {
    return Objects.requireNonNullElse(points.floorEntry(moves), points.firstEntry())
        .getValue()
        .layout();
  }

  /** Hands the job those new layouts that no other with fewer moves matches. */
  public void offerNew() {
    int last = movesOfBest();
    double spacing = Math.pow(costs.length, 2) * notOffered.cardinality() / OFFER_WORK;
    double least = Double.POSITIVE_INFINITY;
    double next = 0;
    for (Map.Entry<Integer, Member> point : points.entrySet()) {
      int moves = point.getKey();
      if (point.getValue().cost() < least
          && notOffered.get(moves)
          && (moves >= next || moves == last)) {
        search.offer(point.getValue().layout());
        next = moves + Math.min(spacing, WIDEST_GAP * moves);
      }
      least = Math.min(least, point.getValue().cost());
    }
    notOffered.clear();
  }

  public Map<Integer, Member> points() {
    return new TreeMap<>(points);
  }

  /** Takes the best of all threads' points; each thread so ends with the same. */
  public void replace(List<Map<Integer, Member>> all) {
    points.clear();
    all.forEach(
        some ->
            some.forEach(
                (moves, point) ->
                    points.merge(moves, point, (a, b) -> b.cost() < a.cost() ? b : a)));
    points.forEach((moves, point) -> costs[moves] = point.cost());
  }
}
