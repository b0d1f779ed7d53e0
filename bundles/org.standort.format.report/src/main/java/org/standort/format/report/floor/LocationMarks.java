package org.standort.format.report.floor;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.standort.format.report.draw.Area;
import org.standort.format.report.draw.Canvas;
import org.standort.format.report.draw.Xy;
import org.standort.format.report.site.SitePlan;
import org.standort.model.FloorPlan.Point;
import org.standort.model.Problem;

/** Marks of one size for given locations. No mark covers another. */
abstract class LocationMarks implements Marks {
  /** Up to this many locations, names beside dots serve better than boxes without names. */
  static final int FEW = 40;

  final Problem problem;
  final SitePlan site;
  final Frame frame;

  LocationMarks(Problem problem, SitePlan site, Frame frame) {
    this.problem = problem;
    this.site = site;
    this.frame = frame;
  }

  /** The most telling way that has room: names in boxes, smaller boxes, or dots. */
  static Marks choose(Problem problem, SitePlan site, Viewport viewport) {
    Optional<Marks> boxes = Optional.empty();
    if (site.basis() != SitePlan.Basis.GEOGRAPHIC) {
      Frame frame = new Frame(site, viewport, true);
      boxes = Boxes.named(problem, site, frame);
      if (boxes.isEmpty() && site.positions().size() > FEW) {
        boxes =
            viewport.isScreen()
                ? Boxes.small(problem, site, frame)
                : Boxes.numbered(problem, site, frame);
      }
    }
    return boxes.orElseGet(() -> new Dots(problem, site, viewport));
  }

  abstract Xy centre(int location);

  /** The width and height of each mark. */
  abstract Xy size();

  @Override
  public Xy canvas() {
    return new Xy(frame.width(), frame.height());
  }

  @Override
  public Xy pixel(Point point) {
    return frame.pixel(point);
  }

  @Override
  public Area area(int location) {
    return new Area(centre(location), size());
  }

  @Override
  public Area anchor(int location) {
    return area(location);
  }

  @Override
  public void drawBeneath(Canvas svg) {
    Background.draw(svg, this);
  }

  @Override
  public List<Integer> numbered() {
    return IntStream.range(0, labels() == Labels.NUMBERS ? problem.facilities().size() : 0)
        .boxed()
        .toList();
  }

  /** What to say of labels of this kind; may be empty. */
  String labelling() {
    return switch (labels()) {
      case NUMBERS -> "Facilities are shown by their numbers in the list below.";
      case SOME_NAMES -> "Locations are labelled where there is room.";
      case NAMES ->
          problem.facilities().equals(problem.locations())
              ? "Bold print names a facility, and small print its location."
              : "";
    };
  }

  @Override
  public List<String> notes() {
    return List.of(labelling());
  }
}
