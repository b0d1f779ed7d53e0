package org.standort.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The archive, unpacked far from the checkout. */
class DistributionIT {
  private static final String VERSION = System.getProperty("standort.version");

  @TempDir Path folder;
  private Path home;
  private Path standort;

  @BeforeEach
  void unpack() throws Exception {
    Path archive = Run.ROOT.resolve("features/product/target/standort-" + VERSION + ".zip");
    Path place = folder.resolve("Programme für alle + 100%");
    Run.start(folder, "unzip", "-q", archive, "-d", place).exits(0);
    home = place.resolve("standort-" + VERSION);
    standort = home.resolve("bin/standort");
  }

  /** This Java, and those of version 17 or later that are installed beside it. */
  static Set<Path> javaHomes() throws IOException {
    Path own = Path.of(System.getProperty("java.home")).toRealPath();
    Set<Path> homes = new TreeSet<>(List.of(own));
    try (Stream<Path> siblings = Files.list(own.getParent())) {
      for (Path sibling : siblings.toList()) {
        Path release = sibling.resolve("release");
        if (Files.exists(release)
            && Files.readString(release).matches("(?s).*JAVA_VERSION=\"(1[7-9]|[2-9]\\d).*")) {
          homes.add(sibling.toRealPath());
        }
      }
    }
    return homes;
  }

  @ParameterizedTest
  @MethodSource("javaHomes")
  void solvesOnTheVectorKernelWithoutAWarning(Path java) throws Exception {
    Run run = solve(Map.of("JAVA_HOME", java.toString()), "--kernel=vector");
    assertTrue(run.json().get("kernel").asText().startsWith("vector"), run.out());
  }

  @ParameterizedTest
  @MethodSource("javaHomes")
  void takesTheBundlesFromItsClassArchiveUnlessThatIsDamaged(Path java) throws Exception {
    Map<String, String> environment =
        Map.of(
            "JAVA_HOME", java.toString(),
            "XDG_CACHE_HOME", folder.resolve("my cache").toString(),
            "STANDORT_JAVA_OPTS", "-Xlog:class+load:file=classes.log");
    Path log = home.resolve("examples/classes.log");
    solve(environment, "--kernel=auto");
    for (String name : List.of("org.standort.engine.jobs.Engine", "picocli.CommandLine")) {
      assertTrue(Files.readString(log).contains(name + " source: shared objects file"), name);
    }

    File archive = folder.resolve("my cache/standort").toFile().listFiles()[0];
    assertTrue(archive.setWritable(true));
    try (RandomAccessFile file = new RandomAccessFile(archive, "rw")) {
      file.seek(file.length() / 4);
      file.write(new byte[1 << 20]);
    }
    solve(environment, "--kernel=auto");
    assertFalse(Files.readString(log).contains("Engine source: shared objects file"));
  }

  @Test
  void solvesQuietlyOnAJavaWithoutTheVectorModule() throws Exception {
    Path java = folder.resolve("small-java");
    Path jlink = Path.of(System.getProperty("java.home"), "bin", "jlink");
    Run.start(folder, jlink, "--add-modules=java.se,jdk.unsupported", "--output", java).exits(0);
    Run run = solve(Map.of("JAVA_HOME", java.toString()), "--kernel=auto");
    assertTrue(run.json().get("kernel").asText().startsWith("plain"), run.out());
  }

  @Test
  void knowsItsVersionAndHasAWindowsLauncher() throws Exception {
    assertEquals(
        "Standort " + VERSION, Run.start(folder, standort, "--version").exits(0).out().strip());
    String script = Files.readString(home.resolve("bin/standort.cmd"));
    assertTrue(script.contains("launcher.jar") && script.contains("jvm.options"));
    assertFalse(script.replace("\r\n", "").contains("\n"), "cmd.exe needs CRLF");
  }

  @Test
  void aFeatureIsListedAlwaysButLoadedOnlyWhenCalledFor() throws Exception {
    Path feature = Files.createDirectory(home.resolve("features/extra"));
    Files.writeString(
        feature.resolve("feature.bndrun"),
        "standort.command.dance: Move about.\nstandort.options: --music\n");
    // A bundle that cannot resolve shows by its error whether it was loaded.
    Manifest manifest = new Manifest();
    Map.of(
            "Manifest-Version", "1.0",
            "Bundle-ManifestVersion", "2",
            "Bundle-SymbolicName", "extra",
            "Import-Package", "no.such.library")
        .forEach(manifest.getMainAttributes()::putValue);
    new JarOutputStream(Files.newOutputStream(feature.resolve("extra.jar")), manifest).close();

    String help = Run.start(folder, standort, "--help").exits(0).out();
    assertTrue(help.matches("(?s).*dance +Move about.*"), help);
    Run.start(folder, standort, "dance").exits(1).says("no.such.library");
    Run.start(folder, standort, "list", "--music=on").exits(1).says("no.such.library");
  }

  private Run solve(Map<String, String> environment, String kernel) throws Exception {
    Run run =
        Run.start(
                environment,
                home.resolve("examples"),
                standort,
                "solve",
                "pack-production.json",
                "--strategy=tabu",
                "--max-steps=5000",
                kernel,
                "--format=json")
            .exits(0);
    assertEquals(1264, run.json().get("cost").asInt());
    assertEquals("", run.err());
    return run;
  }
}
