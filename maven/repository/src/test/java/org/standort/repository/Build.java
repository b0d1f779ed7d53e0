package org.standort.repository;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** What the build has made. */
final class Build {
  static final Path ROOT = Path.of(System.getProperty("standort.root"));
  static final String VERSION = System.getProperty("standort.version");
  static final Path TARGET = ROOT.resolve("maven/repository/target");

  /** The installation that the distribution archive holds. */
  static final Path PRODUCT = ROOT.resolve("features/product/target/standort");

  private Build() {}

  /** Unpacks the archive into a folder, and returns the repository. */
  static Path unpackRepository(Path folder) throws IOException {
    String name = "standort-" + VERSION + "-maven";
    try (ZipFile zip = new ZipFile(TARGET.resolve(name + ".zip").toFile())) {
      for (ZipEntry entry : zip.stream().filter(each -> !each.isDirectory()).toList()) {
        Path file = folder.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip.getInputStream(entry), file);
      }
    }
    return folder.resolve(name);
  }

  /** The files at any depth of a folder whose names match. */
  static List<Path> files(Path folder, String pattern) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> Files.isRegularFile(file) && name(file).matches(pattern))
          .sorted()
          .toList();
    }
  }

  static String name(Path file) {
    return file.getFileName().toString();
  }

  static List<String> entries(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
    }
  }
}
