package org.standort.format.table.kind.flow;

import org.standort.format.table.kind.InputTable;
import org.standort.format.table.kind.ProblemDraft;
import org.standort.format.table.pairs.PairTable;
import org.standort.format.table.words.Heading;

/** The volumes behind flows that rates have made money of. They are shown, and cost nothing. */
public final class VolumesTable extends InputTable {
  private final PairTable pairs;

  public VolumesTable(Found found) {
    super(found);
    pairs = asPairs(Heading.AMOUNT);
  }

  @Override
  public void addTo(ProblemDraft draft) {
    pairs.forEach(
        facilities,
        facilities,
        (from, to, cell) ->
            draft.setVolume(
                from, to, pairs.isDiagonalText(from, to, cell) ? 0 : pairs.values().orZero(cell)));
    noteRead("{}, only shown beside the flows", pairs.shape());
  }
}
