package org.standort.format.json;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.standort.api.LayoutReader;
import org.standort.api.Parameter;
import org.standort.api.ProblemReader;
import org.standort.api.ProblemWriter;
import org.standort.api.SolutionWriter;
import org.standort.api.Source;
import org.standort.api.TradeoffWriter;
import org.standort.format.common.TextFile;
import org.standort.format.proposal.Curve;
import org.standort.model.Hall;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Solution;

/** The format that holds all of a problem, and the result for programs. */
@Component(
    service = {ProblemReader.class, ProblemWriter.class, LayoutReader.class, SolutionWriter.class},
    property = "org.standort.format=json")
public final class JsonFormat
    implements ProblemReader, ProblemWriter, LayoutReader, TradeoffWriter {
  static final String PROBLEM = "standort-problem/1";
  static final String RESULT = "standort-result/1";
  static final String TRADEOFF = "standort-tradeoff/1";

  /** For the container and the service loader. */
  public JsonFormat() {}

  @Override
  public String name() {
    return "json";
  }

  @Override
  public String description() {
    return "whole problems, layouts and results, for programs";
  }

  @Override
  public List<String> extensions() {
    return List.of("json");
  }

  @Override
  public String mediaType() {
    return "application/json";
  }

  @Override
  public Problem readProblem(Source source) throws IOException {
    TextFile file = new TextFile(source.path().orElseThrow());
    Header header = JsonInput.read(file, Header::parse);
    Optional<Hall> hall =
        header.isHall()
            ? Optional.of(
                JsonInput.read(file, in -> new HallParser(in, header.facilities()).parse()))
            : Optional.empty();
    Problem problem =
        JsonInput.read(file, in -> new ProblemParser(in, header, hall, source).parse());
    return HallSetting.applied(source, problem);
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(HallSetting.PARAMETER);
  }

  @Override
  public Layout readLayout(Source source, Problem problem) throws IOException {
    TextFile file = new TextFile(source.path().orElseThrow());
    return JsonInput.read(file, in -> LayoutParser.parse(in, problem));
  }

  @Override
  public List<Rectangle> readBlocks(Source source, Problem problem) throws IOException {
    TextFile file = new TextFile(source.path().orElseThrow());
    return JsonInput.read(file, in -> LayoutParser.parseBlocks(in, problem));
  }

  @Override
  public Map<String, String> readTermParameters(Source source) throws IOException {
    return JsonInput.read(new TextFile(source.path().orElseThrow()), LayoutParser::termParameters);
  }

  @Override
  public boolean knowsHalls() {
    return true;
  }

  @Override
  public boolean knowsRules() {
    return true;
  }

  @Override
  public void writeProblem(Problem problem, Path path, Consumer<String> notes) throws IOException {
    try (OutputStream out = Files.newOutputStream(path)) {
      JsonOutput.write(out, json -> new ProblemPrinter(json, problem).print());
    }
  }

  @Override
  public void writeSolution(Solution solution, OutputStream out) throws IOException {
    JsonOutput.write(out, json -> ResultPrinter.print(json, solution));
  }

  @Override
  public void writeTradeoff(Solution solution, OutputStream out) throws IOException {
    Solution complete = Curve.withTradeoff(solution);
    JsonOutput.write(out, json -> ResultPrinter.printTradeoff(json, complete));
  }
}
