package org.standort.api;

import java.util.List;
import java.util.OptionalDouble;
import org.standort.model.InputException;
import org.standort.model.Numbers;

/**
 * A setting that a strategy, evaluator or reader declares, so that every front end can list and
 * check it. The factories throw {@link IllegalArgumentException} for a bad name, or a default out
 * of range.
 */
public final class Parameter {
  /** What a value may be. Later releases may add kinds. */
  public enum Kind {
    /** A whole number in a range; read it with {@link Long#parseLong(String)}. */
    INTEGER,
    /** A number in a range; read it with {@link Double#parseDouble}. */
    NUMBER,
    /** One of the {@link Parameter#choices}. */
    CHOICE,
    /** Any text. */
    TEXT,
    /** A file, or a place in one. Front ends that serve other machines must not pass it on. */
    FILE
  }

  private final String name;
  private final Kind kind;
  private final String defaultValue;
  private final String description;
  private final double min;
  private final double max;
  private final List<String> choices;

  private Parameter(
      String name,
      Kind kind,
      String defaultValue,
      String description,
      double min,
      double max,
      List<String> choices) {
    if (!name.matches("[a-z][a-z0-9-]*")) {
      throw new IllegalArgumentException(
          "\"" + name + "\" is no parameter name; use a-z, 0-9 and hyphens");
    }
    boolean numeric = kind == Kind.INTEGER || kind == Kind.NUMBER;
    double number = numeric ? Numbers.parse(defaultValue).orElse(Double.NaN) : 0;
    if (!(number >= min && number <= max)) {
      throw new IllegalArgumentException("the default of " + name + " is out of its range");
    }
    this.name = name;
    this.kind = kind;
    this.defaultValue = defaultValue;
    this.description = description;
    this.min = min;
    this.max = max;
    this.choices = List.copyOf(choices);
  }

  /** A whole number from {@code min} to {@code max}. */
  public static Parameter integer(
      String name, int defaultValue, int min, int max, String description) {
    return new Parameter(
        name, Kind.INTEGER, Integer.toString(defaultValue), description, min, max, List.of());
  }

  /** A number from {@code min} to {@code max}. */
  public static Parameter number(
      String name, double defaultValue, double min, double max, String description) {
    return new Parameter(
        name, Kind.NUMBER, Numbers.format(defaultValue), description, min, max, List.of());
  }

  /** One of the given words, of which the first is the default. */
  public static Parameter choice(String name, List<String> choices, String description) {
    return new Parameter(name, Kind.CHOICE, choices.get(0), description, 0, 0, choices);
  }

  /** Any text. */
  public static Parameter text(String name, String defaultValue, String description) {
    return new Parameter(name, Kind.TEXT, defaultValue, description, 0, 0, List.of());
  }

  /** A file; by default none, the empty text. */
  public static Parameter file(String name, String description) {
    return new Parameter(name, Kind.FILE, "", description, 0, 0, List.of());
  }

  /** The name, in lower case with hyphens. */
  public String name() {
    return name;
  }

  /** What a value may be. */
  public Kind kind() {
    return kind;
  }

  /** The value where the user sets none. */
  public String defaultValue() {
    return defaultValue;
  }

  /** One line for lists and help. */
  public String description() {
    return description;
  }

  /** The least value of a number or whole number; empty for other kinds, or if there is none. */
  public OptionalDouble min() {
    return limit(min);
  }

  /** The greatest value, in the same way. */
  public OptionalDouble max() {
    return limit(max);
  }

  private OptionalDouble limit(double value) {
    return (kind == Kind.INTEGER || kind == Kind.NUMBER) && Double.isFinite(value)
        ? OptionalDouble.of(value)
        : OptionalDouble.empty();
  }

  /** The words that a choice takes; empty for other kinds. */
  public List<String> choices() {
    return choices;
  }

  /**
   * A user's value in its standard spelling.
   *
   * @throws InputException if the parameter does not take it, saying what it does take
   */
  public String check(String value) {
    return switch (kind) {
      case TEXT, FILE -> value;
      case CHOICE ->
          choices.stream()
              .filter(value.strip()::equalsIgnoreCase)
              .findFirst()
              .orElseThrow(() -> refusal(value, "one of " + String.join(", ", choices)));
      case INTEGER, NUMBER -> {
        double number = Numbers.parse(value).orElse(Double.NaN);
        boolean whole = kind == Kind.INTEGER;
        if (!(number >= min && number <= max) || (whole && number != Math.rint(number))) {
          throw refusal(
              value,
              (whole ? "a whole number" : "a number")
                  + " from "
                  + Numbers.format(min)
                  + " to "
                  + Numbers.format(max));
        }
        yield Numbers.format(number);
      }
    };
  }

  private InputException refusal(String value, String expected) {
    return new InputException(name + " cannot be \"" + value + "\"; give " + expected);
  }
}
