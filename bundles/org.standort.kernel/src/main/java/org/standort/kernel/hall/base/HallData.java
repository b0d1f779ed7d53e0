package org.standort.kernel.hall.base;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.standort.model.DistanceRule;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;

/**
 * A hall's problem in flat arrays, never changed. Blocks 0 to {@code n - 1} are the facilities, and
 * the obstacles follow up to {@code all}.
 */
public final class HallData {
  public final Problem problem;
  public final Hall hall;
  public final int n;
  public final int all;
  public final double width;
  public final double depth;
  public final Links links;
  public final @Nullable ToDoubleFunction<List<Rectangle>> blockCosts;
  public final double[] area;

  /** The least and greatest width; for a machine, the only two that it can have. */
  public final double[] narrowest;

  public final double[] widest;

  /** The least sides of a room for the facility, less what rounding may take. */
  public final double[] leastWidth;

  public final double[] leastDepth;
  public final Size.@Nullable Machine[] machine;
  public final double[] clearance;

  /** The least gap between a facility and any block. */
  public final double[][] leastGap;

  public final List<Tie> ties = new ArrayList<>();

  /** The ties again, by facility; an empty row for one that has none. */
  private final double[][] mostGap;

  /** Where a block stands while it is held: its fixed place, or today's if it may stay there. */
  public final @Nullable Rectangle[] home;

  public final boolean[] fixed;

  /** The facilities that are not fixed. */
  public final int[] movable;

  private final int[] byArea;
  private final int[] rankByArea;

  /** Whether leaving today's place is limited or costs something. */
  public final boolean movesCount;

  /** The side of a square of the mean area: the unit of length for tuned constants. */
  public final double side;

  /** The mean of the costs per length that act on a facility: the unit of force. */
  public final double force;

  private final double pressure;
  private final double heatUnit;

  /** The length by which a layout may miss a rule here, well within the hall's own tolerance. */
  public final double slack;

  /** Two facilities with a greatest gap. */
  public record Tie(int one, int other, double most) {}

