package org.standort.format.table.kind.location;

import java.util.List;
import org.standort.format.table.kind.BlankValues;
import org.standort.format.table.kind.ProblemDraft;
import org.standort.format.table.kind.SpaceColumns;
import org.standort.format.table.kind.TableUnits;
import org.standort.format.table.words.Heading;
import org.standort.model.Problem;

/** The locations, with their positions and what they offer if that is given. */
public final class LocationsTable extends PositionsTable {
  private static final List<Heading> FEATURES = List.of(Heading.of("offers"), Heading.of("zone"));

  private final SpaceColumns spaces;

  public LocationsTable(Found found) {
    super(
        found,
        found.input().reading().catalog().locatesFacilities() ? Heading.FACILITY : Heading.LOCATION,
        Problem.MAX_LOCATIONS,
        found.input().reading().catalog().isBothLists(found.block())
            ? List.of()
            : List.of(SpaceColumns.headings(List.of(), FEATURES)));
    spaces = new SpaceColumns(reading, columns(), FEATURES);
  }

  /** Whether it reads this column of the table, which the facilities may share. */
  public boolean reads(int column) {
    return columns().unused().noneMatch(other -> other == column);
  }

  public SpaceColumns spaces() {
    return spaces;
  }

  /**
   * Asks that the coordinates be in the unit of the distances, as rules measure straight lines by
   * them.
   */
  public void compareUnit(TableUnits units) {
    if (!points().isEmpty()) {
      units.compare(
          "unit.distance",
          columns().cell(0, isGeographic() ? Heading.LONGITUDE : Heading.X),
          unit());
    }
  }

  @Override
  public void warnOfGaps(ProblemDraft draft) {
    new BlankValues(reading, columns(), locations, rows())
        .warnOfSizes(location -> !draft.pins().containsValue(location), "so anything fits there");
  }

  @Override
  public void place(ProblemDraft draft) {
    rows()
        .forEach(
            (name, row) -> draft.problem().offers(locations.nameOf(name), spaces.read(row, true)));
  }
}
