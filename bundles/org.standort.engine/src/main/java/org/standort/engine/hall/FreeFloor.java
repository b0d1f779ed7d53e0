package org.standort.engine.hall;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.standort.model.Hall;
import org.standort.model.Rectangle;
import org.standort.model.Size;

/** A hall's floor less some rectangles, which may overlap each other and reach beyond the walls. */
final class FreeFloor {
  private final Hall hall;

  /** From left to right. */
  private final List<Rectangle> taken;

  /** A stretch along y. */
  private record Span(double low, double high) {
    double length() {
      return high - low;
    }
  }

  FreeFloor(Hall hall, List<Rectangle> taken) {
    this.hall = hall;
    this.taken = taken.stream().sorted(Comparator.comparingDouble(Rectangle::x)).toList();
  }

  /**
   * Whether a facility of this size has room anywhere. If so, it still has when it is pushed left
   * against the wall or a rectangle, so a sweep to the right from each of those finds the room.
   */
  boolean hasRoomFor(Size size) {
    return DoubleStream.concat(DoubleStream.of(0), taken.stream().mapToDouble(FreeFloor::right))
        .filter(left -> left >= 0 && left < hall.width())
        .distinct()
        .anyMatch(left -> hasRoomFrom(left, size));
  }

  private boolean hasRoomFrom(double left, Size size) {
    double spare = 2 * hall.tolerance();
    double shortest = Math.min(leastWidth(size), leastDepth(size));
    List<Span> open = List.of(new Span(0, hall.depth()));
    for (Rectangle part : taken) {
      if (right(part) > left + spare && part.x() < hall.width() && !open.isEmpty()) {
        if (holds(open, part.x() - left, size)) {
          return true;
        }
        open = without(open, part, shortest - spare);
      }
    }
    return holds(open, hall.width() - left, size);
  }

  private boolean holds(List<Span> open, double width, Size size) {
    double spare = 4 * hall.tolerance();
    return open.stream().anyMatch(span -> fits(size, width + spare, span.length() + spare));
  }

  static boolean fits(Size size, double width, double depth) {
    if (size instanceof Size.Machine machine) {
      return (machine.width() <= width && machine.depth() <= depth)
          || (machine.rotate() && machine.depth() <= width && machine.width() <= depth);
    }
    return Math.min(width, depth) >= leastWidth(size) && width * depth >= size.area();
  }

  /** The least that a facility can measure along x. */
  static double leastWidth(Size size) {
    if (size instanceof Size.Machine machine) {
      return machine.rotate() ? Math.min(machine.width(), machine.depth()) : machine.width();
    }
    Size.Department department = (Size.Department) size;
    return Math.max(department.minSide(), Math.sqrt(size.area() / department.maxAspect()));
  }

  /** The least that a facility can measure along y. */
  static double leastDepth(Size size) {
    return size instanceof Size.Machine machine && !machine.rotate()
        ? machine.depth()
        : leastWidth(size);
  }

  private static List<Span> without(List<Span> open, Rectangle part, double shortest) {
    List<Span> rest = new ArrayList<>();
    for (Span span : open) {
      rest.add(new Span(span.low(), Math.min(span.high(), part.y())));
      rest.add(new Span(Math.max(span.low(), part.y() + part.depth()), span.high()));
    }
    rest.removeIf(span -> span.length() <= Math.max(0, shortest));
    return rest;
  }

  private static double right(Rectangle part) {
    return part.x() + part.width();
  }
}
