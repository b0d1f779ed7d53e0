package org.standort.cli.options;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.standort.api.Format;
import org.standort.api.Formats;
import org.standort.api.LayoutReader;
import org.standort.api.Parameter;
import org.standort.api.ProblemReader;
import org.standort.api.Source;
import org.standort.format.common.GivenLayout;
import org.standort.model.InputException;
import org.standort.model.Problem;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The options that the running readers declare, and the reading of files with them. */
public final class ReaderOptions {
  private final Formats formats;
  private final Map<String, OptionSpec> offered = new LinkedHashMap<>();

  /** The command's own options, which may have the name of a reader's parameter. */
  private List<OptionSpec> commandOptions = List.of();

  @Option(
      names = "--read",
      paramLabel = "NAME=VALUE",
      order = 54,
      description = "Set a reader's parameter, as --NAME VALUE does. May be repeated.")
  private Map<String, String> named = new LinkedHashMap<>();

  ReaderOptions(Formats formats) {
    this.formats = formats;
  }

  /**
   * Adds an option for each parameter of a running reader whose name is still free. That takes
   * time, so it is left out if the arguments have no use for them.
   */
  public void offerIn(CommandSpec spec, String... arguments) {
    commandOptions = List.copyOf(spec.options());
    if (!mayNeedOffer(spec, arguments)) {
      return;
    }
    declared()
        .forEach(
            (name, parameter) -> {
              if (spec.findOption("--" + name) == null) {
                offered.put(
                    name,
                    OptionSpec.builder("--" + name)
                        .type(String.class)
                        .paramLabel(ParameterHelp.label(parameter))
                        .description(ParameterHelp.summary(parameter).replace("%", "%%"))
                        .build());
              }
            });
    if (!offered.isEmpty()) {
      ArgGroupSpec.Builder group = ArgGroupSpec.builder().validate(false).heading("%nReading:%n");
      offered.values().forEach(group::addArg);
      spec.addArgGroup(group.build());
    }
  }

  /** Whether an argument asks for help, or looks like an option that the command lacks. */
  private static boolean mayNeedOffer(CommandSpec spec, String... arguments) {
    for (String argument : arguments) {
      OptionSpec option = spec.optionsMap().get(argument.split("=", 2)[0]);
      if (option == null ? argument.startsWith("-") : option.usageHelp()) {
        return true;
      }
    }
    return false;
  }

  private Map<String, Parameter> declared() {
    Map<String, Parameter> declared = new LinkedHashMap<>();
    Stream.concat(
            formats.list(ProblemReader.class).stream().map(ProblemReader::parameters),
            formats.list(LayoutReader.class).stream().map(LayoutReader::layoutParameters))
        .flatMap(List::stream)
        .forEach(parameter -> declared.putIfAbsent(parameter.name(), parameter));
    return declared;
  }

  /** The values that the user gave, by name. */
  private Map<String, String> given() {
    Map<String, String> given = new LinkedHashMap<>(named);
    offered.forEach(
        (name, option) -> {
          String value = option.getValue();
          if (value != null && given.put(name, value) != null) {
            throw new InputException("--" + name, "--read sets it too; keep one");
          }
        });
    return given;
  }

  /** The files and folders from which the problem is read. */
  public List<Path> files(@Nullable Path input) {
    List<Path> files = new ArrayList<>();
    if (input != null) {
      files.add(input);
    }
    given()
        .forEach(
            (name, value) -> {
              Parameter parameter = declared().get(name);
              if (parameter != null && parameter.kind() == Parameter.Kind.FILE) {
                try {
                  files.add(Path.of(value));
                } catch (InvalidPathException e) {
                  throw new InputException("--" + name, String.valueOf(e.getMessage()));
                }
              }
            });
    return files;
  }

  /**
   * The INPUT of a command whose arguments are {@code [INPUT] LAST}; null if options take its
   * place.
   */
  public @Nullable Path inputBefore(String last, List<Path> arguments) {
    if (arguments.size() == 1 && files(null).isEmpty()) {
      throw new InputException("give both INPUT and " + last + ", not only " + arguments.get(0));
    }
    return arguments.size() == 1 ? null : arguments.get(0);
  }

  /** Reads the problem, without those parameters that are for the layout's reader alone. */
  Problem problem(@Nullable Path input, @Nullable Path layout, Consumer<String> notes) {
    if (files(input).isEmpty()) {
      throw new InputException(
          "INPUT is missing; name a file or folder, or write an example with \"standort init\"");
    }
    Map<String, String> given = given();
    if (input != null) {
      Set<String> own = names(ProblemReader.class, input, ProblemReader::parameters);
      if (layout != null) {
        Set<String> layouts = names(LayoutReader.class, layout, LayoutReader::layoutParameters);
        given.keySet().removeIf(name -> layouts.contains(name) && !own.contains(name));
      }
      for (OptionSpec option : commandOptions) {
        String name = option.longestName().substring(2);
        if (own.contains(name) && !given.containsKey(name) && !option.stringValues().isEmpty()) {
          notes.accept(
              "--%s is this command's own option; the reader's is --read %1$s=VALUE."
                  .formatted(name));
        }
      }
    }
    return formats.readProblem(
        (input == null ? Source.ofParameters() : Source.of(input))
            .withParameters(given)
            .withNotes(notes));
  }

  public GivenLayout layout(Path file, Problem problem, Consumer<String> notes) {
    return GivenLayout.read(
        formats, Source.of(file).withParameters(given()).withNotes(notes), problem);
  }

  /** The evaluators' parameters that the file of a layout names. */
  public Map<String, String> termParameters(Path file) throws IOException {
    for (LayoutReader reader : formats.list(LayoutReader.class)) {
      if (reader.accepts(file)) {
        Map<String, String> own = new HashMap<>(given());
        own.keySet().retainAll(names(LayoutReader.class, file, LayoutReader::layoutParameters));
        return reader.readTermParameters(Source.of(file).withParameters(own));
      }
    }
    return Map.of();
  }

  private <T extends Format> Set<String> names(
      Class<T> kind, Path file, Function<T, List<Parameter>> parameters) {
    return formats.list(kind).stream()
        .filter(reader -> reader.accepts(file))
        .flatMap(reader -> parameters.apply(reader).stream())
        .map(Parameter::name)
        .collect(Collectors.toSet());
  }
}
