package org.standort.plugins.test;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.standort.api.BlockStrategy;
import org.standort.api.Evaluator;
import org.standort.api.ProblemReader;
import org.standort.api.Strategy;

/** Makes a plug-in of the fixtures' class files, which its own class loader then loads anew. */
final class Jar {
  private static final String FIXTURES = "org/standort/plugins/test/fixtures";

  private final Map<String, String> headers = new TreeMap<>();
  private final Map<String, byte[]> entries = new TreeMap<>();

  Jar(String name, Class<?>... components) throws IOException {
    header("Manifest-Version", "1.0");
    header("Bundle-ManifestVersion", "2");
    header("Bundle-SymbolicName", name);
    header("Import-Package", "org.standort.api,org.standort.model");
    for (URL url : Collections.list(Felix.CONTEXT.getBundle().findEntries(FIXTURES, "*", false))) {
      entry(url);
    }
    for (Class<?> component : components) {
      component(component, "");
    }
  }

  /** Sets a header, or drops it for null. */
  Jar header(String name, String value) {
    headers.compute(name, (key, old) -> value);
    return this;
  }

  Jar entry(URL url) throws IOException {
    try (InputStream in = url.openStream()) {
      entries.put(url.getPath().substring(1), in.readAllBytes());
    }
    return this;
  }

  Jar component(Class<?> type, String moreElements) {
    Class<?> service =
        Stream.of(Evaluator.class, Strategy.class, BlockStrategy.class, ProblemReader.class)
            .filter(each -> each.isAssignableFrom(type))
            .findFirst()
            .orElseThrow();
    String path = "OSGI-INF/" + type.getName() + ".xml";
    String xml =
        """
        <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="%s">
          <implementation class="%s"/><service><provide interface="%s"/></service>%s
        </scr:component>
        """
            .formatted(type.getSimpleName(), type.getName(), service.getName(), moreElements);
    entries.put(path, xml.getBytes(UTF_8));
    headers.merge("Service-Component", path, (old, added) -> old + "," + added);
    return this;
  }

  byte[] bytes() throws IOException {
    Manifest manifest = new Manifest();
    headers.forEach(manifest.getMainAttributes()::putValue);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        jar.putNextEntry(new JarEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  Bundle start() throws IOException, BundleException {
    Bundle bundle =
        Felix.CONTEXT.installBundle(
            "test:" + headers.get("Bundle-SymbolicName"), new ByteArrayInputStream(bytes()));
    bundle.start();
    return bundle;
  }

  void dropAs(Path file) throws IOException {
    drop(bytes(), file);
  }

  /** Puts a file in place whole. */
  static void drop(byte[] content, Path file) throws IOException {
    Path draft = Files.write(file.resolveSibling(".draft"), content);
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }
}
