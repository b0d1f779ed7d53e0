package org.standort.format.table.kind.facility;

import org.standort.format.table.kind.ProblemDraft;
import org.standort.format.table.words.Heading;

/** The placements that are not allowed. */
public final class ForbiddenTable extends PlacementList {
  public ForbiddenTable(Found found) {
    super(found, Heading.LOCATION);
  }

  @Override
  public void addTo(ProblemDraft draft) {
    placements()
        .forEach(
            (facility, location) ->
                draft.problem().forbid(facilities.nameOf(facility), locations.nameOf(location)));
    if (!unplaced().isEmpty()) {
      reading.warn(
          "{}: the row has no location, and forbids nothing",
          unplaced().stream().map(name -> name.cell().place()).toList());
    }
  }
}
