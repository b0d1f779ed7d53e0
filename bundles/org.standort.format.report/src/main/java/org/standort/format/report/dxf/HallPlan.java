package org.standort.format.report.dxf;

import java.util.List;
import java.util.Objects;
import org.standort.format.report.draw.Notation;
import org.standort.format.report.draw.Xy;
import org.standort.format.report.hall.Building;
import org.standort.format.report.hall.Outline;
import org.standort.format.result.Placements;
import org.standort.model.FloorPlan.Point;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;
import org.standort.model.Solution;

/** Draws a hall with its blocks. */
final class HallPlan {
  private static final int MAX_STRETCHES = 12;

  private final Entities out;
  private final Solution solution;
  private final Problem problem;
  private final Hall hall;
  private final Annotations annotations;

  HallPlan(Entities out, Solution solution) {
    this.out = out;
    this.solution = solution;
    problem = solution.problem();
    hall = problem.hall().orElseThrow();
    annotations = new Annotations(out, hall.width(), hall.depth());
  }

  void draw(List<String> notes) {
    building();
    List<Rectangle> blocks = solution.blocks();
    for (int facility = 0; facility < blocks.size(); facility++) {
      clearance(blocks.get(facility), size(facility).clearance());
    }
    Placements placements = new Placements(solution);
    for (int facility = 0; facility < problem.facilities().size(); facility++) {
      block(facility, placements.isPinned(facility));
    }
    for (String name : problem.facilities().asList()) {
      Footprint today = hall.current().get(name);
      if (today != null) {
        annotations.footLabel(Layer.TODAY, name, outline(Layer.TODAY, today).core());
      }
    }
    // Last, so that no block along a wall hides it.
    out.rectangle(Layer.HALL, Building.walls(hall));
    annotations.flows(problem.volumes(), facility -> Annotations.centre(blocks.get(facility)));
    annotations.notes(notes);
  }

  private void building() {
    Xy corner = new Xy(0, hall.depth());
    annotations.dimension(new Xy(0, 0), corner, length(hall.depth()));
    annotations.dimension(corner, corner.plus(hall.width(), 0), length(hall.width()));
    for (Hall.Obstacle obstacle : hall.obstacles()) {
      out.rectangle(Layer.OBSTACLES, obstacle.rectangle());
      if (!obstacle.name().isBlank()) {
        annotations.label(Layer.OBSTACLES, obstacle.name(), clearStretch(obstacle.rectangle()));
      }
    }
  }

  /** A stretch of an obstacle that no smaller one stands on, as columns do on an aisle. */
  private Rectangle clearStretch(Rectangle whole) {
    boolean isWide = whole.width() >= whole.depth();
    for (int count = 1; count <= MAX_STRETCHES; count++) {
      double width = isWide ? whole.width() / count : whole.width();
      double depth = isWide ? whole.depth() : whole.depth() / count;
      for (int at = 0; at < count; at++) {
        Rectangle stretch =
            new Rectangle(
                whole.x() + (isWide ? at * width : 0),
                whole.y() + (isWide ? 0 : at * depth),
                width,
                depth);
        if (hall.obstacles().stream()
            .map(Hall.Obstacle::rectangle)
            .noneMatch(
                other -> other.area() < whole.area() && other.gap(stretch) < -hall.tolerance())) {
          return stretch;
        }
      }
    }
    return whole;
  }

  private String length(double value) {
    return (Notation.length(value) + " " + Notation.unit(problem, "distance")).strip();
  }

  private void block(int facility, boolean isFixed) {
    String name = problem.facilities().get(facility);
    Footprint place = problem.footprint(solution.layout().locationOf(facility));
    Layer kind = size(facility) instanceof Size.Machine ? Layer.MACHINES : Layer.DEPARTMENTS;
    Rectangle room = outline(isFixed ? Layer.FIXED : kind, place).core();
    annotations.label(Layer.LABELS, name, Layer.DIMENSIONS, Notation.extent(place), room);
  }

  private Size size(int facility) {
    return Objects.requireNonNull(hall.sizes().get(problem.facilities().get(facility)));
  }

  /** It ends at the walls, which need none. */
  private void clearance(Rectangle block, double gap) {
    double left = Math.max(0, block.x() - gap);
    double low = Math.max(0, block.y() - gap);
    double right = Math.min(hall.width(), block.x() + block.width() + gap);
    double top = Math.min(hall.depth(), block.y() + block.depth() + gap);
    if (gap > 0 && left < right && low < top) {
      out.rectangle(Layer.CLEARANCES, new Rectangle(left, low, right - left, top - low));
    }
  }

  private Outline outline(Layer layer, Footprint place) {
    Outline outline = new Outline(place);
    for (List<Point> ring : outline.rings()) {
      out.polygon(layer, ring.stream().map(corner -> new Xy(corner.x(), corner.y())).toList());
    }
    return outline;
  }
}
