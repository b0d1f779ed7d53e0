package org.standort.cli.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.standort.cli.test.Invocation.standort;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What release 1.0.0 stored opens whole. */
class StoredFilesTest {
  private static final Path STORED =
      Path.of(System.getProperty("standort.root"), "tests/releases/1.0.0");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "problem.json, problem.json",
    "problem.xlsx, problem.json",
    "problem-csv, problem.json",
    "input/shop, problem.json",
    "literal.json, literal.json",
    "literal.xlsx, literal.json",
    "literal-csv, literal.json"
  })
  void aProblemHasTheSameContents(String input, String expected) throws IOException {
    Path today = folder.resolve("today.json");
    standort("convert", STORED.resolve(input), today).exits(0);

    Map<String, String> read = values(Files.readString(today));
    // These only describe the problem. Any other addition would make it another one.
    read.keySet()
        .removeIf(place -> place.matches("/(volumes|warnings)/.*|/attributes/rating-weights"));
    assertEquals(values(Files.readString(STORED.resolve(expected))), read);
  }

  @ParameterizedTest
  @ValueSource(strings = {"result.json", "result.xlsx", "result.csv"})
  void aResultIsTheSameLayoutAtTheSameCosts(String result) throws IOException {
    Invocation priced =
        standort(
            "evaluate", STORED.resolve("problem.xlsx"), STORED.resolve(result), "--format=json");

    Map<String, String> stored = values(Files.readString(STORED.resolve("result.json")));
    Map<String, String> today = values(priced.exits(0).out());
    String compared = "/(format|cost|terms|assignment|current(Cost|Terms)|saving|moves)\\b.*";
    stored.keySet().removeIf(place -> !place.matches(compared));
    today.keySet().retainAll(stored.keySet());
    assertEquals(stored, today);
  }

  @Test
  void aQaplibSolutionCostsWhatItStates() throws IOException {
    Path solution = STORED.resolve("result.sln");
    standort("evaluate", STORED.resolve("problem.dat"), solution, "--format=json")
        .exits(0)
        .costs(Files.readString(solution).strip().split("\\s+", -1)[1]);
  }

  @Test
  void aBatchKeepsItsFinishedResultsAndAddsAFormat() throws IOException {
    Path stored = STORED.resolve("batch");
    Path batch = folder.resolve("batch");
    try (Stream<Path> paths = Files.walk(stored)) {
      for (Path path : paths.toList()) {
        Files.copy(path, batch.resolve(stored.relativize(path)));
      }
    }

    Invocation rerun =
        standort(
                "batch",
                STORED.resolve("input/shop"),
                STORED.resolve("problem.xlsx"),
                STORED.resolve("literal.json"),
                "--transport-rate=1.5",
                "--strategy=exact",
                "--format=csv,text",
                "--output",
                batch)
            .exits(0)
            .prints("shop solved 909.45 894.45 717.75 3", "literal solved 15 0");

    for (String name : List.of("shop", "problem", "literal")) {
      rerun.says(name + ": skipped, as it is finished");
      for (String file : List.of(name + ".json", name + ".csv")) {
        assertEquals(-1, Files.mismatch(stored.resolve(file), batch.resolve(file)), file);
      }
      assertFalse(Files.readString(batch.resolve(name + ".txt")).isBlank());
    }
    assertFalse(Files.exists(batch.resolve("replaced")));
  }

  /** Each number, text and constant of a JSON document, by its pointer. */
  private static Map<String, String> values(String json) throws IOException {
    Map<String, String> values = new TreeMap<>();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      while (parser.nextToken() != null) {
        if (parser.currentToken().isScalarValue()) {
          values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
        }
      }
    }
    return values;
  }
}
