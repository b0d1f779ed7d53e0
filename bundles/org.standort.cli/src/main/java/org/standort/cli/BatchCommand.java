package org.standort.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.standort.api.Cluster;
import org.standort.api.Options;
import org.standort.api.SolverException;
import org.standort.batch.Batch;
import org.standort.batch.BatchSummary;
import org.standort.batch.ResultFolder;
import org.standort.batch.Scenario;
import org.standort.cli.options.SearchOptions;
import org.standort.command.ClusterOption;
import org.standort.command.Console;
import org.standort.format.common.TextTable;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code standort batch}. */
@Command(
    description = {
      "Solve many problems, and compare them in one table.",
      "A bad input fails alone, and a rerun skips what is finished. The options apply to each"
          + " input, and each gets one thread unless --threads says otherwise.%n"
    })
final class BatchCommand extends ProblemCommand {
  @Mixin private final SearchOptions search = new SearchOptions();
  @Mixin private final ClusterOption clusterOption = new ClusterOption();

  @Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description = "The scenarios: a file or a folder for each.")
  private List<Path> inputs = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      order = 1,
      description = "Write NAME.json for each scenario here, and summary.csv.")
  private Path output = Path.of("");

  @Option(
      names = "--format",
      paramLabel = "NAME",
      split = ",",
      order = 2,
      description = "Also write each result in these formats, such as xlsx,html.")
  private List<String> formats = new ArrayList<>();

  BatchCommand(Environment environment) {
    super(environment);
  }

  @Override
  int run() throws IOException {
    Options given = search.toOptions();
    Options options = given.withThreads(given.threads().orElse(1));
    checkForAll(options);
    List<Scenario> scenarios = Scenario.of(inputs);
    List<Path> files = new ArrayList<>(inputs);
    files.addAll(problem.reading.files(null));
    try (Cluster cluster = clusterOption.connect(environment.clusters());
        ResultFolder folder =
            new ResultFolder(output, formats, files, environment.formats(), environment.solver())) {
      Batch batch =
          new Batch(environment.console(), problem::read, options, cluster, folder, scenarios);
      return environment.interruption().finish(() -> report(batch, folder));
    }
  }

  /** Refuses a bad strategy or parameter once, rather than for each scenario. */
  private void checkForAll(Options options) {
    Matrix zero = Matrix.of(new double[] {0});
    Problem least = Problem.builder(List.of("a"), List.of("a")).flows(zero).distances(zero).build();
    try {
      environment.solver().evaluate(least, Layout.of(1, new int[] {0}));
    } catch (InputException | SolverException unfit) {
      return; // A plug-in cannot price so small a problem, so the scenarios have to show it.
    }
    environment.solver().check(least, options.withKernel(Options.KernelChoice.PLAIN));
  }

  private int report(Batch batch, ResultFolder folder) throws IOException {
    BatchSummary summary = batch.run(environment.interruption()::isRequested);
    Console console = environment.console();
    TextTable columns = new TextTable(2);
    summary.mainRows().forEach(columns::add);
    console.print(columns);
    for (Path file : folder.storeSummary(summary.table())) {
      console.note("The summary is in " + file + ".");
    }
    console.checkOut();
    return batch.exitCode();
  }
}
