package org.standort.plugins.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.FrameworkWiring;
import org.standort.api.Job;
import org.standort.api.Options;
import org.standort.api.Solver;
import org.standort.api.Strategy;
import org.standort.command.PluginFolder;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Solution;

/** The running framework, and what the tests give it to solve. */
final class Felix {
  static final BundleContext CONTEXT = FrameworkUtil.getBundle(Felix.class).getBundleContext();
  static final Solver SOLVER = CONTEXT.getService(CONTEXT.getServiceReference(Solver.class));
  static final PluginFolder FOLDER =
      CONTEXT.getService(CONTEXT.getServiceReference(PluginFolder.class));
  static final Problem PLAIN = problem(12);
  static final Problem RENTED = PLAIN.toBuilder().require("rent").build();

  /** Only ends a test that hangs; none measures time. */
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private Felix() {}

  /** A grid with one pin. With this seed, first improvement ends where a rotation still gains. */
  private static Problem problem(int size) {
    Random random = new Random(3);
    List<String> names = IntStream.range(0, size).mapToObj(String::valueOf).toList();
    return Problem.builder(names, names)
        .flows(Matrix.of(size, size, (a, b) -> random.nextInt(50)))
        .distances(
            Matrix.of(size, size, (r, s) -> Math.abs(r % 4 - s % 4) + Math.abs(r / 4 - s / 4)))
        .pin("0", "0")
        .build();
  }

  /** Options under which the job does not end by itself. */
  static Options endless(String strategy) {
    return Options.defaults()
        .withStrategy(strategy)
        .withThreads(1)
        .withKernel(Options.KernelChoice.PLAIN)
        .withMaxSteps(Long.MAX_VALUE);
  }

  /** Returns once the job has made a further step. */
  static Job searching(Job job) throws InterruptedException {
    long steps = job.best().steps();
    await("a step of job " + job.id(), () -> job.best().steps() > steps);
    return job;
  }

  static Optional<Strategy> strategy(String name) {
    return SOLVER.strategies().stream().filter(each -> each.name().equals(name)).findFirst();
  }

  static Bundle bundle(String name) {
    return Arrays.stream(CONTEXT.getBundles())
        .filter(bundle -> bundle.getSymbolicName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  static Path jarOf(Bundle bundle) {
    return Path.of(bundle.getLocation().replaceFirst("^reference:file:", ""));
  }

  static void uninstall(Bundle bundle) throws BundleException, InterruptedException {
    bundle.uninstall();
    CountDownLatch refreshed = new CountDownLatch(1);
    CONTEXT
        .getBundle(0)
        .adapt(FrameworkWiring.class)
        .refreshBundles(List.of(bundle), event -> refreshed.countDown());
    refreshed.await();
  }

  /** Ends all jobs, and removes the tests' plug-ins. */
  static void clear(Path scratch) throws IOException, BundleException, InterruptedException {
    SOLVER.jobs().forEach(Job::cancel);
    await("the end of all jobs", () -> SOLVER.jobs().isEmpty());
    FOLDER.watch(Files.createTempDirectory(scratch, "empty"), line -> {});
    for (Bundle bundle : CONTEXT.getBundles()) {
      if (bundle.getLocation().startsWith("test:")) {
        uninstall(bundle);
      }
    }
  }

  static void await(String what, BooleanSupplier condition) throws InterruptedException {
    long began = System.nanoTime();
    while (!condition.getAsBoolean()) {
      assertTrue(System.nanoTime() - began < PATIENCE.toNanos(), "waited in vain for " + what);
      Thread.sleep(2);
    }
  }

  /** The layout is feasible, and costs what the running evaluators say. */
  static void assertValid(Solution solution) {
    assertEquals(Optional.empty(), solution.problem().violation(solution.layout()));
    assertEquals(SOLVER.evaluate(solution.problem(), solution.layout()).costs(), solution.costs());
  }

  static void assertMentions(Object text, String... parts) {
    for (String part : parts) {
      assertTrue(text.toString().contains(part), () -> part + " is not in: " + text);
    }
  }
}
