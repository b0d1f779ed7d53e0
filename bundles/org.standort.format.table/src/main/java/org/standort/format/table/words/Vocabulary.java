package org.standort.format.table.words;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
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
      String name = "";
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
        int equals = line.indexOf(" = ");
        if (line.startsWith(" ")) {
          entries.put(name, entries.get(name) + line.strip());
        } else if (equals > 0 && !line.startsWith("#")) {
          name = line.substring(0, equals);
          entries.put(name, line.substring(equals + 3).strip());
        }
      }
      return entries;
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /** What follows the prefix in the entries that have it, in the file's order. */
  public static List<String> namesAfter(String prefix) {
    List<String> names = new ArrayList<>();
    for (String name : ENTRIES.keySet()) {
      if (name.startsWith(prefix)) {
        names.add(name.substring(prefix.length()));
      }
    }
    return names;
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
