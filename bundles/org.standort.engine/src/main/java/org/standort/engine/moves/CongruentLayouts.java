package org.standort.engine.moves;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.standort.api.ClosedForm;
import org.standort.api.LinearTerm;
import org.standort.api.QuadraticTerm;
import org.standort.engine.plugins.Objective;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;

/**
 * Finds layouts in which each facility and each linked pair costs what it does in a given one:
 * mirror images and turns of the whole floor, and of cells that exchange nothing with the rest. It
 * backtracks along the links, and looks at the terms with a closed form alone.
 */
final class CongruentLayouts {
  private static final double NOISE = 1e-13;

  /** With the first facility placed, the search may read so many values per location squared. */
  private static final long WORK_PER_START = 24;

  private final Problem problem;
  private final List<ClosedForm> terms;
  private final WorkLimit effort;
  private final int[][] links;

  /** For each location, the first that is as far as it from all others, as a facing bay is. */
  private final int[] twin;

  CongruentLayouts(Objective objective, WorkLimit effort) {
    problem = objective.problem();
    terms = objective.closedForms();
    this.effort = effort;
    int size = problem.facilities().size();
    links = new int[size][0];
    for (int f = 0; f < size && effort.spend(2L * size); f++) {
      int a = f;
      links[a] = IntStream.range(0, size).filter(b -> b != a && areLinked(a, b)).toArray();
    }
    twin = IntStream.range(0, problem.locations().size()).toArray();
    for (int r = 0; r < twin.length && effort.spend(2L * r); r++) {
      for (int s = 0; s < r && twin[r] == r; s++) {
        twin[r] = twin[s] == s && areTwins(r, s) ? s : r;
      }
    }
  }

  private boolean areTwins(int r, int s) {
    Matrix d = problem.distances();
    for (int other = 0; other < twin.length; other++) {
      if (other != r
          && other != s
          && (d.get(r, other) != d.get(s, other) || d.get(other, r) != d.get(other, s))) {
        return false;
      }
    }
    return true;
  }

  private boolean areLinked(int a, int b) {
    for (ClosedForm term : terms) {
      if (term instanceof QuadraticTerm quadratic
          && (quadratic.betweenFacilities().get(a, b) != 0
              || quadratic.betweenFacilities().get(b, a) != 0)) {
        return true;
      }
    }
    return false;
  }

  /** For each location of the first facility, hands over the one found with the fewest moves. */
  void each(Layout layout, int first, Consumer<Layout> taker) {
    Placing placing = new Placing(layout, order(first));
    BitSet tried = new BitSet();
    for (int i = -2; i < layout.locations() && effort.spend(1); i++) {
      placing.begin();
      placing.tryOn(0, placing.candidate(first, i), 0, tried);
      if (placing.found.length > 0) {
        taker.accept(Layout.of(layout.locations(), placing.found));
      }
    }
  }

  /** Breadth first along the links, from this facility and then from the others. */
  private int[] order(int first) {
    int[] order = new int[links.length];
    boolean[] seen = new boolean[links.length];
    int tail = 0;
    for (int i = 0, head = 0; i < links.length; i++) {
      int root = (first + i) % links.length;
      if (!seen[root]) {
        seen[root] = true;
        order[tail++] = root;
      }
      for (; head < tail; head++) {
        for (int next : links[order[head]]) {
          if (!seen[next]) {
            seen[next] = true;
            order[tail++] = next;
          }
        }
      }
    }
    return order;
  }

  private final class Placing {
    private final Layout original;
    private final int[] order;
    private final int[] locationOf;
    private final boolean[] taken;
    private int[] found = {};
    private int fewest;
    private long limit;

    Placing(Layout original, int[] order) {
      this.original = original;
      this.order = order;
      locationOf = new int[order.length];
      Arrays.fill(locationOf, Layout.NONE);
      taken = new boolean[original.locations()];
    }

    void begin() {
      found = new int[0];
      fewest = Integer.MAX_VALUE;
      limit = effort.spent() + WORK_PER_START * taken.length * taken.length;
    }

    /** From -2: the facility's current location, its present one, then each other; or none. */
    int candidate(int facility, int index) {
      int home = problem.currentLocation(facility);
      int present = original.locationOf(facility);
      if (index < 0) {
        return index == -2 ? home : present == home ? Layout.NONE : present;
      }
      return index == home || index == present ? Layout.NONE : index;
    }

    /**
     * Of twins only one is tried: they would double the tree, and a free swap can part them later.
     */
    void tryOn(int depth, int location, int movesBefore, BitSet tried) {
      int facility = order[depth];
      int moves = movesBefore + (problem.isMove(facility, location) ? 1 : 0);
      if (location == Layout.NONE
          || taken[location]
          || tried.get(twin[location])
          || moves >= fewest
          || !costsTheSame(facility, location)) {
        return;
      }
      tried.set(twin[location]);
      locationOf[facility] = location;
      taken[location] = true;
      if (depth + 1 == order.length) {
        found = locationOf.clone();
        fewest = moves;
      } else {
        BitSet triedForNext = new BitSet();
        for (int i = -2; i < taken.length && effort.spend(1) && effort.spent() < limit; i++) {
          tryOn(depth + 1, candidate(order[depth + 1], i), moves, triedForNext);
        }
      }
      locationOf[facility] = Layout.NONE;
      taken[location] = false;
    }

    private boolean costsTheSame(int facility, int location) {
      int present = original.locationOf(facility);
      if (!problem.allows(facility, location)) {
        return false;
      }
      for (int other : links[facility]) {
        if (locationOf[other] != Layout.NONE
            && !(effort.spend(4)
                && areEqual(
                    cost(facility, location, other, locationOf[other]),
                    cost(facility, present, other, original.locationOf(other))))) {
          return false;
        }
      }
      return areEqual(
          cost(facility, location, facility, location), cost(facility, present, facility, present));
    }
  }

  /** What two facilities cost between them; for one with itself, what it costs alone. */
  private double cost(int a, int r, int b, int s) {
    double cost = 0;
    for (ClosedForm term : terms) {
      if (term instanceof QuadraticTerm quadratic) {
        Matrix k = quadratic.betweenFacilities();
        Matrix d = quadratic.betweenLocations();
        cost += k.get(a, b) * d.get(r, s) + (a == b ? 0 : k.get(b, a) * d.get(s, r));
      } else if (a == b) {
        cost += ((LinearTerm) term).costs().get(a, r);
      }
    }
    return cost;
  }

  private static boolean areEqual(double one, double other) {
    return Math.abs(one - other) <= NOISE * Math.abs(one);
  }
}
