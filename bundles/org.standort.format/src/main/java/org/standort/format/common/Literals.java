package org.standort.format.common;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/** Judges the values that stand in a file, and quotes them in messages. */
public final class Literals {
  /** The limit that a problem sets for its values. */
  private static final double MAX_VALUE = 1e100;

  private static final int MAX_QUOTED = 60;

  private Literals() {}

  /** Whether a value is so ordinary that {@link #objection} need not see its text. */
  public static boolean isOrdinary(double value) {
    return Math.abs(value) >= Double.MIN_NORMAL && Math.abs(value) < 0x1p53;
  }

  /** Why a decimal must not be read as the nearest double, {@code value}, with the remedy. */
  public static Optional<String> objection(String decimal, double value) {
    if (Math.abs(value) > MAX_VALUE) {
      return Optional.of(shorten(decimal) + " is too large; keep between -1e100 and 1e100");
    }
    if (value == 0 && hasNonZeroDigit(decimal)) {
      return Optional.of(shorten(decimal) + " is too small to tell from 0; use a smaller unit");
    }
    if (Math.abs(value) >= 0x1p53 && losesDigits(new BigDecimal(decimal), value)) {
      return Optional.of(
          shorten(decimal)
              + " has more digits than can be held exactly (15 always fit);"
              + " round it, or use a larger unit");
    }
    return Optional.empty();
  }

  private static boolean hasNonZeroDigit(String decimal) {
    for (int at = 0; at < decimal.length(); at++) {
      char c = decimal.charAt(at);
      if (c > '0') {
        return c <= '9'; // Otherwise the exponent begins.
      }
    }
    return false;
  }

  /** Trailing zeros claim no precision: 1e30 passes, although no double is exactly that. */
  private static boolean losesDigits(BigDecimal written, double value) {
    MathContext digits = new MathContext(written.stripTrailingZeros().precision());
    return new BigDecimal(value).round(digits).compareTo(written) != 0
        && BigDecimal.valueOf(value).compareTo(written) != 0;
  }

  /** Text from a file, fit for a message. */
  public static String quote(String text) {
    return '"' + printable(shorten(text)) + '"';
  }

  /** The text on one line, without characters that steer a terminal. */
  public static String printable(String text) {
    StringBuilder line = new StringBuilder();
    text.codePoints()
        .filter(c -> !changesDirection(c))
        .forEach(c -> line.appendCodePoint(steersTerminal(c) ? ' ' : c));
    return line.toString();
  }

  /** Whether the character is a control, a line break, or changes the direction of writing. */
  public static boolean steersTerminal(int c) {
    return Character.isISOControl(c) || c == 0x2028 || c == 0x2029 || changesDirection(c);
  }

  /** Unicode's property Bidi_Control. Such a character can reverse the figures after a name. */
  private static boolean changesDirection(int c) {
    return c == 0x061C
        || c == 0x200E
        || c == 0x200F
        || (c >= 0x202A && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }

  private static String shorten(String text) {
    return text.length() <= MAX_QUOTED ? text : text.substring(0, MAX_QUOTED) + "...";
  }
}
