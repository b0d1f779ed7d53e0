package org.standort.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.standort.api.Options;
import org.standort.cli.options.ProblemOptions;
import org.standort.command.Console;
import org.standort.command.ExitCode;
import org.standort.format.common.TextTable;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Numbers;
import org.standort.model.Problem;
import org.standort.model.Solution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code standort check}. The reader's notes are its result, so they go to standard output. */
@Command(description = {"Say what was read and assumed, and whether a feasible layout exists.", ""})
final class CheckCommand extends ProblemCommand {
  @Parameters(paramLabel = "INPUT", arity = "0..1", description = ProblemOptions.INPUT_HELP)
  private @Nullable Path input;

  CheckCommand(Environment environment) {
    super(environment);
  }

  @Override
  int run() throws IOException {
    Console console = environment.console();

    Problem read = problem.read(input, console::print);
    console.print("The problem has " + read + ".");
    console.print(facts(read));
    Solution start =
        environment.solver().check(read, Options.defaults().withKernel(Options.KernelChoice.PLAIN));
    start.warnings().forEach(console::warning);
    console.print("Terms: " + String.join(", ", start.costs().terms().keySet()) + ".");
    start
        .currentCosts()
        .ifPresent(
            now -> console.print("The current layout costs " + Numbers.format(now.total()) + "."));
    console.print("A feasible layout exists.");
    console.checkOut();
    return ExitCode.OK;
  }

  private static TextTable facts(Problem read) {
    int locations = read.locations().size();
    int facilities = read.facilities().size();
    TextTable facts = new TextTable(2);
    facts.add(List.of("Flows", shape(read.flows()) + unit(read, "unit.flow")));
    facts.add(List.of("Distances", shape(read.distances()) + unit(read, "unit.distance")));
    addCount(facts, "Pinned", facilities, f -> read.pinnedLocation(f) != Layout.NONE);
    addCount(
        facts,
        "Forbidden placements",
        facilities * locations,
        cell -> read.isForbidden(cell / locations, cell % locations));
    addCount(facts, "Current locations", facilities, f -> read.currentLocation(f) != Layout.NONE);
    read.maxMoves().ifPresent(cap -> facts.add(List.of("Moves allowed", Integer.toString(cap))));
    if (!read.tables().isEmpty()) {
      facts.add(List.of("Extra tables", String.join(", ", read.tables().keySet())));
    }
    return facts;
  }

  private static void addCount(TextTable facts, String what, int candidates, IntPredicate counts) {
    long count = IntStream.range(0, candidates).filter(counts).count();
    if (count > 0) {
      facts.add(List.of(what, count + " of " + candidates));
    }
  }

  private static String shape(Matrix matrix) {
    int width = matrix.columns();
    long filled =
        IntStream.range(0, matrix.rows() * width)
            .filter(cell -> matrix.get(cell / width, cell % width) != 0)
            .count();
    return filled + " other than zero, " + (matrix.isSymmetric() ? "symmetric" : "asymmetric");
  }

  private static String unit(Problem read, String attribute) {
    String unit = read.attributes().get(attribute);
    return unit == null ? "" : ", in " + unit;
  }
}
