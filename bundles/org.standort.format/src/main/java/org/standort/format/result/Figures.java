package org.standort.format.result;

import java.math.BigDecimal;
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

  /** The first {@code limit} names, and the number of the others. */
  public static String listed(List<String> names, int limit) {
    return names.size() <= limit
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, limit))
            + " and "
            + count(names.size() - limit, "more", "more");
  }
}
