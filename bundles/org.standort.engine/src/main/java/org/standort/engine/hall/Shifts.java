package org.standort.engine.hall;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.Rectangle;
import org.standort.model.Size;

/** Random changes of a layout that put blocks on free floor, and push no others aside. */
final class Shifts {
  /** So many changes are drawn in search of one that has room. */
  private static final int DRAWS = 12;

  /** A random place is drawn from this far beyond the walls, as rules often want a wall. */
  private static final double BEYOND_WALLS = 0.15;

  /** One change in so many is of many blocks at once. */
  private static final int RARELY = 10;

  private static final double[] STRIDES = {5, 2, 1, 1, 0.5, 0.1, 0.01};

  /** The facilities that are not fixed. */
  final int[] free;

  private final HallRules rules;
  private final Hall hall;
  private final RandomGenerator random;

  /** The grid's step, or else a round length near the side of a block. */
  private final double stride;

  Shifts(HallRules rules, RandomGenerator random) {
    this.rules = rules;
    this.random = random;
    hall = rules.hall;
    free = IntStream.range(0, rules.facilities).filter(f -> rules.fixed(f) == null).toArray();
    stride = hall.snap().orElse(Math.pow(10, Math.floor(Math.log10(rules.meanSide()))));
  }

  int anyFree() {
    return free[random.nextInt(free.length)];
  }

  /**
   * A change that begins at a facility. It keeps walls, obstacles, shapes and gaps; the layout
   * comes back as it is if no such change was found.
   */
  List<Rectangle> of(List<Rectangle> blocks, int facility) {
    for (int draw = 0; draw < DRAWS; draw++) {
      List<Rectangle> next = new ArrayList<>(blocks);
      if (random.nextInt(RARELY) == 0) {
        changeMany(next, facility);
      } else {
        changeOne(next, facility);
      }
      if (!next.equals(blocks)
          && Arrays.stream(free)
              .allMatch(f -> next.get(f).equals(blocks.get(f)) || rules.hasRoom(next, f))) {
        return next;
      }
    }
    return blocks;
  }

  private void changeOne(List<Rectangle> blocks, int facility) {
    Rectangle block = blocks.get(facility);
    Footprint today = rules.today(facility);
    switch (random.nextInt(8)) {
      case 0 -> blocks.set(facility, anywhere(block));
      case 1 -> blocks.set(facility, shift().apply(block));
      case 2 -> blocks.set(facility, slid(blocks, facility, direction()));
      case 3 -> exchange(blocks, facility, anyFree());
      case 4 ->
          blocks.set(
              facility,
              today != null && today.isRectangle() && random.nextBoolean()
                  ? today.block()
                  : reshaped(facility, block));
      default -> blocks.set(facility, beside(blocks, facility, random.nextInt(blocks.size())));
    }
  }

  private void changeMany(List<Rectangle> blocks, int facility) {
    Direction towards = direction();
    int kind = random.nextInt(4);
    if (kind == 0) {
      Arrays.stream(free)
          .boxed()
          .sorted(Comparator.comparingDouble(f -> -towards.front(blocks.get(f))))
          .forEachOrdered(f -> blocks.set(f, slid(blocks, f, towards)));
    } else {
      UnaryOperator<Rectangle> change = kind == 1 ? block -> mirrored(block, towards) : shift();
      double from = kind == 2 ? towards.front(blocks.get(facility)) : Double.NEGATIVE_INFINITY;
      Arrays.stream(free)
          .filter(f -> towards.front(blocks.get(f)) >= from)
          .forEach(f -> blocks.set(f, change.apply(blocks.get(f))));
    }
  }

  /** Puts two facilities on each other's centres, whether or not they have room there. */
  void exchange(List<Rectangle> blocks, int a, int b) {
    Rectangle one = blocks.get(a);
    blocks.set(a, inPlaceOf(a, one, blocks.get(b)));
    blocks.set(b, inPlaceOf(b, blocks.get(b), one));
  }

  private Rectangle inPlaceOf(int facility, Rectangle own, Rectangle other) {
    Rectangle block =
        rules.size(facility) instanceof Size.Department && own.area() == other.area()
            ? other
            : own.centredOn(other);
    return at(block, block.x(), block.y());
  }

