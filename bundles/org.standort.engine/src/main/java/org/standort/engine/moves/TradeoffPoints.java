package org.standort.engine.moves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import org.standort.model.PricedLayout;
import org.standort.model.Problem;

/** The cheapest layout that has been handed in for each number of moves. Thread-safe. */
public final class TradeoffPoints {
  private final Problem problem;
  private final TreeMap<Integer, PricedLayout> byMoves = new TreeMap<>();
  private long improvements;

  /** Begins empty. */
  public TradeoffPoints(Problem problem) {
    this.problem = problem;
  }

  /** Takes a feasible layout. Which of equals stays does not depend on the order of the calls. */
  public synchronized void add(PricedLayout priced) {
    int moves = problem.moves(priced.layout());
    PricedLayout known = byMoves.get(moves);
    int order = known == null ? -1 : Double.compare(priced.costs().total(), known.costs().total());
    improvements += order < 0 ? 1 : 0;
    if (known == null || order < 0 || (order == 0 && precedes(priced, known))) {
      byMoves.put(moves, priced);
    }
  }

  private boolean precedes(PricedLayout one, PricedLayout other) {
    int order =
        Double.compare(problem.investment(one.layout()), problem.investment(other.layout()));
    return (order != 0 ? order : Arrays.compare(one.layout().toArray(), other.layout().toArray()))
        < 0;
  }

  /** How often a point has become cheaper. */
  public synchronized long improvements() {
    return improvements;
  }

  /** The points that lead up to the best layout, with rising moves and falling costs. */
  public synchronized List<PricedLayout> endingOn(PricedLayout best) {
    List<PricedLayout> points = new ArrayList<>();
    double least = Double.POSITIVE_INFINITY;
    for (PricedLayout point : byMoves.headMap(problem.moves(best.layout())).values()) {
      if (point.costs().total() < least && point.costs().total() > best.costs().total()) {
        least = point.costs().total();
        points.add(point);
      }
    }
    points.add(best);
    return points;
  }
}
