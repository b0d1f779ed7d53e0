package org.standort.format.table.kind.location;

import org.standort.format.table.words.Heading;
import org.standort.model.Problem;

/** The locations, with their positions if those are given. */
public final class LocationsTable extends PositionsTable {
  public LocationsTable(Found found) {
    super(found, Heading.LOCATION, Problem.MAX_LOCATIONS);
  }
}
