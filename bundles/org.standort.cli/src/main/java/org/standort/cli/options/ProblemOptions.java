package org.standort.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.standort.api.Formats;
import org.standort.api.Options;
import org.standort.command.TransportRate;
import org.standort.model.Hall;
import org.standort.model.InputException;
import org.standort.model.Numbers;
import org.standort.model.Problem;
import org.standort.model.text.Shares;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to read a problem, and what to change in it. */
public final class ProblemOptions {
  public static final String INPUT_HELP =
      "The problem: a file or a folder. Options such as those for single tables can take its"
          + " place.";

  @Mixin public final ReaderOptions reading;

  @Option(
      names = "--set",
      paramLabel = "PARAMETER=VALUE",
      order = 11,
      description =
          "Set a parameter of a cost (TERM.NAME), or of a search's strategy. May be repeated.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Option(
      names = "--pin",
      paramLabel = "NAME=LOCATION",
      order = 50,
      description =
          "Keep a facility on a location. In a hall: NAME for today's place, NAME=X,Y or"
              + " NAME=X,Y,WIDTH,DEPTH. May be repeated.")
  private List<String> pins = new ArrayList<>();

  @Option(
      names = "--snap",
      paramLabel = "STEP",
      order = 50,
      description = "In a hall, put the blocks' lower left corners on a grid of this step.")
  private @Nullable Double snap;

  @Option(
      names = "--max-moves",
      paramLabel = "K",
      order = 51,
      description = "Let at most K facilities leave their current location.")
  private @Nullable Integer maxMoves;

  @Option(
      names = "--budget",
      paramLabel = "X",
      order = 51,
      description = "Let the move costs of the facilities that move add up to X at most.")
  private @Nullable Double budget;

  @Option(
      names = "--horizon",
      paramLabel = "N",
      order = 51,
      description = "Spread move costs over N periods; all other costs arise in each period.")
  private @Nullable Double horizon;

  @Option(
      names = "--volume-variation",
      paramLabel = "SHARE",
      order = 53,
      description = "Give the saving's range for volumes that vary by this much (default: 20%%).")
  private @Nullable String volumeVariation;

  @Option(
      names = "--require",
      paramLabel = "TERM",
      order = 52,
      description = "Fail unless a running plug-in has this term or rule. May be repeated.")
  private List<String> required = new ArrayList<>();

  @Option(
      names = "--transport-rate",
      paramLabel = "R",
      order = 53,
      description = "Multiply all flows by R, to bring transport into the unit of the other costs.")
  private @Nullable Double transportRate;

  public ProblemOptions(Formats formats) {
    reading = new ReaderOptions(formats);
  }

  /** Reads the problem, for a command that reads no layout. */
  public Problem read(@Nullable Path input, Consumer<String> notes) {
    return read(input, null, notes);
  }

  /** Reads the problem, without those parameters that are for the layout's reader alone. */
  public Problem read(@Nullable Path input, @Nullable Path layout, Consumer<String> notes) {
    Options set = Options.defaults();
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      set = set.withParameter(parameter.getKey(), parameter.getValue());
    }
    return set.applyTo(amend(reading.problem(input, layout, notes), notes));
  }

  /** The values of {@code --set} that are no part of the problem. */
  public Map<String, String> strategyParameters() {
    Map<String, String> rest = new LinkedHashMap<>(parameters);
    rest.keySet().removeIf(name -> name.contains("."));
    return rest;
  }

  private Problem amend(Problem problem, Consumer<String> notes) {
    Problem.Builder builder = problem.toBuilder();
    Pins.apply(pins, problem, builder);
    if (snap != null) {
      Hall hall =
          builder
              .build()
              .hall()
              .orElseThrow(
                  () ->
                      new InputException(
                          "--snap",
                          "it is for a hall, but the problem has given locations; leave it out"));
      builder.hall(hall.toBuilder().snap(snap).build());
      renew("snap", snap, problem, builder);
    }
    required.forEach(builder::require);
    if (maxMoves != null) {
      builder.maxMoves(maxMoves);
    }
    if (budget != null) {
      builder.budget(budget);
      renew("budget", budget, problem, builder);
    }
    if (horizon != null) {
      builder.horizon(horizon);
      renew("horizon", horizon, problem, builder);
    }
    if (volumeVariation != null) {
      if (Shares.parse(volumeVariation).isEmpty()) {
        throw new InputException(
            "--volume-variation " + volumeVariation,
            "give a share from 0 to 100%, such as 20% or 0.2");
      }
      builder.attribute(Shares.VOLUME_VARIATION, volumeVariation);
    }
    if (transportRate != null) {
      new TransportRate(transportRate).apply("--transport-rate", problem, builder, notes);
    }
    return builder.build();
  }

  /**
   * Plug-ins can read a table's settings as attributes too, which must not contradict the option.
   */
  private static void renew(
      String setting, double value, Problem problem, Problem.Builder builder) {
    if (problem.attributes().containsKey(setting)) {
      builder.attribute(setting, Numbers.format(value));
    }
  }
}
