package org.standort.engine.hall;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.standort.model.Rectangle;
import org.standort.model.Size;

/**
 * Mends a rough layout as a planner would: takes out the blocks that break a rule, and perhaps some
 * neighbours, and puts each on the free floor nearest to where it was. All others stay.
 */
final class Refitting {
  /** The most blocks to put back, times the facilities; more would take seconds. */
  private static final int WORK = 10_000;

  private final HallRules rules;
  private final List<Rectangle> rough;
  private final RandomGenerator random;

  Refitting(HallRules rules, List<Rectangle> rough, RandomGenerator random) {
    this.rules = rules;
    this.rough = rough;
    this.random = random;
  }

  /** One random try, which takes out so many blocks more than it must. */
  Optional<List<Rectangle>> attempt(int neighbours) {
    List<Rectangle> blocks = new ArrayList<>(rough);
    BitSet placed = new BitSet();
    IntStream.range(0, rules.facilities).filter(f -> rules.fixed(f) != null).forEach(placed::set);
    List<Integer> out = new ArrayList<>();
    for (int facility : shuffled(IntStream.range(0, rules.facilities))) {
      if (!placed.get(facility)) {
        if (rules.mayStay(facility) && rules.hasRoom(blocks, facility, placed::get)) {
          placed.set(facility);
        } else {
          out.add(facility);
        }
      }
    }
    for (int more = 0; more < neighbours && !out.isEmpty(); more++) {
      Rectangle near = rough.get(out.get(random.nextInt(out.size())));
      shuffled(placed.stream().filter(f -> rules.fixed(f) == null)).stream()
          .min(
              Comparator.comparingDouble(f -> Math.ceil(rough.get(f).gap(near) / rules.meanSide())))
          .ifPresent(
              neighbour -> {
                placed.clear(neighbour);
                out.add(neighbour);
              });
    }
    if (out.size() * rules.facilities > WORK) {
      return Optional.empty();
    }
    for (int facility : shuffled(out.stream().mapToInt(f -> f))) {
      if (!place(blocks, facility, placed, neighbours > 0 && random.nextBoolean())) {
        return Optional.empty();
      }
      placed.set(facility);
    }
    return Optional.of(blocks);
  }

  private List<Integer> shuffled(IntStream facilities) {
    List<Integer> order = new ArrayList<>();
    facilities.forEach(f -> order.add(random.nextInt(order.size() + 1), f));
    return order;
  }

  /** A block that is snug goes into a corner and spans its room, to leave the rest in one piece. */
  private boolean place(List<Rectangle> blocks, int facility, BitSet placed, boolean snug) {
    Rectangle wish = rough.get(facility);
    Rectangle aim = withinReach(blocks, facility, placed);
    List<Rectangle> places = new ArrayList<>();
    for (Rectangle room : rooms(blocks, facility, placed)) {
      for (Rectangle shape : shapes(facility, room, snug)) {
        Rectangle block = shape.centredOn(aim);
        places.add(
            new Rectangle(
                within(block.x(), room.x(), room.width() - block.width(), snug),
                within(block.y(), room.y(), room.depth() - block.depth(), snug),
                block.width(),
                block.depth()));
      }
    }
    places.sort(Comparator.comparingDouble(block -> NearToday.way(block, wish)));
    for (Rectangle block : places) {
      blocks.set(facility, block);
      if (rules.hasRoom(blocks, facility, placed::get)) {
        return true;
      }
    }
    return false;
  }

  /** The wished place, or at times that of a block which the facility must be near. */
  private Rectangle withinReach(List<Rectangle> blocks, int facility, BitSet placed) {
    Rectangle wish = rough.get(facility);
    return placed.stream()
        .filter(other -> wish.gap(blocks.get(other)) > rules.atMost[facility][other])
        .mapToObj(blocks::get)
        .findFirst()
        .orElse(wish);
  }

  private double within(double wish, double low, double play, boolean snug) {
    double step = rules.hall.snap().orElse(0);
    double spare = rules.hall.tolerance() / 2;
    double first = step == 0 ? low : step * Math.ceil((low - spare) / step);
    double last = step == 0 ? low + play : step * Math.floor((low + play + spare) / step);
    double end = wish - first < last - wish ? first : last;
    return rules.onGrid(snug ? end : Math.max(first, Math.min(last, wish)));
  }

  private List<Rectangle> shapes(int facility, Rectangle room, boolean snug) {
    List<Rectangle> shapes = new ArrayList<>();
    Size size = rules.size(facility);
    if (size instanceof Size.Machine machine) {
      shapes.add(new Rectangle(0, 0, machine.width(), machine.depth()));
      shapes.add(new Rectangle(0, 0, machine.depth(), machine.width()));
    } else {
      Rectangle wish = rough.get(facility);
      double least = FreeFloor.leastWidth(size);
      double narrowest = Math.max(least, size.area() / room.depth());
      double widest = Math.min(size.area() / least, room.width());
      double own = Math.sqrt(size.area() * wish.width() / wish.depth());
      double spanning = random.nextBoolean() ? narrowest : widest;
      double width = Math.max(narrowest, Math.min(widest, snug ? spanning : own));
      shapes.add(new Rectangle(0, 0, width, size.area() / width));
    }
    shapes.removeIf(
        shape ->
            shape.width() > room.width() + rules.spare
                || shape.depth() > room.depth() + rules.spare);
    return shapes;
  }

  /** The largest free rectangles, which may overlap each other. */
  private List<Rectangle> rooms(List<Rectangle> blocks, int facility, BitSet placed) {
    List<Rectangle> rooms = new ArrayList<>();
    rooms.add(new Rectangle(0, 0, rules.hall.width(), rules.hall.depth()));
    Size size = rules.size(facility);
    rules.hall.obstacles().forEach(obstacle -> cut(rooms, obstacle.rectangle(), 0, size));
    placed.stream().forEach(f -> cut(rooms, blocks.get(f), rules.leastGap(facility, f), size));
    return rooms;
  }

  private void cut(List<Rectangle> rooms, Rectangle taken, double gap, Size size) {
    List<Rectangle> hit =
        rooms.stream().filter(room -> room.gap(taken) < gap - rules.hall.tolerance()).toList();
    rooms.removeAll(hit);
    double right = taken.x() + taken.width() + gap;
    double top = taken.y() + taken.depth() + gap;
    for (Rectangle room : hit) {
      double[][] parts = {
        {room.x(), room.y(), taken.x() - gap - room.x(), room.depth()},
        {right, room.y(), room.x() + room.width() - right, room.depth()},
        {room.x(), room.y(), room.width(), taken.y() - gap - room.y()},
        {room.x(), top, room.width(), room.y() + room.depth() - top}
      };
      for (double[] part : parts) {
        if (Math.min(part[2], part[3]) > rules.spare
            && FreeFloor.fits(size, part[2] + rules.spare, part[3] + rules.spare)) {
          Rectangle rest = new Rectangle(part[0], part[1], part[2], part[3]);
          if (rooms.stream().noneMatch(other -> holds(other, rest))) {
            rooms.removeIf(other -> holds(rest, other));
            rooms.add(rest);
          }
        }
      }
    }
  }

  private boolean holds(Rectangle outer, Rectangle inner) {
    double spare = rules.hall.tolerance();
    return outer.x() <= inner.x() + spare
        && outer.y() <= inner.y() + spare
        && outer.x() + outer.width() + spare >= inner.x() + inner.width()
        && outer.y() + outer.depth() + spare >= inner.y() + inner.depth();
  }
}
