package org.standort.format.table.content;

import java.util.List;
import java.util.stream.Stream;
import org.standort.format.table.find.ReadSettings;
import org.standort.format.table.find.TableCatalog;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Setting;
import org.standort.format.table.words.TableKind;
import org.standort.format.table.words.Wording;
import org.standort.model.InputException.Remedy;

/**
 * One input while it is read: what the readers of all its tables share.
 *
 * @param settings how to read it
 * @param catalog its tables
 */
public record Reading(ReadSettings settings, TableCatalog catalog) {

  public boolean isLiteral() {
    return settings.isLiteral();
  }

  public boolean is(Setting setting, String value) {
    return settings.is(setting, value);
  }

  /** Whether the user said to pass over what has this name. */
  public boolean ignores(String name) {
    return settings.lists(Setting.IGNORE, name);
  }

  /** Whether the user said to pass over the column under this cell, by its text or its place. */
  public boolean ignores(Cell heading) {
    return ignores(heading.text()) || ignores(TableCatalog.columnFrom(heading));
  }

  /** Whether a size counts: in a hall, or where both the facilities and the locations have it. */
  public boolean compares(Heading size) {
    List<Heading> sides = List.of(Heading.WIDTH, Heading.DEPTH);
    List<Heading> alike = sides.contains(size) ? sides : List.of(size);
    return catalog.isHall()
        || Stream.of(TableKind.FACILITIES, TableKind.LOCATIONS)
                .flatMap(kind -> catalog.table(kind).stream())
                .distinct()
                .filter(table -> alike.stream().anyMatch(table::has))
                .count()
            == 2;
  }

  /** The remedy of passing over the column under this cell. */
  public Remedy ignoring(Cell heading) {
    return catalog.ignoring(heading, "");
  }

  /** Says that something which looks like a cost or a limit is not used. */
  public void warn(String template, Object... parts) {
    settings.warn(template, parts);
  }

  public void note(String template, Object... parts) {
    settings.note(template, parts);
  }

  /** The cell's text, tidied unless the reading is literal. */
  public String text(Cell cell) {
    return isLiteral() ? cell.raw() : cell.text();
  }

  /** The name in a cell, or in the merged range that covers it. */
  public NameCell label(Cell cell) {
    Cell holder = cell.isBlank() ? cell.mergedInto().orElse(cell) : cell;
    if (text(holder).isBlank()) {
      throw cell.fault("a name is missing here; write it, or clear the row");
    }
    if (!isLiteral()) {
      refuseIfBroken(holder);
    }
    if (!holder.equals(cell)) {
      note(cell.grid().place() + ": a name in merged cells counts for each of them");
    }
    return new NameCell(text(holder), cell);
  }

  /** Whether the cell labels a row or column of totals. */
  public boolean isTotal(Cell cell) {
    return Wording.isTotal(cell.text()) && !isLiteral() && !settings.is(Setting.TOTALS, "names");
  }

  /** Refuses a cell that a spreadsheet has spoilt, whether a name or a number belongs there. */
  public static void refuseIfBroken(Cell cell) {
    if (cell.type() == Cell.Type.UNCOMPUTED) {
      throw cell.fault(
          "the formula {} was saved without its value; open the workbook in a spreadsheet program, recalculate it (Ctrl+Shift+F9 in LibreOffice) and save it",
          cell);
    }
    if (cell.type() == Cell.Type.DATE) {
      throw cell.fault(
          "this is the date or time {}, which a spreadsheet makes of entries such as 1.5 or 3-4; format the cell as a number or as text, and type it again",
          cell.text());
    }
    if (CellContent.isError(cell)) {
      throw cell.fault(
          "the cell shows the error {}; mend its formula or type the value", cell.text());
    }
  }
}
