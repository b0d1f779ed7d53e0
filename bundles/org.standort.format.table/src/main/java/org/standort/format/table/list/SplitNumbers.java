package org.standort.format.table.list;

import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.standort.format.table.content.Reading;
import org.standort.format.table.find.CellBlock;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Vocabulary;
import org.standort.format.table.words.Wording;
import org.standort.model.InputException.Remedy;

/**
 * Finds a number that its own comma has split, so that 1,450 is a 1 and a 450 in the next column.
 */
final class SplitNumbers {
  private static final Set<Heading> NUMERIC =
      Set.of(
          Heading.AMOUNT,
          Heading.VOLUME,
          Heading.LENGTH,
          Heading.UNIT_COST,
          Heading.MOVE_COST,
          Heading.X,
          Heading.Y,
          Heading.MAX_ASPECT,
          Heading.MIN_SIDE,
          Heading.CLEARANCE,
          Heading.LATITUDE,
          Heading.LONGITUDE,
          Heading.of("demand"),
          Heading.of("at least"),
          Heading.of("at most"));
  private static final Pattern NOTES = Vocabulary.pattern("notes");
  private static final Pattern START = Pattern.compile("[-€$£]{0,2}\\d{1,3}");
  private static final Pattern THOUSANDS = Pattern.compile("\\d{3}(\\.\\d+)?");
  private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("\\d{3}(\\.\\d+)?|\\d\\d?");

  private SplitNumbers() {}

  /** Looks beside each column of numbers among those that are {@code read}. */
  static void refuse(Reading reading, CellBlock block, Map<Heading, Integer> read) {
    if (block.grid().separator() != ',' || reading.isLiteral()) {
      return;
    }
    for (Map.Entry<Heading, Integer> column : read.entrySet()) {
      int next = column.getValue() + 1;
      String heading = next < block.columns() ? block.heading(next) : "";
      if ((NUMERIC.contains(column.getKey())
              || (column.getKey().isNumeric() && !column.getKey().equals(Heading.STEP)))
          && !heading.isEmpty()
          && !reading.ignores(block.cell(0, next))) {
        refuseIn(reading, block, next, read.containsValue(next));
      }
    }
  }

  private static void refuseIn(Reading reading, CellBlock block, int column, boolean isRead) {
    Cell head = block.cell(0, column);
    boolean isNotes = NOTES.matcher(Wording.key(head.text())).matches();
    boolean holdsNumbers =
        Wording.unit(head.text()).isPresent()
            || block.body(column).filter(CellContent::isNumber).count() * 2 >= block.rows();
    if (holdsNumbers && !isNotes) {
      return;
    }
    for (int row = 1; row < block.rows(); row++) {
      Cell start = block.cell(row, column - 1);
      Cell rest = block.cell(row, column);
      // A name may be a number, so in a column that is read only a row that is too long tells.
      if ((isNotes ? THOUSANDS_OR_DECIMALS : THOUSANDS).matcher(rest.raw()).matches()
          && START.matcher(start.text()).matches()
          && (!isRead || block.grid().width(rest.row()) > block.grid().width(head.row()))) {
        throw start
            .fault(
                "\"{},{}\" may be one number that its comma has split; write it without the comma or in quotes",
                start.text(),
                rest.text())
            .withRemedies(isRead ? new Remedy[0] : new Remedy[] {reading.ignoring(head)});
      }
    }
  }
}
