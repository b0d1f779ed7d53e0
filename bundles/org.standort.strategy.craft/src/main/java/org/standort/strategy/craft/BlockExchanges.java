package org.standort.strategy.craft;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.api.BlockSearch;
import org.standort.model.Hall;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;
import org.standort.model.Sum;

/** The exchanges of two facilities in one layout of a hall: their estimates, and their blocks. */
final class BlockExchanges {
  /** Areas that differ by no more than this share are equal. */
  private static final double SAME_AREA = 1e-6;

  /** Beyond their clearance, neighbours are at most this share of their shortest side apart. */
  private static final double NEAR = 0.5;

  private final BlockSearch search;
  private final Problem problem;
  private final Hall hall;
  private final List<Rectangle> blocks;
  private final int moves;
  private final double investment;
  private final double blockCost;

  BlockExchanges(BlockSearch search, List<Rectangle> blocks) {
    this.search = search;
    this.blocks = blocks;
    problem = search.problem();
    hall = problem.hall().orElseThrow();
    int[] movers =
        IntStream.range(0, blocks.size()).filter(f -> problem.isMove(f, blocks.get(f))).toArray();
    moves = movers.length;
    investment = Sum.of(IntStream.of(movers).mapToDouble(problem::moveCost).toArray());
    blockCost = search.blockCosts().map(costs -> costs.applyAsDouble(blocks)).orElse(0.0);
  }

  /** What trading centres adds to the cost; infinite for a pair that cannot be exchanged. */
  double estimate(int a, int b) {
    if (!(haveSameArea(a, b) || areNeighbours(a, b)) || isFixed(a) || isFixed(b)) {
      return Double.POSITIVE_INFINITY;
    }
    int moreOfA = furtherMoves(a, b);
    int moreOfB = furtherMoves(b, a);
    double outlay = moreOfA * problem.moveCost(a) + moreOfB * problem.moveCost(b);
    if (moves + moreOfA + moreOfB > problem.maxMoves().orElse(Integer.MAX_VALUE)
        || !problem.affords(Sum.of(investment, outlay))) {
      return Double.POSITIVE_INFINITY;
    }
    Matrix weights = search.weights();
    Sum delta = new Sum();
    for (int other = 0; other < blocks.size(); other++) {
      double pull =
          weights.get(a, other)
              + weights.get(other, a)
              - weights.get(b, other)
              - weights.get(other, b);
      if (pull != 0 && other != a && other != b) {
        delta.add(pull * hall.metric().distance(blocks.get(b), blocks.get(other)));
        delta.add(-pull * hall.metric().distance(blocks.get(a), blocks.get(other)));
      }
    }
    delta.add(outlay / problem.horizon().orElse(1));
    search
        .blockCosts()
        .ifPresent(costs -> delta.add(costs.applyAsDouble(traded(a, b)) - blockCost));
    return delta.value();
  }

  private boolean isFixed(int facility) {
    return hall.fixed().containsKey(problem.facilities().get(facility));
  }

  private Size size(int facility) {
    return Objects.requireNonNull(hall.sizes().get(problem.facilities().get(facility)));
  }

  /** 1 if the facility leaves today's place by taking the other's, and -1 if it gets back there. */
  private int furtherMoves(int facility, int other) {
    return Boolean.compare(
        problem.isMove(facility, inPlaceOf(facility, other)),
        problem.isMove(facility, blocks.get(facility)));
  }

  private boolean haveSameArea(int a, int b) {
    return Math.abs(blocks.get(a).area() / blocks.get(b).area() - 1) <= SAME_AREA;
  }

  /** Whether sides of the two face each other closely; corners do not count. */
  private boolean areNeighbours(int a, int b) {
    Rectangle one = blocks.get(a);
    Rectangle other = blocks.get(b);
    double shortest =
        Math.min(Math.min(one.width(), one.depth()), Math.min(other.width(), other.depth()));
    return Math.min(gapAlongX(one, other), gapAlongX(turned(one), turned(other)))
            < -hall.tolerance()
        && one.gap(other) <= Math.max(size(a).clearance(), size(b).clearance()) + NEAR * shortest;
  }

  /** The layout with the two on each other's centres. They may overlap others. */
  List<Rectangle> traded(int a, int b) {
    return with(a, inPlaceOf(a, b), b, inPlaceOf(b, a));
  }

  private Rectangle inPlaceOf(int facility, int other) {
    Rectangle own = blocks.get(facility);
    Rectangle theirs = blocks.get(other);
    if (size(facility) instanceof Size.Machine machine) {
      boolean across = (own.width() > own.depth()) != (theirs.width() > theirs.depth());
      Rectangle block = (across && machine.rotate() ? turned(own) : own).centredOn(theirs);
      return hall.coincide(block, theirs) ? theirs : block;
    }
    double scale = Math.sqrt(own.area() / theirs.area());
    return haveSameArea(facility, other)
        ? theirs
        : new Rectangle(0, 0, theirs.width() * scale, theirs.depth() * scale).centredOn(theirs);
  }

  /**
   * The layouts in which two neighbours share the floor between their outer sides anew: each at the
   * other's end as it is, or both cut from it the other way. They need not be feasible.
   */
  Stream<List<Rectangle>> redivided(int a, int b) {
    if (!areNeighbours(a, b)) {
      return Stream.empty();
    }
    boolean sideBySide =
        gapAlongX(blocks.get(a), blocks.get(b))
            > gapAlongX(turned(blocks.get(a)), turned(blocks.get(b)));
    UnaryOperator<Rectangle> view = sideBySide ? block -> block : BlockExchanges::turned;
    Rectangle one = view.apply(blocks.get(a));
    Rectangle other = view.apply(blocks.get(b));
    double left = Math.min(one.x(), other.x());
    double right = Math.max(one.x() + one.width(), other.x() + other.width());
    double low = Math.min(one.y(), other.y());
    double gap = Math.max(size(a).clearance(), size(b).clearance());
    double width = right - left;
    double depth = one.area() / width;
    double otherDepth = other.area() / width;
    return Stream.of(
            List.of(mirrored(one, left + right), mirrored(other, left + right)),
            List.of(
                new Rectangle(left, low, width, depth),
                new Rectangle(left, low + depth + gap, width, otherDepth)),
            List.of(
                new Rectangle(left, low + otherDepth + gap, width, depth),
                new Rectangle(left, low, width, otherDepth)))
        .map(pair -> with(a, view.apply(pair.get(0)), b, view.apply(pair.get(1))));
  }

  private static Rectangle mirrored(Rectangle block, double bothEnds) {
    double x = Sum.of(bothEnds, -block.x(), -block.width());
    return new Rectangle(x, block.y(), block.width(), block.depth());
  }

  /** The block with x and y exchanged. */
  private static Rectangle turned(Rectangle block) {
    return new Rectangle(block.y(), block.x(), block.depth(), block.width());
  }

  private static double gapAlongX(Rectangle one, Rectangle other) {
    return Math.abs(one.centreX() - other.centreX()) - (one.width() + other.width()) / 2;
  }

  private List<Rectangle> with(int a, Rectangle ofA, int b, Rectangle ofB) {
    List<Rectangle> changed = new ArrayList<>(blocks);
    changed.set(a, ofA);
    changed.set(b, ofB);
    return changed;
  }
}
