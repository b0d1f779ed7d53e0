package org.standort.strategy.search.groups;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The move of a {@link GroupSearch}: two groups of about one size change places, and both are then
 * arranged anew, together with a few outsiders that belong to them.
 */
final class GroupExchange {
  /** The most outsiders, which are those whose pairs with the groups cost most. */
  private static final int OUTSIDERS = 6;

  /** The second group is the nearest in size of so many. */
  private static final int DRAWS = 10;

  /** The share of moves that only arrange, and exchange nothing. */
  private static final double STAYING = 0.1;

  /** The tabu steps for each facility of the region. */
  private static final int STEPS = 2;

  private final FacilityCosts costs;
  private final int[] movable;
  private final int[] locationOf;
  private final RandomGenerator random;
  private final Region region;
  private final double[] pairCosts;

  GroupExchange(
      FacilityCosts costs, int[] movable, int[] locationOf, int largest, RandomGenerator random) {
    this.costs = costs;
    this.movable = movable;
    this.locationOf = locationOf;
    this.random = random;
    region = new Region(costs, locationOf, 2 * largest + OUTSIDERS);
    pairCosts = new double[locationOf.length];
  }

  /** Draws a move and returns its delta. */
  double draw(GroupDraw groups) {
    int[] one = groups.draw(random);
    region.clear();
    Arrays.fill(pairCosts, 0);
    add(one);
    add(partnerOf(one, groups));
    int both = region.size();
    addOutsiders(random.nextInt(OUTSIDERS + 1));
    region.price();
    if (random.nextDouble() >= STAYING) {
      exchange(one.length, both);
    }
    return region.improve(STEPS * region.size(), random);
  }

  /** Makes the move that was drawn. */
  void make() {
    region.apply();
  }

  void takeBack() {
    region.restore();
  }

  private int[] partnerOf(int[] one, GroupDraw groups) {
    int[] partner = one;
    int misfit = Integer.MAX_VALUE;
    for (int draw = 0; draw < DRAWS && misfit > 0; draw++) {
      int[] other = groups.draw(random);
      if (!region.contains(other[0]) && Math.abs(other.length - one.length) < misfit) {
        partner = other;
        misfit = Math.abs(other.length - one.length);
      }
    }
    return partner;
  }

  private void add(int[] group) {
    for (int facility : group) {
      region.add(facility);
      costs.addPairCosts(facility, locationOf, pairCosts);
    }
  }

  private void addOutsiders(int count) {
    for (int added = 0; added < count; added++) {
      int dearest = -1;
      for (int other : movable) {
        if ((dearest < 0 || pairCosts[other] > pairCosts[dearest]) && !region.contains(other)) {
          dearest = other;
        }
      }
      if (dearest >= 0) {
        region.add(dearest);
      }
    }
  }

  /** Swaps each of the region's first facilities with the cheapest that is left of the next. */
  private void exchange(int first, int both) {
    boolean[] taken = new boolean[both];
    for (int k = 0, offset = random.nextInt(first); k < first; k++) {
      int i = (k + offset) % first;
      int partner = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int j = first; j < both; j++) {
        double delta = taken[j] ? least : region.delta(i, j);
        if (delta < least) {
          least = delta;
          partner = j;
        }
      }
      if (partner >= 0) {
        taken[partner] = true;
        region.swap(i, partner);
      }
    }
  }
}
