package org.standort.format.json;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.standort.model.DistanceRule;
import org.standort.model.FloorPlan;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Names;
import org.standort.model.Numbers;
import org.standort.model.Problem;
import org.standort.model.Space;
import org.standort.model.Table;

/** Writes all of a problem, leaving out the keys that would be empty. */
final class ProblemPrinter {
  /** A cell this short is a number that every JSON parser holds exactly. */
  private static final int MAX_NUMBER_LENGTH = 15;

  private final JsonOutput json;
  private final Problem problem;

  ProblemPrinter(JsonOutput json, Problem problem) {
    this.json = json;
    this.problem = problem;
  }

  void print() throws IOException {
    json.keepControls();
    json.key("format").text(JsonFormat.PROBLEM);
    optional("attributes", problem.attributes(), json::text);
    json.key("facilities").inline().list(problem.facilities().asList(), json::text);
    boolean hasLocations = problem.hall().isEmpty();
    if (hasLocations) {
      json.key("locations").inline().list(problem.locations().asList(), json::text);
    } else {
      new HallPrinter(json, problem).hall(problem.hall().get());
    }
    matrix("flows", problem.flows(), false);
    if (!problem.volumes().equals(problem.flows())) {
      matrix("volumes", problem.volumes(), false);
    }
    if (hasLocations) {
      matrix("distances", problem.distances(), false);
    }
    if (problem.relationships().isPresent()) {
      matrix("relationships", problem.relationships().get(), false);
    }
    if (problem.productionCosts().isPresent()) {
      matrix("productionCosts", problem.productionCosts().get(), true);
    } else if (problem.hasForbidden()) {
      json.key("forbidden").object(this::forbidden);
    }
    if (hasLocations) {
      optional("pinned", placements(problem::pinnedLocation), json::text);
      optional("current", placements(problem::currentLocation), json::text);
    }
    optional("moveCosts", moveCosts(), json::number);
    if (problem.maxMoves().isPresent()) {
      json.key("maxMoves").whole(problem.maxMoves().getAsInt());
    }
    optional("horizon", problem.horizon());
    optional("budget", problem.budget());
    spaces("needs", problem.facilities(), problem::needs);
    spaces("offers", problem.locations(), problem::offers);
    if (!problem.distanceRules().isEmpty()) {
      json.key("rules")
          .list(problem.distanceRules(), rule -> json.inline().object(() -> rule(rule)));
    }
    if (!problem.origin().warnings().isEmpty()) {
      json.key("warnings").list(problem.origin().warnings(), json::text);
    }
    if (!problem.requires().isEmpty()) {
      json.key("requires").inline().list(problem.requires(), json::text);
    }
    Map<String, Table> tables = new LinkedHashMap<>();
    problem.tables().values().forEach(table -> tables.put(table.name(), table));
    if (tables.values().stream().flatMap(table -> table.rows().stream()).mapToLong(List::size).sum()
        > JsonInput.MAX_ENTRIES) {
      throw new InputException(
          "JSON cannot hold extra tables of more than "
              + JsonInput.MAX_ENTRIES
              + " cells; give fewer");
    }
    optional("tables", tables, table -> json.list(table.rows(), this::tableRow));
    if (hasLocations && !problem.floorPlan().equals(FloorPlan.NONE)) {
      json.key("floorPlan").object(() -> floorPlan(problem.floorPlan()));
    }
  }

  private <T> void optional(String key, Map<String, T> members, JsonOutput.PartOf<T> value)
      throws IOException {
    if (!members.isEmpty()) {
      json.key(key).object(members, value);
    }
  }

  private void optional(String key, OptionalDouble value) throws IOException {
    if (value.isPresent()) {
      json.key(key).number(value.getAsDouble());
    }
  }

  private void spaces(String key, Names names, IntFunction<Space> spaceOf) throws IOException {
    Map<String, Space> stated = new LinkedHashMap<>();
    IntStream.range(0, names.size())
        .filter(index -> !spaceOf.apply(index).equals(Space.UNSTATED))
        .forEach(index -> stated.put(names.get(index), spaceOf.apply(index)));
    optional(key, stated, space -> json.inline().object(() -> space(space)));
  }

