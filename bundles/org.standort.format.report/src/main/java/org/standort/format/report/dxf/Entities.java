package org.standort.format.report.dxf;

import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.standort.format.report.draw.Lettering;
import org.standort.format.report.draw.Xy;
import org.standort.model.Rectangle;

/** The lines and texts of a drawing, in the floor's own coordinates, with y upwards. */
final class Entities {
  /** The handles below this are those of the {@link DxfFile}'s own records. */
  static final int FIRST_HANDLE = 0x100;

  /** The height of a text is that of its capitals, which is this share of the font's size. */
  private static final double CAPITALS = 0.7;

  /** CAD programs cut a longer line of text short. */
  private static final int MAX_TEXT = 250;

  final Tags tags = new Tags();
  final Set<Layer> layers = EnumSet.noneOf(Layer.class);
  private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
  private int nextHandle = FIRST_HANDLE;

  int nextHandle() {
    return nextHandle;
  }

  /** The lower left corner of all that was drawn. */
  Xy least() {
    return new Xy(xs.getMin(), ys.getMin());
  }

  /** The upper right corner of all that was drawn. */
  Xy most() {
    return new Xy(xs.getMax(), ys.getMax());
  }

  private void start(String kind, Layer layer) {
    layers.add(layer);
    tags.add(0, kind, 5, Tags.handle(nextHandle++), 330, DxfFile.MODEL_SPACE);
    tags.add(100, "AcDbEntity", 8, layer);
  }

  private void cover(Xy point) {
    xs.accept(point.x());
    ys.accept(point.y());
  }

  void rectangle(Layer layer, Rectangle block) {
    Xy corner = new Xy(block.x(), block.y());
    Xy opposite = corner.plus(block.width(), block.depth());
    polygon(
        layer,
        List.of(corner, corner.plus(block.width(), 0), opposite, corner.plus(0, block.depth())));
  }

  void polygon(Layer layer, List<Xy> corners) {
    start("LWPOLYLINE", layer);
    tags.add(100, "AcDbPolyline", 90, corners.size(), 70, 1);
    for (Xy corner : corners) {
      tags.add(10, corner.x(), 20, corner.y());
      cover(corner);
    }
  }

  void line(Layer layer, Xy from, Xy to) {
    start("LINE", layer);
    tags.add(100, "AcDbLine", 10, from.x(), 20, from.y(), 30, 0.0, 11, to.x(), 21, to.y(), 31, 0.0);
    cover(from);
    cover(to);
  }

  /** About how long the text is at a height of 1. */
  static double length(String text) {
    return Math.max(1, Lettering.width(text, 1 / CAPITALS));
  }

  /** One line of text around a centre; if it is turned, it reads upwards. */
  void text(Layer layer, String text, Xy centre, double height, boolean isTurned) {
    Xy ahead = isTurned ? new Xy(0, 1) : new Xy(1, 0);
    Xy half = new Xy(0, 0).plus(ahead, length(text) * height / 2).plus(ahead.right(), height / 2);
    Xy start = centre.plus(half, -1);
    start("TEXT", layer);
    if (layer.isDashed) {
      tags.add(6, "Continuous");
    }
    tags.add(100, "AcDbText", 10, start.x(), 20, start.y(), 30, 0.0, 40, height);
    tags.add(1, escaped(text), 50, isTurned ? 90.0 : 0.0, 72, 1);
    tags.add(11, centre.x(), 21, centre.y(), 31, 0.0, 100, "AcDbText", 73, 2);
    cover(start);
    cover(centre.plus(half, 1));
  }

  /** One line of text from the left end of its base line. */
  void note(String text, Xy start, double height) {
    start("TEXT", Layer.NOTES);
    tags.add(100, "AcDbText", 10, start.x(), 20, start.y(), 30, 0.0, 40, height);
    tags.add(1, escaped(text), 100, "AcDbText");
    cover(start);
    cover(start.plus(length(text) * height, height));
  }

  /** Keeps the text on its line, and CAD programs from taking any of it for a control code. */
  private static String escaped(String text) {
    String plain =
        Lettering.shorten(text, MAX_TEXT)
            .replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]", " ")
            .replace("^", "^ ")
            .replaceAll("\\\\(?=[UuMm]\\+)", "\\\\U+005C");
    return plain.contains("%%") ? plain.replace("%", "%%%") : plain;
  }
}
