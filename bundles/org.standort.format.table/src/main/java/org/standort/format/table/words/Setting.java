package org.standort.format.table.words;

import java.util.List;
import org.standort.api.Parameter;
import org.standort.format.table.grid.Text;
import org.standort.model.InputException.Remedy;

/** The options that say how to read. Each is given with its default, or with its choices. */
public enum Setting {
  HALL("the width and depth of a hall to lay out, such as 30x20, in place of locations", ""),
  GRID("locations in columns and rows, such as 4x3, in place of a table", ""),
  CELL_SIZE("how far apart the cells of a grid or a floor are, such as 12 or 12x8", "1"),
  DEPOT("the location at which the round trip for each order starts and ends", ""),
  METRIC("how x and y give distances", "rectilinear", "euclidean"),
  FLOOR_COST("the distance that a change of one floor counts as", ""),
  RELATIONSHIP_WEIGHTS("the weights of the closeness ratings", "A=16,E=8,I=4,O=2,U=0,X=-16"),
  RATINGS(
      "whether a closeness rating counts once for its pair, or once for each cell",
      "per-pair",
      "as-written"),
  DISTANCE_TRIANGLE(
      "what a distance that is given one way only means for the way back", "mirror", "as-written"),
  BLANK_PRODUCTION_COST("what a blank production cost means", "ask", "zero", "forbid"),
  DECIMAL("the decimal mark in numbers such as 1.234", "auto", "point", "comma"),
  CHART_NAMES(
      "whether a chart of numbers has names in its first row and column", "auto", "yes", "no"),
  CHART_ROWS("what the rows of a chart are if its labels leave that in doubt", "ask", "from", "to"),
  TOTALS("whether rows and columns such as Total are totals or names", "auto", "skip", "names"),
  SIMILAR_NAMES("what to do with names that differ by one letter", "ask", "distinct"),
  SHARED_NAMES(
      "whether a facility named like a location stands there today and, as a dock, for good",
      "pin",
      "free",
      "unrelated"),
  STORED_NUMBERS("what to do with a workbook's 17375 among text such as 12,5", "ask", "keep"),
  IGNORE("files, sheets, titles or columns to pass over, with commas between", ""),
  EXTRA("tables to keep for plug-ins whatever their names, with commas between", ""),
  ENCODING("the code page of text files that are not Unicode", ""),
  SEPARATOR(
      "what parts the cells of text files", "auto", "comma", "semicolon", "tab", "bar", "space"),
  /** One table a sheet, from A1, with nothing tidied or inferred. For writers, not an option. */
  READING("", "lenient", "literal");

  @SuppressWarnings("ImmutableEnumChecker") // A parameter never changes.
  private final Parameter parameter;

  Setting(String description, String... values) {
    String option = Text.folded(name()).replace('_', '-');
    parameter =
        values.length == 1
            ? Parameter.text(option, values[0], description)
            : Parameter.choice(option, List.of(values), description);
  }

  /** How front ends know it. */
  public Parameter parameter() {
    return parameter;
  }

  /** Whether a table may hold it, which it cannot if that table must be decoded by it. */
  public boolean isStorable() {
    return this != ENCODING && this != SEPARATOR;
  }

  /** The remedy of giving it this value or, if it lists names, this one more. */
  public Remedy to(String value) {
    return to(value, "");
  }

  /** The same with words on when or why, such as "if it is a name". */
  public Remedy to(String value, String purpose) {
    return new Remedy(toString(), value, purpose);
  }

  @Override
  public String toString() {
    return parameter.name();
  }
}
