package org.standort.servers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.standort.servers.Client.JSON;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.standort.servers.Client.Part;

/** What a front end does with a kept problem: rules, changed data, drafts and drawings. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ScenarioIT {
  /** The operations that these tests hold to the document; {@link ApiIT} has the others. */
  static final Set<String> OPERATIONS =
      Set.of(
          "labelJob",
          "getTradeoff",
          "replaceProblem",
          "keepDraft",
          "adaptScenario",
          "readLayout",
          "assessLayout",
          "getProposal",
          "drawLayout",
          "getTemplate");

  /** Three bays in a row, at 0, 10 and 20. Today costs 5 * 20 + 1 * 10. */
  static final String PLANT =
      """
      {"format": "standort-problem/1", "facilities": ["Saw", "Paint", "Mill"],
       "locations": ["West", "Middle", "East"],
       "flows": [[0, 0, 5], [0, 0, 0], [0, 1, 0]],
       "distances": [[0, 10, 20], [10, 0, 10], [20, 10, 0]],
       "current": {"Saw": "West", "Paint": "Middle", "Mill": "East"},
       "floorPlan": {"points": {"West": {"x": 0, "y": 0}, "Middle": {"x": 10, "y": 0},
                                "East": {"x": 20, "y": 0}}}}""";

  /** It costs 5 * 10 + 1 * 10, with two moves. */
  private static final String BEST =
      "'assignment': {'Saw': 'West', 'Paint': 'East', 'Mill': 'Middle'}";

  @TempDir static Path folder;
  private static Standort server;
  private static Client client;
  private static String plant;

  @BeforeAll
  static void start() throws Exception {
    server = Standort.serve(folder);
    client = new Client(server);
    plant = keep("plant", "");
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  /** The plant with further keys, in which apostrophes stand for quotes. */
  static String plantWith(String keys) {
    return keys.isEmpty() ? PLANT : "{" + keys.replace('\'', '"') + "," + PLANT.substring(1);
  }

  private static String keep(String name, String keys) throws Exception {
    return Client.made(client.post("/problems?name=" + name, plantWith(keys)), 201);
  }

  private static String object(String keys) {
    return "{" + keys.replace('\'', '"') + "}";
  }

  private static JsonNode ask(String path, String keys) throws Exception {
    return client.post(path, object(keys)).json(200);
  }

  private static JsonNode solve(String problem, String query, String keys) throws Exception {
    return client.await(Client.made(client.post(problem + "/jobs?" + query, object(keys)), 202));
  }

  private static List<String> texts(JsonNode list) {
    return list.valueStream().map(JsonNode::asText).toList();
  }

  @Test
  void pricesAChangedFlowAtItsRateAndStatesTheChange() throws Exception {
    String rated = keep("rated", "'volumes': [[0, 0, 50], [0, 0, 0], [0, 10, 0]]");
    String changes =
        "'flows': [{'from': 'Saw', 'to': 'Mill', 'volume': 20}, {'from': 'Paint', 'to': 'Saw', 'volume': 30}]";
    assertEquals(
        2 * 20 + 1 * 10 + 3 * 10, ask(rated + "/assess", changes).at("/terms/transport").asInt());
    assertEquals(30, ask(rated + "/convert", changes).at("/volumes/1/0").asInt());
    assertTrue(
        texts(solve(rated, "maxSteps=1", changes).path("changes"))
            .contains("the flow from Saw to Mill is 20 (file: 50)"));

    String mixed = keep("mixed", "'volumes': [[0, 0, 50], [0, 0, 0], [0, 1, 0]]");
    client.post(mixed + "/assess", object(changes)).refuses(422, "from Paint to Saw is not known");
  }

  @Test
  void aSwapTellsOfTheRulesThatItWouldBreakAndOfNoOthers() throws Exception {
    String rules =
        """
        , 'facility': 'Saw', 'rules': [{'between': ['Saw', 'Paint'], 'atLeast': 15}],
        'needs': {'Saw': {'area': 60}}, 'offers': {'East': {'area': 45}}""";
    JsonNode swaps = ask(plant + "/swaps", BEST + rules).path("swaps");
    assertEquals(List.of(), texts(swaps.at("/0/breaches")));
    assertEquals(
        List.of("Saw and Paint are 10 apart, but must be at least 15"),
        texts(swaps.at("/1/breaches")));
    assertEquals(10, swaps.at("/1/delta").asInt());
    assertEquals(
        List.of("Saw stands on East, but needs an area of 60"), texts(swaps.at("/2/breaches")));
  }

  @Test
  void liftsAndAddsToTheRulesOfTheFile() throws Exception {
    String rule = "{'between': ['Saw', 'Paint'], 'atMost': 10}";
    String ruled = keep("ruled", "'pinned': {'Mill': 'East'}, 'rules': [" + rule + "]");
    assertEquals(2, ask(ruled + "/assess", BEST).path("breaches").size());
    JsonNode lifted =
        ask(
            ruled + "/assess",
            BEST + ", 'pins': {'Mill': null, 'Saw': 'West'}, 'liftedRules': [" + rule + "]");
    assertEquals(List.of(), texts(lifted.path("breaches")));
    assertEquals("[0,null,null]", lifted.path("pinned").toString());
  }

  @Test
  void theReportOfARunStatesWhatWasChangedAndWarnsOfWhatWasEased() throws Exception {
    String rule = "{'between': ['Saw', 'Paint'], 'atMost': 10}";
    String strict = keep("strict", "'rules': [" + rule + "]");
    String changes = "'horizon': 3, 'liftedRules': [" + rule + "]";
    String job = "/jobs/" + solve(strict, "maxSteps=20", changes).path("id").asText();
    for (String page :
        List.of(
            client.get(job + "/result?format=html").is(200).text(),
            client
                .post(strict + "/evaluate?format=html", object(changes + ", " + BEST))
                .is(200)
                .text())) {
      String first = page.substring(0, page.indexOf("</header>"));
      assertTrue(first.matches("(?s).*Warning: rules of the file.*Paint at most 10 apart.*"));
      assertTrue(first.contains("the horizon is 3 (file: none)"));
    }
  }

  @Test
  void warnsOfVolumesAndCostsForDifferentPeriods() throws Exception {
    String weekly =
        keep("weekly", "'attributes': {'unit.flow': 't/week', 'unit.cost': 'EUR/year'}");
    assertTrue(ask(weekly + "/assess", "").at("/warnings/0").asText().contains("t/week but"));
  }

  @Test
  void saysHowANewFacilityGetsASaving() throws Exception {
    String added =
        Client.made(client.post("/problems", PLANT.replace(", \"Mill\": \"East\"", "")), 201);
    assertTrue(
        ask(added + "/assess", BEST)
            .at("/costs/noSaving")
            .asText()
            .contains("Mill has no current location. To get"));
  }

  @Test
  void aLayoutKeepsItsPriceWhereTheScenarioForbidsIt() throws Exception {
    JsonNode assessed = ask(plant + "/assess", BEST + ", 'forbidden': {'Saw': ['West']}");
    assertEquals(50, assessed.at("/costs/running/saving").asInt());
    assertEquals(
        List.of("Saw stands on West, where it is forbidden"), texts(assessed.path("breaches")));
  }

  @Test
  void givesTheInvestmentThePaybackAndTheMoves() throws Exception {
    String money = BEST + ", 'moveCosts': {'Paint': 30, 'Mill': 70}, 'horizon': 4, 'budget': 99";
    JsonNode assessed = ask(plant + "/assess", money);
    assertEquals("100", assessed.at("/costs/investment").asText());
    assertEquals("2 periods", assessed.at("/costs/payback").asText());
    assertEquals(
        List.of("the budget is 99, but the moves cost 100"), texts(assessed.path("breaches")));
    JsonNode proposal = ask(plant + "/proposal", money);
    assertEquals(
        "This layout breaks 1 rule: the budget is 99, but the moves cost 100.",
        proposal.path("breach").asText());
    assertTrue(proposal.at("/statements/0").asText().startsWith("Saves 50 (45.5%)"));
    assertEquals(
        List.of("Paint", "Mill", "Paint"), texts(proposal.at("/tables/1/columns/2/cells")));
  }

  @Test
  void newDataKeepsTheRunsAndTheDraftAndSaysWhatDoesNotFit() throws Exception {
    String problem = keep("changing", "");
    String id = client.get(problem).json(200).path("id").asText();
    JsonNode run = solve(problem, "maxSteps=20&label=First", "");
    String draft = object(BEST + ", 'pins': {'Saw': 'West', 'Paint': 'East'}");
    client.send("PUT", problem + "/draft", draft).is(204);

    String changed = PLANT.replace("Paint", "Coating").replace("0, 0, 5", "0, 0, 7");
    JsonNode replaced = client.send("PUT", problem, changed).json(200);
    assertEquals("changing", replaced.path("name").asText());
    assertEquals(JSON.readTree(draft), replaced.path("draft"));
    assertNotEquals(run.path("revision"), replaced.path("revision"));
    assertEquals(150, ask(problem + "/assess", "").at("/costs/total/cost").asInt());
    assertEquals(
        "First", client.get("/jobs?problemId=" + id).json(200).at("/jobs/0/label").asText());
    assertEquals(
        run.path("result"), client.get("/jobs/" + run.path("id").asText() + "/result").json(200));

    JsonNode adapted = client.post(problem + "/adapt", draft).json(200);
    assertEquals(
        JSON.readTree(object(BEST.replace("Paint", "Coating") + ", 'pins': {'Saw': 'West'}")),
        adapted.path("scenario"));
    assertEquals(
        List.of(
            "the data has no \"Paint\", so what named it is left out",
            "to fit the data, the layout gets Coating on East"),
        texts(adapted.path("notes")));

    // Each edition of the file leads to the problem that has it, and overwrites no other.
    assertNotEquals(problem, keep("changing", ""));
    assertEquals(problem, Client.made(client.post("/problems?name=changing", changed), 201));
    client.send("PUT", problem, "{").refuses(422, "problem.json");
    assertEquals(replaced.path("revision"), client.get(problem).json(200).path("revision"));
    assertEquals(JSON.readTree(draft), client.get(problem).json(200).path("draft"));
  }

  @Test
  void aLabelGivenDuringTheSearchOutlastsIt() throws Exception {
    String job = Client.made(client.post(plant + "/jobs?" + Client.ENDLESS, ""), 202);
    client.send("PATCH", job, object("'label': 'Cheap'")).is(200);
    assertEquals("Cheap", client.post(job + "/cancel", "").json(200).path("label").asText());
    client.send("PATCH", job, object("'label': 'Dear'")).is(200);
    assertEquals("Dear", client.get(job).json(200).path("label").asText());
    assertTrue(client.get("/jobs").json(200).findValuesAsText("label").contains("Dear"));
    assertEquals(0, client.get(job + "/tradeoff").json(200).path("points").size());
  }

  @Test
  void aPointOfTheCurveIsWrittenWithThatCurveAndItsStages() throws Exception {
    String job = solve(plant, "strategy=exact&tradeoff=true", "").path("id").asText();
    JsonNode points = client.get("/jobs/" + job + "/tradeoff").json(200).path("points");
    assertEquals(List.of("0", "2"), points.findValuesAsText("moves"));
    assertEquals(List.of("0", "50"), points.findValuesAsText("saving"));
    JsonNode written = ask(plant + "/evaluate?tradeoffOf=" + job, BEST);
    assertEquals(2, written.path("tradeoff").size());
    assertEquals(1, written.path("stages").size());
    client
        .post(plant + "/evaluate?tradeoffOf=" + job, object(BEST + ", 'maxMoves': 2"))
        .refuses(422, "no point");
  }

  @Test
  void aProblemWhoseRulesClashIsStillShown() throws Exception {
    String clashing =
        plantWith("'rules': [{'between': ['Saw', 'Mill'], 'atLeast': 99}]")
            .replaceFirst("\"current\".*", "");
    String problem = Client.made(client.post("/problems", clashing), 201);
    JsonNode assessed = ask(problem + "/assess", "");
    assertEquals(1, assessed.path("breaches").size());
    assertTrue(assessed.at("/warnings/0").asText().contains("99"), assessed.toString());
    client.post(problem + "/jobs", "").refuses(422, "99");
  }

  @Test
  void readsASavedLayout() throws Exception {
    byte[] saved =
        client.post(plant + "/evaluate?format=xlsx", object(BEST)).is(200).response().body();
    assertEquals(
        JSON.readTree(object(BEST)),
        client.upload(plant + "/layout", new Part("layout", "saved.xlsx", saved)).json(200));
    byte[] other = "facility,location\nSaw,North\n".getBytes(StandardCharsets.UTF_8);
    client.upload(plant + "/layout", new Part("layout", "other.csv", other)).refuses(422, "North");
  }

  @Test
  void theSceneHasTheShapesAndColoursOfThePrintedPlan() throws Exception {
    JsonNode scene = ask(plant + "/scene?width=1000&height=600", BEST);
    String printed = client.post(plant + "/evaluate?format=svg", object(BEST)).is(200).text();
    assertTrue(scene.findValuesAsText("text").contains("Middle: Mill, moves from East"));
    for (String colour : scene.findValuesAsText("fill")) {
      assertTrue(printed.contains("fill=\"" + colour + "\""), colour);
    }
    double[] xs =
        scene.path("marks").valueStream().mapToDouble(at -> at.path("x").asDouble()).toArray();
    assertEquals(xs[1] - xs[0], xs[2] - xs[1], 0.2);
    assertTrue(
        ask(plant + "/scene?side=before", BEST)
            .findValuesAsText("text")
            .contains("East: Mill, moves to Middle"));
  }

  @Test
  void eachTemplateOpensAsItIs() throws Exception {
    for (String id : client.get("/services").json(200).path("templates").findValuesAsText("id")) {
      byte[] book = client.get("/templates/" + id).is(200).response().body();
      String problem =
          Client.made(client.upload("/problems", new Part("file", "t.xlsx", book)), 201);
      assertEquals(List.of(), texts(ask(problem + "/assess", "").path("warnings")), id);
    }
    client.get("/templates/none").refuses(404, "no template");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          assess | 'rules': [{'between': ['Saw']}] | 400 | two facilities
          assess | 'rules': [{'between': ['Saw', 'Mill'], 'atleast': 1}] | 400 | did you mean "atLeast"
          assess | 'rules': [{'between': ['Saw', 'Mil'], 'atMost': 1}] | 422 | did you mean "Mill"
          assess | 'budget': '5' | 400 | must be a number
          assess | 'budget': -1 | 422 | 0 or more
          assess | 'horizon': 0 | 422 | number of periods
          assess | 'needs': {'Saw': {'aera': 1}} | 400 | did you mean "area"
          assess | 'flows': [{'from': 'Saw', 'to': 'Mill'}] | 400 | "volume"
          adapt | 'pins': [1] | 400 | takes an object
          scene?width=wide | BEST | 400 | width
          scene?zoom=0 | BEST | 400 | zoom
          scene?side=left | BEST | 400 | side
          jobs?tradeoff=yes | BEST | 400 | true or false
          evaluate?tradeoffOf=none | BEST | 404 | no job
          """)
  void refusesABadScenario(String route, String keys, int status, String detail) throws Exception {
    client.post(plant + "/" + route, object(keys.replace("BEST", BEST))).refuses(status, detail);
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void everyOperationWasChecked() throws Exception {
    assertEquals(
        List.of(), client.contract.untried().stream().filter(OPERATIONS::contains).toList());
    assertFalse(server.output().contains("warning"), server.output());
  }
}
