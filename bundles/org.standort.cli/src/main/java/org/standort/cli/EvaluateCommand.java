package org.standort.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.standort.cli.options.ResultOptions;
import org.standort.command.Console;
import org.standort.command.ExitCode;
import org.standort.format.common.GivenLayout;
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
    Solution priced =
        environment
            .solver()
            .withStages(environment.solver().evaluate(given.problem(), given.layout()));
    return environment
        .interruption()
        .finish(() -> result.write(priced) ? ExitCode.OK : ExitCode.FAILED);
  }
}
