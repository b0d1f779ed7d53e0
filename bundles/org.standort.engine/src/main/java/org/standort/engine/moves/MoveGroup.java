package org.standort.engine.moves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.standort.engine.plugins.Objective;
import org.standort.model.Layout;
import org.standort.model.Problem;

/**
 * A ring or chain of facilities, each of which goes where the next one stands today. It can move
 * without any other facility.
 */
final class MoveGroup {
  private final List<Integer> facilities = new ArrayList<>();

  /** The groups of a layout. */
  static List<MoveGroup> of(Problem problem, Layout layout) {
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
            MoveGroup group = new MoveGroup();
            for (int f = first; f != Layout.NONE && !grouped[f]; f = owner[layout.locationOf(f)]) {
              grouped[f] = true;
              group.facilities.add(f);
            }
            groups.add(group);
          }
        }
      }
    }
    return groups;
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
