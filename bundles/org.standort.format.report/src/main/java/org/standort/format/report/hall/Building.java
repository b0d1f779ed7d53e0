package org.standort.format.report.hall;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.standort.format.report.draw.Area;
import org.standort.format.report.draw.Canvas;
import org.standort.format.report.draw.Lettering;
import org.standort.format.report.draw.Notation;
import org.standort.format.report.draw.Palette;
import org.standort.format.report.draw.ScaleBar;
import org.standort.format.report.draw.Xy;
import org.standort.model.Hall;
import org.standort.model.Rectangle;

/** Draws what no layout changes in a hall: floor, obstacles, walls, rulers and dimension lines. */
public final class Building {
  /** An obstacle with both sides below this many pixels is too small for hatching. */
  private static final double SOLID = 22;

  private static final double HATCH_PITCH = 9;
  private static final double WALL = 3;

  /** Marks on a ruler are from 2/5 of this to this many pixels apart. */
  private static final double RULER_PITCH = 130;

  private static final double DIMENSION_OFFSET = 16;

  private final Hall hall;
  private final HallFrame frame;
  private final String unit;
  private final Area floor;
  private final List<Shown> obstacles = new ArrayList<>();

  private record Shown(Hall.Obstacle obstacle, Area area, Optional<Label> label) {}

  /** The hall in a frame, with lengths in the unit, which may be empty. */
  public Building(Hall hall, HallFrame frame, String unit) {
    this.hall = hall;
    this.frame = frame;
    this.unit = unit;
    floor = frame.area(walls(hall));
    List<Hall.Obstacle> all =
        hall.obstacles().stream()
            .filter(each -> each.rectangle().gap(walls(hall)) < 0 && frame.shows(each.rectangle()))
            .sorted(Comparator.comparingDouble(each -> -each.rectangle().area()))
            .toList();
    List<Area> taken = new ArrayList<>();
    all.stream().map(this::area).filter(Building::isSolid).forEach(taken::add);
    for (Hall.Obstacle obstacle : all) {
      Area area = area(obstacle);
      Optional<Label> label = obstacle.name().isBlank() ? Optional.empty() : label(obstacle, taken);
      label.ifPresent(placed -> taken.add(placed.area()));
      obstacles.add(new Shown(obstacle, area, label));
    }
  }

  /** The floor between a hall's walls. */
  public static Rectangle walls(Hall hall) {
    return new Rectangle(0, 0, hall.width(), hall.depth());
  }

  private Area area(Hall.Obstacle obstacle) {
    return frame.area(obstacle.rectangle()).within(floor);
  }

  /** In the middle, or further along where a column or the name of a crossing aisle is there. */
  private Optional<Label> label(Hall.Obstacle obstacle, List<Area> taken) {
    Area area = area(obstacle);
    return Label.plain(obstacle.name(), area)
        .flatMap(
            label -> {
              Xy play = area.size().plus(label.area().size(), -1);
              Xy along = play.x() > play.y() ? new Xy(play.x(), 0) : new Xy(0, play.y());
              return List.of(0.0, -0.15, 0.15, -0.3, 0.3, -0.45, 0.45).stream()
                  .map(share -> label.at(area.centre().plus(along, share)))
                  .filter(moved -> taken.stream().noneMatch(moved.area()::meets))
                  .findFirst();
            });
  }

  private static boolean isSolid(Area area) {
    return Math.max(area.size().x(), area.size().y()) < SOLID;
  }

  /** The part of the drawing that is between the walls. */
  public Area floor() {
    return floor;
  }

  /** Where other labels must not lie: on the obstacles' names, and on small obstacles. */
  public List<Area> taken() {
    List<Area> taken = new ArrayList<>();
    for (Shown shown : obstacles) {
      shown.label.ifPresent(label -> taken.add(label.area()));
      if (isSolid(shown.area)) {
        taken.add(shown.area);
      }
    }
    return taken;
  }

  /** Whether there are obstacles that are drawn solid, or else such as are hatched. */
  public boolean hasObstacles(boolean solid) {
    return obstacles.stream().anyMatch(shown -> isSolid(shown.area) == solid);
  }

  /** The names of the obstacles that have no room for them. */
  public List<String> unlabelled() {
    return obstacles.stream()
        .filter(shown -> shown.label.isEmpty() && !shown.obstacle.name().isBlank())
        .map(shown -> shown.obstacle.name())
        .distinct()
        .toList();
  }

  /** Draws all that lies beneath the blocks. */
  public void draw(Canvas svg) {
    svg.empty("path", "d", floor.path(), "fill", Palette.PAPER);
    for (Shown shown : obstacles) {
      String name = shown.obstacle.name().isBlank() ? "Obstacle" : shown.obstacle.name();
      svg.nest(
          "g",
          () -> {
            svg.text("title", name + ": " + Notation.sides(shown.obstacle.rectangle()));
            obstacle(svg, shown.area);
          });
    }
    String walls = new Area(floor.centre(), floor.size().plus(WALL, WALL)).path();
    svg.empty("path", "d", walls, "fill", "none", "stroke", Palette.INK, "stroke-width", WALL);
    rulers(svg);
    if (!frame.isPart()) {
      Xy corner = floor.topLeft().plus(floor.size().x(), 0);
      dimension(svg, floor.topLeft(), corner, hall.width());
      dimension(svg, corner, floor.bottomRight(), hall.depth());
    }
    double foot = frame.area(frame.window()).bottomRight().y() + 42;
    double left = Math.min(floor.topLeft().x(), frame.canvas().x() / 2 - ScaleBar.MAX_LENGTH);
    ScaleBar.draw(svg, new Xy(Math.max(4, left), foot), frame.scale(), unit);
  }

