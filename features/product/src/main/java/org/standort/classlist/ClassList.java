package org.standort.classlist;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Writes {@code lib/classlist}, the input of {@code java -Xshare:dump}, from the logs of some runs.
 *
 * <p>The list that Java 17 writes itself lacks the classes of bundles. Each of those needs its
 * supertypes and its jar. Java takes one from the archive only for the very same bytes, so a bundle
 * that has changed since is still loaded correctly.
 */
public final class ClassList {
  private final Path home;
  private final ClassLoader bundles;
  private final Map<Class<?>, Integer> ids = new HashMap<>();
  private final List<String> lines = new ArrayList<>();

  private ClassList(Path home, ClassLoader bundles) {
    this.home = home;
    this.bundles = bundles;
  }

  /**
   * Takes the installation, and a folder with the output of {@code -Xlog:class+load} without
   * decorations and that of {@code -XX:DumpLoadedClassList}.
   */
  public static void main(String[] arguments) throws IOException {
    Path home = Path.of(arguments[0]).toRealPath();
    Set<String> names = new TreeSet<>();
    Set<String> lambdas = new TreeSet<>();
    for (Path log : files(Path.of(arguments[1]), ".log")) {
      for (String line : Files.readAllLines(log)) {
        if (line.startsWith("@lambda")) {
          lambdas.add(line);
        } else {
          names.add(line.split(" ", 2)[0]);
        }
      }
    }
    try (URLClassLoader launcher =
            loader(home.resolve("lib"), ClassLoader.getPlatformClassLoader());
        URLClassLoader bundles = loader(home.resolve("features"), launcher)) {
      ClassList list = new ClassList(home, bundles);
      names.forEach(list::add);
      list.lines.addAll(lambdas);
      Files.writeString(home.resolve("lib/classlist"), String.join("\n", list.lines) + "\n");
    }
  }

  private void add(String name) {
    try {
      idOf(Class.forName(name, false, bundles));
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      // Classes that are made at run time, or lie in a jar within a jar, cannot be archived.
    }
  }

  /** Lists a class after its supertypes, unless it is listed already. */
  private int idOf(Class<?> type) {
    Integer known = ids.get(type);
    if (known != null) {
      return known;
    }
    StringBuilder origin = new StringBuilder();
    if (bundles.equals(type.getClassLoader())) {
      origin.append(" super: ");
      origin.append(idOf(type.isInterface() ? Object.class : type.getSuperclass()));
      origin.append(type.getInterfaces().length > 0 ? " interfaces:" : "");
      for (Class<?> implemented : type.getInterfaces()) {
        origin.append(' ').append(idOf(implemented));
      }
      URI jar = URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString());
      origin.append(" source: ").append(home.toUri().relativize(jar));
    }
    int id = ids.size();
    ids.put(type, id);
    lines.add(type.getName().replace('.', '/') + " id: " + id + origin);
    return id;
  }

  private static URLClassLoader loader(Path folder, ClassLoader parent) throws IOException {
    List<URL> jars = new ArrayList<>();
    for (Path jar : files(folder, ".jar")) {
      jars.add(jar.toUri().toURL());
    }
    return new URLClassLoader(jars.toArray(URL[]::new), parent);
  }

  private static List<Path> files(Path folder, String suffix) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
    }
  }
}
