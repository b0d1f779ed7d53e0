package org.standort.format.table.grid;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a workbook spells the characters that XML cannot hold: {@code _x0000_} for NUL. */
public final class Escapes {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** What XML cannot hold or would change, and text that looks like the escape for that. */
  private static final Pattern UNFIT_FOR_XML =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\p{Cs}\\x{FFFE}\\x{FFFF}]|_(?=x\\p{XDigit}{4})");

  private Escapes() {}

  /** The text as a workbook must hold it. */
  public static String forXml(String text) {
    return UNFIT_FOR_XML
        .matcher(text)
        .replaceAll(found -> String.format(Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
  }

  /** The text that is meant. */
  static String resolved(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : text;
  }
}
