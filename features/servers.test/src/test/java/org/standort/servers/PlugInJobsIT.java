package org.standort.servers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a job says of its plug-ins, also when they are gone. */
class PlugInJobsIT {
  @TempDir Path folder;

  private Path plugIn(PluginJar jar) throws Exception {
    Path plugins = Files.createDirectory(folder.resolve("plugins"));
    return Files.move(jar.buildIn(folder), plugins.resolve("own.jar"));
  }

  @Test
  void aStoredJobKeepsItsEvaluatorsParameterAndWhyItEnded() throws Exception {
    Path jar = plugIn(PluginJar.FEE);
    try (Standort server = Standort.serve(folder, "--plugins", jar.getParent())) {
      Client client = new Client(server);
      String problem = Client.example("pack-production.json");
      client.post("/jobs?set.fee.amount=100", problem).refuses(422, "from 0 to 99");
      String job = client.submit(Client.ENDLESS + "&set.fee.amount=20", problem);
      Files.delete(jar);
      JsonNode result = client.await(job).path("result");

      assertEquals("plugin-left", client.get("/jobs").json(200).at("/jobs/0/stopReason").asText());
      assertEquals(20, result.at("/terms/fee").asInt());
      assertEquals("20", result.at("/termOrigins/2/parameters/amount").asText());
      JsonNode stored = client.get(job + "/result?format=json").json(200);
      assertEquals(result.path("termOrigins"), stored.path("termOrigins"));
      assertTrue(client.get(job + "/result?format=html").text().contains("with fee.amount=20"));
      JsonNode asked = client.get(job + "/problem?format=json").json(200);
      assertEquals("20", asked.at("/attributes/set.fee.amount").asText());
    }
  }

  @Test
  void theWorkbenchSaysThatAPlugInLeft() throws Exception {
    Browser.assumeInstalled();
    Path jar = plugIn(PluginJar.HELD);
    try (Standort server = Standort.serve(folder, "--plugins", jar.getParent());
        Browser browser = new Browser(folder)) {
      browser.driver.get(server.address());
      browser.click("#example-machine-shop");
      browser.element("#tile-0");
      browser.unfold("#options");
      browser.choose("#strategy", "held");
      browser.choose("#time-limit", "1h");
      browser.click("#solve");
      browser.awaitText("#run-state", "Searching");
      Files.delete(jar);
      browser.awaitText("#run-state", "Ended early, as a plug-in left");
      browser.click("#tab-runs");
      browser.awaitText("#run-list td", "a plug-in left");
    }
  }
}
