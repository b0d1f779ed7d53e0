package org.standort.format.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.standort.api.ProblemWriter;
import org.standort.model.Problem;

/** The examples, saved again in other forms. */
class ExamplesTest extends InputFolder {
  private static final Path EXAMPLES = Path.of(System.getProperty("standort.root"), "examples");

  private static Map<String, String> tablesOf(String example) throws IOException {
    Map<String, String> tables = new TreeMap<>();
    try (Stream<Path> files = Files.list(EXAMPLES.resolve(example))) {
      for (Path file : files.toList()) {
        // The one quoted cell is a title with a comma.
        tables.put(
            file.getFileName().toString().replace(".csv", ""),
            Files.readString(file).strip().replaceAll("\"(.*),(.*)\"", "$1$2"));
      }
    }
    return tables;
  }

  static Stream<Object[]> forms() {
    Map<String, UnaryOperator<String>> forms = new TreeMap<>();
    forms.put(
        "German",
        text ->
            text.replace(',', ';')
                .replace('.', ',')
                .replaceAll("(\\d)(?=(\\d{3})+\\b)", "$1.")
                .replace("\n", "\r\n"));
    forms.put("tabs", text -> text.replace(',', '\t'));
    forms.put("declared", text -> "\ufeffsep=|\n" + text.replace(',', '|'));
    forms.put(
        "at B4", text -> "Our plant\n\n\n," + text.replace("\n", "\n,") + "\n,,,".repeat(300));
    forms.put("spaces", text -> text.replace(",", " ,\u00a0").replace("\n", " \n"));
    forms.put("empty rows", text -> text.replace("\n", "\n\n"));
    forms.put(
        "notes",
        text -> text.replaceFirst("\n", ",,,Checked in May.\n") + "\n\nSource: our own count");
    forms.put(
        "rows reversed",
        text -> {
          List<String> lines = new ArrayList<>(text.lines().toList());
          Collections.reverse(lines.subList(1, lines.size()));
          return String.join("\n", lines);
        });
    return Stream.of("machine-shop", "european-sites")
        .flatMap(
            example ->
                forms.entrySet().stream()
                    .map(form -> new Object[] {example, form.getKey(), form.getValue()}));
  }

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("forms")
  void savedInAnotherFormIsTheSameProblem(String example, String name, UnaryOperator<String> form)
      throws IOException {
    for (Map.Entry<String, String> table : tablesOf(example).entrySet()) {
      Files.writeString(folder.resolve(table.getKey() + ".csv"), form.apply(table.getValue()));
    }
    assertSame(read(EXAMPLES.resolve(example)), read());
  }

  @ParameterizedTest
  @ValueSource(strings = {"machine-shop", "european-sites"})
  void savedAsAWorkbookIsTheSameProblem(String example) throws IOException {
    Map<String, String> sheets = new TreeMap<>();
    tablesOf(example)
        .forEach((name, text) -> sheets.put(name, RawWorkbook.sheet(text.replace('\n', '|'))));
    assertSame(
        read(EXAMPLES.resolve(example)),
        read(RawWorkbook.write(folder.resolve("sheets.xlsx"), sheets)));
    String stacked =
        tablesOf(example).entrySet().stream()
            .map(table -> table.getKey() + "\n" + table.getValue())
            .collect(Collectors.joining("\n\n"));
    assertSame(
        read(EXAMPLES.resolve(example)),
        read(
            RawWorkbook.write(
                folder.resolve("one.xlsx"),
                Map.of("Data", RawWorkbook.sheet(stacked.replace('\n', '|'))))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"machine-shop", "european-sites"})
  void hasATitleAFeasibleCurrentLayoutAndAPositionForEachLocation(String example)
      throws IOException {
    Problem problem = read(EXAMPLES.resolve(example));
    assertTrue(
        problem.attributes().keySet().containsAll(List.of("title", "unit.flow", "unit.distance")));
    assertTrue(problem.violation(problem.current().orElseThrow()).isEmpty());
    assertTrue(problem.floorPlan().points().keySet().containsAll(problem.locations().asList()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"machine-shop", "european-sites"})
  void convertsToPlainTablesWithNothingLost(String example) throws IOException {
    Problem problem = read(EXAMPLES.resolve(example));
    for (ProblemWriter writer : List.of(new XlsxWriter(), new CsvWriter(), new FolderWriter())) {
      Path path = folder.resolve("plant." + writer.name());
      writer.writeProblem(problem, path, notes::add);
      assertEquals(problem, read(path));
    }
    assertFalse(Files.readString(folder.resolve("plant.folder/settings.csv")).contains("literal"));
  }
}
