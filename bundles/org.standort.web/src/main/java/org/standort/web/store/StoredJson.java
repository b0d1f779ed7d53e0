package org.standort.web.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.standort.api.Formats;
import org.standort.api.ProblemWriter;
import org.standort.api.Source;
import org.standort.model.Costs;
import org.standort.model.Footprint;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Origin;
import org.standort.model.PricedLayout;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.model.StopReason;
import org.standort.model.TermOrigin;

/** Problems and solutions to their stored form and back. That form is Standort's JSON format. */
public final class StoredJson {
  private static final String JSON = "json";
  private static final String STAGES = "stages";
  private static final String TRADEOFF = "tradeoff";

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
    record.set("plugInRules", Json.tree(solution.ruleNames()));
    record.set("breaches", Json.tree(solution.breaches()));
    record.set("currentBreaches", Json.tree(solution.currentBreaches()));
    record.set(STAGES, sequence(solution, solution.stages()));
    record.set(TRADEOFF, sequence(solution, solution.tradeoff()));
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
          changes.set(problem.facilities().get(facility), place(problem, location));
        }
      }
      entry.set("terms", Json.numbers(each.costs().terms()));
      before = each.layout();
    }
    return list;
  }

  /** A location's name, or what {@link NamedBlocks#with} takes. */
  private static JsonNode place(Problem problem, int location) {
    if (problem.hall().isEmpty()) {
      return Json.tree(problem.locations().get(location));
    }
    Footprint place = problem.footprint(location);
    return place.isRectangle() ? Json.rectangle(place.block()) : NullNode.getInstance();
  }

  /** The layouts of a stored sequence, each with its costs. */
  private static List<PricedLayout> sequence(Problem problem, JsonNode record, String key) {
    List<PricedLayout> priced = new ArrayList<>();
    List<Layout> layouts = layouts(problem, record, key);
    for (JsonNode entry : record.path(key)) {
      priced.add(new PricedLayout(layouts.get(priced.size() + 1), costs(entry.path("terms"))));
    }
    return priced;
  }

  /** The result's layout, and then those of a sequence. */
  private static List<Layout> layouts(Problem problem, JsonNode record, String key) {
    if (problem.hall().isPresent()) {
      return blocks(record, key).stream().map(each -> each.layoutIn(problem)).toList();
    }
    Map<String, String> assignment = new LinkedHashMap<>();
    List<Layout> layouts = new ArrayList<>();
    for (JsonNode change : changes(record, "assignment", key)) {
      change.forEachEntry((facility, at) -> assignment.put(facility, at.asText()));
      layouts.add(problem.layout(assignment));
    }
    return layouts;
  }

  private static List<NamedBlocks> blocks(JsonNode record, String key) {
    NamedBlocks blocks = new NamedBlocks(Map.of());
    List<NamedBlocks> layouts = new ArrayList<>();
    for (JsonNode change : changes(record, "blocks", key)) {
      blocks = blocks.with(change);
      layouts.add(blocks);
    }
    return layouts;
  }

  private static List<JsonNode> changes(JsonNode record, String layout, String key) {
    return Stream.concat(
            Stream.of(record.path("result").path(layout)),
            record.path(key).valueStream().map(entry -> entry.path("changes")))
        .toList();
  }

  /** The solution that {@link #put} added, with the costs of that time. */
  public Solution solution(Problem stored, JsonNode record) {
    Problem problem = stored;
    if (stored.hall().isPresent()) {
      List<NamedBlocks> all = new ArrayList<>(blocks(record, STAGES));
      all.addAll(blocks(record, TRADEOFF));
      problem = NamedBlocks.draw(stored, all);
    }
    JsonNode result = record.path("result");
    Layout layout = layouts(problem, record, STAGES).get(0);
    List<Solution.Improvement> history = new ArrayList<>();
    for (JsonNode point : record.path("history")) {
      history.add(
          new Solution.Improvement(
              point.path("seconds").asDouble(), point.path("cost").asDouble()));
    }
    String reason = result.path("stopReason").asText(StopReason.NONE.name());
    Solution.Builder solution =
        Solution.builder(problem, layout, costs(result.path("terms")))
            .strategy(result.path("strategy").asText())
            .seed(result.path("seed").asLong())
            .threads(result.path("threads").asInt())
            .workers(Json.texts(result.path("workers")))
            .steps(result.path("steps").asLong())
            .seconds(result.path("seconds").asDouble())
            .kernel(result.path("kernel").asText())
            .stopReason(StopReason.valueOf(reason.toUpperCase(Locale.ROOT).replace('-', '_')))
            .termOrigins(result.path("termOrigins").valueStream().map(StoredJson::origin).toList())
            .history(history)
            .ruleNames(Json.texts(record.path("plugInRules")))
            .breaches(Json.texts(record.path("breaches")))
            .currentBreaches(Json.texts(record.path("currentBreaches")))
            .stages(sequence(problem, record, STAGES))
            .tradeoff(sequence(problem, record, TRADEOFF))
            .warnings(Json.texts(result.path("warnings")));
    if (result.hasNonNull("currentTerms")) {
      solution.currentCosts(costs(result.path("currentTerms")));
    }
    if (result.hasNonNull("lowerBound")) {
      solution.lowerBound(result.path("lowerBound").asDouble());
    }
    return solution.build();
  }

  private static TermOrigin origin(JsonNode origin) {
    Map<String, String> parameters = new LinkedHashMap<>();
    origin.path("parameters").forEachEntry((name, value) -> parameters.put(name, value.asText()));
    return new TermOrigin(
        origin.path("term").asText(),
        origin.path("evaluator").asText(),
        origin.path("version").asText(),
        parameters);
  }

  private static Costs costs(JsonNode terms) {
    Map<String, Double> costs = new LinkedHashMap<>();
    terms.forEachEntry((term, cost) -> costs.put(term, cost.asDouble()));
    return Costs.of(costs);
  }
}
