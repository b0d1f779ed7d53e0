package org.standort.web.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.standort.api.Formats;
import org.standort.api.ProblemWriter;
import org.standort.api.Source;
import org.standort.model.Costs;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Origin;
import org.standort.model.PricedLayout;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.model.StopReason;

/** Problems and solutions to their stored form and back. That form is Standort's JSON format. */
public final class StoredJson {
  private static final String JSON = "json";

  private final Formats formats;

  /** Uses whichever JSON format is running. */
  public StoredJson(Formats formats) {
    this.formats = formats;
  }

  /** Writes a problem. */
  public void write(Problem problem, Path file) throws IOException {
    formats.list(ProblemWriter.class).stream()
        .filter(writer -> writer.name().equals(JSON))
        .findFirst()
        .orElseThrow(() -> new IOException("the JSON format is not running"))
        .writeProblem(problem, file, note -> {});
  }

  /** Adds the parts of the origin that a problem's file does not hold. */
  public static ObjectNode putOrigin(Problem problem, ObjectNode record) {
    record.set("files", Json.tree(problem.origin().files()));
    if (!problem.origin().changes().isEmpty() || !problem.origin().easedRules().isEmpty()) {
      record.set("changes", Json.tree(problem.origin().changes()));
      record.set("easedRules", Json.tree(problem.origin().easedRules()));
    }
    return record.set("notes", Json.tree(problem.origin().notes()));
  }

  /** Reads a stored problem, with the origin that {@link #putOrigin} added to its record. */
  public Problem read(Path file, JsonNode record) throws IOException {
    try {
      Problem problem = formats.readProblem(Source.of(file));
      List<String> files = Json.texts(record.path("files"));
      List<String> notes = Json.texts(record.path("notes"));
      return problem.toBuilder()
          .origin(
              new Origin(
                  files,
                  notes,
                  problem.origin().warnings(),
                  Json.texts(record.path("changes")),
                  Json.texts(record.path("easedRules"))))
          .build();
    } catch (InputException damaged) {
      throw new IOException("the stored problem is damaged; send it again", damaged);
    }
  }

  /** A solution as {@code standort-result/1}. */
  private JsonNode result(Solution solution) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    formats.solutionWriter(JSON).writeSolution(solution, out);
    return Json.MAPPER.readTree(out.toByteArray());
  }

  /** Adds the key {@code result} to a record, and further keys for what that cannot bring back. */
  public void put(Solution solution, ObjectNode record) throws IOException {
    record.set("result", result(solution));
    var history = record.putArray("history");
    for (Solution.Improvement point : solution.history()) {
      ObjectNode sample = history.addObject();
      sample.set("seconds", Json.number(point.seconds()));
      sample.set("cost", Json.number(point.cost()));
    }
    record.set("plugInRules", Json.tree(solution.rules()));
    record.set("breaches", Json.tree(solution.breaches()));
    record.set("currentBreaches", Json.tree(solution.currentBreaches()));
    record.set("stages", sequence(solution, solution.stages()));
    record.set("tradeoff", sequence(solution, solution.tradeoff()));
  }

  /** Each layout as it differs from the one before, and the first from the solution's. */
  private static ArrayNode sequence(Solution solution, List<PricedLayout> layouts) {
    Problem problem = solution.problem();
    ArrayNode list = Json.MAPPER.createArrayNode();
    Layout before = solution.layout();
    for (PricedLayout each : layouts) {
      ObjectNode entry = list.addObject();
      ObjectNode changes = entry.putObject("changes");
      for (int facility = 0; facility < before.facilities(); facility++) {
        int location = each.layout().locationOf(facility);
        if (location != before.locationOf(facility)) {
          changes.put(problem.facilities().get(facility), problem.locations().get(location));
        }
      }
      entry.set("terms", Json.numbers(each.costs().terms()));
      before = each.layout();
    }
    return list;
  }

  private static List<PricedLayout> sequence(
      Problem problem, Map<String, String> solved, JsonNode list) {
    Map<String, String> assignment = new LinkedHashMap<>(solved);
    List<PricedLayout> layouts = new ArrayList<>();
    for (JsonNode entry : list) {
      entry.path("changes").forEachEntry((facility, at) -> assignment.put(facility, at.asText()));
      layouts.add(new PricedLayout(problem.layout(assignment), costs(entry.path("terms"))));
    }
    return layouts;
  }

  /** The solution that {@link #put} added, with the costs of that time. */
  public Solution solution(Problem problem, JsonNode record) {
    JsonNode result = record.path("result");
    Map<String, String> assignment = new LinkedHashMap<>();
    result
        .path("assignment")
        .forEachEntry((facility, location) -> assignment.put(facility, location.asText()));
    List<Solution.Improvement> history = new ArrayList<>();
    for (JsonNode point : record.path("history")) {
      history.add(
          new Solution.Improvement(
              point.path("seconds").asDouble(), point.path("cost").asDouble()));
    }
    String reason = result.path("stopReason").asText(StopReason.NONE.name());
    Solution.Builder solution =
        Solution.builder(problem, problem.layout(assignment), costs(result.path("terms")))
            .strategy(result.path("strategy").asText())
            .seed(result.path("seed").asLong())
            .threads(result.path("threads").asInt())
            .workers(Json.texts(result.path("workers")))
            .steps(result.path("steps").asLong())
            .seconds(result.path("seconds").asDouble())
            .kernel(result.path("kernel").asText())
            .stopReason(StopReason.valueOf(reason.toUpperCase(Locale.ROOT).replace('-', '_')))
            .history(history)
            .rules(Json.texts(record.path("plugInRules")))
            .breaches(Json.texts(record.path("breaches")))
            .currentBreaches(Json.texts(record.path("currentBreaches")))
            .stages(sequence(problem, assignment, record.path("stages")))
            .tradeoff(sequence(problem, assignment, record.path("tradeoff")))
            .warnings(Json.texts(result.path("warnings")));
    if (result.hasNonNull("currentTerms")) {
      solution.currentCosts(costs(result.path("currentTerms")));
    }
    if (result.hasNonNull("lowerBound")) {
      solution.lowerBound(result.path("lowerBound").asDouble());
    }
    return solution.build();
  }

  private static Costs costs(JsonNode terms) {
    Map<String, Double> costs = new LinkedHashMap<>();
    terms.forEachEntry((term, cost) -> costs.put(term, cost.asDouble()));
    return Costs.of(costs);
  }
}
