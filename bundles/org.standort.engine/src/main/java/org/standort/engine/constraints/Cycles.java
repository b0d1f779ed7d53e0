package org.standort.engine.constraints;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.standort.model.Layout;

/**
 * Draws random moves that keep a layout feasible: a facility goes to a location that it may use,
 * and the shortest chain of others makes room. Without forbidden placements that is a swap.
 */
public final class Cycles {
  private final FreePlaces free;
  private final int[] cycle;
  private final int[] queue;
  private final int[] previous;

  Cycles(FreePlaces free) {
    this.free = free;
    cycle = new int[free.allLocations];
    queue = new int[cycle.length];
    previous = new int[cycle.length];
  }

  /** A location of the last cycle; what is on it goes to the next. */
  public int location(int index) {
    return cycle[index];
  }

  /** Draws a cycle and returns its length, which is 0 if this draw led nowhere. */
  public int draw(Position position, RandomGenerator random) {
    int length = drawWithinLimits(position, random);
    return position.keepsRules(cycle, length) ? length : 0;
  }

  /** The same, but it may break rules about distance and those of plug-ins. */
  int drawWithinLimits(Position position, RandomGenerator random) {
    if (free.facilities.length == 0) {
      return 0;
    }
    int length =
        drawIgnoringRules(
            position, free.facilities[random.nextInt(free.facilities.length)], random);
    return position.isWithinLimits(cycle, length) ? length : 0;
  }

  /** A cycle that moves this facility, and minds only the placements. */
  int drawIgnoringRules(Position position, int facility, RandomGenerator random) {
    int[] locations = free.locations;
    int origin = position.locationOf(facility);
    int offset = random.nextInt(locations.length);
    for (int i = 0; i < locations.length; i++) {
      int first = locations[(offset + i) % locations.length];
      if (first != origin && position.mayPass(origin, first)) {
        return close(position, origin, first, random);
      }
    }
    return 0;
  }

  /** Makes the cycle that was drawn. */
  void make(Position position, int length) {
    for (int i = 1; i < length; i++) {
      position.swap(cycle[0], cycle[i]);
    }
  }

  /** Searches breadth first for the way from the first location back to the origin. */
  private int close(Position position, int origin, int first, RandomGenerator random) {
    int[] locations = free.locations;
    previous[first] = origin;
    if (position.mayPass(first, origin)) {
      return trace(origin, first);
    }
    Arrays.fill(previous, Layout.NONE);
    previous[origin] = origin;
    previous[first] = origin;
    queue[0] = first;
    int offset = random.nextInt(locations.length);
    for (int head = 0, tail = 1; head < tail; head++) {
      for (int i = 0; i < locations.length; i++) {
        int next = locations[(offset + i) % locations.length];
        if (previous[next] == Layout.NONE && position.mayPass(queue[head], next)) {
          previous[next] = queue[head];
          if (position.mayPass(next, origin)) {
            return trace(origin, next);
          }
          queue[tail++] = next;
        }
      }
    }
    return 0;
  }

  private int trace(int origin, int last) {
    int length = 1;
    for (int at = last; at != origin; at = previous[at]) {
      length++;
    }
    for (int i = length - 1, at = last; i >= 0; i--, at = previous[at]) {
      cycle[i] = at;
    }
    return length;
  }
}