  /** One of the four ways along the walls. */
  private record Direction(int x, int y) {
    /** How far the block's leading side has come. */
    double front(Rectangle block) {
      return x * block.centreX() + y * block.centreY() + length(block) / 2;
    }

    double back(Rectangle block) {
      return front(block) - length(block);
    }

    double length(Rectangle block) {
      return x == 0 ? block.depth() : block.width();
    }

    double gapAcross(Rectangle a, Rectangle b) {
      Direction across = new Direction(y, x);
      return Math.max(across.back(a) - across.front(b), across.back(b) - across.front(a));
    }
  }

  private Direction direction() {
    int sign = random.nextBoolean() ? 1 : -1;
    return random.nextBoolean() ? new Direction(sign, 0) : new Direction(0, sign);
  }

  private UnaryOperator<Rectangle> shift() {
    Direction towards = direction();
    double share = STRIDES[random.nextInt(STRIDES.length)];
    double length = stride * (hall.snap().isPresent() ? Math.ceil(share) : share);
    return block -> moved(block, towards, length);
  }

  private Rectangle mirrored(Rectangle block, Direction along) {
    return along.x() == 0
        ? at(block, block.x(), hall.depth() - block.y() - block.depth())
        : at(block, hall.width() - block.x() - block.width(), block.y());
  }

  /** As far as the block gets before it meets a wall, an obstacle or another. */
  private Rectangle slid(List<Rectangle> blocks, int facility, Direction towards) {
    Rectangle block = blocks.get(facility);
    double way = towards.front(new Rectangle(0, 0, hall.width(), hall.depth()));
    for (Hall.Obstacle obstacle : hall.obstacles()) {
      way = Math.min(way, stop(block, towards, obstacle.rectangle(), 0));
    }
    for (int other = 0; other < blocks.size(); other++) {
      if (other != facility) {
        way =
            Math.min(way, stop(block, towards, blocks.get(other), rules.leastGap(facility, other)));
      }
    }
    return moved(block, towards, way - towards.front(block));
  }

  private double stop(Rectangle block, Direction towards, Rectangle other, double gap) {
    return towards.gapAcross(block, other) < gap - hall.tolerance()
            && towards.front(other) > towards.front(block)
        ? towards.back(other) - gap
        : Double.POSITIVE_INFINITY;
  }

  /** On one side of another block, in line with its centre or with one of its ends. */
  private Rectangle beside(List<Rectangle> blocks, int facility, int other) {
    Rectangle own = blocks.get(facility);
    Rectangle block = random.nextInt(4) == 0 ? reshaped(facility, own) : own;
    Rectangle theirs = blocks.get(other);
    double line = random.nextInt(3) / 2.0;
    Rectangle inLine =
        at(
            block,
            theirs.x() + line * (theirs.width() - block.width()),
            theirs.y() + line * (theirs.depth() - block.depth()));
    Direction side = direction();
    double way = side.front(theirs) + rules.leastGap(facility, other) - side.back(inLine);
    double step = hall.snap().orElse(0);
    return moved(inLine, side, step == 0 ? way : step * Math.ceil((way - hall.tolerance()) / step));
  }

  private Rectangle reshaped(int facility, Rectangle block) {
    Size size = rules.size(facility);
    double width = block.depth();
    double depth = block.width();
    if (size instanceof Size.Department && random.nextBoolean()) {
      width =
          stride / 2 * Math.max(1, Math.rint(2 * block.width() / stride + random.nextInt(-2, 3)));
      depth = size.area() / width;
    }
    return at(new Rectangle(0, 0, width, depth), block.x(), block.y());
  }

  private Rectangle anywhere(Rectangle block) {
    return at(
        block, anywhere(hall.width() - block.width()), anywhere(hall.depth() - block.depth()));
  }

  private double anywhere(double range) {
    double position = range * random.nextDouble(-BEYOND_WALLS, 1 + BEYOND_WALLS);
    return Math.max(0, Math.min(range, stride * Math.rint(position / stride)));
  }

  private Rectangle moved(Rectangle block, Direction towards, double way) {
    return at(block, block.x() + towards.x() * way, block.y() + towards.y() * way);
  }

  private Rectangle at(Rectangle block, double x, double y) {
    return new Rectangle(rules.onGrid(x), rules.onGrid(y), block.width(), block.depth());
  }
}
