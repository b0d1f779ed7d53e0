package org.standort.servers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Halls over HTTP. Each answer is also held to the OpenAPI document. */
class HallIT {
  /** Today it costs 5 * 20 from the dock to the press, and 3 * 12 from there to the store. */
  static final String HALL =
      json(
          """
          {'format': 'standort-problem/1', 'facilities': ['Dock', 'Press', 'Store'],
           'flows': [[0, 5, 0], [0, 0, 3], [0, 0, 0]],
           'hall': {'width': 20, 'depth': 12,
                    'obstacles': [{'name': 'Column', 'x': 10, 'y': 6, 'width': 1, 'depth': 1}]},
           'sizes': {'Dock': {'width': 4, 'depth': 4}, 'Store': {'area': 32},
                     'Press': {'width': 6, 'depth': 2, 'clearance': 1}},
           'fixed': {'Dock': {'x': 0, 'y': 0, 'width': 4, 'depth': 4}},
           'current': {'Dock': {'x': 0, 'y': 0, 'width': 4, 'depth': 4},
                       'Press': {'x': 12, 'y': 8, 'width': 6, 'depth': 2},
                       'Store': {'x': 6, 'y': 0, 'width': 8, 'depth': 4}}}
          """);

  private static final String BY_THE_DOCK = "{'x': 0, 'y': 5, 'width': 6, 'depth': 2}";
  private static final String SHORT = "maxSteps=40&threads=1";

  @TempDir static Path folder;
  private static Standort server;
  private static Client client;

