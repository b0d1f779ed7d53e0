package org.standort.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.util.concurrent.Callable;
import org.standort.cli.options.ProblemOptions;
import picocli.CommandLine.Mixin;

/** A command that reads a problem. */
abstract class ProblemCommand implements Callable<Integer> {
  final Environment environment;
  @Mixin final ProblemOptions problem;

  ProblemCommand(Environment environment) {
    this.environment = environment;
    this.problem = new ProblemOptions(environment.formats());
  }

  /** Does the command's work, and returns the exit code. */
  abstract int run() throws IOException;

  @Override
  public final Integer call() throws IOException {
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
