package org.standort.format.report.dxf;

import java.util.List;
import java.util.function.IntFunction;
import org.standort.format.report.draw.Notation;
import org.standort.format.report.draw.Xy;
import org.standort.format.result.Flow;
import org.standort.model.Matrix;
import org.standort.model.Rectangle;

/** Draws labels, dimension lines, flows and notes, in sizes that suit the floor. */
final class Annotations {
  /** No more flows than this are drawn. */
  private static final int MAX_FLOWS = 200;

  /** The share of a block's side that a label may take. */
  private static final double FILL = 0.9;

  private static final double SMALL_PRINT = 0.7;

  /** A label is turned only if that makes it this much larger. */
  private static final double WORTH_TURNING = 1.4;

  private final Entities out;

  /** The height of a text that has room. */
  private final double height;

  /** For a floor with these sides. */
  Annotations(Entities out, double width, double depth) {
    this.out = out;
    height = Math.max(Math.sqrt(width * depth), Math.max(width, depth) / 4) / 65;
  }

  /** A name on one line, which shrinks to fit the room, and a detail, if any, beneath it. */
  void label(Layer layer, String name, Layer detailLayer, String detail, Rectangle room) {
    double length = Math.max(Entities.length(name), SMALL_PRINT * Entities.length(detail));
    double lines = detail.isEmpty() ? 1.4 : 2.8;
    double level = Math.min(height, FILL * Math.min(room.width() / length, room.depth() / lines));
    double turned = Math.min(height, FILL * Math.min(room.depth() / length, room.width() / lines));
    boolean isTurned = turned > WORTH_TURNING * level;
    double size = isTurned ? turned : level;
    Xy up = isTurned ? new Xy(-1, 0) : new Xy(0, 1);
    out.text(layer, name, centre(room).plus(up, detail.isEmpty() ? 0 : 0.6 * size), size, isTurned);
    if (!detail.isEmpty()) {
      out.text(
          detailLayer, detail, centre(room).plus(up, -0.8 * size), SMALL_PRINT * size, isTurned);
    }
  }

  void label(Layer layer, String name, Rectangle room) {
    label(layer, name, layer, "", room);
  }

  /** A name along the foot of the room, clear of a label in its middle. */
  void footLabel(Layer layer, String name, Rectangle room) {
    double depth = Math.min(room.depth() / 4, 1.4 * height);
    label(layer, name, new Rectangle(room.x(), room.y(), room.width(), depth));
  }

  static Xy centre(Rectangle block) {
    return new Xy(block.centreX(), block.centreY());
  }

  /** A dimension line to the left of the way between two corners. */
  void dimension(Xy from, Xy to, String text) {
    Xy ahead = from.direction(to);
    // With y upwards, what is right in a picture is left.
    Xy aside = ahead.right();
    out.line(Layer.DIMENSIONS, from.plus(aside, 3 * height), to.plus(aside, 3 * height));
    for (Xy corner : List.of(from, to)) {
      Xy end = corner.plus(aside, 3 * height);
      Xy slant = ahead.plus(aside, 1);
      out.line(Layer.DIMENSIONS, corner.plus(aside, height / 2), end.plus(aside, height));
      out.line(Layer.DIMENSIONS, end.plus(slant, -height / 2), end.plus(slant, height / 2));
    }
    Xy middle = from.towards(to, 0.5).plus(aside, 4.2 * height);
    out.text(Layer.DIMENSIONS, text, middle, height, ahead.y() > ahead.x());
  }

  /** The largest flows, as arrows between the facilities' centres, with their volumes. */
  void flows(Matrix volumes, IntFunction<Xy> centres) {
    Matrix.Cells size = (from, to) -> from == to ? 0 : Math.abs(volumes.get(from, to));
    for (Flow flow : Flow.top(volumes, volumes.isSymmetric(), MAX_FLOWS, size)) {
      Xy from = centres.apply(flow.from());
      Xy to = centres.apply(flow.to());
      double head = Math.min(height, from.distance(to) / 6);
      if (head > 0) {
        out.line(Layer.FLOWS, from, to);
        head(from, to, head);
        if (flow.mutual()) {
          head(to, from, head);
        }
        Xy beside = from.towards(to, 0.6).plus(from.direction(to).right(), head);
        out.text(Layer.FLOWS, Notation.of(flow.amount()), beside, SMALL_PRINT * head, false);
      }
    }
  }

  /** Short of the end, where the label and the heads of other flows are. */
  private void head(Xy from, Xy to, double length) {
    Xy ahead = from.direction(to);
    Xy tip = from.towards(to, 0.8);
    Xy base = tip.plus(ahead, -length);
    out.polygon(
        Layer.FLOWS,
        List.of(tip, base.plus(ahead.right(), length / 3), base.plus(ahead.right(), -length / 3)));
  }

  /** Lines of text beneath all that has been drawn. */
  void notes(List<String> lines) {
    Xy at = out.least().plus(0, -3 * height);
    double room = out.most().x() - at.x();
    double size =
        lines.stream().mapToDouble(line -> room / Entities.length(line)).reduce(height, Math::min);
    size = Math.max(size, height / 2);
    for (String line : lines) {
      out.note(line, at, size);
      at = at.plus(0, -2 * size);
    }
  }
}
