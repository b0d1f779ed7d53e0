package org.standort.servers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.standort.servers.Client.ENDLESS;
import static org.standort.servers.Client.JSON;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the data folder holds after a crash, a stop and a full disk. */
class StorageIT {
  private static final String RULE =
      "{\"rules\": [{\"between\": [\"Band saw\", \"Washer\"], \"atLeast\": 25}]}";
  private static final String QUICK = "strategy=best-improvement&example=european-sites";
  private static final String SHOP = ENDLESS + "&example=machine-shop";

  @TempDir Path folder;

  private Path record(String job) {
    return folder.resolve("data" + job + "/record.json");
  }

  private JsonNode saved(String job) throws IOException {
    return JSON.readTree(record(job).toFile());
  }

  @Test
  void afterAKillFinishedJobsAreWholeAndRunningOnesInterrupted() throws Exception {
    String finished;
    String running;
    String torn;
    String problem;
    String shop;
    JsonNode before;
    String report;
    try (Standort server = Standort.serve(folder)) {
      Client client = new Client(server);
      problem = Client.made(client.post("/problems?example=pack-production", ""), 201);
      torn = client.submit(QUICK, "");
      client.await(torn);
      running = client.submit(SHOP, "");
      Patience.until("a saved layout", () -> saved(running).at("/result/saving").asDouble() > 0);
      try (Standort second = Standort.serve(folder)) {
        second.exits(2, "another Standort server uses this folder");
      }
      shop = Client.made(client.post("/problems?example=machine-shop", ""), 201);
      client.send("PUT", shop + "/draft", RULE).is(204);
      finished = Client.made(client.post(shop + "/jobs?strategy=tradeoff&maxSteps=200", RULE), 202);
      before = client.await(finished);
      report = client.get(finished + "/result?format=html").is(200).text();
      for (String part : List.of("stages", "tradeoff", "currentBreaches")) {
        assertFalse(before.path("result").path(part).isEmpty(), part);
      }
    }
    JsonNode last = saved(running).path("result");
    Files.writeString(record(torn), Files.readString(record(torn)).substring(0, 100));
    Files.writeString(record(running).resolveSibling("record.json.draft"), "{\"format\": \"st");

    try (Standort server = Standort.serve(folder)) {
      Client client = new Client(server);
      assertEquals(before, client.get(finished).json(200));
      assertEquals(report, client.get(finished + "/result?format=html").text());
      assertEquals(before.path("result"), client.get(finished + "/result").json(200));
      assertEquals(JSON.readTree(RULE), client.get(shop).json(200).path("draft"));
      for (String page : List.of(report, client.post(shop + "/evaluate?format=html", "").text())) {
        assertTrue(page.contains("routings.csv") && !page.contains("problem.json"));
      }
      assertEquals("interrupted", client.state(running));
      assertEquals(last, client.get(running + "/result").json(200));
      assertEquals(1302, client.post(problem + "/evaluate", "").json(200).path("cost").asInt());

      assertEquals("failed", client.state(torn));
      assertTrue(server.output().contains("is damaged"), server.output());
      assertEquals(3, client.get("/jobs").json(200).path("jobs").size());
      client.delete(torn).is(204);

      String stopped = client.submit(SHOP, "");
      server.stop();
      assertEquals("interrupted", saved(stopped).path("state").asText());
    }
  }

  @Test
  void leavesAFolderOfAnotherVersionAlone() throws Exception {
    Path data = Files.createDirectory(folder.resolve("data"));
    Files.writeString(data.resolve("standort.format"), "standort-data/2\n");
    try (Standort server = Standort.serve(folder)) {
      server.exits(2, "standort-data/2");
    }
    assertFalse(Files.exists(data.resolve("jobs")));
  }

  @Test
  void aFullDiskIsAClearErrorAndResultsAreSavedOnceThereIsRoom() throws Exception {
    Path data = Files.createDirectory(folder.resolve("data"));
    assumeTrue(
        succeeds("mount", "-t", "tmpfs", "-o", "size=512k", "tmpfs", data.toString()),
        "this user may not mount a small file system");
    try (Standort server = Standort.serve(folder)) {
      Client client = new Client(server);
      String finished = client.submit(QUICK, "");
      JsonNode before = client.await(finished);
      String running = client.submit(SHOP, "");
      Path filler = data.resolve("filler");
      // A save that was under way gives its old record's room back, so fill until none is left.
      Patience.until(
          "a full disk",
          () -> {
            assertThrows(IOException.class, () -> Files.write(filler, new byte[1 << 20]));
            Thread.sleep(100);
            return Files.getFileStore(data).getUsableSpace() == 0;
          });

      client.post("/jobs?" + QUICK, "").refuses(507, "No space left on device");
      client.post("/problems?example=machine-shop", "").refuses(507, "nothing stored was harmed");
      JsonNode unsaved = client.post(running + "/cancel", "").json(200);
      assertTrue(unsaved.path("saveError").asText().contains("No space left"), unsaved.toString());
      assertTrue(saved(running).at("/result/cost").isNumber());
      assertEquals(before, client.get(finished).json(200));
      assertEquals(2, Standort.filesIn(data.resolve("jobs")).size());

      Files.delete(filler);
      Patience.until("the save", () -> !client.get(running).json(200).has("saveError"));
      assertEquals(unsaved.path("result"), saved(running).path("result"));
    } finally {
      assertTrue(succeeds("umount", data.toString()));
    }
  }

  private static boolean succeeds(String... command) throws InterruptedException {
    try {
      return new ProcessBuilder(command).start().waitFor() == 0;
    } catch (IOException missing) {
      return false;
    }
  }
}
