package org.standort.format.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.standort.api.Formats;
import org.standort.api.Source;
import org.standort.format.PlainFormats;
import org.standort.format.common.GivenLayout;
import org.standort.model.Costs;
import org.standort.model.Hall;
import org.standort.model.InputException;
import org.standort.model.PricedLayout;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;
import org.standort.model.Solution;

class JsonHallTest {
  /** Blocks come before the sizes that they lean on, and the names last. */
  private static final String HALL =
      """
      {"fixed": {"Dock": {"x": 0, "y": 0}},
       "current": {"Dock": {"x": 0, "y": 0}, "Press": {"x": 20, "y": 0, "width": 2, "depth": 6},
        "Store": [{"x": 0, "y": 10, "width": 10, "depth": 10}, {"x": 10, "y": 10, "width": 4, "depth": 5}]},
       "sizes": {"Store": {"area": 120, "minSide": 5}, "Dock": {"width": 4, "depth": 3, "rotate": false},
        "Press": {"width": 6, "depth": 2, "clearance": 1}},
       "hall": {"width": 30, "depth": 20, "metric": "euclidean", "snap": 0.1,
        "obstacles": [{"name": "Column", "x": 25, "y": 8, "width": 1, "depth": 1}]},
       "flows": [[0, 5, 0], [0, 0, 3], [2, 0, 0]], "relationships": [[0, 8, 0], [0, 0, 4], [0, 0, 0]],
       "rules": [{"between": ["Dock", "Press"], "atMost": 20}], "moveCosts": {"Press": 7},
       "facilities": ["Dock", "Press", "Store"], "format": "standort-problem/1"}
      """;

  private static final List<Rectangle> BLOCKS =
      List.of(
          new Rectangle(0, 0, 4, 3),
          new Rectangle(5, 0, 6, 2),
          new Rectangle(0.1 + 0.2, 10 / 3.0, Math.sqrt(120), Math.sqrt(120)));

  @TempDir Path folder;
  private final Formats formats = PlainFormats.fromClassPath();

  private Source file(String json) throws IOException {
    return Source.of(Files.writeString(folder.resolve("in.json"), json));
  }

  private Problem read(String json) throws IOException {
    return formats.readProblem(file(json));
  }

  private static String edited(String part, String replacement) {
    assertTrue(HALL.contains(part), part);
    return HALL.replace(part, replacement);
  }

