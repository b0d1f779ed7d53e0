package org.standort.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * One input of a batch.
 *
 * @param name what its files and its row in the summary are called
 * @param input the file or folder
 */
public record Scenario(String name, Path input) {
  /**
   * Names each input after its file, with the extension and folders that it takes to tell it from
   * the others, or else a number. One that is given twice counts once.
   */
  public static List<Scenario> of(List<Path> inputs) {
    Map<Path, Path> given = new LinkedHashMap<>();
    inputs.forEach(input -> given.putIfAbsent(input.toAbsolutePath().normalize(), input));
    // Some file systems take names that differ only in case for the same.
    Map<String, Integer> claims = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    claims.put(ResultFolder.SUMMARY, 1);
    for (Path path : given.keySet()) {
      names(path).forEach(name -> claims.merge(name, 1, Integer::sum));
    }
    List<Scenario> scenarios = new ArrayList<>();
    given.forEach(
        (path, input) -> {
          String name =
              names(path).stream()
                  .filter(each -> claims.getOrDefault(each, 0) == 1)
                  .findFirst()
                  .orElseGet(() -> numbered(names(path).iterator().next(), claims));
          scenarios.add(new Scenario(name, input));
        });
    return scenarios;
  }

  private static String numbered(String stem, Map<String, Integer> claims) {
    int number = 1;
    while (claims.putIfAbsent(stem + "-" + number, 0) != null) {
      number++;
    }
    return stem + "-" + number;
  }

  /** For {@code a/b.csv}: {@code b}, {@code b-csv}, {@code a-b} and {@code a-b-csv}. */
  private static Set<String> names(Path path) {
    Set<String> names = new LinkedHashSet<>();
    String file = Objects.toString(path.getFileName(), "root");
    int dot = Files.isDirectory(path) ? -1 : file.lastIndexOf('.');
    String stem = dot > 0 ? file.substring(0, dot) : file;
    String extension = dot > 0 ? "-" + file.substring(dot + 1) : "";
    names.add(stem);
    names.add(stem + extension);
    for (int level = path.getNameCount() - 2; level >= 0; level--) {
      stem = path.getName(level) + "-" + stem;
      names.add(stem);
      names.add(stem + extension);
    }
    return names;
  }
}
