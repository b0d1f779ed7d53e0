package org.standort.repository;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.standort.api.Formats;
import org.standort.api.Source;
import org.standort.engine.Solvers;
import org.standort.format.PlainFormats;
import org.standort.model.Layout;
import org.standort.model.Problem;

/** Builds examples/maven against the archive, and runs it in each way that the manual gives. */
class ExampleIT {
  private static final Formats FORMATS = PlainFormats.fromClassPath();
  private static final String MAIN = "com.example.Plan";

  @TempDir static Path scratch;
  private static OutsideProject project;
  private static Problem problem;
  private static List<Path> dependencies;
  private static List<Path> older;

  @BeforeAll
  static void buildTheExample() throws Exception {
    project = new OutsideProject(scratch);
    String plugin = "org.apache.maven.plugins:maven-dependency-plugin:";
    project.maven(
        "package", plugin + System.getProperty("dependency-plugin.version") + ":copy-dependencies");
    dependencies = Build.files(project.file("target/dependency"), ".*");
    older = Build.files(Build.TARGET.resolve("older"), ".*\\.jar");

    problem = FORMATS.readProblem(Source.of(Build.ROOT.resolve("examples/pack-production.json")));
    FORMATS.writeProblem(problem, project.file("problem.xlsx"), note -> {});
    FORMATS.writeProblem(problem, project.file("problem.csv"), note -> {});
    FORMATS.writeProblem(problem, project.file("problem.json"), note -> {});
  }

  @AfterAll
  static void unlink() throws IOException {
    project.unlink();
  }

  @Test
  void theOneDependencyBringsCoreAndFormatsButNothingOfOsgi() throws IOException {
    Set<String> expected = new TreeSet<>(Set.of("standort-embedded-" + Build.VERSION + ".jar"));
    for (String feature : List.of("features/core", "features/formats")) {
      Build.files(Build.PRODUCT.resolve(feature), "(?!org.osgi|org.apache.felix).*\\.jar")
          .forEach(jar -> expected.add(Build.name(jar)));
    }
    assertEquals(List.copyOf(expected), dependencies.stream().map(Build::name).toList());
  }

  @Test
  void itRunsWithOlderLibrariesFirstOnTheClassPath() throws Exception {
    assertTrue(older.stream().anyMatch(jar -> jar.endsWith("commons-io.jar")));
    String path = path(project.file("target/classes"), older, dependencies);
    assertSolves("xlsx", "-cp", path, MAIN);
    assertSolves("json", "-cp", path, MAIN);
  }

  @Test
  void itRunsOnTheModulePathBesideOtherLibraries() throws Exception {
    Files.writeString(project.file("module-info.java"), listing("module com.example"));
    // Here the dependencies bring their own Jackson.
    List<Path> others = older.stream().filter(jar -> !jar.endsWith("jackson-core.jar")).toList();
    Path module = Files.createDirectory(project.file("module"));
    String path = path(module, dependencies, List.of());
    project.jdk("javac", "-p", path, "-d", "module", "module-info.java", OutsideProject.PROGRAM);

    String main = "com.example/" + MAIN;
    assertSolves("csv", "-p", path, "-m", main);
    assertSolves("json", "-p", path, "-m", main);
    String all = path(module, others, dependencies);
    assertSolves("xlsx", "-p", all, "--add-modules", "ALL-MODULE-PATH", "-m", main);
  }

  @Test
  void itRunsAsOneJarWithOrWithoutMergingTheServiceFiles() throws Exception {
    Path jar = project.file("target/plan.jar");
    Set<String> providers = providers(dependencies);
    assertEquals(providers, providers(List.of(jar)));
    assertSolves("xlsx", "-jar", jar.toString());
    assertSolves("json", "-jar", jar.toString());
    String result = Files.readString(project.file("result.json"));
    assertTrue(result.contains("\"version\": \"" + Build.VERSION + "\""), result);

    String pom = Files.readString(project.file("pom.xml"));
    String unmerged = pom.replaceFirst(".*ServicesResourceTransformer.*", "");
    assertNotEquals(pom, unmerged);
    Files.writeString(project.file("pom.xml"), unmerged);
    Files.delete(jar);
    project.maven("package");
    assertEquals(providers, providers(List.of(jar)), "merge each service in maven/embedded");
    assertSolves("xlsx", "-jar", jar.toString());
  }

  @Test
  void theManualShowsTheExample() throws IOException {
    Path example = OutsideProject.EXAMPLE;
    assertEquals(Files.readString(example.resolve(OutsideProject.PROGRAM)), listing("class Plan "));
    String pom = Files.readString(example.resolve("pom.xml"));
    assertTrue(pom.replaceAll("\\s", "").contains(listing("<repositories>").replaceAll("\\s", "")));
  }

  /** Has the program read the problem in this format, and write the optimum in the same. */
  private static void assertSolves(String format, String... launch) throws Exception {
    Path result = project.file("result." + format);
    Files.deleteIfExists(result);
    List<String> arguments = new ArrayList<>(List.of(launch));
    arguments.addAll(List.of("problem." + format, Build.name(result)));

    String printed = project.jdk("java", arguments.toArray(String[]::new));

    assertTrue(printed.contains("cost 1264.0"), printed);
    Layout written = FORMATS.readLayout(Source.of(result), problem);
    assertEquals(1264, Solvers.fromClassPath().evaluate(problem, written).cost());
  }

  private static String path(Path program, List<Path> first, List<Path> second) {
    return Stream.of(first, second, List.of(program))
        .flatMap(List::stream)
        .map(Path::toString)
        .collect(joining(File.pathSeparator));
  }

  /** Each line of the jars' service files, after the file's name. */
  private static Set<String> providers(List<Path> jars) throws IOException {
    Set<String> providers = new TreeSet<>();
    for (Path jar : jars) {
      try (ZipFile zip = new ZipFile(jar.toFile())) {
        for (String name : Build.entries(jar)) {
          if (name.startsWith("META-INF/services/org.standort.")) {
            new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), UTF_8)
                .lines()
                .forEach(line -> providers.add(name + " " + line));
          }
        }
      }
    }
    return providers;
  }

  /** The first listing in the manual that contains the text. */
  private static String listing(String text) throws IOException {
    return Pattern.compile("(?ms)^```\\w*\\n(.*?)^```$")
        .matcher(Files.readString(Build.ROOT.resolve("docs/embedding.md")))
        .results()
        .map(listing -> listing.group(1))
        .filter(listing -> listing.contains(text))
        .findFirst()
        .orElseThrow();
  }
}
