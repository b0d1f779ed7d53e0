package org.standort.engine.moves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;

/** The cheapest layout that has been handed in for each number of moves. Thread-safe. */
public final class TradeoffPoints<L> {
  private final Comparator<L> amongEquals;
  private final double sameCost;
  private final TreeMap<Integer, Point<L>> byMoves = new TreeMap<>();
  private long improvements;

  /** A layout with its moves and its cost. */
  public record Point<L>(L layout, int moves, double cost) {}

  /**
   * Begins empty.
   *
   * @param amongEquals which of equally cheap layouts stays, whatever the order of the calls
   * @param sameCost the share of its cost that a point must save to be worth its further moves
   */
  public TradeoffPoints(Comparator<L> amongEquals, double sameCost) {
    this.amongEquals = amongEquals;
    this.sameCost = sameCost;
  }

  /** Whether a layout would be the cheapest for its moves. */
  public synchronized boolean wouldImprove(int moves, double cost) {
    Point<L> known = byMoves.get(moves);
    return known == null || cost < known.cost();
  }

  /** Takes a feasible layout. */
  public synchronized void add(L layout, int moves, double cost) {
    Point<L> known = byMoves.get(moves);
    improvements += known == null || cost < known.cost() - sameCost * Math.abs(cost) ? 1 : 0;
    if (known == null
        || cost < known.cost()
        || (cost == known.cost() && amongEquals.compare(layout, known.layout()) < 0)) {
      byMoves.put(moves, new Point<>(layout, moves, cost));
    }
  }

  /** How often a point has become cheaper. */
  public synchronized long improvements() {
    return improvements;
  }

  /** The points that lead up to the best layout, with rising moves and falling costs. */
  public synchronized List<Point<L>> endingOn(L best, int moves, double cost) {
    List<Point<L>> points = new ArrayList<>();
    double least = Double.POSITIVE_INFINITY;
    for (Point<L> point : byMoves.headMap(moves).values()) {
      if (point.cost() < least - sameCost * Math.abs(point.cost()) && point.cost() > cost) {
        least = point.cost();
        points.add(point);
      }
    }
    points.add(new Point<>(best, moves, cost));
    return points;
  }
}
