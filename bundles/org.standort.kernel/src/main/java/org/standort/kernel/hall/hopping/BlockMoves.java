package org.standort.kernel.hall.hopping;

import org.standort.kernel.hall.base.Dice;
import org.standort.kernel.hall.base.HallData;
import org.standort.kernel.hall.base.Mix;
import org.standort.kernel.hall.base.Placement;

/**
 * Random changes to a placement. They leave overlaps, which a {@link Relaxation} then works off.
 */
final class BlockMoves {
  /** The most facilities that follow one to which they are linked. */
  private static final int GROUP = 6;

  /** How far out a block is put at the least when it is wedged in, as a share of all the way. */
  private static final double WEDGE = 0.3;

  private enum Move {
    EXCHANGE_WITH_NEIGHBOUR(5),
    EXCHANGE_WITH_SIMILAR(48),
    EXCHANGE_TOWARDS_PARTNER(1),
    PUT_BESIDE_PARTNER(7),
    PUT_BESIDE_NEIGHBOUR(2),
    RESHAPE(1),
    TRANSFORM_LINKED(6),
    TRANSFORM_WINDOW(32),
    MOVE_GROUP(6),
    PUT_IN_HOLE(3),
    PASS_OVER(5),
    EXCHANGE_WINDOWS(90);

    /** How often it is tried: more where it gains more for its time. */
    final int share;

    Move(int share) {
      this.share = share;
    }
  }

  private static final Mix<Move> MOVES = new Mix<>(Move.values(), move -> move.share);

  private final HallData data;
  private final Dice dice;
  private final int[] movable;

  /** The facilities that the last move changed. */
  final int[] changed;

  int changedCount;
  final boolean[] isChanged;

  BlockMoves(HallData data, Dice dice) {
    this.data = data;
    this.dice = dice;
    movable = data.movable;
    changed = new int[data.n];
    isChanged = new boolean[data.n];
  }

  int anyMovable() {
    return movable[dice.below(movable.length)];
  }

  void forget() {
    while (changedCount > 0) {
      isChanged[changed[--changedCount]] = false;
    }
  }

  /** Changes the placement around one facility; false if nothing came of it. */
  boolean make(Placement p, int i) {
    switch (MOVES.draw(dice)) {
      case EXCHANGE_WITH_NEIGHBOUR -> exchange(p, i, neighbour(p, i));
      case EXCHANGE_WITH_SIMILAR -> exchange(p, i, data.similar(i, dice));
      case EXCHANGE_TOWARDS_PARTNER -> exchange(p, i, neighbour(p, data.links.partner(i, dice)));
      case PUT_BESIDE_PARTNER -> putBeside(p, i, data.links.partner(i, dice));
      case PUT_BESIDE_NEIGHBOUR -> putBeside(p, i, neighbour(p, i));
      case RESHAPE ->
          put(
              p,
              i,
              p.x[i] + dice.signed() * p.halfWidth[i],
              p.y[i] + dice.signed() * p.halfDepth[i],
              anyWidth(i));
      case TRANSFORM_LINKED -> {
        gatherLinked(p, i, 2 + dice.below(1 + dice.below(GROUP)));
        transform(p);
      }
      case TRANSFORM_WINDOW -> {
        gatherWindow(p, i);
        transform(p);
      }
      case MOVE_GROUP -> moveGroup(p, i);
      case PUT_IN_HOLE -> putInHole(p, i);
      case PASS_OVER -> passOver(p, i, neighbour(p, i));
      case EXCHANGE_WINDOWS -> exchangeWindows(p, i);
    }
    return changedCount > 0;
  }

  void mark(int i) {
    if (!isChanged[i] && !data.fixed[i]) {
      isChanged[i] = true;
      changed[changedCount++] = i;
    }
  }

  void put(Placement p, int i, double x, double y, double width) {
    mark(i);
    p.put(i, x, y, width);
  }

  private double anyWidth(int i) {
    int roll = dice.below(3);
    double share = roll == 2 ? dice.uniform() : roll;
    return data.narrowest[i] + share * share * (data.widest[i] - data.narrowest[i]);
  }

  /** The facility nearest to a random point just outside this one. */
  private int neighbour(Placement p, int i) {
    boolean sideways = dice.uniform() * (p.halfWidth[i] + p.halfDepth[i]) < p.halfDepth[i];
    double out = dice.flip() ? 1 : -1;
    double x =
        p.x[i]
            + (sideways
                ? out * (p.halfWidth[i] + 0.1 * data.side)
                : dice.signed() * p.halfWidth[i]);
    double y =
        p.y[i]
            + (sideways
                ? dice.signed() * p.halfDepth[i]
                : out * (p.halfDepth[i] + 0.1 * data.side));
    int nearest = i;
    double least = Double.POSITIVE_INFINITY;
    for (int j = 0; j < data.n; j++) {
      double away = away(p, j, x, y);
      if (away < least && j != i) {
        least = away;
        nearest = j;
      }
    }
    return nearest;
  }

