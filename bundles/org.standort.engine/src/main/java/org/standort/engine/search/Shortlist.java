package org.standort.engine.search;

import java.util.function.BooleanSupplier;
import org.standort.api.SwapRule;
import org.standort.kernel.spi.Deltas;

/**
 * Finds a good swap while pricing the open terms for few swaps, in place of all n^2 / 2.
 *
 * <p>It begins with the favourite: the admitted swap that is best by the closed terms. Others are
 * listed if their closed delta is within a margin of the favourite's, or would win without any gain
 * in the open terms. The margin follows how far behind the recent winners lay, so it is 0 where the
 * open terms decide nothing and takes in all swaps where they dominate. One swap a step is priced
 * in turn, lest the margin stay too small unnoticed.
 *
 * <p>A listed swap's open delta is remembered. It is priced again if it may win by that, once one
 * of its locations has changed, and after n steps. So a step prices O(n) swaps even where all are
 * listed.
 */
final class Shortlist {
  /** The margin over a winner's distance from the favourite: more misses less, but lists more. */
  private static final double HEADROOM = 1.2;

  /** What is left of the margin after a step. */
  private static final double DECAY = 0.95;

  /** A remembered delta may have fallen by so many times the mean error of such deltas. */
  private static final double DOUBT = 1.5;

  /** The weight of one error in that mean. */
  private static final double ERROR_WEIGHT = 1 / 64.0;

  private final PricedPosition priced;
  private final Deltas closed;
  private final int locations;
  private final BooleanSupplier stopped;
  private final SwapRule favouring = this::isFavourite;
  private final SwapRule listing = this::list;

  /** The steps in which each location last changed, and each swap r, s at [r][s] was priced. */
  private final int[] changedAt;

  private final int[][] pricedAt;
  private final float[][] openDeltas;
  private int step = 1;
  private double margin;
  private double meanError;

  private SwapRule rule = (r, s, delta) -> false;
  private double closedOfFavourite;
  private double closedOfBest;
  private double least;
  private int best;

  Shortlist(PricedPosition priced, Deltas closed, int locations, BooleanSupplier stopped) {
    this.priced = priced;
    this.closed = closed;
    this.locations = locations;
    this.stopped = stopped;
    changedAt = new int[locations];
    pricedAt = new int[locations][locations];
    openDeltas = new float[locations][locations];
  }

  /** Tells that a location has new contents. */
  void changed(int location) {
    changedAt[location] = step;
  }

  /** As {@link Deltas#bestSwap}, but the swap need not be the best. */
  int goodSwap(SwapRule admitting) {
    rule = admitting;
    step++;
    best = Deltas.NO_SWAP;
    least = Double.POSITIVE_INFINITY;
    int favourite = closed.bestSwap(favouring);
    if (best == Deltas.NO_SWAP || stopped.getAsBoolean()) {
      return Deltas.NO_SWAP;
    }
    if (margin > 0 || least > closedOfFavourite) {
      closed.visitSwaps(Math.max(closedOfFavourite + margin, least), listing);
    }
    priceInTurn();
    margin *= DECAY;
    if (best != favourite) { // Above 0 even after a tie, as all swaps may tie in the closed terms.
      margin = Math.max(margin, HEADROOM * (closedOfBest - closedOfFavourite) + Float.MIN_NORMAL);
    }
    return best;
  }

  private boolean isFavourite(int r, int s, double closedDelta) {
    if (stopped.getAsBoolean()) {
      return true;
    }
    if (!priced.position.allows(r, s)) {
      return false;
    }
    double delta = price(r, s, closedDelta);
    if (!rule.admits(r, s, delta)) {
      return false;
    }
    closedOfFavourite = closedDelta;
    if (delta < least) {
      keep(r, s, closedDelta, delta);
    }
    return true;
  }

  private boolean list(int r, int s, double closedDelta) {
    int age = step - pricedAt[r][s]; // Differences, so that the clock may wrap.
    if (age > locations || age >= step - changedAt[r] || age >= step - changedAt[s]) {
      if (closedDelta <= closedOfFavourite + margin || closedDelta < least) {
        consider(r, s, closedDelta);
      }
    } else if (age > 0 && closedDelta + openDeltas[r][s] - DOUBT * meanError < least) {
      float remembered = openDeltas[r][s];
      if (consider(r, s, closedDelta)) {
        meanError += ERROR_WEIGHT * (Math.abs(openDeltas[r][s] - remembered) - meanError);
      }
    }
    return false;
  }

  private void priceInTurn() {
    int one = Math.floorMod(step, locations);
    int other = (one + 1 + Math.floorMod(step / locations, locations - 1)) % locations;
    int r = Math.min(one, other);
    int s = Math.max(one, other);
    if (priced.position.facilityAt(r) != priced.position.facilityAt(s)
        && priced.position.allows(r, s)) {
      consider(r, s, closed.delta(r, s));
    }
  }

  /** Prices a swap if it is allowed, and tells whether it was. */
  private boolean consider(int r, int s, double closedDelta) {
    if (stopped.getAsBoolean() || !priced.position.allows(r, s)) {
      return false;
    }
    double delta = price(r, s, closedDelta);
    if (delta < least && rule.admits(r, s, delta)) {
      keep(r, s, closedDelta, delta);
    }
    return true;
  }

  private double price(int r, int s, double closedDelta) {
    double delta = priced.withOpenTerms(r, s, closedDelta);
    pricedAt[r][s] = step;
    openDeltas[r][s] = (float) (delta - closedDelta);
    return delta;
  }

  private void keep(int r, int s, double closedDelta, double delta) {
    best = r << 16 | s;
    least = delta;
    closedOfBest = closedDelta;
  }
}
