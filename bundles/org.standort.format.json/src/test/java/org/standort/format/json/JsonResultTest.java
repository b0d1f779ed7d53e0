package org.standort.format.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.standort.api.Formats;
import org.standort.api.Source;
import org.standort.format.PlainFormats;
import org.standort.model.Costs;
import org.standort.model.DistanceRule;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.PricedLayout;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.model.StopReason;
import org.standort.model.TermOrigin;

class JsonResultTest {
  @TempDir Path folder;
  private final Formats formats = PlainFormats.fromClassPath();
  private final Problem problem =
      Problem.builder(List.of("Saw", "Mill"), List.of("A", "B", "C"))
          .flows(Matrix.of(2, 2, (a, b) -> 1))
          .distances(Matrix.of(3, 3, (a, b) -> 1))
          .current("Saw", "A")
          .current("Mill", "C")
          .build();
  private final Layout layout = Layout.of(3, new int[] {0, 1});
  private final Solution.Builder solution =
      Solution.builder(problem, layout, Costs.of(Map.of("transport", 12345678901.1)))
          .currentCosts(Costs.of(Map.of("transport", 12345678901.3)));

  private String written() throws IOException {
    formats.writeSolution(solution.build(), folder.resolve("r.json"));
    return Files.readString(folder.resolve("r.json"));
  }

  private Layout read(String json) throws IOException {
    return formats.readLayout(
        Source.of(Files.writeString(folder.resolve("l.json"), json)), problem);
  }

  @Test
  void printsPlainNumbersWithoutNoise() throws IOException {
    solution.strategy("tabu").seed(Long.MAX_VALUE).threads(2).steps(3).seconds(0.0004);
    solution.kernel("plain").stopReason(StopReason.TIME_LIMIT);
    assertEquals(
        """
        {
          "format": "standort-result/1",
          "cost": 12345678901.1,
          "terms": {"transport": 12345678901.1},
          "assignment": {
            "Saw": "A",
            "Mill": "B"
          },
          "currentCost": 12345678901.3,
          "currentTerms": {"transport": 12345678901.3},
          "saving": 0.2,
          "moves": [
            {"facility": "Mill", "from": "C", "to": "B"}
          ],
          "runningSaving": 0.2,
          "savedShare": 0.0000000000162,
          "proposal": [
            "Saves 0.2 (under 0.1%) against the current layout. 1 facility moves."
          ],
          "stages": [
            {
              "moves": 1,
              "runningSaving": 0.2,
              "soFar": {"moves": 1, "runningSaving": 0.2},
              "steps": [
                {"action": "move", "facility": "Mill", "from": "C", "to": "B"}
              ]
            }
          ],
          "optimal": false,
          "lowerBound": null,
          "strategy": "tabu",
          "seed": 9223372036854775807,
          "threads": 2,
          "steps": 3,
          "seconds": 0.0004,
          "kernel": "plain",
          "stopReason": "time-limit",
          "warnings": []
        }
        """,
        written());
  }

  @ParameterizedTest
  @EnumSource(StopReason.class)
  void aResultMeetsTheSchemaAndIsALayout(StopReason reason) throws IOException {
    solution.termOrigins(List.of(new TermOrigin("transport", "a.B", "1.2", Map.of("rate", "3"))));
    solution.stopReason(reason).lowerBound(1).warnings(List.of("unused"));
    // Closed, so that a key which the schema does not describe shows up.
    assertEquals(List.of(), faultsIfClosed("result", written()));
    assertEquals(layout, read(written()));
  }

  private Solution withBusinessCase(double transport) {
    Problem rich =
        problem.toBuilder()
            .distances(Matrix.of(3, 3, (a, b) -> Math.abs(a - b)))
            .relationships(Matrix.of(2, 2, (a, b) -> 1))
            .distanceRules(List.of(new DistanceRule("Saw", "Mill", 0, 1)))
            .moveCost("Mill", 30)
            .horizon(10)
            .attribute("unit.cost", "EUR/year")
            .build();
    Costs today = Costs.of(Map.of("transport", 20.0, "relationships", 40.0, "relocation", 0.0));
    Costs costs = Costs.of(Map.of("transport", transport, "relationships", 2.0, "relocation", 3.0));
    PricedLayout last = new PricedLayout(layout, costs);
    return Solution.builder(rich, layout, costs)
        .currentCosts(today)
        .currentBreaches(List.of("too far"))
        .stages(List.of(last))
        .tradeoff(List.of(new PricedLayout(rich.current().orElseThrow(), today), last))
        .build();
  }

  private static List<String> faultsIfClosed(String schema, String json) throws IOException {
    return Schemas.faults(
        Schemas.text(schema).replaceFirst("\\{", "{\"additionalProperties\": false,"), json);
  }

  @ParameterizedTest
  @CsvSource({"8, 2.5", "21, null"})
  void givesTheInvestmentAndThePayback(double transport, String payback) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new JsonFormat().writeSolution(withBusinessCase(transport), out);
    String json = out.toString(UTF_8);
    assertTrue(json.contains("\n  \"investment\": 30,\n  \"payback\": " + payback + ",\n"), json);
    assertEquals(List.of(), faultsIfClosed("result", json));
  }

  @Test
  void writesTheTradeoff() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new JsonFormat().writeTradeoff(withBusinessCase(8), out);
    assertEquals(
        """
        {
          "format": "standort-tradeoff/1",
          "points": [
            {"moves": 0, "cost": 60, "assignment": {"Saw": "A", "Mill": "C"}},
            {"moves": 1, "cost": 13, "assignment": {"Saw": "A", "Mill": "B"}}
          ]
        }
        """,
        out.toString(UTF_8));
    assertEquals(List.of(), faultsIfClosed("tradeoff", out.toString(UTF_8)));
  }

  @Test
  void anyObjectWithAnAssignmentIsALayout() throws IOException {
    assertEquals(
        layout,
        read(
            """
            {"old": {"assignment": 1}, "format": 7, "assignment": {"Mill": "B", "Saw": "A"}}
            """));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"Saw": "A"}|has no "assignment"
          {"assignment": [1, 2]}|assignment: found a list
          {"assignment": {"Saw": "A"}}|l.json: the layout leaves out "Mill"
          {"assignment": {"Saw": "A", "Mill": "A"}}|both Saw and Mill stand on A
          {"assignment": {"Saw": "A", "Saw": "B"}}|has "Saw" twice
          {"assignment": {"Sav": "A"}}|line 1: assignment: there is no facility "Sav"; did you
          {"assignment": {"Saw": "Q"}}|there is no location "Q"
          {"format": "standort-result/2", "assignment": {}}|is newer than
          {"assignment": {"Saw": "A", "Mill": "B"}} 1|1 follows the closing }
          """)
  void refusesABadLayout(String json, String expected) {
    String message = assertThrows(InputException.class, () -> read(json)).getMessage();
    assertTrue(message.contains(expected), message);
  }
}
