package org.standort.cli.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.standort.cli.test.Invocation.standort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is printed and written is safe to show, the same everywhere, and can be read back. */
class OutputTest {
  private static final Path STORED =
      Path.of(System.getProperty("standort.root"), "tests/releases/1.0.0");

  @TempDir Path folder;

  private Path withName(String name) throws IOException {
    String problem = Files.readString(STORED.resolve("problem.json"));
    return Files.writeString(
        folder.resolve("p.json"),
        problem.replace("Lathe", name).replace("noise", name).replace("EUR", name));
  }

  @Test
  void nothingThatSteersATerminalIsPrinted() throws IOException {
    Path input = withName("a\\u001b[2J\\u009b\\u202e\\u2066\\u200f\\u2028b");
    for (Invocation run :
        List.of(
            standort("check", input).exits(0),
            standort("solve", input, "--strategy=best-improvement", "--trace").exits(0),
            standort("solve", input, "--max-steps=9", "--format=json").exits(0),
            standort("solve", input, "--pin=a\u001b[2J\u009b=Bay 1").exits(2),
            standort("batch", input, "--max-steps=9", "-o", folder.resolve("out")).exits(0))) {
      String printed = (run.out() + run.err()).replaceAll("\r?\n", "");
      assertFalse(printed.matches("(?s).*[\\p{Cc}\\p{Cf}\\p{Zl}].*"), printed);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\\u202e\\u007f", "\\ud83d\\ude00", "long"})
  void jsonReadsBackWithAnyName(String name) throws IOException {
    Path input = withName(name.equals("long") ? "x".repeat(1_000_001) : "a" + name);
    Path copy = folder.resolve("copy.json");
    Path result = folder.resolve("result.json");
    standort("convert", input, copy).exits(0);
    standort("solve", copy, "--strategy=exact", "-o", result).exits(0);
    standort("evaluate", input, result, "--format=json").exits(0).costs("553.8");
  }

  @Test
  void aNameThatWouldNotReadBackIsRefused() throws IOException {
    String problem = Files.readString(Invocation.TRANSPORT).replace("Saw", "S\\ud800");
    standort("solve", Files.writeString(folder.resolve("p.json"), problem))
        .exits(2)
        .says("facility 1 has half of a character");
  }

  @Test
  void aQaplibSolutionReadsBackWithAnyCost() throws IOException {
    Path input = Files.writeString(folder.resolve("p.dat"), "2\n" + "0 1e90\n1e90 0\n".repeat(2));
    Path solution = folder.resolve("r.sln");
    standort("solve", input, "-o", solution).exits(0);
    standort("evaluate", input, solution).exits(0);
  }

  @Test
  void aQaplibSolutionIsRefusedBeforeTheSearch() {
    Invocation refused =
        standort(
                "solve",
                Invocation.PRODUCTION,
                "--strategy=tabu",
                "--time-limit=1h",
                "-o",
                folder.resolve("r.sln"))
            .exits(2)
            .says("cannot hold the production costs");
    assertEquals("", refused.out());
  }

  /** Embedders keep their own locale, which may have other digits or a dotless i. */
  @Test
  void theDefaultLocaleChangesNothing() throws IOException {
    Locale own = Locale.getDefault();
    try {
      List<String> expected = outputsIn(Locale.ROOT);
      for (String tag : List.of("fa-IR", "tr-TR")) {
        assertEquals(expected, outputsIn(Locale.forLanguageTag(tag)), tag);
      }
    } finally {
      Locale.setDefault(own);
    }
  }

  private List<String> outputsIn(Locale locale) throws IOException {
    Locale.setDefault(locale);
    Path place = Files.createTempDirectory(folder, "locale");
    Path book = place.resolve("p.xlsx");
    Path layout = place.resolve("r.xlsx");
    standort("convert", STORED.resolve("input/shop"), book).exits(0);
    standort("evaluate", book, STORED.resolve("result.xlsx"), "-o", layout).exits(0);
    List<String> outputs = new ArrayList<>(List.of(standort("check", book).exits(0).out()));
    for (String format : List.of("text", "json", "csv", "html", "svg")) {
      outputs.add(standort("evaluate", book, layout, "--format", format).exits(0).out());
    }
    return outputs;
  }
}
