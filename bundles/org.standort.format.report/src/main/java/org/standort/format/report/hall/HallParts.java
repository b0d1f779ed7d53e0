package org.standort.format.report.hall;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.standort.format.report.draw.Lettering;
import org.standort.format.report.draw.Xy;
import org.standort.model.Rectangle;

/** Cuts a hall into as few parts as let its blocks' names be read on paper. */
public final class HallParts {
  private static final int MAX_PARTS = 12;
  private static final int MAX_PAGES = 6;

  /** The share of names that should fit into their blocks; the others go beside them. */
  private static final double MOST = 0.8;

  /** No paper is spent on the rest of a longer name. */
  private static final int LONG_NAME = 24;

  private HallParts() {}

  /** The frames for a layout, each of which fits the page. One frame is the whole floor. */
  public static List<HallFrame> of(
      Rectangle floor, Xy page, List<String> names, List<Rectangle> blocks) {
    List<List<HallFrame>> cuts = new ArrayList<>();
    for (int columns = 1; columns <= MAX_PARTS; columns++) {
      for (int rows = 1; rows * columns <= MAX_PARTS; rows++) {
        List<HallFrame> parts = HallFrame.parts(floor, page, columns, rows);
        if (parts.size() * parts.get(0).canvas().y() <= MAX_PAGES * page.y()) {
          cuts.add(parts);
        }
      }
    }
    cuts.sort(Comparator.comparingInt(List::size));
    List<HallFrame> best = cuts.get(0);
    for (List<HallFrame> parts : cuts) {
      double scale = best.get(0).scale();
      if (parts.get(0).scale() > 1.05 * scale
          && (parts.size() == best.size() || !isLegible(scale, names, blocks))) {
        best = parts;
      }
    }
    return best;
  }

  private static boolean isLegible(double scale, List<String> names, List<Rectangle> blocks) {
    return IntStream.range(0, blocks.size())
            .filter(
                at ->
                    Label.isLegible(
                        Lettering.shorten(names.get(at), LONG_NAME),
                        new Xy(blocks.get(at).width() * scale, blocks.get(at).depth() * scale)))
            .count()
        >= MOST * blocks.size();
  }
}
