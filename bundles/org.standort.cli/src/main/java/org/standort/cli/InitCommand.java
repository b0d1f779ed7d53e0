package org.standort.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.standort.cli.options.OutputChecks;
import org.standort.command.Console;
import org.standort.command.ExitCode;
import org.standort.model.InputException;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code standort init}. */
@Command(description = {"Write a small example problem, to overwrite with your own data.", ""})
final class InitCommand implements Callable<Integer> {
  private static final double FORBIDDEN = Double.POSITIVE_INFINITY;

  private final Environment environment;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "Where to write it (default: plant.xlsx). The extension chooses the format.")
  private Path file = Path.of("plant.xlsx");

  InitCommand(Environment environment) {
    this.environment = environment;
  }

  @Override
  public Integer call() throws IOException {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(file.toString(), "this exists already; choose another name");
    }
    OutputChecks.checkWritable(file);
    return environment.interruption().finish(this::write);
  }

  private int write() throws IOException {
    Console console = environment.console();
    environment.formats().writeProblem(example(), file, console::warning);
    console.note("Wrote " + file + ". Put in your own data, then run: standort solve " + file);
    return ExitCode.OK;
  }

  /** Six machines in two rows of three bays, 10 m apart along the aisle and 15 m across it. */
  private static Problem example() {
    List<String> machines = List.of("Saw", "Lathe", "Mill", "Drill", "Grinder", "Paint");
    List<String> bays = List.of("Bay 1", "Bay 2", "Bay 3", "Bay 4", "Bay 5", "Bay 6");
    List<String> today = List.of("Bay 1", "Bay 6", "Bay 3", "Bay 4", "Bay 2", "Bay 5");
    Problem.Builder builder =
        Problem.builder(machines, bays)
            .flows(
                Matrix.of(
                    new double[][] {
                      {0, 40, 25, 0, 0, 0},
                      {0, 0, 10, 5, 30, 0},
                      {0, 5, 0, 30, 0, 0},
                      {0, 0, 0, 0, 10, 25},
                      {0, 0, 0, 0, 0, 40},
                      {0, 0, 0, 0, 0, 0}
                    }))
            .distances(
                Matrix.of(6, 6, (i, j) -> 10 * Math.abs(i % 3 - j % 3) + (i / 3 == j / 3 ? 0 : 15)))
            .productionCosts(
                Matrix.of(
                    new double[][] {
                      {100, 100, 100, 100, 100, 100},
                      {200, 200, 200, 220, 220, 220},
                      {250, 250, 300, 250, 250, 300},
                      {80, 80, 80, 80, 80, 80},
                      {150, 150, 150, 180, 180, 180},
                      {400, FORBIDDEN, 300, 400, 450, 300}
                    }))
            .pin("Saw", "Bay 1")
            .attribute("unit.distance", "m");
    for (int machine = 0; machine < machines.size(); machine++) {
      builder.current(machines.get(machine), today.get(machine));
    }
    return builder.build();
  }
}
