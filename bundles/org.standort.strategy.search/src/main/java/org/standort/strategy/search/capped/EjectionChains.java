package org.standort.strategy.search.capped;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import org.standort.api.Search;
import org.standort.model.Layout;
import org.standort.strategy.search.linear.PlacementCosts;

/**
 * An iterated descent for a cap on moves or a budget. At the limit no swap lets another facility
 * move, so each trial first sends a few of the least useful movers home. It then puts a promising
 * facility where that one alone would gain, whatever it costs the one that it ejects, and lets
 * {@link GreedySwaps} find that one a place and use up the rest. So cycles of two, three and more
 * moves arise. A trial takes O(n) deltas, and is taken back if it loses too much.
 */
public final class EjectionChains {
  /** A trial sends up to so many home at will, and as many more to make room. */
  private static final int RELEASES = 3;

  /** One trial in so many forces nothing, and one in so many takes a mover's partner. */
  private static final int UNFORCED = 4;

  private static final int BY_PARTNER = 4;

  /** The share of losing trials that are kept, at first and at last. */
  private static final double FIRST_RATE = 0.2;

  private static final double LAST_RATE = 0.01;

  /** How fast the loss that is borne follows that share. */
  private static final double GAIN = 0.2;

  /** What is left of a facility's promise at each trial that does not confirm it. */
  private static final double MEMORY = 0.95;

  /** The products that the first estimate of all promises may take. */
  private static final double ESTIMATE_WORK = 1e8;

  private final Search search;
  private final RandomGenerator random;
  private final PlacementCosts costs;
  private final MoveWeights weights;
  private final GreedySwaps swaps;
  private final int[] movable;
  private final int[] sample;
  private final double[] sampleCosts;

  /** What each facility would gain alone on its best location, as last seen. */
  private final double[] promise;

  private double bearable;

  /** The listener hears the number of moves of each layout that is passed. */
  public EjectionChains(Search search, int[] movable, IntConsumer listener) {
    this.search = search;
    this.movable = movable.clone();
    random = search.random();
    costs = new PlacementCosts(search);
    weights = new MoveWeights(search);
    swaps = new GreedySwaps(search, weights, listener);
    sample = new int[search.problem().locations().size() + 1];
    sampleCosts = new double[sample.length];
    promise = new double[search.problem().facilities().size()];
  }

  /** Adds moves to the present layout, the most useful first, while they gain and are allowed. */
  public void sweepOut() {
    swaps.begin(Integer.MAX_VALUE);
    for (int i = 0; i < movable.length && !search.stopped(); i++) {
      int facility = movable[i];
      double affordable = ESTIMATE_WORK / movable.length / (1 + costs.partners(facility).length);
      target(facility, (int) Math.min(sample.length - 1, 1 + affordable), 0);
      swaps.lookAt(search.locationOf(facility), worth(facility));
    }
    swaps.descend(Layout.NONE);
  }

  /** Takes the present layout's moves back, the least useful first. */
  public void sweepBack() {
    swaps.begin(Integer.MAX_VALUE);
    for (boolean released = true; released && !search.stopped(); ) {
      released = release(true);
    }
  }

  /** Makes trials from the present layout as the fraction goes from 0 to 1. */
  public void run(int cap, DoubleSupplier fraction) {
    swaps.begin(cap);
    for (double f = 0; f < 1 && !search.stopped(); f = fraction.getAsDouble()) {
      double before = search.cost();
      long steps = search.steps();
      trial();
      double loss = search.cost() - before;
      if (loss > search.tolerance()) {
        boolean borne = loss <= bearable;
        double rate = FIRST_RATE * StrictMath.pow(LAST_RATE / FIRST_RATE, f);
        bearable =
            bearable == 0 ? LAST_RATE * loss : bearable * (1 + GAIN * (rate - (borne ? 1 : 0)));
        if (!borne) {
          swaps.undo();
        }
      }
      swaps.keep();
      if (search.steps() == steps && !search.stopped()) {
        search.shake(); // No swap may be allowed here at all.
        swaps.begin(cap);
      }
    }
  }

