package org.standort.strategy.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;

/** Remembers what depends only on which facilities, or which locations, a node leaves open. */
final class SubsetCache<T> {
  /** All is forgotten when the squares of the subsets' sizes add up to this: some megabytes. */
  private static final long CAPACITY = 500_000;

  private final Map<BitSet, T> known = new HashMap<>();
  private final BiFunction<int[], Integer, T> compute;
  private long load;

  /** The function takes the members and the number of open locations, which they determine. */
  SubsetCache(BiFunction<int[], Integer, T> compute) {
    this.compute = compute;
  }

  /** The value for the first so many members, which ascend. */
  T get(int[] members, int count, int locations) {
    BitSet key = new BitSet();
    for (int i = 0; i < count; i++) {
      key.set(members[i]);
    }
    T value = known.get(key);
    if (value == null) {
      if (load > CAPACITY) {
        known.clear();
        load = 0;
      }
      load += (long) locations * locations;
      value = compute.apply(Arrays.copyOf(members, count), locations);
      known.put(key, value);
    }
    return value;
  }
}
