package org.standort.kernel.hall;

import java.util.Arrays;

/**
 * Simulated annealing's steps on a {@link SlicingTree}. A room that is too narrow for its facility
 * costs a penalty. A move changes only the rooms below one node, and only those are priced.
 */
public final class SlicingWalk {
  /** The share by which a room may be too narrow, as rounding leaves it. */
  private static final double NOISE = 1e-9;

  private final HallData data;
  private final Dice dice;
  private final SlicingTree tree;
  private final SlicingTree best;
  private final double[] leastWidth;
  private final double[] leastDepth;
  private final int[] byArea;
  private final int[] rankByArea;
  private final int[] linkEnds;
  private final double[] linkWeights;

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
  private double misfitChange;

  private double cost;
  private int misfits;
  private double bestCost = Double.POSITIVE_INFINITY;
  private double temperature;
  private double penalty;
  long[] tried = new long[12], taken = new long[12];
  int kind;

  /** A walk in the middle of the hall, on so much of its floor. It needs two movable facilities. */
  public SlicingWalk(HallData data, double share, long seed) {
    this.data = data;
    dice = new Dice(seed);
    tree = new SlicingTree(data, share);
    best = new SlicingTree(data, share);
    Placement homes = new Placement(data);
    x = homes.x.clone();
    y = homes.y.clone();
    nextX = x.clone();
    nextY = y.clone();
    misfit = new double[data.n];
    nextMisfit = new double[data.n];
    counted = new double[data.n];
    Arrays.fill(counted, 1);
    changed = new int[data.n];
    leastWidth = new double[data.n];
    leastDepth = new double[data.n];
    for (int i = 0; i < data.n; i++) {
      leastWidth[i] = data.narrowest[i] * (1 - NOISE);
      leastDepth[i] = data.area[i] / data.widest[i] * (1 - NOISE);
    }
    byArea =
        Arrays.stream(tree.leaves)
            .boxed()
            .sorted((a, b) -> Double.compare(data.area[a], data.area[b]))
            .mapToInt(Integer::intValue)
            .toArray();
    rankByArea = new int[data.n];
    for (int rank = 0; rank < byArea.length; rank++) {
      rankByArea[byArea[rank]] = rank;
    }
    linkEnds = new int[2 * data.links.count];
    linkWeights = new double[data.links.count];
    int link = 0;
    for (int i = 0; i < data.n; i++) {
      for (int k = 0; k < data.links.partners[i].length && data.links.partners[i][k] < i; k++) {
        linkEnds[2 * link] = i;
        linkEnds[2 * link + 1] = data.links.partners[i][k];
        linkWeights[link++] = data.links.weights[i][k];
      }
    }
  }

  /**
   * Begins anew from a random order, and forgets the best. In each round, the facilities move
   * towards their partners and are spread over the floor again, which brings large-scale order.
   */
  public void restart(int rounds) {
    for (int i : tree.leaves) {
      x[i] = dice.uniform() * data.width;
      y[i] = dice.uniform() * data.depth;
    }
    for (int round = 0; round <= rounds; round++) {
      for (int sweep = 0; round > 0 && sweep < T.sweeps; sweep++) {
        data.links.smooth(x, tree.leaves);
        data.links.smooth(y, tree.leaves);
      }
      tree.divide(x, y);
      recount();
    }
    bestCost = Double.POSITIVE_INFINITY;
    keepIfBest();
  }

  private void recount() {
    changedCount = 0;
    int top = tree.top;
    measure(tree.root(), tree.left[top], tree.low[top], tree.width[top], tree.depth[top]);
    commit();
    cost = data.links.cost(x, y);
  }

  /** Makes steps, with the temperature and the penalty in mean pulls times mean sides. */
  public int walk(int steps, double heat, double strictness) {
    double unit = data.unit();
    temperature = heat * unit;
    penalty = strictness * unit;
    int fitting = 0;
    for (int step = 0; step < steps; step++) {
      step(tree.leaves[dice.below(tree.leaves.length)]);
      fitting += misfits == 0 ? 1 : 0;
    }
    return fitting;
  }