  /** Draws what lies above blocks and flows: the obstacles' names, and where a part is cut off. */
  public void drawAbove(Canvas svg) {
    obstacles.forEach(shown -> shown.label.ifPresent(label -> label.draw(svg, Palette.FLOOR)));
    if (frame.isPart()) {
      Rectangle part = frame.window();
      double noise = hall.tolerance();
      Xy first = floor.topLeft();
      Xy last = floor.bottomRight();
      cut(svg, part.x() > noise, first, new Xy(first.x(), last.y()));
      cut(svg, part.y() > noise, new Xy(first.x(), last.y()), last);
      cut(svg, part.x() + part.width() < hall.width() - noise, last, new Xy(last.x(), first.y()));
      cut(svg, part.y() + part.depth() < hall.depth() - noise, new Xy(last.x(), first.y()), first);
    }
  }

  /** Puts a chain line in the place of a wall that is none. The way keeps the floor on its left. */
  private static void cut(Canvas svg, boolean isCut, Xy from, Xy to) {
    if (isCut) {
      Xy out = from.direction(to).right();
      String wall = Xy.line(from.plus(out, 1.2), to.plus(out, 1.2));
      svg.empty("path", "d", wall, "stroke", Palette.PAPER, "stroke-width", WALL + 1.6);
      svg.empty("path", "d", wall, "stroke", Palette.MUTED, "stroke-dasharray", "14 4 2 4");
    }
  }

  /** Draws an obstacle: hatched, or solid if it is small. */
  public static void obstacle(Canvas svg, Area area) {
    if (isSolid(area)) {
      svg.empty("path", "d", area.path(), "fill", Palette.MUTED, "stroke", Palette.MUTED);
      return;
    }
    Xy first = area.topLeft();
    Xy last = area.bottomRight();
    double pitch = Math.max(HATCH_PITCH, area.size().x() / 1000 + area.size().y() / 1000);
    StringBuilder hatch = new StringBuilder();
    // Lines of equal x + y, so that they run on through obstacles that meet.
    for (double line = Math.ceil((first.x() + first.y()) / pitch);
        line * pitch < last.x() + last.y();
        line++) {
      double sum = line * pitch;
      double left = Math.max(first.x(), sum - last.y());
      double right = Math.min(last.x(), sum - first.y());
      hatch.append(Xy.line(new Xy(left, sum - left), new Xy(right, sum - right)));
    }
    svg.empty("path", "d", area.path(), "fill", Palette.FLOOR, "stroke", Palette.LINE);
    svg.empty("path", "d", hatch, "stroke", Palette.LINE, "stroke-width", 0.6);
  }

  /** Marks along the lower and the left wall, by which to find a position. */
  private void rulers(Canvas svg) {
    Rectangle part = frame.window();
    double step = Notation.roundDown(RULER_PITCH / frame.scale());
    StringBuilder ticks = new StringBuilder();
    for (double x : marks(part.x(), Math.min(hall.width(), part.x() + part.width()), step)) {
      Xy at = new Xy(frame.pixel(x, 0).x(), floor.bottomRight().y() + WALL);
      ticks.append(Xy.line(at, at.plus(0, 5)));
      Lettering.plain(svg, Notation.length(x), at.plus(0, 16), 10, "middle");
    }
    for (double y : marks(part.y(), Math.min(hall.depth(), part.y() + part.depth()), step)) {
      Xy at = new Xy(floor.topLeft().x() - WALL, frame.pixel(0, y).y());
      ticks.append(Xy.line(at, at.plus(-5, 0)));
      Lettering.plain(svg, Notation.length(y), at.plus(-7, 3.5), 10, "end");
    }
    svg.empty("path", "d", ticks, "stroke", Palette.MUTED);
  }

  private List<Double> marks(double from, double to, double step) {
    List<Double> marks = new ArrayList<>();
    for (double mark = Math.max(0, Math.ceil(from / step - 1e-9));
        mark <= to / step + 1e-9;
        mark++) {
      marks.add(mark * step);
    }
    return marks;
  }

  /** A dimension line to the left of the way between two corners. */
  private void dimension(Canvas svg, Xy from, Xy to, double length) {
    Xy ahead = from.direction(to);
    Xy out = new Xy(0, 0).plus(ahead.right(), -1);
    StringBuilder lines =
        new StringBuilder(
            Xy.line(from.plus(out, DIMENSION_OFFSET), to.plus(out, DIMENSION_OFFSET)));
    for (Xy corner : List.of(from, to)) {
      Xy end = corner.plus(out, DIMENSION_OFFSET);
      lines.append(Xy.line(corner.plus(out, 6), end.plus(out, 5)));
      lines.append(Xy.line(end.plus(ahead, 3).plus(out, 3), end.plus(ahead, -3).plus(out, -3)));
    }
    svg.empty("path", "d", lines, "stroke", Palette.MUTED);
    String text = (Notation.length(length) + " " + unit).strip();
    Xy at = from.towards(to, 0.5).plus(out, DIMENSION_OFFSET + 10);
    new Label(List.of(text), "", 12, true, ahead.x() < ahead.y(), at).draw(svg, "none");
  }
}
