package org.standort.format.report.floor;

import java.util.List;
import org.standort.format.report.draw.Arc;
import org.standort.format.report.draw.Area;
import org.standort.format.report.draw.Canvas;
import org.standort.format.report.draw.Xy;
import org.standort.format.result.Flow;
import org.standort.model.FloorPlan.Point;

/** A way to show the floor and who stands where on it. */
interface Marks {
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

  /** The drawing's width and height. */
  Xy canvas();

  Xy pixel(Point point);

  /** What a location's mark covers. */
  Area area(int location);

  /** Where the arrows of a location end. */
  Area anchor(int location);

  /** The greatest width of an arrow that the marks leave room for. */
  double arrowWidth();

  /** How far an arrow may stray from the straight line. */
  default double leeway() {
    return Arc.LEEWAY;
  }

  Labels labels();

  /** The facilities that are shown by their numbers, which are one more than their indexes. */
  List<Integer> numbered();

  /** What a viewer must know to read the marks. Empty ones do not count. */
  List<String> notes();

  /** Draws one mark of the given kind, for the legend. */
  void sample(Canvas svg, LocationStatus status, Xy at);

  /** The symbols of its own that occur. */
  default List<Legend.Entry> symbols() {
    return List.of();
  }

  /** Draws what lies beneath the arrows. */
  void drawBeneath(Canvas svg);

  /** Draws all else. If labels lack room, the focus and the ends of earlier flows come first. */
  void draw(Canvas svg, Occupancy occupancy, List<Flow> flows, int focus);
}