  private void space(Space space) throws IOException {
    for (Space.Measure measure : Space.Measure.values()) {
      optional(measure.label(), space.measure(measure));
    }
    if (!space.features().isEmpty()) {
      json.key(SpaceParser.FEATURES).inline().list(space.features(), json::text);
    }
  }

  private void rule(DistanceRule rule) throws IOException {
    json.key("between").inline().list(List.of(rule.facility(), rule.other()), json::text);
    boolean capped = Double.isFinite(rule.atMost());
    if (rule.atLeast() > 0 || !capped) {
      json.key("atLeast").number(rule.atLeast());
    }
    if (capped) {
      json.key("atMost").number(rule.atMost());
    }
  }

  private void matrix(String key, Matrix matrix, boolean placements) throws IOException {
    List<Integer> rows = IntStream.range(0, matrix.rows()).boxed().toList();
    json.key(key).list(rows, row -> json.inline().list(() -> row(matrix, row, placements)));
  }

  private void row(Matrix matrix, int row, boolean placements) throws IOException {
    for (int column = 0; column < matrix.columns(); column++) {
      if (placements && problem.isForbidden(row, column)) {
        json.nothing();
      } else {
        json.number(matrix.get(row, column));
      }
    }
  }

  private void forbidden() throws IOException {
    for (int facility = 0; facility < problem.facilities().size(); facility++) {
      int row = facility;
      List<String> locations =
          IntStream.range(0, problem.locations().size())
              .filter(location -> problem.isForbidden(row, location))
              .mapToObj(problem.locations()::get)
              .toList();
      if (!locations.isEmpty()) {
        json.key(problem.facilities().get(facility)).inline().list(locations, json::text);
      }
    }
  }

  private Map<String, String> placements(IntUnaryOperator locationOf) {
    Map<String, String> placements = new LinkedHashMap<>();
    for (int facility = 0; facility < problem.facilities().size(); facility++) {
      int location = locationOf.applyAsInt(facility);
      if (location != Layout.NONE) {
        placements.put(problem.facilities().get(facility), problem.locations().get(location));
      }
    }
    return placements;
  }

  private Map<String, Double> moveCosts() {
    Map<String, Double> costs = new LinkedHashMap<>();
    for (int facility = 0; facility < problem.facilities().size(); facility++) {
      if (problem.moveCost(facility) != 0) {
        costs.put(problem.facilities().get(facility), problem.moveCost(facility));
      }
    }
    return costs;
  }

  private void tableRow(List<String> row) throws IOException {
    json.inline().list(row, this::cell);
  }

  /** A cell becomes a number only if it reads back as the same text: 007 stays text. */
  private void cell(String cell) throws IOException {
    double value = cell.length() <= MAX_NUMBER_LENGTH ? Numbers.parse(cell).orElse(0) : 0;
    if (Numbers.format(value).equals(cell)) {
      json.number(value);
    } else {
      json.text(cell);
    }
  }

  private void floorPlan(FloorPlan plan) throws IOException {
    if (plan.isGeographic()) {
      json.key("geographic").flag(true);
    }
    optional("points", plan.points(), point -> json.inline().object(() -> point(point)));
    if (!plan.aisles().isEmpty()) {
      json.key("aisles").list(plan.aisles(), aisle -> json.inline().object(() -> aisle(aisle)));
    }
  }

  private void point(FloorPlan.Point point) throws IOException {
    json.key("x").signed(point.x());
    json.key("y").signed(point.y());
    if (point.floor() != 0) {
      json.key("floor").whole(point.floor());
    }
  }

  private void aisle(FloorPlan.Aisle aisle) throws IOException {
    json.key("from").text(aisle.from());
    json.key("to").text(aisle.to());
    json.key("length").signed(aisle.length());
    if (aisle.oneWay()) {
      json.key("oneWay").flag(true);
    }
  }
}
