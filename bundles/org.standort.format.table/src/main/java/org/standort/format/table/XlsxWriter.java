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
import org.standort.format.table.write.Guide;
import org.standort.format.table.write.ProblemStore;
import org.standort.format.table.write.ResultSheets;
import org.standort.format.table.write.Sheet;
import org.standort.format.table.write.XlsxSheets;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.model.Table;

/** Writes problems and results as workbooks. */
@Component(
    service = {ProblemWriter.class, SolutionWriter.class, TableWriter.class},
    property = "org.standort.format=xlsx")
public final class XlsxWriter implements ProblemWriter, TradeoffWriter, TableWriter {
  @Override
  public String name() {
    return "xlsx";
  }

  @Override
  public String description() {
    return "a workbook with a sheet for each table";
  }

  @Override
  public List<String> extensions() {
    return List.of("xlsx");
  }

  @Override
  public String mediaType() {
    return "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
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
    ProblemStore.write(
        problem,
        path,
        (sheets, file) -> XlsxSheets.store(Guide.before(sheets, problem.hall().isPresent()), file),
        notes);
  }

  @Override
  public void writeSolution(Solution solution, OutputStream out) throws IOException {
    XlsxSheets.write(ResultSheets.summaryFirst(solution), out);
  }

  @Override
  public void writeTradeoff(Solution solution, OutputStream out) throws IOException {
    XlsxSheets.write(ResultSheets.ofTradeoff(solution), out);
  }

  @Override
  public void writeTable(Table table, OutputStream out) throws IOException {
    XlsxSheets.write(List.of(Sheet.of(table)), out);
  }
}
