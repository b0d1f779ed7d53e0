package org.standort.format.table.kind;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.standort.format.table.content.Numeral;
import org.standort.format.table.content.Reading;
import org.standort.format.table.grid.Text;
import org.standort.format.table.words.Setting;
import org.standort.format.table.words.Wording;

/**
 * The two lengths of a setting such as {@code 12x8 m}.
 *
 * @param width the length along x
 * @param depth the length along y
 * @param unit that of both
 */
public record Sides(double width, double depth, Optional<String> unit) {
  /** The sides of a cell, for which one length may stand for both. */
  public static Sides ofCell(Reading reading) {
    return of(
        reading,
        Setting.CELL_SIZE,
        1,
        "give a distance such as 12.5, or 12x8 for columns and rows");
  }

  public static Sides ofHall(Reading reading) {
    return of(reading, Setting.HALL, 2, "give its width and depth, such as 30x20 or 30.5 x 20 m");
  }

  private static Sides of(Reading reading, Setting setting, int fewest, String advice) {
    String[] parts = reading.settings().get(setting).split("[xX×*]| by ", -1);
    Numeral across = Numeral.of(Text.tidy(parts[0]));
    Numeral down = Numeral.of(Text.tidy(parts[parts.length - 1]));
    Optional<String> unit =
        Stream.of(down.unit(), across.unit()).filter(name -> !name.isEmpty()).findFirst();
    Sides sides = new Sides(lengthOf(reading, across), lengthOf(reading, down), unit);
    if (parts.length < fewest
        || parts.length > 2
        || !(sides.width > 0 && sides.depth > 0 && Double.isFinite(sides.width + sides.depth))
        || !unit.map(Wording::isUnit).orElse(true)
        || !List.of("", unit.orElse("")).contains(across.unit())) {
      throw reading.settings().fault(setting, advice);
    }
    return sides;
  }

  /** NaN for 1,500, which may be either unless the decimal mark is set. */
  private static double lengthOf(Reading reading, Numeral length) {
    if (length.needsComma() || (length.isAmbiguous() && reading.is(Setting.DECIMAL, "comma"))) {
      return length.withComma();
    }
    boolean isOpen = length.isAmbiguous() && reading.is(Setting.DECIMAL, "auto");
    return isOpen && length.withPoint() > length.withComma() ? Double.NaN : length.withPoint();
  }
}
