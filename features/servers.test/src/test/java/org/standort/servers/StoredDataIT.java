package org.standort.servers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a server has stored opens whole, also if that was release 1.0.0. */
class StoredDataIT {
  private static final Path STORED = Standort.ROOT.resolve("tests/releases/1.0.0/data");

  @TempDir Path folder;

  @Test
  void theReleasesJobsAndProblemsComeBackAsTheyWere() throws Exception {
    try (Stream<Path> paths = Files.walk(STORED)) {
      for (Path path : paths.toList()) {
        Files.copy(path, folder.resolve("data").resolve(STORED.relativize(path)));
      }
    }
    try (Standort server = Standort.serve(folder)) {
      Client client = new Client(server);
      assertEquals(2, client.get("/jobs").json(200).path("jobs").size());
      for (Path stored : Standort.filesIn(STORED.resolve("jobs"))) {
        String job = "/jobs/" + stored.getFileName();
        JsonNode record = record(stored);
        assertHolds(record, client.get(job).json(200), job);
        assertHolds(record.get("result"), client.get(job + "/result?format=json").json(200), job);
        assertHolds(problem(stored), client.get(job + "/problem?format=json").json(200), job);
        assertTrue(client.get(job + "/result?format=html").is(200).text().contains("Halle Süd"));
        client.get(job + "/result?format=xlsx").is(200);
      }

      Path stored = Standort.filesIn(STORED.resolve("problems")).get(0);
      String kept = "/problems/" + stored.getFileName();
      assertHolds(record(stored), client.get(kept).json(200), kept);
      assertHolds(
          problem(stored), client.post(kept + "/convert?format=json", "{}").json(200), kept);
      String job = Client.made(client.post(kept + "/jobs?strategy=exact", "{}"), 202);
      assertEquals(553.8, client.await(job).at("/result/cost").asDouble());
    }
  }

  @Test
  void aVeryLongNameIsStoredAndReadBack() throws Exception {
    String name = "x".repeat(1_000_001);
    String problem = Client.example("pack-production.json").replace("Saw", name);
    try (Standort server = Standort.serve(folder)) {
      Client client = new Client(server);
      // Past the check of the contract, whose parser has the usual limit on names.
      Answer accepted =
          Client.send(
              client
                  .request("/api/v1/jobs?maxSteps=0")
                  .header("Content-Type", "application/json")
                  .POST(BodyPublishers.ofString(problem)));
      String job = accepted.is(202).header("Location");
      Patience.until(
          "its end", () -> Client.send(client.request(job)).is(200).text().contains("\"done\""));
      assertTrue(
          Client.send(client.request(job + "/result?format=json")).is(200).text().contains(name));
    }
  }

  private static JsonNode record(Path entry) throws IOException {
    return ((ObjectNode) Client.JSON.readTree(entry.resolve("record.json").toFile()))
        .without("format");
  }

  private static JsonNode problem(Path entry) throws IOException {
    return Client.JSON.readTree(entry.resolve("problem.json").toFile());
  }

  /** Checks for equality, but for keys that were added. */
  private static void assertHolds(JsonNode stored, JsonNode today, String place) {
    if (stored.isObject()) {
      stored.forEachEntry((key, value) -> assertHolds(value, today.path(key), place + "/" + key));
    } else if (stored.isArray()) {
      assertEquals(stored.size(), today.size(), place);
      for (int i = 0; i < stored.size(); i++) {
        assertHolds(stored.get(i), today.path(i), place + "/" + i);
      }
    } else {
      assertEquals(stored, today, place);
    }
  }
}