  private static void assertRefused(String expected, Executable reading) {
    String message = assertThrows(InputException.class, reading).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void readsAHallWithItsDefaults() throws IOException {
    Hall hall = read(HALL).hall().orElseThrow();
    assertEquals(Map.of("Dock", new Rectangle(0, 0, 4, 3)), hall.fixed());
    assertEquals(new Size.Machine(6, 2, true, 1), hall.sizes().get("Press"));
    assertEquals(
        new Size.Department(120, Double.POSITIVE_INFINITY, 5, 0), hall.sizes().get("Store"));
    assertEquals(2, hall.current().get("Store").parts().size());
    assertEquals(
        List.of(new Hall.Obstacle("Column", new Rectangle(25, 8, 1, 1))), hall.obstacles());
    assertEquals(Hall.Metric.EUCLIDEAN, hall.metric());
    assertEquals(
        new Size.Department(120, 4, 0, 0),
        read(edited(", \"minSide\": 5", "")).hall().orElseThrow().sizes().get("Store"));
  }

  @ParameterizedTest
  @CsvSource({"minSide,5", "minSide,0", "maxAspect,2.5", "clearance,0.5"})
  void aWrittenHallMeetsTheSchemaAndReadsBackEqualWithoutWhatWasDrawn(String key, String value)
      throws IOException {
    String json = edited("\"minSide\": 5", '"' + key + "\": " + value);
    Problem problem = read(json);
    Path copy = folder.resolve("copy.json");
    formats.writeProblem(problem.draw(List.of(BLOCKS)), copy, note -> {});
    assertEquals(problem, formats.readProblem(Source.of(copy)));
    assertEquals(List.of(), Schemas.faults(Schemas.text("problem"), Files.readString(copy)));
    assertEquals(List.of(), Schemas.faults(Schemas.text("problem"), json));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "minSide"|"minside"|line 4: the size of Store has the unknown key "minside"; did you mean "minSide"?
          "obstacles"|"obstacle"|line 7: the hall has the unknown key "obstacle"; did you mean
          "sizes"|"size"|line 4: the problem has the unknown key "size"; did you mean "sizes"?
          "hall"|"Hall"|correct the key "Hall"
          "y": 8|"Y": 8|line 7: obstacle 1 has the unknown key "Y"
          "area": 120|"area": 120, "width": 10|line 4: the size of Store has both a side and "area"
          "area": 120|"area": 120, "rotate": false|line 4: the size of Store forbids turning
          "area": 120|"area": -1|line 4: the size of Store: the area is -1
          "area": 120|"maxAspect": 2|line 4: the size of Store has no "area"
          "width": 6, "depth": 2|"width": 6|line 5: the size of Press has no "depth"
          "width": 2, "depth": 6|"width": 2|line 2: the current block of Press has no "depth"
          "width": 2, "depth": 6|"width": 2, "depth": 0|line 2: the current block of Press: the depth is 0
          "width": 30|"width": "30 m"|line 6: width in the hall: found "30 m"
          "euclidean"|"manhattan"|line 6: metric in the hall: found "manhattan"
          "snap": 0.1|"snap": 0|line 6: hall: the step of the grid is 0
          "moveCosts"|"locations": ["A"], "moveCosts"|line 9: a problem with a "hall" has no "locations"
          {"fixed"|{"locations": ["A"], "fixed"|line 1: a problem with a "hall" has no "locations"
          "moveCosts"|"distances": [[0]], "moveCosts"|line 9: a problem with a "hall" has no "distances"
          "moveCosts"|"pinned": {}, "moveCosts"|give the blocks under "fixed"
          """)
  void readerAndSchemaRefuseAlike(String part, String replacement, String expected)
      throws IOException {
    String json = edited(part, replacement);
    assertRefused(expected, () -> read(json));
    assertFalse(Schemas.faults(Schemas.text("problem"), json).isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "fixed": {"Dock"|"fixed": {"Dok"|line 1: fixed: there is no facility "Dok"; did you mean "Dock"?
          "fixed": {"Dock"|"fixed": {"Store"|line 1: the fixed block of Store has no "width" and "depth"
          "Store": {"area": 120, "minSide": 5},|''|line 5: sizes leaves out Store
          "minSide": 5|"minSide": 11|line 4: the size of Store: an area of 120 cannot have sides of at least 11
          {"x": 10, "y": 10|{"x": 9, "y": 10|line 3: the current block of Store: rectangles 1 and 2
          """)
  void refusesWhatNoSchemaCanSee(String part, String replacement, String expected) {
    assertRefused(expected, () -> read(edited(part, replacement)));
  }

  @Test
  void theParameterChangesTheSidesAlone() throws IOException {
    Problem resized = formats.readProblem(file(HALL).withParameter("hall", "32.5x20"));
    assertEquals(read(edited("\"width\": 30", "\"width\": 32.5")), resized);
    for (String bad : List.of("32", "32,5x20", "32x20,5", "32x20 ft", "32x20x4")) {
      assertRefused(
          "such as 30x20", () -> formats.readProblem(file(HALL).withParameter("hall", bad)));
    }
  }

  @Test
  void aResultMeetsItsSchemasAndIsALayoutDigitForDigit() throws IOException {
    Problem problem = read(HALL);
    GivenLayout given = GivenLayout.of(problem, BLOCKS);
    Costs costs = Costs.of(Map.of("transport", 80.0));
    Solution solution =
        Solution.builder(given.problem(), given.layout(), costs)
            .tradeoff(List.of(new PricedLayout(given.layout(), costs)))
            .build();
    Path result = folder.resolve("result.json");
    Path curve = folder.resolve("curve.json");
    formats.writeSolution(solution, result);
    formats.writeTradeoff(solution, curve);

    assertEquals(BLOCKS, formats.readBlocks(Source.of(result), problem));
    assertEquals(List.of(), Schemas.faults(Schemas.text("result"), Files.readString(result)));
    assertEquals(List.of(), Schemas.faults(Schemas.text("tradeoff"), Files.readString(curve)));
    JsonNode json = new ObjectMapper().readTree(result.toFile());
    assertEquals(json.get("blocks"), json.at("/tradeoff/0/blocks"));
    assertEquals(
        json.get("blocks"), new ObjectMapper().readTree(curve.toFile()).at("/points/0/blocks"));
    assertEquals(List.of("turned", "reshaped"), json.get("moves").findValuesAsText("shape"));
    assertEquals(
        "[{\"between\":[\"Dock\",\"Press\"],\"length\":2}]", json.get("touching").toString());
    assertEquals(List.of("true", "false"), json.get("ratings").findValuesAsText("touch"));
    assertEquals(599 - 144, json.at("/floor/spare").asDouble());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"assignment": {}}|the layout has no "blocks"
          {"blocks": {"Dock": {"x": 0, "y": 0}}}|leaves out "Press"
          {"blocks": {"Dock": {"x": 0, "y": 0, "turned": true}}}|unknown key "turned"
          {"blocks": {"Pres": {"x": 0, "y": 0}}}|did you mean "Press"?
          """)
  void refusesABadLayout(String layout, String expected) throws IOException {
    Problem problem = read(HALL);
    assertRefused(expected, () -> formats.readBlocks(file(layout), problem));
  }

  @Test
  void readsTheManualsHall() throws IOException {
    String manual = Files.readString(Schemas.DOCS.resolve("file-formats.md"));
    Problem problem = read(manual.split("### A hall", -1)[1].split("```(json)?", -1)[1]);
    assertEquals("3 facilities in a hall of 30 by 20", problem.toString());
  }
}
