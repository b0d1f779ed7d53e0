package org.standort.repository;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Node;

/**
 * A copy of examples/maven outside the checkout. Its Maven has the settings and the downloads of
 * the one that runs this test, but gets Standort from the archive alone.
 */
final class OutsideProject {
  static final Path EXAMPLE = Build.ROOT.resolve("examples/maven");
  static final String PROGRAM = "src/main/java/com/example/Plan.java";

  private final Path folder;
  private final List<Path> links = new ArrayList<>();
  private final List<String> maven = new ArrayList<>();

  OutsideProject(Path scratch) throws Exception {
    folder = scratch.resolve("my project");
    for (String file : List.of("pom.xml", PROGRAM)) {
      Files.createDirectories(file(file).getParent());
      Files.copy(EXAMPLE.resolve(file), file(file));
    }
    Path repository = Build.unpackRepository(folder);

    Path downloads = Path.of(System.getProperty("outer.repository"));
    Path local = scratch.resolve("local");
    linkAllBut("org", downloads, local);
    linkAllBut("standort", downloads.resolve("org"), local.resolve("org"));

    maven.add(Path.of(System.getProperty("outer.maven"), "bin", "mvn").toString());
    maven.addAll(List.of("-B", "-q", "-Dmaven.repo.local=" + local));
    Path global = scratch.resolve("settings.xml");
    exempt(repository, Path.of(System.getProperty("outer.globalSettings")), global);
    maven.addAll(List.of("--global-settings", global.toString()));
    String user = System.getProperty("outer.userSettings");
    if (Files.exists(Path.of(user))) {
      maven.addAll(List.of("--settings", user));
    }
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  void maven(String... arguments) throws Exception {
    run(Stream.concat(maven.stream(), Stream.of(arguments)).toList());
  }

  /** Runs a tool of this test's JDK, and returns what it printed. */
  String jdk(String tool, String... arguments) throws Exception {
    String program = Path.of(System.getProperty("java.home"), "bin", tool).toString();
    return run(Stream.concat(Stream.of(program), Stream.of(arguments)).toList());
  }

  private String run(List<String> command) throws Exception {
    Path log = file("run.log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertTrue(process.waitFor(5, TimeUnit.MINUTES), command + " hangs");
      String printed = new String(Files.readAllBytes(log), UTF_8);
      assertEquals(0, process.exitValue(), command + "\n" + printed);
      return printed;
    } finally {
      process.destroyForcibly();
    }
  }

  /** Leaves nothing in the scratch folder that leads into the user's repository. */
  void unlink() throws IOException {
    for (Path link : links) {
      Files.delete(link);
    }
  }

  private void linkAllBut(String name, Path from, Path to) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> entries = Files.list(from)) {
      for (Path entry : entries.filter(each -> !each.endsWith(name)).toList()) {
        links.add(Files.createSymbolicLink(to.resolve(entry.getFileName()), entry));
      }
    }
  }

  /** A mirror of "*" would take in the archive too, but one that names a repository goes first. */
  private static void exempt(Path repository, Path settings, Path copy) throws Exception {
    var parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    Document xml = Files.exists(settings) ? parser.parse(settings.toFile()) : parser.newDocument();
    Node mirror = add(find(find(xml, "settings"), "mirrors"), "mirror");
    add(mirror, "id").setTextContent("standort");
    add(mirror, "mirrorOf").setTextContent("standort");
    add(mirror, "url").setTextContent(repository.toUri().toString());
    TransformerFactory.newInstance()
        .newTransformer()
        .transform(new DOMSource(xml), new StreamResult(copy.toFile()));
  }

  /** The child of this name, which is added if there is none. */
  private static Node find(Node parent, String name) {
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child.getNodeName().equals(name)) {
        return child;
      }
    }
    return add(parent, name);
  }

  private static Node add(Node parent, String name) {
    Document xml = parent instanceof Document root ? root : parent.getOwnerDocument();
    return parent.appendChild(xml.createElement(name));
  }
}
