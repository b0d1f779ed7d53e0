package org.standort.format.table.kind;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.standort.format.table.content.Decimals;
import org.standort.format.table.content.NumberReader;
import org.standort.format.table.content.Reading;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Text;
import org.standort.format.table.list.ListTable;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.UnitNames;
import org.standort.model.InputException;

/**
 * The unit of length of a hall, into which all its lengths and areas are converted. Where the hall
 * states none, it takes the first that a table states. A second one is then refused, since a bare
 * number could be in either.
 */
public final class HallUnit {
  private final Reading reading;
  private final Set<String> converted = new LinkedHashSet<>();

  /** The tables with a number in another unit, and the headings of numbers without one. */
  private final Set<ListTable> mixed = new HashSet<>();

  private final Map<Cell, ListTable> bare = new LinkedHashMap<>();
  private Optional<String> unit;
  private Optional<String> takenFrom = Optional.empty();
  private boolean statesAreas;

  /** Reads the numbers of one column in the hall's unit. */
  @FunctionalInterface
  public interface Column {
    /** Nothing for a blank, or if the table lacks the column. */
    Optional<Double> at(int row);
  }

  public HallUnit(Reading reading, Optional<String> stated) {
    this.reading = reading;
    unit = stated;
  }

  /** A length in the hall's unit; {@code place} says where it was stated. */
  public double length(double value, Optional<String> stated, String place) {
    return convert(value, stated, 1, place);
  }

  /**
   * A column of lengths, or of areas if that is its heading. A number's own unit counts first, then
   * its heading's, then {@code set}, then that of the table's title.
   */
  public Column column(ListTable columns, Heading heading, Optional<String> set) {
    int power = heading.equals(Heading.AREA) ? 2 : 1;
    Optional<String> ofTitle =
        columns
            .unit(heading)
            .filter(name -> UnitNames.metresIn(name).isPresent())
            .map(name -> power == 2 ? UnitNames.squared(name) : name);
    Optional<String> ofColumn = columns.ownUnit(heading).or(() -> set).or(() -> ofTitle);
    return row ->
        columns
            .filled(row, heading)
            .map(
                cell -> {
                  double value = columns.values().number(cell);
                  Optional<String> stated =
                      Optional.of(NumberReader.unitOf(cell))
                          .filter(own -> !own.isEmpty())
                          .or(() -> ofColumn);
                  if (stated.isEmpty() && value != 0) {
                    bare.put(columns.cell(0, heading), columns);
                  }
                  statesAreas |= power == 2 && stated.isPresent();
                  double own = convert(value, stated, power, cell.place());
                  if (own != value) {
                    mixed.add(columns);
                  }
                  return own;
                });
  }

  private double convert(double value, Optional<String> stated, int power, String place) {
    if (stated.isEmpty()) {
      return value;
    }
    String side = power == 2 ? UnitNames.sideOf(stated.get()) : stated.get();
    if (unit.filter(own -> UnitNames.areSame(own, side)).isPresent()) {
      return value;
    }
    Optional<Double> metres = UnitNames.metresIn(side);
    if (metres.isEmpty()) {
      throw new InputException(
          place,
          Text.filled(
              "{} is no unit of {}; write one such as {}, or none",
              Text.quoted(stated.get()),
              power == 2 ? "area" : "length",
              power == 2 ? "m² or ft²" : "m, mm or ft"));
    }
    if (unit.isEmpty()) {
      unit = Optional.of(side);
      takenFrom = Optional.of(place);
      reading.note("took all lengths to be in {}, as at {}", side, place);
      return value;
    }
    Optional<Double> own = unit.flatMap(UnitNames::metresIn).filter(any -> takenFrom.isEmpty());
    if (own.isEmpty()) {
      throw new InputException(
          place,
          Text.filled(
              "this is in {}, but {} in {}; use one unit, or give the hall or its cells one to convert into, as in 30x20 m",
              stated.get(),
              takenFrom.orElse("the hall"),
              unit.get()));
    }
    converted.add(stated.get());
    return Decimals.tidy(value * Math.pow(metres.get() / own.get(), power));
  }

  /** Whether any length was stated in another unit. */
  boolean hasConverted() {
    return !converted.isEmpty();
  }

  /** Once all lengths are read, says what was converted and states the units. */
  public void addTo(TableUnits units) {
    units.state("unit.distance", "the hall", unit);
    units.state("unit.area", "the hall", unit.filter(any -> statesAreas).map(UnitNames::squared));
    if (converted.isEmpty()) {
      return;
    }
    reading.note("converted {} into the hall's unit, {}", converted, unit.orElseThrow());
    bare.values().retainAll(mixed);
    if (!bare.isEmpty()) {
      reading.warn(
          "{}: took the numbers without a unit to be in {}, though others are in {}; write the unit into the heading",
          bare.keySet().stream().map(Cell::place).toList(),
          unit.orElseThrow(),
          converted);
    }
  }
}
