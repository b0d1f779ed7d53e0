package org.standort.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;

/** The process: it runs one command in Felix, and ends in order on Ctrl-C or SIGTERM. */
public final class Launcher {
  private static final int FAILED = 1;
  private static final int INTERRUPTED = 130;

  private volatile @Nullable FelixFramework container;
  private volatile @Nullable ToIntFunction<String[]> commandLine;
  private volatile boolean interrupted;
  private volatile boolean exiting;
  private volatile boolean needsStop;

  private Launcher() {}

  /** Runs the command, and exits with its code. */
  public static void main(String[] arguments) {
    // Felix writes Java's version in the locale's digits, and then cannot read it.
    Locale.setDefault(Locale.ROOT);
    Launcher launcher = new Launcher();
    Runtime.getRuntime().addShutdownHook(new Thread(launcher::shutDown, "standort-shutdown"));
    int code = FAILED;
    try {
      code = launcher.run(arguments);
    } catch (IOException
        | BundleException
        | InterruptedException
        | InvalidSyntaxException
        | URISyntaxException
        | RuntimeException
        | OutOfMemoryError e) {
      if (!launcher.interrupted) {
        System.err.println("error: Standort cannot start: " + e + remedy(e));
      }
    }
    launcher.exiting = true;
    System.exit(launcher.interrupted ? INTERRUPTED : code);
  }

  /** Felix keeps its state in the temporary folder, and does not say so when it cannot. */
  private static String remedy(Throwable failure) {
    return failure instanceof IOException || failure.getCause() instanceof IOException
        ? "; check that it can write in "
            + System.getProperty("java.io.tmpdir")
            + ", and has room there"
        : "";
  }

  private int run(String[] arguments)
      throws IOException,
          BundleException,
          InterruptedException,
          InvalidSyntaxException,
          URISyntaxException {
    Path jar = Path.of(Launcher.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<InstalledFeature> needed = new ArrayList<>();
    Map<String, String> properties = new HashMap<>();
    StringBuilder commands = new StringBuilder();
    for (InstalledFeature feature :
        InstalledFeature.allIn(jar.resolveSibling("../features").normalize())) {
      for (Map.Entry<String, String> command : feature.commands().entrySet()) {
        commands.append(command.getKey()).append('=').append(command.getValue()).append('\n');
      }
      if (feature.isNeededFor(List.of(arguments))) {
        needed.add(feature);
        if (feature.needsStop()) {
          needsStop = true;
        }
        properties.putAll(feature.frameworkProperties());
      }
    }
    // The framework falls back on system properties, so those that the user set win.
    properties.keySet().removeAll(System.getProperties().stringPropertyNames());
    properties.put("standort.commands", commands.toString());

    FelixFramework felix = new FelixFramework(properties);
    container = felix;
    felix.start(needed);
    ToIntFunction<String[]> service = felix.commandLine();
    commandLine = service;
    return service.applyAsInt(arguments);
  }

  /** Runs at every exit. On a signal, the command first gets to write its best layout. */
  private void shutDown() {
    interrupted = !exiting;
    if (interrupted && commandLine instanceof AutoCloseable running) {
      try {
        running.close();
      } catch (Exception e) {
        System.err.println("error: " + e);
      }
    }
    FelixFramework felix = container;
    if (felix != null) {
      if (needsStop || interrupted) {
        felix.stop();
      }
      felix.removeStorage();
    }
    if (interrupted) {
      Runtime.getRuntime().halt(INTERRUPTED);
    }
  }
}
