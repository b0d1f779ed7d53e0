package org.standort.cli.options;

import java.util.Optional;
import java.util.OptionalDouble;
import org.standort.api.Parameter;
import org.standort.model.Numbers;

/** How declared parameters look in help and lists. */
public final class ParameterHelp {
  private ParameterHelp() {}

  /** What stands for the value. */
  public static String label(Parameter parameter) {
    return switch (parameter.kind()) {
      case INTEGER -> "N";
      case NUMBER -> "NUMBER";
      case CHOICE -> String.join("|", parameter.choices());
      case TEXT -> "TEXT";
      case FILE -> "FILE";
    };
  }

  /** The description, with the range and the default if there are any. */
  public static String summary(Parameter parameter) {
    String text = parameter.description().replaceFirst("\\.$", "");
    String value = parameter.defaultValue();
    return text + (value.isEmpty() ? "." : " (" + range(parameter) + "default: " + value + ").");
  }

  private static String range(Parameter parameter) {
    Optional<String> min = limit(parameter.min());
    Optional<String> max = limit(parameter.max());
    if (min.isPresent()) {
      return min.get() + max.map(" to "::concat).orElse(" or more") + ", ";
    }
    return max.map(most -> most + " or less, ").orElse("");
  }

  /** The ends of {@code int} stand for no limit. */
  private static Optional<String> limit(OptionalDouble value) {
    return value.stream()
        .filter(end -> end != Integer.MAX_VALUE && end != Integer.MIN_VALUE)
        .mapToObj(Numbers::format)
        .findAny();
  }
}
