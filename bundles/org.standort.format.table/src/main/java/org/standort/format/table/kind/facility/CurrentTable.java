package org.standort.format.table.kind.facility;

import java.util.List;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.kind.ProblemDraft;
import org.standort.format.table.words.Heading;

/** Today's layout as a table of its own. */
public final class CurrentTable extends PlacementList {
  public CurrentTable(Found found) {
    super(found, found.block().has(Heading.CURRENT) ? Heading.CURRENT : Heading.LOCATION);
  }

  public List<NameCell> names() {
    return List.copyOf(placements().keySet());
  }

  @Override
  public void place(ProblemDraft draft) {
    placements().forEach(draft::placeToday);
  }
}
