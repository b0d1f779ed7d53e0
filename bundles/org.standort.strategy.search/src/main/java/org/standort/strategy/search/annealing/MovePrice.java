package org.standort.strategy.search.annealing;

import org.standort.api.Search;
import org.standort.strategy.search.capped.MoveWeights;

/**
 * What annealing charges for a move under a cap or a budget. Without it the first moves that gain
 * anything would use the limit up for good; it rises and falls so that a little room is left.
 */
public final class MovePrice {
  /** The room that it aims at, in average moves. */
  private static final double ROOM = 3;

  /** The factor by which it changes: more follows faster but shakes more. */
  private static final double CHANGE = 1.01;

  /** It stays within this factor of the temperature, from where it soon returns. */
  private static final double RANGE = 1000;

  private final MoveWeights weights;
  private double price;

  public MovePrice(Search search) {
    weights = new MoveWeights(search);
  }

  double of(int r, int s) {
    return price * weights.addedWeight(r, s);
  }

  /** Takes O(n). */
  void adapt(double temperature) {
    double next = weights.room() < ROOM ? price * CHANGE : price / CHANGE;
    price = Math.max(temperature / RANGE, Math.min(next, temperature * RANGE));
  }
}
