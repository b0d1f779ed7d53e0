package org.standort.strategy.search.sparse;

import java.util.Arrays;
import org.standort.api.Search;
import org.standort.model.Matrix;

/** Which locations lie near each other, and which facilities have flows between them. */
public final class Proximity {
  /** The longest list of near locations. */
  public static final int NEAREST = 48;

  /** Each location's nearest others, nearest first. */
  public final int[][] near;

  /** The facilities that each has a positive flow to. */
  final int[][] targets;

  /** The facilities that each has a positive flow to or from; twice if both. */
  public final int[][] partners;

  /** Takes O(n^2). If the search stops meanwhile, the lists are incomplete. */
  public Proximity(Search search) {
    Matrix distances = search.problem().distances();
    Matrix flows = search.problem().flows();
    near = new int[distances.rows()][0];
    for (int from = 0; from < near.length && !search.stopped(); from++) {
      near[from] = nearest(distances, from);
    }
    targets = new int[flows.rows()][0];
    int[] found = new int[flows.rows()];
    int[] degree = new int[flows.rows()];
    for (int from = 0; from < targets.length && !search.stopped(); from++) {
      int count = 0;
      for (int to = 0; to < targets.length; to++) {
        if (flows.get(from, to) > 0 && to != from) {
          found[count++] = to;
          degree[to]++;
        }
      }
      targets[from] = Arrays.copyOf(found, count);
    }
    partners = new int[flows.rows()][];
    Arrays.setAll(partners, f -> Arrays.copyOf(targets[f], targets[f].length + degree[f]));
    for (int from = 0; from < targets.length && !search.stopped(); from++) {
      for (int to : targets[from]) {
        partners[to][partners[to].length - degree[to]--] = from;
      }
    }
  }

  /** Looks outwards from the location's own number, as near numbers tend to be near places. */
  private static int[] nearest(Matrix distances, int from) {
    int size = distances.rows();
    int[] nearest = new int[Math.min(NEAREST, size - 1)];
    double[] away = new double[nearest.length];
    int count = 0;
    for (int i = 1; i < size; i++) {
      int to = Math.floorMod(from + (i % 2 == 0 ? -i / 2 : (i + 1) / 2), size);
      double distance = distances.get(from, to);
      if (count < nearest.length || distance < away[count - 1]) {
        int at = count < nearest.length ? count++ : count - 1;
        for (; at > 0 && away[at - 1] > distance; at--) {
          away[at] = away[at - 1];
          nearest[at] = nearest[at - 1];
        }
        away[at] = distance;
        nearest[at] = to;
      }
    }
    return nearest;
  }
}
