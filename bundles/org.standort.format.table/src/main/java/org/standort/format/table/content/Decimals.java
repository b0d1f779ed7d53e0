package org.standort.format.table.content;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Arithmetic on numbers as they were written, so that 3 times 0.1 is 0.3. */
public final class Decimals {
  /** More decimals than this were computed, not typed, so there is no short result to restore. */
  private static final int MOST_TYPED = 9;

  private Decimals() {}

  public static double sum(double a, double b) {
    return a == 0 || b == 0 || (isWhole(a) && isWhole(b))
        ? a + b
        : BigDecimal.valueOf(a).add(BigDecimal.valueOf(b)).doubleValue();
  }

  public static double product(double a, double b) {
    return a == 0 || b == 0 || (isWhole(a) && isWhole(b))
        ? a * b
        : BigDecimal.valueOf(a).multiply(BigDecimal.valueOf(b)).doubleValue();
  }

  /** A rounding that takes the binary noise off sums and differences of the given numbers. */
  public static DoubleUnaryOperator roundingFor(DoubleStream numbers) {
    int decimals =
        numbers
            .mapToInt(number -> isWhole(number) ? 0 : BigDecimal.valueOf(number).scale())
            .max()
            .orElse(0);
    double scale = Math.pow(10, decimals);
    return decimals > MOST_TYPED ? value -> value : value -> Math.rint(value * scale) / scale;
  }

  /** The most by which a number was rounded: half of its last decimal. */
  public static double rounding(double typed) {
    return Math.pow(0.1, Math.max(0, BigDecimal.valueOf(typed).stripTrailingZeros().scale())) / 2;
  }

  private static boolean isWhole(double value) {
    return value == Math.rint(value);
  }

  /** A computed number without its binary noise, so that a third of 135 is 45. */
  public static double tidy(double value) {
    return isWhole(value) ? value : new BigDecimal(value).round(new MathContext(14)).doubleValue();
  }
}
