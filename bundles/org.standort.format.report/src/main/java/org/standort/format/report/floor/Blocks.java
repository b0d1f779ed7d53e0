package org.standort.format.report.floor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.standort.format.report.draw.Area;
import org.standort.format.report.draw.Canvas;
import org.standort.format.report.draw.Lettering;
import org.standort.format.report.draw.Notation;
import org.standort.format.report.draw.Palette;
import org.standort.format.report.draw.Xy;
import org.standort.format.report.hall.BlockLabels;
import org.standort.format.report.hall.Building;
import org.standort.format.report.hall.HallFrame;
import org.standort.format.report.hall.Label;
import org.standort.format.report.hall.Outline;
import org.standort.format.result.Figures;
import org.standort.format.result.Flow;
import org.standort.model.FloorPlan.Point;
import org.standort.model.Hall;
import org.standort.model.Names;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;

/** One layout of a hall, with each facility's block to scale. */
final class Blocks implements Marks {
  /** With more moves than this, or than half the blocks, the earlier places make a tangle. */
  private static final int TRACED_MOVES = 6;

  private static final int MAX_NAME = 120;

  private final Problem problem;
  private final Occupancy occupancy;
  private final HallFrame frame;
  private final Building building;
  private final List<Block> blocks;
  private final BlockLabels labels;
  private final Purpose purpose;

  /** What the drawing is for. */
  enum Purpose {
    /** No numbers, since a viewer can come closer. */
    SCREEN,
    PAPER,
    /** On paper, with nothing but the layout itself. */
    DETAIL
  }

  private record Block(int facility, int location, Outline outline, Size size) {}

  Blocks(Problem problem, Occupancy occupancy, HallFrame frame, Purpose purpose) {
    this.problem = problem;
    this.occupancy = occupancy;
    this.frame = frame;
    this.purpose = purpose;
    Hall hall = problem.hall().orElseThrow();
    building = new Building(hall, frame, Notation.unit(problem, "distance"));
    Names names = problem.facilities();
    // Where blocks overlap, the smaller lies on top.
    blocks =
        occupancy
            .locations()
            .mapToObj(
                at -> {
                  int facility = occupancy.facilityAt(at);
                  Size size = Objects.requireNonNull(hall.sizes().get(names.get(facility)));
                  return new Block(facility, at, outline(at), size);
                })
            .filter(block -> frame.shows(block.outline.bounds()))
            .sorted(Comparator.comparingDouble(block -> -block.size.area()))
            .toList();
    boolean numbersAreClear =
        IntStream.range(0, names.size())
            .allMatch(
                at -> !names.get(at).matches("\\d{1,3}") || names.get(at).equals(at + 1 + ""));
    labels =
        new BlockLabels(
            blocks.stream().map(this::request).toList(),
            building,
            purpose != Purpose.SCREEN && numbersAreClear);
  }

  private Outline outline(int location) {
    return new Outline(problem.footprint(location));
  }

  private BlockLabels.Request request(Block block) {
    return new BlockLabels.Request(
        block.facility,
        Lettering.shorten(problem.facilities().get(block.facility), MAX_NAME),
        Notation.extent(problem.footprint(block.location)),
        frame.area(block.outline.core()),
        frame.area(block.outline.bounds()));
  }

  HallFrame frame() {
    return frame;
  }

  Area walls() {
    return building.floor();
  }

  boolean isEmpty() {
    return blocks.isEmpty();
  }

  @Override
  public Xy canvas() {
    return frame.canvas();
  }

  @Override
  public Xy pixel(Point point) {
    return frame.pixel(point.x(), point.y());
  }

  @Override
  public Area area(int location) {
    return frame.area(outline(location).bounds());
  }

  @Override
  public Area anchor(int location) {
    Area core = frame.area(outline(location).core());
    Xy label =
        labels
            .of(occupancy.facilityAt(location))
            .map(Label::area)
            .filter(core::holds)
            .map(Area::size)
            .orElse(new Xy(0, 0));
    return new Area(core.centre(), label);
  }

  @Override
  public double arrowWidth() {
    double[] areas =
        problem.hall().orElseThrow().sizes().values().stream()
            .mapToDouble(Size::area)
            .sorted()
            .toArray();
    return Math.max(3, Math.min(7, Math.sqrt(areas[areas.length / 2]) * frame.scale() / 14));
  }

  @Override
  public double leeway() {
    return Math.min(Marks.super.leeway(), Math.min(walls().size().x(), walls().size().y()) / 8);
  }

  @Override
  public Labels labels() {
    return !labels.numbered().isEmpty()
        ? Labels.NUMBERS
        : labels.named() < blocks.size() ? Labels.SOME_NAMES : Labels.NAMES;
  }

  @Override
  public List<Integer> numbered() {
    return labels.numbered();
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (labels.named() + numbered().size() < blocks.size()) {
      notes.add("Blocks are labelled where there is room.");
    }
    if (purpose != Purpose.SCREEN && !building.unlabelled().isEmpty()) {
      notes.add(
          "Obstacles with no room for a name: " + Figures.listed(building.unlabelled(), 3) + ".");
    }
    return notes;
  }

  @Override
  public void sample(Canvas svg, LocationStatus status, Xy at) {
    Area area = new Area(at, new Xy(22, 15));
    status.block(svg, area.path(), area, false);
  }

