package org.standort.format.report.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A rectangle in a drawing, by its centre and its width and height. */
public record Area(Xy centre, Xy size) {
  /** The area with two opposite corners. */
  public static Area between(Xy one, Xy other) {
    return new Area(
        one.towards(other, 0.5),
        new Xy(Math.abs(other.x() - one.x()), Math.abs(other.y() - one.y())));
  }

  /** The corner with the least x and y. */
  public Xy topLeft() {
    return centre.plus(size, -0.5);
  }

  /** The corner with the greatest x and y. */
  public Xy bottomRight() {
    return centre.plus(size, 0.5);
  }

  /** Its point that is nearest to the given one. */
  public Xy nearest(Xy point) {
    return new Xy(
        Math.max(topLeft().x(), Math.min(point.x(), bottomRight().x())),
        Math.max(topLeft().y(), Math.min(point.y(), bottomRight().y())));
  }

  /** Where the way from its centre towards a point crosses its rim. */
  public Xy rim(Xy towards) {
    Xy ahead = centre.direction(towards);
    double across = ahead.x() == 0 ? Double.MAX_VALUE : size.x() / Math.abs(ahead.x());
    double down = ahead.y() == 0 ? Double.MAX_VALUE : size.y() / Math.abs(ahead.y());
    return centre.plus(ahead, Math.min(across, down) / 2);
  }

  /** Its part within the other. */
  public Area within(Area other) {
    return between(other.nearest(topLeft()), other.nearest(bottomRight()));
  }

  /** Whether the other lies wholly inside. */
  public boolean holds(Area other) {
    return 2 * Math.abs(centre.x() - other.centre.x()) + other.size.x() <= size.x()
        && 2 * Math.abs(centre.y() - other.centre.y()) + other.size.y() <= size.y();
  }

  /** The path data of its rim. */
  public String path() {
    Xy first = topLeft();
    return Xy.line(first, first.plus(size.x(), 0), bottomRight(), first.plus(0, size.y())) + "Z";
  }

  /** Whether the two overlap. */
  public boolean meets(Area other) {
    return 2 * Math.abs(centre.x() - other.centre.x()) < size.x() + other.size.x()
        && 2 * Math.abs(centre.y() - other.centre.y()) < size.y() + other.size.y();
  }

  /** Areas, filed under the squares that they touch, so that a look among thousands is quick. */
  public static final class Index {
    private static final double SQUARE = 32;

    private final Map<Long, List<Area>> squares = new HashMap<>();

    /** Files an area. */
    public void add(Area area) {
      squaresOf(area)
          .forEach(square -> squares.computeIfAbsent(square, key -> new ArrayList<>()).add(area));
    }

    /** Whether the area meets none that is filed. */
    public boolean isFree(Area area) {
      return squaresOf(area).stream()
          .allMatch(key -> squares.getOrDefault(key, List.of()).stream().noneMatch(area::meets));
    }

    private static List<Long> squaresOf(Area area) {
      Xy first = area.topLeft();
      Xy last = area.bottomRight();
      List<Long> keys = new ArrayList<>();
      for (long x = square(first.x()); x <= square(last.x()); x++) {
        for (long y = square(first.y()); y <= square(last.y()); y++) {
          keys.add((x << 20) + y);
        }
      }
      return keys;
    }

    private static int square(double pixels) {
      return (int) Math.floor(pixels / SQUARE);
    }
  }
}
