package org.standort.format.table.content;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as text, read with either decimal mark. A reading that does not fit is NaN.
 *
 * @param withPoint its value if the point is the decimal mark
 * @param withComma its value if the comma is
 * @param unit the currency or unit beside it, or the empty text
 */
public record Numeral(double withPoint, double withComma, String unit) {
  private static final Pattern PARTS =
      Pattern.compile(
          "([-+]?)([€$£]?) ?(-?)([\\d.,][\\d.,' ]*?)((?:[eE][-+]?\\d++)?) ?((?:[\\p{L}€$£]++(?:/m)?[²2]?)?)");
  private static final Pattern WITH_POINT = spelling(",", "\\.");
  private static final Pattern WITH_COMMA = spelling(".", ",");
  private static final int EXACT_DIGITS = 15;

  private static Pattern spelling(String thousands, String decimal) {
    String whole = "(\\d++|[1-9]\\d{0,2}+([" + thousands + "' ]\\d{3}){1,9})";
    return Pattern.compile(whole + "(" + decimal + "\\d++)?|" + decimal + "\\d++");
  }

  public static Numeral of(String text) {
    int digits = 0;
    int marks = 0;
    int mark = -1;
    long whole = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c >= '0' && c <= '9') {
        digits++;
        whole = whole * 10 + c - '0';
      } else if (c == '.' || c == ',') {
        marks++;
        mark = at;
      }
    }
    // Nearly all of a large chart's cells are plain, and must not pay for the patterns.
    boolean plain = digits > 0 && digits + marks == text.length();
    if (plain && marks == 0 && digits <= EXACT_DIGITS) {
      return new Numeral((double) whole, (double) whole, "");
    }
    int decimals = text.length() - mark - 1;
    if (plain && marks == 1 && decimals > 0) {
      double value =
          digits <= EXACT_DIGITS
              ? whole / Math.pow(10, decimals)
              : Double.parseDouble(text.replace(',', '.'));
      boolean mayBeThousands = decimals == 3 && mark > 0 && mark <= 3 && text.charAt(0) != '0';
      double other = mayBeThousands ? (double) whole : Double.NaN;
      return text.charAt(mark) == '.'
          ? new Numeral(value, other, "")
          : new Numeral(other, value, "");
    }
    return ofAdorned(text.replace('−', '-').replace('–', '-').replace('’', '\''));
  }

  private static Numeral ofAdorned(String text) {
    Matcher parts = PARTS.matcher(text);
    if (text.length() > 400
        || !parts.matches()
        || parts.group(1).length() + parts.group(3).length() > 1) {
      return new Numeral(Double.NaN, Double.NaN, "");
    }
    String sign = parts.group(1) + parts.group(3);
    String digits = parts.group(4);
    String exponent = parts.group(5);
    return new Numeral(
        WITH_POINT.matcher(digits).matches()
            ? Double.parseDouble(sign + digits.replaceAll("[,' ]", "") + exponent)
            : Double.NaN,
        WITH_COMMA.matcher(digits).matches()
            ? Double.parseDouble(sign + digits.replaceAll("[.' ]", "").replace(',', '.') + exponent)
            : Double.NaN,
        parts.group(2) + parts.group(6));
  }

  boolean needsPoint() {
    return !Double.isNaN(withPoint) && Double.isNaN(withComma);
  }

  public boolean needsComma() {
    return Double.isNaN(withPoint) && !Double.isNaN(withComma);
  }

  public boolean isNumber() {
    return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
  }

  public boolean isAmbiguous() {
    return !Double.isNaN(withPoint) && !Double.isNaN(withComma) && withPoint != withComma;
  }
}
