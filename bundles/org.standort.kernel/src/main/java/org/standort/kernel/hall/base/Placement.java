package org.standort.kernel.hall.base;

import java.util.ArrayList;
import java.util.List;
import org.standort.model.Footprint;
import org.standort.model.Layout;
import org.standort.model.Rectangle;

/**
 * Blocks by their centres and half sides. Each has a shape that it may have, but they may overlap.
 * A held block stands exactly on its {@link HallData#home}.
 */
public final class Placement {
  /** The significant digits of a result's lengths. */
  private static final int DIGITS = 9;

  public final HallData data;
  public final double[] x;
  public final double[] y;
  public final double[] halfWidth;
  public final double[] halfDepth;
  public final boolean[] held;

  /** All blocks that have a home on it, and the others in the middle of the hall. */
  public Placement(HallData data) {
    this.data = data;
    x = new double[data.all];
    y = new double[data.all];
    halfWidth = new double[data.all];
    halfDepth = new double[data.all];
    held = new boolean[data.all];
    for (int i = 0; i < data.all; i++) {
      if (data.home[i] == null) {
        put(i, data.width / 2, data.depth / 2, Math.sqrt(data.area[i]));
      } else {
        sendHome(i);
      }
    }
  }

  /** The nearest placement to any rectangles. */
  public static Placement of(HallData data, List<Rectangle> blocks) {
    Placement placement = new Placement(data);
    for (int i = 0; i < data.n; i++) {
      Rectangle block = blocks.get(i);
      Rectangle home = data.home[i];
      if (home == null || !data.hall.coincide(home, block)) {
        placement.putOn(i, block);
      }
    }
    return placement;
  }

  /** Today's layout as far as it goes, with new facilities in the middle. */
  public static Placement today(HallData data) {
    Placement today = new Placement(data);
    for (int i : data.movable) {
      Footprint place = data.hall.current().get(data.problem.facilities().get(i));
      if (place != null && !today.held[i]) {
        today.putOn(i, place.block());
      }
    }
    return today;
  }

  /** The movable facilities as squares on random points. */
  public static Placement scattered(HallData data, long seed) {
    Dice dice = new Dice(seed);
    Placement placement = new Placement(data);
    for (int i : data.movable) {
      placement.put(
          i, dice.uniform() * data.width, dice.uniform() * data.depth, Math.sqrt(data.area[i]));
    }
    return placement;
  }

  private void putOn(int i, Rectangle block) {
    put(
        i,
        block.centreX(),
        block.centreY(),
        block.width() * Math.sqrt(data.area[i] / block.area()));
  }

  /** Frees a facility and sets it there, as wide as it can be to that; a fixed one stays. */
  public void put(int i, double centreX, double centreY, double wantedWidth) {
    if (!data.fixed[i]) {
      double width = data.nearestWidth(i, wantedWidth);
      x[i] = centreX;
      y[i] = centreY;
      halfWidth[i] = width / 2;
      halfDepth[i] = data.depthFor(i, width) / 2;
      held[i] = false;
    }
  }

  public void sendHome(int i) {
    Rectangle home = data.homeOf(i);
    x[i] = home.centreX();
    y[i] = home.centreY();
    halfWidth[i] = home.width() / 2;
    halfDepth[i] = home.depth() / 2;
    held[i] = true;
  }

  /** Frees all that are not fixed, where they stand. */
  public void release() {
    for (int i = 0; i < data.n; i++) {
      put(i, x[i], y[i], 2 * halfWidth[i]);
    }
  }

  /** A placement that changes apart from this one. */
  public Placement copy() {
    Placement copy = new Placement(data);
    copy.set(this);
    return copy;
  }

  public void set(Placement other) {
    System.arraycopy(other.x, 0, x, 0, data.n);
    System.arraycopy(other.y, 0, y, 0, data.n);
    System.arraycopy(other.halfWidth, 0, halfWidth, 0, data.n);
    System.arraycopy(other.halfDepth, 0, halfDepth, 0, data.n);
    System.arraycopy(other.held, 0, held, 0, data.n);
  }

  public double distance(int i, int j) {
    return data.links.distance(x[i] - x[j], y[i] - y[j]);
  }

  public double gapX(int i, int j) {
    return Math.abs(x[i] - x[j]) - halfWidth[i] - halfWidth[j];
  }

