package org.standort.format.table.kind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.standort.format.table.content.Reading;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Text;
import org.standort.format.table.words.UnitNames;

/** The units that the tables state, by the attribute that shows them, such as {@code unit.flow}. */
public final class TableUnits {
  private final Reading reading;
  private final Map<String, String> units = new LinkedHashMap<>();
  private final Map<String, String> sources = new HashMap<>();
  private final List<Comparison> comparisons = new ArrayList<>();

  private Optional<StatedRate> unitCosts = Optional.empty();

  /** The length that unit costs are for, and where that stands. */
  record StatedRate(String length, Cell cell) {}

  private record Comparison(String attribute, Cell cell, String unit) {}

  TableUnits(Reading reading) {
    this.reading = reading;
  }

  /**
   * Takes the unit of numbers that add up with others. The first counts, and another is warned of.
   */
  public void state(String attribute, String source, Optional<String> unit) {
    if (unit.isPresent()) {
      sources.putIfAbsent(attribute, source);
      String first = units.putIfAbsent(attribute, unit.get());
      if (first != null && !UnitNames.areSame(first.split(" × ", -1)[0], unit.get())) {
        reading.warn(
            "added {} in {} to {} in {} as they are; check that the units agree",
            sources.getOrDefault(attribute, source),
            first,
            source,
            unit.get());
      }
    }
  }

  /** Takes the unit of a size. All sizes of a kind are compared, so another unit is refused. */
  void stateSize(String attribute, Cell heading, String unit) {
    sources.putIfAbsent(attribute, Text.filled("{} at {}", heading, heading.place()));
    units.putIfAbsent(attribute, unit);
    refuseOther(new Comparison(attribute, heading, unit), units.getOrDefault(attribute, unit));
  }

  /** Takes the unit of a limit, which must be that of the attribute once all tables are read. */
  public void compare(String attribute, Cell cell, Optional<String> unit) {
    unit.ifPresent(stated -> comparisons.add(new Comparison(attribute, cell, stated)));
  }

  private void refuseOther(Comparison own, String other) {
    if (!UnitNames.areSame(own.unit(), other)) {
      throw own.cell()
          .fault(
              "{} is in {} but is compared with {} in {}, and units are never converted; use one unit",
              own.cell(),
              own.unit(),
              sources.getOrDefault(own.attribute(), own.attribute()),
              other);
    }
  }

  public Optional<String> get(String attribute) {
    return Optional.ofNullable(units.get(attribute));
  }

  /** Takes the unit of the unit costs, which may say what length they are for. */
  public void stateUnitCosts(Cell heading, String unit) {
    unitCosts = RateUnit.lengthIn(unit, heading).map(length -> new StatedRate(length, heading));
  }

  Optional<StatedRate> unitCosts() {
    return unitCosts;
  }

  /** Says in the unit of the flows what they were multiplied by. */
  public void multiplyFlows(String factor) {
    units.computeIfPresent("unit.flow", (name, unit) -> unit + " × " + factor);
  }

  /** The units as attributes, followed or replaced by those of the settings. */
  Map<String, String> with(Map<String, String> settings) {
    Map<String, String> attributes = new LinkedHashMap<>();
    // A batch knows its problems by a digest, so the order of these must stay.
    Stream.of("unit.flow", "unit.distance")
        .forEach(name -> get(name).ifPresent(unit -> attributes.put(name, unit)));
    attributes.putAll(units);
    attributes.putAll(settings);
    comparisons.forEach(
        own -> refuseOther(own, attributes.getOrDefault(own.attribute(), own.unit())));
    return attributes;
  }
}
