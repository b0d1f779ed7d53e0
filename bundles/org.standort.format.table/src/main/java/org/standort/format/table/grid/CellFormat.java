package org.standort.format.table.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a workbook's number format says of the numbers that have it.
 *
 * @param shows what they stand for
 * @param unit the unit or currency shown beside them; empty if there is none
 * @param factor what turns the stored number into the one that is shown with that unit
 */
record CellFormat(Shows shows, String unit, int factor) {
  enum Shows {
    NUMBER,
    DATE,
    DURATION
  }

  static final CellFormat PLAIN = new CellFormat(Shows.NUMBER, "", 1);

  private static final CellFormat DATE = new CellFormat(Shows.DATE, "", 1);
  private static final CellFormat DURATION = new CellFormat(Shows.DURATION, "", 1);
  private static final int SECONDS_A_DAY = 86_400;
  private static final int LONGEST_CODE = 255;

  /** A fraction of a day is stored with 15 digits, of which the last are lost in converting it. */
  private static final MathContext DIGITS_OF_A_TIME = new MathContext(13);

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?is)\"(?<quoted>[^\"]*+)\"?|\\\\(?<escaped>.)|\\[\\$(?<currency>[^]-]*+)[^]]*+]"
              + "|\\[(?<elapsed>h++|m++|s++)](?:[.,]0++)?|\\[[^]]*+]|[_*].|(?<seconds>s[.,]0++)"
              + "|(?<digits>general|standard|[0#?][0#?.,]*+(?:e[-+][0#]++)?)|(?<bare>.)");

  private static final Pattern UNIT = Pattern.compile("[\\p{L}\\p{Sc}°](.*[\\p{L}\\p{Sc}\\p{N}])?");

  /** A format that has only a number in the file. Those from 27 are East Asian and Thai. */
  static CellFormat builtIn(int id) {
    if (id == 46 || id == 79) {
      return DURATION;
    }
    boolean isDate =
        (id >= 14 && id <= 22)
            || (id >= 27 && id <= 36)
            || (id >= 45 && id <= 47)
            || (id >= 50 && id <= 58)
            || (id >= 71 && id <= 81);
    return isDate ? DATE : PLAIN;
  }

  /**
   * Reads a code such as {@code #,##0 "m";-#,##0 "m"} by its first section that shows the value.
   * Beside digits, the letters of a date are a unit that was not quoted, as in {@code 0.0 km}.
   */
  static CellFormat of(String code) {
    Matcher token = TOKEN.matcher(code.substring(0, Math.min(LONGEST_CODE, code.length())) + ";");
    StringBuilder literals = new StringBuilder();
    String digits = "";
    String elapsed = "";
    boolean hasDateLetters = false;
    while (token.find()) {
      String bare = token.group("bare");
      if (";".equals(bare)) {
        // After a closing comma the unit is that of thousands, and not of the stored number.
        if (!digits.isEmpty() && !digits.endsWith(",") && elapsed.isEmpty()) {
          Matcher unit = UNIT.matcher(Text.tidy(literals.toString()));
          return new CellFormat(Shows.NUMBER, unit.find() ? unit.group() : "", 1);
        } else if (!elapsed.isEmpty()) {
          return hasDateLetters ? DURATION : countOf(elapsed);
        } else if (hasDateLetters && digits.isEmpty()) {
          return DATE;
        }
        literals.setLength(0);
        digits = "";
        hasDateLetters = false;
      } else if (token.group("digits") != null) {
        digits = token.group();
        literals.append(' ');
      } else if (token.group("elapsed") != null) {
        elapsed = token.group("elapsed");
      } else {
        hasDateLetters |=
            token.group("seconds") != null || (bare != null && "dmyhsDMYHS".contains(bare));
        for (String group : new String[] {"quoted", "escaped", "currency", "bare"}) {
          literals.append(token.group(group) == null ? "" : token.group(group));
        }
      }
    }
    return PLAIN;
  }

  private static CellFormat countOf(String elapsed) {
    return switch (Character.toLowerCase(elapsed.charAt(0))) {
      case 'h' -> new CellFormat(Shows.NUMBER, "h", SECONDS_A_DAY / 3600);
      case 'm' -> new CellFormat(Shows.NUMBER, "min", SECONDS_A_DAY / 60);
      default -> new CellFormat(Shows.NUMBER, "s", SECONDS_A_DAY);
    };
  }

  /** The stored number in this format's unit. */
  String inUnit(String stored) {
    return factor == 1
        ? stored
        : new BigDecimal(stored).multiply(BigDecimal.valueOf(factor), DIGITS_OF_A_TIME).toString();
  }

  /** The date, or else the time, that so many days stand for. */
  String dateOrTime(double days, boolean since1904) {
    if (!(days >= 0 && days < 3e6)) {
      return "####";
    }
    long seconds = Math.round(days * SECONDS_A_DAY);
    if (shows == Shows.DURATION || seconds < SECONDS_A_DAY) {
      return String.format(
          Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
    // Workbooks count a 29 February 1900, which was not.
    LocalDate zero =
        since1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 60 ? 31 : 30);
    return zero.plusDays(seconds / SECONDS_A_DAY).toString();
  }
}