  public double gapY(int i, int j) {
    return Math.abs(y[i] - y[j]) - halfDepth[i] - halfDepth[j];
  }

  public double gap(int i, int j) {
    double alongX = gapX(i, j);
    double alongY = gapY(i, j);
    return alongX > alongY ? alongX : alongY;
  }

  public boolean isMove(int i) {
    int today = data.problem.currentLocation(i);
    return data.fixed[i]
        ? data.problem.isMove(i, data.problem.pinnedLocation(i))
        : today != Layout.NONE && !held[i];
  }

  /** How many facilities leave today's place. */
  public int moves() {
    int moves = 0;
    for (int i = 0; i < data.n; i++) {
      moves += isMove(i) ? 1 : 0;
    }
    return moves;
  }

  public double investment() {
    double sum = 0;
    for (int i = 0; i < data.n; i++) {
      sum += isMove(i) ? data.problem.moveCost(i) : 0;
    }
    return sum;
  }

  /** The move costs as they count in the objective. */
  public double relocation() {
    return data.movesCount ? investment() / data.problem.horizon().orElse(1) : 0;
  }

  /** Whether the moves are within the problem's cap and budget. */
  public boolean isAffordable() {
    return !data.movesCount
        || (moves() <= data.problem.maxMoves().orElse(data.n)
            && data.problem.affords(investment()));
  }

  /** The cost of the distances, the moves and the blocks. */
  public double cost() {
    double blockCosts = data.blockCosts == null ? 0 : data.blockCosts.applyAsDouble(blocks());
    return data.links.cost(x, y) + relocation() + blockCosts;
  }

  /** The length by which a free facility is furthest beyond a wall or too near another block. */
  public double intrusion(int i) {
    double worst =
        Math.max(
            Math.abs(x[i] - data.width / 2) + halfWidth[i] - data.width / 2,
            Math.abs(y[i] - data.depth / 2) + halfDepth[i] - data.depth / 2);
    double[] least = data.leastGap[i];
    for (int j = 0; j < data.all; j++) {
      double depth = least[j] - gap(i, j);
      if (depth > worst && j != i && !(held[i] && held[j] && depth <= data.hall.tolerance())) {
        worst = depth;
      }
    }
    for (HallData.Tie tie : data.ties) {
      if (tie.one() == i || tie.other() == i) {
        worst = Math.max(worst, gap(tie.one(), tie.other()) - tie.most());
      }
    }
    return worst;
  }

  /** The deepest overlap, in mean sides. */
  public double deepestOverlap() {
    double deepest = 0;
    for (int i : data.movable) {
      deepest = Math.max(deepest, intrusion(i));
    }
    return deepest / data.side;
  }

  /** Whether it keeps all of the problem's own rules. */
  public boolean isValid() {
    for (int i = 0; i < data.n; i++) {
      if (!(intrusion(i) <= (held[i] ? data.hall.tolerance() : data.slack))) {
        return false;
      }
    }
    return isAffordable();
  }

  public Rectangle block(int i) {
    return held[i]
        ? data.homeOf(i)
        : new Rectangle(
            x[i] - halfWidth[i], y[i] - halfDepth[i], 2 * halfWidth[i], 2 * halfDepth[i]);
  }

  /** The facilities' rectangles, without the digits that are only noise. */
  public List<Rectangle> result() {
    double scale = Math.pow(10, DIGITS - Math.ceil(Math.log10(Math.max(data.width, data.depth))));
    List<Rectangle> blocks = blocks();
    for (int i = 0; i < data.n; i++) {
      Rectangle block = blocks.get(i);
      if (!held[i]) {
        boolean exact = data.machine[i] != null;
        blocks.set(
            i,
            new Rectangle(
                Math.max(0, Math.rint(block.x() * scale) / scale),
                Math.max(0, Math.rint(block.y() * scale) / scale),
                exact ? block.width() : rounded(block.width()),
                exact ? block.depth() : rounded(block.depth())));
      }
    }
    return blocks;
  }

  private static double rounded(double side) {
    double scale = Math.pow(10, DIGITS - Math.ceil(Math.log10(side)));
    return Math.rint(side * scale) / scale;
  }

  public List<Rectangle> blocks() {
    List<Rectangle> blocks = new ArrayList<>(data.n);
    for (int i = 0; i < data.n; i++) {
      blocks.add(block(i));
    }
    return blocks;
  }
}
