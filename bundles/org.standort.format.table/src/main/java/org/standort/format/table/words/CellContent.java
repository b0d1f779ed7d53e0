package org.standort.format.table.words;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.standort.format.table.grid.Cell;

/** Tells the values in a table from its names and headings. */
public final class CellContent {
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)[-+−]?[€$£]? ?-?[.,]?\\d[\\d.,'’ ]*+(e[-+]?\\d++)?( ?(" + Wording.UNITS + "))?");
  private static final Pattern DASH = Pattern.compile("[€$£]? ?[-‐‑‒–—―−]{1,3} ?[€$£]?");
  private static final Pattern ERROR = Pattern.compile("#([A-ZÄÖÜ/0]++[!?]|N/A|NV|#++)|Err:\\d++");
  private static final Pattern LETTERED_STEP = Pattern.compile("\\d{1,6}[A-Za-z]");
  private static final List<String> BANS = Vocabulary.list("ban");

  private CellContent() {}

  /** Whether the cell is blank or holds a dash. */
  public static boolean isNothing(Cell cell) {
    if (cell.isFigures()) {
      return false;
    }
    if (cell.isBlank() || cell.type() != Cell.Type.TEXT) {
      return cell.isBlank();
    }
    String text = cell.text();
    return !Character.isLetterOrDigit(text.charAt(0)) && DASH.matcher(text).matches();
  }

  /** Whether the cell holds a number in some locale. */
  public static boolean isNumber(Cell cell) {
    if (cell.type() != Cell.Type.TEXT) {
      return cell.type() == Cell.Type.NUMBER;
    }
    if (cell.isFigures()) {
      return true;
    }
    String text = cell.text();
    return !text.isEmpty() && !Character.isLetter(text.charAt(0)) && NUMBER.matcher(text).matches();
  }

  /** Whether the cell numbers a step, as 20, OP20 and 20A do. */
  public static boolean isStep(Cell cell) {
    return isNumber(cell) || stepNumber(cell).isPresent();
  }

  /** The whole number of a step, without the word before it or the letter after it. */
  public static OptionalInt stepNumber(Cell cell) {
    String text = cell.text();
    return Wording.stepNumber(isLetteredStep(cell) ? text.substring(0, text.length() - 1) : text);
  }

  /** Whether the cell has a step such as 20A. */
  public static boolean isLetteredStep(Cell cell) {
    return LETTERED_STEP.matcher(cell.text()).matches();
  }

  /** Whether the cell forbids a placement. */
  public static boolean isBan(Cell cell) {
    return cell.type() == Cell.Type.TEXT && BANS.contains(cell.text().toLowerCase(Locale.ROOT));
  }

  /** Whether the cell shows a formula's error, such as {@code #DIV/0!}. */
  public static boolean isError(Cell cell) {
    String text = cell.text();
    return (text.startsWith("#") || text.startsWith("Err:")) && ERROR.matcher(text).matches();
  }

  /** Whether the cell holds a number or something that stands in for one. */
  public static boolean isValue(Cell cell) {
    return !cell.isBlank()
        && (cell.type() != Cell.Type.TEXT
            || isNumber(cell)
            || isNothing(cell)
            || isBan(cell)
            || isError(cell));
  }

  /** Whether the cell holds a multiple of the "big M" with which textbooks block a diagonal. */
  public static boolean isBigM(Cell cell) {
    return cell.type() == Cell.Type.TEXT && !cell.isFigures() && cell.text().matches("\\d+ ?M");
  }
}
