package org.standort.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.standort.cli.options.ProblemOptions;
import org.standort.model.InputException;
import org.standort.model.Problem;
import picocli.CommandLine.Mixin;

/** A command that reads a problem. */
abstract class ProblemCommand implements Callable<Integer> {
  final Environment environment;
  @Mixin final ProblemOptions problem;

  ProblemCommand(Environment environment) {
    this.environment = environment;
    this.problem = new ProblemOptions(environment.formats());
  }

  /** Whether the command has a strategy. */
  boolean searches() {
    return false;
  }

  /** Does the command's work, and returns the exit code. */
  abstract int run() throws IOException;

  /**
   * Reads the problem, and says what the reader said: each line once, as a note or as a warning.
   */
  final Problem read(@Nullable Path input, @Nullable Path layout) {
    List<String> notes = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    try {
      Problem read = problem.read(input, layout, notes::add);
      warnings.addAll(read.origin().warnings());
      return read;
    } finally {
      notes.removeAll(warnings);
      notes.forEach(environment.console()::note);
      warnings.forEach(environment.console()::warning);
    }
  }

  @Override
  public final Integer call() throws IOException {
    if (!searches() && !problem.strategyParameters().isEmpty()) {
      throw new InputException(
          "--set " + String.join(", ", problem.strategyParameters().keySet()),
          "this command runs no strategy; write TERM.NAME=VALUE for a parameter of a cost");
    }
    // What a plug-in prints must not end up in the middle of the result.
    PrintStream results = System.out;
    System.setOut(System.err);
    try {
      return run();
    } finally {
      System.setOut(results);
    }
  }
}
