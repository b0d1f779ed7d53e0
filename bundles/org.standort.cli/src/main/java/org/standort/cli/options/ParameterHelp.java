package org.standort.cli.options;

import org.standort.api.Parameter;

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

  /** The description, with the default if there is one. */
  public static String summary(Parameter parameter) {
    String text = parameter.description().replaceFirst("\\.$", "");
    String value = parameter.defaultValue();
    return text + (value.isEmpty() ? "." : " (default: " + value + ").");
  }
}
