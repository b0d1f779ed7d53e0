package org.standort.format.table.kind;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.format.table.content.Decimals;
import org.standort.format.table.content.NameCell;
import org.standort.model.Matrix;
import org.standort.model.Problem;

/** A problem while its tables add to it: its builder, and what one table must know of another. */
public final class ProblemDraft {
  private final InputTables input;
  private final Problem.Builder problem;
  private final double[][] flows;
  private final Map<Integer, Integer> pins = new HashMap<>();
  private final Map<Integer, Integer> current = new HashMap<>();
  private final Map<Integer, Integer> docks = new TreeMap<>();
  private final Map<Integer, NameCell> holders = new HashMap<>();
  private final Map<String, String> units = new LinkedHashMap<>();
  private final Map<String, String> unitSources = new HashMap<>();
  private Optional<Matrix> weights = Optional.empty();

  public ProblemDraft(InputTables input) {
    this.input = input;
    problem = Problem.builder(input.facilities().names(), input.locations().names());
    flows = new double[input.facilities().size()][input.facilities().size()];
  }

  /** The builder, for all that no other table depends on. */
  public Problem.Builder problem() {
    return problem;
  }

  public double flow(int from, int to) {
    return flows[from][to];
  }

  public void addFlow(int from, int to, double amount) {
    flows[from][to] = Decimals.sum(flows[from][to], amount);
  }

  /** Applies a unit cost or a rate. */
  public void multiplyFlow(int from, int to, double factor) {
    flows[from][to] = Decimals.product(flows[from][to], factor);
  }

  /** Whether nothing flows to or from the facility. */
  public boolean isIdle(int a) {
    return IntStream.range(0, flows.length).allMatch(b -> flows[a][b] == 0 && flows[b][a] == 0);
  }

  public void relate(Matrix closeness) {
    weights = Optional.of(closeness);
    problem.relationships(closeness);
  }

  /** Whether the distance from one facility to another counts for anything. */
  public boolean areLinked(int from, int to) {
    return flows[from][to] != 0 || weights.map(matrix -> matrix.get(from, to) != 0).orElse(false);
  }

  /** The pinned location of each facility that has one, docks included. */
  public Map<Integer, Integer> pins() {
    return pins;
  }

  /** The facilities that are pinned only because a location has their name, with that location. */
  public Map<Integer, Integer> docks() {
    return docks;
  }

  /** The current location of each facility that has one. */
  public Map<Integer, Integer> current() {
    return current;
  }

  /** Says where a facility stands today. */
  public void placeToday(NameCell facility, NameCell location) {
    int index = input.locations().indexOf(location);
    if (current.put(input.facilities().indexOf(facility), index) != null) {
      throw facility.fault(
          "the facility {} is listed twice with a current location; keep one", facility);
    }
    NameCell other = holders.put(index, facility);
    if (other != null) {
      throw location.fault(
          "both {} and {} stand on {}; a location holds one facility", other, facility, location);
    }
  }

  /**
   * Takes the unit that a table states for an attribute such as {@code unit.flow}; the first
   * counts.
   */
  public void stateUnit(String attribute, String source, Optional<String> unit) {
    if (unit.isPresent()) {
      unitSources.putIfAbsent(attribute, source);
      String first = units.putIfAbsent(attribute, unit.get());
      if (first != null && !first.equals(unit.get())) {
        input
            .reading()
            .note(
                "added {} in {} to {} in {} as they are; check that the units agree",
                unitSources.getOrDefault(attribute, source),
                first,
                source,
                unit.get());
      }
    }
  }

  /** Says in the unit of the flows what they were multiplied by. */
  public void multiplyFlowUnit(String factor) {
    units.computeIfPresent("unit.flow", (name, unit) -> unit + " × " + factor);
  }

  /** The problem, with attributes that replace the units which the tables state. */
  public Problem build(Map<String, String> attributes) {
    pins.forEach(
        (facility, location) ->
            problem.pin(input.facilities().name(facility), input.locations().name(location)));
    current.forEach(
        (facility, location) ->
            problem.current(input.facilities().name(facility), input.locations().name(location)));
    // A batch knows its problems by a digest, so the order of these must stay.
    Stream.of("unit.flow", "unit.distance")
        .filter(units::containsKey)
        .forEach(name -> problem.attribute(name, units.getOrDefault(name, "")));
    units.forEach(problem::attribute);
    attributes.forEach(problem::attribute);
    return problem.flows(Matrix.of(flows)).build();
  }
}
