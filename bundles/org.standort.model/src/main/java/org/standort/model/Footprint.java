package org.standort.model;

import java.util.List;

/**
 * The floor that a facility covers: one rectangle, or in today's layout several, as for an L.
 *
 * @param parts rectangles that do not overlap; those that together make a rectangle become one
 */
public record Footprint(List<Rectangle> parts) {
  /** The share of an area or a length that is binary noise. */
  private static final double NOISE = 1e-9;

  /**
   * Checks the parts.
   *
   * @throws InputException if there is none, or two overlap
   */
  public Footprint {
    if (parts.isEmpty()) {
      throw new InputException("a place has no rectangle; give at least one");
    }
    parts = List.copyOf(parts);
    if (parts.size() > 1) {
      Rectangle bounds = bounds(parts);
      for (int i = 0; i < parts.size(); i++) {
        for (int j = 0; j < i; j++) {
          if (parts.get(i).gap(parts.get(j)) < -NOISE * (bounds.width() + bounds.depth())) {
            throw new InputException(
                "rectangles " + (j + 1) + " and " + (i + 1) + " of one place overlap; part them");
          }
        }
      }
      parts = area(parts) >= bounds.area() * (1 - NOISE) ? List.of(bounds) : parts;
    }
  }

  /** One rectangle. */
  public Footprint(Rectangle rectangle) {
    this(List.of(rectangle));
  }

  /** Whether it is one rectangle. */
  public boolean isRectangle() {
    return parts.size() == 1;
  }

  /**
   * The rectangle itself; for any other shape, one with its area, its centre of gravity and the
   * proportions of its outline.
   */
  public Rectangle block() {
    if (isRectangle()) {
      return parts.get(0);
    }
    double area = area(parts);
    double x = parts.stream().mapToDouble(part -> part.centreX() * part.area()).sum() / area;
    double y = parts.stream().mapToDouble(part -> part.centreY() * part.area()).sum() / area;
    Rectangle bounds = bounds(parts);
    double width = bounds.width() * Math.sqrt(area / bounds.area());
    return new Rectangle(x - width / 2, y - area / width / 2, width, area / width);
  }

  /** The least {@linkplain Rectangle#gap gap} between a part of each. */
  public double gap(Footprint other) {
    return other.parts.stream().mapToDouble(this::gap).min().orElseThrow();
  }

  /** The least {@linkplain Rectangle#gap gap} between a part and a rectangle. */
  public double gap(Rectangle rectangle) {
    double least = Double.POSITIVE_INFINITY;
    for (Rectangle part : parts) {
      least = Math.min(least, part.gap(rectangle));
    }
    return least;
  }

  /** The smallest rectangle around it. */
  Rectangle outline() {
    return isRectangle() ? parts.get(0) : bounds(parts);
  }

  private static double area(List<Rectangle> parts) {
    return parts.stream().mapToDouble(Rectangle::area).sum();
  }

  private static Rectangle bounds(List<Rectangle> parts) {
    double left = Double.POSITIVE_INFINITY;
    double low = Double.POSITIVE_INFINITY;
    for (Rectangle part : parts) {
      left = Math.min(left, part.x());
      low = Math.min(low, part.y());
    }
    double width = 0;
    double depth = 0;
    for (Rectangle part : parts) {
      width = Math.max(width, part.x() - left + part.width());
      depth = Math.max(depth, part.y() - low + part.depth());
    }
    return new Rectangle(left, low, withoutNoise(width), withoutNoise(depth));
  }

  private static double withoutNoise(double length) {
    return Numbers.rounded(length, 14);
  }
}
