package org.standort.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.standort.api.Cluster;
import org.standort.api.Job;
import org.standort.api.Options;
import org.standort.api.SolverException;
import org.standort.cli.options.ProblemOptions;
import org.standort.cli.options.ResultOptions;
import org.standort.cli.options.SearchOptions;
import org.standort.command.ClusterOption;
import org.standort.command.Console;
import org.standort.command.ExitCode;
import org.standort.format.common.GivenLayout;
import org.standort.model.Problem;
import org.standort.model.Solution;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that searches one problem, and writes what it found. */
abstract class SearchCommand extends ProblemCommand {
  @Mixin private final SearchOptions search = new SearchOptions();
  @Mixin private final ClusterOption clusterOption = new ClusterOption();
  @Mixin final ResultOptions result;

  @Parameters(paramLabel = "INPUT", arity = "0..1", description = ProblemOptions.INPUT_HELP)
  private @Nullable Path input;

  @Option(
      names = "--start",
      paramLabel = "LAYOUT",
      order = 12,
      description = "Start from this layout, such as an earlier result.")
  private @Nullable Path start;

  SearchCommand(Environment environment, boolean tradeoffOnly) {
    super(environment);
    result = new ResultOptions(environment.formats(), environment.console(), tradeoffOnly);
  }

  @Override
  final boolean searches() {
    return true;
  }

  /** Adds the options that depend on the command and on the problem. */
  abstract Options complete(Options given, Problem read);

  @Override
  final int run() throws IOException {
    Console console = environment.console();
    Options given = search.toOptions(problem.strategyParameters());
    result.check(problem.reading.files(input));
    Problem read = read(input, start);
    GivenLayout from = start == null ? null : problem.reading.layout(start, read, console::note);
    Problem asked = from == null ? read : from.problem();
    Options options = complete(from == null ? given : given.withStart(from.layout()), asked);
    try (Cluster cluster = clusterOption.connect(environment.clusters())) {
      return environment.interruption().finish(() -> solve(asked, options, cluster));
    }
  }

  private int solve(Problem read, Options options, @Nullable Cluster cluster) throws IOException {
    Console console = environment.console();
    Job job = (cluster == null ? environment.solver() : cluster).submit(read, options);
    try {
      result.checkCanHold(job.best());
    } catch (RuntimeException refusal) {
      job.cancel();
      throw refusal;
    }
    environment.interruption().onRequest(job::cancel);
    if (cluster != null || (console.isTerminal() && options.trace().isEmpty())) {
      ProgressLine.follow(job, console);
    }
    Solution solution;
    try {
      solution = job.await();
    } catch (SolverException e) {
      if (job.best().threads() == 0) {
        throw e; // No worker began, so there is nothing to put in the place of an older result.
      }
      console.error(e.getMessage() + "; the result is the best layout from before that");
      result.write(job.best());
      return ExitCode.FAILED;
    }
    boolean written = result.write(solution);
    return switch (solution.stopReason()) {
      case CANCELLED -> ExitCode.INTERRUPTED;
      case PLUGIN_LEFT -> ExitCode.FAILED;
      default -> written ? ExitCode.OK : ExitCode.FAILED;
    };
  }
}
