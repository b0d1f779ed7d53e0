package org.standort.web.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.standort.format.report.plan.DrawnProblem;
import org.standort.format.report.site.SitePlan;
import org.standort.model.DistanceRule;
import org.standort.model.FloorPlan.Point;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Space;
import org.standort.model.text.StatedUnits;
import org.standort.web.problems.Problems;
import org.standort.web.store.Json;

/** What was read, in the form that a front end draws. Lists are referred to by index. */
public final class ProblemView {
  /** Of a larger chart, only this many rows and columns are shown. */
  private static final int CORNER = 40;

  private ProblemView() {}

  /** The problem as it was read. */
  public static ObjectNode of(Problems.Kept kept) {
    Problem problem = kept.problem();
    ObjectNode view = kept.record().deepCopy();
    view.put("revision", kept.revision());
    view.set("warnings", Json.tree(problem.origin().warnings()));
    view.set("attributes", Json.tree(problem.attributes()));
    view.set("units", units(problem));
    view.set("terms", Json.tree(problem.terms()));
    view.set("tables", Json.tree(List.copyOf(problem.tables().keySet())));
    view.put("maxMoves", problem.maxMoves().isPresent() ? problem.maxMoves().getAsInt() : null);
    view.set("budget", orNull(problem.budget()));
    view.set("horizon", orNull(problem.horizon()));
    ArrayNode rules = view.putArray("rules");
    problem.distanceRules().forEach(rule -> rules.add(rule(rule)));
    problem
        .hall()
        .ifPresent(
            hall -> {
              view.set("hall", HallView.of(hall));
              view.set("snap", orNull(hall.snap()));
            });
    view.put("exchangeable", isExchangeable(problem));
    ArrayNode facilities = view.putArray("facilities");
    for (int facility = 0; facility < problem.facilities().size(); facility++) {
      facilities.add(facility(problem, facility));
    }
    view.set("locations", Json.tree(problem.locations().asList()));
    ArrayNode offers = view.putArray("offers");
    IntStream.range(0, problem.locations().size())
        .forEach(at -> offers.add(space(problem.offers(at))));
    view.set("plan", plan(kept.plan()));

    ObjectNode charts = view.putObject("charts");
    charts.set("flows", corner(problem.flows()));
    charts.set("volumes", corner(problem.volumes()));
    charts.set("distances", corner(problem.distances()));
    problem.productionCosts().ifPresent(costs -> charts.set("productionCosts", corner(costs)));
    problem.relationships().ifPresent(weights -> charts.set("relationships", corner(weights)));
    return view;
  }

  private static ObjectNode facility(Problem problem, int facility) {
    ObjectNode view =
        Json.object()
            .put("name", problem.facilities().get(facility))
            .put("current", orNull(problem.currentLocation(facility)))
            .put("pinned", orNull(problem.pinnedLocation(facility)));
    view.set("moveCost", Json.number(problem.moveCost(facility)));
    view.set("needs", space(problem.needs(facility)));
    problem.hall().ifPresent(hall -> HallView.describe(problem, facility, view));
    ArrayNode forbidden = view.putArray("forbidden");
    IntStream.range(0, problem.locations().size())
        .filter(location -> problem.isForbidden(facility, location))
        .forEach(forbidden::add);
    return view;
  }

  private static ObjectNode units(Problem problem) {
    Map<String, String> attributes = problem.attributes();
    StatedUnits stated = new StatedUnits(attributes, !problem.volumes().equals(problem.flows()));
    ObjectNode units =
        Json.object()
            .put("flow", stated.volume())
            .put("cost", stated.runningCost())
            .put("moveCost", stated.moveCost(problem.horizon().isPresent()));
    for (String kind : List.of("distance", "area", "height", "load")) {
      units.put(kind, attributes.getOrDefault("unit." + kind, ""));
    }
    return units;
  }

  private static boolean isExchangeable(Problem problem) {
    return DrawnProblem.isBare(problem) && problem.terms().size() == 1 && !problem.hasForbidden();
  }

  private static ObjectNode rule(DistanceRule rule) {
    ObjectNode view = Json.object();
    view.putArray("between").add(rule.facility()).add(rule.other());
    if (rule.atLeast() > 0 || Double.isInfinite(rule.atMost())) {
      view.put("atLeast", rule.atLeast());
    }
    return Double.isFinite(rule.atMost()) ? view.put("atMost", rule.atMost()) : view;
  }

  private static ObjectNode space(Space space) {
    ObjectNode view = Json.object();
    for (Space.Measure measure : Space.Measure.values()) {
      space.measure(measure).ifPresent(value -> view.set(measure.label(), Json.number(value)));
    }
    return space.features().isEmpty() ? view : view.set("features", Json.tree(space.features()));
  }

  private static JsonNode orNull(OptionalDouble value) {
    return Json.number(value.orElse(Double.NaN));
  }

  private static @Nullable Integer orNull(int location) {
    return location == Layout.NONE ? null : location;
  }

  private static ObjectNode plan(SitePlan plan) {
    ObjectNode view =
        Json.object()
            .put("origin", plan.basis().name().toLowerCase(Locale.ROOT))
            .put("caveat", plan.caveat());
    view.set("positions", points(plan.positions()));
    ArrayNode aisles = view.putArray("aisles");
    for (SitePlan.Stretch aisle : plan.aisles()) {
      aisles
          .addObject()
          .put("oneWay", aisle.oneWay())
          .set("ends", points(List.of(aisle.from(), aisle.to())));
    }
    return view;
  }

  static ArrayNode points(List<Point> points) {
    ArrayNode list = Json.MAPPER.createArrayNode();
    for (Point point : points) {
      list.addObject().put("x", point.x()).put("y", point.y()).put("floor", point.floor());
    }
    return list;
  }

  private static JsonNode corner(Matrix matrix) {
    return cells(matrix, Math.min(CORNER, matrix.rows()), Math.min(CORNER, matrix.columns()));
  }

  /** The first rows and columns of a matrix. */
  public static ArrayNode cells(Matrix matrix, int rows, int columns) {
    ArrayNode cells = Json.MAPPER.createArrayNode();
    for (int row = 0; row < rows; row++) {
      ArrayNode line = cells.addArray();
      for (int column = 0; column < columns; column++) {
        line.add(Json.number(matrix.get(row, column)));
      }
    }
    return cells;
  }
}
