package org.standort.packaging;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.header.Parameters;
import aQute.bnd.osgi.Domain;
import aQute.bnd.osgi.Instructions;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Has bnd compare the exported packages with those of the last release. bnd's Maven plugin would
 * need the release in a Maven repository; this builds it from its commit, and installs nothing.
 */
class BaselineIT {

  @TempDir static Path folder;
  private static Path release;

  @BeforeAll
  static void buildTheRelease() throws Exception {
    Properties settings = new Properties();
    try (Reader in = Files.newBufferedReader(Build.ROOT.resolve("cnf/release.properties"))) {
      settings.load(in);
    }
    String archive = folder.resolve("release.tar").toString();
    release = Files.createDirectory(folder.resolve("release"));
    run(Build.ROOT, "git", "archive", "--output", archive, settings.getProperty("commit").strip());
    run(release, "tar", "xf", archive);
    String modules =
        Build.modules(release).stream()
            .map(module -> ":" + module.getFileName())
            .collect(joining(","));
    run(release, "mvn", "-B", "-q", "-Dquick", "-Pno-tests", "-pl", modules, "-am", "package");
  }

  @Test
  void versionsTellTheTruthAboutChangesSinceTheRelease() throws Exception {
    List<String> faults = new ArrayList<>();
    for (Path module : Build.modules(release)) {

      Path current = Build.jar(Build.ROOT.resolve("bundles/" + module.getFileName()), "");
      faults.addAll(faults(jarOf(module), current));
    }
    assertTrue(faults.isEmpty(), String.join("\n", faults));
  }

  @Test
  void thePlugInOfTheReleaseRunsUnchanged() throws Exception {
    Path sdk = Files.createDirectory(folder.resolve("sdk"));
    for (String name : List.of("model", "api", "conformance")) {
      String bundle = "org.standort." + name;
      Files.copy(jarOf(release.resolve("bundles").resolve(bundle)), sdk.resolve(bundle + ".jar"));
    }
    Path plugIn = release.resolve("examples/plug-in");
    run(plugIn, "mvn", "-B", "-q", "-Dmaven.test.skip", "-Dstandort.home=" + folder, "package");

    String standort = Build.PRODUCT.resolve("bin/standort").toString();
    String result =
        run(
            plugIn,
            standort,
            "solve",
            "workshop.json",
            "--plugins=target",
            "--strategy=kick",
            "--max-steps=2000",
            "--format=json");

    assertTrue(result.matches("(?s).*\"cost\": 2070,.*\"crane\": 800\\b.*"), result);
  }

  @Test
  void aRemovedTypeCallsForAMajorVersion() throws Exception {
    Path api = Build.jar(Build.ROOT.resolve("bundles/org.standort.api"), "");
    Path broken = folder.resolve("broken.jar");
    try (Jar jar = new Jar(api.toFile())) {
      jar.remove("org/standort/api/Job.class");
      jar.write(broken.toFile());
    }

    assertEquals(List.of(), faults(api, api));
    String faults = String.join("\n", faults(api, broken));
    assertTrue(faults.matches("(?s)package org.standort.api .* needs \\d+\\.0\\.0.*"), faults);
    assertTrue(faults.contains("REMOVED INTERFACE org.standort.api.Job"), faults);
  }

  private static Path jarOf(Path module) throws IOException {
    return BundleJar.allIn(module.resolve("target")).get(0).file();
  }

  private static String run(Path where, String... command) throws Exception {
    return Program.run(new ProcessBuilder(command).directory(where.toFile()));
  }

  private static List<String> faults(Path released, Path current) throws Exception {
    try (Processor processor = new Processor();
        Jar older = new Jar(released.toFile())) {
      Parameters promised = Domain.domain(older.getManifest()).getExportPackage();
      promised.values().removeIf(clause -> clause.containsKey("x-friends:"));
      if (promised.isEmpty()) {
        return List.of();
      }
      if (!Files.exists(current)) {
        return List.of("bundle " + older.getBsn() + " is gone, and its exports with it");
      }
      try (Jar newer = new Jar(current.toFile())) {
        Baseline baseline = new Baseline(processor, new DiffPluginImpl());
        List<String> faults = new ArrayList<>();
        for (Baseline.Info info : baseline.baseline(newer, older, new Instructions(promised))) {
          if (info.mismatch) {
            faults.add(
                "package %s is %s and needs %s"
                    .formatted(info.packageName, info.newerVersion, info.suggestedVersion));
            info.packageDiff.getChildren().forEach(change -> describe(change, "  ", faults));
          }
        }
        Baseline.BundleInfo bundle = baseline.getBundleInfo();
        if (bundle.mismatch) {
          faults.add(
              "bundle %s is %s and needs %s"
                  .formatted(bundle.bsn, bundle.newerVersion, bundle.suggestedVersion));
        }
        return faults;
      }
    }
  }

  private static void describe(Diff change, String indent, List<String> lines) {
    Delta delta = change.getDelta();
    if (delta != Delta.UNCHANGED && delta != Delta.IGNORED) {
      lines.add(indent + delta + " " + change.getType() + " " + change.getName());
      if (delta != Delta.ADDED && delta != Delta.REMOVED) {
        change.getChildren().forEach(part -> describe(part, indent + "  ", lines));
      }
    }
  }
}
