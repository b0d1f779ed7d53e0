package org.standort.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.standort.launcher.Run.ROOT;
import static org.standort.launcher.Run.STANDORT;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Does what docs/plug-ins.md says, with a copy of the example that lies outside the checkout. */
class TutorialIT {
  private static final Path HOME = ROOT.resolve("features/product/target/standort");
  private static final String EXAMPLE = "examples/plug-in";

  @TempDir static Path folder;
  private static String tutorial;

  @BeforeAll
  static void buildTheExampleAsInTheDistribution() throws Exception {
    tutorial = Files.readString(ROOT.resolve("docs/plug-ins.md"));
    Run.start(folder, "cp", "-R", HOME.resolve("sdk"), HOME.resolve("examples"), folder).exits(0);
    String build = block("sh").strip() + " -B --no-transfer-progress";
    try (Conversation maven = new Conversation(folder, "sh", "-c", build)) {
      maven.exits(0).hear("Tests run: 4, Failures: 0, Errors: 0, Skipped: 0");
    }
  }

  private static String block(String language) {
    Matcher block = Pattern.compile("(?s)```" + language + "\n(.*?)```").matcher(tutorial);
    assertTrue(block.find());
    return block.group(1);
  }

  @Test
  void theListingsAreTheSourceFilesFromTheirImportsOn() throws IOException {
    Map<String, String> sources = new TreeMap<>();
    Path project = ROOT.resolve(EXAMPLE);
    try (Stream<Path> files = Files.walk(project.resolve("src"))) {
      for (Path file :
          files.filter(each -> each.toString().matches(".*/[A-Z]\\w+.java")).toList()) {
        String code = Files.readString(file).replaceFirst("(?s).*\nimport [^\n]*\n\n", "");
        sources.put(project.relativize(file).toString(), code);
      }
    }
    Map<String, String> listings = new TreeMap<>();
    Pattern.compile("(?s)(?:<!-- (\\S+) -->\n)?```java\n(.*?)```")
        .matcher(tutorial)
        .results()
        .forEach(listing -> listings.put(String.valueOf(listing.group(1)), listing.group(2)));
    sources.keySet().removeIf(file -> file.startsWith("src/test") && !listings.containsKey(file));
    assertEquals(sources, listings);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theSessionRunsOnATerminalAsShown() throws Exception {
    Files.createDirectory(folder.resolve("plugins"));
    String prompt = "standort> ";
    String command = "\"$STANDORT\" shell --plugins plugins";
    try (Conversation shell = new Conversation(folder, "script", "-qec", command, "/dev/null")) {
      shell.hear(prompt);
      for (String line : block("console").lines().toList()) {
        if (line.startsWith(prompt)) {
          shell.type(line.substring(prompt.length()));
        } else if (line.startsWith("$ ")) {
          Run.start(folder, "sh", "-c", line.substring(2)).exits(0);
        } else if (!line.equals("...")) {
          shell.hear(line);
        }
      }
      shell.exits(0);
    }
  }

  @Test
  void aOneShotCommandHasThePlugInFromTheStart() throws Exception {
    JsonNode result =
        Run.start(
                folder,
                STANDORT,
                "solve",
                EXAMPLE + "/workshop.json",
                "--strategy=kick",
                "--max-steps=2000",
                "--format=json",
                "--plugins",
                EXAMPLE + "/target")
            .exits(0)
            .json();
    assertEquals(2070, result.get("cost").asInt());
    assertEquals(800, result.at("/terms/crane").asInt());
  }

  @Test
  void theShellKeepsAParameterOfACostForLaterCommands() throws Exception {
    try (Conversation shell =
        new Conversation(folder, STANDORT.toString(), "shell", "--plugins", EXAMPLE + "/target")) {
      shell.type("load " + EXAMPLE + "/workshop.json noise.reach=10; save ten.json");
      shell.type("solve --max-steps 50 --set noise.reach=0; save solved.json");
      shell.type("evaluate; save priced.json").type("exit").exits(0);
    }
    JsonNode ten = Run.JSON.readTree(folder.resolve("ten.json").toFile());
    assertEquals(List.of("10"), ten.findValuesAsText("reach"));
    assertTrue(ten.findValuesAsText("version").contains("1.0.0"), ten::toString);
    JsonNode solved = Run.JSON.readTree(folder.resolve("solved.json").toFile());
    JsonNode priced = Run.JSON.readTree(folder.resolve("priced.json").toFile());
    assertEquals("0", priced.at("/terms/noise").asText());
    assertEquals(solved.get("assignment"), priced.get("assignment"));
  }

  @Test
  void evaluateWarnsOfAResultThatWasPricedWithAnotherParameter() throws Exception {
    workshop(
        "solve", "--max-steps=50", "--set=noise.reach=12.5", "--output=r.json", "--output=r.xlsx");
    for (String result : List.of("r.json", "r.xlsx")) {
      assertEquals(
          result
              + " was priced with noise.reach=12.5, but here it is 30; for the same cost, give"
              + " --set noise.reach=12.5",
          workshop("evaluate", result).at("/warnings/0").asText());
    }
    assertEquals(
        0, workshop("evaluate", "r.xlsx", "--set=noise.reach=12.50").get("warnings").size());
  }

  private JsonNode workshop(String command, String... more) throws Exception {
    List<Object> arguments =
        new ArrayList<>(List.of(STANDORT, command, EXAMPLE + "/workshop.json"));
    arguments.addAll(List.of(more));
    arguments.addAll(List.of("--format=json", "--plugins", EXAMPLE + "/target"));
    return Run.start(folder, arguments.toArray()).exits(0).json();
  }

  @Test
  void theRuleIsKeptAndTodaysBreachIsListed() throws Exception {
    Run run =
        Run.start(
                folder,
                STANDORT,
                "solve",
                EXAMPLE + "/power.json",
                "--format=json",
                "--plugins",
                EXAMPLE + "/target")
            .exits(0);
    assertEquals(440, run.json().get("cost").asInt());
    run.says("the machines on circuit 1 draw 125 kW");
  }

  @Test
  void theBlockCostDrawsThePaintShopToAWall() throws Exception {
    JsonNode result =
        Run.start(
                folder,
                STANDORT,
                "solve",
                EXAMPLE + "/hall.json",
                "--max-steps=2000",
                "--threads=1",
                "--format=json",
                "--plugins",
                EXAMPLE + "/target")
            .exits(0)
            .json();
    JsonNode paint = result.at("/blocks/Paint");
    double x = paint.get("x").asDouble();
    double y = paint.get("y").asDouble();
    double right = 30 - x - paint.get("width").asDouble();
    double top = 24 - y - paint.get("depth").asDouble();
    assertEquals(0, Math.min(Math.min(x, right), Math.min(y, top)), 0.05);
    assertTrue(result.get("terms").has("ducts"));
  }

  @Test
  void theBlockStrategyImprovesItsStart() throws Exception {
    assertTrue(nudged(2000) < nudged(1));
  }

  private static double nudged(int steps) throws Exception {
    return Run.start(
            folder,
            STANDORT,
            "solve",
            EXAMPLE + "/hall.json",
            "--strategy=nudge",
            "--seed=1",
            "--max-steps=" + steps,
            "--format=json",
            "--plugins",
            EXAMPLE + "/target")
        .exits(0)
        .json()
        .get("cost")
        .asDouble();
  }

  @Test
  void aJarThatDoesNotRunEndsACommandBeforeItSolves() throws Exception {
    Path broken = Files.createDirectory(folder.resolve("broken"));
    Files.copy(HOME.resolve("lib/launcher.jar"), broken.resolve("plain.jar"));
    Run run = Run.start(folder, STANDORT, "solve", Run.PAPER_EXAMPLE, "--plugins=broken").exits(2);
    run.says("error: broken/plain.jar: the plug-in does not run: it is no bundle");
    assertEquals("", run.out());
  }
}
