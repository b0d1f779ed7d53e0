package org.standort.shell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Descriptor;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.standort.api.Formats;
import org.standort.api.Options;
import org.standort.api.ProblemReader;
import org.standort.api.Solver;
import org.standort.api.Source;
import org.standort.format.common.GivenLayout;
import org.standort.format.common.Literals;
import org.standort.format.result.Figures;
import org.standort.model.Hall;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Numbers;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.model.text.Spellings;

/** The commands that load a problem, and price and change its layout by hand. */
@Component(
    service = ProblemCommands.class,
    property = {
      "osgi.command.scope=standort",
      "osgi.command.function=load",
      "osgi.command.function=evaluate",
      "osgi.command.function=delta",
      "osgi.command.function=swap",
      "osgi.command.function=save"
    })
public final class ProblemCommands {
  /** The settings of {@link #load} that replace a problem's own. */
  private static final Map<String, BiConsumer<Problem.Builder, String>> LIMITS =
      Map.of(
          "snap", ProblemCommands::snap,
          "max-moves", (problem, value) -> problem.maxMoves(Arguments.count(value)),
          "budget", (problem, value) -> problem.budget(Arguments.number(value)),
          "horizon", (problem, value) -> problem.horizon(Arguments.number(value)));

  private final Solver solver;
  private final Formats formats;

  /** Called by Declarative Services. */
  @Activate
  public ProblemCommands(@Reference Solver solver, @Reference Formats formats) {
    this.solver = solver;
    this.formats = formats;
  }

  @Descriptor("read a problem")
  public void load(
      CommandSession session,
      @Descriptor(
              "FILE [SETTING=VALUE]..., with settings for its reader, max-moves, budget, horizon, snap and TERM.PARAMETER")
          String... words) {
    Arguments.expect(words, 1, Integer.MAX_VALUE, "load FILE [SETTING=VALUE]...");
    Map<String, String> settings = new LinkedHashMap<>();
    Stream.of(words)
        .skip(1)
        .map(Arguments::setting)
        .forEach(setting -> settings.put(setting.getKey(), setting.getValue()));
    Options costs = Options.defaults();
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      costs = costs.withParameter(setting.getKey(), setting.getValue());
    }
    settings.keySet().removeIf(name -> name.contains("."));
    Map<String, String> limits = new LinkedHashMap<>(settings);
    limits.keySet().retainAll(LIMITS.keySet());
    // A plug-in's reader may have a parameter of the same name.
    formats.list(ProblemReader.class).stream()
        .filter(reader -> reader.accepts(path(session, words[0])))
        .flatMap(reader -> reader.parameters().stream())
        .forEach(parameter -> limits.remove(parameter.name()));
    settings.keySet().removeAll(limits.keySet());
    Problem.Builder read =
        formats.readProblem(source(session, words[0]).withParameters(settings)).toBuilder();
    limits.forEach((name, value) -> Objects.requireNonNull(LIMITS.get(name)).accept(read, value));
    Problem problem = costs.applyTo(read.build());
    SessionState.of(session).load(problem, path(session, words[0]));
    System.out.println("Loaded " + problem + ".");
  }

  private static void snap(Problem.Builder problem, String step) {
    Hall hall =
        problem
            .build()
            .hall()
            .orElseThrow(() -> new InputException("snap is for a hall; leave it out"));
    problem.hall(hall.toBuilder().snap(Arguments.number(step)).build());
  }

  @Descriptor("price the present layout, or one from a file, which then is the present one")
  public void evaluate(CommandSession session, @Descriptor("[LAYOUT]") String... words)
      throws IOException {
    Arguments.expect(words, 0, 1, "evaluate [LAYOUT]");
    SessionState state = SessionState.of(session);
    GivenLayout layout =
        words.length == 0
            ? state.layout()
            : GivenLayout.read(formats, source(session, words[0]), state.problem());
    SessionOutput.show(solver.withStages(price(layout)), state, formats);
  }

  private Solution price(GivenLayout given) {
    return solver.evaluate(given.problem(), given.layout());
  }

  @Descriptor("show what a swap in the present layout would change, term by term")
  public void delta(
      CommandSession session, @Descriptor("two locations or facilities") String... words) {
    Arguments.expect(words, 2, 2, "delta A B");
    compare(SessionState.of(session), words[0], words[1]);
  }

  @Descriptor("make a swap in the present layout")
  public void swap(
      CommandSession session, @Descriptor("two locations or facilities") String... words) {
    Arguments.expect(words, 2, 2, "swap A B");
    SessionState state = SessionState.of(session);
    state.adopt(compare(state, words[0], words[1]));
  }

  @Descriptor("write the present layout as a result, in the format of the file's extension")
  public void save(CommandSession session, @Descriptor("FILE") String... words) throws IOException {
    Arguments.expect(words, 1, 1, "save FILE");
    SessionState state = SessionState.of(session);
    Path file = path(session, words[0]);
    state.checkIsNoInput(file);
    Solution shown = state.shown().orElseGet(() -> price(state.layout()));
    formats.writeSolution(shown.stages().isEmpty() ? solver.withStages(shown) : shown, file);
  }

  private static Path path(CommandSession session, String file) {
    return session.currentDir().resolve(file);
  }

  private static Source source(CommandSession session, String file) {
    return Source.of(path(session, file)).withNotes(SessionOutput::note);
  }

  /** Prints the costs before and after a swap, and returns the latter. */
  private Solution compare(SessionState state, String one, String other) {
    GivenLayout present = state.layout();
    Problem problem = present.problem();
    Layout layout = present.layout();
    int r = location(problem, layout, one);
    int s = location(problem, layout, other);
    Solution before = price(present);
    Solution after = price(Swaps.swapped(present, r, s));
    if (!before.costs().terms().keySet().equals(after.costs().terms().keySet())) {
      throw new InputException("a plug-in came or left just now; try again");
    }
    SessionOutput.warn(after);
    System.out.println(
        Literals.printable(content(problem, layout, r) + " <-> " + content(problem, layout, s)));
    after
        .costs()
        .terms()
        .forEach((term, cost) -> print(term, before.costs().terms().getOrDefault(term, 0.0), cost));
    print("total", before.cost(), after.cost());
    return after;
  }

  private static void print(String term, double before, double after) {
    double delta = Figures.difference(after, before);
    System.out.printf(
        "  %-14s %12s  (%s -> %s)%n",
        term,
        (delta > 0 ? "+" : "") + Numbers.format(delta),
        Numbers.format(before),
        Numbers.format(after));
  }

  /** A name that is both a location's and a facility's means the location. */
  private static int location(Problem problem, Layout layout, String name) {
    if (problem.hall().isPresent()) {
      return layout.locationOf(problem.facilities().indexOf(name));
    }
    if (problem.locations().contains(name)) {
      return problem.locations().indexOf(name);
    }
    if (problem.facilities().contains(name)) {
      return layout.locationOf(problem.facilities().indexOf(name));
    }
    List<String> all =
        Stream.concat(problem.locations().asList().stream(), problem.facilities().asList().stream())
            .toList();
    throw new InputException(
        "there is no location or facility \"" + name + "\"" + Spellings.suggestion(name, all));
  }

  private static String content(Problem problem, Layout layout, int location) {
    int facility = layout.facilityAt(location);
    return (facility == Layout.NONE ? "nothing" : problem.facilities().get(facility))
        + " on "
        + problem.locations().get(location);
  }
}
