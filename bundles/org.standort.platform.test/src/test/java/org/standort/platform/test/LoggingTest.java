package org.standort.platform.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.log.LogEntry;
import org.osgi.service.log.LogLevel;
import org.osgi.service.log.LogReaderService;
import org.osgi.test.common.annotation.InjectService;
import org.standort.api.Options;
import org.standort.api.SolverException;

class LoggingTest extends OnPlatform {
  @InjectService LogReaderService log;

  @Test
  void aPlugInsStackTraceReachesTheLogServiceAsText() {
    Options broken =
        strategy(
            "broken",
            search -> {
              throw new IllegalStateException("out of ideas");
            });

    assertThrows(SolverException.class, () -> solver.solve(PROBLEM, broken));

    LogEntry entry = awaitWarning("out of ideas");
    assertTrue(entry.getMessage().contains("broken"), entry.getMessage());
    assertTrue(entry.getMessage().contains(LoggingTest.class.getName()), entry.getMessage());
    assertNull(entry.getException());
  }

  @ParameterizedTest
  @CsvSource({"timeLimit, soon, soon", "queueSize, -1, queueSize", "threads, many, many"})
  void aBadConfigurationIsLoggedAndTheOneBeforeStays(String key, String value, String mention)
      throws IOException {
    configure(Map.of());

    configuration().update(FrameworkUtil.asDictionary(Map.of("seed", 9, key, value)));

    assertTrue(awaitWarning(mention).getMessage().contains(PID));
    assertEquals(42, defaultSeed());
  }

  @Test
  void severalValuesForOneKeyAreABadConfiguration() throws IOException {
    configure(Map.of("timeLimit", List.of("5s"), "threads", new int[] {1}));

    configuration().update(FrameworkUtil.asDictionary(Map.of("seed", new long[] {7, 8})));

    awaitWarning("seed takes one value, but has [7, 8]");
    assertEquals(42, defaultSeed());
  }

  private LogEntry awaitWarning(String text) {
    await("a log entry with " + text, () -> entry(text).isPresent());
    LogEntry entry = entry(text).orElseThrow();
    assertEquals(LogLevel.WARN, entry.getLogLevel());
    return entry;
  }

  private Optional<LogEntry> entry(String text) {
    return Collections.list(log.getLog()).stream()
        .filter(entry -> entry.getLoggerName().equals("org.standort.engine"))
        .filter(entry -> entry.getMessage().contains(text))
        .findFirst();
  }
}
