package org.standort.format.table.kind.location;

import java.util.List;
import org.standort.format.table.words.Heading;

/** The points at which aisles meet, for drawing them. */
public final class JunctionsTable extends PositionsTable {
  public JunctionsTable(Found found) {
    super(found, Heading.of("junction"), AislesTable.MAX_NAMES, List.of());
  }
}
