package org.standort.cluster.worker;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.standort.api.Formats;
import org.standort.api.Solver;
import org.standort.model.configuration.ConfiguredValues;

/** Runs a worker in a container, while there is a configuration for it. */
@Component(
    configurationPid = "org.standort.worker",
    configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class ConfiguredWorker {
  private static final System.Logger LOG = System.getLogger("org.standort.cluster");

  private final Worker worker;

  /** The options of the command {@code worker}. */
  public @interface Settings {
    /** Where to listen. */
    String listen() default Worker.DEFAULT_ADDRESS;

    /** Other workers, as elements or separated by commas. */
    String[] join() default {};

    /** How many threads to offer; 0 for all cores. */
    int threads() default 0;
  }

  /** Starts the worker. */
  @Activate
  public ConfiguredWorker(
      Settings settings,
      Map<String, Object> properties,
      @Reference Solver solver,
      @Reference Formats formats) {
    ConfiguredValues.checkSingles(properties, Settings.class);
    List<String> join = ConfiguredValues.list(settings.join());
    Consumer<String> log = line -> LOG.log(System.Logger.Level.INFO, line);
    worker = new Worker(solver, formats, settings.listen(), join, settings.threads(), log);
    log.accept("The worker is at " + worker.address());
  }

  @Deactivate
  void stop() {
    worker.close();
  }
}
