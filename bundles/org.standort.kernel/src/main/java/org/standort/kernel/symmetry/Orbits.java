package org.standort.kernel.symmetry;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Finds which open facilities, or which open locations, are images of each other under a
 * renumbering that changes no cost and leaves the placed ones alone. Hashes only suggest
 * candidates; each renumbering is checked cell by cell. It may miss some, which costs only time.
 */
public final class Orbits {
  /** Each round tells more points apart, and so spares backtracking. */
  private static final int HASH_ROUNDS = 3;

  /** One call tries so many images, times the points squared. */
  private static final int TRIES = 8;

  private final List<double[][]> matrices;
  private final int[] kind;
  private final int[] image;
  private final boolean[] used;
  private long[] hash;
  private int triesLeft;

  /** Takes the matrices between the points, and each point's linear costs. */
  public Orbits(List<double[][]> matrices, double[][] linear) {
    this.matrices = matrices;
    Map<DoubleBuffer, Integer> kinds = new HashMap<>();
    kind = new int[linear.length];
    for (int point = 0; point < kind.length; point++) {
      kinds.putIfAbsent(DoubleBuffer.wrap(linear[point]), point);
      kind[point] = kinds.getOrDefault(DoubleBuffer.wrap(linear[point]), point);
    }
    image = new int[kind.length];
    used = new boolean[kind.length];
    hash = new long[kind.length];
  }

  /** For each open point, the index of the first in its orbit. */
  public int[] of(int[] open) {
    return of(open, renumbering -> {});
  }

  /** Up to so many renumberings, each as the points' images. The first changes nothing. */
  public List<int[]> renumberings(int[] open, int most) {
    List<int[]> found = new ArrayList<>();
    of(open, renumbering -> found.add(renumbering.clone()));
    List<int[]> all = new ArrayList<>(List.of(IntStream.range(0, image.length).toArray()));
    for (int i = 0; i < all.size(); i++) {
      for (int[] next : found) {
        int[] both = Arrays.stream(all.get(i)).map(point -> next[point]).toArray();
        if (all.size() < most && all.stream().noneMatch(known -> Arrays.equals(known, both))) {
          all.add(both);
        }
      }
    }
    return all;
  }

  private int[] of(int[] open, Consumer<int[]> renumberings) {
    hash(open);
    triesLeft = TRIES * open.length * open.length;
    int[] first = IntStream.range(0, open.length).toArray();
    for (int j = 1; j < open.length; j++) {
      for (int i = 0; i < j && first[j] == j; i++) {
        if (first[i] == i && hash[open[i]] == hash[open[j]] && maps(open, open[i], open[j])) {
          renumberings.accept(image);
          for (int k = 0; k < open.length; k++) {
            join(first, first[k], first[Arrays.binarySearch(open, image[open[k]])]);
          }
        }
      }
    }
    return first;
  }

  private static void join(int[] first, int a, int b) {
    for (int i = 0; a != b && i < first.length; i++) {
      first[i] = first[i] == Math.max(a, b) ? Math.min(a, b) : first[i];
    }
  }

  private void hash(int[] open) {
    Arrays.setAll(hash, point -> -1L - point);
    for (int point : open) {
      hash[point] = kind[point];
    }
    for (int round = 0; round < HASH_ROUNDS; round++) {
      long[] next = hash.clone();
      for (int point : open) {
        for (double[][] matrix : matrices) {
          next[point] = mix(next[point]);
          for (int other = 0; other < hash.length; other++) {
            next[point] +=
                mix(hash[other] + Double.doubleToRawLongBits(matrix[point][other] + 0.0));
          }
        }
      }
      hash = next;
    }
  }

  private static long mix(long value) {
    long mixed = (value ^ (value >>> 32)) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 29);
  }

  /** Whether a renumbering takes the one point to the other; it is left in {@link #image}. */
  private boolean maps(int[] open, int from, int to) {
    Arrays.setAll(image, point -> point);
    Arrays.fill(used, true);
    for (int point : open) {
      image[point] = -1;
      used[point] = false;
    }
    return extendsWith(open, 0, from, to);
  }

  private boolean extendsWith(int[] open, int next, int point, int target) {
    if (used[target] || hash[point] != hash[target] || triesLeft-- <= 0 || !fits(point, target)) {
      return false;
    }
    image[point] = target;
    used[target] = true;
    int at = next;
    while (at < open.length && image[open[at]] >= 0) {
      at++;
    }
    if (at == open.length) {
      return true;
    }
    for (int i = 0; i < open.length && triesLeft > 0; i++) {
      if (extendsWith(open, at, open[at], open[(at + i) % open.length])) {
        return true;
      }
    }
    image[point] = -1;
    used[target] = false;
    return false;
  }

  private boolean fits(int point, int target) {
    for (double[][] matrix : matrices) {
      for (int other = 0; other < image.length; other++) {
        if (image[other] >= 0
            && (matrix[point][other] != matrix[target][image[other]]
                || matrix[other][point] != matrix[image[other]][target])) {
          return false;
        }
      }
    }
    return kind[point] == kind[target];
  }
}
