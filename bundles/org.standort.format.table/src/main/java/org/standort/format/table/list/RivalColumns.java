package org.standort.format.table.list;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.standort.format.table.content.Reading;
import org.standort.format.table.find.CellBlock;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Text;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Wording;

/** Tells apart the columns of a list whose headings all fit one column of names. */
record RivalColumns(Reading reading, CellBlock block) {
  /** How many of a column's names are looked for in the other tables. */
  private static final int SAMPLED = 20;

  /** Whether it has positions 1, 2, 3 or 10, 20, 30 under "Item", and another has the names. */
  boolean givesWay(Heading heading, int column, List<Integer> others) {
    return heading.isAmbiguous(block.heading(column))
        && counts(column)
        && others.stream()
            .filter(other -> other != column && isSpecific(heading, other))
            .anyMatch(other -> !determines(column, other) || determines(other, column));
  }

  /** Whether the other column may be meant just as well, and would give another result. */
  boolean leavesDoubt(Heading heading, int taken, int other) {
    String text = block.heading(taken);
    String rival = block.heading(other);
    if (!isSpecific(heading, other) || (isShared(taken) && !isShared(other))) {
      return false;
    }
    if (heading.isAmbiguous(text)) {
      return counts(taken) || !determines(taken, other);
    }
    boolean isWeaker = heading.fitsUsual(text) && !heading.fitsUsual(rival);
    boolean describes =
        heading.matches(text) || Wording.key(rival).endsWith("name") || determines(other, taken);
    return !isWeaker && !(describes && determines(taken, other));
  }

  /** Whether other tables have its names. */
  boolean isShared(int column) {
    return block
        .body(column)
        .limit(SAMPLED)
        .anyMatch(
            cell ->
                !cell.isBlank()
                    && !CellContent.isNumber(cell)
                    && reading.catalog().hasElsewhere(cell.text(), block));
  }

  private boolean isSpecific(Heading heading, int column) {
    String text = block.heading(column);
    return heading.fits(text)
        && !heading.isAmbiguous(text)
        && !Heading.isVague(text)
        && !block.body(column).allMatch(CellContent::isNothing);
  }

  private boolean counts(int column) {
    List<String> texts =
        block.body(column).filter(CellContent::isNumber).map(Cell::text).distinct().toList();
    return texts.stream().allMatch(text -> text.matches("\\d+(\\.0+)?"))
        && texts.stream().anyMatch(text -> text.matches("0*10{0,2}(\\.0+)?"));
  }

  /** Whether rows that are alike in one column are alike in the other, where both are filled. */
  private boolean determines(int column, int other) {
    Map<String, String> seen = new HashMap<>();
    for (int row = 1; row < block.rows(); row++) {
      String key = Text.folded(block.cell(row, column).text());
      String value = Text.folded(block.cell(row, other).text());
      if (!key.isEmpty()
          && !value.isEmpty()
          && !seen.computeIfAbsent(key, any -> value).equals(value)) {
        return false;
      }
    }
    return true;
  }
}
