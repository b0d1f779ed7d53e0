package org.standort.format.result;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;
import org.standort.model.Numbers;

/** Prints numbers that belong together for the eye: grouped, and with the same decimals. */
public final class Rounding {
  /** Decimals are shown until the largest number has this many digits. */
  private static final int DIGITS = 4;

  /** Past this size, and below its inverse, numbers are given with an exponent. */
  private static final double HUGE = 1e16;

  private final int decimals;

  /** A rounding for these values. */
  public Rounding(double... values) {
    double[] finite = Arrays.stream(values).filter(Double::isFinite).map(Math::abs).toArray();
    BigDecimal largest = BigDecimal.valueOf(Arrays.stream(finite).max().orElse(0));
    int most = Math.max(0, DIGITS - (largest.precision() - largest.scale()));
    decimals =
        Arrays.stream(finite)
            .mapToInt(value -> round(value, most).stripTrailingZeros().scale())
            .reduce(0, Math::max);
  }

  /** Prints a value. One that is not 0 never prints as 0. */
  public String format(double value) {
    if (value == 0 || !Double.isFinite(value)) {
      return Numbers.format(value);
    }
    double size = Math.abs(value);
    String sign = value < 0 ? "−" : "";
    if (size >= HUGE || size < 1 / HUGE) {
      return sign + String.format(Locale.ROOT, "%.3e", size);
    }
    BigDecimal rounded = round(size, decimals);
    return rounded.signum() == 0
        ? Figures.of(value)
        : sign + String.format(Locale.ROOT, "%,." + decimals + "f", rounded);
  }

  private static BigDecimal round(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
  }
}
