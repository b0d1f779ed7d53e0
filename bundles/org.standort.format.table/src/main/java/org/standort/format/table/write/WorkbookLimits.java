package org.standort.format.table.write;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.standort.format.table.grid.Text;
import org.standort.model.InputException;

/** What Excel allows in a workbook. It offers to repair one that goes beyond, and loses data. */
final class WorkbookLimits {
  private static final int ROWS = 1_048_576;
  private static final int COLUMNS = 16_384;
  private static final int CHARACTERS = 32_767;
  private static final int NAME = 31;

  /** Excel keeps this name for its list of changes. */
  private final Set<String> takenNames = new HashSet<>(Set.of("history"));

  /** Refuses a table that no sheet can hold. */
  static void checkSize(Sheet sheet) {
    int rows = sheet.rows().size();
    int columns = rows > ROWS ? 0 : sheet.rows().stream().mapToInt(List::size).max().orElse(0);
    if (rows > ROWS || columns > COLUMNS) {
      throw new InputException(
          "the table "
              + Text.quoted(sheet.name())
              + (rows > ROWS ? " has " + rows + " rows" : " has " + columns + " columns")
              + ", and a workbook's sheet holds "
              + (rows > ROWS ? ROWS : COLUMNS)
              + "; write CSV or JSON instead");
    }
  }

  /** The text, cut short if a cell cannot hold it. */
  static String cellText(String text) {
    return text.length() > CHARACTERS ? start(text, CHARACTERS - 1) + "…" : text;
  }

  /** The allowed name that is nearest to the wanted one, and not yet in this workbook. */
  String sheetName(String wanted) {
    String allowed =
        start(wanted.replaceAll("[\\[\\]:*?/\\\\\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "-"), NAME)
            .replaceAll("^'|'$|_(?=x\\p{XDigit}{4}_)", "-");
    String stem = allowed.isBlank() ? "Table" : allowed;
    String name = stem;
    for (int count = 2; !takenNames.add(Text.folded(name)); count++) {
      name = start(stem, NAME - (" " + count).length()) + " " + count;
    }
    return name;
  }

  private static String start(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    return text.substring(0, length - (Character.isLowSurrogate(text.charAt(length)) ? 1 : 0));
  }
}
