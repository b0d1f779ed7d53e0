package org.standort.strategy.search.groups;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.standort.api.Search;
import org.standort.model.Layout;
import org.standort.model.Problem;

/**
 * Annealing whose move is a {@link GroupExchange}, for one thread and closed forms only. No swap
 * moves a group that holds together, as each would tear it. The groups are found from the {@link
 * Bonds} of the present layout, and anew from time to time; so groups of groups form as it cools.
 * Each move that is tried counts as a step.
 */
public final class GroupSearch {
  /** Larger groups lose more by being arranged anew than a better place gains. */
  private static final int LARGEST = 32;

  /** A group with so many members and so distinct is one that a planner would see. */
  private static final int PLAIN_SIZE = 3;

  private static final double PLAIN_DISTINCTNESS = 0.8;

  /** The moves for each location after which the groups are found anew, which takes O(n^2). */
  private static final int REGROUPING = 3;

  /** The share of uphill moves at the end. */
  private static final double LAST_RATE = 0.003;

  /** How fast the temperature follows the share of uphill moves. */
  private static final double GAIN = 0.025;

  private final Search search;
  private final RandomGenerator random;
  private final FacilityCosts costs;
  private final int[] movable;
  private final int[] locationOf;
  private final GroupExchange exchange;
  private double temperature;

  /** Takes O(n^2) time and memory. */
  public GroupSearch(Search search) {
    this.search = search;
    Problem problem = search.problem();
    random = search.random();
    costs = new FacilityCosts(problem, search.closedForms().orElseThrow());
    locationOf = new int[problem.locations().size()];
    int facilities = problem.facilities().size();
    movable =
        IntStream.range(0, locationOf.length)
            .filter(f -> f >= facilities || problem.pinnedLocation(f) == Layout.NONE)
            .toArray();
    exchange = new GroupExchange(costs, movable, locationOf, LARGEST, random);
  }

  /** How many facilities are in plainly distinct groups in a layout that no swap improves. */
  public int countGrouped(Layout layout) {
    load(layout);
    return (int)
        groups().stream()
            .filter(group -> group.size() >= PLAIN_SIZE)
            .filter(group -> group.distinctness() >= PLAIN_DISTINCTNESS)
            .flatMapToInt(group -> Arrays.stream(group.members()))
            .distinct()
            .count();
  }

  /**
   * Cools a layout as the fraction goes from 0 to 1, and offers the best that it meets.
   *
   * @param firstRate the share of uphill moves that is accepted at first
   */
  public void cool(Layout start, DoubleSupplier fraction, double firstRate) {
    load(start);
    temperature = 0;
    for (double f = fraction.getAsDouble(); f < 1 && !search.stopped(); ) {
      GroupDraw groups = new GroupDraw(groups());
      if (groups.isEmpty()) {
        search.countStep();
        return;
      }
      int[] best = locationOf.clone();
      double aboveBest = 0;
      for (int move = 0; move < REGROUPING * movable.length && f < 1 && !search.stopped(); move++) {
        aboveBest += step(groups, firstRate * StrictMath.pow(LAST_RATE / firstRate, f));
        if (aboveBest < 0) {
          aboveBest = 0;
          System.arraycopy(locationOf, 0, best, 0, best.length);
        }
        f = fraction.getAsDouble();
      }
      search.offer(layoutOf(best));
    }
  }

  /** Tries a move, and returns what it has added to the cost. */
  private double step(GroupDraw groups, double rate) {
    search.countStep();
    double delta = exchange.draw(groups);
    boolean accepted = delta <= -temperature * StrictMath.log(1 - random.nextDouble());
    if (delta > search.tolerance()) {
      double error = (rate - (accepted ? 1 : 0)) / Math.sqrt(rate);
      temperature = temperature == 0 ? rate * delta : temperature * StrictMath.exp(GAIN * error);
    }
    if (!accepted) {
      return 0;
    }
    exchange.make();
    if (search.isConstrained() && !search.isFeasible(layoutOf(locationOf))) {
      exchange.takeBack();
      return 0;
    }
    return delta;
  }

  private List<Group> groups() {
    int largest = Math.min(LARGEST, movable.length / 3);
    return Group.allOf(Bonds.of(costs, movable, locationOf, random), movable).stream()
        .filter(group -> group.size() <= largest)
        .toList();
  }

  private void load(Layout layout) {
    int spare = layout.facilities();
    for (int location = 0; location < locationOf.length; location++) {
      int facility = layout.facilityAt(location);
      locationOf[facility == Layout.NONE ? spare++ : facility] = location;
    }
  }

  private Layout layoutOf(int[] locations) {
    return Layout.of(
        locations.length, Arrays.copyOf(locations, search.problem().facilities().size()));
  }
}
