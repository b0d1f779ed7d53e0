package org.standort.strategy.search.annealing;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.standort.api.Search;
import org.standort.model.Layout;
import org.standort.strategy.search.parts.Facilities;
import org.standort.strategy.search.sparse.Proximity;

/**
 * Draws swaps for annealing, of several kinds: to anywhere, to near where the facility is, or to
 * near a partner. Each kind is drawn in proportion to how much its swaps have lately moved the
 * cost, so that far swaps give way to near ones as the layout cools.
 */
final class Proposals {
  /** For each kind, among how many nearest locations it draws; 0 for all. */
  private static final int[] REACH = {0, 4, 12, Proximity.NEAREST, 4, 12};

  private static final int FIRST_BY_PARTNER = 4;

  /** The draws come from a deck in which each kind has at least one card. */
  private static final int DECK = 64;

  /** How much of its record a kind keeps at each adaptation. */
  private static final double MEMORY = 0.8;

  /** More draws in a row for one facility are faster, but mix the layout more slowly. */
  private static final int DRAWS_IN_A_ROW = 4;

  /** The locations of the last draw. */
  int from;

  int to;

  private final Search search;
  private final Proximity proximity;
  private final RandomGenerator random;
  private final int[] movable;
  private final int[] deck = IntStream.range(0, DECK).map(card -> card % REACH.length).toArray();
  private final double[] draws = new double[REACH.length];
  private final double[] movement = new double[REACH.length];
  private int kind;
  private int cursor;
  private int draw;

  Proposals(Search search, Proximity proximity) {
    this.search = search;
    this.proximity = proximity;
    random = search.random();
    movable = Facilities.movable(search.problem());
  }

  /** Draws a swap and returns its delta, which is infinite if it is not allowed. */
  double draw() {
    long bits = random.nextLong(); // Cut into three, since drawing is a good part of the time.
    kind = deck[(int) bits & (DECK - 1)];
    draws[kind]++;
    int facility = nextFacility();
    from = search.locationOf(facility);
    if (REACH[kind] == 0) {
      to = scaled(bits >> 25, proximity.near.length);
    } else {
      int[] partners = proximity.partners[facility];
      int centre =
          kind >= FIRST_BY_PARTNER && partners.length > 0
              ? search.locationOf(partners[scaled(bits >> 44, partners.length)])
              : from;
      int[] near = proximity.near[centre];
      to = near[scaled(bits >> 25, Math.min(REACH[kind], near.length))];
    }
    return from == to ? Double.POSITIVE_INFINITY : search.delta(from, to);
  }

  /** Goes through the locations in turn, which keeps the distances around them in the cache. */
  private int nextFacility() {
    if (cursor == movable.length) {
      cursor = 0;
      int count = 0;
      for (int location = 0; location < proximity.near.length; location++) {
        int facility = search.facilityAt(location);
        if (facility != Layout.NONE && search.problem().pinnedLocation(facility) == Layout.NONE) {
          movable[count++] = facility;
        }
      }
    }
    draw = (draw + 1) % DRAWS_IN_A_ROW;
    return movable[draw == 0 ? cursor++ : cursor];
  }

  /** Draws a facility's way back to its current location. */
  double drawHome() {
    kind = 0;
    int facility = movable[random.nextInt(movable.length)];
    int home = search.problem().currentLocation(facility);
    from = search.locationOf(facility);
    to = home == Layout.NONE ? from : home;
    return from == to ? Double.POSITIVE_INFINITY : search.delta(from, to);
  }

  /** A number below the limit, from the low 19 bits. */
  private static int scaled(long bits, int limit) {
    return (int) (((bits & 0x7ffff) * limit) >> 19);
  }

  /** Makes the swap that was drawn. */
  void accept(double delta) {
    movement[kind] += Math.abs(delta);
    search.swap(from, to);
  }

  /** Deals a new deck. */
  void adapt() {
    double total = 0;
    for (int k = 0; k < REACH.length; k++) {
      total += movement[k] / (1 + draws[k]);
    }
    int card = REACH.length;
    double share = 0;
    for (int k = 0; total > 0 && k < REACH.length; k++) {
      share += movement[k] / (1 + draws[k]) / total;
      while (card < Math.min(DECK, REACH.length + share * (DECK - REACH.length))) {
        deck[card++] = k;
      }
      movement[k] *= MEMORY;
      draws[k] *= MEMORY;
    }
  }
}
