package org.standort.format.table.kind.hall;

import java.util.Optional;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.kind.InputTable;
import org.standort.format.table.list.ListTable;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.TableKind;
import org.standort.model.Hall;
import org.standort.model.Rectangle;

/** The floor of a hall that stays free: columns, aisles, and what an L-shaped hall lacks. */
public final class ObstaclesTable extends InputTable {
  public static final TableKind KIND = TableKind.of("obstacles");
  private static final Heading NAME = Heading.of("obstacle");

  private final ListTable columns;

  public ObstaclesTable(Found found) {
    super(found);
    columns = asList(NAME, Heading.X, Heading.Y, Heading.WIDTH, Heading.DEPTH);
    columns.require(Heading.X, Heading.Y, Heading.WIDTH, Heading.DEPTH);
    columns.defaultToFirst(NAME);
    columns.passOverRest(CellContent::isNumber);
  }

  void addTo(Hall.Builder hall, Rectangle walls) {
    RectangleColumns rectangles =
        new RectangleColumns(reading, columns, input.hallUnit(), Optional.empty());
    int[] rows = columns.entries(columns.has(NAME) ? NAME : Heading.X);
    for (int row : rows) {
      Rectangle rectangle = rectangles.read(row);
      hall.obstacle(columns.optionalLabel(row, NAME).map(NameCell::text).orElse(""), rectangle);
      if (rectangle.gap(walls) >= 0) {
        reading.warn(
            "{}: the obstacle lies outside the hall, and keeps nothing free",
            columns.cell(row, Heading.X).place());
      }
    }
    noteRead("a list of {} ({})", rows.length, columns.summary());
  }
}