  private static double away(Placement p, int j, double x, double y) {
    return Math.max(Math.abs(x - p.x[j]) - p.halfWidth[j], Math.abs(y - p.y[j]) - p.halfDepth[j]);
  }

  /** Each takes the other's centre and proportions. */
  private void exchange(Placement p, int i, int j) {
    if (i != j && !data.fixed[j]) {
      double x = p.x[i];
      double y = p.y[i];
      double aspect = p.halfWidth[i] / p.halfDepth[i];
      put(p, i, p.x[j], p.y[j], Math.sqrt(data.area[i] * p.halfWidth[j] / p.halfDepth[j]));
      put(p, j, x, y, Math.sqrt(data.area[j] * aspect));
    }
  }

  /** Two neighbours change their order within the floor that they cover. */
  private void passOver(Placement p, int i, int j) {
    if (i != j && !data.fixed[j]) {
      boolean sideways = p.gapX(i, j) > p.gapY(i, j);
      double[] at = sideways ? p.x : p.y;
      double[] half = sideways ? p.halfWidth : p.halfDepth;
      double twiceMiddle =
          Math.min(at[i] - half[i], at[j] - half[j]) + Math.max(at[i] + half[i], at[j] + half[j]);
      for (int k : new int[] {i, j}) {
        put(
            p,
            k,
            sideways ? twiceMiddle - p.x[k] : p.x[k],
            sideways ? p.y[k] : twiceMiddle - p.y[k],
            2 * p.halfWidth[k]);
      }
    }
  }

  /** Wedges a facility in at one of another's sides, flat against it or in any shape. */
  private void putBeside(Placement p, int i, int j) {
    if (i == j) {
      return;
    }
    boolean sideways = dice.flip();
    double width =
        switch (dice.below(3)) {
          case 0 -> sideways ? data.narrowest[i] : data.widest[i];
          case 1 -> sideways ? data.area[i] / (2 * p.halfDepth[j]) : 2 * p.halfWidth[j];
          default -> anyWidth(i);
        };
    put(p, i, p.x[j], p.y[j], width);
    double out = dice.flip() ? 1 : -1;
    double flush = dice.below(3) - 1;
    double depth = WEDGE + (1 - WEDGE) * dice.uniform();
    if (sideways) {
      p.x[i] += out * (p.halfWidth[j] + depth * (p.halfWidth[i] + data.leastGap[i][j]));
      p.y[i] += flush * (p.halfDepth[j] - p.halfDepth[i]);
    } else {
      p.y[i] += out * (p.halfDepth[j] + depth * (p.halfDepth[i] + data.leastGap[i][j]));
      p.x[i] += flush * (p.halfWidth[j] - p.halfWidth[i]);
    }
  }

  /** Of some random points, takes the one that is furthest from all blocks. */
  private void putInHole(Placement p, int i) {
    double bestX = p.x[i];
    double bestY = p.y[i];
    double most = Double.NEGATIVE_INFINITY;
    double enough = Math.sqrt(data.area[i]) / 2;
    for (int tries = 0; tries < 12 && most < enough; tries++) {
      double x = dice.uniform() * data.width;
      double y = dice.uniform() * data.depth;
      double room = Math.min(Math.min(x, data.width - x), Math.min(y, data.depth - y));
      for (int j = 0; j < data.all && room > most; j++) {
        room = Math.min(room, away(p, j, x, y));
      }
      if (room > most) {
        most = room;
        bestX = x;
        bestY = y;
      }
    }
    put(p, i, bestX, bestY, anyWidth(i));
  }

  /** Marks a facility and near ones that are linked to it, or to each other. */
  private void gatherLinked(Placement p, int i, int size) {
    mark(i);
    for (int tries = 0; tries < 4 * size && changedCount < size; tries++) {
      int member = changed[dice.below(changedCount)];
      int j = data.links.partner(member, dice);
      if (p.gap(member, j) < data.leastGap[member][j] + 0.2 * data.side) {
        mark(j);
      }
    }
  }

