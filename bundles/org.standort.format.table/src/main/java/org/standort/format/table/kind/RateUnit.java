package org.standort.format.table.kind;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.standort.format.table.content.Decimals;
import org.standort.format.table.content.Reading;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Text;
import org.standort.format.table.words.UnitNames;
import org.standort.format.table.words.Vocabulary;

/** Makes sure that what counts for each unit of distance meets the unit that was meant. */
final class RateUnit {
  private static final Pattern PER =
      Pattern.compile("(?i)/|\\b(?:" + Vocabulary.expression("per") + ") ");

  /** A word that names a length after what is carried, as tkm and Palettenmeter do. */
  private static final Pattern COMPOUND =
      Pattern.compile("t(km|m)|.+?((?:kilo|milli|zenti|centi)?met(?:er|re)s?)");

  /** Hardly anybody states a cost for a length below this many metres. */
  private static final double SHORTEST_USUAL = 0.1;

  private final Reading reading;
  private final Optional<String> distance;
  private final boolean isConverted;

  /** {@code isConverted} says whether some lengths were stated in another unit. */
  RateUnit(Reading reading, Optional<String> distance, boolean isConverted) {
    this.reading = reading;
    this.distance = distance;
    this.isConverted = isConverted;
  }

  /** The length in a text such as "0.08 EUR/m" or "rate [EUR per pallet and km]". */
  static Optional<String> lengthIn(String text, Cell place) {
    Matcher per = PER.matcher(text);
    if (!per.find()) {
      return Optional.empty();
    }
    String below = Text.plain(text.substring(per.end()));
    List<String> words = List.of(below.replaceAll("\\bin (?=\\p{L})", "").split("\\P{L}+", -1));
    Optional<String> length = words.stream().flatMap(word -> lengthOf(word).stream()).findFirst();
    if (length.isPresent() && below.matches(".*[\\d²³].*")) {
      throw place.fault(
          "{} is not for one unit of length; give the rate for one {}",
          Text.quoted(text),
          length.get());
    }
    return length;
  }

  private static Optional<String> lengthOf(String word) {
    Matcher compound = COMPOUND.matcher(word);
    String length =
        UnitNames.metresIn(word).isEmpty() && compound.matches()
            ? compound.group(compound.group(1) == null ? 2 : 1)
            : word;
    return UnitNames.metresIn(length).map(any -> UnitNames.amountOf(length));
  }

  /** The number before the first "/" or "per", without its currency. */
  static String amountIn(String text) {
    return PER.split(text, 2)[0].replaceAll("[€$£]|\\p{L}+\\.? *$|^\\p{L}{3}", "").strip();
  }

  /** A rate for one of the {@code stated} length, as one for the unit of the distances. */
  double converted(double rate, Optional<String> stated, Cell cell) {
    if (stated.isEmpty()) {
      doubtful().ifPresent(unit -> doubt(cell, unit));
      return rate;
    }
    Optional<Double> metres = distance.flatMap(UnitNames::metresIn);
    if (metres.isEmpty() && distance.isPresent()) {
      reading.warn(
          "{}: the rate is for each {}, but the distances are in {}; check that they agree",
          cell.place(),
          stated.get(),
          distance.get());
    } else if (metres.isEmpty()) {
      reading.note(
          "{}: took the distances to be in {}, as the rate is", cell.place(), stated.get());
    } else if (!UnitNames.areSame(stated.get(), distance.orElseThrow())) {
      double own =
          Decimals.tidy(rate * metres.get() / UnitNames.metresIn(stated.get()).orElseThrow());
      reading.note(
          "{}: counted {} for each {} as {} for each {}",
          cell.place(),
          rate,
          stated.get(),
          own,
          distance.orElseThrow());
      return own;
    }
    return rate;
  }

  private void doubt(Cell cell, String unit) {
    String advice =
        Text.filled(
            "write its unit after it, as in {} or {}",
            Text.quoted(cell.text() + " per m"),
            Text.quoted(cell.text() + " per " + unit));
    if (isConverted) {
      throw cell.fault(
          "the transport rate may be for each {} or for another of the lengths in the tables; {}",
          unit,
          advice);
    }
    reading.warn("{}: took the transport rate to be for each {}; {}", cell.place(), unit, advice);
  }

  /** Warns of weights that cannot state their length, where that may not be the one meant. */
  void warnOf(String weights) {
    doubtful()
        .ifPresent(
            unit ->
                reading.warn(
                    "the {} count for each {}, the unit of the distances; if they are meant for each m, give the {} in m",
                    weights,
                    unit,
                    reading.catalog().isHall() ? "hall" : "distances"));
  }

  /** The unit of the distances, if it is tiny, or is one of several and not the metre. */
  private Optional<String> doubtful() {
    return distance.filter(
        unit ->
            UnitNames.metresIn(unit)
                .filter(metres -> metres < SHORTEST_USUAL || (isConverted && metres != 1))
                .isPresent());
  }
}
