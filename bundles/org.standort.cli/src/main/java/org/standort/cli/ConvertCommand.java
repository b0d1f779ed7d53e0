package org.standort.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.standort.cli.options.OutputChecks;
import org.standort.command.Console;
import org.standort.command.ExitCode;
import org.standort.model.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code standort convert}. */
@Command(description = {"Write a problem in another format.", ""})
final class ConvertCommand extends ProblemCommand {
  @Parameters(
      paramLabel = "INPUT OUTPUT",
      hideParamSyntax = true,
      arity = "1..2",
      description = "The problem, and where to write it. The extension chooses the format.")
  private List<Path> arguments = new ArrayList<>();

  ConvertCommand(Environment environment) {
    super(environment);
  }

  @Override
  int run() throws IOException {
    Console console = environment.console();
    Path input = problem.reading.inputBefore("OUTPUT", arguments);
    Path output = arguments.get(arguments.size() - 1);
    OutputChecks.checkWritable(output);
    OutputChecks.checkNotInput(output, problem.reading.files(input), environment.formats());
    Problem read = read(input, null);
    return environment
        .interruption()
        .finish(
            () -> {
              environment.formats().writeProblem(read, output, console::warning);
              console.note("Wrote " + output + ": " + read + ".");
              return ExitCode.OK;
            });
  }
}
