package org.standort.servers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.standort.servers.Client.Part;

/** The Python client that openapi-generator makes of the document which the server gives. */
class GeneratedClientIT {
  /** Debian's, for which its packages are installed. */
  private static final String PYTHON = "/usr/bin/python3";

  private static final String TOKEN = "a-token-for-this-test-only";
  private static final Path MODULE = Standort.ROOT.resolve("features/servers.test");
  private static final Path EXAMPLE = Standort.HOME.resolve("examples/python/plan.py");
  private static final Map<String, String> ENVIRONMENT =
      Map.of("PYTHONPATH", "client", "MYPYPATH", "client", "STANDORT_TOKEN", TOKEN);

  @TempDir static Path folder;
  private static Standort server;
  private static Client client;

  @BeforeAll
  static void start() throws Exception {
    server =
        Standort.serve(folder, "--token-file", Files.writeString(folder.resolve("token"), TOKEN));
    client = new Client(server, "Authorization", "Bearer " + TOKEN);
  }

  @BeforeEach
  void generateOnce() throws Exception {
    if (Files.exists(folder.resolve("client"))) {
      return;
    }
    Program.assumeWorks(
        "standort.python",
        folder,
        PYTHON,
        "-c",
        "import dateutil, mypy, urllib3, pydantic.class_validators");
    Files.writeString(folder.resolve("openapi.json"), client.get("/openapi.json").text());
    Program.run(
        folder,
        Map.of(),
        Path.of(System.getProperty("java.home"), "bin", "java"),
        "-XX:TieredStopAtLevel=1",
        "-jar",
        MODULE.resolve("target/openapi-generator-cli.jar"),
        "generate",
        "--input-spec=openapi.json",
        "--generator-name=python-pydantic-v1",
        "--package-name=standort",
        "--output=client");
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static String python(Object... arguments) throws Exception {
    Object[] command = Stream.concat(Stream.of(PYTHON), Stream.of(arguments)).toArray();
    return Program.run(folder, ENVIRONMENT, command);
  }

  @Test
  void theExampleSolvesItsOwnPlantAndAWorkbook() throws Exception {
    String output = python(EXAMPLE, client.address);
    // The budget allows two moves. Mill and Paint change places: 10 * (8 + 5) + 2 * 120 / 12.
    assertTrue(output.contains("Line: 150\n"), output);
    JsonNode jobs = client.get("/jobs").json(200).path("jobs");
    JsonNode job = client.get("/jobs/" + jobs.get(jobs.size() - 1).path("id").asText()).json(200);
    assertEquals("20", job.at("/options/set.restarts").asText());
    String plant = "/problems/" + job.path("problemId").asText();
    assertEquals("euclidean", client.get(plant).json(200).at("/settings/metric").asText());

    Part saved =
        new Part("layout", "layout.xlsx", Files.readAllBytes(folder.resolve("layout.xlsx")));
    JsonNode read = client.upload(plant + "/layout", saved).json(200);
    assertEquals(job.at("/result/assignment"), read.path("assignment"));
  }

  @Test
  void theExampleFitsTheClientsTypesAndIsTheOneInTheManual() throws Exception {
    python(
        "-m",
        "mypy",
        "--strict",
        "--implicit-reexport",
        "--allow-untyped-calls",
        "--follow-imports=silent",
        EXAMPLE);
    String listing = Files.readString(EXAMPLE).split("\n\n", 2)[1];
    assertTrue(Files.readString(Standort.HOME.resolve("docs/http-api.md")).contains(listing));
  }

  @Test
  void everyOperationPassesThroughTheModelsWithoutLoss() throws Exception {
    python(
        MODULE.resolve("src/test/python/models.py"),
        client.address,
        Standort.HOME.resolve("examples"));
  }
}
