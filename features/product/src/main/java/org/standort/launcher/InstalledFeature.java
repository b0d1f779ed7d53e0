package org.standort.launcher;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;

/**
 * A folder of bundles, and a {@code feature.bndrun} whose {@code standort.} keys say when to load.
 */
final class InstalledFeature {
  private static final String DESCRIPTOR = "feature.bndrun";

  private final Path folder;
  private final Properties keys = new Properties();

  private InstalledFeature(Path folder) throws IOException {
    this.folder = folder;
    try (Reader reader = Files.newBufferedReader(folder.resolve(DESCRIPTOR))) {
      keys.load(reader);
    }
  }

  /** The features in a folder, by name. */
  static List<InstalledFeature> allIn(Path features) throws IOException {
    List<InstalledFeature> all = new ArrayList<>();
    for (Path folder : list(features, "")) {
      if (Files.isRegularFile(folder.resolve(DESCRIPTOR))) {
        all.add(new InstalledFeature(folder));
      }
    }
    return all;
  }

  /** A feature that names commands or options loads only for them; any other always does. */
  boolean isNeededFor(List<String> arguments) {
    Map<String, String> commands = commands();
    List<String> options = words("standort.options");
    if (commands.isEmpty() && options.isEmpty()) {
      return true;
    }
    int command = arguments.indexOf("help") == 0 ? 1 : 0;
    if (command < arguments.size() && commands.containsKey(arguments.get(command))) {
      return true;
    }
    for (String argument : arguments) {
      if (options.contains(argument.split("=", 2)[0])) {
        return true;
      }
    }
    return false;
  }

  /** The summaries of its commands, by name. */
  Map<String, String> commands() {
    return under("standort.command.");
  }

  /** The framework properties that its bundles need. */
  Map<String, String> frameworkProperties() {
    return under("standort.property.");
  }

  /** The symbolic names of its bundles that may fail to resolve. */
  List<String> optionalBundles() {
    return words("standort.optional");
  }

  /** The symbolic names of its bundles that another one starts when the time has come. */
  List<String> deferredBundles() {
    return words("standort.deferred");
  }

  /** Whether its bundles may hold something that must be closed when a command has ended. */
  boolean needsStop() {
    return !keys.getProperty("standort.needsStop", "").strip().equals("false");
  }

  List<Path> jars() throws IOException {
    return list(folder, ".jar");
  }

  private List<String> words(String key) {
    String value = keys.getProperty(key, "").strip();
    return value.isEmpty() ? List.of() : List.of(value.replace(" ", "").split(",", -1));
  }

  private Map<String, String> under(String prefix) {
    Map<String, String> values = new TreeMap<>();
    for (String key : keys.stringPropertyNames()) {
      if (key.startsWith(prefix)) {
        values.put(key.substring(prefix.length()), keys.getProperty(key));
      }
    }
    return values;
  }

  private static List<Path> list(Path folder, String suffix) throws IOException {
    List<Path> paths = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        if (entry.toString().endsWith(suffix)) {
          paths.add(entry);
        }
      }
    }
    Collections.sort(paths);
    return paths;
  }
}
