package org.standort.format.report.hall;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.standort.format.report.draw.Area;
import org.standort.format.report.draw.Xy;
import org.standort.model.FloorPlan.Point;
import org.standort.model.Rectangle;

/**
 * Fits a hall, or a part of it, into a drawing: on one scale, with y upwards.
 *
 * @param window the floor that is shown
 * @param scale the pixels for one unit of length
 * @param canvas the drawing's width and height
 * @param isPart whether the floor goes on beyond the window, and is cut off there
 */
public record HallFrame(Rectangle window, double scale, Xy canvas, boolean isPart) {
  /** For rulers, dimension lines and the scale bar, on both sides together. */
  private static final Xy MARGINS = new Xy(96, 88);

  /** The scale bar below takes more room than the dimension line above. */
  private static final double RAISED = 7;

  /** The floor as large as the room allows. Unless it {@code fills} that, it is cut to height. */
  public static HallFrame fitting(Rectangle floor, Xy room, boolean fills) {
    double scale = scale(floor.width(), floor.depth(), room);
    double height = fills ? room.y() : Math.min(room.y(), floor.depth() * scale + MARGINS.y());
    return new HallFrame(floor, scale, new Xy(room.x(), height), false);
  }

  private static double scale(double width, double depth, Xy room) {
    return Math.min(
        Math.max(room.x() - MARGINS.x(), room.x() / 2) / width,
        Math.max(room.y() - MARGINS.y(), room.y() / 2) / depth);
  }

  /** The floor in equal parts, each of which fits the room, from the top left, row by row. */
  public static List<HallFrame> parts(Rectangle floor, Xy room, int columns, int rows) {
    double width = floor.width() / columns;
    double depth = floor.depth() / rows;
    List<HallFrame> parts = new ArrayList<>();
    for (int row = rows - 1; row >= 0; row--) {
      for (int column = 0; column < columns; column++) {
        Rectangle window =
            new Rectangle(floor.x() + column * width, floor.y() + row * depth, width, depth);
        HallFrame part = fitting(window, room, false);
        parts.add(new HallFrame(window, part.scale, part.canvas, columns * rows > 1));
      }
    }
    return parts;
  }

  /** Where all must lie that is drawn of the floor. */
  public Area bounds() {
    return isPart
        ? new Area(middle(), new Xy(window.width() * scale, window.depth() * scale))
        : new Area(new Xy(0, 0).plus(canvas, 0.5), canvas);
  }

  private Xy middle() {
    return new Xy(canvas.x() / 2, canvas.y() / 2 - RAISED);
  }

  /** The pixel of a point of the floor, or the nearest within the {@link #bounds}. */
  public Xy pixel(double x, double y) {
    return bounds()
        .nearest(middle().plus((x - window.centreX()) * scale, (window.centreY() - y) * scale));
  }

  /** What is seen of a rectangle, which may be no more than a line on the edge. */
  public Area area(Rectangle block) {
    return Area.between(
        pixel(block.x(), block.y()), pixel(block.x() + block.width(), block.y() + block.depth()));
  }

  /** Whether the rectangle belongs in this drawing. */
  public boolean shows(Rectangle block) {
    return !isPart || window.gap(block) * scale < -0.5;
  }

  /** The path data of an outline. */
  public String path(Outline outline) {
    return outline.rings().stream().map(this::path).collect(Collectors.joining());
  }

  private String path(List<Point> ring) {
    return Xy.line(ring.stream().map(at -> pixel(at.x(), at.y())).toArray(Xy[]::new)) + "Z";
  }
}
