package org.standort.format.table.kind.facility;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.kind.InputTable;
import org.standort.format.table.list.ListTable;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Heading;

/** A table with a facility and a location in each row. */
abstract class PlacementList extends InputTable {
  private final Map<NameCell, NameCell> placements = new LinkedHashMap<>();
  private final List<NameCell> unplaced = new ArrayList<>();

  PlacementList(Found found, Heading where) {
    super(found);
    ListTable columns = asList(Heading.FACILITY, where);
    columns.require(Heading.FACILITY, where);
    columns.passOverRest(cell -> locations.has(cell) && !CellContent.isNumber(cell));
    int[] rows = columns.entries(Heading.FACILITY, where);
    for (int row : rows) {
      NameCell facility = columns.label(row, Heading.FACILITY);
      columns
          .optionalLabel(row, where)
          .ifPresentOrElse(
              location -> placements.put(facility, location), () -> unplaced.add(facility));
    }
    noteRead("a list of {}", rows.length);
  }

  /** The location in each row, by its facility's cell. */
  final Map<NameCell, NameCell> placements() {
    return placements;
  }

  /** The facilities whose rows have no location. */
  final List<NameCell> unplaced() {
    return unplaced;
  }
}
