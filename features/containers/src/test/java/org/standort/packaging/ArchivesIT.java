package org.standort.packaging;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import aQute.bnd.header.Parameters;
import aQute.bnd.osgi.Domain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Nothing is left out of what others get, and nothing extra gets in. */
class ArchivesIT {
  /** The bundles that a container has no use for. */
  private static final Set<String> NOT_FOR_CONTAINERS =
      Set.of(
          "org.standort.batch",
          "org.standort.cli",
          "org.standort.conformance",
          "org.standort.plugins");

  static List<Path> modules() throws IOException {
    return Build.modules(Build.ROOT);
  }

  @Test
  void everyBundleIsInTheKarAndInTheP2Repository() throws IOException {
    List<String> kar = entries(Build.KAR);
    List<String> p2 = entries(Build.P2_ZIP);
    for (Path module : modules()) {
      String name = module.getFileName().toString();
      if (!NOT_FOR_CONTAINERS.contains(name)) {
        String remedy = name + " is in no feature; add it to one, or to NOT_FOR_CONTAINERS";
        assertTrue(kar.stream().anyMatch(entry -> entry.contains("/" + name + "/")), remedy);
        assertTrue(
            p2.stream().anyMatch(entry -> entry.startsWith("plugins/" + name + "_")), remedy);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("modules")
  void eclipseFindsTheSourcesOfEachBundleInTheP2Repository(Path module) throws IOException {
    String name = module.getFileName().toString();
    Path sources = module.resolve("src/main/java");
    Path jar = Build.TARGET.resolve("p2/plugins/" + name + ".source_" + Build.VERSION + ".jar");
    assertEquals(
        Files.isDirectory(sources) && !NOT_FOR_CONTAINERS.contains(name), Files.exists(jar));
    if (Files.exists(jar)) {
      Parameters header = Domain.domain(jar.toFile()).getParameters("Eclipse-SourceBundle");
      assertEquals(Build.VERSION, header.get(name).getVersion());
      holdsEverySource(jar, sources);
    }
  }

  @ParameterizedTest
  @MethodSource("modules")
  void eachBundleActivatesLazilySinceEclipseStartsNoOthers(Path module) throws IOException {
    Domain manifest = Domain.domain(Build.jar(module, "").toFile());
    assertEquals("lazy", manifest.get("Bundle-ActivationPolicy"));
    assertNull(manifest.getBundleActivator(), "it would wait for the first use of a class");
  }

  @Test
  void eachArchiveHasTheChangelogAndTheLicencesOfEmbeddedLibrariesToo() throws IOException {
    Path distribution = Build.PRODUCT.resolveSibling("standort-" + Build.VERSION + ".zip");
    for (Path archive : List.of(distribution, Build.KAR, Build.P2_ZIP)) {
      List<String> entries = entries(archive);
      assertTrue(entries.stream().anyMatch(entry -> entry.endsWith("CHANGELOG.md")));
      for (String library : List.of("hazelcast", "picocli", "fastexcel", "opczip", "slf4j-api")) {
        String licence = ".*licences/" + library + "-[\\d.]+/META-INF/LICENSE.*";
        assertTrue(entries.stream().anyMatch(entry -> entry.matches(licence)), archive + licence);
      }
    }
  }

  @Test
  void coreNeedsNothingButDeclarativeServices() throws IOException {
    assertEquals(
        List.of(
            "org.apache.felix.scr",
            "org.osgi.service.component",
            "org.osgi.util.function",
            "org.osgi.util.promise"),
        Build.bundlesOf("core").stream()
            .filter(bundle -> !bundle.isOwn())
            .map(BundleJar::symbolicName)
            .toList());
  }

  @ParameterizedTest
  @MethodSource("modules")
  void eachExportHasAVersionOfItsOwn(Path module) throws IOException {
    for (String name : exports(module).keySet()) {
      Path info = module.resolve("src/main/java/" + name.replace('.', '/') + "/package-info.java");
      // Without the annotation, bnd would quietly give it the bundle's version.
      String version = "@Version(\"" + exports(module).get(name).getVersion() + "\")";
      assertTrue(Files.readString(info).contains(version), info + " lacks " + version);
    }
  }

  @ParameterizedTest
  @MethodSource("modules")
  void theSourceJarHoldsEverySource(Path module) throws IOException {
    holdsEverySource(Build.jar(module, "-sources"), module.resolve("src/main/java"));
  }

  private static void holdsEverySource(Path jar, Path sources) throws IOException {
    List<String> packed = entries(jar);
    try (Stream<Path> files = Files.walk(sources)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertTrue(packed.contains(sources.relativize(file).toString()), file::toString);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("modules")
  void javadocCoversThePackagesThatAnyoneMayImport(Path module) throws IOException {
    Set<String> open = new TreeSet<>();
    exports(module)
        .forEach(
            (name, clause) -> {
              if (!clause.containsKey("x-friends:")) {
                open.add(name.replace('.', '/') + "/package-summary.html");
              }
            });
    Path javadoc = Build.jar(module, "-javadoc");
    Set<String> documented =
        Files.exists(javadoc)
            ? entries(javadoc).stream()
                .filter(entry -> entry.endsWith("/package-summary.html"))
                .collect(toSet())
            : Set.of();
    assertEquals(open, documented, "set javadoc.sources in " + module.resolve("pom.xml"));
  }

  private static Parameters exports(Path module) throws IOException {
    Domain manifest = Domain.domain(Build.jar(module, "").toFile());
    assertNotNull(manifest, module::toString);
    return manifest.getExportPackage();
  }

  private static List<String> entries(Path archive) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }
}
