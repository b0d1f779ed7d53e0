package org.standort.format.registry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.standort.api.Formats;
import org.standort.api.Parameter;
import org.standort.api.ProblemReader;
import org.standort.api.Source;
import org.standort.format.PlainFormats;
import org.standort.model.InputException;
import org.standort.model.Matrix;
import org.standort.model.Origin;
import org.standort.model.Problem;

class FormatRegistryTest {
  @TempDir Path folder;

  /** Reads a problem whose one facility bears the reader's description. */
  private record Reader(
      String name, String description, List<String> extensions, List<Parameter> parameters)
      implements ProblemReader {
    @Override
    public Problem readProblem(Source source) {
      Matrix zero = Matrix.of(new double[] {0});
      source.note("read it");
      return Problem.builder(List.of(description), List.of("A"))
          .flows(zero)
          .distances(zero)
          .origin(
              new Origin(
                  List.of(),
                  List.of(),
                  List.of("unused limit"),
                  List.of("a rate"),
                  List.of("a pin")))
          .build();
    }
  }

  private final Formats formats =
      new FormatRegistry(
          List.of(
              new Reader("x", "high", List.of("x"), List.of()),
              new Reader("x", "low", List.of("x"), List.of()),
              new Reader("csv", "table", List.of("csv"), List.of(Parameter.file("flows", "")))),
          List.of(),
          List.of(),
          List.of(),
          List.of());

  private String readerOf(Source source) {
    return formats.readProblem(source).facilities().get(0);
  }

  private Source file(String name) throws IOException {
    return Source.of(Files.createFile(folder.resolve(name)));
  }

  private static void assertRefused(String ending, Executable call) {
    String message = assertThrows(InputException.class, call).getMessage();
    assertTrue(message.endsWith(ending), message);
  }

  @Test
  void withoutAnyReaderItSaysWhatToAdd() {
    Formats alone = PlainFormats.fromClassPath();
    assertRefused("org.standort:standort-embedded)", () -> alone.readProblem(file("a.xlsx")));
  }

  @Test
  void theHighestRankingWinsAndHidesItsNamesakes() throws IOException {
    assertEquals("high", readerOf(file("PLANT.X")));
    assertEquals(
        List.of("table", "high"),
        formats.list(ProblemReader.class).stream().map(ProblemReader::description).toList());
  }

  @Test
  void aSourceWithoutAPathGoesToTheReaderOfItsSettings() {
    assertEquals("table", readerOf(Source.ofParameters().withParameter("flows", "f.csv")));
    assertRefused("or give files for flows", () -> readerOf(Source.ofParameters()));
  }

  @Test
  void aProblemKnowsItsFilesByNameAndWhatItsReaderSaid() throws IOException {
    List<String> heard = new ArrayList<>();
    Source source =
        file("plant.csv")
            .withParameter("flows", folder.resolve("book.xlsx#Flows!B4").toString())
            .withNotes(heard::add);
    assertEquals(
        new Origin(
            List.of("plant.csv", "book.xlsx"),
            List.of("read it"),
            List.of("unused limit"),
            List.of("a rate"),
            List.of("a pin")),
        formats.readProblem(source).origin());
    assertEquals(List.of("read it"), heard);
  }

  @Test
  void anUndeclaredSettingIsRefused() {
    assertRefused("leave it out", () -> readerOf(file("a.x").withParameter("flows", "f")));
    assertRefused("mean \"flows\"?", () -> readerOf(file("a.csv").withParameter("flow", "f")));
  }

  @Test
  void anUnknownExtensionListsTheKnownOnes() {
    assertRefused("a .pdf file; use one of csv (.csv), x (.x)", () -> readerOf(file("a.pdf")));
  }

  @Test
  void aMissingFileIsNamed() {
    assertRefused(
        "gone.x: there is no such file or folder; check the path",
        () -> readerOf(Source.of(folder.resolve("gone.x"))));
  }

  @Test
  void plainJavaFindsWritersByNameExtensionAndFile() {
    Formats plain = PlainFormats.fromClassPath();
    assertEquals("text", plain.solutionWriter("TEXT").name());
    assertEquals("text", plain.solutionWriter("txt").name());
    assertEquals("text", plain.solutionWriter(folder.resolve("r.txt")).name());
    assertRefused("use one of text (.txt)", () -> plain.solutionWriter("pdf"));
    assertRefused("create it first", () -> plain.solutionWriter(folder.resolve("gone/r.txt")));
  }
}
