package org.standort.cli;

import org.jspecify.annotations.Nullable;
import org.standort.api.Options;
import org.standort.command.Console;
import org.standort.model.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code standort solve}. */
@Command(
    description = {
      "Search for the layout with the least cost.",
      "Ctrl-C ends the search, and still prints and writes the best layout so far.%n"
    })
final class SolveCommand extends SearchCommand {
  @Option(
      names = "--tradeoff",
      negatable = true,
      order = 13,
      description =
          "Also find the best layout for each number of moves (default: for a report or a workbook).")
  private @Nullable Boolean tradeoff;

  @Option(
      names = "--trace",
      order = 40,
      description =
          "Print each step's table of deltas and its move; to standard error unless the format is"
              + " text.")
  private boolean trace;

  SolveCommand(Environment environment) {
    super(environment, false);
  }

  @Override
  Options complete(Options given, Problem read) {
    Console console = environment.console();
    if (Boolean.TRUE.equals(tradeoff)) {
      TradeoffCommand.checkHasCurrent(read);
    }
    Options options =
        given.withTradeoff(
            tradeoff == null ? result.hasProposal() && read.current().isPresent() : tradeoff);
    return trace
        ? options.withTrace(new TracePrinter(result.isText() ? console.out() : console.err()))
        : options;
  }
}
