package org.standort.format.report.plan;

import java.util.List;
import java.util.Optional;
import org.standort.format.report.draw.Markup;
import org.standort.format.report.draw.Xy;
import org.standort.format.report.site.SitePlan;
import org.standort.model.Problem;

/** A way to show the locations and who stands on them. */
interface Marks {
  /** Up to this many locations, names beside dots serve better than numbers in boxes. */
  int FEW = 40;

  /** The most telling way that has room: names in boxes, numbers in boxes, or dots. */
  static Marks choose(Problem problem, SitePlan site) {
    if (site.basis() == SitePlan.Basis.GEOGRAPHIC) {
      return new Dots(problem, site);
    }
    Frame frame = new Frame(site, true);
    return Boxes.named(problem, site, frame)
        .or(
            () ->
                site.positions().size() <= FEW
                    ? Optional.empty()
                    : Boxes.numbered(problem, site, frame))
        .orElseGet(() -> new Dots(problem, site));
  }

  Frame frame();

  Xy centre(int location);

  /** The width and height of a mark, outside which arrows end. */
  Xy size();

  /** Whether facilities are shown by their numbers, which then need a key. */
  boolean isNumbered();

  /** Draws one mark of the given kind, for the legend. */
  void sample(Markup svg, LocationStatus status, Xy at);

  /** Draws all marks. If labels lack room, the ends of the earlier flows come first. */
  void draw(Markup svg, Occupancy occupancy, List<Flow> flows);
}
