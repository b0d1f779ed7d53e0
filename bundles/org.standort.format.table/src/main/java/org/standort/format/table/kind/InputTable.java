package org.standort.format.table.kind;

import org.standort.format.table.content.NameIndex;
import org.standort.format.table.content.Reading;
import org.standort.format.table.find.CellBlock;
import org.standort.format.table.grid.Text;
import org.standort.format.table.list.ListTable;
import org.standort.format.table.pairs.PairChart;
import org.standort.format.table.pairs.PairList;
import org.standort.format.table.pairs.PairTable;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.TableKind;

/**
 * One kind of table. Its constructor finds the columns, and then all tables of the input go through
 * the steps together. Unless it names locations itself, they are known from the start.
 */
public abstract class InputTable {
  /**
   * A table that was found.
   *
   * @param kind what it was taken for
   * @param block its cells
   * @param input the tables that were read before it, and the names that they gave
   */
  public record Found(TableKind kind, CellBlock block, InputTables input) {}

  protected final InputTables input;
  protected final Reading reading;
  protected final CellBlock block;
  protected final NameIndex facilities;
  protected final NameIndex locations;
  private final TableKind kind;

  /** What was read, which for a chart without names includes its empty edges. */
  private CellBlock range;

  protected InputTable(Found found) {
    input = found.input();
    reading = input.reading();
    block = found.block();
    facilities = input.facilities();
    locations = input.locations();
    kind = found.kind();
    range = block;
  }

  /** The first step: adds the facilities that it brings up. */
  public void nameFacilities() {}

  /** The second step: says where facilities stand today or must stand. */
  public void place(ProblemDraft draft) {}

  /** The third step: adds all else. */
  public void addTo(ProblemDraft draft) {}

  /** Once all tables have been added, warns of what this one may have left out. */
  public void warnOfGaps(ProblemDraft draft) {}

  /** The table as a list that may have these columns. */
  public final ListTable asList(Heading... headings) {
    return input.watched(new ListTable(reading, block, headings));
  }

  /**
   * The table as a chart between names of one kind, or as a list with the values under this
   * heading.
   */
  protected final PairTable asPairs(Heading value) {
    if (!reading.isLiteral() && PairList.fits(block)) {
      return asPairList(Heading.FROM, Heading.TO, value);
    }
    PairChart chart = new PairChart(reading, block, true);
    range = chart.block();
    return chart;
  }

  /** The table as a list of two names and a value. */
  protected final PairList asPairList(Heading from, Heading to, Heading value) {
    PairList list = new PairList(reading, block, from, to, value);
    input.watched(list.columns());
    return list;
  }

  /** Tells the user that the table was read, and how. */
  protected final void noteRead(String template, Object... parts) {
    reading.note("{}: {}, {}", kind, range, Text.filled(template, parts));
  }
}
