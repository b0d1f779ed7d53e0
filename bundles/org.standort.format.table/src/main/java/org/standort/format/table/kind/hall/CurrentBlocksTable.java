package org.standort.format.table.kind.hall;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.kind.InputTable;
import org.standort.format.table.list.ListTable;
import org.standort.format.table.words.Heading;
import org.standort.model.Footprint;
import org.standort.model.Rectangle;
import org.standort.model.Size;

/** Today's layout of a hall as a table of its own. The rows of one facility make up its shape. */
public final class CurrentBlocksTable extends InputTable {
  private final ListTable columns;
  private final RectangleColumns rectangles;
  private final int[] rows;

  public CurrentBlocksTable(Found found) {
    super(found);
    columns =
        asList(
            Stream.concat(Stream.of(Heading.FACILITY), RectangleColumns.HEADINGS.stream())
                .toArray(Heading[]::new));
    columns.require(Heading.FACILITY, Heading.X, Heading.Y);
    columns.passOverRest(cell -> false);
    rectangles = new RectangleColumns(reading, columns, input.hallUnit(), Optional.empty());
    rows = columns.entries(Heading.FACILITY, Heading.X, Heading.Y);
    noteRead("a list of {} ({})", rows.length, columns.summary());
  }

  /** Where a facility stands, if the table says so. */
  Optional<StatedPlace> placeOf(int facility, Size size) {
    List<Integer> own =
        Arrays.stream(rows)
            .filter(row -> facilities.indexOf(columns.label(row, Heading.FACILITY)) == facility)
            .filter(rectangles::hasCorner)
            .boxed()
            .toList();
    if (own.isEmpty()) {
      return Optional.empty();
    }
    List<Rectangle> parts =
        own.size() == 1
            ? List.of(rectangles.read(own.get(0), size))
            : own.stream().map(rectangles::read).toList();
    NameCell name = columns.label(own.get(0), Heading.FACILITY);
    return Optional.of(new StatedPlace(name.checked(() -> new Footprint(parts)), name.cell()));
  }
}
