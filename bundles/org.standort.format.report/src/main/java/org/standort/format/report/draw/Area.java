package org.standort.format.report.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A rectangle in a drawing, by its centre and its width and height. */
public record Area(Xy centre, Xy size) {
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
      Xy first = area.centre.plus(area.size, -0.5);
      Xy last = area.centre.plus(area.size, 0.5);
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
