package org.standort.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.standort.web.http.HttpError.Status.BAD_REQUEST;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.standort.model.Numbers;
import org.standort.model.text.Spellings;

/** The parameters of a request's address. None is passed over in silence. */
public final class Query {
  private final Map<String, List<String>> values = new LinkedHashMap<>();

  /**
   * Takes the known names. One that ends in a dot stands for all that start with it, and {@code
   * set=NAME=VALUE} is then {@code set.NAME=VALUE} for clients that cannot make up names.
   */
  Query(@Nullable String text, List<String> known) {
    for (String pair : text == null ? new String[0] : text.split("&", -1)) {
      if (!pair.isEmpty()) {
        String[] parts = pair.split("=", 2);
        add(decoded(parts[0]), parts.length == 2 ? decoded(parts[1]) : "", known);
      }
    }
  }

  private void add(String name, String value, List<String> known) {
    if (known.stream().anyMatch(each -> matches(each, name))) {
      values.computeIfAbsent(name, first -> new ArrayList<>()).add(value);
    } else if (known.contains(name + ".")) {
      String[] parts = value.split("=", 2);
      if (parts.length < 2) {
        throw BAD_REQUEST.because(name + ": give NAME=VALUE, not \"" + value + "\"");
      }
      add(name + "." + parts[0], parts[1], known);
    } else {
      throw BAD_REQUEST.because(
          "there is no parameter \"" + name + "\" here" + Spellings.suggestion(name, known));
    }
  }

  private static boolean matches(String known, String name) {
    return known.endsWith(".") ? name.startsWith(known) : name.equals(known);
  }

  private static String decoded(String text) {
    try {
      return URLDecoder.decode(text, UTF_8);
    } catch (IllegalArgumentException broken) {
      throw BAD_REQUEST.because("\"" + text + "\" is not percent-encoded; write % as %25");
    }
  }

  /** A parameter that may be repeated. */
  public List<String> all(String name) {
    return List.copyOf(values.getOrDefault(name, List.of()));
  }

  /** One that may not. */
  public Optional<String> get(String name) {
    if (all(name).size() > 1) {
      throw BAD_REQUEST.because("the parameter \"" + name + "\" is given twice; keep one");
    }
    return all(name).stream().findFirst();
  }

  /** One that is a number. */
  public Optional<Double> number(String name) {
    return get(name)
        .map(
            text ->
                Numbers.parse(text)
                    .orElseThrow(
                        () -> BAD_REQUEST.because(name + ": \"" + text + "\" is not a number")));
  }

  /** The parameters that start with a prefix, by the rest of their names. */
  public Map<String, String> under(String prefix) {
    Map<String, String> found = new LinkedHashMap<>();
    for (String name : values.keySet()) {
      if (name.startsWith(prefix)) {
        found.put(name.substring(prefix.length()), get(name).orElseThrow());
      }
    }
    return found;
  }
}
