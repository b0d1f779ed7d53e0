package org.standort.format.table.template;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.standort.api.Formats;
import org.standort.api.Source;
import org.standort.format.PlainFormats;
import org.standort.format.table.grid.Decoder;
import org.standort.format.table.grid.Grid;
import org.standort.format.table.grid.MemoryBudget;
import org.standort.model.Problem;

class TemplateTest {
  @TempDir Path folder;
  private final Formats formats = PlainFormats.fromClassPath();
  private final List<String> notes = new ArrayList<>();

  private Path written(Template template, String name) throws IOException {
    template.write(folder.resolve(name), formats, notes::add);
    return folder.resolve(name);
  }

  @ParameterizedTest
  @EnumSource
  void aTemplateIsReadWholeAndAlikeInEveryForm(Template template) throws IOException {
    Problem problem =
        formats.readProblem(Source.of(written(template, "plant.xlsx")).withNotes(notes::add));
    assertEquals(List.of(), problem.origin().warnings());
    assertTrue(problem.tables().isEmpty(), "tables of no kind: " + problem.tables().keySet());
    assertTrue(problem.current().isPresent());
    notes.remove("passed over plant.xlsx#Notes");
    assertFalse(notes.toString().contains("passed over"), notes.toString());
    assertEquals(problem, formats.readProblem(Source.of(written(template, "plant"))));
    assertEquals(problem, formats.readProblem(Source.of(written(template, "plant.csv"))));
  }

  @ParameterizedTest
  @EnumSource
  void theNotesExplainEachSheet(Template template) throws IOException {
    List<Grid> sheets =
        new Decoder("", Grid.NO_SEPARATOR, MemoryBudget.ofHeap())
            .decode(written(template, "a.xlsx"));
    assertEquals(
        sheets.stream().skip(1).map(Grid::name).toList(),
        IntStream.range(1, sheets.size())
            .mapToObj(at -> sheets.get(0).cell(at + 1, 0).text())
            .toList());
  }
}
