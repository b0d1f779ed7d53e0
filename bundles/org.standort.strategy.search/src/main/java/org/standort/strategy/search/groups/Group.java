package org.standort.strategy.search.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Facilities that hold together.
 *
 * @param distinctness near 1 if they are held together far more firmly than tied to any other group
 */
@SuppressWarnings("ArrayRecordComponent") // The members are never changed or compared.
record Group(int[] members, double distinctness) {
  int size() {
    return members.length;
  }

  /**
   * The groups of all levels, from merging by the mean bond (average linkage, by chains of nearest
   * neighbours in O(n^2)). It uses the bonds up.
   */
  static List<Group> allOf(double[][] bonds, int[] movable) {
    List<Group> groups = new ArrayList<>();
    int[][] members = new int[movable.length][];
    Arrays.setAll(members, i -> new int[] {movable[i]});
    double[] held = new double[movable.length];
    int[] chain = new int[movable.length];
    for (int left = movable.length, length = 0; left > 1; ) {
      if (length == 0) {
        chain[length++] = 0; // A merger keeps the lower number, so this one is always left.
      }
      int top = chain[length - 1];
      int before = length > 1 ? chain[length - 2] : -1;
      int nearest = before;
      for (int other = 0; other < movable.length; other++) {
        boolean candidate = other != top && members[other].length > 0;
        if (candidate && (nearest < 0 || bonds[top][other] > bonds[top][nearest])) {
          nearest = other;
        }
      }
      if (nearest == before) {
        double tied = bonds[top][before];
        for (int part : new int[] {top, before}) {
          if (held[part] > tied) {
            groups.add(new Group(members[part], 1 - tied / held[part]));
          }
        }
        held[Math.min(top, before)] = tied;
        merge(bonds, members, Math.min(top, before), Math.max(top, before));
        length -= 2;
        left--;
      } else {
        chain[length++] = nearest;
      }
    }
    return groups;
  }

  private static void merge(double[][] bonds, int[][] members, int kept, int gone) {
    double share = (double) members[gone].length / (members[gone].length + members[kept].length);
    for (int other = 0; other < members.length; other++) {
      bonds[kept][other] += share * (bonds[gone][other] - bonds[kept][other]);
      bonds[other][kept] = bonds[kept][other];
    }
    members[kept] =
        IntStream.concat(Arrays.stream(members[kept]), Arrays.stream(members[gone])).toArray();
    members[gone] = new int[0];
  }
}
