package org.standort.format.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.standort.api.Formats;
import org.standort.api.Source;
import org.standort.format.PlainFormats;
import org.standort.model.DistanceRule;
import org.standort.model.FloorPlan;
import org.standort.model.InputException;
import org.standort.model.Matrix;
import org.standort.model.Origin;
import org.standort.model.Problem;
import org.standort.model.Space;
import org.standort.model.Table;

class JsonProblemTest {
  /** The matrices come before their names, and the version last. */
  private static final String PROBLEM =
      """
      {"flows": [[0, 5], [2, 0]],
       "distances": [[0, 1, 4], [1, 0, 2], [4, 2, 0]],
       "facilities": ["Säge", "Mill"], "locations": ["A", "B", "C"],
       "format": "standort-problem/1"}
      """;

  @TempDir Path folder;
  private final Formats formats = PlainFormats.fromClassPath();
  private final List<String> notes = new ArrayList<>();

  private Problem read(Path path) {
    return formats.readProblem(Source.of(path).withNotes(notes::add));
  }

  private Problem read(String json) throws IOException {
    return read(Files.writeString(folder.resolve("p.json"), json));
  }

  private void assertRefused(String json, String expected) {
    String message = assertThrows(InputException.class, () -> read(json)).getMessage();
    assertTrue(message.startsWith(folder.resolve("p.json").toString()), message);
    assertTrue(message.contains(expected), message);
    assertFalse(message.contains("`") || message.contains("\n"), message);
  }

  private static String with(String member) {
    return PROBLEM.replace("\"}", "\",\n" + member + "}");
  }

  private static double anyNumber(Random random) {
    return switch (random.nextInt(4)) {
      case 0 -> random.nextInt(100) - 10;
      case 1 -> random.nextInt(10_000) / 100.0;
      case 2 -> (double) random.nextLong();
      default -> random.nextGaussian() * Math.pow(10, random.nextInt(420) - 322);
    };
  }

  private static Problem anyProblem(Random random) {
    String odd = "\"</a>\\\n\t\0 ü😀";
    Matrix.Cells any = (row, column) -> anyNumber(random);
    Problem.Builder problem =
        Problem.builder(List.of("Saw", odd, " 1"), List.of("A", "B", odd, "D"))
            .flows(Matrix.of(3, 3, any))
            .distances(Matrix.of(4, 4, any));
    List<List<String>> rows =
        List.of(
            List.of("", "007", "1.50", "-0"), List.of("12.5", "true", "1e3", "0"), List.of(odd));
    FloorPlan plan =
        FloorPlan.of(
            Map.of("A", new FloorPlan.Point(-0.0, anyNumber(random), -1)),
            random.nextBoolean(),
            List.of(new FloorPlan.Aisle("A", "J", 2.5, random.nextBoolean())));
    List<Runnable> features =
        List.of(
            () -> problem.productionCosts(Matrix.of(3, 4, any)),
            () -> problem.relationships(Matrix.of(3, 3, any)),
            () -> problem.forbid(odd, "A").forbid(odd, "D").forbid("Saw", odd),
            () -> problem.pin(" 1", "B"),
            () -> problem.current("Saw", "D").moveCost("Saw", anyNumber(random)).maxMoves(0),
            () -> problem.current(odd, "B").current(" 1", "A"),
            () -> problem.require("noise").require(odd),
            () -> problem.table(Table.of("Noise", rows)),
            () -> problem.attribute("title", odd).attribute("", "1.0"),
            () -> problem.volumes(Matrix.of(3, 3, any)),
            () -> problem.horizon(2.5).budget(Math.abs(anyNumber(random))),
            () -> problem.needs(odd, Space.UNSTATED.with(Space.Measure.AREA, 7.5).with(odd)),
            () -> problem.offers("D", Space.UNSTATED.with(Space.Measure.LOAD, 0)),
            () ->
                problem.distanceRules(
                    List.of(
                        new DistanceRule("Saw", odd, 0, Double.POSITIVE_INFINITY),
                        new DistanceRule(odd, " 1", 2, 7.5),
                        new DistanceRule(odd, "Saw", 0, 0))),
            () -> problem.origin(new Origin(List.of(), List.of(), List.of(odd))),
            () -> problem.floorPlan(plan));
    features.stream().filter(feature -> random.nextBoolean()).forEach(Runnable::run);
    return problem.build();
  }

