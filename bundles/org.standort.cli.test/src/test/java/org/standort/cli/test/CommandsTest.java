package org.standort.cli.test;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.standort.cli.test.Invocation.EXAMPLES;
import static org.standort.cli.test.Invocation.PRODUCTION;
import static org.standort.cli.test.Invocation.TRANSPORT;
import static org.standort.cli.test.Invocation.standort;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  private static final String PAPER = "--strategy=best-improvement";
  private static final String JSON = "--format=json";

  @TempDir Path folder;

  @Test
  void traceShowsThePapersDeltaTables() {
    standort("solve", PRODUCTION, PAPER, "--trace")
        .exits(0)
        .prints(
            "Step 0: cost 1302",
            "Bay 1 Saw inf inf 21 -4 inf Bay 2 Lathe 53 59 18 inf Bay 3 Mill -17 -2 inf",
            "Swap Bay 3 (Mill) and Bay 4 (Drill): -17 Step 1: cost 1285",
            "Step 2: cost 1273",
            "No further move.");
  }

  @Test
  void traceStaysOutOfJson() {
    standort("solve", TRANSPORT, PAPER, "--trace", JSON).exits(0).costs("88").says("cost 112");
  }

  @Test
  void aResultIsALayoutForEvaluateAndStart() {
    Path result = folder.resolve("result.json");
    standort("solve", PRODUCTION, "--target=1264", "--output", result).exits(0);
    standort("evaluate", PRODUCTION, result, JSON).exits(0).costs("1264");
    standort("solve", PRODUCTION, PAPER, "--start", result, JSON).exits(0).costs("1264");
  }

  @Test
  void convertKeepsTheCosts() {
    Path converted = folder.resolve("pack.dat");
    standort("convert", TRANSPORT, converted).exits(0);
    standort("solve", converted, PAPER, JSON).exits(0).costs("88");
  }

  @Test
  void aPinHolds() {
    standort("solve", TRANSPORT, "--pin", "Paint=Bay 2", "--max-steps=500", JSON)
        .exits(0)
        .prints("\"Paint\": \"Bay 2\"");
  }

  @Test
  void theTransportRateScalesTransportAlone() {
    standort("solve", PRODUCTION, "--transport-rate=0.1", "--max-steps=0", JSON)
        .exits(0)
        .costs("1201.2");
  }

  @Test
  void aCapOfNoMovesKeepsTheCurrentLayout() {
    Path plant = folder.resolve("plant.json");
    standort("init", plant, "--kind=chart").exits(0);
    standort("solve", plant, "--max-moves=0", "--max-steps=100", JSON)
        .exits(0)
        .prints("\"Lathe\": \"Bay 6\"", "\"Paint\": \"Bay 5\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plant.json", "plant.xlsx"})
  void initWritesAFeasibleExampleAndNeverOverwrites(String name) throws IOException {
    Path plant = folder.resolve(name);
    standort("init", plant, "--kind=mill").exits(2).says("shop, chart");
    standort("init", plant, "--kind=chart").exits(0);
    standort("check", plant)
        .exits(0)
        .prints(
            "6 facilities on 6 locations",
            "Pinned 1 of 6",
            "Current locations 6 of 6",
            "A feasible layout exists");
    Files.writeString(plant, "my data");
    standort("init", plant).exits(2).says("exists already");
    assertEquals("my data", Files.readString(plant));
  }

  @Test
  void checkSaysWhenThereIsNoFeasibleLayout() {
    Invocation check = standort("check", TRANSPORT, "--pin=Saw=Bay 1", "--pin=Mill=Bay 1");
    check.exits(3).says("Saw", "Mill", "Bay 1");
    assertFalse(check.out().contains("feasible layout exists"));
  }

  @Test
  void listShowsWhatRuns() {
    standort("list")
        .exits(0)
        .prints(
            "production",
            "best-improvement",
            "--set restarts=N",
            "(0 or more, default: 0)",
            ".json");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "evaluate", "check", "convert", "init", "list"})
  void eachCommandHasHelp(String command) {
    standort("--help").exits(0).prints(" " + command + " ");
    Invocation help = standort(command, "--help").exits(0).prints("Usage: standort " + command);
    assertEquals("", help.err());
  }

  @ParameterizedTest
  @CsvSource({
    "--time-limit=soon, not a duration",
    "--stall=0s, more than 0",
    "--threads=0, threads is 0",
    "--max-steps=-1, 0 or more",
    "--target=NaN, not a number",
    "--kernel=fast, --kernel",
    "--strategy=tabo, tabu",
    "--set=colour=red, colour",
    "--format=yaml, yaml",
    "--time-limt=1s, --time-limit",
    "--pin=Saw, NAME=LOCATION",
    "--pin=Sav=Bay 1, did you mean \"Saw\"",
    "--max-moves=2, current layout",
    "--require=noise, noise",
    "--transport-rate=-1, 0 or more",
    "--start=missing.json, missing.json"
  })
  void aBadOptionIsNamedAndNothingIsSolved(String option, String message) {
    assertEquals("", standort("solve", TRANSPORT, option).exits(2).says(message).out());
  }

  @Test
  void twoPinsForOneFacilityAreRefused() {
    standort("check", TRANSPORT, "--pin=Saw=Bay 1", "--pin=Saw=Bay 2").exits(2).says("keep one");
  }

  @Test
  void missingArgumentsAreNamed() {
    standort().exits(2).says("Usage");
    standort("solv").exits(2).says("solve");
    standort("solve").exits(2).says("INPUT is missing");
    standort("evaluate", TRANSPORT).exits(2).says("LAYOUT");
    standort("convert", TRANSPORT).exits(2).says("OUTPUT");
  }

  @ParameterizedTest
  @CsvSource({"missing/result.json, does not exist", "result.docx, docx", "., is a folder"})
  void aBadOutputIsRefusedBeforeTheSearch(String name, String message) {
    Invocation solve = standort("solve", TRANSPORT, "--trace", "--output", folder.resolve(name));
    assertEquals("", solve.exits(2).says(message).out());
  }

  @Test
  void theInputIsNeverOverwritten() throws IOException {
    Path input = Files.copy(TRANSPORT, folder.resolve("input.json"));
    Path link = Files.createSymbolicLink(folder.resolve("link.json"), input);
    standort("solve", input, "--output", link).exits(2).says("this is the input");
    standort("convert", input, folder.resolve("./input.json")).exits(2).says("this is the input");
    assertArrayEquals(Files.readAllBytes(TRANSPORT), Files.readAllBytes(input));
  }

  @Test
  void anInputTableIsNeverOverwritten() throws IOException {
    try (Stream<Path> tables = Files.list(EXAMPLES.resolve("machine-shop"))) {
      for (Path table : tables.toList()) {
        Files.copy(table, folder.resolve(table.getFileName()));
      }
    }
    standort("solve", folder, "--output", folder.resolve("routings.csv"))
        .exits(2)
        .says("one of the problem's tables");
    Path book = Files.createFile(folder.resolve("book.xlsx"));
    standort("solve", "--flows", book + "#Sheet!B4", "--output", book)
        .exits(2)
        .says("this is the input");
  }

  @Test
  void theEncodingReachesALayoutsFile() throws IOException {
    Path problem = folder.resolve("plant.json");
    Files.writeString(problem, Files.readString(TRANSPORT).replace("Saw", "Piła"));
    Path result = folder.resolve("result.csv");
    standort("solve", problem, "-o", result).exits(0);
    Path old = folder.resolve("old.csv");
    Files.writeString(old, Files.readString(result).substring(1), Charset.forName("windows-1250"));
    for (Path layout : List.of(old, result)) {
      standort("evaluate", problem, layout, "--encoding=windows-1250", "--format=json")
          .exits(0)
          .costs("88");
    }
    standort("solve", problem, "--start", old, "--encoding=windows-1250").exits(0);
    standort("evaluate", problem, result, "--metric=euclidean").exits(2).says("metric");
  }
}
