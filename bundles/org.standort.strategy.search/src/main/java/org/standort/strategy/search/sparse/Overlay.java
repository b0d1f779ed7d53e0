package org.standort.strategy.search.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.standort.model.Layout;
import org.standort.model.Matrix;

/**
 * Lays a map of the facilities over one of the locations. A map becomes a layout by halving both
 * again and again. Drawing each facility towards its partners, and halving anew, then takes out the
 * maps' distortions. Layouts here are each facility's location, and none for those without links.
 */
final class Overlay {
  /** The angles tried, each also mirrored. */
  private static final int ANGLES = 24;

  /** Within so many angles only the best counts, as they would all end in the same layout. */
  private static final int APART = 2;

  /** A square floor has so many turns and mirror images, between which only details decide. */
  private static final int MOST_TURNS = 8;

  /** The first smoothing's passes for each facility, and how their number then falls. */
  private static final double FIRST_PASSES = 0.02;

  private static final double FEWER_PASSES = 0.8;

  private final FlowGraph graph;
  private final Matrix distances;
  private final double[][] floor;

  /** The locations to fill, ordered so that each range of the recursive halving is one region. */
  private final int[] locations;

  /** For each range, by the index of its middle: the axis along which it is halved. */
  private final int[] axisAt;

  /** Takes the map of the locations, and fills those nearest to its centre. */
  Overlay(FlowGraph graph, Matrix distances, double[][] floor) {
    this.graph = graph;
    this.distances = distances;
    this.floor = floor;
    locations =
        IntStream.range(0, distances.rows())
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    at -> floor[0][at] * floor[0][at] + floor[1][at] * floor[1][at]))
            .limit(graph.linked.length)
            .mapToInt(Integer::intValue)
            .toArray();
    axisAt = new int[locations.length];
    halve(locations, 0, locations.length, floor, true);
  }

  /** The layouts at the angles that fit better than those beside them, the best first. */
  List<int[]> turns(double[][] facilityMap, BooleanSupplier stopped) {
    double[][] map = {Vectors.normalised(facilityMap[0]), Vectors.normalised(facilityMap[1])};
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Turn(int[] layout, double length) {}
    List<Turn> fitting = new ArrayList<>();
    for (int mirror : new int[] {1, -1}) {
      Turn[] turns = new Turn[ANGLES];
      for (int i = 0; i < ANGLES; i++) {
        if (stopped.getAsBoolean()) {
          return List.of();
        }
        int[] layout = rounded(turned(map, 2 * Math.PI * i / ANGLES, mirror));
        turns[i] = new Turn(layout, length(layout));
      }
      for (int i = 0; i < ANGLES; i++) {
        boolean least = true;
        for (int step = -APART; step <= APART; step++) {
          least &= turns[i].length <= turns[Math.floorMod(i + step, ANGLES)].length;
        }
        if (least) {
          fitting.add(turns[i]);
        }
      }
    }
    fitting.sort(Comparator.comparingDouble(Turn::length));
    return fitting.stream().limit(MOST_TURNS).map(Turn::layout).toList();
  }

  /** The map of the linked facilities that a layout is. */
  double[][] map(int[] layout) {
    double[][] map = new double[2][];
    Arrays.setAll(
        map,
        axis -> Arrays.stream(graph.linked).mapToDouble(f -> floor[axis][layout[f]]).toArray());
    return map;
  }

  private double[][] turned(double[][] map, double angle, int mirror) {
    double sin = StrictMath.sin(angle);
    double cos = StrictMath.cos(angle);
    double[][] turned = new double[2][graph.partners.length];
    for (int i = 0; i < graph.linked.length; i++) {
      turned[0][graph.linked[i]] = mirror * (cos * map[0][i] - sin * map[1][i]);
      turned[1][graph.linked[i]] = sin * map[0][i] + cos * map[1][i];
    }
    return turned;
  }

  /** The layout after smoothing and rounding by turns, at ever shorter range. */
  int[] relaxed(int[] start) {
    int[] layout = start;
    for (double passes = 4 + FIRST_PASSES * locations.length; passes > 2; passes *= FEWER_PASSES) {
      layout = rounded(smoothed(layout, (int) passes));
    }
    return layout;
  }

  /** Each facility's point on the map of the locations, drawn towards its partners. */
  double[][] smoothed(int[] layout, int passes) {
    double[][] points = new double[2][layout.length];
    for (int axis = 0; axis < 2; axis++) {
      for (int facility : graph.linked) {
        points[axis][facility] = floor[axis][layout[facility]];
      }
      points[axis] = graph.smoothed(points[axis], passes);
    }
    return points;
  }

  private int[] rounded(double[][] points) {
    int[] facilities = graph.linked.clone();
    halve(facilities, 0, facilities.length, points, false);
    int[] layout = new int[graph.partners.length];
    Arrays.fill(layout, Layout.NONE);
    for (int i = 0; i < facilities.length; i++) {
      layout[facilities[i]] = locations[i];
    }
    return layout;
  }

  private double length(int[] layout) {
    double length = 0;
    for (int from : graph.linked) {
      for (int to : graph.partners[from]) {
        length += distances.get(layout[from], layout[to]);
      }
    }
    return length;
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
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = from; i < to; i++) {
      least = Math.min(least, axis[things[i]]);
      most = Math.max(most, axis[things[i]]);
    }
    return most - least;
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
