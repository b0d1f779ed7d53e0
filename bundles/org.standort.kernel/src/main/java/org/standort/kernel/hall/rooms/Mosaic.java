package org.standort.kernel.hall.rooms;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.standort.kernel.hall.base.BandMatrix;
import org.standort.kernel.hall.base.HallData;
import org.standort.kernel.hall.base.Placement;

/**
 * Any division of the hall into rectangular rooms, pinwheels included, given by the four walls
 * between which each room lies. A wall runs as far as it can; along each axis they are numbered,
 * with the hall's own first and last.
 *
 * <p>For any areas there is just one way to place the walls (Wimer, Koren and Cederbaum, 1988): the
 * depths of the rooms on both sides of each upright wall must add up alike. Those are the equations
 * of an electric network, which Newton's method solves.
 */
public final class Mosaic {
  private final HallData data;
  private final int n;

  /** Indexed by {@code 2 * axis + side}, side 0 the low one, then by room. Room n is a stand-in. */
  final int[][] wall;

  final int[] walls = new int[2];

  /** By axis, then by room: as of the last {@link #improve}, or else a guess. */
  final double[][] length;

  final double[][] centre;
  private final double[] area;
  private final double[] guess;
  private final double[][] position;
  private final int[] roomBelow;
  private final BandMatrix network;

  Mosaic(HallData data) {
    this.data = data;
    n = data.n;
    wall = new int[4][n + 1];
    length = new double[2][n];
    centre = new double[2][n];
    guess = new double[n];
    position = new double[2][n + 4];
    roomBelow = new int[n + 4];
    network = new BandMatrix(n + 2);
    double fill = data.fill();
    area = Arrays.stream(data.area).map(own -> own / fill).toArray();
  }

  /** Takes the rooms of a tree in which no facility is fixed. */
  Mosaic(SlicingTree tree) {
    this(tree.data);
    tree.layOut();
    Arrays.fill(walls, 2);
    position[0][0] = 0;
    position[1][0] = 0;
    position[0][1] = data.width;
    position[1][1] = data.depth;
    enclose(tree, tree.root(), new int[] {0, 1, 0, 1});
    sortWalls(0);
    sortWalls(1);
    for (int room = 0; room < n; room++) {
      guess[room] = tree.width[room];
    }
  }

  private void enclose(SlicingTree tree, int node, int[] sides) {
    if (node < n) {
      for (int side = 0; side < 4; side++) {
        wall[side][node] = sides[side];
      }
      return;
    }
    int axis = tree.sideBySide[node] ? 0 : 1;
    int cut = walls[axis]++;
    position[axis][cut] = (axis == 0 ? tree.left : tree.low)[tree.child[2 * node + 1]];
    for (int side = 0; side < 2; side++) {
      int[] part = sides.clone();
      part[2 * axis + 1 - side] = cut;
      enclose(tree, tree.child[2 * node + side], part);
    }
  }

  /** Numbers the walls by their positions, which keeps the network's matrix narrow. */
  void sortWalls(int axis) {
    int[] rank = new int[walls[axis]];
    int next = 0;
    for (int old :
        IntStream.range(0, rank.length)
            .boxed()
            .sorted(Comparator.comparingDouble(w -> position[axis][w]))
            .toList()) {
      rank[old] = next++;
    }
    Arrays.sort(position[axis], 0, rank.length);
    for (int room = 0; room < n; room++) {
      wall[2 * axis][room] = rank[wall[2 * axis][room]];
      wall[2 * axis + 1][room] = rank[wall[2 * axis + 1][room]];
    }
  }

  /** Takes another's walls, and its widths as the guess. */
  void set(Mosaic other) {
    for (int side = 0; side < 4; side++) {
      System.arraycopy(other.wall[side], 0, wall[side], 0, n);
    }
    walls[0] = other.walls[0];
    walls[1] = other.walls[1];
    System.arraycopy(other.guess, 0, guess, 0, n);
  }

  /** The same arrangement laid the other way, so that rooms side by side lie above each other. */
  public Mosaic transposed() {
    Mosaic other = new Mosaic(data);
    for (int side = 0; side < 4; side++) {
      System.arraycopy(wall[side], 0, other.wall[side ^ 2], 0, n);
    }
    other.walls[0] = walls[1];
    other.walls[1] = walls[0];
    for (int room = 0; room < n; room++) {
      other.guess[room] = area[room] / guess[room] * data.width / data.depth;
    }
    return other;
  }

  void exchange(int a, int b) {
    for (int[] side : wall) {
      int kept = side[a];
      side[a] = side[b];
      side[b] = kept;
    }
    double ratio = Math.sqrt(area[a] / area[b]);
    double kept = guess[a];
    guess[a] = guess[b] * ratio;
    guess[b] = kept / ratio;
  }

