package org.standort.format.table.kind.flow;

import java.util.BitSet;
import org.standort.format.table.content.NumberReader;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.kind.InputTable;
import org.standort.format.table.kind.ProblemDraft;
import org.standort.format.table.pairs.PairTable;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Setting;
import org.standort.model.InputException;

/** The cost of one unit over one unit of distance. It multiplies the flows of all other tables. */
public final class UnitCostsTable extends InputTable {
  private final PairTable pairs;

  public UnitCostsTable(Found found) {
    super(found);
    pairs = asPairs(Heading.UNIT_COST);
    if (input.table(FlowsTable.class).filter(FlowsTable::hasUnitCosts).isPresent()) {
      throw block
          .fault("the list of flows has unit costs too; keep them in one place")
          .withRemedies(Setting.IGNORE.to(block.place()));
    }
  }

  @Override
  public void addTo(ProblemDraft draft) {
    int size = facilities.size();
    BitSet priced = new BitSet();
    pairs.forEach(
        facilities,
        facilities,
        (from, to, cell) -> {
          if (pairs.isDiagonalText(from, to, cell)
              || (draft.flow(from, to) == 0 && NumberReader.isNothing(cell))) {
            return;
          }
          if (NumberReader.isNothing(cell)) {
            throw unpriced(cell, from, to);
          }
          if (priced.get(from * size + to)) {
            throw cell.fault(
                "the unit cost from {} to {} is given twice; keep one",
                facilities.name(from),
                facilities.name(to));
          }
          priced.set(from * size + to);
          draft.multiplyFlow(from, to, pairs.values().number(cell));
        });
    for (int pair = 0; pair < size * size; pair++) {
      if (!priced.get(pair) && draft.flow(pair / size, pair % size) != 0) {
        throw unpriced(block.cell(0, 0), pair / size, pair % size);
      }
    }
    noteRead("{}, multiplied into the flows", pairs.summary());
    pairs.unit().ifPresent(unit -> draft.units().stateUnitCosts(block.cell(0, 0), unit));
    draft.units().multiplyFlows(pairs.unit().orElse("unit cost"));
  }

  private InputException unpriced(Cell cell, int from, int to) {
    return cell.fault(
        "there is a flow from {} to {} but no unit cost; write one, or 0 if it is free",
        facilities.name(from),
        facilities.name(to));
  }
}
