package org.standort.model;

/**
 * A piece of a hall's floor, with sides parallel to the walls.
 *
 * @param x the distance of its left side from the left wall
 * @param y the distance of its lower side from the lower wall
 * @param width its length along x
 * @param depth its length along y
 */
public record Rectangle(double x, double y, double width, double depth) {
  /**
   * Checks the numbers.
   *
   * @throws InputException if one is not finite, or a side is not above 0
   */
  public Rectangle {
    ProblemData.checkValue("x", x);
    ProblemData.checkValue("y", y);
    x += 0.0;
    y += 0.0;
    ProblemData.positive("the width", width);
    ProblemData.positive("the depth", depth);
  }

  /** The x of its centre. */
  public double centreX() {
    return x + width / 2;
  }

  /** The y of its centre. */
  public double centreY() {
    return y + depth / 2;
  }

  /** This rectangle, moved so that it has the other's centre. */
  public Rectangle centredOn(Rectangle other) {
    return new Rectangle(other.centreX() - width / 2, other.centreY() - depth / 2, width, depth);
  }

  /** Width times depth. */
  public double area() {
    return width * depth;
  }

  /** The larger of the gaps along x and along y: 0 where the two touch, less where they overlap. */
  public double gap(Rectangle other) {
    return Math.max(
        Math.max(x - other.x - other.width, other.x - x - width),
        Math.max(y - other.y - other.depth, other.y - y - depth));
  }
}
