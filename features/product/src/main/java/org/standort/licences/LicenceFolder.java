package org.standort.licences;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The licences and notices of all libraries in some jars, also of those inside own bundles. */
public final class LicenceFolder {
  private final Map<String, Library> libraries = new TreeMap<>();

  /** For each library, the jars that hold it. */
  private final Map<String, List<String>> places = new HashMap<>();

  /** Takes the jars that are shipped, and those from which classes may have been embedded. */
  LicenceFolder(List<Library> shipped, List<Library> candidates) throws IOException {
    Map<String, Library> byFile = new HashMap<>();
    for (Library library : candidates) {
      if (!library.isOwn()) {
        byFile.put(library.name() + ".jar", library);
        library.entries().forEach(entry -> byFile.putIfAbsent(entry, library));
      }
    }
    for (Library jar : shipped) {
      if (!jar.isOwn()) {
        add(jar, "a jar of its own");
        continue;
      }
      for (String entry : jar.entries()) {
        String original = entry.replaceFirst("^org/standort/.*?/shaded/", "");
        if (original.matches("(?!org/standort/).*\\.(class|jar)")) {
          Library library = byFile.get(original);
          if (library == null) {
            throw new IOException(
                "%s embeds %s; make its library a dependency of features/product"
                    .formatted(jar.name(), entry));
          }
          add(library, "inside " + jar.artifact());
        }
      }
    }
  }

  private void add(Library library, String place) {
    libraries.putIfAbsent(library.name(), library);
    List<String> known = places.computeIfAbsent(library.name(), name -> new ArrayList<>());
    if (!known.contains(place)) {
      known.add(place);
    }
  }

  /** Takes the installation, the framework's jar, the list of substitutes and the class path. */
  public static void main(String[] arguments) throws IOException {
    Path home = Path.of(arguments[0]);
    List<Library> shipped;
    try (Stream<Path> files = Files.walk(home.resolve("features"))) {
      shipped = jars(Stream.concat(files.sorted(), Stream.of(Path.of(arguments[1]))));
    }
    Properties substitutes = new Properties();
    try (Reader in = Files.newBufferedReader(Path.of(arguments[2]))) {
      substitutes.load(in);
    }
    List<Library> candidates =
        jars(Stream.of(arguments[3].split(File.pathSeparator, -1)).distinct().map(Path::of));
    new LicenceFolder(shipped, candidates).write(home.resolve("licences"), substitutes);
  }

  private static List<Library> jars(Stream<Path> files) throws IOException {
    List<Library> jars = new ArrayList<>();
    for (Path file : files.filter(each -> each.toString().endsWith(".jar")).toList()) {
      jars.add(Library.of(file));
    }
    return jars;
  }

  /** Takes, by artifact, the library whose licence stands for one that a jar lacks. */
  void write(Path folder, Properties substitutes) throws IOException {
    StringBuilder index =
        new StringBuilder("The libraries that Standort bundles. Each folder has one's texts.\n\n");
    for (Library library : libraries.values()) {
      Path own = folder.resolve(library.name());
      library.extract(library.texts(), own);
      if (library.ownLicences().isEmpty()) {
        Library substitute = substitute(library, substitutes);
        substitute.extract(substitute.ownLicences(), own);
      }
      String where = String.join(", ", places.getOrDefault(library.name(), List.of()));
      index.append(library.name()).append(": ").append(where).append('\n');
    }
    Files.writeString(folder.resolve("README.txt"), index);
  }

  private Library substitute(Library library, Properties substitutes) throws IOException {
    String artifact = substitutes.getProperty(library.artifact());
    return libraries.values().stream()
        .filter(each -> each.artifact().equals(artifact) && !each.ownLicences().isEmpty())
        .findFirst()
        .orElseThrow(
            () ->
                new IOException(
                    library.name() + " has no licence text; name one in cnf/licences.properties"));
  }
}
