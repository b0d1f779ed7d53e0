package org.standort.format.report.floor;

/**
 * The room for a drawing, in pixels.
 *
 * @param width the drawing's width
 * @param height the greatest height of a drawing with one floor
 * @param heightOfFloors the same with several floors
 * @param zoom how much a viewer has enlarged it; 0 on paper, where names cannot be brought closer
 */
public record Viewport(double width, double height, double heightOfFloors, double zoom) {
  /** Two plans of one floor fit on a sheet of A4. */
  public static final Viewport PAPER = new Viewport(1000, 600, 1100, 0);

  /** A window, enlarged by a factor of at least 1. */
  public static Viewport screen(double width, double height, double zoom) {
    return new Viewport(width * zoom, height * zoom, height * zoom, zoom);
  }

  boolean isScreen() {
    return zoom > 0;
  }
}
