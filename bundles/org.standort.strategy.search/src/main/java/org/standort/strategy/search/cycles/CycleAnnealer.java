package org.standort.strategy.search.cycles;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.standort.api.Search;
import org.standort.model.Layout;

/**
 * Annealing whose moves are cycles of any length. A walk goes from a facility to an allowed
 * location that suits it, on to the facility that stands there, and so on. Each allowed way back to
 * the walk's path closes a cycle, whose delta is nearly the sum along it. As in an auction, a
 * location's price rises whenever it is chosen, so that the walk finds those who lose least by
 * giving way.
 *
 * <p>It needs closed forms. A cycle that is made counts as one step.
 */
public final class CycleAnnealer {
  /** A longer path is given up: its cycles would seldom gain. */
  private static final int LONGEST_PATH = 40;

  /** In temperatures: the noise in the walk's choice, and the rise of the chosen price. */
  private static final double NOISE = 0.5;

  private static final double BID = 0.2;

  /** The share of the walk's steps that end in an uphill cycle, at the end of a cooling. */
  private static final double LAST_RATE = 0.0005;

  /** The temperature is set anew when so many uphill cycles have been made or were due. */
  private static final int BATCH = 20;

  /** The power of the error by which it is corrected. */
  private static final double GAIN = 0.1;

  /** Exponential numbers are looked up, as the walk needs one for each option. */
  private static final int DRAWS = 1 << 13;

  /**
   * Pricing a layout takes O(n^2), so the best is handed in only after such shares of a cooling.
   */
  private static final double OFFER_INTERVAL = 0.02;

  private final Search search;
  private final RandomGenerator random;
  private final AllowedCosts state;
  private final double[] price;
  private final double[] exponentials;

  /** The path's facilities, the options that they would take, and the sums of their changes. */
  private final int[] path = new int[LONGEST_PATH];

  private final int[] choices = new int[LONGEST_PATH];
  private final double[] sums = new double[LONGEST_PATH + 1];

  /** Each location's place in the path, or -1. */
  private final int[] place;

  private int length;
  private double temperature;
  private double cost;
  private double least;
  private Layout best;
  private long walked;
  private int uphill;

  /** For one thread. */
  public CycleAnnealer(Search search) {
    this.search = search;
    random = search.random();
    state = new AllowedCosts(search);
    price = new double[state.facilityAt.length];
    place = new int[price.length];
    Arrays.fill(place, -1);
    exponentials = random.doubles(DRAWS).map(x -> -StrictMath.log(1 - x)).toArray();
    best = search.best();
  }

  /** The steps of all walks so far. */
  public long work() {
    return walked;
  }

  /** Cools a layout as the fraction goes from 0 to 1, and offers the best that it passes. */
  public void cool(Layout start, DoubleSupplier fraction, double firstRate) {
    clearPath();
    state.moveTo(start);
    best = start;
    Arrays.fill(price, 0);
    cost = search.cost(start);
    least = cost;
    temperature = firstRate * spread();
    double offered = 0;
    for (double f = 0; f < 1 && !search.stopped(); f = fraction.getAsDouble()) {
      double rate = firstRate * StrictMath.pow(LAST_RATE / firstRate, f);
      long before = walked;
      long stepsBefore = search.steps();
      uphill = 0;
      while (walked - before < BATCH / rate && uphill < BATCH && !search.stopped()) {
        walk();
      }
      temperature *= StrictMath.pow((rate * (walked - before) + 1) / (uphill + 1), GAIN);
      if (search.steps() == stepsBefore && !search.stopped()) {
        search.countStep(); // So that a step limit ends a search that cannot move.
      }
      if (f > offered + OFFER_INTERVAL) {
        offered = f;
        offer();
      }
    }
    offer();
  }

  private void offer() {
    if (least < search.bestCost() - search.tolerance()) {
      search.offer(best);
    }
  }

  /** The mean range of a facility's costs. */
  private double spread() {
    double mean =
        Arrays.stream(state.costs)
            .mapToDouble(
                row -> Arrays.stream(row).max().orElse(0) - Arrays.stream(row).min().orElse(0))
            .average()
            .orElse(0);
    return mean > 0 ? mean : 1;
  }

  private void walk() {
    walked++;
    if (length == 0) {
      extend(random.nextInt(state.options.length));
    }
    int last = length - 1;
    int[] options = state.options[path[last]];
    double[] costs = state.costs[path[last]];
    double here = costs[state.taken[path[last]]];
    int draw = random.nextInt(DRAWS);
    double limit = temperature * exponentials[draw];
    int closing = -1;
    int first = -1;
    double leastDelta = limit;
    int next = -1;
    double cheapest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < options.length; i++) {
      int at = options[i];
      boolean empty = state.facilityAt[at] == Layout.NONE;
      if (place[at] < 0 && !empty) {
        double noise = NOISE * temperature * exponentials[(draw + 1 + i) & (DRAWS - 1)];
        if (costs[i] + price[at] - noise < cheapest) {
          cheapest = costs[i] + price[at] - noise;
          next = i;
        }
      } else if (place[at] != last) {
        // An empty location ends a chain, which may begin anywhere on the path.
        int from = empty ? dearest() : place[at];
        double delta = sums[last] - sums[from] + costs[i] - here;
        if (delta < leastDelta) {
          leastDelta = delta;
          closing = i;
          first = from;
        }
      }
    }
    choices[last] = closing;
    if ((closing >= 0 && close(first, leastDelta, limit)) || next < 0 || length == LONGEST_PATH) {
      clearPath();
    } else {
      price[options[next]] += BID * temperature;
      choices[last] = next;
      sums[length] = sums[last] + costs[next] - here;
      extend(state.facilityAt[options[next]]);
    }
  }

  /** The place from which the rest of the path gains most. */
  private int dearest() {
    int dearest = 0;
    for (int i = 1; i < length; i++) {
      dearest = sums[i] > sums[dearest] ? i : dearest;
    }
    return dearest;
  }

  private void extend(int facility) {
    place[state.locationOf(facility)] = length;
    path[length++] = facility;
  }

  private void clearPath() {
    for (int i = 0; i < length; i++) {
      place[state.locationOf(path[i])] = -1;
    }
    length = 0;
  }

  /** Makes the cycle from this place on, if its true delta is within the limit and rules allow. */
  private boolean close(int first, double estimate, double limit) {
    int end = length;
    double delta = estimate + state.interaction(path, choices, first, end);
    if (!(delta < limit)) {
      return false;
    }
    Layout result = state.after(path, choices, first, end);
    if (!search.isFeasible(result)) {
      return false;
    }
    clearPath();
    state.move(path, choices, first, end);
    search.countStep();
    cost += delta;
    uphill += delta > search.tolerance() ? 1 : 0;
    if (cost < least) {
      least = cost;
      best = result;
    }
    return true;
  }
}
