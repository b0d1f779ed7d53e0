package org.standort.strategy.search.sparse;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;

/**
 * Grows a layout from one facility along the links, as a crystal grows. The next to be placed is
 * the one whose place is most certain: that fits beside its partners, and would lose most on its
 * second best location. Where all partners can be neighbours, nearly each step is forced.
 */
final class Growth {
  /** A facility's place is sought among so many locations around each partner. */
  private static final int REACH = 12;

  /** A location that is taken may settle the choice for the partners of so many around it. */
  private static final int NEIGHBOURS = 6;

  /** A link fits if it is at most so many times as long as the way to the nearest location. */
  private static final double FITTING = 1.3;

  /** It gives up once the links that do not fit exceed this share of those that do, plus a few. */
  private static final double MOST_MISFITS = 0.2;

  private static final int FEW = 6;

  /** A loss of so many spacings on the second best location counts as full certainty. */
  private static final double DECISIVE = 0.5;

  private final Problem problem;
  private final Matrix distances;
  private final int[][] near;
  private final int[][] partners;
  private final double[][] floor;
  private final double[] spacing;
  private final int[] locationOf;
  private final int[] facilityAt;
  private final Choice[] latest;
  private final int[] anchors;
  private final PriorityQueue<Choice> queue = new PriorityQueue<>();
  private double[][] guide = {};
  private int choices;
  private int fits;
  private int misfits;

  /** Of equally certain choices the older comes first, which keeps the shape compact. */
  private record Choice(int facility, int location, long certainty, int number)
      implements Comparable<Choice> {
    @Override
    public int compareTo(Choice other) {
      return certainty == other.certainty
          ? Integer.compare(number, other.number)
          : Long.compare(other.certainty, certainty);
    }
  }

  Growth(Problem problem, FlowGraph graph, int[][] near, double[][] floor) {
    this.problem = problem;
    this.near = near;
    this.floor = floor;
    distances = problem.distances();
    partners = graph.partners;
    spacing = new double[near.length];
    Arrays.setAll(
        spacing,
        at ->
            Arrays.stream(near[at])
                .mapToDouble(other -> distances.get(at, other))
                .filter(distance -> distance > 0)
                .findFirst()
                .orElse(1));
    locationOf = new int[partners.length];
    facilityAt = new int[near.length];
    latest = new Choice[partners.length];
    anchors = new int[partners.length];
  }

  /**
   * Grows from a facility on a location, and returns how many links fit. Between equal places the
   * guide decides, by the directions between its points on the map of the locations.
   */
  int grow(int seed, int location, double[][] points) {
    guide = points;
    fits = 0;
    misfits = 0;
    choices = 0;
    queue.clear();
    Arrays.fill(facilityAt, Layout.NONE);
    for (int facility = 0; facility < locationOf.length; facility++) {
      locationOf[facility] = problem.pinnedLocation(facility);
      if (locationOf[facility] != Layout.NONE) {
        facilityAt[locationOf[facility]] = facility;
      }
    }
    if (facilityAt[location] == Layout.NONE || facilityAt[location] == seed) {
      place(seed, location);
    }
    while (!queue.isEmpty() && misfits <= FEW + MOST_MISFITS * fits) {
      Choice choice = queue.remove();
      if (locationOf[choice.facility] != Layout.NONE
          || latest[choice.facility].number != choice.number) {
        continue;
      }
      if (facilityAt[choice.location] == Layout.NONE) {
        place(choice.facility, choice.location);
      } else {
        choose(choice.facility);
      }
    }
    return fits;
  }

  /** Each facility's location in the last growth, or none if that did not reach it. */
  int[] layout() {
    return locationOf.clone();
  }

  private void place(int facility, int location) {
    locationOf[facility] = location;
    facilityAt[location] = facility;
    for (int partner : partners[facility]) {
      if (locationOf[partner] == Layout.NONE) {
        choose(partner);
      } else if (distances.get(location, locationOf[partner]) <= FITTING * spacing[location]) {
        fits++;
      } else {
        misfits++;
      }
    }
    for (int i = 0; i < Math.min(NEIGHBOURS, near[location].length); i++) {
      int neighbour = facilityAt[near[location][i]];
      for (int j = 0; neighbour != Layout.NONE && j < partners[neighbour].length; j++) {
        if (locationOf[partners[neighbour][j]] == Layout.NONE) {
          choose(partners[neighbour][j]);
        }
      }
    }
  }

  /** Queues the best free location for a facility that has a placed partner, if there is one. */
  private void choose(int facility) {
    int count = 0;
    int guiding = Layout.NONE;
    for (int partner : partners[facility]) {
      if (locationOf[partner] != Layout.NONE) {
        anchors[count++] = locationOf[partner];
        guiding = partner;
      }
    }
    double unit = spacing[anchors[0]];
    int best = Layout.NONE;
    double least = Double.POSITIVE_INFINITY;
    double second = Double.POSITIVE_INFINITY;
    for (int anchor = 0; anchor < Math.min(2, count); anchor++) {
      int[] around = near[anchors[anchor]];
      for (int i = 0; i < Math.min(REACH, around.length); i++) {
        int at = around[i];
        if (at == best || facilityAt[at] != Layout.NONE || !problem.allows(facility, at)) {
          continue;
        }
        double excess = 0;
        for (int j = 0; j < count; j++) {
          excess += Math.max(0, distances.get(anchors[j], at) / unit - FITTING);
        }
        second = Math.min(second, Math.max(least, excess));
        if (excess < least
            || (excess == least
                && best != Layout.NONE
                && offCourse(facility, at, guiding) < offCourse(facility, best, guiding))) {
          least = excess;
          best = at;
        }
      }
    }
    if (best != Layout.NONE) {
      // One misfit among many placed partners says more about that link than about the place.
      double certainty = Math.min(second - least, DECISIVE) * count - Math.min(least, count);
      latest[facility] = new Choice(facility, best, Math.round(4 * certainty), choices++);
      queue.add(latest[facility]);
    }
  }

  /** Minus how far the step from a partner to a location goes in the guide's direction. */
  private double offCourse(int facility, int location, int partner) {
    double along = 0;
    for (int axis = 0; axis < 2; axis++) {
      along +=
          (guide[axis][facility] - guide[axis][partner])
              * (floor[axis][location] - floor[axis][locationOf[partner]]);
    }
    return -along;
  }
}
