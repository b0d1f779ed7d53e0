package org.standort.format.report.hall;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.standort.format.report.draw.Area;
import org.standort.format.report.draw.Canvas;
import org.standort.format.report.draw.Lettering;
import org.standort.format.report.draw.Xy;

/**
 * Words on a hall's floor.
 *
 * @param lines the name, broken between words
 * @param detail a line of small print beneath it; may be empty
 * @param font the size of the name
 * @param isBold whether the name is bold
 * @param isTurned whether it reads upwards
 * @param centre where it lies
 */
public record Label(
    List<String> lines, String detail, double font, boolean isBold, boolean isTurned, Xy centre) {
  /** Smaller print cannot be read. */
  private static final int MIN_FONT = 8;

  private static final int EASY_FONT = 10;
  private static final int MAX_FONT = 15;
  private static final int PLAIN_FONT = 11;
  private static final double LEADING = 1.12;
  private static final double PADDING = 3;

  /** In points of the font: what the small print is worth, and what turning or a break costs. */
  private static final double DETAIL_GAIN = 3.5;

  private static final double TURN_LOSS = 4.2;
  private static final double BREAK_LOSS = 0.4;

  /** The name in bold, as legibly as it fits whole, and with the detail if that has room too. */
  static Optional<Label> bold(String name, String detail, Area room) {
    return fitting(name, List.of(detail, ""), true, room);
  }

  static Optional<Label> plain(String name, Area room) {
    return fitting(name, List.of(""), false, room);
  }

  /** Whether the name fits the room, either way round, in print that is easy to read. */
  static boolean isLegible(String name, Xy room) {
    return Stream.of(room, new Xy(room.y(), room.x()))
        .anyMatch(
            size -> {
              List<String> lines = Lettering.wrap(name, EASY_FONT, size.x() - PADDING);
              return new Label(lines, "", EASY_FONT, true, false, size).fits(size);
            });
  }

  private static Optional<Label> fitting(
      String name, List<String> details, boolean isBold, Area room) {
    Optional<Label> best = Optional.empty();
    for (boolean isTurned : new boolean[] {false, true}) {
      double length = isTurned ? room.size().y() : room.size().x();
      for (String detail : details) {
        for (int font = isBold ? MAX_FONT : PLAIN_FONT; font >= MIN_FONT; font--) {
          List<String> lines = Lettering.wrap(name, font, length - PADDING);
          Label label = new Label(lines, detail, font, isBold, isTurned, room.centre());
          if (label.fits(room.size())) {
            best =
                best.filter(other -> other.merit() >= label.merit()).or(() -> Optional.of(label));
            break;
          }
        }
      }
    }
    return best;
  }

  private boolean fits(Xy room) {
    Xy size = area().size();
    return size.x() + PADDING <= room.x() && size.y() + PADDING / 2 <= room.y();
  }

  private double merit() {
    return font
        + (detail.isEmpty() ? 0 : DETAIL_GAIN)
        - (isTurned ? TURN_LOSS : 0)
        - BREAK_LOSS * lines.size();
  }

  private double detailFont() {
    return Math.max(MIN_FONT, 0.8 * font);
  }

  private Xy unturned() {
    double width =
        lines.stream()
            .mapToDouble(line -> Lettering.width(line, font))
            .reduce(Lettering.width(detail, 0.9 * detailFont()), Math::max);
    return new Xy(width, LEADING * (font * lines.size() + (detail.isEmpty() ? 0 : detailFont())));
  }

  /** What it covers. */
  public Area area() {
    Xy size = unturned();
    return new Area(centre, isTurned ? new Xy(size.y(), size.x()) : size);
  }

  Label at(Xy place) {
    return new Label(lines, detail, font, isBold, isTurned, place);
  }

  /** Draws it on a ground of the colour, through which what lies beneath shows faintly. */
  public void draw(Canvas svg, String ground) {
    svg.empty("path", "d", area().path(), "fill", ground, "fill-opacity", "0.85");
    if (isTurned) {
      svg.nest("g", () -> letter(svg), "transform", "rotate(-90 " + centre + ")");
    } else {
      letter(svg);
    }
  }

  private void letter(Canvas svg) {
    Xy top = centre.plus(0, -unturned().y() / 2);
    for (String line : lines) {
      if (isBold) {
        Lettering.bold(svg, line, top.plus(0, 0.88 * font), font, "middle");
      } else {
        Lettering.plain(svg, line, top.plus(0, 0.88 * font), font, "middle");
      }
      top = top.plus(0, LEADING * font);
    }
    if (!detail.isEmpty()) {
      Lettering.plain(svg, detail, top.plus(0, 0.9 * detailFont()), detailFont(), "middle");
    }
  }
}
