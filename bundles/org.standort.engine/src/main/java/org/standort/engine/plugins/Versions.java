package org.standort.engine.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.util.Optional;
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
    try {
      URLConnection connection = URI.create(root + JarFile.MANIFEST_NAME).toURL().openConnection();
      connection.setUseCaches(false); // A cached jar would stay open.
      try (InputStream in = connection.getInputStream()) {
        Attributes headers = new Manifest(in).getMainAttributes();
        return Optional.ofNullable(headers.getValue("Bundle-Version"))
            .or(() -> Optional.ofNullable(headers.getValue("Implementation-Version")))
            .orElse("");
      }
    } catch (IOException | IllegalArgumentException noManifest) {
      return "";
    }
  }
}
