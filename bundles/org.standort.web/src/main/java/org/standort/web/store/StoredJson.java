package org.standort.web.store;

import com.fasterxml.jackson.databind.JsonNode;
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

  /** Reads a stored problem. */
  public Problem read(Path file) throws IOException {
    try {
      return formats.readProblem(Source.of(file));
    } catch (InputException damaged) {
      throw new IOException("the stored problem is damaged; send it again", damaged);
    }
  }

  /** A solution as {@code standort-result/1}. */
  public JsonNode result(Solution solution) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    formats.solutionWriter(JSON).writeSolution(solution, out);
    return Json.MAPPER.readTree(out.toByteArray());
  }

  /** Adds the keys {@code result} and {@code history} to a record. */
  public void put(Solution solution, ObjectNode record) throws IOException {
    record.set("result", result(solution));
    var history = record.putArray("history");
    for (Solution.Improvement point : solution.history()) {
      ObjectNode sample = history.addObject();
      sample.set("seconds", Json.number(point.seconds()));
      sample.set("cost", Json.number(point.cost()));
    }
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
            .workers(result.path("workers").valueStream().map(JsonNode::asText).toList())
            .steps(result.path("steps").asLong())
            .seconds(result.path("seconds").asDouble())
            .kernel(result.path("kernel").asText())
            .stopReason(StopReason.valueOf(reason.toUpperCase(Locale.ROOT).replace('-', '_')))
            .history(history)
            .warnings(result.path("warnings").valueStream().map(JsonNode::asText).toList());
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
