package org.standort.format.table.content;

import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Text;
import org.standort.model.InputException;

/** A name, and the cell in which it was read. */
public record NameCell(String text, Cell cell) {
  public InputException fault(String template, Object... parts) {
    return cell.fault(template, parts);
  }

  @Override
  public String toString() {
    return Text.quoted(text);
  }
}
