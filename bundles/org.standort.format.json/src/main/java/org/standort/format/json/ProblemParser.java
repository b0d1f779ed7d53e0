package org.standort.format.json;

import com.fasterxml.jackson.core.JsonToken;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.standort.api.Source;
import org.standort.model.Hall;
import org.standort.model.InputException;
import org.standort.model.Matrix;
import org.standort.model.Origin;
import org.standort.model.Problem;

/** The last pass over a problem, which streams each value into the model. */
final class ProblemParser {
  static final List<String> KEYS =
      List.of(
          "$schema",
          "format",
          "facilities",
          "locations",
          "hall",
          "sizes",
          "fixed",
          "flows",
          "volumes",
          "distances",
          "productionCosts",
          "relationships",
          "forbidden",
          "pinned",
          "current",
          "moveCosts",
          "maxMoves",
          "horizon",
          "budget",
          "needs",
          "offers",
          "rules",
          "warnings",
          "requires",
          "tables",
          "attributes",
          "floorPlan");

  private final JsonInput in;
  private final List<String> facilities;
  private final List<String> locations;
  private final boolean isHall;
  private final Source source;
  private final Problem.Builder problem;
  private @Nullable Matrix volumes;

  ProblemParser(JsonInput in, Header header, Optional<Hall> hall, Source source) {
    this.in = in;
    this.source = source;
    facilities = header.facilities();
    locations = header.locations();
    isHall = hall.isPresent();
    problem =
        in.checked(
            () ->
                hall.map(floor -> Problem.builder(facilities, floor))
                    .orElseGet(() -> Problem.builder(facilities, locations)));
  }

  Problem parse() {
    Set<String> keys = in.object("the problem", key -> in.apply(key, () -> member(key)));
    in.requireKeys("the problem", keys, isHall ? List.of("flows") : List.of("flows", "distances"));
    in.end();
    if (volumes != null) {
      problem.volumes(volumes);
    }
    return in.checked(problem::build);
  }

  private void member(String key) {
    if (isHall && HallParser.KEYS.contains(key)) {
      in.skip();
      return;
    }
    switch (key) {
      case "hall", "sizes", "fixed" ->
          throw in.fault(
              "a problem with \"locations\" has no \"%s\", which is for halls; remove one of the two"
                  .formatted(key));
      case "format", "facilities", "locations" -> in.skip();
      case "$schema" -> in.text(key);
      case "flows" -> problem.flows(between(key, facilities));
      case "volumes" -> volumes = between(key, facilities);
      case "distances" -> problem.distances(between(key, locations));
      case "relationships" -> problem.relationships(between(key, facilities));
      case "productionCosts" ->
          problem.productionCosts(matrix(key, facilities, locations, this::productionCost));
      case "forbidden" -> in.object(key, this::forbidden);
      case "pinned" -> placements(key, problem::pin);
      case "current" -> current();
      case "moveCosts" ->
          in.object(key, name -> problem.moveCost(name, in.number(() -> key + " of " + name)));
      case "maxMoves" -> problem.maxMoves(in.whole(key, 0));
      case "horizon" -> problem.horizon(in.number(() -> key));
      case "budget" -> problem.budget(in.number(() -> key));
      case "needs" ->
          in.object(
              key, name -> problem.needs(name, new SpaceParser(in).parse("the needs of " + name)));
      case "offers" ->
          in.object(
              key,
              name -> problem.offers(name, new SpaceParser(in).parse("the offers of " + name)));
      case "rules" -> problem.distanceRules(RuleParser.parseAll(in, facilities));
      case "warnings" -> warnings();
      case "requires" -> in.list(key, JsonInput.MAX_ENTRIES, at -> problem.require(in.text(key)));
      case "tables" -> new TablesParser(in).parse().forEach(problem::table);
      case "attributes" ->
          in.object(
              key, name -> problem.attribute(name, TablesParser.scalar(in, "attribute " + name)));
      case "floorPlan" -> problem.floorPlan(new FloorPlanParser(in).parse(locations, source));
      default -> throw in.unknownKey("the problem", key, KEYS);
    }
  }

  private Matrix between(String what, List<String> names) {
    return matrix(
        what,
        names,
        names,
        (from, to) -> in.number(() -> what + " from " + names.get(from) + " to " + names.get(to)));
  }

  private double productionCost(int facility, int location) {
    if (in.is(JsonToken.VALUE_NULL)) {
      problem.forbid(facilities.get(facility), locations.get(location));
      return 0;
    }
    return in.number(
        () -> "productionCosts of " + facilities.get(facility) + " on " + locations.get(location));
  }

  private Matrix matrix(String what, List<String> rows, List<String> columns, Matrix.Cells cell) {
    in.startList(what);
    Matrix matrix =
        Matrix.of(
            rows.size(),
            columns.size(),
            (row, column) -> {
              if (column == 0) {
                if (!in.nextItem()) {
                  throw miscount(what + " has no row for " + rows.get(row), rows);
                }
                in.startList(rowName(what, rows.get(row)));
              }
              if (!in.nextItem()) {
                throw miscount(
                    rowName(what, rows.get(row)) + " has no value for " + columns.get(column),
                    columns);
              }
              double value = cell.at(row, column);
              if (column == columns.size() - 1 && in.nextItem()) {
                throw miscount(rowName(what, rows.get(row)) + " has too many values", columns);
              }
              return value;
            });
    if (in.nextItem()) {
      throw miscount(what + " has too many rows", rows);
    }
    return matrix;
  }

  private static String rowName(String what, String name) {
    return "the row of " + name + " in " + what;
  }

  private InputException miscount(String fault, List<String> names) {
    return in.fault(fault + "; give " + names.size() + ", one for each name");
  }

  private void warnings() {
    List<String> warnings = new ArrayList<>();
    in.list("warnings", JsonInput.MAX_ENTRIES, at -> warnings.add(in.text("warnings")));
    problem.origin(new Origin(List.of(), List.of(), warnings));
  }

  private void forbidden(String facility) {
    String what = "forbidden for " + facility;
    if (!facilities.contains(facility)) {
      problem.forbid(facility, locations.get(0)); // Complains even if the list is empty.
    }
    in.list(what, JsonInput.MAX_ENTRIES, index -> problem.forbid(facility, in.text(what)));
  }

  private void placements(String what, BiConsumer<String, String> place) {
    in.object(what, facility -> place.accept(facility, in.text(what + " of " + facility)));
  }

  private void current() {
    Map<String, String> standing = new HashMap<>();
    placements(
        "current",
        (facility, location) -> {
          problem.current(facility, location);
          LayoutParser.occupy(in, standing, facility, location);
        });
  }
}
