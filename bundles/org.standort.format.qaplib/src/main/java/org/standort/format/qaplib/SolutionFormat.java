package org.standort.format.qaplib;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.standort.api.LayoutReader;
import org.standort.api.SolutionWriter;
import org.standort.api.Source;
import org.standort.format.common.TextFile;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Numbers;
import org.standort.model.Problem;
import org.standort.model.Solution;

/** A {@code .sln} file: the size, the cost and each facility's location, counted from 1. */
@Component(property = "org.standort.format=sln")
public final class SolutionFormat implements LayoutReader, SolutionWriter {
  /** For the container and the service loader. */
  public SolutionFormat() {}

  @Override
  public String name() {
    return "sln";
  }

  @Override
  public String description() {
    return "a QAPLIB solution: the size, the cost and each facility's location";
  }

  @Override
  public List<String> extensions() {
    return List.of("sln");
  }

  @Override
  public String mediaType() {
    return "text/plain; charset=utf-8";
  }

  @Override
  public Layout readLayout(Source source, Problem problem) throws IOException {
    TextFile file = new TextFile(source.path().orElseThrow());
    return NumberScanner.scan(
        file, true, numbers -> new SolutionParser(numbers, source, problem).parse());
  }

  @Override
  public void check(Solution start) {
    checkHolds(start);
    // These two may be 0 at the start, and not at the end.
    Problem problem = start.problem();
    if (problem.terms().contains(Problem.RELOCATION)) {
      throw refusal(Problem.RELOCATION);
    }
    Matrix free = Matrix.of(problem.facilities().size(), problem.locations().size(), (f, l) -> 0);
    if (!problem.productionCosts().orElse(free).equals(free)) {
      throw refusal(Problem.PRODUCTION);
    }
  }

  private static void checkHolds(Solution solution) {
    if (solution.problem().hall().isPresent()) {
      throw new InputException(
          "a QAPLIB solution cannot hold the blocks of a hall; write a .json file");
    }
    Map<String, Double> terms = solution.costs().terms();
    terms.forEach(
        (term, cost) -> {
          if (cost != 0 && !term.equals(Problem.TRANSPORT)) {
            throw refusal(term);
          }
        });
  }

  private static InputException refusal(String term) {
    return new InputException(
        "a QAPLIB solution states the transport cost alone, and cannot hold the "
            + term
            + " costs; write a .json file");
  }

  @Override
  public void writeSolution(Solution solution, OutputStream out) throws IOException {
    checkHolds(solution);
    Layout layout = solution.layout();
    // The spare locations come last, for the facilities that a written instance adds.
    IntStream spare =
        IntStream.range(0, layout.locations()).filter(at -> layout.facilityAt(at) == Layout.NONE);
    String permutation =
        IntStream.concat(Arrays.stream(layout.toArray()), spare)
            .mapToObj(location -> Integer.toString(location + 1))
            .collect(joining(" "));
    String header = layout.locations() + " " + Numbers.format(solution.cost());
    out.write((header + "\n" + permutation + "\n").getBytes(UTF_8));
    out.flush();
  }
}