  @BeforeAll
  static void start() throws Exception {
    server = Standort.serve(folder);
    client = new Client(server);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static String json(String text) {
    return text.replace('\'', '"');
  }

  private static JsonNode tree(String text) throws Exception {
    return Client.JSON.readTree(json(text));
  }

  private static String keep(String problem) throws Exception {
    return Client.made(client.post("/problems", problem), 201);
  }

  private static JsonNode ask(String path, String body) throws Exception {
    return client.post(path, json(body)).json(200);
  }

  @Test
  void pricesAndDrawsEditedBlocksWithWhatTheyBreak() throws Exception {
    String kept = keep(HALL);
    assertEquals(136, ask(kept + "/assess", "{}").at("/costs/total/cost").asDouble());
    String edit = "'blocks': {'Press': " + BY_THE_DOCK + "}";
    JsonNode better = ask(kept + "/assess", "{" + edit + "}");
    assertEquals(78, better.at("/costs/total/saving").asDouble());
    assertEquals(1, better.at("/costs/moves").asInt());
    assertEquals(tree("[]"), better.path("breaches"));
    JsonNode priced = ask("/evaluate", "{'problem': " + HALL + ", " + edit + "}");
    assertEquals(58, priced.path("cost").asDouble());
    assertEquals(25, ask(kept + "/flows", "{" + edit + "}").at("/flows/0/cost").asDouble());
    assertTrue(ask(kept + "/proposal", "{" + edit + "}").toString().contains("6 x 2 at (0, 5)"));

    JsonNode scene = ask(kept + "/scene", "{" + edit + "}");
    JsonNode mark = scene.path("marks").path(scene.at("/layout/1").asInt());
    double scale = scene.at("/walls/scale").asDouble();
    assertEquals(scene.at("/walls/left").asDouble() + 3 * scale, mark.path("x").asDouble(), 0.1);
    assertEquals(scene.at("/walls/bottom").asDouble() - 6 * scale, mark.path("y").asDouble(), 0.1);

    assertEquals(
        tree(
            "['Dock and Press are 0.5 apart, but need a clearance of 1',"
                + " 'Press and Store are 0.5 apart, but need a clearance of 1']"),
        ask(kept + "/assess", "{" + edit.replace("5", "4.5") + "}").path("breaches"));
    client.post(kept + "/swaps", json("{" + edit + "}")).refuses(422, "a hall has no");
    client.post(kept + "/convert?format=dat", "{}").refuses(422, "cannot hold a hall");
  }

  @Test
  void solvesAnUploadOnAGridAndFromAStart() throws Exception {
    Client.Part start =
        new Client.Part(
            "layout",
            "start.json",
            client
                .post(
                    "/evaluate",
                    json("{'problem': %s, 'blocks': {'Press': %s}}".formatted(HALL, BY_THE_DOCK)))
                .text()
                .getBytes(UTF_8));
    Client.Part hall = Client.Part.of("hall.json", HALL);
    assertEquals(58, client.upload("/evaluate", hall, start).json(200).path("cost").asDouble());
    assertEquals(
        tree(BY_THE_DOCK),
        client.upload(keep(HALL) + "/layout", start).json(200).at("/blocks/Press"));
    String job = Client.made(client.upload("/jobs?snap=0.5&" + SHORT, hall, start), 202);
    List<String> events = client.get(job + "/events").text().lines().toList();
    assertTrue(events.contains("event: end"));
    JsonNode done = client.await(job);
    assertEquals(58, done.at("/history/0/cost").asDouble());
    assertEquals(3, done.at("/result/blocks").size());
    for (JsonNode block : done.at("/result/blocks")) {
      assertEquals(0, block.path("x").asDouble() % 0.5 + block.path("y").asDouble() % 0.5);
    }
    assertEquals(0.5, client.get(job + "/problem").json(200).at("/hall/snap").asDouble());
    for (String format : List.of("json", "text", "html", "svg", "dxf")) {
      assertTrue(client.get(job + "/result?format=" + format).is(200).text().contains("Press"));
    }
    byte[] workbook = client.get(job + "/result?format=xlsx").is(200).response().body();
    JsonNode reread =
        client.upload("/evaluate", hall, new Client.Part("layout", "r.xlsx", workbook)).json(200);
    assertEquals(done.at("/result/cost").asDouble(), reread.path("cost").asDouble(), 1e-6);
    client.post("/jobs?strategy=tabu", HALL).refuses(422, "tabu");
  }

  @Test
  void readsTablesWithTheHallAsASettingAndOffersAnExample() throws Exception {
    JsonNode read =
        client
            .upload(
                "/problems?read.hall=12x5",
                Client.Part.of("facilities.csv", "facility,area\nSaw,20\nMill,25\n"),
                Client.Part.of("flows.csv", "from,to,volume\nSaw,Mill,4\n"))
            .json(201);
    assertEquals(12, read.at("/hall/width").asDouble());
    String kept = "/problems/" + read.path("id").asText();
    JsonNode first = ask(kept + "/assess", "{}");
    assertEquals(2, first.path("blocks").size());
    assertEquals(tree("[]"), first.path("breaches"));
    JsonNode crowded = ask(kept + "/assess", "{'sizes': {'Saw': {'area': 40}}}");
    assertTrue(crowded.path("warnings").toString().contains("65"), crowded::toString);
    assertFalse(crowded.path("breaches").isEmpty());
    assertTrue(client.post("/problems?example=hall-plant", "").json(201).has("hall"));
  }

  @Test
  void keepsAJobWithItsCurveAndAnEditOverARestart() throws Exception {
    ObjectNode withAnL = (ObjectNode) tree(HALL);
    withAnL
        .withObject("current")
        .set(
            "Store",
            tree(
                "[{'x': 6, 'y': 0, 'width': 8, 'depth': 2}, {'x': 6, 'y': 2, 'width': 4, 'depth': 4}]"));
    String kept = keep(withAnL.toString());
    JsonNode today = ask(kept + "/assess", "{}");
    JsonNode again = ask(kept + "/assess", "{'blocks': " + today.path("blocks") + "}");
    assertEquals(137.5, again.at("/costs/total/cost").asDouble());
    assertEquals(0, again.at("/costs/moves").asInt());

    String fixed = "'fixed': {'Press': " + BY_THE_DOCK + "}";
    String draft = json("{'blocks': {'Press': " + BY_THE_DOCK + "}, " + fixed + "}");
    assertEquals(tree("[]"), ask(kept + "/assess", draft).path("currentBreaches"));
    client.send("PUT", kept + "/draft", draft).is(204);
    String job = Client.made(client.post(kept + "/jobs?tradeoff=true&" + SHORT, draft), 202);
    JsonNode result = client.await(job).path("result");
    assertEquals(tree(BY_THE_DOCK), result.at("/blocks/Press"));
    assertEquals(result, client.get(job + "/result").json(200));
    Map<String, JsonNode> before = new LinkedHashMap<>();
    for (String path : List.of(kept, job, job + "/result", job + "/tradeoff")) {
      before.put(path, client.get(path).json(200));
    }

    server.close();
    start();
    for (Map.Entry<String, JsonNode> each : before.entrySet()) {
      assertEquals(each.getValue(), client.get(each.getKey()).json(200), each.getKey());
    }
    assertEquals(tree(draft), client.get(kept).json(200).path("draft"));
    String onCurve = kept + "/evaluate?tradeoffOf=" + job.substring("/jobs/".length());
    JsonNode point = client.get(job + "/tradeoff").json(200).at("/points/0");
    JsonNode chosen = ask(onCurve, "{'blocks': " + point.path("blocks") + ", " + fixed + "}");
    assertEquals(point.path("terms"), chosen.path("terms"));
    client.post(onCurve, "{}").refuses(422, "no point");
  }
}
