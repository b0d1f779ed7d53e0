package org.standort.format.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.standort.api.ProblemWriter;
import org.standort.format.table.grid.Decoder;
import org.standort.format.table.write.CsvSheets;
import org.standort.format.table.write.ProblemStore;
import org.standort.model.Problem;

/** Writes problems as folders of CSV files. */
@Component(property = "org.standort.format=folder")
public final class FolderWriter implements ProblemWriter {
  @Override
  public String name() {
    return "folder";
  }

  @Override
  public String description() {
    return "a folder with a CSV file for each table; give a name without an extension";
  }

  @Override
  public List<String> extensions() {
    return List.of();
  }

  @Override
  public boolean accepts(Path path) {
    return Files.isDirectory(path) || Decoder.extensionOf(path).isEmpty();
  }

  @Override
  public boolean knowsRules() {
    return true;
  }

  @Override
  public boolean knowsHalls() {
    return true;
  }

  @Override
  public void writeProblem(Problem problem, Path path, Consumer<String> notes) throws IOException {
    ProblemStore.write(problem, path, CsvSheets::storeInFolder, notes);
  }
}
