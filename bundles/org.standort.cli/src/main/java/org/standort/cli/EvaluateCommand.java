package org.standort.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.standort.api.Solver;
import org.standort.cli.options.ResultOptions;
import org.standort.command.Console;
import org.standort.command.ExitCode;
import org.standort.format.common.GivenLayout;
import org.standort.format.result.SearchOutcome;
import org.standort.model.Problem;
import org.standort.model.Solution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code standort evaluate}. */
@Command(description = {"Price a layout, term by term.", ""})
final class EvaluateCommand extends ProblemCommand {
  @Mixin private final ResultOptions result;

  @Parameters(
      paramLabel = "INPUT LAYOUT",
      hideParamSyntax = true,
      arity = "1..2",
      description = "The problem, and a layout for it such as an earlier result.")
  private List<Path> arguments = new ArrayList<>();

  EvaluateCommand(Environment environment) {
    super(environment);
    result = new ResultOptions(environment.formats(), environment.console(), false);
  }

  @Override
  int run() throws IOException {
    Console console = environment.console();
    Path input = problem.reading.inputBefore("LAYOUT", arguments);
    result.check(problem.reading.files(input));
    Path file = arguments.get(arguments.size() - 1);
    Problem read = read(input, file);
    GivenLayout given = problem.reading.layout(file, read, console::note);
    Solver solver = environment.solver();
    Solution priced =
        warned(solver.withStages(solver.evaluate(given.problem(), given.layout())), file);
    return environment
        .interruption()
        .finish(() -> result.write(priced) ? ExitCode.OK : ExitCode.FAILED);
  }

  /** Warns of each parameter that the file was priced with, and that has another value now. */
  private Solution warned(Solution priced, Path file) throws IOException {
    Map<String, String> now = SearchOutcome.parameters(priced);
    List<String> warnings = new ArrayList<>(priced.warnings());
    for (Map.Entry<String, String> then : problem.reading.termParameters(file).entrySet()) {
      String value = now.get(then.getKey());
      if (!then.getValue().equals(value)) {
        String setting = then.getKey() + "=" + then.getValue();
        String difference =
            value == null
                ? "no evaluator here has that parameter"
                : "here it is " + value + "; for the same cost, give --set " + setting;
        warnings.add(file.getFileName() + " was priced with " + setting + ", but " + difference);
      }
    }
    return priced.toBuilder().warnings(warnings).build();
  }
}
