package org.standort.format.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Differences, counts and lists, as they are printed. */
public final class Figures {
  private Figures() {}

  /** The difference of two costs as they are printed, so without binary noise. */
  public static double difference(double from, double less) {
    return Double.isFinite(from - less)
        ? BigDecimal.valueOf(from).subtract(BigDecimal.valueOf(less)).doubleValue()
        : from - less;
  }

  /** A number with its noun, such as {@code 1 step} or {@code 12,000 steps}. */
  public static String count(long number, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : many);
  }

  /** A number for the eye: grouped, and whole or with four digits. */
  public static String of(double value) {
    return new Rounding(value).format(value);
  }

  /** The same with a unit, which may be empty. */
  public static String of(double value, String unit) {
    return (of(value) + " " + unit).strip();
  }

  /** A heading with its unit in brackets, if there is one. */
  public static String heading(String text, String unit) {
    return unit.isEmpty() ? text : text + " (" + unit + ")";
  }

  /** A value with no more than so many digits. */
  public static double rounded(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
        : value;
  }

  /** The first {@code limit} names, and the number of the others. */
  public static String listed(List<String> names, int limit) {
    return listed(names, ", ", limit);
  }

  /** The same with another separator. */
  public static String listed(List<String> names, String separator, int limit) {
    return names.size() <= limit
        ? String.join(separator, names)
        : String.join(separator, names.subList(0, limit))
            + " and "
            + of(names.size() - limit)
            + " more";
  }
}