  @Test
  void badRulesAndSizesAreRefusedAtTheirLine() {
    assertRefused(
        with("\"rules\": [{\"between\": [\"Mill\", \"Mil\"], \"atLeast\": 1}]"),
        "rule 1: there is no facility \"Mil\"");
    assertRefused(with("\"rules\": [{\"between\": [\"Mill\", \"Säge\"]}]"), "rule 1 has no limit");
    assertRefused(
        with("\"rules\": [{\"between\": [\"Mill\"], \"atMost\": 1}]"), "needs two facilities");
    assertRefused(
        with("\"rules\": [{\"between\": [\"Mill\", \"Mill\"], \"atMost\": 1}]"),
        "names Mill twice");
    assertRefused(with("\"needs\": {\"Mill\": {\"aera\": 3}}"), "\"aera\"");
    assertRefused(with("\"offers\": {\"A\": {\"area\": -3}}"), "the area is -3");
    assertRefused(with("\"horizon\": 0"), "the horizon is 0");
  }

  @Test
  void warningsSurviveConversion() throws IOException {
    formats.writeProblem(
        read(with("\"warnings\": [\"unused\"]")), folder.resolve("q.json"), notes::add);
    assertEquals(List.of("unused"), read(folder.resolve("q.json")).origin().warnings());
  }