  /** Makes steps around rooms that are too narrow until none is, whatever that costs. */
  public boolean mend(int steps) {
    penalty = T.mendp * data.unit();
    temperature = T.mendt * penalty;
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
    double roll = dice.uniform() * T.sv[T.sv.length - 1];
    kind = 0;
    while (roll > T.sv[kind]) {
      kind++;
    }
    tried[kind]++;
    switch (kind) {
      case 0 -> exchange(leaf, neighbour(leaf));
      case 1 -> exchange(leaf, similar(leaf));
      case 2 -> exchange(above(leaf), above(neighbour(leaf)));
      case 3 -> {
        int node = above(leaf);
        exchange(node, nearestInArea(anyLeaf(), tree.area[node]));
      }
      case 4 -> graft(above(leaf), above(neighbour(leaf)));
      case 5 -> graft(above(leaf), above(data.links.partner(leaf, dice)));
      case 6 -> turn(anyCut(leaf));
      case 7 -> reverse(anyCut(leaf));
      case 8 -> transform(anyCut(leaf));
      case 9 -> regroup(anyCut(leaf));
      case 10 -> {
        int node = above(leaf);
        graft(
            node, above(tree.parent[node] == tree.root() ? node : tree.parent[tree.parent[node]]));
      }
      default -> graft(above(leaf), above(anyLeaf()));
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
    while (node != tree.root() && tree.parent[node] != tree.root() && dice.uniform() < T.climb) {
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

  private int similar(int leaf) {
    int distance = 1 + dice.below(1 + dice.below(byArea.length / 2));
    int rank = rankByArea[leaf] + (dice.flip() ? distance : -distance);
    return rank < 0 || rank >= byArea.length ? leaf : byArea[rank];
  }

  private void exchange(int a, int b) {
    int common = tree.commonAncestor(a, b);
    if (common != a && common != b) {
      tree.exchange(a, b, common);
      if (!accepts(common, common)) {
        tree.exchange(a, b, common);
      }
    }
  }

  private void graft(int node, int target) {
    int common = tree.commonAncestor(node, target);
    int cut = tree.parent[node];
    if (common != node && target != cut) {
      int slot = tree.slot(common);
      int side = tree.slot(node) & 1;
      int sibling = tree.child[tree.slot(node) ^ 1];
      boolean wasBeside = tree.sideBySide[cut];
      tree.graft(node, target, dice.below(2), dice.flip(), slot >> 1);
      if (!accepts(tree.child[slot], common)) {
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
      // A quarter turn is undone by the opposite one; all else by itself.
      tree.transform(cut, symmetry == 5 || symmetry == 6 ? 11 - symmetry : symmetry);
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
    misfitChange = 0;
    measure(node, tree.left[room], tree.low[room], tree.width[room], tree.depth[room]);
    double allowed = temperature * dice.allowance() - penalty * misfitChange;
    double change = allowed < -T.hopeless * data.unit() ? Double.POSITIVE_INFINITY : costChange();
    if (change > allowed) {
      for (int k = 0; k < changedCount; k++) {
        int i = changed[k];
        nextX[i] = x[i];
        nextY[i] = y[i];
      }
      return false;
    }
    if (change + penalty * misfitChange < -1e-6 * temperature) taken[kind]++;
    cost += change;
    tree.layOut(node, tree.left[room], tree.low[room], tree.width[room], tree.depth[room]);
    commit();
    keepIfBest();
    return true;
  }

  private void measure(int start, double left, double low, double width, double depth) {
    int node = start;
    while (node >= data.n) {
      int first = tree.child[2 * node];
      double share = tree.area[first] / tree.area[node];
      if (tree.sideBySide[node]) {
        double part = width * share;
        measure(first, left, low, part, depth);
        left += part;
        width -= part;
      } else {
        double part = depth * share;
        measure(first, left, low, width, part);
        low += part;
        depth -= part;
      }
      node = tree.child[2 * node + 1];
    }
    nextX[node] = left + width / 2;
    nextY[node] = low + depth / 2;
    double lack = 0;
    if (width < leastWidth[node] || depth < leastDepth[node]) {
      lack = T.step0 + Math.max(leastWidth[node] / width, leastDepth[node] / depth) - 1;
    }
    nextMisfit[node] = lack;
    misfitChange += lack - misfit[node];
    changed[changedCount++] = node;
  }

  private double costChange() {
    Links links = data.links;
    double sum = 0;
    if (4 * changedCount > data.n) {
      for (int link = 0; link < linkWeights.length; link++) {
        int i = linkEnds[2 * link];
        int j = linkEnds[2 * link + 1];
        sum += linkWeights[link] * links.distance(nextX[i] - nextX[j], nextY[i] - nextY[j]);
      }
      return sum - cost;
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
      misfit[i] = nextMisfit[i];
    }
  }

  private void keepIfBest() {
    if (misfits == 0 && cost < bestCost) {
      bestCost = cost;
      best.set(tree);
    }
  }

  /** Goes back to the best tree since the restart, if there is one. */
  public void returnToBest() {
    if (bestCost < Double.POSITIVE_INFINITY) {
      tree.set(best);
      tree.layOut();
      recount();
    }
  }

  /** What the centres of the best rooms cost; infinite while no tree had room for all. */
  public double bestCost() {
    return bestCost;
  }

  /** The facilities in the best rooms, or else in the present ones. */
  public Placement placement() {
    return (bestCost < Double.POSITIVE_INFINITY ? best : tree).placement();
  }

  double cost() {
    return cost;
  }
}
