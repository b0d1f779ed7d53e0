package org.standort.format.table.words;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** The entries of {@code vocabulary.txt}, the one place for English and German words. */
public final class Vocabulary {
  private static final Map<String, String> ENTRIES = load();

  private Vocabulary() {}

  private static Map<String, String> load() {
    try (InputStream in = Vocabulary.class.getResourceAsStream("vocabulary.txt")) {
      Map<String, String> entries = new LinkedHashMap<>();
      new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .replaceAll("\\R +", "")
          .lines()
          .filter(line -> !line.isEmpty() && !line.startsWith("#"))
          .map(line -> line.split(" = ", 2))
          .forEach(parts -> entries.put(parts[0], parts[1]));
      return entries;
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /** What follows the prefix in the entries that have it, in the file's order. */
  public static List<String> namesAfter(String prefix) {
    return ENTRIES.keySet().stream()
        .filter(name -> name.startsWith(prefix))
        .map(name -> name.substring(prefix.length()))
        .toList();
  }

  /**
   * A list's entries without their spaces, as {@link Wording#key} gives them; none if it is absent.
   */
  public static List<String> list(String name) {
    String entries = ENTRIES.get(name);
    return entries == null ? List.of() : List.of(entries.replace(" ", "").split(",", -1));
  }

  /** The text of a regular expression. */
  public static String expression(String name) {
    return Objects.requireNonNull(ENTRIES.get("pattern." + name), name);
  }

  /** A regular expression. */
  public static Pattern pattern(String name) {
    return Pattern.compile(expression(name));
  }
}
