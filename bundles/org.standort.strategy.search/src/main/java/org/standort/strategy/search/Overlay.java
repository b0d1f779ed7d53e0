package org.standort.strategy.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.standort.api.Search;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;

/**
 * A constructive start for sparse flows. It draws one map of the facilities, by the number of flows
 * between them, and one of the locations, and lays the first over the second at the best of many
 * angles. That settles the large-scale order, which swaps alone hardly ever find.
 */
final class Overlay {
  /** The angles tried, each also mirrored. */
  private static final int ANGLES = 36;

  /** With more partners than this on average, all facilities are a hop or two apart. */
  private static final int SPARSE_PARTNERS = 30;

  private final Problem problem;
  private final Proximity proximity;
  private final double[][] facilityMap;

  /** The locations to fill, ordered so that each range of the recursive halving is one region. */
  private final int[] locations;

  /** For each range, by the index of its middle: the axis along which it is halved. */
  private final int[] axisAt;

  private Overlay(Problem problem, Proximity proximity, RandomGenerator random) {
    this.problem = problem;
    this.proximity = proximity;
    int facilities = problem.facilities().size();
    Matrix distances = problem.distances();
    facilityMap = PivotMap.of(facilities, this::hopsFrom, random);
    double[][] map =
        PivotMap.of(
            distances.rows(),
            from ->
                IntStream.range(0, distances.rows())
                    .mapToDouble(to -> distances.get(from, to) + distances.get(to, from))
                    .toArray(),
            random);
    locations =
        IntStream.range(0, distances.rows())
            .boxed()
            .sorted(
                Comparator.comparingDouble(at -> map[0][at] * map[0][at] + map[1][at] * map[1][at]))
            .limit(facilities)
            .mapToInt(Integer::intValue)
            .toArray();
    axisAt = new int[facilities];
    halve(locations, 0, facilities, map, true);
  }

  /** Offers the search such a start, if the flows are sparse. */
  static void offerIfSparse(Search search, Proximity proximity) {
    long links = Arrays.stream(proximity.partners).mapToLong(partners -> partners.length).sum();
    if (search.stopped()
        || links == 0
        || links > (long) SPARSE_PARTNERS * proximity.partners.length) {
      return;
    }
    Overlay overlay = new Overlay(search.problem(), proximity, search.random());
    int[] best = search.layout().toArray();
    double least = Double.POSITIVE_INFINITY;
    for (int trial = 0; trial < 2 * ANGLES && !search.stopped(); trial++) {
      int[] locationOf = overlay.at(2 * Math.PI * trial / ANGLES, trial < ANGLES ? 1 : -1);
      double cost = overlay.transport(locationOf);
      if (cost < least) {
        least = cost;
        best = locationOf;
      }
    }
    search.offer(search.repair(Layout.of(search.problem().locations().size(), best)));
  }

  /** What is out of reach counts as one hop beyond the farthest. */
  private double[] hopsFrom(int origin) {
    double[] hops = new double[proximity.partners.length];
    Arrays.fill(hops, -1);
    hops[origin] = 0;
    int[] queue = new int[hops.length];
    queue[0] = origin;
    int tail = 1;
    for (int head = 0; head < tail && tail < hops.length; head++) {
      for (int next : proximity.partners[queue[head]]) {
        if (hops[next] < 0) {
          hops[next] = hops[queue[head]] + 1;
          queue[tail++] = next;
        }
      }
    }
    double beyond = hops[queue[tail - 1]] + 1;
    Arrays.setAll(hops, i -> hops[i] < 0 ? beyond : hops[i]);
    return hops;
  }

  private int[] at(double angle, int mirror) {
    double sin = StrictMath.sin(angle);
    double cos = StrictMath.cos(angle);
    double[][] turned = new double[2][locations.length];
    Arrays.setAll(turned[0], f -> mirror * (cos * facilityMap[0][f] - sin * facilityMap[1][f]));
    Arrays.setAll(turned[1], f -> sin * facilityMap[0][f] + cos * facilityMap[1][f]);
    int[] facilities = IntStream.range(0, locations.length).toArray();
    halve(facilities, 0, facilities.length, turned, false);
    int[] locationOf = new int[facilities.length];
    for (int i = 0; i < facilities.length; i++) {
      locationOf[facilities[i]] = locations[i];
    }
    return locationOf;
  }

  private double transport(int[] locationOf) {
    double cost = 0;
    for (int from = 0; from < locationOf.length; from++) {
      for (int to : proximity.targets[from]) {
        cost +=
            problem.flows().get(from, to)
                * problem.distances().get(locationOf[from], locationOf[to]);
      }
    }
    return cost;
  }

  /** Halves a range again and again: across its longer side, or as the locations were. */
  private void halve(int[] things, int from, int to, double[][] map, boolean chooseAxes) {
    if (to - from > 1) {
      int middle = (from + to) / 2;
      if (chooseAxes) {
        axisAt[middle] =
            extent(things, from, to, map[0]) >= extent(things, from, to, map[1]) ? 0 : 1;
      }
      select(things, from, to - 1, middle, map[axisAt[middle]]);
      halve(things, from, middle, map, chooseAxes);
      halve(things, middle, to, map, chooseAxes);
    }
  }

  private static double extent(int[] things, int from, int to, double[] axis) {
    DoubleSummaryStatistics range =
        Arrays.stream(things, from, to).mapToDouble(i -> axis[i]).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  /** Hoare's selection: puts the things with the lesser keys before the middle. */
  private static void select(int[] things, int low, int high, int middle, double[] key) {
    while (low < high) {
      double pivot = key[things[middle]];
      int i = low;
      int j = high;
      while (i <= j) {
        if (key[things[i]] < pivot) {
          i++;
        } else if (key[things[j]] > pivot) {
          j--;
        } else {
          int left = things[i];
          things[i++] = things[j];
          things[j--] = left;
        }
      }
      low = j < middle ? i : low;
      high = middle < i ? j : high;
    }
  }
}
