package org.standort.format.report.floor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.standort.format.result.Flow;
import org.standort.model.DistanceRule;
import org.standort.model.Layout;
import org.standort.model.Problem;

/** Who stands where on one side of a change. The earlier side may lack facilities. */
final class Occupancy {
  private final Problem problem;
  private final int[] before;
  private final Layout after;
  private final boolean isBefore;
  private final boolean knowsBefore;
  private final int[] facilityAt;
  private final BitSet inBreach = new BitSet();
  private final List<Pair> brokenRules = new ArrayList<>();

  /** Two locations. */
  record Pair(int first, int second) {}

  Occupancy(Problem problem, int[] before, Layout after, boolean isBefore) {
    this.problem = problem;
    this.before = before;
    this.after = after;
    this.isBefore = isBefore;
    knowsBefore = Arrays.stream(before).anyMatch(location -> location != Layout.NONE);
    facilityAt = new int[after.locations()];
    Arrays.fill(facilityAt, Layout.NONE);
    IntStream.range(0, after.facilities())
        .filter(facility -> locationOf(facility) != Layout.NONE)
        .forEach(facility -> facilityAt[locationOf(facility)] = facility);
    findBreaches();
  }

  private void findBreaches() {
    for (int location = 0; location < facilityAt.length; location++) {
      int facility = facilityAt[location];
      if (facility != Layout.NONE && !problem.allows(facility, location)) {
        // A pin elsewhere is a wish for the new layout, and no fault of the earlier one.
        inBreach.set(
            location,
            !isBefore
                || problem.isForbidden(facility, location)
                || problem.misfit(facility, location).isPresent());
      }
    }
    if (problem.hall().isPresent()) {
      problem
          .misplacedFacilities(isBefore ? before : after.toArray())
          .forEach(facility -> inBreach.set(locationOf(facility)));
    }
    for (DistanceRule rule : problem.distanceRules()) {
      int first = locationOf(problem.facilities().indexOf(rule.facility()));
      int second = locationOf(problem.facilities().indexOf(rule.other()));
      if (first != Layout.NONE && second != Layout.NONE && !problem.keeps(rule, first, second)) {
        brokenRules.add(new Pair(first, second));
        inBreach.set(first);
        inBreach.set(second);
      }
    }
  }

  /** Whether the facility there may not stand there, or breaks a distance rule. */
  boolean isInBreach(int location) {
    return inBreach.get(location);
  }

  /** The locations that are too near to each other, or too far. */
  List<Pair> brokenRules() {
    return brokenRules;
  }

  /** Whether any facility has an earlier location. */
  boolean knowsBefore() {
    return knowsBefore;
  }

  /** The locations that are drawn. In a hall, an empty one is no more than floor. */
  IntStream locations() {
    return IntStream.range(0, facilityAt.length)
        .filter(location -> problem.hall().isEmpty() || facilityAt[location] != Layout.NONE);
  }

  int locationOf(int facility) {
    return isBefore ? before[facility] : after.locationOf(facility);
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

  LocationStatus status(int location) {
    int facility = facilityAt[location];
    if (facility == Layout.NONE) {
      return LocationStatus.EMPTY;
    }
    if (before[facility] == Layout.NONE) {
      return knowsBefore ? LocationStatus.NEW : LocationStatus.STAYS;
    }
    return before[facility] == after.locationOf(facility)
        ? LocationStatus.STAYS
        : LocationStatus.MOVES;
  }

  /** On the later side, where the facility on the location stood, if it moves. */
  OptionalInt origin(int location) {
    return !isBefore && status(location) == LocationStatus.MOVES
        ? OptionalInt.of(before[facilityAt[location]])
        : OptionalInt.empty();
  }

  /** Where the facility on the location comes from or goes to; empty if it does not move. */
  String move(int location) {
    int facility = facilityAt[location];
    if (status(location) != LocationStatus.MOVES) {
      return "";
    }
    return isBefore
        ? "to " + problem.locations().get(after.locationOf(facility))
        : "from " + problem.locations().get(before[facility]);
  }

  String describe(int location) {
    int facility = facilityAt[location];
    String place = problem.locations().get(location);
    String name = facility == Layout.NONE ? "empty" : problem.facilities().get(facility);
    boolean isHall = problem.hall().isPresent();
    return (isHall ? name + ": " + place : place + ": " + name)
        + (move(location).isEmpty() ? "" : ", moves " + move(location))
        + (isPinned(location) ? (isHall ? ", fixed" : ", pinned") : "")
        + (isInBreach(location) ? ", breaks a rule" : "");
  }
}
