package org.standort.web.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.standort.format.result.Figures;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Names;
import org.standort.model.Problem;
import org.standort.web.store.Json;

/**
 * Fits a scenario that was made for earlier data to the problem as it is, and says what changed.
 */
public final class Adaptation {
  private static final int LISTED = 8;

  private final Problem problem;
  private final ObjectNode scenario;
  private final Set<String> unknown = new LinkedHashSet<>();
  private final List<String> notes = new ArrayList<>();

  /** Leaves the given scenario as it is. */
  public Adaptation(Problem problem, ObjectNode given) {
    this.problem = problem;
    scenario = given.deepCopy();
    dropUnknownNames();
    if (!unknown.isEmpty()) {
      notes.add(
          "the data has no %s, so what named %s is left out"
              .formatted(
                  Figures.listed(List.copyOf(unknown), LISTED),
                  unknown.size() == 1 ? "it" : "them"));
    }
    if (!accepts(scenario.deepCopy().without(ScenarioBody.ASSIGNMENT))) {
      dropClashes();
    }
    if (scenario.hasNonNull(ScenarioBody.ASSIGNMENT)) {
      completeLayout();
    }
  }

  /** A scenario that the problem accepts. */
  public ObjectNode scenario() {
    return scenario;
  }

  /** What had to change; empty if nothing did. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  private void dropUnknownNames() {
    for (String key : List.of(ScenarioBody.ASSIGNMENT, "pinned", "pins")) {
      keepMembers(key, (name, at) -> isFacility(name) && (at.isNull() || isLocation(at.asText())));
    }
    for (String key : List.of("forbidden", "needs", "moveCosts")) {
      keepMembers(key, (name, value) -> isFacility(name));
    }
    keepMembers("offers", (name, value) -> isLocation(name));
    scenario.path("forbidden").forEach(list -> keepItems(list, at -> isLocation(at.asText())));
    keepItems(
        scenario.path("rules"),
        rule -> rule.path("between").valueStream().allMatch(name -> isFacility(name.asText())));
    keepItems(
        scenario.path("flows"),
        flow -> isFacility(flow.path("from").asText()) && isFacility(flow.path("to").asText()));
  }

  private boolean isFacility(String name) {
    return isAmong(problem.facilities(), name);
  }

  private boolean isLocation(String name) {
    return isAmong(problem.locations(), name);
  }

  private boolean isAmong(Names names, String name) {
    if (!names.contains(name)) {
      unknown.add('"' + name + '"');
    }
    return names.contains(name);
  }

  private void keepMembers(String key, BiPredicate<String, JsonNode> kept) {
    scenario.path(key).properties().removeIf(each -> !kept.test(each.getKey(), each.getValue()));
  }

  private static void keepItems(JsonNode list, Predicate<JsonNode> kept) {
    if (list instanceof ArrayNode items) {
      items.removeIf(kept.negate());
    }
  }

  private boolean accepts(ObjectNode changes) {
    return refusal(changes).isEmpty();
  }

  private Optional<String> refusal(ObjectNode changes) {
    try {
      var unused = new ScenarioBody(problem, changes);
      return Optional.empty();
    } catch (InputException clash) {
      return Optional.of(String.valueOf(clash.getMessage()));
    }
  }

  /** Takes the kinds of change one by one, and leaves out each that the problem refuses. */
  private void dropClashes() {
    ObjectNode kept = Json.object();
    for (Map.Entry<String, JsonNode> kind : List.copyOf(scenario.properties())) {
      refusal(kept.set(kind.getKey(), kind.getValue()))
          .ifPresent(
              reason -> {
                kept.remove(kind.getKey());
                scenario.remove(kind.getKey());
                notes.add("the changes to \"" + kind.getKey() + "\" are left out: " + reason);
              });
    }
  }

  private void completeLayout() {
    Map<String, String> given =
        new BodyPart("body", scenario).get(ScenarioBody.ASSIGNMENT).placements();
    Optional<Map<String, String>> whole =
        Layouts.completed(
                problem,
                facility ->
                    Optional.ofNullable(given.get(problem.facilities().get(facility)))
                        .map(problem.locations()::indexOf)
                        .orElse(Layout.NONE))
            .map(problem::assignment);
    if (whole.isEmpty()) {
      scenario.remove(ScenarioBody.ASSIGNMENT);
      notes.add("the layout does not fit the data, and is left out");
      return;
    }
    scenario.set(ScenarioBody.ASSIGNMENT, Json.tree(whole.get()));
    List<String> placed =
        whole.get().entrySet().stream()
            .filter(each -> !each.getValue().equals(given.get(each.getKey())))
            .map(each -> each.getKey() + " on " + each.getValue())
            .toList();
    if (!placed.isEmpty()) {
      notes.add("to fit the data, the layout gets " + Figures.listed(placed, LISTED));
    }
  }
}
