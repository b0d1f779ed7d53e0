package org.standort.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.standort.api.BlockStrategy;
import org.standort.api.Evaluator;
import org.standort.api.Format;
import org.standort.api.LayoutReader;
import org.standort.api.Parameter;
import org.standort.api.ProblemReader;
import org.standort.api.ProblemWriter;
import org.standort.api.Rule;
import org.standort.api.SolutionWriter;
import org.standort.api.Strategy;
import org.standort.api.TableWriter;
import org.standort.cli.options.ParameterHelp;
import org.standort.command.ExitCode;
import org.standort.format.common.TextTable;
import picocli.CommandLine.Command;

/** {@code standort list}. */
@Command(description = "List the running evaluators, rules, strategies and formats.")
final class ListCommand implements Callable<Integer> {
  private final Environment environment;

  ListCommand(Environment environment) {
    this.environment = environment;
  }

  @Override
  public Integer call() throws IOException {
    PrintStream out = environment.console().out();
    out.println("Evaluators (of those that apply to a problem, a term's first is used)");
    TextTable evaluators = new TextTable(2);
    for (Evaluator evaluator : environment.solver().evaluators()) {
      String term = evaluator.term();
      add(evaluators, term, evaluator.getClass().getName(), term + ".", evaluator.termParameters());
    }
    environment.console().print(evaluators);
    TextTable rules = new TextTable(2);
    for (Rule rule : environment.solver().rules()) {
      rules.add(List.of(rule.name(), rule.getClass().getName()));
    }
    if (!rules.lines().isEmpty()) {
      print("Rules of plug-ins", rules);
    }
    TextTable strategies = new TextTable(2);
    for (Strategy each : environment.solver().strategies()) {
      add(strategies, each.name(), each.description(), "", each.parameters());
    }
    print("Strategies (--strategy NAME)", strategies);
    TextTable forHalls = new TextTable(2);
    for (BlockStrategy each : environment.solver().blockStrategies()) {
      add(forHalls, each.name(), each.description(), "", each.parameters());
    }
    print("Strategies for halls", forHalls);
    print("Problems are read from", formats(ProblemReader.class));
    print("Problems are written as", formats(ProblemWriter.class));
    print("Layouts are read from", formats(LayoutReader.class));
    print("Results are written as (--format NAME, --output FILE)", formats(SolutionWriter.class));
    print("The summary of a batch is written as", formats(TableWriter.class));
    environment.console().checkOut();
    return ExitCode.OK;
  }

  private static void add(
      TextTable rows, String name, String description, String prefix, List<Parameter> parameters) {
    rows.add(List.of(name, description));
    for (Parameter parameter : parameters) {
      String usage = "--set " + prefix + parameter.name() + "=" + ParameterHelp.label(parameter);
      rows.add(List.of("", "  " + usage + "  " + ParameterHelp.summary(parameter)));
    }
  }

  private TextTable formats(Class<? extends Format> kind) {
    TextTable rows = new TextTable(3);
    for (Format format : environment.formats().list(kind)) {
      String extensions =
          format.extensions().stream().map(each -> "." + each).collect(Collectors.joining(" "));
      rows.add(List.of(format.name(), extensions, format.description()));
    }
    return rows;
  }

  private void print(String heading, TextTable rows) {
    PrintStream out = environment.console().out();
    out.println();
    out.println(heading);
    environment.console().print(rows);
  }
}
