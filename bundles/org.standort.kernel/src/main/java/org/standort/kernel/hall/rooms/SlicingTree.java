package org.standort.kernel.hall.rooms;

import java.util.Arrays;
import java.util.Comparator;
import org.standort.kernel.hall.base.HallData;
import org.standort.kernel.hall.base.Placement;

/**
 * A rectangle cut in two again and again, in proportion to the areas on either side, until each
 * facility that is not fixed has a room. Nodes below {@code n} are the facilities, the others are
 * cuts, and {@code top} is the parent of the first cut.
 */
final class SlicingTree {
  final HallData data;
  final int top;
  final int[] leaves;
  final int[] parent;

  /** The children of node v are at 2v (left or lower) and 2v + 1. */
  final int[] child;

  final boolean[] sideBySide;
  final double[] area;

  /** Each node's room, as of the last {@link #layOut}. */
  final double[] left;

  final double[] low;
  final double[] width;
  final double[] depth;
  private final int[] visited;
  private int visit;
  private int cuts;

  /** A tree for the middle of the hall, with so much of its floor. */
  SlicingTree(HallData data, double share) {
    this.data = data;
    leaves = data.movable;
    top = data.n + leaves.length - 1;
    parent = new int[top + 1];
    child = new int[2 * top + 2];
    sideBySide = new boolean[top + 1];
    area = Arrays.copyOf(data.area, top + 1);
    left = new double[top + 1];
    low = new double[top + 1];
    width = new double[top + 1];
    depth = new double[top + 1];
    visited = new int[top + 1];
    double floor = share * data.width * data.depth;
    width[top] = Math.max(floor / data.depth, Math.min(data.width, Math.sqrt(floor)));
    depth[top] = floor / width[top];
    left[top] = (data.width - width[top]) / 2;
    low[top] = (data.depth - depth[top]) / 2;
  }

  int root() {
    return child[2 * top];
  }

  void set(SlicingTree other) {
    System.arraycopy(other.parent, 0, parent, 0, parent.length);
    System.arraycopy(other.child, 0, child, 0, child.length);
    System.arraycopy(other.sideBySide, 0, sideBySide, 0, sideBySide.length);
    System.arraycopy(other.area, 0, area, 0, area.length);
  }

  /** Halves the area across the longer side each time, and keeps the order of these points. */
  void divide(double[] x, double[] y) {
    cuts = data.n;
    Integer[] order = Arrays.stream(leaves).boxed().toArray(Integer[]::new);
    attach(2 * top, divide(order, 0, order.length, width[top] / depth[top], x, y));
    layOut();
  }

  private int divide(Integer[] order, int from, int to, double aspect, double[] x, double[] y) {
    if (to - from == 1) {
      return order[from];
    }
    int cut = cuts++;
    sideBySide[cut] = aspect >= 1;
    double[] along = sideBySide[cut] ? x : y;
    Arrays.sort(order, from, to, Comparator.comparingDouble(leaf -> along[leaf]));
    double total = 0;
    for (int k = from; k < to; k++) {
      total += area[order[k]];
    }
    int middle = from + 1;
    double first = area[order[from]];
    while (middle < to - 1 && first + area[order[middle]] / 2 < total / 2) {
      first += area[order[middle++]];
    }
    for (int side = 0; side < 2; side++) {
      double share = (side == 0 ? first : total - first) / total;
      double next = sideBySide[cut] ? aspect * share : aspect / share;
      attach(
          2 * cut + side,
          divide(order, side == 0 ? from : middle, side == 0 ? middle : to, next, x, y));
    }
    area[cut] = area[child[2 * cut]] + area[child[2 * cut + 1]];
    return cut;
  }

  /** Where in {@link #child} a node hangs. */
  int slot(int node) {
    int first = 2 * parent[node];
    return child[first] == node ? first : first + 1;
  }

  void attach(int slot, int node) {
    child[slot] = node;
    parent[node] = slot >> 1;
  }

  int commonAncestor(int a, int b) {
    visit++;
    for (int node = a; node != top; node = parent[node]) {
      visited[node] = visit;
    }
    int node = b;
    while (visited[node] != visit) {
      node = parent[node];
    }
    return node;
  }

  /** Exchanges two nodes, neither of which holds the other, below a cut whose area stays. */
  void exchange(int a, int b, int below) {
    int slotOfA = slot(a);
    attach(slot(b), a);
    attach(slotOfA, b);
    addUp(parent[a], below);
    addUp(parent[b], below);
  }

  /** Takes a node out with its cut, and puts both in at the target, on the given side of it. */
  void graft(int node, int target, int side, boolean beside, int below) {
    int cut = parent[node];
    int sibling = child[slot(node) ^ 1];
    attach(slot(cut), sibling);
    attach(slot(target), cut);
    attach(2 * cut + side, node);
    attach(2 * cut + (side ^ 1), target);
    sideBySide[cut] = beside;
    addUp(cut, below);
    addUp(parent[sibling], below);
  }

  private void addUp(int from, int below) {
    for (int node = from; node != below; node = parent[node]) {
      area[node] = area[child[2 * node]] + area[child[2 * node + 1]];
    }
  }

  /** Mirrors a node's room along x (bit 0) and y (bit 1), and then turns its cuts (bit 2). */
  void transform(int node, int symmetry) {
    if (node >= data.n && symmetry != 0) {
      int first = child[2 * node];
      int second = child[2 * node + 1];
      if ((symmetry & (sideBySide[node] ? 1 : 2)) != 0) {
        child[2 * node] = second;
        child[2 * node + 1] = first;
      }
      sideBySide[node] ^= symmetry >= 4;
      transform(first, symmetry);
      transform(second, symmetry);
    }
  }

  void transformBack(int node, int symmetry) {
    // A quarter turn is undone by the opposite one; all else by itself.
    transform(node, symmetry == 5 || symmetry == 6 ? 11 - symmetry : symmetry);
  }

  void layOut() {
    layOut(root(), left[top], low[top], width[top], depth[top]);
  }

  void layOut(int node, double x, double y, double w, double d) {
    left[node] = x;
    low[node] = y;
    width[node] = w;
    depth[node] = d;
    if (node >= data.n) {
      int first = child[2 * node];
      double share = area[first] / area[node];
      if (sideBySide[node]) {
        layOut(first, x, y, w * share, d);
        layOut(child[2 * node + 1], x + w * share, y, w - w * share, d);
      } else {
        layOut(first, x, y, w, d * share);
        layOut(child[2 * node + 1], x, y + d * share, w, d - d * share);
      }
    }
  }

  /** The facility whose room is nearest to a point. */
  int leafAt(double x, double y) {
    int node = root();
    while (node >= data.n) {
      int second = child[2 * node + 1];
      node = (sideBySide[node] ? x < left[second] : y < low[second]) ? child[2 * node] : second;
    }
    return node;
  }

  /** Each facility in the middle of its room, as near to the room's shape as it can be. */
  Placement placement() {
    layOut();
    Placement placement = new Placement(data);
    for (int i : leaves) {
      double wanted = Math.sqrt(data.area[i] * width[i] / depth[i]);
      placement.put(i, left[i] + width[i] / 2, low[i] + depth[i] / 2, wanted);
    }
    return placement;
  }
}