  @Override
  public List<Legend.Entry> symbols() {
    Area area = new Area(Legend.MIDDLE, new Xy(22, 15));
    List<Legend.Entry> symbols = new ArrayList<>();
    if (blocks.stream().anyMatch(Blocks::isMachine)) {
      symbols.add(
          new Legend.Entry(
              "machine", svg -> LocationStatus.STAYS.block(svg, area.path(), area, true)));
    }
    if (blocks.stream().anyMatch(block -> block.size.clearance() > 0)) {
      symbols.add(new Legend.Entry("clearance", svg -> clearance(svg, area.path())));
    }
    if (!traced().isEmpty()) {
      symbols.add(new Legend.Entry("stood here", svg -> vacated(svg, area.path())));
    }
    if (building.hasObstacles(false)) {
      symbols.add(new Legend.Entry("kept free", svg -> Building.obstacle(svg, area)));
    }
    if (building.hasObstacles(true)) {
      Area column = new Area(Legend.MIDDLE.plus(6, 0), new Xy(8, 8));
      symbols.add(new Legend.Entry("obstacle", svg -> Building.obstacle(svg, column)));
    }
    return symbols;
  }

  private static boolean isMachine(Block block) {
    return block.size instanceof Size.Machine;
  }

  /** The blocks whose way from their earlier place is drawn. */
  private List<Block> traced() {
    List<Block> moved =
        blocks.stream().filter(block -> occupancy.origin(block.location).isPresent()).toList();
    return moved.size() > Math.min(TRACED_MOVES, blocks.size() / 2) || purpose == Purpose.DETAIL
        ? List.of()
        : moved;
  }

  @Override
  public void drawBeneath(Canvas svg) {
    building.draw(svg);
    for (Block block : blocks) {
      double gap = block.size.clearance();
      if (gap > 0 && problem.footprint(block.location).isRectangle()) {
        Rectangle around = Outline.around(block.outline.bounds(), gap);
        clearance(svg, frame.area(around).within(walls()).path());
      }
    }
    for (Block block : blocks) {
      svg.nest(
          "g",
          () -> {
            svg.text("title", occupancy.describe(block.location));
            occupancy
                .status(block.location)
                .block(
                    svg,
                    frame.path(block.outline),
                    frame.area(block.outline.core()),
                    isMachine(block));
          },
          LOCATION,
          block.location);
    }
    overlaps(svg);
    for (Block block : traced()) {
      Outline earlier = outline(occupancy.origin(block.location).orElseThrow());
      vacated(svg, frame.path(earlier));
      Xy from = frame.area(earlier.core()).centre();
      Xy to = anchor(block.location).rim(from);
      if (from.distance(anchor(block.location).centre())
          > to.distance(anchor(block.location).centre()) + 8) {
        svg.nest("g", () -> Arrows.straight(svg, from, to, 1.6), "fill", Palette.MOVED);
      }
    }
  }

  private void overlaps(Canvas svg) {
    List<Rectangle> others = new ArrayList<>();
    Hall hall = problem.hall().orElseThrow();
    hall.obstacles().forEach(obstacle -> others.add(obstacle.rectangle()));
    StringBuilder shared = new StringBuilder();
    for (Block block : blocks) {
      if (occupancy.isInBreach(block.location)) {
        List<Rectangle> parts = problem.footprint(block.location).parts();
        for (Rectangle part : parts) {
          others.stream()
              .filter(other -> part.gap(other) < -hall.tolerance())
              .forEach(other -> shared.append(frame.area(part).within(frame.area(other)).path()));
        }
        others.addAll(parts);
      }
    }
    if (!shared.isEmpty()) {
      svg.empty("path", "d", shared, "fill", Palette.APART, "fill-opacity", "0.4");
    }
  }

  private static void clearance(Canvas svg, String path) {
    svg.empty(
        "path",
        "d",
        path,
        "fill",
        Palette.LINE,
        "fill-opacity",
        "0.1",
        "stroke",
        Palette.MUTED,
        "stroke-width",
        0.8,
        "stroke-dasharray",
        "1.5 2.5");
  }

  private static void vacated(Canvas svg, String path) {
    svg.empty(
        "path",
        "d",
        path,
        "fill",
        "none",
        "stroke",
        Palette.MOVED,
        "stroke-width",
        1.3,
        "stroke-dasharray",
        "6 4");
  }

  @Override
  public void draw(Canvas svg, Occupancy same, List<Flow> flows, int focus) {
    building.drawAbove(svg);
    for (Block block : blocks) {
      svg.nest("g", () -> letter(svg, block), LOCATION, block.location);
    }
  }

  private void letter(Canvas svg, Block block) {
    Area core = frame.area(block.outline.core());
    Optional<Label> label = labels.of(block.facility);
    if (label.isPresent() && core.holds(label.get().area())) {
      label.get().draw(svg, occupancy.status(block.location).blockFill(isMachine(block)));
    } else if (label.isPresent()) {
      String leader = Xy.line(core.centre(), label.get().area().nearest(core.centre()));
      svg.empty("path", "d", leader, "stroke", Palette.INK, "stroke-width", 0.8);
      label.get().draw(svg, Palette.PAPER);
    }
    if (occupancy.isPinned(block.location)) {
      Xy inset = new Xy(Math.min(7, core.size().x() / 2), Math.min(17, core.size().y() / 5));
      LocationStatus.pin(svg, core.topLeft().plus(core.size().x() - inset.x(), inset.y()));
    }
  }
}
