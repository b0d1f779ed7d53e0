package org.standort.servers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.standort.servers.Client.ENDLESS;
import static org.standort.servers.Client.JSON;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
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

/** What clients do with the API. The expected costs are those of Pack's paper. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ApiIT {
  private static final String START =
      """
      {"Saw": "Bay 1", "Lathe": "Bay 2", "Mill": "Bay 3", "Drill": "Bay 4", "Grinder": "Bay 5",
       "Paint": "Bay 6"}""";
  private static final String OPTIMUM = "strategy=tabu&target=1264&timeLimit=1m&threads=1";

  @TempDir static Path folder;
  private static Standort server;
  private static Client client;
  private static String paper;
  private static String kept;

  @BeforeAll
  static void start() throws Exception {
    Path plugins = Files.createDirectory(folder.resolve("plugins"));
    Files.copy(PluginJar.TOLL.buildIn(folder), plugins.resolve("toll.jar"));
    server = Standort.serve(folder, "--plugins", plugins);
    client = new Client(server);
    paper = Client.example("pack-production.json");
    kept = Client.made(client.post("/problems", paper), 201);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void solvesAJsonProblemAndListsAndDeletesTheJob() throws Exception {
    String job = client.submit(OPTIMUM, paper);
    JsonNode done = client.await(job);
    assertEquals("done", done.path("state").asText());
    assertEquals(1264, done.at("/result/cost").asDouble());
    assertEquals(done.path("result"), client.get(job + "/result").json(200));
    assertEquals(JSON.readTree(paper), client.get(job + "/problem").json(200));
    assertTrue(listed(done));

    client.delete(job).is(204);
    client.get(job).refuses(404, "no job");
    assertFalse(listed(done));
  }

  private static boolean listed(JsonNode job) throws Exception {
    return client.get("/jobs").json(200).findValues("id").contains(job.path("id"));
  }

  @Test
  void streamsProgressUntilACancelWhichKeepsTheBestLayout() throws Exception {
    String job = client.submit(ENDLESS + "&example=machine-shop", "");
    JsonNode latest;
    try (Stream<String> stream =
        Client.HTTP
            .send(client.request("/api/v1" + job + "/events").build(), BodyHandlers.ofLines())
            .body()) {
      Iterator<String> lines = stream.filter(line -> !line.isEmpty()).iterator();
      do {
        assertEquals("event: progress", lines.next());
        latest = data(lines.next());
      } while (latest.at("/result/saving").asDouble() <= 0);

      JsonNode cancelled = client.post(job + "/cancel", "").json(200);
      assertEquals("cancelled", cancelled.path("state").asText());
      assertTrue(cancelled.at("/result/cost").asDouble() <= latest.at("/result/cost").asDouble());
      while (!lines.next().equals("event: end")) {
        lines.next();
      }
      assertEquals(cancelled, data(lines.next()));
      assertFalse(lines.hasNext());
    }
    Answer ended = client.get(job + "/events").is(200);
    assertTrue(ended.text().startsWith("event: end\n"));
    assertEquals("no", ended.header("X-Accel-Buffering"));
  }

  private static JsonNode data(String line) throws Exception {
    String json = line.substring("data: ".length());
    client.contract.checkJob(json);
    return JSON.readTree(json);
  }

  @Test
  void readsEveryFormatThatItWrites() throws Exception {
    String problem = Client.made(client.post("/problems?example=pack-transport", ""), 201);
    for (JsonNode format : client.get("/services").json(200).path("problemWriters")) {
      Answer file = client.post(problem + "/convert?format=" + format.path("name").asText(), "");
      byte[] bytes = file.is(200).response().body();
      String query = "/jobs?strategy=best-improvement";
      Answer accepted =
          format.path("extensions").isEmpty()
              ? client.upload(query, unzipped(bytes))
              : client.call(
                  "POST",
                  query + "&filename=plant." + format.at("/extensions/0").asText(),
                  BodyPublishers.ofByteArray(bytes));
      JsonNode job = client.await(Client.made(accepted, 202));
      assertEquals(88, job.at("/result/cost").asDouble(), format.toString());
    }
  }

  private static Part[] unzipped(byte[] bytes) throws Exception {
    List<Part> parts = new ArrayList<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        parts.add(new Part("file", entry.getName(), zip.readAllBytes()));
      }
    }
    return parts.toArray(Part[]::new);
  }

  @Test
  void saysWhatAFormatCannotHold() throws Exception {
    String problem = Client.made(client.post("/problems?example=machine-shop", ""), 201);
    assertNotEquals(
        "", client.post(problem + "/convert?format=qaplib", "").header("Standort-Notes"));
  }

  @Test
  void writesAResultInEveryFormat() throws Exception {
    String job = client.submit("strategy=best-improvement&example=pack-transport", "");
    client.await(job);
    for (JsonNode format : client.get("/services").json(200).path("resultWriters")) {
      Answer file = client.get(job + "/result?format=" + format.path("name").asText()).is(200);
      String extension = format.at("/extensions/0").asText();
      assertTrue(file.header("Content-Disposition").matches("attachment.*\\." + extension));
      String content = extension.equals("dxf") ? "(?s).*Bay 1.*EOF\\s*" : "(?s)PK.*|.*\\b88\\b.*";
      assertTrue(file.text().matches(content), extension);
    }
  }

  @Test
  void pricesALayoutGivenAsJsonOrAsAFile() throws Exception {
    String body = "{\"problem\": %s, \"assignment\": %s}".formatted(paper, START);
    assertEquals(1302, client.post("/evaluate", body).json(200).path("cost").asDouble());
    Part layout = new Part("layout", "start.sln", "6 1302\n1 2 3 4 5 6\n".getBytes(UTF_8));
    Answer priced = client.upload("/evaluate", Part.of("plant.json", paper), layout);
    assertEquals(1302, priced.json(200).path("cost").asDouble());
    assertEquals(1302, client.post(kept + "/evaluate", "").json(200).path("cost").asDouble());
    assertEquals(1302, client.post(kept + "/evaluate", "null").json(200).path("cost").asDouble());
  }

  @Test
  void pricesSwapsAndTracesAsPackDoes() throws Exception {
    String body = "{\"assignment\": %s, \"facility\": \"Saw\"}".formatted(START);
    JsonNode swaps = client.post(kept + "/swaps", body).json(200);
    assertEquals("[0, null, null, 21, -4, null]", swaps.findValues("delta").toString());

    JsonNode steps = client.post(kept + "/trace", "").json(200).path("steps");
    assertEquals("[1302, 1285, 1273]", steps.findValues("cost").toString());
    assertEquals("[[2,3], [0,4], []]", steps.findValues("move").toString());
    assertEquals(-17, steps.at("/0/deltas/2/3").asDouble());
  }

  @Test
  void listsFlowsWhoseCostsAddUpAndFollowTheAisles() throws Exception {
    String shop = Client.made(client.post("/problems?example=machine-shop", ""), 201);
    JsonNode today = client.post(shop + "/evaluate", "").json(200);
    JsonNode flows =
        client
            .post(shop + "/flows", "{\"assignment\": " + today.path("assignment") + "}")
            .json(200);
    double sum = flows.findValues("cost").stream().mapToDouble(JsonNode::asDouble).sum();
    assertEquals(today.at("/terms/transport").asDouble(), sum);
    assertTrue(flows.findValues("route").stream().allMatch(route -> route.size() > 2));
  }

  @Test
  void aScenarioReplacesPinsAndAddsBans() throws Exception {
    String pinned = paper.replaceFirst("\\{", "{\"pinned\": {\"Saw\": \"Bay 1\"},");
    String problem = Client.made(client.post("/problems", pinned), 201);
    String rules = "{\"pinned\": {\"Mill\": \"Bay 2\"}, \"forbidden\": {\"Saw\": [\"Bay 1\"]}}";
    String job = Client.made(client.post(problem + "/jobs?maxSteps=500", rules), 202);
    JsonNode done = client.await(job);
    assertEquals("Bay 2", done.at("/result/assignment/Mill").asText());
    assertNotEquals("Bay 1", done.at("/result/assignment/Saw").asText());

    JsonNode id = client.get(problem).json(200).path("id");
    assertEquals(1, client.get("/jobs?problemId=" + id.asText()).json(200).path("jobs").size());
    client.delete(problem).is(204);
    assertFalse(client.get("/problems").json(200).findValues("id").contains(id));
    assertEquals(done.path("result"), client.get(job + "/result").json(200));
  }

  @Test
  void showsTheCellsAroundAFaultInAWorkbook() throws Exception {
    byte[] book = client.post(kept + "/convert?format=xlsx", "").is(200).response().body();
    ByteArrayOutputStream changed = new ByteArrayOutputStream();
    try (ZipFile zip = new ZipFile(Files.write(folder.resolve("book.xlsx"), book).toFile());
        ZipOutputStream out = new ZipOutputStream(changed)) {
      for (ZipEntry entry : zip.stream().toList()) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        String xml = new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
        String text = "<c r=\"F3\" t=\"inlineStr\"><is><t>eleven</t></is></c>";
        out.write(xml.replaceFirst("<c r=\"F3\"[^>]*><v>11(\\.0)?</v></c>", text).getBytes(UTF_8));
      }
    }
    JsonNode details =
        client
            .upload("/problems", new Part("file", "Werk Süd.xlsx", changed.toByteArray()))
            .refuses(422, "eleven");
    assertEquals("Werk Süd.xlsx#Flows!F3", details.path("place").asText());
    assertEquals(
        "[\"A\",\"C\",\"D\",\"E\",\"F\",\"G\",\"H\",\"I\"]",
        details.at("/excerpt/columns").toString());
    assertEquals("Lathe", details.at("/excerpt/cells/2/0").asText());
    assertEquals("eleven", details.at("/excerpt/cells/2/4").asText());
  }

  @Test
  void passesReaderSettingsOn() throws Exception {
    Part[] files = {
      Part.of("flows.csv", "from,to,amount\nSaw,Mill,2\n"),
      Part.of("locations.csv", "location,x,y\nWest,0,0\nEast,3,4\n")
    };
    double[] distances = new double[2];
    List<String> metrics = List.of("rectilinear", "euclidean");
    for (int at = 0; at < 2; at++) {
      JsonNode view = client.upload("/problems?read.metric=" + metrics.get(at), files).json(201);
      distances[at] = view.at("/charts/distances/0/1").asDouble();
    }
    assertArrayEquals(new double[] {7, 5}, distances);
    JsonNode view = client.upload("/uploads?read=metric%3Deuclidean", files).json(201);
    assertEquals(5, view.at("/charts/distances/0/1").asDouble());
  }

  @Test
  void takesTheOtherOptionsOfSolve() throws Exception {
    String query = "example=pack-transport&strategy=best-improvement&kernel=plain&verify=true";
    JsonNode job = client.await(client.submit(query + "&transportRate=0.1", ""));
    assertEquals(8.8, job.at("/result/cost").asDouble(), 1e-12);
    assertTrue(job.at("/result/kernel").asText().startsWith("plain"), job.toString());
    assertTrue(job.path("notes").toString().contains("transport rate 0.1"), job.toString());

    job = client.await(client.submit("example=machine-shop&maxSteps=50&volumeVariation=5%25", ""));
    assertEquals(0.05, job.at("/result/savingRange/variation").asDouble());
  }

  @Test
  void requiresAPlugInsTermAndSetsItsParameter() throws Exception {
    String toll = "?require=toll&require=transport&set=toll.fee=20";
    for (String job :
        List.of(
            Client.made(client.post("/jobs" + toll + "&maxSteps=1", paper), 202),
            Client.made(client.post(kept + "/jobs" + toll + "&maxSteps=1", ""), 202))) {
      JsonNode result = client.await(job).path("result");
      assertEquals(20, result.at("/terms/toll").asDouble());
      assertEquals(List.of("20"), result.path("termOrigins").findValuesAsText("fee"));
    }
    String body = "{\"problem\": %s, \"assignment\": %s}".formatted(paper, START);
    assertEquals(1322, client.post("/evaluate" + toll, body).json(200).path("cost").asDouble());
    assertEquals(
        1322, client.post(kept + "/evaluate" + toll, "").json(200).path("cost").asDouble());
    assertEquals(
        20, client.post(kept + "/assess" + toll, "").json(200).at("/terms/toll").asDouble());

    String tolled = Client.made(client.post("/problems?require=toll", paper), 201);
    assertEquals(1309, client.post(tolled + "/evaluate", "").json(200).path("cost").asDouble());
    JsonNode fee = client.get("/services").json(200).path("evaluators").findParent("kind");
    assertEquals(
        "number 0 100", fee.path("kind").asText() + " " + fee.path("min") + " " + fee.path("max"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /jobs?timelimit=2s | PAPER | 400 | did you mean "timeLimit"
          /jobs?timeLimit=soon | PAPER | 400 | not a duration
          /jobs?seed=1&seed=2 | PAPER | 400 | twice
          /jobs?threads=1000 | PAPER | 400 | threads
          /jobs?maxSteps=1.5 | PAPER | 400 | whole number
          /jobs?read.metrik=euclidean | PAPER | 400 | did you mean "metric"
          /jobs?set=restarts | PAPER | 400 | NAME=VALUE
          /jobs?set=restarts=1&set.restarts=2 | PAPER | 400 | twice
          /jobs?kernel=fast | PAPER | 400 | plain
          /jobs?require= | PAPER | 400 | name a term
          /jobs?require=noise | PAPER | 422 | noise
          /jobs?transportRate=-1 | PAPER | 422 | 0 or more
          /jobs?volumeVariation=much | PAPER | 400 | share
          KEPT/jobs?require=noise | '' | 422 | noise
          KEPT/evaluate?set.restarts=1 | '' | 400 | TERM.NAME
          KEPT/evaluate?require=toll&set.toll.fee=101 | '' | 422 | 100
          /jobs?strategy=taboo | PAPER | 422 | tabu
          /jobs?example=none | '' | 404 | no example
          /jobs | {"format": | 422 | problem.json
          /jobs | '' | 422 | problem.json
          /jobs?filename=plant.pdf | PAPER | 422 | plant.pdf
          /evaluate | [1] | 400 | JSON object
          /evaluate | {"problem": {"flows": [[0, NaN]]}} | 400 | at /problem/flows/0/1
          /evaluate | {"problem | 400 | not JSON
          KEPT/jobs | {"pined": {}} | 400 | did you mean "pinned"
          KEPT/jobs | {"pinned": {"Sav": "Bay 1"}} | 422 | did you mean "Saw"
          KEPT/jobs | {"pinned": {"Saw": 1}} | 400 | names
          KEPT/jobs | {"pinned": {"Lathe": "Bay 1"}} | 422 | Lathe
          KEPT/evaluate?format=pdf | '' | 400 | no format
          /services | '' | 405 | GET
          /bundles | '' | 404 | openapi.json
          """)
  void refusesBadInputAndKeepsNothing(String path, String body, int status, String detail)
      throws Exception {
    JsonNode before = client.get("/jobs").json(200);
    Answer answer = client.post(path.replace("KEPT", kept), body.replace("PAPER", paper));
    answer.refuses(status, detail);
    assertFalse(answer.text().contains(folder.getFileName().toString()), answer.text());
    assertEquals(before, client.get("/jobs").json(200));
  }

  @Test
  void theContractCatchesAJobThatBreaksIt() throws Exception {
    String job = client.await(client.submit("maxSteps=1", paper)).toString();
    client.contract.checkJob(job);
    for (String key : List.of("\"done\"", "\"history\"", "\"standort-result/1\"")) {
      assertThrows(AssertionError.class, () -> client.contract.checkJob(job.replace(key, "\"x\"")));
    }
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void everyOperationOfTheDocumentWasChecked() throws Exception {
    client.get("/openapi.json").is(200);
    assertEquals(
        List.of(),
        client.contract.untried().stream()
            .filter(each -> !ScenarioIT.OPERATIONS.contains(each))
            .toList());
    assertFalse(server.output().contains("warning"), server.output());
  }
}
