package org.standort.repository;

import static java.util.stream.Collectors.toCollection;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

/** The archive is complete, and none of its jars gets in the way of another library. */
class RepositoryIT {
  @TempDir static Path folder;
  private static Path group;
  private static List<Path> jars;

  @BeforeAll
  static void unpack() throws IOException {
    group = Build.unpackRepository(folder).resolve("org/standort");
    jars = Build.files(group, ".*-" + Build.VERSION + "\\.jar");
    assertFalse(jars.isEmpty());
  }

  @Test
  void itHoldsEveryBundleOfTheDistribution() throws IOException {
    List<Path> shipped = Build.files(Build.PRODUCT.resolve("features"), "org\\.standort\\..*jar");
    assertFalse(shipped.isEmpty());
    for (Path bundle : shipped) {
      String artifact = Build.name(bundle).replace("-" + Build.VERSION + ".jar", "");
      assertEquals(-1, Files.mismatch(bundle, file(artifact, ".jar")), artifact);
    }
  }

  @Test
  void eachPomFindsItsParentAndStandortsPartOfItsDependencies() throws Exception {
    for (Path jar : jars) {
      assertTrue(Files.exists(file(artifactOf(jar), ".pom")), jar::toString);
    }
    for (Path pom : Build.files(group, ".*\\.pom")) {
      assertEquals(List.of(artifactOf(pom)), texts(pom, "/*/*[name()='artifactId']"));
      String own = "//*[*[name()='groupId']='org.standort']/*[name()='artifactId']";
      for (String artifact : texts(pom, own)) {
        assertTrue(Files.exists(file(artifact, ".pom")), pom + " needs " + artifact);
      }
    }
  }

  @Test
  void theBomManagesEveryJarAndNoLibrary() throws Exception {
    String managed = "/*/*[name()='dependencyManagement']//*[name()='artifactId']";
    Set<String> listed = new TreeSet<>(texts(file("standort", ".pom"), managed));
    listed.addAll(texts(file("standort-bom", ".pom"), managed));
    Set<String> shipped =
        jars.stream().map(RepositoryIT::artifactOf).collect(toCollection(TreeSet::new));
    assertEquals(shipped, listed);
  }

  @Test
  void everyJarWithCodeHasItsSources() throws IOException {
    for (Path jar : jars) {
      if (Build.entries(jar).stream().anyMatch(entry -> entry.startsWith("org/standort/"))) {
        List<String> sources = Build.entries(file(artifactOf(jar), "-sources.jar"));
        assertTrue(sources.stream().anyMatch(entry -> entry.endsWith(".java")), jar::toString);
      }
    }
  }

  @Test
  void everyFileHasItsChecksums() throws Exception {
    for (Path file : Build.files(group, ".*\\.(pom|jar)")) {
      for (var sum : Map.of(".md5", "MD5", ".sha1", "SHA-1").entrySet()) {
        byte[] digest = MessageDigest.getInstance(sum.getValue()).digest(Files.readAllBytes(file));
        String stated = Files.readString(Path.of(file + sum.getKey())).strip();
        assertEquals(HexFormat.of().formatHex(digest), stated, file::toString);
      }
    }
  }

  @Test
  void noJarHasClassesOrServicesUnderAnotherLibrarysNames() throws IOException {
    List<String> foreign = new ArrayList<>();
    for (Path jar : jars) {
      Build.entries(jar).stream()
          .filter(entry -> entry.endsWith(".class") || entry.startsWith("META-INF/services/"))
          .filter(
              entry -> !entry.matches("(META-INF/services/)?org.standort\\W.*|module-info.class"))
          .findFirst()
          .ifPresent(entry -> foreign.add(Build.name(jar) + " has " + entry));
    }
    assertEquals(List.of(), foreign, "relocate the library, or leave it a jar of its own");
  }

  private static Path file(String artifact, String suffix) {
    return group.resolve(
        String.join("/", artifact, Build.VERSION, artifact + "-" + Build.VERSION + suffix));
  }

  private static String artifactOf(Path file) {
    return group.relativize(file).getName(0).toString();
  }

  private static List<String> texts(Path pom, String path) throws Exception {
    List<String> texts = new ArrayList<>();
    XPathFactory.newInstance()
        .newXPath()
        .evaluateExpression(path, new InputSource(pom.toUri().toString()), XPathNodes.class)
        .forEach(node -> texts.add(node.getTextContent()));
    return texts;
  }
}
