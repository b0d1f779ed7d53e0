package org.standort.strategy.search.parts;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.standort.api.Search;
import org.standort.model.Layout;

/**
 * Which facilities are alike, such as identical machines. Layouts that only exchange them are one
 * layout to a search. A kind has the number of its first facility. A mistake here costs only time.
 */
public final class Kinds {
  /** Two facilities are alike if swapping them changes nothing in so many layouts. */
  private static final int LAYOUTS = 4;

  private final int[] kindOf;

  /** The next facility of the same kind, or {@link Layout#NONE}. */
  private final int[] next;

  private Kinds(int[] kindOf) {
    this.kindOf = kindOf;
    next = new int[kindOf.length];
    int[] following = new int[kindOf.length];
    Arrays.fill(following, Layout.NONE);
    for (int facility = kindOf.length - 1; facility >= 0; facility--) {
      next[facility] = following[kindOf[facility]];
      following[kindOf[facility]] = facility;
    }
  }

  /** Each facility is a kind of its own. */
  public static Kinds distinct(int facilities) {
    return new Kinds(IntStream.range(0, facilities).toArray());
  }

  /** From the deltas of random layouts. Under rules, facilities differ in where they may go. */
  public static Kinds of(Search search) {
    int facilities = search.problem().facilities().size();
    if (search.isConstrained() || search.closedForms().isEmpty()) {
      return distinct(facilities);
    }
    int[] kindOf = new int[facilities];
    for (int i = 0; i < LAYOUTS && !areDistinct(kindOf); i++) {
      // Move costs tell like machines apart only where they stand today.
      Optional<Layout> today = i == 0 ? search.problem().current() : Optional.empty();
      search.moveTo(today.map(search::repair).orElseGet(search::randomLayout));
      int[] before = kindOf.clone();
      for (int f = 0; f < facilities; f++) {
        int first = search.stopped() ? f : before[f];
        while (first < f
            && (kindOf[first] != first
                || before[first] != before[f]
                || Math.abs(search.delta(search.locationOf(first), search.locationOf(f)))
                    > search.tolerance())) {
          first++;
        }
        kindOf[f] = first;
      }
    }
    return new Kinds(kindOf);
  }

  private static boolean areDistinct(int[] kindOf) {
    return IntStream.range(0, kindOf.length).allMatch(facility -> kindOf[facility] == facility);
  }

  /** The kind of a facility; {@link Layout#NONE} for none. */
  public int of(int facility) {
    return facility == Layout.NONE ? facility : kindOf[facility];
  }

  /** The next facility of this one's kind, or {@link Layout#NONE}. */
  public int next(int facility) {
    return next[facility];
  }

  /** The number of facilities on whose location the other layout has nothing of their kind. */
  public int distance(Layout one, Layout other) {
    int distance = 0;
    for (int facility = 0; facility < kindOf.length; facility++) {
      distance += kindOf[facility] == of(other.facilityAt(one.locationOf(facility))) ? 0 : 1;
    }
    return distance;
  }

  /** By how much like facilities shorten the distance of two random layouts on so many places. */
  public int agreement(int locations) {
    long pairs = 0;
    int[] count = new int[kindOf.length];
    for (int kind : kindOf) {
      pairs += 2L * count[kind]++;
    }
    return (int) (pairs / locations);
  }
}
