package org.standort.kernel.hall.rooms;

import java.util.Arrays;
import org.standort.kernel.hall.base.Dice;
import org.standort.kernel.hall.base.HallData;
import org.standort.kernel.hall.base.Links;
import org.standort.kernel.hall.base.Mix;
import org.standort.kernel.hall.base.Placement;

/**
 * Simulated annealing's steps on a {@link SlicingTree}. A room that is too narrow for its facility
 * costs a penalty. A move changes only the rooms below one node, and only those are priced.
 */
public final class SlicingWalk implements RoomWalk {
  /** Rounds of drawing together and spreading out, each in O(n log^2 n). */
  private static final int SPREADINGS = 20;

  /** The chance that a move takes the next larger part of the tree. */
  private static final double CLIMB = 0.32;

  /** The most units that a move is hoped to save, against the penalty that it adds. */
  private static final double HOPE = 0.5;

  /** The directions in which a map is tried, every other one mirrored. */
  private static final int DIRECTIONS = 22;

  private enum Move {
    EXCHANGE_WITH_NEIGHBOUR(12),
    EXCHANGE_WITH_SIMILAR(7),
    EXCHANGE_NEAR_PARTS(7),
    EXCHANGE_SIMILAR_PARTS(11),
    GRAFT_AT_NEIGHBOUR(24),
    GRAFT_AT_PARTNER(16),
    TURN_CUT(7),
    REVERSE_CUT(9),
    TRANSFORM(8),
    REGROUP(13),
    LIFT(13),
    GRAFT_ANYWHERE(4);

    /** How often it is tried: more where it gains more for its time. */
    final int share;

    Move(int share) {
      this.share = share;
    }
  }

  private static final Mix<Move> MOVES = new Mix<>(Move.values(), move -> move.share);

  private final HallData data;
  private final Dice dice;
  private final SlicingTree tree;

  /** As in the data, and 0 for cuts. */
  private final double[] leastWidth;

  private final double[] leastDepth;

  /** Each facility's centre and how much too narrow its room is; and the same after the move. */
  private final double[] x;

  private final double[] y;
  private final double[] misfit;
  private final double[] nextX;
  private final double[] nextY;
  private final double[] nextMisfit;
  private final double[] counted;
  private final int[] changed;
  private int changedCount;
  private final int[] turned;
  private int turnedCount;

  /** Whether this move turns each cut that leaves a facility too narrow, where the turn helps. */
  private boolean turning;

  private double mostMisfit;
  private double totalMisfit;
  private double misfitChange;

  private double cost;
  private int misfits;
  private double temperature;
  private double penalty;

  /** A walk in the middle of the hall, on so much of its floor. It needs two movable facilities. */
  public SlicingWalk(HallData data, double share, long seed) {
    this.data = data;
    dice = new Dice(seed);
    tree = new SlicingTree(data, share);
    Placement homes = new Placement(data);
    x = homes.x.clone();
    y = homes.y.clone();
    nextX = x.clone();
    nextY = y.clone();
    misfit = new double[data.n];
    nextMisfit = new double[data.n];
    counted = new double[data.n];
    Arrays.fill(counted, 1);
    turned = new int[data.n];
    changed = new int[data.n];
    leastWidth = Arrays.copyOf(data.leastWidth, tree.top);
    leastDepth = Arrays.copyOf(data.leastDepth, tree.top);
  }

  /** Begins anew from a random order. */
  public void shuffle() {
    for (int i : tree.leaves) {
      x[i] = dice.uniform();
      y[i] = dice.uniform();
    }
    divide();
  }

  /**
   * Begins anew from a {@link LinkMap}, in the best of its directions. Then the facilities move
   * towards their partners and are spread over the floor again, for as long as that helps.
   */
  public void order() {
    LinkMap map = new LinkMap(data.links, dice);
    SlicingTree best = new SlicingTree(data, 1);
    double least = Double.POSITIVE_INFINITY;
    for (int turn = 0; turn < DIRECTIONS + SPREADINGS; turn++) {
      if (turn < DIRECTIONS) {
        double angle = 2 * Math.PI * turn / DIRECTIONS;
        for (int i : tree.leaves) {
          x[i] = map.along(angle, i);
          y[i] = map.along(angle + (turn % 2 - 0.5) * Math.PI, i);
        }
      } else {
        if (turn == DIRECTIONS) {
          take(best);
        }
        for (int sweep = 0; sweep < 3; sweep++) {
          data.links.smooth(x, tree.leaves);
          data.links.smooth(y, tree.leaves);
        }
      }
      divide();
      if (cost < least) {
        least = cost;
        best.set(tree);
      }
    }
    take(best);
  }

