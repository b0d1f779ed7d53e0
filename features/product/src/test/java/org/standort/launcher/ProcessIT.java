package org.standort.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.standort.launcher.Run.PAPER_EXAMPLE;
import static org.standort.launcher.Run.STANDORT;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a whole process shows: signals, locales, terminals, memory and the caller's folder. */
class ProcessIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"LC_ALL, C", "LC_TIME, xx_XX.UTF-8"})
  void pathsAndNamesSurviveALinkAnotherFolderAndAnAsciiOrMissingLocale(
      String variable, String locale) throws Exception {
    Map<String, String> environment = new HashMap<>(Map.of("LC_ALL", "", "LANG", "C.UTF-8"));
    environment.put(variable, locale);
    Path link = Files.createDirectory(folder.resolve("my bin")).resolve("standort");
    Files.createSymbolicLink(link, link.getParent().toRealPath().relativize(STANDORT.toRealPath()));
    Path plant = Files.createDirectory(folder.resolve("Werk Süd"));
    Files.writeString(
        plant.resolve("größe *.json"), Files.readString(PAPER_EXAMPLE).replace("Saw", "Säge 鋸"));
    Run run =
        Run.start(
                environment,
                plant,
                link,
                "solve",
                "größe *.json",
                "--pin=Säge 鋸=Bay 1",
                "--max-steps=100",
                "--output=lösung.json")
            .exits(0);
    assertTrue(run.out().contains("Säge 鋸"), run.out());
    JsonNode result = Run.JSON.readTree(plant.resolve("lösung.json").toFile());
    assertEquals("Bay 1", result.at("/assignment/Säge 鋸").asText());
  }

  @ParameterizedTest
  @ValueSource(strings = {"JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"})
  void javasOwnVariablesChooseTheCollectorTheMemoryAndALocaleWithOtherDigits(String variable)
      throws Exception {
    String options =
        "-XX:+UseParallelGC -XX:MaxRAMPercentage=31 -Duser.language=fa -Duser.country=IR";
    Map<String, String> environment =
        Map.of(
            variable, options, "STANDORT_JAVA_OPTS", "-XX:+PrintFlagsFinal", "STANDORT_CACHE", "");
    Run run =
        Run.start(environment, folder, STANDORT, "solve", PAPER_EXAMPLE, "--format=json").exits(0);
    assertEquals(1264, run.json().get("cost").asInt());
    assertTrue(run.err().matches("(?s).*MaxRAMPercentage += 31\\..*UseParallelGC += true.*"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theResultForALockedFileGoesBesideIt() throws Exception {
    Path locked = Files.writeString(folder.resolve("result.json"), "older");
    // Like a file that is open in Excel, a mount point cannot be replaced.
    String mounted = "mount --bind result.json result.json";
    Assumptions.assumeTrue(
        new ProcessBuilder("unshare", "-m", "sh", "-c", mounted)
                .directory(folder.toFile())
                .start()
                .waitFor()
            == 0,
        "this user may not mount");
    Run.start(
            folder,
            "unshare",
            "-m",
            "sh",
            "-c",
            mounted + " && exec \"$@\"",
            "sh",
            STANDORT,
            "solve",
            PAPER_EXAMPLE,
            "-o",
            "result.json")
        .exits(1)
        .says("result.json could not be written: it is locked")
        .says("The result is in result-2.json instead.");
    assertEquals("older", Files.readString(locked));
    assertEquals(
        1264, Run.JSON.readTree(folder.resolve("result-2.json").toFile()).get("cost").asInt());
  }

  @ParameterizedTest
  @ValueSource(strings = {"INT", "TERM"})
  @EnabledOnOs(OS.LINUX)
  void aSignalStillPrintsAndWritesTheBestLayout(String signal) throws Exception {
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Path input = randomProblem(30);
    Path output = Files.writeString(folder.resolve("best.json"), "an older result");
    // The progress line shows that the search has begun. A background job would ignore SIGINT.
    Run run =
        Run.start(
                Map.of(
                    "STANDORT_JAVA_OPTS", "-Dstandort.terminal=true -Djava.io.tmpdir=" + temporary),
                folder,
                "env",
                "--default-signal=INT",
                STANDORT,
                "solve",
                input,
                "--strategy=tabu",
                "--threads=1",
                "--time-limit=1h",
                "--format=json",
                "--output=best.json")
            .signalAfter("best cost", signal)
            .exits(130);
    assertEquals(30, run.json().get("assignment").size());
    assertEquals(run.json(), Run.JSON.readTree(output.toFile()));
    assertEquals(List.of(output, input, temporary), contents(folder));
    assertEquals(List.of(), contents(temporary));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void progressShowsOnATerminalOnly() throws Exception {
    String solve = "\"$STANDORT\" solve " + randomProblem(30).getFileName() + " --time-limit=2s";
    Map<String, String> environment = Map.of("TERM", "xterm", "STANDORT", STANDORT.toString());
    Run onTerminal = Run.start(environment, folder, "script", "-qec", solve, "/dev/null").exits(0);
    assertTrue(onTerminal.out().contains("Ctrl-C stops"), onTerminal.out());
    Run redirected = Run.start(environment, folder, "sh", "-c", solve).exits(0);
    assertFalse((redirected.out() + redirected.err()).contains("Ctrl-C"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aResultThatCannotBePrintedIsAFailure() throws Exception {
    String solve = "\"$0\" solve \"$1\" --max-steps=0 >/dev/full";
    Run.start(folder, "sh", "-c", solve, STANDORT, PAPER_EXAMPLE).exits(1).says("standard output");
  }

  @Test
  void runningOutOfMemorySaysHowToGetMore() throws Exception {
    Run.start(
            Map.of("STANDORT_JAVA_OPTS", "-Xmx32m"), folder, STANDORT, "solve", randomProblem(1500))
        .exits(1)
        .says("out of memory")
        .says("-Xmx");
  }

  @Test
  void aWrongJavaHomeIsNamed() throws Exception {
    Run.start(Map.of("JAVA_HOME", folder.toString()), folder, STANDORT, "list")
        .exits(1)
        .says(folder.resolve("bin/java").toString());
  }

  private Path randomProblem(int size) throws IOException {
    String values =
        new Random(1)
            .ints(2L * size * size, 0, 10)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(" "));
    return Files.writeString(folder.resolve("random.dat"), size + "\n" + values + "\n");
  }

  private static List<Path> contents(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