  private void trial() {
    int facility = candidate();
    for (int count = random.nextInt(RELEASES + 1); count > 0; count--) {
      release(false);
    }
    int to = target(facility, draws(sample.length), random.nextInt(2));
    if (random.nextInt(UNFORCED) > 0 && makeRoom(facility, to)) {
      swaps.swap(search.locationOf(facility), to);
      swaps.descend(to);
      swaps.lookAt(to, Double.POSITIVE_INFINITY);
    } else {
      swaps.lookAt(search.locationOf(facility), Double.POSITIVE_INFINITY);
    }
    swaps.descend(Layout.NONE);
  }

  private boolean makeRoom(int facility, int to) {
    for (int count = 0; search.locationOf(facility) != to; count++) {
      if (Double.isFinite(swaps.delta(search.locationOf(facility), to))) {
        return true;
      }
      if (count == RELEASES || !release(false)) {
        break;
      }
    }
    return false;
  }

  /** How many to draw for a choice of the best: a few as often as nearly all. */
  private int draws(int all) {
    return (int) StrictMath.pow(all, random.nextDouble());
  }

  private int[] movers() {
    return Arrays.stream(movable).filter(weights::hasMoved).toArray();
  }

  private double worth(int facility) {
    return promise[facility] / Math.max(GreedySwaps.LEAST_WEIGHT, weights.of(facility));
  }

  private int candidate() {
    int best = movable[random.nextInt(movable.length)];
    if (random.nextInt(BY_PARTNER) == 0) {
      int[] movers = movers();
      int[] partners =
          costs.partners(movers.length == 0 ? best : movers[random.nextInt(movers.length)]);
      int partner = partners.length == 0 ? best : partners[random.nextInt(partners.length)];
      return search.problem().pinnedLocation(partner) == Layout.NONE ? partner : best;
    }
    for (int count = draws(movable.length); count > 1; count--) {
      int other = movable[random.nextInt(movable.length)];
      best = worth(other) > worth(best) ? other : best;
    }
    return best;
  }

  /** The best of so many random locations, with a share of what the one ejected might gain. */
  private int target(int facility, int count, double share) {
    int from = search.locationOf(facility);
    sample[0] = from;
    for (int i = 1; i <= count; i++) {
      sample[i] = count == sample.length - 1 ? i - 1 : random.nextInt(sample.length - 1);
    }
    costs.fill(facility, search::locationOf, sample, count + 1, sampleCosts);
    int best = from;
    double most = Double.NEGATIVE_INFINITY;
    double greatestGain = 0;
    for (int i = 1; i <= count; i++) {
      int other = search.facilityAt(sample[i]);
      if (other != facility
          && search.problem().allows(facility, sample[i])
          && (other == Layout.NONE || search.problem().allows(other, from))) {
        double gain = sampleCosts[0] - sampleCosts[i];
        greatestGain = Math.max(greatestGain, gain);
        gain += other == Layout.NONE || weights.hasMoved(other) ? 0 : share * promise[other];
        if (gain > most) {
          most = gain;
          best = sample[i];
        }
      }
    }
    if (!weights.hasMoved(facility)) {
      promise[facility] = Math.max(greatestGain, MEMORY * promise[facility]);
    }
    return best;
  }

  /**
   * Sends home the one of all movers, or of some, that loses least for the weight that it frees.
   */
  private boolean release(boolean ofAll) {
    int[] movers = movers();
    int best = Layout.NONE;
    double least = Double.POSITIVE_INFINITY;
    int count = ofAll || movers.length == 0 ? movers.length : draws(movers.length);
    for (int i = 0; i < count; i++) {
      int facility = movers[ofAll ? i : random.nextInt(movers.length)];
      int from = search.locationOf(facility);
      int home = search.problem().currentLocation(facility);
      double freed = Math.max(GreedySwaps.LEAST_WEIGHT, -weights.addedWeight(from, home));
      double loss = search.delta(from, home) / freed;
      if (loss < least) {
        least = loss;
        best = facility;
      }
    }
    if (best != Layout.NONE) {
      swaps.swap(search.locationOf(best), search.problem().currentLocation(best));
    }
    return best != Layout.NONE;
  }
}
