package org.standort.format.qaplib;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.standort.api.ProblemReader;
import org.standort.api.ProblemWriter;
import org.standort.api.Source;
import org.standort.format.common.RuleParts;
import org.standort.format.common.TextFile;
import org.standort.format.result.Figures;
import org.standort.format.result.Placements;
import org.standort.model.FloorPlan;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Numbers;
import org.standort.model.Problem;

/** A {@code .dat} file: the size, the flows and the distances. */
@Component(property = "org.standort.format=qaplib")
public final class InstanceFormat implements ProblemReader, ProblemWriter {
  /** For the container and the service loader. */
  public InstanceFormat() {}

  @Override
  public String name() {
    return "qaplib";
  }

  @Override
  public String description() {
    return "a QAPLIB instance: the size, the flows and the distances";
  }

  @Override
  public List<String> extensions() {
    return List.of("dat");
  }

  @Override
  public String mediaType() {
    return "text/plain; charset=utf-8";
  }

  @Override
  public Problem readProblem(Source source) throws IOException {
    TextFile file = new TextFile(source.path().orElseThrow());
    return NumberScanner.scan(file, false, numbers -> new InstanceParser(numbers, source).parse());
  }

  @Override
  public boolean knowsRules() {
    return true;
  }

  @Override
  public void writeProblem(Problem problem, Path path, Consumer<String> notes) throws IOException {
    int size = problem.locations().size();
    int spare = size - problem.facilities().size();
    if (spare < 0) {
      throw new InputException(
          "a QAPLIB file cannot hold " + problem + "; add locations, or write a .json file");
    }
    try (Writer out = Files.newBufferedWriter(path)) {
      out.write(size + "\n");
      write(problem.flows(), size, out);
      write(problem.distances(), size, out);
    }
    if (spare > 0) {
      notes.accept(
          "added %s without flows, since a QAPLIB file has no spare locations"
              .formatted(Figures.count(spare, "facility", "facilities")));
    }
    List<String> lost = lost(problem);
    if (!lost.isEmpty()) {
      notes.accept(
          "a QAPLIB file holds only flows and distances; left out: " + String.join(", ", lost));
    }
  }

  private static void write(Matrix matrix, int size, Writer out) throws IOException {
    out.write('\n');
    StringBuilder line = new StringBuilder();
    for (int row = 0; row < size; row++) {
      line.setLength(0);
      for (int column = 0; column < size; column++) {
        boolean given = row < matrix.rows() && column < matrix.columns();
        line.append(Numbers.format(given ? matrix.get(row, column) : 0));
        line.append(column + 1 < size ? ' ' : '\n');
      }
      out.append(line);
    }
  }

  private static List<String> lost(Problem problem) {
    List<String> lost = new ArrayList<>();
    int facilities = problem.facilities().size();
    if (!problem.facilities().asList().equals(InstanceParser.names(facilities))
        || !problem.locations().asList().equals(InstanceParser.names(problem.locations().size()))) {
      lost.add("the names");
    }
    problem.terms().stream()
        .filter(term -> !term.equals(Problem.TRANSPORT))
        .forEach(term -> lost.add("the " + term + " costs"));
    if (problem.hasForbidden()) {
      lost.add("the forbidden placements");
    }
    if (IntStream.range(0, facilities).anyMatch(f -> problem.pinnedLocation(f) != Layout.NONE)) {
      lost.add("the pins");
    }
    if (Placements.knowsCurrent(problem)) {
      lost.add("the current layout");
    }
    problem.maxMoves().ifPresent(cap -> lost.add("the cap on moves"));
    lost.addAll(RuleParts.of(problem));
    if (!problem.volumes().equals(problem.flows())) {
      lost.add("the volumes before their rates");
    }
    problem.tables().keySet().forEach(table -> lost.add("the table \"" + table + "\""));
    if (!problem.attributes().isEmpty()) {
      lost.add("the attributes");
    }
    if (!problem.floorPlan().equals(FloorPlan.NONE)) {
      lost.add("the floor plan");
    }
    return lost;
  }
}
