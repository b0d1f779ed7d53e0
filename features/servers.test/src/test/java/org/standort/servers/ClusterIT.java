package org.standort.servers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workers as processes of their own on loopback. Two stay throughout, and others come and go. */
class ClusterIT {
  private static final String ADDRESS = "The worker is at (\\S+)\\R";
  private static final int SIZE = 30;

  @TempDir static Path common;
  private static Path plugins;
  private static Standort equipped;
  private static Standort bare;
  private static String first;
  private static String second;

  @TempDir Path folder;
  private final List<Standort> processes = new ArrayList<>();

  @BeforeAll
  static void startTwoWorkers() throws Exception {
    plugins = Files.createDirectory(common.resolve("plugins"));
    for (PluginJar jar : List.of(PluginJar.RENT, PluginJar.HELD)) {
      Path built = jar.buildIn(common);
      Files.copy(built, plugins.resolve(built.getFileName()));
    }
    equipped = worker(common, "--plugins=" + plugins);
    first = equipped.awaitLine(ADDRESS);
    bare = worker(common, "--join=" + first);
    second = bare.awaitLine(ADDRESS);
  }

  private static Standort worker(Path folder, String... options) throws IOException {
    Stream<String> usual = Stream.of("worker", "--listen=127.0.0.1:0", "--threads=1");
    return new Standort(Standort.HOME, folder, Stream.concat(usual, Stream.of(options)).toArray());
  }

  @AfterAll
  static void stopThem() throws Exception {
    try (Standort one = equipped;
        Standort other = bare) {
      other.stop();
      one.stop();
    }
  }

  @AfterEach
  void leaveOnlyThoseTwo() throws Exception {
    processes.forEach(Standort::close);
    equipped.awaitLine("(?s)The cluster has 2 workers(?!.*The cluster has)");
  }

  private Standort start(Object... arguments) throws IOException {
    processes.add(new Standort(Standort.HOME, folder, arguments));
    return processes.get(processes.size() - 1);
  }

  /** A third worker, whose strategy "held" never gets past 50 steps. */
  private Standort joinVictim() throws Exception {
    Path home = Files.createDirectory(folder.resolve("victim"));
    Files.createFile(home.resolve("hold"));
    Standort victim = worker(home, "--join=" + second, "--plugins=" + plugins);
    processes.add(victim);
    victim.awaitLine(ADDRESS);
    return victim;
  }

  private static ObjectNode problem(long seed, String... tables) {
    Random random = new Random(seed);
    ObjectNode problem = Client.JSON.createObjectNode().put("format", "standort-problem/1");
    List<String> names = IntStream.range(0, SIZE).mapToObj(i -> "n" + i).toList();
    problem.putPOJO("facilities", names).putPOJO("locations", names);
    for (String matrix : List.of("flows", "distances")) {
      problem.putPOJO(
          matrix, Stream.generate(() -> random.ints(SIZE, 0, 10).toArray()).limit(SIZE).toList());
    }
    for (String table : tables) {
      problem.withObject("/tables").putPOJO(table, List.of(List.of("any")));
    }
    return problem;
  }

  private Path write(String name, ObjectNode problem) throws IOException {
    return Files.writeString(folder.resolve(name), Client.JSON.writeValueAsString(problem));
  }

  /** The result in the file, whose transport cost is worked out here once more. */
  private JsonNode result(String file, Path input) throws IOException {
    JsonNode result = Client.JSON.readTree(folder.resolve(file).toFile());
    JsonNode problem = Client.JSON.readTree(input.toFile());
    int[] at =
        IntStream.range(0, SIZE)
            .map(i -> Integer.parseInt(result.at("/assignment/n" + i).asText().substring(1)))
            .toArray();
    long cost = 0;
    for (int a = 0; a < SIZE; a++) {
      for (int b = 0; b < SIZE; b++) {
        cost +=
            problem.get("flows").get(a).get(b).asLong()
                * problem.get("distances").get(at[a]).get(at[b]).asLong();
      }
    }
    assertEquals(SIZE, Arrays.stream(at).distinct().count());
    assertEquals(cost, result.at("/terms/transport").asLong());
    return result;
  }

  private static Set<String> workers(JsonNode result) {
    return result.path("workers").valueStream().map(JsonNode::asText).collect(Collectors.toSet());
  }

  @Test
  void oneAddressThatAnswersPutsAllWorkersOnAProblem() throws Exception {
    Path input = write("hard.json", problem(1));
    // The first address accepts connections and then says nothing, as a worker that hangs does.
    try (ServerSocket silent = new ServerSocket(0, 9, InetAddress.getLoopbackAddress())) {
      String addresses = "127.0.0.1:" + silent.getLocalPort() + "," + second;
      start("solve", input, "--cluster", addresses, "--max-steps=20001", "-o", "out.json")
          .exits(0, silent.getLocalPort() + " accepts connections, but is not in this cluster");
    }
    JsonNode result = result("out.json", input);
    assertEquals(Set.of(first, second), workers(result));
    assertEquals(20_001, result.get("steps").asLong());
    assertEquals(2, result.get("threads").asInt());
    assertEquals("step-limit", result.get("stopReason").asText());
  }

