package org.standort.shell;

import java.util.ArrayList;
import java.util.List;
import org.standort.format.common.GivenLayout;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;

/** Swaps by hand, whose outcome need not be feasible. */
final class Swaps {
  private Swaps() {}

  /**
   * Exchanges what stands on two locations. In a hall, two that cannot take each other's rectangle
   * keep their sides and exchange their centres.
   */
  static GivenLayout swapped(GivenLayout given, int r, int s) {
    Problem problem = given.problem();
    Layout layout = given.layout();
    if (problem.hall().isEmpty() || areAlike(problem, layout.facilityAt(r), layout.facilityAt(s))) {
      return new GivenLayout(problem, layout.swapped(r, s));
    }
    int one = layout.facilityAt(r);
    int other = layout.facilityAt(s);
    List<Rectangle> before = problem.blocks(layout);
    List<Rectangle> blocks = new ArrayList<>(before);
    blocks.set(one, centredOn(before.get(other), before.get(one)));
    blocks.set(other, centredOn(before.get(one), before.get(other)));
    GivenLayout drawn = GivenLayout.of(problem, blocks);
    // Those that are no rectangle today stay as they are.
    int[] locationOf = drawn.layout().toArray();
    for (int facility = 0; facility < locationOf.length; facility++) {
      int at = layout.locationOf(facility);
      if (at != r && at != s && !problem.footprint(at).isRectangle()) {
        locationOf[facility] = at;
      }
    }
    return new GivenLayout(drawn.problem(), Layout.of(drawn.layout().locations(), locationOf));
  }

  private static boolean areAlike(Problem problem, int one, int other) {
    var sizes = problem.hall().orElseThrow().sizes();
    return sizes.get(problem.facilities().get(one)) instanceof Size.Department a
        && sizes.get(problem.facilities().get(other)) instanceof Size.Department b
        && a.area() == b.area();
  }

  private static Rectangle centredOn(Rectangle place, Rectangle block) {
    return new Rectangle(
        place.x() + (place.width() - block.width()) / 2,
        place.y() + (place.depth() - block.depth()) / 2,
        block.width(),
        block.depth());
  }
}
