package org.standort.servers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A process of the installation that the build has made. */
final class Standort implements AutoCloseable {
  static final Path ROOT = Path.of(System.getProperty("standort.root"));
  static final Path HOME = ROOT.resolve("features/product/target/standort");

  private final Path log;
  private final Process process;

  /** Runs a command in a folder that also takes its output and its temporary files. */
  Standort(Path home, Path folder, Object... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(home.resolve("bin/standort").toString()));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    log = Files.createTempFile(folder, "output", ".txt");
    Files.createDirectories(folder.resolve("tmp"));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().remove("STANDORT_TOKEN");
    builder.environment().put("STANDORT_CACHE", "");
    builder.environment().put("STANDORT_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Djava.io.tmpdir=tmp");
    process = builder.start();
  }

  /** A server on a free port of loopback, with its data in the folder's {@code data}. */
  static Standort serve(Path folder, Object... options) throws IOException {
    return serveFrom(HOME, folder, options);
  }

  static Standort serveFrom(Path home, Path folder, Object... options) throws IOException {
    Stream<Object> usual = Stream.of("serve", "--port", "0", "--data", "data");
    return new Standort(home, folder, Stream.concat(usual, Stream.of(options)).toArray());
  }

  /** A copy of the installation, for a test to change. */
  static Path copyInto(Path folder) throws IOException {
    Path home = folder.resolve("standort");
    try (Stream<Path> paths = Files.walk(HOME)) {
      for (Path path : paths.toList()) {
        Files.copy(path, home.resolve(HOME.relativize(path)), StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    return home;
  }

  static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> paths = Files.list(folder)) {
      return paths.sorted().toList();
    }
  }

  /** Waits until it listens. */
  String address() throws Exception {
    return awaitLine("Standort is at (http://\\S+)/\\R");
  }

  String output() throws IOException {
    return Files.readString(log);
  }

  /** Waits until it has said this, and returns what the first group matched, if there is one. */
  String awaitLine(String regex) throws Exception {
    Pattern pattern = Pattern.compile(regex);
    Patience.until(regex, () -> pattern.matcher(output()).find() || !process.isAlive());
    Matcher line = pattern.matcher(output());
    assertTrue(line.find(), output());
    return line.group(Math.min(1, line.groupCount()));
  }

  /** Waits for the end, and checks the exit code and a part of the output. */
  void exits(int code, String part) throws Exception {
    assertTrue(process.waitFor(Patience.LIMIT.toSeconds(), TimeUnit.SECONDS), output());
    assertEquals(code, process.exitValue(), output());
    assertTrue(output().contains(part), output());
    assertFalse(output().contains("\tat "), output());
  }

  /** Asks it to end, with SIGTERM. */
  void stop() throws Exception {
    process.destroy();
    exits(130, "");
  }

  /** Ends it as kill -9 does. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