  private void divide() {
    tree.divide(x, y);
    recount();
  }

  private void take(SlicingTree other) {
    tree.set(other);
    recount();
  }

  private void recount() {
    changedCount = 0;
    turnedCount = 0;
    turning = false;
    mostMisfit = Double.POSITIVE_INFINITY;
    int top = tree.top;
    measure(tree.root(), tree.left[top], tree.low[top], tree.width[top], tree.depth[top]);
    tree.layOut();
    commit();
    cost = data.links.cost(x, y);
  }

  @Override
  public boolean walk(int steps, double heat, double strictness) {
    double unit = data.heatUnit();
    temperature = heat * unit;
    penalty = strictness * unit;
    for (int step = 0; step < steps; step++) {
      step(tree.leaves[dice.below(tree.leaves.length)]);
    }
    return misfits == 0;
  }

  /** Makes steps around rooms that are too narrow until none is, whatever that costs. */
  public boolean mend(int steps) {
    penalty = 10 * data.unit();
    temperature = 0.2 * data.unit();
    for (int step = 0; step < steps && misfits > 0; step++) {
      int leaf = tree.leaves[dice.below(tree.leaves.length)];
      while (misfit[leaf] == 0) {
        leaf = tree.leaves[dice.below(tree.leaves.length)];
      }
      while (dice.flip()) {
        leaf = neighbour(leaf);
      }
      step(leaf);
    }
    return misfits == 0;
  }

  private void step(int leaf) {
    switch (MOVES.draw(dice)) {
      case EXCHANGE_WITH_NEIGHBOUR -> exchange(leaf, neighbour(leaf));
      case EXCHANGE_WITH_SIMILAR -> exchange(leaf, data.similar(leaf, dice));
      case EXCHANGE_NEAR_PARTS -> exchange(above(leaf), above(neighbour(leaf)));
      case EXCHANGE_SIMILAR_PARTS -> {
        int node = above(leaf);
        exchange(node, nearestInArea(anyLeaf(), tree.area[node]));
      }
      case GRAFT_AT_NEIGHBOUR -> graft(above(leaf), above(neighbour(leaf)));
      case GRAFT_AT_PARTNER -> graft(above(leaf), above(data.links.partner(leaf, dice)));
      case TURN_CUT -> turn(anyCut(leaf));
      case REVERSE_CUT -> reverse(anyCut(leaf));
      case TRANSFORM -> transform(anyCut(leaf));
      case REGROUP -> regroup(anyCut(leaf));
      case LIFT -> {
        int node = above(leaf);
        graft(
            node, above(tree.parent[node] == tree.root() ? node : tree.parent[tree.parent[node]]));
      }
      case GRAFT_ANYWHERE -> graft(above(leaf), above(anyLeaf()));
    }
  }

  private int anyLeaf() {
    return tree.leaves[dice.below(tree.leaves.length)];
  }

  private int anyCut(int leaf) {
    int node = tree.parent[leaf];
    while (node != tree.root() && dice.flip()) {
      node = tree.parent[node];
    }
    return node;
  }

  /** The node itself or, less often, one above it other than the root. */
  private int above(int start) {
    int node = start < data.n && data.fixed[start] ? anyLeaf() : start;
    while (node != tree.root() && tree.parent[node] != tree.root() && dice.uniform() < CLIMB) {
      node = tree.parent[node];
    }
    return node;
  }

  private int nearestInArea(int leaf, double area) {
    int node = leaf;
    while (tree.parent[node] != tree.root()
        && tree.area[node] * tree.area[tree.parent[node]] < area * area) {
      node = tree.parent[node];
    }
    return node;
  }

