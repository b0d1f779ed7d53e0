package org.standort.strategy.search.groups;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** Draws groups at random, and the distinct ones more often. */
final class GroupDraw {
  /** The power of its distinctness by which a group is drawn. */
  private static final int SHARPNESS = 3;

  private final List<Group> groups;
  private final double[] weightUpTo;

  GroupDraw(List<Group> groups) {
    this.groups = groups;
    weightUpTo =
        groups.stream().mapToDouble(g -> StrictMath.pow(g.distinctness(), SHARPNESS)).toArray();
    for (int i = 1; i < weightUpTo.length; i++) {
      weightUpTo[i] += weightUpTo[i - 1];
    }
  }

  boolean isEmpty() {
    return groups.isEmpty();
  }

  int[] draw(RandomGenerator random) {
    int found =
        Arrays.binarySearch(weightUpTo, random.nextDouble() * weightUpTo[groups.size() - 1]);
    return groups.get(found < 0 ? -found - 1 : found).members();
  }
}
