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
import org.standort.model.Rectangle;
import org.standort.web.store.Json;
import org.standort.web.store.NamedBlocks;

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
    String otherKind = problem.hall().isPresent() ? ScenarioBody.ASSIGNMENT : ScenarioBody.BLOCKS;
    if (scenario.hasNonNull(otherKind)) {
      leaveLayoutOut(otherKind);
    }
    dropUnknownNames();
    if (!unknown.isEmpty()) {
      notes.add(
          "the data has no %s, so what named %s is left out"
              .formatted(
                  Figures.listed(List.copyOf(unknown), LISTED),
                  unknown.size() == 1 ? "it" : "them"));
    }
    if (!accepts(scenario.deepCopy().without(ScenarioBody.layoutKey(problem)))) {
      dropClashes();
    }
    if (scenario.hasNonNull(ScenarioBody.ASSIGNMENT)) {
      completeLayout();
    } else if (scenario.hasNonNull(ScenarioBody.BLOCKS)) {
      completeBlocks();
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
    for (String key :
        List.of("forbidden", "needs", "moveCosts", ScenarioBody.BLOCKS, "fixed", "sizes")) {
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
      if (kind.getKey().equals(ScenarioBody.layoutKey(problem))) {
        continue;
      }
      refusal(kept.set(kind.getKey(), kind.getValue()))
          .ifPresent(
              reason -> {
                kept.remove(kind.getKey());
                scenario.remove(kind.getKey());
                notes.add("the changes to \"" + kind.getKey() + "\" are left out: " + reason);
              });
    }
  }

  private void leaveLayoutOut(String key) {
    scenario.remove(key);
    notes.add("the layout does not fit the data, and is left out");
  }

  private void completeBlocks() {
    Map<String, Rectangle> given =
        new BodyPart("body", scenario).get(ScenarioBody.BLOCKS).blocks().byFacility();
    Problem changed =
        new ScenarioBody(problem, scenario.deepCopy().without(ScenarioBody.BLOCKS)).problem();
    NamedBlocks whole = Layouts.completed(changed.hall().orElseThrow(), given);
    scenario.set(ScenarioBody.BLOCKS, whole.json());
    List<String> added =
        whole.byFacility().keySet().stream().filter(name -> !given.containsKey(name)).toList();
    if (!added.isEmpty()) {
      notes.add("to fit the data, the layout gets a block for " + Figures.listed(added, LISTED));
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
      leaveLayoutOut(ScenarioBody.ASSIGNMENT);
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
