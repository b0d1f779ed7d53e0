package org.standort.web;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.osgi.framework.BundleContext;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.standort.command.Subcommand;
import org.standort.model.configuration.ConfiguredValues;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Runs {@code serve} in a container, while there is a configuration with its options as keys. */
@Component(configurationPid = "org.standort.web", configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class ConfiguredServer {
  private final JettyListener jetty;
  private final Thread thread;

  /** Starts to serve. */
  @Activate
  public ConfiguredServer(
      BundleContext context,
      Map<String, Object> settings,
      @Reference(target = "(component.name=org.standort.web.Serve)") Subcommand serve,
      @Reference ConfigurationAdmin configurations) {
    jetty = new JettyListener(context, configurations);
    Callable<Integer> command = serve.create();
    CommandLine parser = new CommandLine(command);
    List<String> arguments = new ArrayList<>();
    for (OptionSpec option : parser.getCommandSpec().options()) {
      String key = option.longestName().substring("--".length());
      Object value = settings.get(key);
      if (value != null) {
        List<String> values =
            option.isMultiValue()
                ? ConfiguredValues.list(value)
                : List.of(ConfiguredValues.single(key, value));
        values.forEach(one -> arguments.add(option.longestName() + "=" + one));
      }
    }
    parser.parseArgs(arguments.toArray(String[]::new));
    thread = new Thread(() -> run(command), "standort-serve");
    thread.start();
  }

  private void run(Callable<Integer> command) {
    try {
      // The container keeps Jetty's configuration, so it may still listen from the last time.
      jetty.stopListening();
      command.call();
    } catch (InterruptedException deactivated) {
      Thread.currentThread().interrupt();
    } catch (Exception failure) {
      System.getLogger("org.standort.web")
          .log(System.Logger.Level.ERROR, "cannot serve: " + failure.getMessage());
    }
  }

  @Deactivate
  void stop() throws InterruptedException, IOException {
    thread.interrupt();
    thread.join();
    jetty.stopListening();
  }
}
