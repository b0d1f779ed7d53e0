package org.standort.model;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.standort.model.text.Spellings;

/** An ordered list of distinct names: a problem's facilities, or its locations. */
public final class Names {
  private final String kind;
  private final List<String> names;
  private final Map<String, Integer> indices = new HashMap<>();

  Names(String kind, List<String> names) {
    this(kind, names, 1);
  }

  Names(String kind, List<String> names, int fewest) {
    this.kind = kind;
    if (names.size() < fewest) {
      throw new InputException("there is no " + kind + "; name at least one");
    }
    if (names.size() > Problem.MAX_LOCATIONS) {
      throw new InputException(
          names.size() + " " + kind + " names are more than the limit of " + Problem.MAX_LOCATIONS);
    }
    this.names = List.copyOf(names);
    for (String name : this.names) {
      if (name.isBlank()) {
        throw new InputException(kind + " " + (indices.size() + 1) + " is blank; give it a name");
      }
      if (!StandardCharsets.UTF_8.newEncoder().canEncode(name)) {
        throw new InputException(
            kind
                + " "
                + (indices.size() + 1)
                + " has half of a character, which no file can hold; retype it");
      }
      if (indices.putIfAbsent(name, indices.size()) != null) {
        throw new InputException(
            "the " + kind + " \"" + name + "\" is listed twice; give each its own name");
      }
    }
  }

  /** How many names there are. */
  public int size() {
    return names.size();
  }

  /** The name with the given number. */
  public String get(int index) {
    return names.get(index);
  }

  /** All names, in order. */
  public List<String> asList() {
    return names;
  }

  /** Whether exactly this name is in the list. */
  public boolean contains(String name) {
    return indices.containsKey(name);
  }

  /**
   * The number of a name.
   *
   * @throws InputException if it is unknown, suggesting the nearest name
   */
  public int indexOf(String name) {
    Integer index = indices.get(name);
    if (index == null) {
      throw new InputException(
          "there is no " + kind + " \"" + name + "\"" + Spellings.suggestion(name, names));
    }
    return index;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Names that && names.equals(that.names);
  }

  @Override
  public int hashCode() {
    return names.hashCode();
  }

  @Override
  public String toString() {
    return names.toString();
  }
}
