package org.standort.packaging;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.standort.api.Solver;
import org.standort.engine.Solvers;

/** The zipped p2 repository, installed by the p2 director into an application that then runs. */
class EclipseIT {
  @TempDir Path folder;

  @Test
  void theDirectorInstallsEveryFeatureAndThePlugInAndTheApplicationSolves() throws Exception {
    Path plugIn = new ExampleProjects(folder).plugIn();
    P2Tools tools = new P2Tools(Build.P2_TOOLS, folder.resolve("work"));
    List<ContainerFeature> features = FeatureFolder.featuresIn(Build.ROOT.resolve("features"));
    String units =
        features.stream()
            .map(feature -> "org.standort." + feature.name() + ".feature.group")
            .collect(joining(","));
    Path application = folder.resolve("application");
    tools.run(
        "org.eclipse.equinox.p2.director",
        "-repository",
        publishHost(tools, plugIn) + ",jar:" + P2Tools.address(Build.P2_ZIP) + "!/",
        "-installIU",
        "host,probe,workshop,org.standort.api.source," + units,
        "-destination",
        application.toString(),
        "-bundlepool",
        application.toString(),
        "-profile",
        "host",
        "-profileProperties",
        "org.eclipse.update.install.features=true",
        "-p2.os",
        "linux",
        "-p2.ws",
        "gtk",
        "-p2.arch",
        "x86_64");
    for (ContainerFeature feature : features) {
      Path installed =
          application.resolve("features/org.standort." + feature.name() + "_" + Build.VERSION);
      assertTrue(Files.isRegularFile(installed.resolve("feature.xml")), installed::toString);
    }

    assertTrue(
        Files.exists(
            application.resolve("plugins/org.standort.api.source_" + Build.VERSION + ".jar")));

    for (String modules : List.of("java.base", "jdk.incubator.vector")) {
      Trial trial = new Trial(folder, solverWith(plugIn));
      List<String> arguments =
          List.of(
              trial.jvmOption(),
              "--add-modules=" + modules,
              "-jar",
              Build.P2_TOOLS.resolve("org.eclipse.equinox.launcher.jar").toString(),
              "-nosplash",
              "-configuration",
              application.resolve("configuration").toString(),
              "-install",
              application.toString(),
              "-clean",
              "-consoleLog");
      try (Program running = new Program(Program.java(arguments))) {
        trial.passesIn(running, "org.eclipse.osgi").hasVectorKernel(!modules.equals("java.base"));
        if (Files.isDirectory(Path.of("/proc"))) {
          assertEquals(List.of(), running.listeningAddresses());
        }
      }
    }
  }

  /** Plain Java's solver with the plug-in, which nothing starts in the application. */
  private static Solver solverWith(Path plugIn) throws Exception {
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {plugIn.toUri().toURL()}, usual)) {
      thread.setContextClassLoader(loader);
      Solver solver = Solvers.fromClassPath();
      assertTrue(solver.strategies().stream().anyMatch(found -> found.name().equals("kick")));
      return solver;
    } finally {
      thread.setContextClassLoader(usual);
    }
  }

  /** Publishes what an application brings itself, and returns the repository's address. */
  private String publishHost(P2Tools tools, Path plugIn) throws Exception {
    Path plugins = Files.createDirectories(folder.resolve("host/plugins"));
    for (BundleJar bundle : BundleJar.allIn(Build.P2_TOOLS)) {
      if (bundle.symbolicName().matches("org.eclipse.osgi|.*simpleconfigurator|.*scr|org.osgi.*")) {
        Files.copy(bundle.file(), plugins.resolve(bundle.file().getFileName()));
      }
    }
    Trial.probeIn(plugins);
    Files.copy(plugIn, plugins.resolve(plugIn.getFileName()));
    String repository = P2Tools.address(folder.resolve("host repository"));
    tools.run(
        "org.eclipse.equinox.p2.publisher.FeaturesAndBundlesPublisher",
        "-source",
        folder.resolve("host").toString(),
        "-metadataRepository",
        repository,
        "-artifactRepository",
        repository,
        "-publishArtifacts");
    tools.run(
        "org.eclipse.equinox.p2.publisher.ProductPublisher",
        "-productFile",
        Build.TARGET.resolve("test-classes/host.product").toString(),
        "-metadataRepository",
        repository,
        "-artifactRepository",
        repository,
        "-flavor",
        "tooling",
        "-configs",
        "gtk.linux.x86_64",
        "-append");
    assertTrue(Files.exists(folder.resolve("host repository/content.xml")));
    return repository;
  }
}
