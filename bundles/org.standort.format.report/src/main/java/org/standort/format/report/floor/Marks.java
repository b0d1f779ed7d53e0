package org.standort.format.report.floor;

import java.util.List;
import java.util.Optional;
import org.standort.format.report.draw.Canvas;
import org.standort.format.report.draw.Xy;
import org.standort.format.report.site.SitePlan;
import org.standort.format.result.Flow;
import org.standort.model.Problem;

/** A way to show the locations and who stands on them. No mark covers another. */
interface Marks {
  /** Up to this many locations, names beside dots serve better than boxes without names. */
  int FEW = 40;

  /** The attribute with a location's index, on all that is drawn for it. */
  String LOCATION = "data-location";

  /** How facilities are told apart. */
  enum Labels {
    NAMES,
    /** They need a key. */
    NUMBERS,
    /** Names, where there is room. */
    SOME_NAMES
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

  Frame frame();

  Xy centre(int location);

  /** The width and height of a mark, outside which arrows end. */
  Xy size();

  Labels labels();

  /** Draws one mark of the given kind, for the legend. */
  void sample(Canvas svg, LocationStatus status, Xy at);

  /** Draws all marks. If labels lack room, the focus and the ends of earlier flows come first. */
  void draw(Canvas svg, Occupancy occupancy, List<Flow> flows, int focus);
}
