package org.standort.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.standort.launcher.Run.PAPER_EXAMPLE;
import static org.standort.launcher.Run.STANDORT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class ShellIT {
  private static final String ENDLESS =
      "--strategy craft --set restarts=2000000000 --time-limit 1h";

  @TempDir Path folder;

  @BeforeEach
  void copyTheProblem() throws IOException {
    Files.copy(PAPER_EXAMPLE, folder.resolve("größe 6.json"));
  }

  private Conversation loaded() throws Exception {
    return new Conversation(folder, STANDORT.toString(), "shell")
        .type("load \"größe 6.json\"")
        .hear("Loaded 6 facilities on 6 locations.");
  }

  @Test
  void loadReplacesAProblemsLimits() throws Exception {
    Path shop = Run.ROOT.resolve("tests/releases/1.0.0/problem.json");
    try (Conversation shell = new Conversation(folder, STANDORT.toString(), "shell")) {
      shell.type("load \"" + shop + "\" max-moves=0 budget=12.5 horizon=3");
      shell.type("solve --max-steps 9; save r.json").type("exit").exits(0);
    }
    assertEquals(
        1059.8, Run.JSON.readTree(folder.resolve("r.json").toFile()).get("cost").asDouble());
  }

  @Test
  void aHallIsSolvedSwappedAndSaved() throws Exception {
    Files.writeString(
        folder.resolve("hall.json"),
        """
        {"format": "standort-problem/1", "facilities": ["A", "B"], "flows": [[0, 1], [0, 0]],
         "hall": {"width": 9, "depth": 1}, "sizes": {"A": {"width": 2, "depth": 1}, "B": {"area": 1}}}""");
    Files.writeString(
        folder.resolve("apart.json"),
        """
        {"blocks": {"A": {"x": 0, "y": 0}, "B": {"x": 6, "y": 0, "width": 1, "depth": 1}}}""");
    try (Conversation shell = new Conversation(folder, STANDORT.toString(), "shell")) {
      shell.type("load hall.json hall=8x1 snap=0.5").hear("2 facilities in a hall of 8 by 1");
      shell.type("evaluate apart.json; swap A B; save swapped.json");
      shell.type("solve --max-steps 50 --threads 1; save solved.json").type("exit").exits(0);
    }
    var swapped = Run.JSON.readTree(folder.resolve("swapped.json").toFile());
    assertEquals(5.5, swapped.at("/blocks/A/x").asDouble());
    assertEquals(0.5, swapped.at("/blocks/B/x").asDouble());
    var solved = Run.JSON.readTree(folder.resolve("solved.json").toFile());
    assertEquals(1.5, solved.get("cost").asDouble(), 1e-6);
  }

  @Test
  void aScriptPricesSwapsSolvesAndSavesWithoutPrompts() throws Exception {
    Files.writeString(
        folder.resolve("script"),
        """
        # The paper's second example.
        load "größe 6.json"

        solve --strategy=best-improvement --max-steps 99; save first.json
        swap Saw Drill
        evaluate first.json
        save second.json""");
    Run run = Run.start(folder, "sh", "-c", "\"$0\" shell <script", STANDORT).exits(0);
    assertFalse(run.out().contains("standort>"), run.out());
    var expected =
        Run.start(
                folder,
                STANDORT,
                "solve",
                PAPER_EXAMPLE,
                "--strategy=best-improvement",
                "--format=json")
            .exits(0)
            .json();
    for (String file : new String[] {"first.json", "second.json"}) {
      var saved = Run.JSON.readTree(folder.resolve(file).toFile());
      assertEquals(expected.get("assignment"), saved.get("assignment"));
      assertEquals(expected.get("terms"), saved.get("terms"));
    }
  }

  @Test
  void jobsAreWatchedCancelledAndEndedByGogosStop() throws Exception {
    try (Conversation shell = loaded()) {
      shell.type("submit " + ENDLESS).hear("Submitted job 1.");
      shell.type("watch 1 100ms").hear("job 1 running craft cost");
      shell.type("cancel 1").hear("Total");
      shell.type("submit " + ENDLESS).type("services | grep craft").hear("strategy.craft");
      Matcher craft = Pattern.compile("bundle (\\d+)").matcher(shell.output());
      assertTrue(craft.find());
      shell.type("stop " + craft.group(1)).type("watch 2").hear("\"craft\"", "was stopped");
      shell.type("jobs").hear("job 1 cancelled", "job 2 plug-in left");
      shell.type("start " + craft.group(1)).type("solve --strategy craft").hear("Total");
      shell.type("solve --tiem-limit 1s").type("echo not reached").exits(2);
      shell.hear("error: line 12: --tiem-limit: there is no such option; did you mean");
      assertFalse(shell.output().contains("not reached"));
    }
  }

  @Test
  void fileInstallIsNotEvenInstalledWithoutItsOption() throws Exception {
    try (Conversation shell = loaded()) {
      shell.type("lb -s").type("exit").exits(0).hear("org.apache.felix.gogo.runtime");
      assertFalse(shell.output().contains("fileinstall"), shell.output());
    }
  }

  @Test
  void theProblemsFileIsNotOverwritten() throws Exception {
    try (Conversation shell = loaded()) {
      shell.type("save \"./größe 6.json\"").exits(2).hear("the problem was read from it");
      assertEquals(-1, Files.mismatch(PAPER_EXAMPLE, folder.resolve("größe 6.json")));
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theShellHasNoNetworkSocketAndShowsTheBestLayoutOnASignal() throws Exception {
    try (Conversation shell = loaded()) {
      shell.type("solve " + ENDLESS);
      Path process = Path.of("/proc", String.valueOf(shell.pid()));
      while (!searches(process)) {
        Thread.sleep(20);
      }
      assertEquals(0, networkSockets(process));
      Run.start(folder, "sh", "-c", "kill -TERM " + shell.pid()).exits(0);
      shell.exits(130).hear("Total");
    }
  }

  private static boolean searches(Path process) throws IOException {
    try (Stream<Path> threads = Files.list(process.resolve("task"))) {
      for (Path thread : threads.toList()) {
        try {
          if (Files.readString(thread.resolve("comm")).startsWith("standort-job-1-")) {
            return true;
          }
        } catch (IOException ended) {
          // That thread is gone; the others count.
        }
      }
    }
    return false;
  }

  private static long networkSockets(Path process) throws IOException {
    StringBuilder tables = new StringBuilder();
    for (String name : new String[] {"tcp", "tcp6", "udp", "udp6"}) {
      Path table = process.resolve("net").resolve(name);
      tables.append(Files.exists(table) ? Files.readString(table) : "");
    }
    long count = 0;
    try (Stream<Path> descriptors = Files.list(process.resolve("fd"))) {
      for (Path descriptor : descriptors.toList()) {
        try {
          String target = Files.readSymbolicLink(descriptor).toString();
          String inode = " " + target.replaceAll("\\D", "") + " ";
          count += target.startsWith("socket:") && tables.indexOf(inode) >= 0 ? 1 : 0;
        } catch (NoSuchFileException closed) {
          // That file is closed; the others count.
        }
      }
    }
    return count;
  }
}
