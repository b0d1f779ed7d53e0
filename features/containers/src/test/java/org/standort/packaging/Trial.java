package org.standort.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import aQute.bnd.osgi.Builder;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.standort.api.Formats;
import org.standort.api.Solver;
import org.standort.api.Source;
import org.standort.engine.Solvers;
import org.standort.format.PlainFormats;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.packaging.probe.Probe;

/** What every container has to do: run all plug-ins, and solve Pack's second example. */
final class Trial {
  /** Found by enumeration. */
  private static final double OPTIMUM = 1264;

  private final Solver solver;
  private final Formats formats = PlainFormats.fromClassPath();
  private final Path folder;
  private final Properties report = new Properties();

  Trial(Path parent) throws Exception {
    this(parent, Solvers.fromClassPath());
  }

  /** A trial of a container that is to have the same plug-ins as the solver. */
  Trial(Path parent, Solver solver) throws Exception {
    this.solver = solver;
    folder = Files.createTempDirectory(parent, "trial");
    Files.copy(Build.ROOT.resolve("examples/pack-production.json"), folder.resolve(Probe.PROBLEM));
    Files.writeString(folder.resolve(Probe.INVENTORY), Probe.inventory(solver, formats));
  }

  /** Writes the {@link Probe}'s bundle into a folder. */
  static Path probeIn(Path parent) throws Exception {
    return bundleOf(Probe.class.getPackageName(), parent);
  }

  /** Writes a package of the tests into a folder, as a bundle named by its last word. */
  static Path bundleOf(String testPackage, Path parent) throws Exception {
    String name = testPackage.substring(testPackage.lastIndexOf('.') + 1);
    Path jar = parent.resolve(name + ".jar");
    try (Builder builder = new Builder()) {
      builder.addClasspath(Build.TARGET.resolve("test-classes").toFile());
      for (BundleJar bundle : Build.bundlesOf("core")) {
        builder.addClasspath(bundle.file().toFile());
      }
      builder.setProperty("Bundle-SymbolicName", name);
      builder.setProperty("Bundle-Version", "1.0.0");
      builder.setProperty("Bundle-ActivationPolicy", "lazy");
      builder.setProperty("-privatepackage", testPackage);
      builder.setProperty("-noimportjava", "true");
      builder.build().write(jar.toFile());
      assertEquals(List.of(), builder.getErrors());
    }
    return jar;
  }

  /** The option that tells the probe in a JVM of this trial. */
  String jvmOption() {
    return "-D" + Probe.FOLDER + "=" + folder;
  }

  /** Waits for the probe's report, and checks it and the result against plain Java. */
  Trial passesIn(Program container, String framework) throws Exception {
    Path file = folder.resolve(Probe.REPORT);
    container.await("the probe's report", () -> Files.exists(file));
    try (Reader in = Files.newBufferedReader(file)) {
      report.load(in);
    }
    assertEquals(Probe.inventory(solver, formats), reported("inventory"), container.output());
    assertNull(reported("failure"));
    assertEquals(framework, reported("framework"));
    assertEquals(OPTIMUM, Double.parseDouble(reported("cost")));
    Problem problem = formats.readProblem(Source.of(folder.resolve(Probe.PROBLEM)));
    Layout layout = formats.readLayout(Source.of(folder.resolve("result.json")), problem);
    assertEquals(OPTIMUM, solver.evaluate(problem, layout).cost());
    return this;
  }

  Trial hasVectorKernel(boolean expected) {
    String start = expected ? "vector-" : "the vector kernel is not running";
    assertTrue(reported("vector").startsWith(start), reported("vector"));
    return this;
  }

  String reported(String key) {
    return report.getProperty(key);
  }
}