  @Test
  void allWorkersLayOutAHall() throws Exception {
    Path input =
        Files.writeString(
            folder.resolve("hall.json"),
            """
            {"format": "standort-problem/1", "facilities": ["A", "B"], "flows": [[0, 1], [0, 0]],
             "hall": {"width": 9, "depth": 3}, "sizes": {"A": {"area": 2}, "B": {"area": 3}},
             "current": {"A": {"x": 0, "y": 0, "width": 1, "depth": 2},
                         "B": {"x": 8, "y": 0, "width": 1, "depth": 3}}}""");
    start("solve", input, "--cluster", first, "--max-steps=100", "-o", "out.json").exits(0, "");
    JsonNode result = Client.JSON.readTree(folder.resolve("out.json").toFile());
    assertEquals(Set.of(first, second), workers(result));
    assertEquals((Math.sqrt(2) + Math.sqrt(3)) / 4, result.get("cost").asDouble(), 1e-3);
    JsonNode block = result.at("/blocks/B");
    assertEquals(3, block.get("width").asDouble() * block.get("depth").asDouble(), 1e-6);
  }

  @Test
  void aWorkerWithoutThePlugInSaysSoAndStaysOut() throws Exception {
    Path input = write("rent.json", problem(2, "rent"));
    String lacks = "it lacks the plug-in for the term \"rent\"";
    start(
            "solve",
            input,
            "--cluster",
            first,
            "--plugins",
            plugins,
            "--max-steps=2000",
            "-o",
            "out.json")
        .exits(0, "worker " + second + " takes no part: " + lacks);
    JsonNode result = result("out.json", input);
    assertEquals(Set.of(first), workers(result));
    assertEquals(2000, result.get("steps").asLong());
    assertEquals(1000, result.at("/terms/rent").asInt());
    bare.awaitLine(lacks);
  }

  @Test
  void aPlugInThatNoWorkerHasIsAnErrorAndNoResult() throws Exception {
    Path own = Files.createDirectory(folder.resolve("own"));
    Files.copy(PluginJar.TOLL.buildIn(folder), own.resolve("toll.jar"));
    Path input = write("toll.json", problem(3, "toll"));
    start("solve", input, "--cluster", first, "--plugins", own, "--require=toll", "-o", "out.json")
        .exits(1, "needs the term \"toll\"");
    assertFalse(Files.exists(folder.resolve("out.json")));
  }

  @Test
  void aSolveOutlivesAKilledWorkerAndCtrlCWritesItsLayout() throws Exception {
    Standort victim = joinVictim();
    String lost = victim.awaitLine(ADDRESS);
    Path input = write("hard.json", problem(4));
    Standort solve = start("solve", input, "--cluster", lost, "--time-limit=1h", "-o", "out.json");
    victim.awaitLine("begins");
    victim.close();
    solve.awaitLine("worker " + lost + " was lost");
    solve.stop();
    assertEquals("cancelled", result("out.json", input).get("stopReason").asText());
  }

  @Test
  void aBatchRunsAKilledWorkersScenarioElsewhereAndComesToWhatOneMachineDoes() throws Exception {
    Standort victim = joinVictim();
    List<Object> batch =
        new ArrayList<>(
            List.of("batch", "--plugins", plugins, "--strategy=held", "--max-steps=3000"));
    for (int seed = 0; seed < 6; seed++) {
      batch.add(write("case" + seed + ".json", problem(seed)));
    }
    batch.add(Files.writeString(folder.resolve("broken.json"), "{"));
    Object[] onCluster =
        Stream.concat(batch.stream(), Stream.of("-o", "there", "--cluster", first)).toArray();
    Standort remote = start(onCluster);
    victim.awaitLine("begins");
    victim.close();
    remote.exits(2, "worker " + victim.awaitLine(ADDRESS) + " was lost");
    start(Stream.concat(batch.stream(), Stream.of("-o", "here")).toArray()).exits(2, "bad input");
    for (int seed = 0; seed < 6; seed++) {
      String name = "case" + seed + ".json";
      JsonNode there = result("there/" + name, folder.resolve(name));
      assertTrue(workers(there).contains(first), there::toString);
      assertEquals(
          result("here/" + name, folder.resolve(name)).get("assignment"), there.get("assignment"));
    }
    assertEquals(8, Files.readAllLines(folder.resolve("there/summary.csv")).size());

    Standort rerun = start(onCluster);
    rerun.exits(2, "bad input");
    assertEquals(6, rerun.output().lines().filter(line -> line.contains("skipped")).count());
  }

  @Test
  void aServersJobTakesInAWorkerThatJoinsAndKeepsWhatThatReportedBeforeItDied() throws Exception {
    Standort server = Standort.serve(folder, "--cluster", first);
    processes.add(server);
    Client client = new Client(server);
    String job = client.submit(Client.ENDLESS, problem(5).toString());
    Callable<JsonNode> best = () -> client.get(job).json(200).get("result");
    Patience.until("two workers", () -> workers(best.call()).size() == 2);
    Standort victim = joinVictim();
    String late = victim.awaitLine(ADDRESS);
    Patience.until("the third", () -> workers(best.call()).contains(late));
    JsonNode before = best.call();
    victim.close();
    Patience.until("the loss", () -> best.call().get("warnings").toString().contains(late));
    assertEquals("running", client.state(job));

    client.post(job + "/cancel", "");
    JsonNode after = client.await(job).get("result");
    assertEquals(Set.of(first, second, late), workers(after));
    assertTrue(after.get("cost").asLong() <= before.get("cost").asLong());
    assertTrue(client.get(job + "/result?format=text").is(200).text().contains(late));
    server.stop();
  }

  @Test
  void anUnreachableClusterAndATakenPortAreNamed() throws Exception {
    try (Socket unused = new Socket()) {
      unused.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      String nowhere = "127.0.0.1:" + unused.getLocalPort();
      Standort solve = start("solve", write("any.json", problem(6)), "--cluster", nowhere);
      start("worker", "--listen", first).exits(2, "cannot listen on " + first);
      solve.exits(1, "cannot reach the cluster: no worker answers at " + nowhere);
    }
  }
}
