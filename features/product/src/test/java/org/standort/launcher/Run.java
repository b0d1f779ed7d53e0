package org.standort.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A process under test. */
final class Run {
  static final Path ROOT = Path.of(System.getProperty("standort.root"));
  static final Path STANDORT = ROOT.resolve("standort");
  static final Path PAPER_EXAMPLE = ROOT.resolve("examples/pack-production.json");
  static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  /** Only ends a process that hangs; no test measures time. */
  private static final long PATIENCE_SECONDS = 180;

  private final Path out = scratchFile();
  private final Path err = scratchFile();
  private final Process process;

  private Run(Path folder, Map<String, String> environment, Object... command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches(".*JAVA.*_OPT(ION)?S|STANDORT_CACHE"));
    // Unless a test asks for one, an installation makes no class archive in the user's home.
    if (!command[0].equals(STANDORT) && !environment.containsKey("XDG_CACHE_HOME")) {
      builder.environment().put("STANDORT_CACHE", "");
    }
    builder.environment().putAll(environment);
    process = builder.start();
    process.getOutputStream().close();
  }

  static Run start(Path folder, Object... command) throws IOException {
    return new Run(folder, Map.of(), command);
  }

  static Run start(Map<String, String> environment, Path folder, Object... command)
      throws IOException {
    return new Run(folder, environment, command);
  }

  private static Path scratchFile() throws IOException {
    Path file = Files.createTempFile("standort-test", ".txt");
    file.toFile().deleteOnExit();
    return file;
  }

  /** Waits for the end, and checks the exit code and that there was no stack trace. */
  Run exits(int expected) throws IOException, InterruptedException {
    if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
      process.destroyForcibly();
      fail("the process hangs: " + err());
    }
    assertEquals(expected, process.exitValue(), err());
    assertFalse(err().contains("\tat "), err());
    return this;
  }

  Run says(String part) throws IOException {
    assertTrue(err().contains(part), part + " is not in: " + err());
    return this;
  }

  /** Sends a signal once the process has said something on standard error. */
  Run signalAfter(String part, String signal) throws IOException, InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!err().contains(part) && process.isAlive() && System.nanoTime() < deadline) {
      Thread.sleep(20);
    }
    start(ROOT, "sh", "-c", "kill -" + signal + " " + process.pid()).exits(0);
    return this;
  }

  String out() throws IOException {
    return Files.readString(out);
  }

  String err() throws IOException {
    return Files.readString(err);
  }

  JsonNode json() throws IOException {
    return JSON.readTree(out());
  }
}
