package org.standort.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.standort.cli.options.PluginsOption;
import org.standort.command.Console;
import org.standort.command.ExitCode;
import org.standort.command.Failures;
import org.standort.command.Subcommand;
import org.standort.model.InputException;
import org.standort.model.Numbers;
import org.standort.model.time.Durations;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs the command that the arguments name, and turns a failure into a message and exit code. */
final class Dispatcher {
  private static final int HELP_WIDTH = 100;
  private static final int HELP_OPTIONS_WIDTH = 30;

  private final Console console;
  private final Interruption interruption;
  private final String version;
  private final PluginsOption plugins;
  private final List<Subcommand> subcommands;
  private final Map<String, String> featureCommands;
  private final Map<String, Supplier<Object>> commands = new LinkedHashMap<>();

  /** Takes the running commands of other bundles, and the summaries of those that may not run. */
  Dispatcher(
      Environment environment,
      String version,
      PluginsOption plugins,
      List<Subcommand> subcommands,
      Map<String, String> featureCommands) {
    this.console = environment.console();
    this.interruption = environment.interruption();
    this.version = version;
    this.plugins = plugins;
    this.subcommands = subcommands;
    this.featureCommands = featureCommands;
    commands.put("solve", () -> new SolveCommand(environment));
    commands.put("tradeoff", () -> new TradeoffCommand(environment));
    commands.put("batch", () -> new BatchCommand(environment));
    commands.put("evaluate", () -> new EvaluateCommand(environment));
    commands.put("check", () -> new CheckCommand(environment));
    commands.put("convert", () -> new ConvertCommand(environment));
    commands.put("init", () -> new InitCommand(environment));
    commands.put("list", () -> new ListCommand(environment));
  }

  int run(String... arguments) {
    try {
      plugins.load(arguments);
      CommandLine line = commandLine(arguments);
      if (arguments.length == 0) {
        line.usage(line.getErr());
        return ExitCode.BAD_INPUT;
      }
      return line.execute(arguments);
    } catch (RuntimeException | OutOfMemoryError | LinkageError | StackOverflowError e) {
      return report(e);
    }
  }

  private CommandLine commandLine(String[] arguments) {
    subcommands.forEach(command -> commands.putIfAbsent(command.name(), command::create));
    featureCommands.forEach(
        (name, summary) -> commands.putIfAbsent(name, () -> notLoaded(name, summary)));
    CommandLine root = new CommandLine(rootSpec());
    // Building a command takes time, so only help and mistakes get them all.
    if (arguments.length > 0 && commands.containsKey(arguments[0])) {
      add(root, arguments[0], commands.get(arguments[0]).get(), arguments);
    } else {
      commands.forEach((name, command) -> add(root, name, command.get(), "--help"));
      root.addSubcommand(new CommandLine.HelpCommand());
    }
    return root.setOut(new PrintWriter(console.out(), true, UTF_8))
        .setErr(new PrintWriter(console.err(), true, UTF_8))
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(HELP_WIDTH)
        .setUsageHelpLongOptionsMaxWidth(HELP_OPTIONS_WIDTH)
        .registerConverter(Duration.class, Dispatcher::duration)
        .registerConverter(Double.class, Dispatcher::number)
        .setParameterExceptionHandler((e, ignored) -> reportUsage(e))
        .setExecutionExceptionHandler((e, line, parsed) -> report(e));
  }

  private CommandSpec rootSpec() {
    CommandSpec spec = CommandSpec.create().name("standort").version("Standort " + version);
    spec.addOption(helpOption());
    spec.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    spec.usageMessage()
        .customSynopsis("standort COMMAND [OPTION]...")
        .description("Assigns facilities to locations at the least cost.", "")
        .commandListHeading("%nCommands:%n")
        .footer(
            "",
            "To begin:",
            "  standort init plant.xlsx                        an example to overwrite",
            "  standort solve plant.xlsx --output result.xlsx  the best layout for it",
            "  standort solve --help                           a command's options",
            "",
            "Exit codes: 0 done, 2 bad input or usage, 3 no feasible layout, 130 interrupted,"
                + " 1 anything else.");
    return spec;
  }

  private static void add(CommandLine root, String name, Object command, String... arguments) {
    CommandLine line = new CommandLine(command);
    CommandSpec spec = line.getCommandSpec();
    spec.addOption(PluginsOption.spec());
    if (spec.findOption("--help") == null) {
      spec.addOption(helpOption());
    }
    if (command instanceof ProblemCommand own) {
      own.problem.reading.offerIn(spec, arguments);
    }
    spec.usageMessage().sortOptions(false).abbreviateSynopsis(true).optionListHeading("%n");
    root.addSubcommand(name, line);
  }

  private static OptionSpec helpOption() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Show this help.")
        .build();
  }

  /** Stands in the help for a command whose bundles load only when it is called. */
  private CommandSpec notLoaded(String name, String summary) {
    Callable<Integer> refusal =
        () -> {
          console.error("the bundle with the command \"" + name + "\" is not running");
          return ExitCode.FAILED;
        };
    CommandSpec spec = CommandSpec.wrapWithoutInspection(refusal);
    spec.usageMessage().description(summary);
    spec.parser().unmatchedArgumentsAllowed(true);
    return spec;
  }

  private static Duration duration(String text) {
    try {
      return Durations.parse(text);
    } catch (InputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  private static Double number(String text) {
    return Numbers.parse(text)
        .orElseThrow(
            () ->
                new TypeConversionException(
                    "\"" + text + "\" is not a number; write one such as 12.5"));
  }

  private int reportUsage(ParameterException e) {
    console.error(String.valueOf(e.getMessage()));
    UnmatchedArgumentException.printSuggestions(e, console.err());
    console.note("See \"" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help\".");
    return ExitCode.BAD_INPUT;
  }

  private int report(Throwable failure) {
    if (interruption.isRequested() && !(failure instanceof IOException)) {
      return ExitCode.INTERRUPTED; // The bundles were stopped under a command that was reading.
    }
    Failures.trace(failure, console);
    console.error(Failures.describe(failure));
    return Failures.exitCode(failure);
  }
}
