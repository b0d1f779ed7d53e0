package org.standort.engine.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.util.Optional;
import java.util.Properties;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The version of what holds a plug-in's class; empty if there is none. */
final class Versions {
  private Versions() {}

  /** Only to be called in a framework, since plain Java lacks OSGi's classes. */
  static String ofBundle(Class<?> type) {
    Bundle bundle = FrameworkUtil.getBundle(type);
    return bundle == null ? ofJar(type) : bundle.getVersion().toString();
  }

  /** Goes by the class's own address: its class loader would give any jar's manifest. */
  static String ofJar(Class<?> type) {
    String path = type.getName().replace('.', '/') + ".class";
    URL address = type.getResource("/" + path);
    if (address == null || !address.toString().endsWith(path)) {
      return "";
    }
    String root = address.toString().substring(0, address.toString().length() - path.length());
    // A jar that was merged of many has one manifest, but still the properties of each part.
    String part = "META-INF/maven/org.standort/" + type.getPackageName() + "/pom.properties";
    return read(root + part, Versions::inProperties)
        .or(() -> read(root + JarFile.MANIFEST_NAME, Versions::inManifest))
        .orElse("");
  }

  private interface Parser {
    Optional<String> version(InputStream in) throws IOException;
  }

  private static Optional<String> read(String address, Parser parser) {
    try {
      URLConnection connection = URI.create(address).toURL().openConnection();
      connection.setUseCaches(false); // A cached jar would stay open.
      try (InputStream in = connection.getInputStream()) {
        return parser.version(in);
      }
    } catch (IOException | IllegalArgumentException missing) {
      return Optional.empty();
    }
  }

  private static Optional<String> inProperties(InputStream in) throws IOException {
    Properties properties = new Properties();
    properties.load(in);
    return Optional.ofNullable(properties.getProperty("version"));
  }

  private static Optional<String> inManifest(InputStream in) throws IOException {
    Attributes headers = new Manifest(in).getMainAttributes();
    return Optional.ofNullable(headers.getValue("Bundle-Version"))
        .or(() -> Optional.ofNullable(headers.getValue("Implementation-Version")));
  }
}
