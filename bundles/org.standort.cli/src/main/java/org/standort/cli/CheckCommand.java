package org.standort.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.standort.api.Options;
import org.standort.cli.options.ProblemOptions;
import org.standort.command.Console;
import org.standort.command.ExitCode;
import org.standort.format.common.TextTable;
import org.standort.format.proposal.Rules;
import org.standort.format.result.CostBreakdown;
import org.standort.format.result.CostLine;
import org.standort.format.result.FloorUse;
import org.standort.format.result.Placements;
import org.standort.format.result.Units;
import org.standort.model.Hall;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Numbers;
import org.standort.model.Problem;
import org.standort.model.Size;
import org.standort.model.Solution;
import org.standort.model.Space;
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
    FloorUse.of(read)
        .ifPresent(use -> console.print(use.describe(Units.ofMeasure(read, Space.Measure.AREA))));
    // These come first, since they may be why no feasible layout exists.
    List<String> breaches = read.current().map(read::breaches).orElse(List.of());
    breaches.forEach(this::printBreach);
    read.origin().warnings().forEach(console::warning);
    Solution start =
        environment.solver().check(read, Options.defaults().withKernel(Options.KernelChoice.PLAIN));
    start.currentBreaches().stream()
        .filter(breach -> !breaches.contains(breach))
        .forEach(this::printBreach);
    start.warnings().forEach(console::warning);
    console.print("Terms: " + String.join(", ", start.costs().terms().keySet()) + ".");
    if (!start.ruleNames().isEmpty()) {
      console.print("Rules of plug-ins: " + String.join(", ", start.ruleNames()) + ".");
    }
    printCostsToday(CostBreakdown.of(start));
    console.print("A feasible layout exists.");
    console.checkOut();
    return ExitCode.OK;
  }

  private void printCostsToday(CostBreakdown costs) {
    Console console = environment.console();
    costs
        .money()
        .current()
        .filter(any -> !costs.isScoreOnly())
        .ifPresent(cost -> console.print("The current layout costs " + Numbers.format(cost) + "."));
    costs
        .score()
        .flatMap(CostLine::current)
        .ifPresent(
            score ->
                console.print(
                    "The current layout has the closeness score "
                        + Numbers.format(score)
                        + ", which is not money."));
  }

  private void printBreach(String breach) {
    environment.console().print("The current layout breaks a rule: " + breach + ".");
  }

  private static TextTable facts(Problem read) {
    int locations = read.locations().size();
    int facilities = read.facilities().size();
    TextTable facts = new TextTable(2);
    facts.add(List.of("Flows", shape(read.flows()) + unit(read, "unit.flow")));
    String distances =
        read.hall()
            .map(hall -> hall.metric().name().toLowerCase(Locale.ROOT) + ", between centres")
            .orElseGet(() -> shape(read.distances()));
    facts.add(List.of("Distances", distances + unit(read, "unit.distance")));
    read.hall().ifPresent(hall -> addHall(facts, hall));
    addCount(
        facts,
        read.hall().isPresent() ? "Fixed" : "Pinned",
        facilities,
        f -> read.pinnedLocation(f) != Layout.NONE);
    addCount(
        facts,
        "Forbidden placements",
        facilities * locations,
        cell -> read.isForbidden(cell / locations, cell % locations));
    addCount(
        facts,
        "Current " + Placements.noun(read) + "s",
        facilities,
        f -> read.currentLocation(f) != Layout.NONE);
    read.maxMoves().ifPresent(cap -> facts.add(List.of("Moves allowed", Integer.toString(cap))));
    addSpaces(facts, "Needs", "facilities", facilities, read::needs);
    addSpaces(facts, "Offers", "locations", locations, read::offers);
    addCount(
        facts,
        "Placements that do not fit",
        facilities * locations,
        cell -> isMisfit(read, cell / locations, cell % locations));
    read.distanceRules().forEach(rule -> facts.add(List.of("Rule", Rules.describe(read, rule))));
    read.budget()
        .ifPresent(
            money ->
                facts.add(List.of("Budget", Numbers.format(money) + unit(read, "unit.moveCost"))));
    read.horizon()
        .ifPresent(
            periods ->
                facts.add(
                    List.of(
                        "Horizon",
                        Numbers.format(periods) + (periods == 1 ? " period" : " periods"))));
    if (!read.tables().isEmpty()) {
      facts.add(List.of("Extra tables", String.join(", ", read.tables().keySet())));
    }
    return facts;
  }

  private static void addHall(TextTable facts, Hall hall) {
    List<Size> sizes = List.copyOf(hall.sizes().values());
    int count = sizes.size();
    addCount(facts, "Departments, by area", count, at -> sizes.get(at) instanceof Size.Department);
    addCount(facts, "Machines, by sides", count, at -> sizes.get(at) instanceof Size.Machine);
    addCount(
        facts,
        "Not to be turned",
        count,
        at -> sizes.get(at) instanceof Size.Machine machine && !machine.rotate());
    addCount(facts, "With a clearance", count, at -> sizes.get(at).clearance() > 0);
    if (!hall.obstacles().isEmpty()) {
      facts.add(List.of("Obstacles", Integer.toString(hall.obstacles().size())));
    }
    hall.snap().ifPresent(step -> facts.add(List.of("Snap", Numbers.format(step))));
  }

  /** Leaves out what a ban or a pin rules out already. */
  private static boolean isMisfit(Problem read, int facility, int location) {
    int pin = read.pinnedLocation(facility);
    return !read.allows(facility, location)
        && !read.isForbidden(facility, location)
        && (pin == Layout.NONE || pin == location);
  }

  /** A row for each measure and feature that any facility, or any location, states. */
  private static void addSpaces(
      TextTable facts, String what, String whose, int count, IntFunction<Space> spaceOf) {
    List<Space> spaces = IntStream.range(0, count).mapToObj(spaceOf).toList();
    String among = " of " + count + " " + whose;
    for (Space.Measure measure : Space.Measure.values()) {
      DoubleSummaryStatistics stated =
          spaces.stream()
              .flatMapToDouble(space -> space.measure(measure).stream())
              .summaryStatistics();
      if (stated.getCount() > 0) {
        String most =
            stated.getMin() < stated.getMax() ? " to " + Numbers.format(stated.getMax()) : "";
        facts.add(
            List.of(
                what + ": " + measure.label(),
                stated.getCount() + among + ", " + Numbers.format(stated.getMin()) + most));
      }
    }
    Map<String, Integer> features = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    spaces.forEach(
        space -> space.features().forEach(each -> features.merge(each, 1, Integer::sum)));
    features.forEach((feature, times) -> facts.add(List.of(what + ": " + feature, times + among)));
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