  private int neighbour(int leaf) {
    double along = dice.signed() / 2;
    double across = (dice.flip() ? 1 : -1) * 0.51;
    boolean sideways = dice.flip();
    return tree.leafAt(
        x[leaf] + (sideways ? across : along) * tree.width[leaf],
        y[leaf] + (sideways ? along : across) * tree.depth[leaf]);
  }

  private void exchange(int a, int b) {
    int common = tree.commonAncestor(a, b);
    if (common != a && common != b) {
      int turnA = fitting(a, b);
      int turnB = fitting(b, a);
      tree.transform(a, turnA);
      tree.transform(b, turnB);
      tree.exchange(a, b, common);
      if (!accepts(common, common)) {
        tree.transformBack(a, turnA);
        tree.transformBack(b, turnB);
        tree.exchange(a, b, common);
      }
    }
  }

  /** A random mirroring, with a turn if the node lies the other way than the room it goes to. */
  private int fitting(int node, int room) {
    if (node < data.n || tree.parent[node] == tree.parent[room]) {
      return 0;
    }
    boolean across = tree.width[node] > tree.depth[node] != tree.width[room] > tree.depth[room];
    return dice.below(4) + (across ? 4 : 0);
  }

  private void graft(int node, int target) {
    int common = tree.commonAncestor(node, target);
    int cut = tree.parent[node];
    if (common != node && target != cut) {
      int slot = tree.slot(common);
      int side = tree.slot(node) & 1;
      int sibling = tree.child[tree.slot(node) ^ 1];
      boolean wasBeside = tree.sideBySide[cut];
      int symmetry = node >= data.n && dice.flip() ? dice.below(8) : 0;
      tree.transform(node, symmetry);
      tree.graft(node, target, dice.below(2), dice.flip(), slot >> 1);
      if (!accepts(tree.child[slot], common)) {
        tree.transformBack(node, symmetry);
        tree.graft(node, sibling, side, wasBeside, slot >> 1);
      }
    }
  }

  private void turn(int cut) {
    boolean reversed = dice.flip();
    turn(cut, reversed);
    if (!accepts(cut, cut)) {
      turn(cut, reversed);
    }
  }

  private void turn(int cut, boolean reversed) {
    tree.sideBySide[cut] ^= true;
    if (reversed) {
      tree.exchange(tree.child[2 * cut], tree.child[2 * cut + 1], cut);
    }
  }

  private void reverse(int cut) {
    exchange(tree.child[2 * cut], tree.child[2 * cut + 1]);
  }

  private void transform(int cut) {
    int symmetry = 1 + dice.below(7);
    tree.transform(cut, symmetry);
    if (!accepts(cut, cut)) {
      tree.transformBack(cut, symmetry);
    }
  }

  /**
   * Of three strips, groups the middle one with the other end. That changes no room. Of two strips
   * that are each cut across, makes the cuts across the first ones.
   */
  private void regroup(int cut) {
    int outer = tree.parent[cut];
    if (outer == tree.top) {
      return;
    }
    int side = tree.slot(cut) & 1;
    int sibling = tree.child[tree.slot(cut) ^ 1];
    if (tree.sideBySide[outer] == tree.sideBySide[cut]) {
      int slot = tree.slot(outer);
      tree.graft(
          sibling, tree.child[2 * cut + (side ^ 1)], side ^ 1, tree.sideBySide[cut], slot >> 1);
      tree.layOut(cut, tree.left[outer], tree.low[outer], tree.width[outer], tree.depth[outer]);
    } else if (sibling >= data.n && tree.sideBySide[sibling] == tree.sideBySide[cut]) {
      cross(outer);
      if (!accepts(outer, outer)) {
        cross(outer);
      }
    }
  }

  private void cross(int outer) {
    int first = tree.child[2 * outer];
    int second = tree.child[2 * outer + 1];
    tree.exchange(tree.child[2 * first + 1], tree.child[2 * second], outer);
    tree.sideBySide[outer] ^= true;
    tree.sideBySide[first] ^= true;
    tree.sideBySide[second] ^= true;
  }

