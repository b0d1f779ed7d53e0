package org.standort.strategy.search.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Which facilities belong side by side, whatever the amount of their flow. */
final class FlowGraph {
  /** A facility with so many times the mean number of partners cannot be near them all. */
  private static final double HUB_LEAD = 6;

  /** Each facility's partners, each once. */
  final int[][] partners;

  /** The facilities that have a partner. */
  final int[] linked;

  /** The number of pairs of partners. */
  final int links;

  private FlowGraph(int[][] partners) {
    this.partners = partners;
    linked = IntStream.range(0, partners.length).filter(f -> partners[f].length > 0).toArray();
    links = Arrays.stream(partners).mapToInt(row -> row.length).sum() / 2;
  }

  /** All flows but those of hubs. */
  static FlowGraph of(Proximity proximity) {
    int[][] all = new int[proximity.partners.length][];
    Arrays.setAll(all, f -> Arrays.stream(proximity.partners[f]).distinct().toArray());
    FlowGraph whole = new FlowGraph(all);
    double most = HUB_LEAD * 2 * whole.links / whole.linked.length;
    int[][] kept = new int[all.length][];
    Arrays.setAll(
        kept,
        f ->
            Arrays.stream(all[f])
                .filter(other -> Math.max(all[f].length, all[other].length) <= most)
                .toArray());
    return new FlowGraph(kept);
  }

  /**
   * Only the links that lie on a cycle of three or four. A stray flow across the plant lies on
   * none, and a few of those would make all facilities seem near each other.
   */
  FlowGraph meshed() {
    int[][] kept = new int[partners.length][];
    int[] twoHopWays = new int[partners.length];
    for (int from = 0; from < kept.length; from++) {
      countTwoHopWays(from, twoHopWays, 1);
      int[] found = new int[partners[from].length];
      int count = 0;
      for (int to : partners[from]) {
        boolean onCycle = twoHopWays[to] > 0;
        for (int next : partners[to]) {
          onCycle |= next != from && twoHopWays[next] > 1;
        }
        if (onCycle) {
          found[count++] = to;
        }
      }
      kept[from] = Arrays.copyOf(found, count);
      countTwoHopWays(from, twoHopWays, -1);
    }
    return new FlowGraph(kept);
  }

  private void countTwoHopWays(int from, int[] ways, int each) {
    for (int via : partners[from]) {
      for (int to : partners[via]) {
        ways[to] += each;
      }
    }
  }

  /** A map of the {@link #linked} facilities, in their order, by the hops between them. */
  double[][] map(RandomGenerator random) {
    int[][] joined = joined(random);
    return PivotMap.of(
        linked.length,
        origin -> {
          int[] hops = new int[partners.length];
          reach(joined, linked[origin], hops, new int[linked.length]);
          return Arrays.stream(linked).mapToDouble(f -> hops[f] - 1).toArray();
        },
        random);
  }

  /** The partners, and one more link for each separate part, so that all are within reach. */
  private int[][] joined(RandomGenerator random) {
    int[] hops = new int[partners.length];
    int[] order = new int[linked.length];
    List<int[]> parts = new ArrayList<>();
    for (int origin : linked) {
      if (hops[origin] == 0) {
        parts.add(Arrays.copyOf(order, reach(partners, origin, hops, order)));
      }
    }
    parts.sort((a, b) -> b.length - a.length);
    int[][] joined = partners.clone();
    int count = 0;
    for (int[] part : parts) {
      if (count > 0) {
        int other = order[random.nextInt(count)];
        joined[other] = with(joined[other], part[0]);
        joined[part[0]] = with(joined[part[0]], other);
      }
      System.arraycopy(part, 0, order, count, part.length);
      count += part.length;
    }
    return joined;
  }

  private static int[] with(int[] values, int more) {
    return IntStream.concat(Arrays.stream(values), IntStream.of(more)).toArray();
  }

  /** Sets the hops plus 1 of all that are reached, lists them, and returns how many they are. */
  private static int reach(int[][] partners, int origin, int[] hops, int[] queue) {
    hops[origin] = 1;
    queue[0] = origin;
    int tail = 1;
    for (int head = 0; head < tail; head++) {
      for (int next : partners[queue[head]]) {
        if (hops[next] == 0) {
          hops[next] = hops[queue[head]] + 1;
          queue[tail++] = next;
        }
      }
    }
    return tail;
  }

  /** Moves each facility halfway to the centre of its partners, so many times. */
  double[] smoothed(double[] coordinates, int times) {
    double[] from = coordinates.clone();
    double[] to = coordinates.clone();
    for (int time = 0; time < times; time++) {
      for (int facility : linked) {
        double sum = 0;
        for (int partner : partners[facility]) {
          sum += from[partner];
        }
        to[facility] = (from[facility] + sum / partners[facility].length) / 2;
      }
      double[] spare = from;
      from = to;
      to = spare;
    }
    return from;
  }
}
