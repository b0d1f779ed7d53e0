package org.standort.format.table.grid;

import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.standort.model.Numbers;

/**
 * CSV has no types, so a spreadsheet would run {@code =SUM(A1)} and make 7 of {@code 007}. An
 * apostrophe in front keeps such text as it is. Other names, like 's-Hertogenbosch, keep theirs. No
 * text file has a NUL, so a name with one is guarded too, and escaped as in a workbook.
 */
public final class TextGuard {
  private static final Pattern CONVERTED =
      Pattern.compile("(?s)'*+([-=+@\t\r].*+|(?i:sep=).*+|\\d[-+\\d.,:/eE]*+)");

  private static final String NUL = "_x0000_";

  private TextGuard() {}

  /** The text as a CSV file must hold it. */
  public static String guarded(String text) {
    if (text.indexOf(0) >= 0 || text.contains(NUL)) {
      return "'" + Escapes.forXml(text);
    }
    return needsGuard(text) ? "'" + text : text;
  }

  /** Whether the text is a number in the one spelling that a spreadsheet gives back unchanged. */
  public static boolean isPlainNumber(String text) {
    OptionalDouble number = Numbers.parse(text);
    return number.isPresent() && Numbers.format(number.getAsDouble()).equals(text);
  }

  /** The text that a field stands for, whether guarded like this or as {@code ="007"}. */
  static String unguarded(String field) {
    if (field.startsWith("'") && field.contains(NUL)) {
      return Escapes.resolved(field.substring(1));
    }
    if (field.startsWith("'") && needsGuard(field.substring(1))) {
      return field.substring(1);
    }
    return field.startsWith("=\"") && field.indexOf('"', 2) == field.length() - 1
        ? field.substring(2, field.length() - 1)
        : field;
  }

  private static boolean needsGuard(String text) {
    return CONVERTED.matcher(text).matches() && !isPlainNumber(text);
  }
}