  @Test
  void everyWrittenProblemMeetsTheSchemaAndReadsBackEqual() throws IOException {
    Path path = folder.resolve("p.json");
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      Problem problem = anyProblem(random);
      formats.writeProblem(problem, path, notes::add);
      assertEquals(problem, read(path), Files.readString(path));
      assertEquals(List.of(), Schemas.faults(Schemas.text("problem"), Files.readString(path)));
    }
    assertEquals(List.of(), notes);
  }

  @Test
  void theSchemaHasTheReadersKeys() throws IOException {
    List<String> keys = new ArrayList<>();
    new ObjectMapper()
        .readTree(Schemas.text("problem"))
        .get("properties")
        .fieldNames()
        .forEachRemaining(keys::add);
    assertEquals(ProblemParser.KEYS, keys);
  }

  @Test
  void readsTheManualsExample() throws IOException {
    String manual = Files.readString(Schemas.DOCS.resolve("file-formats.md"));
    Problem problem = read(manual.split("```(json)?", -1)[1]);
    assertEquals(5, problem.flows().get(0, 1));
    assertTrue(problem.isForbidden(0, 2));
    assertEquals(9, problem.productionCosts().orElseThrow().get(1, 2));
    assertEquals(0, problem.pinnedLocation(0));
    assertEquals(2, problem.currentLocation(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "prodCosts": []|line 5: the problem has the unknown key "prodCosts"
          "Pinned": {}|did you mean "pinned"?
          "relationships": [[0, "NaN"], [0, 0]]|line 5: relationships from Säge to Mill: found "NaN"
          "relationships": [[0, 0], [null, 0]]|relationships from Mill to Säge: found null
          "relationships": [[0, 1e400], [0, 0]]|from Säge to Mill: 1e400 is too large
          "relationships": []|relationships has no row for Säge; give 2
          "productionCosts": [[1, 2, 3], [1, [2], 3]]|productionCosts of Mill on B: found a list
          "pinned": {"Mill": 1}|pinned of Mill: found 1
          "pinned": null|pinned: found null
          "forbidden": {"Mill": "A"}|forbidden for Mill: found "A"; write a list
          "maxMoves": 1.5|maxMoves: found 1.5; write a whole number
          "maxMoves": -1|maxMoves: found -1
          "maxMoves": 1|a cap on moves needs a current layout
          "requires": "noise"|requires: found "noise"
          "tables": {"noise": []}|line 5: tables: the table "noise" needs
          "attributes": {"title": {}}|attribute title: found an object
          "floorPlan": {"points": {"A": {"x": 1}}}|the point A has no "y"
          "floorPlan": {"points": {"A": {"x": 1, "y": 1, "z": 1}}}|unknown key "z"
          "floorPlan": {"aisles": [{"from": "A", "to": "B"}]}|aisle 1 has no "length"
          "floorPlan": {"geographic": "yes"}|write true or false
          """)
  void readerAndSchemaRefuseAlike(String member, String expected) throws IOException {
    assertRefused(with(member), expected);
    assertFalse(Schemas.faults(Schemas.text("problem"), with(member)).isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "flows": [[0, 1], [1, 0]]|line 5: the problem has "flows" twice
          "locations": ["X"]|has "locations" twice
          "pinned": {"Mill": "A", "Mill": "B"}|pinned has "Mill" twice
          "pinned": {"Mil": "A"}|line 5: pinned: there is no facility "Mil"; did you mean "Mill"?
          "forbidden": {"Mil": []}|there is no facility "Mil"
          "current": {"Mill": "A", "Säge": "A"}|line 5: both Mill and Säge stand on A
          "moveCosts": {"Mill": 3}|Mill has a move cost but no current location
          "tables": {"a": [["x"]], "A": [["y"]]}|has "A" twice
          "relationships": [[0], [0, 0]]|the row of Säge in relationships has no value for Mill
          "relationships": [[0, 0, 0], [0, 0]]|the row of Säge in relationships has too many values
          "relationships": [[0, 0], [0, 0], [0, 0]]|relationships has too many rows
          "relationships": [[0, 9007199254740993], [0, 0]]|Mill: 9007199254740993 has more digits
          "relationships": [[0, 9.007199254740993e15], [0, 0]]|has more digits
          "relationships": [[0, 1e-400], [0, 0]]|too small to tell from 0
          "relationships": [[0, NaN], [0, 0]]|line 5: relationships from Säge to Mill: found NaN
          "productionCosts": [[1, 2, 3], [1, Infinity, 3]]|of Mill on B: found Infinity; write a finite
          "budget": -INF|budget: found -INF
          "tables": {"noise": [["dB"], [NaN]]}|found NaN
          "attributes": {"shifts": NaN}|found NaN
          "relationships": [[0, nan], [0, 0]]|line 5: this is not valid JSON
          "requires": ["a",]|line 5: this is not valid JSON
          "requires": ["a"}|line 5: this is not valid JSON
          // a comment|line 5: this is not valid JSON
          "requires": []} {"a": 1|line 5: an object follows the closing }
          """)
  void refusesWhatNoSchemaCanSee(String member, String expected) {
    assertRefused(with(member), expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"9007199254740992", "2e23", "1e100", "-0.0", "0e-999", "0.10000000000000001"})
  void takesNumbersThatLoseNothing(String number) throws IOException {
    assertEquals(
        Double.parseDouble(number) + 0.0, read(PROBLEM.replace("5", number)).flows().get(0, 1));
  }

  @Test
  void refusesOtherFilesByWhatTheyAre() {
    assertRefused(" ", "the file is empty");
    assertRefused("[]", "found a list");
    assertRefused(PROBLEM.substring(0, 40), "line 2: the file ends in the middle");
    assertRefused(PROBLEM.replace("problem/", "result/"), "this is a result");
    assertRefused(PROBLEM.replace("locations", "location"), "correct the key \"location\"");
    assertRefused(PROBLEM.replace("\"B\"", "\"A\""), "line 3: locations: \"A\" is listed twice");
    assertRefused(PROBLEM.replace("\"flows", "\"relationships"), "has no \"flows\"");
    assertRefused("{\"a\": " + "[".repeat(5000), "nesting depth");
  }

  @Test
  void theVersionAndTheLimitsAreCheckedBeforeAnyMatrix() {
    String badMatrix = PROBLEM.replace("5", "true");
    assertRefused(badMatrix.replace("/1", "/2"), "is newer than");
    String names =
        IntStream.range(0, 4999).mapToObj(at -> "\"" + at + "\"").collect(Collectors.joining(","));
    assertRefused(badMatrix.replace("\"C\"", names), "than the limit of 5000");
  }

  @Test
  void aRaggedTableCannotSwellPastTheLimit() {
    String table = "[[" + "0,".repeat(9999) + "0]" + ",[]".repeat(9999) + "]";
    assertRefused(with("\"tables\": {\"t\": " + table + "}"), "pass the limit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithAndWithoutAMark(String charset) throws IOException {
    for (String mark : List.of("", "\uFEFF")) {
      Path path = folder.resolve("u.json");
      Files.writeString(path, mark + PROBLEM, Charset.forName(charset));
      assertEquals(read(PROBLEM), read(path));
    }
  }

  @Test
  void refusesACodePageAtItsLine() throws IOException {
    Path path = Files.writeString(folder.resolve("p.json"), PROBLEM, ISO_8859_1);
    assertEquals(
        path + ", line 3: this is not UTF-8 text; save the file as UTF-8",
        assertThrows(InputException.class, () -> read(path)).getMessage());
  }

  @Test
  void notesAPointThatBelongsToNothing() throws IOException {
    read(with("\"floorPlan\": {\"points\": {\"a\": {\"x\": 1, \"y\": 1}}}"));
    assertTrue(notes.get(0).endsWith("did you mean \"A\"?"), notes.toString());
  }
}
