package org.standort.strategy.search.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.standort.api.QuadraticTerm;
import org.standort.api.Search;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.strategy.search.linear.PlacementCosts;

/**
 * A changing layout, and what each facility would cost on each location that it may use if all
 * others stayed. With few such locations a move takes little time to enter, however dense the
 * flows.
 */
final class AllowedCosts {
  /** The locations that each facility may use, in order. */
  final int[][] options;

  /** Its costs on those. */
  final double[][] costs;

  /** Which of its options each facility has taken. */
  final int[] taken;

  final int[] facilityAt;

  private final Search search;
  private final PlacementCosts placements;
  private final List<QuadraticTerm> terms = new ArrayList<>();
  private final int[] locationOf;

  AllowedCosts(Search search) {
    this.search = search;
    Problem problem = search.problem();
    placements = new PlacementCosts(search);
    search.closedForms().orElseThrow().stream()
        .filter(QuadraticTerm.class::isInstance)
        .forEach(form -> terms.add((QuadraticTerm) form));
    locationOf = new int[problem.facilities().size()];
    facilityAt = new int[problem.locations().size()];
    taken = new int[locationOf.length];
    options = new int[locationOf.length][];
    costs = new double[locationOf.length][];
    int[] pins = IntStream.range(0, taken.length).map(problem::pinnedLocation).sorted().toArray();
    int[] free =
        IntStream.range(0, facilityAt.length)
            .filter(at -> Arrays.binarySearch(pins, at) < 0)
            .toArray();
    for (int f = 0; f < options.length; f++) {
      int facility = f;
      options[f] =
          problem.pinnedLocation(f) == Layout.NONE
              ? Arrays.stream(free).filter(at -> problem.allows(facility, at)).toArray()
              : new int[] {problem.pinnedLocation(f)};
      costs[f] = new double[options[f].length];
    }
  }

  /** Takes O(degree) for each allowed placement. Incomplete if the search stops meanwhile. */
  void moveTo(Layout layout) {
    Arrays.setAll(locationOf, layout::locationOf);
    Arrays.setAll(facilityAt, layout::facilityAt);
    for (int f = 0; f < options.length && !search.stopped(); f++) {
      taken[f] = Arrays.binarySearch(options[f], locationOf[f]);
      placements.fill(f, layout::locationOf, options[f], options[f].length, costs[f]);
    }
  }

  int locationOf(int facility) {
    return locationOf[facility];
  }

  /** The layout after these facilities have taken these options. */
  Layout after(int[] movers, int[] choices, int from, int to) {
    int[] moved = locationOf.clone();
    for (int i = from; i < to; i++) {
      moved[movers[i]] = options[movers[i]][choices[i]];
    }
    return Layout.of(facilityAt.length, moved);
  }

  /** What that adds to the cost beyond each mover's own change, by the links among them. */
  double interaction(int[] movers, int[] choices, int from, int to) {
    double sum = 0;
    for (QuadraticTerm term : terms) {
      Matrix k = term.betweenFacilities();
      Matrix d = term.betweenLocations();
      for (int i = from; i < to; i++) {
        int r = locationOf[movers[i]];
        int s = options[movers[i]][choices[i]];
        for (int j = from; j < to; j++) {
          double weight = k.get(movers[i], movers[j]);
          if (weight != 0 && i != j) {
            int t = locationOf[movers[j]];
            int u = options[movers[j]][choices[j]];
            sum += weight * (d.get(s, u) - d.get(s, t) - d.get(r, u) + d.get(r, t));
          }
        }
      }
    }
    return sum;
  }

  /** Lets these facilities take these options. */
  void move(int[] movers, int[] choices, int from, int to) {
    for (int i = from; i < to; i++) {
      facilityAt[locationOf[movers[i]]] = Layout.NONE;
    }
    for (int i = from; i < to; i++) {
      int facility = movers[i];
      int target = options[facility][choices[i]];
      for (QuadraticTerm term : terms) {
        enter(term, facility, locationOf[facility], target);
      }
      locationOf[facility] = target;
      facilityAt[target] = facility;
      taken[facility] = choices[i];
    }
  }

  private void enter(QuadraticTerm term, int mover, int from, int to) {
    Matrix k = term.betweenFacilities();
    Matrix d = term.betweenLocations();
    boolean symmetric = d.isSymmetric();
    for (int partner : placements.partners(mover)) {
      int[] places = options[partner];
      double[] row = costs[partner];
      double back = k.get(partner, mover);
      double out = k.get(mover, partner) + (symmetric ? back : 0);
      for (int i = 0; out != 0 && i < places.length; i++) {
        row[i] += out * (d.get(to, places[i]) - d.get(from, places[i]));
      }
      for (int i = 0; !symmetric && back != 0 && i < places.length; i++) {
        row[i] += back * (d.get(places[i], to) - d.get(places[i], from));
      }
    }
  }
}
