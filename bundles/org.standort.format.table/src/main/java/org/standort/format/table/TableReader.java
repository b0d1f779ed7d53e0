package org.standort.format.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.standort.api.LayoutReader;
import org.standort.api.Parameter;
import org.standort.api.ProblemReader;
import org.standort.api.Source;
import org.standort.format.table.find.ReadSettings;
import org.standort.format.table.grid.Decoder;
import org.standort.format.table.grid.MemoryBudget;
import org.standort.format.table.problem.BlocksTable;
import org.standort.format.table.problem.LayoutTable;
import org.standort.format.table.problem.ProblemAssembly;
import org.standort.format.table.words.Setting;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Rectangle;

/** Reads problems and layouts from workbooks, text tables and folders of them. */
@Component(property = "org.standort.format=table")
public final class TableReader implements ProblemReader, LayoutReader {
  @Override
  public String name() {
    return "table";
  }

  @Override
  public String description() {
    return "a workbook, a CSV file, or a folder of them";
  }

  @Override
  public List<String> extensions() {
    return Decoder.EXTENSIONS;
  }

  /** Other spreadsheets are accepted too, so that the user hears how to save them. */
  @Override
  public boolean accepts(Path path) {
    String extension = Decoder.extensionOf(path);
    return Files.isDirectory(path)
        || extensions().contains(extension)
        || Decoder.FOREIGN_EXTENSIONS.contains(extension);
  }

  @Override
  public List<Parameter> parameters() {
    return ReadSettings.parameters();
  }

  @Override
  public Problem readProblem(Source source) throws IOException {
    return ProblemAssembly.read(source, MemoryBudget.ofHeap());
  }

  /** Not the separator: that of the problem's tables says nothing of an earlier result's. */
  @Override
  public List<Parameter> layoutParameters() {
    return List.of(Setting.ENCODING.parameter());
  }

  @Override
  public Layout readLayout(Source source, Problem problem) throws IOException {
    return LayoutTable.read(source, problem, MemoryBudget.ofHeap());
  }

  @Override
  public List<Rectangle> readBlocks(Source source, Problem problem) throws IOException {
    return BlocksTable.read(source, problem, MemoryBudget.ofHeap());
  }

  @Override
  public Map<String, String> readTermParameters(Source source) throws IOException {
    return LayoutTable.termParameters(source, MemoryBudget.ofHeap());
  }
}
