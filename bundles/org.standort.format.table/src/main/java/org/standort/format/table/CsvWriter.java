package org.standort.format.table;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.standort.api.ProblemWriter;
import org.standort.api.SolutionWriter;
import org.standort.api.TableWriter;
import org.standort.api.TradeoffWriter;
import org.standort.format.table.write.CsvSheets;
import org.standort.format.table.write.ProblemStore;
import org.standort.format.table.write.ResultSheets;
import org.standort.format.table.write.Sheet;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.model.Table;

/** Writes problems and results as one CSV file, with the tables one under the other. */
@Component(
    service = {ProblemWriter.class, SolutionWriter.class, TableWriter.class},
    property = "org.standort.format=csv")
public final class CsvWriter implements ProblemWriter, TradeoffWriter, TableWriter {
  @Override
  public String name() {
    return "csv";
  }

  @Override
  public String description() {
    return "one CSV file with all tables";
  }

  @Override
  public List<String> extensions() {
    return List.of("csv");
  }

  @Override
  public String mediaType() {
    return "text/csv; charset=utf-8";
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
    ProblemStore.writeStacked(problem, path, CsvSheets::storeInFile, notes);
  }

  @Override
  public void writeSolution(Solution solution, OutputStream out) throws IOException {
    CsvSheets.write(ResultSheets.of(solution), false, out);
  }

  @Override
  public void writeTradeoff(Solution solution, OutputStream out) throws IOException {
    CsvSheets.write(ResultSheets.ofTradeoff(solution).subList(0, 1), false, out);
  }

  @Override
  public void writeTable(Table table, OutputStream out) throws IOException {
    CsvSheets.write(List.of(Sheet.of(table)), false, out);
  }
}