  /**
   * Prepares a problem that has a hall, with a cost per distance for each ordered pair, and any
   * further costs.
   */
  public HallData(
      Problem problem, Matrix weights, @Nullable ToDoubleFunction<List<Rectangle>> blockCosts) {
    this.blockCosts = blockCosts;
    this.problem = problem;
    hall = problem.hall().orElseThrow();
    n = problem.facilities().size();
    all = n + hall.obstacles().size();
    width = hall.width();
    depth = hall.depth();
    slack = hall.tolerance() / 4;
    links = new Links(weights, hall.metric() == Hall.Metric.EUCLIDEAN);
    area = new double[n];
    narrowest = new double[n];
    widest = new double[n];
    leastWidth = new double[n];
    leastDepth = new double[n];
    machine = new Size.Machine[n];
    clearance = new double[n];
    home = new Rectangle[all];
    fixed = new boolean[all];
    for (int block = n; block < all; block++) {
      home[block] = hall.obstacles().get(block - n).rectangle();
      fixed[block] = true;
    }
    double total = 0;
    for (int i = 0; i < n; i++) {
      readSize(i);
      leastWidth[i] = narrowest[i] * (1 - 1e-9);
      leastDepth[i] = area[i] / widest[i] * (1 - 1e-9);
      total += area[i];
      home[i] = hall.fixed().get(problem.facilities().get(i));
      fixed[i] = home[i] != null;
    }
    movable = IntStream.range(0, n).filter(i -> !fixed[i]).toArray();
    byArea =
        IntStream.of(movable)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> area[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    rankByArea = new int[n];
    for (int rank = 0; rank < byArea.length; rank++) {
      rankByArea[byArea[rank]] = rank;
    }
    side = Math.sqrt(total / n);
    leastGap = new double[n][all];
    mostGap = new double[n][0];
    readGaps();
    for (int i = 0; i < n; i++) {
      Footprint today = hall.current().get(problem.facilities().get(i));
      if (!fixed[i] && today != null && today.isRectangle() && mayStay(i, today.block())) {
        home[i] = today.block();
      }
    }
    movesCount =
        problem.maxMoves().isPresent()
            || problem.budget().isPresent()
            || problem.terms().contains(Problem.RELOCATION);
    double pull = Arrays.stream(links.pull).sum() / n + meanSlope();
    force = pull > 0 ? pull : 1;
    double combined =
        Arrays.stream(links.weights)
            .mapToDouble(own -> Math.sqrt(Arrays.stream(own).map(weight -> weight * weight).sum()))
            .sum();
    pressure = combined > 0 ? Arrays.stream(links.pull).sum() / combined : 1;
    heatUnit = unit() / Math.sqrt(pressure);
  }

  /** How steep the block costs are, judged on a scattered placement. */
  private double meanSlope() {
    if (blockCosts == null) {
      return 0;
    }
    Placement sample = Placement.scattered(this, 0);
    BlockSlopes slopes = new BlockSlopes(sample, blockCosts);
    double sum = 0;
    for (int i : movable) {
      sum += Math.abs(slopes.along(0, i)) + Math.abs(slopes.along(1, i));
    }
    return sum / n;
  }

  /** The unit of cost for tuned constants: a mean force along a mean side. */
  public double unit() {
    return force * side;
  }

  private void readSize(int i) {
    Size size = Objects.requireNonNull(hall.sizes().get(problem.facilities().get(i)));
    area[i] = size.area();
    clearance[i] = size.clearance();
    if (size instanceof Size.Machine sides) {
      machine[i] = sides;
      double spare = hall.tolerance();
      boolean asGiven = sides.width() <= width + spare && sides.depth() <= depth + spare;
      boolean turned =
          sides.rotate() && sides.depth() <= width + spare && sides.width() <= depth + spare;
      double first = turned && !asGiven ? sides.depth() : sides.width();
      double second = turned ? sides.depth() : first;
      narrowest[i] = Math.min(first, second);
      widest[i] = Math.max(first, second);
    } else if (size instanceof Size.Department limits) {
      double shortest = Math.max(limits.minSide(), Math.sqrt(area[i] / limits.maxAspect()));
      widest[i] = Math.min(width, area[i] / shortest);
      narrowest[i] = Math.min(widest[i], Math.max(shortest, area[i] / depth));
    }
  }

  private void readGaps() {
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        leastGap[i][j] = Math.max(clearance[i], clearance[j]);
      }
    }
    for (DistanceRule rule : problem.distanceRules()) {
      int i = problem.facilities().indexOf(rule.facility());
      int j = problem.facilities().indexOf(rule.other());
      leastGap[i][j] = Math.max(leastGap[i][j], rule.atLeast());
      leastGap[j][i] = leastGap[i][j];
      if (rule.atMost() < Math.max(width, depth)) {
        ties.add(new Tie(i, j, rule.atMost()));
        limitGap(i, j, rule.atMost());
        limitGap(j, i, rule.atMost());
      }
    }
  }

  private void limitGap(int i, int j, double most) {
    if (mostGap[i].length == 0) {
      mostGap[i] = new double[n];
      Arrays.fill(mostGap[i], Double.POSITIVE_INFINITY);
    }
    mostGap[i][j] = Math.min(mostGap[i][j], most);
  }

  private boolean mayStay(int i, Rectangle today) {
    double spare = hall.tolerance();
    for (int j = 0; j < all; j++) {
      if (fixed[j] && today.gap(homeOf(j)) < leastGap[i][j] - spare) {
        return false;
      }
    }
    return Math.abs(today.area() / area[i] - 1) <= spare / Math.max(width, depth)
        && Math.abs(nearestWidth(i, today.width()) - today.width()) <= slack
        && Math.min(today.x(), today.y()) >= -spare
        && today.x() + today.width() <= width + spare
        && today.y() + today.depth() <= depth + spare;
  }

  /** The least gap with a margin, as far as a greatest gap leaves room for one. */
  public double spacing(int i, int j, double margin) {
    double gap = leastGap[i][j] + margin;
    return mostGap[i].length > j ? Math.min(gap, Math.max(leastGap[i][j], mostGap[i][j])) : gap;
  }

  /** A movable facility whose area tends to be like this one's; now and then itself. */
  public int similar(int i, Dice dice) {
    int distance = 1 + dice.below(1 + dice.below(byArea.length / 2));
    int rank = rankByArea[i] + (dice.flip() ? distance : -distance);
    return rank < 0 || rank >= byArea.length ? i : byArea[rank];
  }

  public Rectangle homeOf(int block) {
    return Objects.requireNonNull(home[block]);
  }

  /** The width nearest to this one that the facility can have. */
  public double nearestWidth(int i, double wanted) {
    if (machine[i] != null) {
      return wanted * wanted < narrowest[i] * widest[i] ? narrowest[i] : widest[i];
    }
    return Math.max(narrowest[i], Math.min(widest[i], wanted));
  }

  /** The depth that goes with a width that the facility can have. */
  public double depthFor(int i, double blockWidth) {
    Size.Machine sides = machine[i];
    if (sides == null) {
      return area[i] / blockWidth;
    }
    return blockWidth == sides.width() ? sides.depth() : sides.width();
  }

  /** Whether the facility's width can take any value in a range. */
  public boolean isFlexible(int i) {
    return machine[i] == null && widest[i] > narrowest[i] * (1 + 1e-9);
  }

  /** The unit of temperature: less than {@link #unit} where many small links even out. */
  public double heatUnit() {
    return heatUnit;
  }

  /** How many times harder blocks press on each other than one link would make them. */
  public double pressure() {
    return pressure;
  }

  /** Whether leaving today's place is limited or costs something. */
  public boolean movesCount() {
    return movesCount;
  }

  /** The number of facilities. */
  public int facilities() {
    return n;
  }

  /** The number of facilities that are not fixed. */
  public int movable() {
    return movable.length;
  }

  /** The share of the open floor that the facilities take, with half their clearances. */
  public double fill() {
    double taken = 0;
    for (int i = 0; i < n; i++) {
      taken += Math.pow(Math.sqrt(area[i]) + clearance[i], 2);
    }
    return taken / hall.openArea();
  }

  /** Whether there are departments only, and nothing but their shapes limits the layout. */
  public boolean isPlain() {
    for (int i = 0; i < n; i++) {
      if (fixed[i] || machine[i] != null || clearance[i] > 0) {
        return false;
      }
    }
    return all == n
        && problem.distanceRules().isEmpty()
        && problem.maxMoves().isEmpty()
        && problem.budget().isEmpty()
        && hall.snap().isEmpty();
  }
}
