package org.standort.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.standort.api.Cluster;
import org.standort.api.Options;
import org.standort.api.Solver;
import org.standort.api.SolverException;
import org.standort.batch.Batch;
import org.standort.batch.BatchSummary;
import org.standort.batch.ResultFolder;
import org.standort.batch.Scenario;
import org.standort.cli.options.SearchOptions;
import org.standort.command.ClusterOption;
import org.standort.command.Console;
import org.standort.format.common.TextTable;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;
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
  boolean searches() {
    return true;
  }

  @Override
  int run() throws IOException {
    Options given = search.toOptions(problem.strategyParameters());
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
    List<String> one = List.of("a");
    Rectangle block = new Rectangle(0, 0, 1, 1);
    Hall hall =
        Hall.builder(1, 1)
            .size("a", new Size.Department(1))
            .current("a", new Footprint(block))
            .build();
    Optional<InputException> onLocations =
        refusal(Problem.builder(one, one).flows(zero).distances(zero).build(), options);
    if (onLocations.isPresent()) {
      Optional<InputException> inHalls =
          refusal(Problem.builder(one, hall).flows(zero).build(), options);
      if (inHalls.isPresent()) {
        throw isForHallsAlone(options) ? inHalls.get() : onLocations.get();
      }
    }
  }

  private boolean isForHallsAlone(Options options) {
    String name = options.strategy().orElse("");
    Solver solver = environment.solver();
    return solver.blockStrategies().stream().anyMatch(each -> each.name().equals(name))
        && solver.strategies().stream().noneMatch(each -> each.name().equals(name));
  }

  private Optional<InputException> refusal(Problem least, Options options) {
    try {
      environment.solver().evaluate(least, Layout.of(1, new int[] {0}));
    } catch (InputException | SolverException unfit) {
      return Optional
          .empty(); // A plug-in cannot price so small a problem; the scenarios will tell.
    }
    try {
      environment.solver().check(least, options.withKernel(Options.KernelChoice.PLAIN));
      return Optional.empty();
    } catch (InputException refusal) {
      return Optional.of(refusal);
    }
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
