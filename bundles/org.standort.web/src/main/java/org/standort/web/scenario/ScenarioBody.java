package org.standort.web.scenario;

import static org.standort.web.http.HttpError.Status.BAD_REQUEST;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.standort.model.DistanceRule;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.web.store.Json;
import org.standort.web.store.NamedBlocks;

/** A body that tries an idea on a problem: other rules or data, and perhaps a layout. */
public final class ScenarioBody {
  static final String ASSIGNMENT = "assignment";
  static final String BLOCKS = "blocks";

  /** The further key of a layout that takes the place of today's in a comparison. */
  public static final String AGAINST = "against";

  private static final List<String> CHANGES =
      List.of(
          "pinned",
          "pins",
          "forbidden",
          "maxMoves",
          "budget",
          "horizon",
          "rules",
          "liftedRules",
          "flows",
          "needs",
          "offers",
          "moveCosts",
          "fixed",
          "sizes",
          "snap");

  private final Problem base;
  private final ObjectNode json;
  private final BodyPart body;
  private final Problem problem;

  /** Takes the further keys that the body may have. */
  public ScenarioBody(Problem base, ObjectNode json, String... further) {
    this.base = base;
    this.json = json;
    body =
        new BodyPart("body", json)
            .having(
                Stream.of(CHANGES, List.of(ASSIGNMENT, BLOCKS), List.of(further))
                    .flatMap(List::stream)
                    .toList());
    Problem changed = CHANGES.stream().anyMatch(json::hasNonNull) ? changed(base, body) : base;
    if (base.hall().isEmpty() && body.get(BLOCKS).isGiven()) {
      throw body.get(BLOCKS).needsHall();
    }
    problem = base.hall().isPresent() ? drawn(changed, body) : changed;
  }

  private static Problem drawn(Problem hall, BodyPart body) {
    if (body.get(ASSIGNMENT).isGiven()) {
      throw new InputException("a hall has no given locations; give its layout as \"blocks\"");
    }
    List<NamedBlocks> layouts =
        Stream.of(BLOCKS, AGAINST)
            .map(body::get)
            .filter(BodyPart::isGiven)
            .map(BodyPart::blocks)
            .toList();
    return layouts.isEmpty() ? hall : NamedBlocks.draw(hall, layouts);
  }

  /** The key under which a scenario for this problem has its layout. */
  static String layoutKey(Problem problem) {
    return problem.hall().isPresent() ? BLOCKS : ASSIGNMENT;
  }

  /** The scenario that has just this layout. */
  public static ObjectNode of(Problem problem, Layout layout) {
    return Json.object()
        .set(
            layoutKey(problem),
            problem.hall().isPresent()
                ? NamedBlocks.of(problem, layout).json()
                : Json.tree(problem.assignment(layout)));
  }

  private static Problem changed(Problem base, BodyPart body) {
    Problem.Builder problem = base.toBuilder();
    place(base, problem, body);
    HallChanges.apply(base, problem, body);
    if (body.get("maxMoves").isGiven()) {
      problem.maxMoves(body.get("maxMoves").whole());
    }
    if (body.get("budget").isGiven()) {
      problem.budget(body.get("budget").number());
    }
    if (body.get("horizon").isGiven()) {
      problem.horizon(body.get("horizon").number());
    }
    List<DistanceRule> rules = new ArrayList<>(base.distanceRules());
    rules.removeAll(body.get("liftedRules").items().stream().map(ScenarioBody::rule).toList());
    body.get("rules").items().forEach(rule -> rules.add(rule(rule)));
    problem.distanceRules(rules);
    new DataChanges(base, problem).apply(body);
    return Differences.stated(base, problem.build());
  }

  private static void place(Problem base, Problem.Builder problem, BodyPart body) {
    if (body.get("pinned").isGiven()) {
      base.facilities().asList().forEach(problem::unpin);
      body.get("pinned").placements().forEach(problem::pin);
    }
    body.get("pins")
        .members()
        .forEach(
            (facility, location) -> {
              problem.unpin(facility);
              if (location.isGiven()) {
                problem.pin(facility, location.name());
              }
            });
    body.get("forbidden")
        .members()
        .forEach((facility, list) -> list.names().forEach(at -> problem.forbid(facility, at)));
  }

  private static DistanceRule rule(BodyPart rule) {
    List<String> pair = rule.having(List.of("between", "atLeast", "atMost")).get("between").names();
    BodyPart least = rule.get("atLeast");
    BodyPart most = rule.get("atMost");
    if (pair.size() != 2 || !(least.isGiven() || most.isGiven())) {
      throw rule.refusal("takes two facilities as \"between\", with \"atLeast\" or \"atMost\"");
    }
    return new DistanceRule(
        pair.get(0),
        pair.get(1),
        least.isGiven() ? least.number() : 0,
        most.isGiven() ? most.number() : Double.POSITIVE_INFINITY);
  }

  /** The problem with the body's changes; that of a hall drawn with the body's layouts. */
  public Problem problem() {
    return problem;
  }

  /** The same without the body's forbidden placements, so that a layout on one has a price. */
  public Problem priceable() {
    return json.path("forbidden").isEmpty() || base.hall().isPresent()
        ? problem
        : changed(base, new BodyPart("body", changes().without("forbidden")));
  }

  /** The body's changes as they were given. */
  public ObjectNode changes() {
    return json.deepCopy().retain(CHANGES);
  }

  /** One of the further keys. */
  public BodyPart get(String key) {
    return body.get(key);
  }

  /** The layout under the key {@code assignment}, or in a hall {@code blocks}. */
  public Optional<Layout> layout() {
    return layout(layoutKey(base));
  }

  /** The layout under the key {@link #AGAINST}. */
  public Optional<Layout> against() {
    return layout(AGAINST);
  }

  private Optional<Layout> layout(String key) {
    return Optional.of(get(key))
        .filter(BodyPart::isGiven)
        .map(
            given ->
                base.hall().isPresent()
                    ? given.blocks().layoutIn(problem)
                    : problem.layout(given.placements()));
  }

  /** The {@link #layout()}, which must be there. */
  public Layout requiredLayout() {
    return layout()
        .orElseThrow(
            () -> BAD_REQUEST.because("the body needs a layout as \"" + layoutKey(base) + "\""));
  }

  /** The number of the facility under the key {@code facility}. */
  public Optional<Integer> facility() {
    return Optional.of(get("facility"))
        .filter(BodyPart::isGiven)
        .map(given -> problem.facilities().indexOf(given.name()));
  }
}
