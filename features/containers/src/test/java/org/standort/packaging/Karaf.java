package org.standort.packaging;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;

/** Karaf's own distribution, set to listen on nothing and to fetch from nowhere. */
final class Karaf {
  private static final String VERSION = System.getProperty("karaf.version");

  private final Path home;
  private int commands;

  Karaf(Path folder) throws Exception {
    Path archive = Build.TARGET.resolve("apache-karaf-" + VERSION + ".tar.gz");
    Program.run(new ProcessBuilder("tar", "xzf", archive.toString(), "-C", folder.toString()));
    home = folder.resolve("apache-karaf-" + VERSION);

    // The default features, less ssh and management (JMX).
    set(
        "org.apache.karaf.features.cfg",
        "featuresBoot",
        "instance, package, log, framework, system, eventadmin, feature, shell, service, jaas,"
            + " deployer, diagnostic, wrap, bundle, config, kar");
    set("custom.properties", "karaf.shutdown.port", "-1");
    set("custom.properties", "org.apache.felix.http.enable", "false");
    set("custom.properties", "org.apache.felix.http.host", "127.0.0.1");

    Path settings = Files.writeString(folder.resolve("settings.xml"), "<settings/>");
    String maven = "org.ops4j.pax.url.mvn";
    set(maven + ".cfg", maven + ".repositories", "");
    set(maven + ".cfg", maven + ".offline", "true");
    set(maven + ".cfg", maven + ".settings", settings.toString());
    set(maven + ".cfg", maven + ".localRepository", folder.resolve("m2").toString());
  }

  Path deployFolder() {
    return home.resolve("deploy");
  }

  /** Sets a key in a file of {@code etc/}. */
  void set(String file, String key, String value) throws IOException {
    Path path = home.resolve("etc").resolve(file);
    Properties keys = new Properties();
    if (Files.exists(path)) {
      try (Reader in = Files.newBufferedReader(path)) {
        keys.load(in);
      }
    }
    keys.setProperty(key, value);
    try (Writer out = Files.newBufferedWriter(path)) {
      keys.store(out, null);
    }
  }

  void write(String file, String text) throws IOException {
    Files.writeString(home.resolve("etc").resolve(file), text);
  }

  String log() throws IOException {
    return Files.readString(home.resolve("data/log/karaf.log"));
  }

  /** Puts a line in place of the one that sets the same key. */
  void replaceLine(String file, String line) throws IOException {
    String key = line.substring(0, line.indexOf('=') + 1);
    write(
        file,
        Files.readAllLines(home.resolve("etc").resolve(file)).stream()
            .map(old -> old.startsWith(key) ? line.strip() : old)
            .collect(joining("\n")));
  }

  /** Starts it with its console on standard input. */
  Program start(String jvmOptions) throws IOException {
    ProcessBuilder command = new ProcessBuilder(home.resolve("bin/karaf").toString());
    command.environment().keySet().removeIf(name -> name.matches("KARAF_.*|JAVA_.*OPTS"));
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    command.environment().put("KARAF_EXEC", "exec");
    command.environment().put("EXTRA_JAVA_OPTS", "-Duser.home=" + home + " " + jvmOptions);
    return new Program(command);
  }

  /** Types a command that must succeed, and returns what the console showed for it. */
  String execute(Program console, String command) throws Exception {
    // The console opens before the bundles that bring its commands have all started.
    StringBuilder shown = new StringBuilder();
    console.await(
        command,
        () -> {
          shown.setLength(0);
          return shown.append(type(console, command)).indexOf("Command not found") < 0;
        });
    assertFalse(shown.indexOf("Error") >= 0, shown::toString);
    return shown.toString();
  }

  private String type(Program console, String command) throws Exception {
    int from = console.output().length();
    commands++;
    console.type(command);
    // The quotes keep the echo of what was typed from looking like the answer.
    console.type("echo do\"ne\"-" + commands);
    console.await(command, () -> console.output().contains("done-" + commands));
    return console.output().substring(from);
  }
}
