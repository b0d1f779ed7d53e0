package org.standort.packaging;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.TimeUnit;

/** Runs p2's applications in an Equinox of their own. */
final class P2Tools {
  private static final String FRAMEWORK = "org.eclipse.osgi";
  private static final String LAUNCHER = "org.eclipse.equinox.launcher";
  private static final int PATIENCE_MINUTES = 3;

  private final Path plugins;
  private final Path work;

  /** Takes the folder of p2's bundles, and one for the state and output of each run. */
  P2Tools(Path plugins, Path work) {
    this.plugins = plugins;
    this.work = work;
  }

  /**
   * A file's address. p2 escapes it, and would take {@code %20} for part of another folder's name.
   */
  static String address(Path file) {
    return "file:" + file.toUri().getPath();
  }

  /** Runs an application, and throws with its output if it fails. */
  void run(String application, String... arguments) throws IOException, InterruptedException {
    Path area = Files.createTempDirectory(Files.createDirectories(work), "run");
    Path configuration = Files.createDirectory(area.resolve("configuration"));
    try (OutputStream out = Files.newOutputStream(configuration.resolve("config.ini"))) {
      settings(area).store(out, null);
    }
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-jar", plugins.resolve(LAUNCHER + ".jar").toString(), "-nosplash"));
    command.addAll(List.of("-configuration", configuration.toString(), "-consoleLog"));
    command.addAll(List.of("-application", application));
    command.addAll(List.of(arguments));
    Path log = area.resolve("output.txt");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES) || process.exitValue() != 0) {
        throw new IOException(application + " failed:\n" + Files.readString(log));
      }
    } finally {
      process.destroyForcibly();
    }
  }

  private Properties settings(Path area) throws IOException {
    Properties settings = new Properties();
    settings.setProperty(
        "osgi.bundles",
        BundleJar.allIn(plugins).stream()
            .filter(bundle -> !List.of(FRAMEWORK, LAUNCHER).contains(bundle.symbolicName()))
            .map(P2Tools::entry)
            .collect(joining(",")));
    settings.setProperty("osgi.framework", "file:" + plugins.resolve(FRAMEWORK + ".jar"));
    settings.setProperty("osgi.instance.area", area.resolve("workspace").toString());
    settings.setProperty("eclipse.p2.data.area", area.resolve("p2").toString());
    return settings;
  }

  /** Only these bundles have to be started. All others start when they are first used. */
  private static String entry(BundleJar bundle) {
    return "reference:file:"
        + bundle.file().getFileName()
        + switch (bundle.symbolicName()) {
          case "org.apache.felix.scr", "org.eclipse.equinox.common" -> "@2:start";
          case "org.eclipse.core.runtime" -> "@start";
          default -> "";
        };
  }
}
