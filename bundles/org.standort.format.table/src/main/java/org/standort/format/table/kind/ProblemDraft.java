package org.standort.format.table.kind;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.standort.format.table.content.Decimals;
import org.standort.format.table.content.NameCell;
import org.standort.model.Hall;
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
  private final TableUnits units;

  /** Left out while they are the same as the flows. */
  private double @Nullable [][] volumes;

  private Optional<Matrix> weights = Optional.empty();

  private final Optional<Hall> hall;

  public ProblemDraft(InputTables input, Optional<Hall> hall) {
    this.input = input;
    this.hall = hall;
    units = new TableUnits(input.reading());
    List<String> names = input.facilities().names();
    problem =
        hall.isPresent()
            ? Problem.builder(names, hall.get())
            : Problem.builder(names, input.locations().names());
    flows = new double[input.facilities().size()][input.facilities().size()];
  }

  /** The builder, for all that no other table depends on. */
  public Problem.Builder problem() {
    return problem;
  }

  public TableUnits units() {
    return units;
  }

  public double flow(int from, int to) {
    return flows[from][to];
  }

  /** Adds a volume, of which each unit costs so much over a unit of distance. */
  public void addFlow(int from, int to, double volume, double unitCost) {
    if (volumes != null || unitCost != 1) {
      volumes()[from][to] = Decimals.sum(volumes()[from][to], volume);
    }
    flows[from][to] =
        Decimals.sum(flows[from][to], unitCost == 1 ? volume : Decimals.product(volume, unitCost));
  }

  /** Applies a unit cost or a rate, which leaves the volume as it is. */
  public void multiplyFlow(int from, int to, double factor) {
    volumes();
    flows[from][to] = Decimals.product(flows[from][to], factor);
  }

  /** Whether any flow is a volume times a rate. */
  boolean isRated() {
    return volumes != null && !Arrays.deepEquals(volumes, flows);
  }

  /** Says what volume stands behind a flow. */
  public void setVolume(int from, int to, double volume) {
    volumes()[from][to] = volume;
  }

  private double[][] volumes() {
    if (volumes == null) {
      volumes = Arrays.stream(flows).map(double[]::clone).toArray(double[][]::new);
    }
    return volumes;
  }

  /** Whether nothing flows to or from the facility. */
  public boolean isIdle(int a) {
    return IntStream.range(0, flows.length).allMatch(b -> flows[a][b] == 0 && flows[b][a] == 0);
  }

  /** Whether the facility only sends or only receives. */
  public boolean isOneWay(int a) {
    return IntStream.range(0, flows.length).anyMatch(b -> b != a && flows[a][b] != 0)
        != IntStream.range(0, flows.length).anyMatch(b -> b != a && flows[b][a] != 0);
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

  /** Whether the facility has a current location, or a place in today's hall. */
  public boolean standsToday(int facility) {
    return current.containsKey(facility) || isIn(Hall::current, facility);
  }

  /** Whether the facility is pinned to a location, or fixed in the hall. */
  public boolean isPinned(int facility) {
    return pins.containsKey(facility) || isIn(Hall::fixed, facility);
  }

  private boolean isIn(Function<Hall, Map<String, ?>> part, int facility) {
    return hall.map(part)
        .filter(map -> map.containsKey(input.facilities().name(facility)))
        .isPresent();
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

  /** The problem, with attributes that replace the units which the tables state. */
  public Problem build(Map<String, String> attributes) {
    pins.forEach(
        (facility, location) ->
            problem.pin(input.facilities().name(facility), input.locations().name(location)));
    current.forEach(
        (facility, location) ->
            problem.current(input.facilities().name(facility), input.locations().name(location)));
    units.with(attributes).forEach(problem::attribute);
    problem.flows(Matrix.of(flows));
    if (isRated()) {
      problem.volumes(Matrix.of(volumes()));
    }
    return problem
        .origin(input.reading().settings().origin(input.reading().catalog().files()))
        .build();
  }
}
