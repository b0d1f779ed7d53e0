package org.standort.servers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process of another program than Standort. */
final class Program implements AutoCloseable {
  private final Path log;
  private final Process process;

  /** Starts a command in a folder that also takes its output. */
  Program(Path folder, Map<String, String> environment, Object... command) throws IOException {
    log = Files.createTempFile(folder, "output", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().putAll(environment);
    process = builder.start();
  }

  /** Runs a command that must succeed, and returns its output. */
  static String run(Path folder, Map<String, String> environment, Object... command)
      throws Exception {
    try (Program program = new Program(folder, environment, command)) {
      assertTrue(
          program.process.waitFor(4 * Patience.LIMIT.toSeconds(), TimeUnit.SECONDS),
          program.output());
      assertEquals(0, program.process.exitValue(), program.output());
      return program.output();
    }
  }

  /** Skips the test if the command fails, unless the property is set to "required". */
  static void assumeWorks(String property, Path folder, Object... command) throws Exception {
    try {
      run(folder, Map.of(), command);
    } catch (IOException | AssertionError missing) {
      assumeTrue("required".equals(System.getProperty(property)), missing.getMessage());
      throw missing;
    }
  }

  String output() throws IOException {
    return Files.readString(log);
  }

  boolean isAlive() {
    return process.isAlive();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
