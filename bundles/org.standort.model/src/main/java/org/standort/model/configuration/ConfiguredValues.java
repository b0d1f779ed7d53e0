package org.standort.model.configuration;

import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.standort.model.InputException;

/** Reads Configuration Admin's values, each of which may be a scalar, an array or a collection. */
public final class ConfiguredValues {
  private ConfiguredValues() {}

  /** The items of a list, whose elements may themselves list several with commas. */
  public static List<String> list(Object value) {
    return elements(value).stream()
        .flatMap(element -> List.of(element.split(",", -1)).stream())
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /**
   * The text of a key that takes one value.
   *
   * @throws InputException if it has none or several
   */
  public static String single(String key, Object value) {
    List<String> elements = elements(value);
    if (elements.size() != 1) {
      throw new InputException(key + " takes one value, but has " + elements);
    }
    return elements.get(0).strip();
  }

  /**
   * Checks the keys for which a component's property type takes one value. Declarative Services
   * would quietly give it the first of several, and 0 or null for none.
   *
   * @throws InputException if one has none or several
   */
  public static void checkSingles(Map<String, ?> properties, Class<? extends Annotation> type) {
    for (Method key : type.getDeclaredMethods()) {
      Object value = properties.get(key.getName());
      if (value != null && !key.getReturnType().isArray()) {
        single(key.getName(), value);
      }
    }
  }

  private static List<String> elements(Object value) {
    if (value instanceof Collection<?> collection) {
      return collection.stream().map(String::valueOf).toList();
    }
    return value.getClass().isArray()
        ? IntStream.range(0, Array.getLength(value))
            .mapToObj(index -> String.valueOf(Array.get(value, index)))
            .toList()
        : List.of(value.toString());
  }
}
