package org.standort.format.table.content;

import java.util.function.Supplier;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Text;
import org.standort.model.InputException;

/** A name, and the cell in which it was read. */
public record NameCell(String text, Cell cell) {
  public InputException fault(String template, Object... parts) {
    return cell.fault(template, parts);
  }

  /** Makes a part of the model, and blames this name for what the model refuses. */
  public <T> T checked(Supplier<T> part) {
    try {
      return part.get();
    } catch (InputException refused) {
      throw fault("for {}, {}", this, refused.reason());
    }
  }

  @Override
  public String toString() {
    return Text.quoted(text);
  }
}
