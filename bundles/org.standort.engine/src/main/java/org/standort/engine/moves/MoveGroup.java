package org.standort.engine.moves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.standort.engine.plugins.Objective;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Rectangle;

/**
 * Facilities that can move without any other. On given locations they are a ring or chain, each of
 * which goes where the next one stands today. In a hall they are a facility and all that must make
 * way for it, so groups may share members.
 */
record MoveGroup(List<Integer> facilities) {
  /** The groups of a layout. */
  static List<MoveGroup> of(Problem problem, Layout layout) {
    return problem.hall().isPresent() ? inHall(problem, layout) : onLocations(problem, layout);
  }

  private static List<MoveGroup> inHall(Problem problem, Layout layout) {
    Hall hall = problem.hall().orElseThrow();
    double[] clearances =
        problem.facilities().asList().stream()
            .mapToDouble(name -> Objects.requireNonNull(hall.sizes().get(name)).clearance())
            .toArray();
    int[] movers =
        IntStream.range(0, layout.facilities())
            .filter(facility -> problem.isMove(facility, layout.locationOf(facility)))
            .toArray();
    BitSet[] needs = new BitSet[layout.facilities()];
    for (int mover : movers) {
      Rectangle block = problem.footprint(layout.locationOf(mover)).block();
      needs[mover] = new BitSet();
      for (int other : movers) {
        double least = Math.max(clearances[mover], clearances[other]) - hall.tolerance();
        Footprint today = problem.footprint(problem.currentLocation(other));
        needs[mover].set(other, other == mover || today.gap(block) < least);
      }
    }
    for (int through : movers) { // Warshall's transitive closure.
      for (int mover : movers) {
        if (needs[mover].get(through)) {
          needs[mover].or(needs[through]);
        }
      }
    }
    return Arrays.stream(movers)
        .mapToObj(mover -> needs[mover])
        .distinct()
        .sorted(Comparator.comparingInt(BitSet::cardinality))
        .map(members -> new MoveGroup(members.stream().boxed().toList()))
        .toList();
  }

  private static List<MoveGroup> onLocations(Problem problem, Layout layout) {
    int[] owner = new int[layout.locations()];
    Arrays.fill(owner, Layout.NONE);
    for (int facility = 0; facility < layout.facilities(); facility++) {
      if (problem.currentLocation(facility) != Layout.NONE) {
        owner[problem.currentLocation(facility)] = facility;
      }
    }
    List<MoveGroup> groups = new ArrayList<>();
    boolean[] grouped = new boolean[layout.facilities()];
    // Chains come first, each from the facility whose location no other takes over.
    for (boolean chains : new boolean[] {true, false}) {
      for (int first = 0; first < grouped.length; first++) {
        if (!grouped[first] && problem.isMove(first, layout.locationOf(first))) {
          int heir = layout.facilityAt(problem.currentLocation(first));
          if (!chains || heir == Layout.NONE || problem.currentLocation(heir) == Layout.NONE) {
            List<Integer> group = new ArrayList<>();
            for (int f = first; f != Layout.NONE && !grouped[f]; f = owner[layout.locationOf(f)]) {
              grouped[f] = true;
              group.add(f);
            }
            groups.add(new MoveGroup(group));
          }
        }
      }
    }
    return groups;
  }

  /** Those of this group that have yet to get from one layout to the other. */
  MoveGroup between(Layout reached, Layout target) {
    return new MoveGroup(
        facilities.stream().filter(f -> reached.locationOf(f) != target.locationOf(f)).toList());
  }

  /**
   * A layout, and how much more it costs than the one from which it was reached.
   *
   * @param layout the layout
   * @param delta the change in cost
   */
  record Change(Layout layout, double delta) {}

  /**
   * Sends each of these facilities to its target, in O(n) each; what stands there makes way. The
   * delta is infinite if the effort runs out.
   */
  Change send(Change from, IntUnaryOperator target, Objective objective, WorkLimit effort) {
    Layout layout = from.layout();
    double delta = from.delta();
    for (int facility : facilities) {
      int r = layout.locationOf(facility);
      int s = target.applyAsInt(facility);
      if (!effort.spend(4L * layout.facilities())) {
        return new Change(layout, Double.POSITIVE_INFINITY);
      }
      if (r != s) {
        delta += objective.delta(layout, r, s);
        layout = layout.swapped(r, s);
      }
    }
    return new Change(layout, delta);
  }
}
