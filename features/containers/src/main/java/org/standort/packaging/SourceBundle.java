package org.standort.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** A bundle's sources in the form that Eclipse attaches to it in a target platform. */
final class SourceBundle {
  private SourceBundle() {}

  /** Packs the files under a folder of sources as a jar in the folder of plug-ins. */
  static void write(BundleJar bundle, Path sources, Path plugins) throws IOException {
    String name = bundle.symbolicName() + ".source";
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", name);
    headers.putValue("Bundle-Name", name);
    headers.putValue("Bundle-Vendor", "Standort");
    headers.putValue("Bundle-Version", bundle.version());
    headers.putValue(
        "Eclipse-SourceBundle",
        "%s;version=\"%s\";roots:=\".\"".formatted(bundle.symbolicName(), bundle.version()));
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    manifest.write(text);
    Zip jar = new Zip().add(JarFile.MANIFEST_NAME, text.toString(UTF_8));
    try (Stream<Path> files = Files.walk(sources)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        jar.add(sources.relativize(file).toString().replace(File.separatorChar, '/'), file);
      }
    }
    jar.write(plugins.resolve(name + "_" + bundle.version() + ".jar"));
  }
}
