package org.standort.strategy.search.capped;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.standort.api.Search;
import org.standort.model.Layout;
import org.standort.model.Problem;

/** How much each facility's move takes of the cap and the budget, in units of an average move. */
public final class MoveWeights {
  private final Search search;
  private final Problem problem;
  private final int[] home;
  private final double[] weights;
  private final double meanCost;

  /** With both limits, each counts by the share of it that a move takes. */
  public MoveWeights(Search search) {
    this.search = search;
    problem = search.problem();
    home = IntStream.range(0, problem.facilities().size()).map(problem::currentLocation).toArray();
    weights = new double[home.length];
    Arrays.setAll(weights, facility -> Math.max(0, problem.moveCost(facility)));
    meanCost = Arrays.stream(weights).average().orElse(0);
    double budget = problem.budget().orElse(0);
    if (budget > 0 && meanCost > 0) {
      double ofCap = problem.maxMoves().isPresent() ? 1 / (1.0 + problem.maxMoves().getAsInt()) : 0;
      Arrays.setAll(weights, f -> (ofCap + weights[f] / budget) / (ofCap + meanCost / budget));
    } else {
      Arrays.fill(weights, 1);
    }
  }

  double of(int facility) {
    return weights[facility];
  }

  boolean hasMoved(int facility) {
    return home[facility] != Layout.NONE && home[facility] != search.locationOf(facility);
  }

  /** How many average moves the present layout leaves room for. Takes O(n). */
  public double room() {
    int moves = 0;
    double spent = 0;
    for (int facility = 0; facility < home.length; facility++) {
      if (hasMoved(facility)) {
        moves++;
        spent += problem.moveCost(facility);
      }
    }
    double left = problem.budget().orElse(Double.POSITIVE_INFINITY) - spent;
    return Math.min(
        problem.maxMoves().orElse(Integer.MAX_VALUE) - moves,
        meanCost > 0 ? left / meanCost : Double.POSITIVE_INFINITY);
  }

  /** The moves that swapping the contents of two locations adds. */
  public int addedMoves(int r, int s) {
    return added(search.facilityAt(r), r, s) + added(search.facilityAt(s), s, r);
  }

  /** Their weight. */
  public double addedWeight(int r, int s) {
    return addedWeight(search.facilityAt(r), r, s) + addedWeight(search.facilityAt(s), s, r);
  }

  private double addedWeight(int facility, int from, int to) {
    return facility == Layout.NONE ? 0 : weights[facility] * added(facility, from, to);
  }

  private int added(int facility, int from, int to) {
    return facility == Layout.NONE ? 0 : home[facility] == from ? 1 : home[facility] == to ? -1 : 0;
  }
}