  /** Prices the tree with a node laid out in another's room, and takes it by Metropolis's rule. */
  private boolean accepts(int node, int room) {
    changedCount = 0;
    turnedCount = 0;
    misfitChange = 0;
    turning = dice.flip();
    double allowance = temperature * dice.allowance();
    mostMisfit = (allowance + HOPE * data.unit()) / penalty + totalMisfit;
    boolean hopeful =
        measure(node, tree.left[room], tree.low[room], tree.width[room], tree.depth[room]);
    double allowed = allowance - penalty * misfitChange;
    double change =
        hopeful && allowed > -HOPE * data.unit() ? costChange() : Double.POSITIVE_INFINITY;
    if (change > allowed) {
      for (int k = 0; k < changedCount; k++) {
        int i = changed[k];
        nextX[i] = x[i];
        nextY[i] = y[i];
      }
      for (int k = 0; k < turnedCount; k++) {
        tree.sideBySide[turned[k]] ^= true;
      }
      return false;
    }
    cost += change;
    tree.layOut(node, tree.left[room], tree.low[room], tree.width[room], tree.depth[room]);
    commit();
    return true;
  }

  private boolean measure(int start, double left, double low, double width, double depth) {
    int node = start;
    while (node >= data.n) {
      int first = tree.child[2 * node];
      int second = tree.child[2 * node + 1];
      double share = tree.area[first] / tree.area[node];
      double partWidth = width * share;
      double partDepth = depth * share;
      boolean beside = tree.sideBySide[node];
      if (turning) {
        boolean fitsBeside =
            partWidth >= leastWidth[first] && width - partWidth >= leastWidth[second];
        boolean fitsAbove =
            partDepth >= leastDepth[first] && depth - partDepth >= leastDepth[second];
        if (beside ? !fitsBeside && fitsAbove : !fitsAbove && fitsBeside) {
          beside = !beside;
          tree.sideBySide[node] = beside;
          turned[turnedCount++] = node;
        }
      }
      if (!measure(first, left, low, beside ? partWidth : width, beside ? depth : partDepth)) {
        return false;
      }
      if (beside) {
        left += partWidth;
        width -= partWidth;
      } else {
        low += partDepth;
        depth -= partDepth;
      }
      node = second;
    }
    nextX[node] = left + width / 2;
    nextY[node] = low + depth / 2;
    double lack = 0;
    if (width < leastWidth[node] || depth < leastDepth[node]) {
      lack = Math.max(leastWidth[node] / width, leastDepth[node] / depth) - 1;
      mostMisfit -= lack;
    }
    nextMisfit[node] = lack;
    misfitChange += lack - misfit[node];
    changed[changedCount++] = node;
    return mostMisfit >= 0;
  }

  private double costChange() {
    Links links = data.links;
    double sum = 0;
    if (4 * changedCount > data.n) {
      return links.cost(nextX, nextY) - cost;
    }
    for (int k = 0; k < changedCount; k++) {
      counted[changed[k]] = 0.5;
    }
    for (int k = 0; k < changedCount; k++) {
      int i = changed[k];
      int[] partners = links.partners[i];
      double[] weights = links.weights[i];
      for (int l = 0; l < partners.length; l++) {
        int j = partners[l];
        sum +=
            counted[j]
                * weights[l]
                * (links.distance(nextX[i] - nextX[j], nextY[i] - nextY[j])
                    - links.distance(x[i] - x[j], y[i] - y[j]));
      }
    }
    for (int k = 0; k < changedCount; k++) {
      counted[changed[k]] = 1;
    }
    return sum;
  }

  private void commit() {
    for (int k = 0; k < changedCount; k++) {
      int i = changed[k];
      x[i] = nextX[i];
      y[i] = nextY[i];
      misfits += (nextMisfit[i] > 0 ? 1 : 0) - (misfit[i] > 0 ? 1 : 0);
      totalMisfit += nextMisfit[i] - misfit[i];
      misfit[i] = nextMisfit[i];
    }
  }

  /** Each facility in the middle of its room. That is valid in a plain hall where all fit. */
  public Placement placement() {
    return tree.placement();
  }

  /** The rooms, for a hall in which no facility is fixed. */
  public Mosaic rooms() {
    return new Mosaic(tree);
  }

  double cost() {
    return cost;
  }
}