  /**
   * Splits a wall lengthwise, and puts the stand-in between the halves and between two cross walls.
   *
   * @param across each room's centre along the wall
   * @param before the rooms before the wall whose centres are within this range end at the near
   *     half
   * @param beyond the rooms beyond it whose centres are within this range begin at the far half
   */
  void open(
      int axis,
      int split,
      double[] across,
      double[] before,
      double[] beyond,
      int lowWall,
      int highWall) {
    int[] low = wall[2 * axis];
    int[] high = wall[2 * axis + 1];
    for (int room = 0; room < n; room++) {
      double at = across[room];
      if (high[room] > split || (high[room] == split && (at < before[0] || at > before[1]))) {
        high[room]++;
      }
      if (low[room] > split || (low[room] == split && at >= beyond[0] && at <= beyond[1])) {
        low[room]++;
      }
    }
    walls[axis]++;
    low[n] = split;
    high[n] = split + 1;
    wall[2 - 2 * axis][n] = lowWall;
    wall[3 - 2 * axis][n] = highWall;
  }

  /** Gives a room the stand-in's walls and a likely width, and the stand-in the room's. */
  void takeStandIn(int room, double width) {
    for (int[] side : wall) {
      int kept = side[room];
      side[room] = side[n];
      side[n] = kept;
    }
    guess[room] = width;
  }

  /** Shrinks the stand-in to nothing along an axis; false if other rooms lie between its walls. */
  boolean close(int axis) {
    int[] below = wall[2 - 2 * axis];
    int[] above = wall[3 - 2 * axis];
    boolean sharesBelow = false;
    boolean sharesAbove = false;
    for (int room = 0; room < n; room++) {
      sharesBelow |= below[room] == below[n];
      sharesAbove |= above[room] == above[n];
    }
    if (!sharesBelow || !sharesAbove) {
      return false;
    }
    int low = wall[2 * axis][n];
    int high = wall[2 * axis + 1][n];
    boolean outer = high == --walls[axis];
    int gone = outer ? low : high;
    int kept = outer ? high : low;
    for (int side = 2 * axis; side < 2 * axis + 2; side++) {
      int[] numbers = wall[side];
      for (int room = 0; room < n; room++) {
        int number = numbers[room] == gone ? kept : numbers[room];
        numbers[room] = number > gone ? number - 1 : number;
      }
    }
    return true;
  }

  /** One step of Newton's method; returns the largest share by which a guess was off. */
  double improve() {
    int last = walls[0] - 1;
    double[] x = position[0];
    int[] left = wall[0];
    int[] right = wall[1];
    network.clear(last + 1);
    Arrays.fill(x, 0, last + 1, 0);
    for (int room = 0; room < n; room++) {
      double depth = area[room] / guess[room];
      double conductance = depth / guess[room];
      int from = left[room];
      int to = right[room];
      x[to] += 2 * depth;
      x[from] += to == last ? conductance * data.width - 2 * depth : -2 * depth;
      network.add(from, from, from == 0 ? 0 : conductance);
      network.add(to, to, to == last ? 0 : conductance);
      if (from != 0 && to != last) {
        network.add(from, to, -conductance);
      }
      roomBelow[wall[3][room]] = room;
    }
    // The hall's own walls have empty rows, which the solution leaves at 0.
    network.factor();
    network.solve(x);
    x[last] = data.width;
    double worst = 0;
    for (int room = 0; room < n; room++) {
      double width = x[right[room]] - x[left[room]];
      double off = width / guess[room] - 1;
      length[0][room] = width;
      length[1][room] = area[room] / guess[room] * (1 - off);
      centre[0][room] = x[left[room]] + width / 2;
      worst = Math.abs(off) > worst ? Math.abs(off) : worst;
      off = off > 0.8 ? 0.8 : off < -0.8 ? -0.8 : off;
      guess[room] *= Math.sqrt((1 + off) / (1 - off));
    }
    Arrays.fill(position[1], 1, walls[1], Double.NEGATIVE_INFINITY);
    for (int room = 0; room < n; room++) {
      centre[1][room] = height(wall[2][room]) + length[1][room] / 2;
    }
    position[1][walls[1] - 1] = data.depth;
    return worst;
  }

  private double height(int crossWall) {
    if (position[1][crossWall] == Double.NEGATIVE_INFINITY) {
      int room = roomBelow[crossWall];
      position[1][crossWall] = height(wall[2][room]) + length[1][room];
    }
    return position[1][crossWall];
  }

  /** By how much each room is too narrow for its facility, by the next guess, added up. */
  double misfit() {
    double[] leastWidth = data.leastWidth;
    double[] leastDepth = data.leastDepth;
    double sum = 0;
    for (int room = 0; room < n; room++) {
      double width = guess[room];
      if (width < leastWidth[room] || leastDepth[room] * width > area[room]) {
        sum += Math.max(leastWidth[room] / width, leastDepth[room] * width / area[room]) - 1;
      }
    }
    return sum;
  }

  /** Each facility in the middle of its room, as near to the room's shape as it can be. */
  public Placement placement() {
    Placement placement = new Placement(data);
    for (int i = 0; i < n; i++) {
      placement.put(
          i, centre[0][i], centre[1][i], Math.sqrt(data.area[i] * length[0][i] / length[1][i]));
    }
    return placement;
  }
}
