package org.standort.cli;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.standort.api.Clusters;
import org.standort.api.Formats;
import org.standort.api.Solver;
import org.standort.cli.options.PluginsOption;
import org.standort.command.Console;
import org.standort.command.PluginFolder;
import org.standort.command.Subcommand;

/**
 * The command line as a service: it takes the arguments and returns the exit code. The launcher
 * lives outside the framework, so the two meet in types of the JDK.
 */
@Component(service = ToIntFunction.class, property = "standort.main=true")
public final class Main implements ToIntFunction<String[]>, AutoCloseable {
  private final BundleContext context;
  private final Solver solver;
  private final Formats formats;
  private final Interruption interruption = new Interruption();

  @Reference(policy = ReferencePolicy.DYNAMIC)
  private final List<Subcommand> subcommands = new CopyOnWriteArrayList<>();

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable PluginFolder pluginFolder;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable Clusters clusters;

  /** Called by Declarative Services. */
  @Activate
  public Main(
      BundleContext context,
      @Reference Solver solver,
      @Reference Formats formats,
      @Reference ParserPreloading parser) {
    parser.await();
    this.context = context;
    this.solver = solver;
    this.formats = formats;
  }

  @Override
  public int applyAsInt(String[] arguments) {
    Console console = new Console(System.out, System.err, isTerminal());
    return new Dispatcher(
            new Environment(solver, formats, clusters, console, interruption),
            context.getBundle().getVersion().toString(),
            new PluginsOption(pluginFolder, console),
            subcommands,
            featureCommands())
        .run(arguments);
  }

  /** The shell script knows about standard error; on Windows, Java's console has to do. */
  @SuppressWarnings("SystemConsoleNull") // jvm.options keeps it null where there is no terminal.
  private boolean isTerminal() {
    String terminal = context.getProperty("standort.terminal");
    return terminal == null ? System.console() != null : Boolean.parseBoolean(terminal);
  }

  /** The launcher lists the commands of all features, loaded or not, as lines of NAME=SUMMARY. */
  private Map<String, String> featureCommands() {
    Map<String, String> summaries = new TreeMap<>();
    Objects.requireNonNullElse(context.getProperty("standort.commands"), "")
        .lines()
        .map(line -> line.split("=", 2))
        .forEach(parts -> summaries.put(parts[0], parts[1]));
    return summaries;
  }

  /** Ctrl-C: ends the running search, and returns once its result has been written. */
  @Override
  public void close() {
    interruption.request();
  }
}
