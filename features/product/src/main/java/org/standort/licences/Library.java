package org.standort.licences;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A jar, with the names of its entries. */
record Library(Path jar, List<String> entries) {
  private static final Pattern TEXT =
      Pattern.compile(
          "(?i)(META-INF/)?[^/]*(licen[cs]e|notice|copying|third-?party|dependencies)[^/]*(?<!class)");

  /** Others, such as {@code LICENSE-ClassGraph.txt}, are those of what it embeds. */
  private static final Pattern OWN_LICENCE =
      Pattern.compile("(?i)(META-INF/)?(licen[cs]e|copying)(\\.txt|\\.md)?");

  static Library of(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return new Library(jar, zip.stream().map(ZipEntry::getName).toList());
    }
  }

  /** The artifact and its version. */
  String name() {
    return jar.getFileName().toString().replaceFirst("\\.jar$", "");
  }

  String artifact() {
    return name().replaceFirst("-\\d.*", "");
  }

  boolean isOwn() {
    return name().startsWith("org.standort.");
  }

  /** The entries with licences and notices. */
  List<String> texts() {
    return entries.stream().filter(TEXT.asMatchPredicate()).toList();
  }

  List<String> ownLicences() {
    return entries.stream().filter(OWN_LICENCE.asMatchPredicate()).toList();
  }

  /** Copies entries into a folder, under their paths in the jar. */
  void extract(List<String> names, Path folder) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (String name : names) {
        Path file = folder.resolve(name);
        Files.createDirectories(file.resolveSibling(""));
        Files.copy(zip.getInputStream(zip.getEntry(name)), file);
      }
    }
  }
}
