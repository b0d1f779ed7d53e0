package org.standort.kernel.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.standort.model.Layout;
import org.standort.model.Problem;

/**
 * What a table is about. Slots are the locations without a pinned facility. Items are the
 * facilities that are not pinned, followed by one blank for each spare location.
 */
final class Slots {
  final int size;
  final int[] locationOfSlot;
  final int[] slotOfLocation;
  final int[] facilityOfItem;
  final int[] itemOfFacility;
  final boolean[][] forbidden;
  final boolean forbidsPlacements;

  /** Items of one kind are interchangeable: swapping them changes nothing. */
  final int[] kind;

  /** Whether any placement is forbidden or any two items are of one kind. */
  boolean excludesSwaps;

  Slots(Problem problem) {
    locationOfSlot = freeLocations(problem);
    size = locationOfSlot.length;
    slotOfLocation = inverse(locationOfSlot, problem.locations().size());
    facilityOfItem =
        IntStream.range(0, problem.facilities().size())
            .filter(facility -> problem.pinnedLocation(facility) == Layout.NONE)
            .toArray();
    itemOfFacility = inverse(facilityOfItem, problem.facilities().size());
    forbidden = new boolean[size][size];
    forbidsPlacements = problem.hasForbidden() || problem.hasMisfits();
    excludesSwaps = forbidsPlacements;
    for (int item = 0; excludesSwaps && item < facilityOfItem.length; item++) {
      for (int slot = 0; slot < size; slot++) {
        forbidden[item][slot] = !problem.allows(facilityOfItem[item], locationOfSlot[slot]);
      }
    }
    kind = IntStream.range(0, size).toArray();
  }

  static int[] freeLocations(Problem problem) {
    BitSet free = new BitSet();
    free.set(0, problem.locations().size());
    IntStream.range(0, problem.facilities().size())
        .map(problem::pinnedLocation)
        .filter(location -> location != Layout.NONE)
        .forEach(free::clear);
    return free.stream().toArray();
  }

  private static int[] inverse(int[] values, int range) {
    int[] inverse = new int[range];
    Arrays.fill(inverse, Layout.NONE);
    for (int i = 0; i < values.length; i++) {
      inverse[values[i]] = i;
    }
    return inverse;
  }

  void markAlike(int item, int earlier) {
    kind[item] = kind[earlier];
    excludesSwaps = true;
  }
}