  /** Marks the facilities whose centres lie within the outline of this one and another. */
  private void gatherWindow(Placement p, int i) {
    int j = neighbour(p, i);
    while (dice.flip()) {
      j = dice.below(4) == 0 ? anyMovable() : neighbour(p, j);
    }
    mark(i);
    mark(j);
    double[] box = outline(p);
    for (int k = 0; k < data.n; k++) {
      if (p.x[k] > box[0] && p.x[k] < box[1] && p.y[k] > box[2] && p.y[k] < box[3]) {
        mark(k);
      }
    }
  }

  /** The left, right, lower and upper edge of the marked facilities. */
  private double[] outline(Placement p) {
    double[] box = {data.width, 0, data.depth, 0};
    for (int k = 0; k < changedCount; k++) {
      int i = changed[k];
      box[0] = Math.min(box[0], p.x[i] - p.halfWidth[i]);
      box[1] = Math.max(box[1], p.x[i] + p.halfWidth[i]);
      box[2] = Math.min(box[2], p.y[i] - p.halfDepth[i]);
      box[3] = Math.max(box[3], p.y[i] + p.halfDepth[i]);
    }
    return box;
  }

  /** Mirrors or turns the marked facilities within their outline. */
  private void transform(Placement p) {
    double[] box = outline(p);
    double middleX = (box[0] + box[1]) / 2;
    double middleY = (box[2] + box[3]) / 2;
    int symmetry = 1 + dice.below(7);
    double stretch = dice.below(4) == 0 ? 1 : (box[1] - box[0]) / (box[3] - box[2]);
    for (int k = 0; k < changedCount; k++) {
      carry(p, changed[k], middleX, middleY, middleX, middleY, symmetry, stretch);
    }
  }

  /** Puts a facility beside a partner, and takes those along that are linked to it. */
  private void moveGroup(Placement p, int i) {
    gatherLinked(p, i, 2 + dice.below(1 + dice.below(GROUP)));
    int target = data.links.partner(i, dice);
    if (isChanged[target]) {
      target = neighbour(p, i);
    }
    if (dice.flip()) {
      transform(p);
    }
    double x = p.x[i];
    double y = p.y[i];
    putBeside(p, i, target);
    for (int k = 1; k < changedCount; k++) {
      int j = changed[k];
      p.put(j, p.x[j] + p.x[i] - x, p.y[j] + p.y[i] - y, 2 * p.halfWidth[j]);
    }
  }

  /**
   * Moves a facility, or a window around it, elsewhere, and those that stood there to its place.
   */
  private void exchangeWindows(Placement p, int i) {
    mark(i);
    if (dice.flip()) {
      gatherWindow(p, i);
    }
    double[] box = outline(p);
    double halfWidth = (box[1] - box[0]) / 2;
    double halfDepth = (box[3] - box[2]) / 2;
    double fromX = box[0] + halfWidth;
    double fromY = box[2] + halfDepth;
    boolean turned = dice.below(3) == 0;
    double reachX = turned ? halfDepth : halfWidth;
    double reachY = turned ? halfWidth : halfDepth;
    int j = dice.flip() ? anyMovable() : neighbour(p, data.links.partner(i, dice));
    double toX =
        Math.max(
            reachX,
            Math.min(
                data.width - reachX, p.x[j] + (dice.below(3) - 1) * (reachX - p.halfWidth[j])));
    double toY =
        Math.max(
            reachY,
            Math.min(
                data.depth - reachY, p.y[j] + (dice.below(3) - 1) * (reachY - p.halfDepth[j])));
    int leaving = changedCount;
    for (int k : movable) {
      if (Math.abs(p.x[k] - toX) < reachX && Math.abs(p.y[k] - toY) < reachY) {
        mark(k);
      }
    }
    int symmetry = dice.below(4) + (turned ? 4 : 0);
    for (int k = 0; k < changedCount; k++) {
      boolean leaves = k < leaving;
      carry(
          p,
          changed[k],
          leaves ? fromX : toX,
          leaves ? fromY : toY,
          leaves ? toX : fromX,
          leaves ? toY : fromY,
          symmetry,
          1);
    }
  }

  /**
   * Mirrors a facility about a point along x (bit 0) and y (bit 1), turns it (bit 2), and shifts
   * it.
   */
  private static void carry(
      Placement p,
      int i,
      double fromX,
      double fromY,
      double toX,
      double toY,
      int symmetry,
      double stretch) {
    double x = (symmetry & 1) == 0 ? p.x[i] - fromX : fromX - p.x[i];
    double y = (symmetry & 2) == 0 ? p.y[i] - fromY : fromY - p.y[i];
    if (symmetry < 4) {
      p.put(i, toX + x, toY + y, 2 * p.halfWidth[i]);
    } else {
      p.put(i, toX + y * stretch, toY + x / stretch, 2 * p.halfDepth[i] * stretch);
    }
  }
}
