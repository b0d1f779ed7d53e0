package org.standort.format.report.dxf;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** The text of a DXF file: group codes and their values, each on a line. */
final class Tags {
  /** Enough for any position, and too few to show binary noise. */
  private static final MathContext DIGITS = new MathContext(15);

  private final StringBuilder text = new StringBuilder();

  /** Adds code, value, code, value. */
  void add(Object... pairs) {
    for (int at = 0; at < pairs.length; at += 2) {
      Object value = pairs[at + 1];
      String code = pairs[at].toString();
      text.append(" ".repeat(Math.max(0, 3 - code.length()))).append(code).append("\r\n");
      text.append(value instanceof Double number ? decimal(number) : value).append("\r\n");
    }
  }

  void addAll(Tags others) {
    text.append(others.text);
  }

  private static String decimal(double number) {
    return new BigDecimal(number, DIGITS).stripTrailingZeros().toPlainString();
  }

  /** The name by which one record refers to another. */
  static String handle(int number) {
    return Integer.toHexString(number).toUpperCase(Locale.ROOT);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
