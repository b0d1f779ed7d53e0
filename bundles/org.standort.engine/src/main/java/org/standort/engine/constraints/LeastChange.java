package org.standort.engine.constraints;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.standort.model.Layout;

/**
 * The layout of allowed placements that takes the fewest facilities, or the least weight of them,
 * from the locations wished for them. It is an assignment problem, solved by shortest augmenting
 * paths from the wishes that can be granted: O(n) for each other facility as a rule, and O(n^2) at
 * worst.
 */
final class LeastChange {
  private static final double UNREACHED = Double.POSITIVE_INFINITY;

  private final int[] wish;
  private final IntToDoubleFunction weight;
  private final Allowed allowed;
  private final int[] locationOf;
  private final int[] facilityAt;
  private final double[] price;
  private final double[] distance;
  private final int[] reachedFrom;
  private final boolean[] settled;
  private int unplaced;

  /** Which placements may be used. */
  @FunctionalInterface
  interface Allowed {
    boolean test(int facility, int location);
  }

  /** Takes distinct wishes, which may be {@link Layout#NONE}, and weights of 0 or more. */
  LeastChange(int locations, int[] wish, IntToDoubleFunction weight, Allowed allowed) {
    this.wish = wish;
    this.weight = weight;
    this.allowed = allowed;
    locationOf = new int[wish.length];
    facilityAt = new int[locations];
    price = new double[locations];
    distance = new double[locations];
    reachedFrom = new int[locations];
    settled = new boolean[locations];
    Arrays.fill(locationOf, Layout.NONE);
    Arrays.fill(facilityAt, Layout.NONE);
  }

  /** The layout; null if the {@link #competitors} have too few locations between them. */
  @Nullable Layout solve() {
    for (int facility = 0; facility < wish.length; facility++) {
      if (wish[facility] != Layout.NONE && allowed.test(facility, wish[facility])) {
        locationOf[facility] = wish[facility];
        facilityAt[wish[facility]] = facility;
      }
    }
    for (unplaced = 0; unplaced < wish.length; unplaced++) {
      if (locationOf[unplaced] == Layout.NONE && !place(unplaced)) {
        return null;
      }
    }
    return Layout.of(facilityAt.length, locationOf);
  }

  private double cost(int facility, int location) {
    boolean content = wish[facility] == Layout.NONE || wish[facility] == location;
    return (content ? 0 : weight.applyAsDouble(facility)) + price[location];
  }

  private boolean place(int newcomer) {
    Arrays.fill(distance, UNREACHED);
    Arrays.fill(settled, false);
    int end = reach(newcomer, 0);
    while (end != Layout.NONE && facilityAt[end] != Layout.NONE) {
      settled[end] = true;
      end = reach(facilityAt[end], distance[end] - cost(facilityAt[end], end));
    }
    if (end == Layout.NONE) {
      return false;
    }
    for (int location = 0; location < price.length; location++) {
      price[location] += settled[location] ? distance[end] - distance[location] : 0;
    }
    while (end != Layout.NONE) {
      int facility = reachedFrom[end];
      int left = locationOf[facility];
      locationOf[facility] = end;
      facilityAt[end] = facility;
      end = left;
    }
    return true;
  }

  /** Extends the paths by one facility; returns the nearest unsettled location, empty if it can. */
  private int reach(int facility, double offset) {
    int nearest = Layout.NONE;
    for (int location = 0; location < distance.length; location++) {
      if (settled[location]) {
        continue;
      }
      double through = offset + cost(facility, location);
      if (through < distance[location] && allowed.test(facility, location)) {
        distance[location] = through;
        reachedFrom[location] = facility;
      }
      if (distance[location] != UNREACHED
          && (nearest == Layout.NONE || precedes(location, nearest))) {
        nearest = location;
      }
    }
    return nearest;
  }

  private boolean precedes(int location, int other) {
    return distance[location] == distance[other]
        ? facilityAt[location] == Layout.NONE && facilityAt[other] != Layout.NONE
        : distance[location] < distance[other];
  }

  /** After a failure: all the locations that the {@link #competitors} may use (Hall's theorem). */
  int[] contested() {
    return IntStream.range(0, settled.length).filter(location -> settled[location]).toArray();
  }

  int[] competitors() {
    return IntStream.concat(
            IntStream.of(unplaced), Arrays.stream(contested()).map(l -> facilityAt[l]))
        .sorted()
        .toArray();
  }
}
