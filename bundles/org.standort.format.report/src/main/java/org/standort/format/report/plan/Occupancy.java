package org.standort.format.report.plan;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.standort.model.Layout;
import org.standort.model.Problem;

/** Who stands where in one drawing: the new layout, or the current one, which may lack some. */
final class Occupancy {
  private final Problem problem;
  private final Layout layout;
  private final boolean before;
  private final int[] facilityAt;

  Occupancy(Problem problem, Layout layout, boolean before) {
    this.problem = problem;
    this.layout = layout;
    this.before = before;
    facilityAt = new int[layout.locations()];
    Arrays.fill(facilityAt, Layout.NONE);
    IntStream.range(0, layout.facilities())
        .filter(facility -> locationOf(facility) != Layout.NONE)
        .forEach(facility -> facilityAt[locationOf(facility)] = facility);
  }

  int locationOf(int facility) {
    return before ? problem.currentLocation(facility) : layout.locationOf(facility);
  }

  int facilityAt(int location) {
    return facilityAt[location];
  }

  /** Whether both ends of the flow are in the drawing. */
  boolean has(Flow flow) {
    return locationOf(flow.from()) != Layout.NONE && locationOf(flow.to()) != Layout.NONE;
  }

  boolean isPinned(int location) {
    int facility = facilityAt[location];
    return facility != Layout.NONE && problem.pinnedLocation(facility) == location;
  }

  LocationStatus status(int location, boolean knowsCurrent) {
    int facility = facilityAt[location];
    if (facility == Layout.NONE) {
      return LocationStatus.EMPTY;
    }
    if (problem.isMove(facility, layout.locationOf(facility))) {
      return LocationStatus.MOVES;
    }
    return knowsCurrent && problem.currentLocation(facility) == Layout.NONE
        ? LocationStatus.NEW
        : LocationStatus.STAYS;
  }

  /** Where the facility on the location comes from or goes to; empty if it does not move. */
  String move(int location) {
    int facility = facilityAt[location];
    if (facility == Layout.NONE || !problem.isMove(facility, layout.locationOf(facility))) {
      return "";
    }
    return before
        ? "to " + problem.locations().get(layout.locationOf(facility))
        : "from " + problem.locations().get(problem.currentLocation(facility));
  }

  String describe(int location) {
    int facility = facilityAt[location];
    return problem.locations().get(location)
        + ": "
        + (facility == Layout.NONE ? "empty" : problem.facilities().get(facility))
        + (move(location).isEmpty() ? "" : ", moves " + move(location))
        + (isPinned(location) ? ", pinned" : "");
  }
}
