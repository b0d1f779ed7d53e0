package org.standort.format.table.kind.flow;

import java.util.BitSet;
import java.util.Optional;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.kind.InputTable;
import org.standort.format.table.kind.ProblemDraft;
import org.standort.format.table.pairs.PairChart;
import org.standort.format.table.pairs.PairList;
import org.standort.format.table.pairs.PairTable;
import org.standort.format.table.words.Heading;

/** How much goes from one facility to another, as a chart or as a list that may have unit costs. */
public final class FlowsTable extends InputTable {
  private final PairTable pairs;

  public FlowsTable(Found found) {
    super(found);
    pairs = asPairs(Heading.AMOUNT);
  }

  public PairTable pairs() {
    return pairs;
  }

  boolean hasUnitCosts() {
    return pairs instanceof PairList list && list.hasUnitCosts();
  }

  @Override
  public void nameFacilities() {
    pairs.addNames(facilities);
  }

  @Override
  public void addTo(ProblemDraft draft) {
    BitSet sides = new BitSet();
    pairs.forEach(
        facilities,
        facilities,
        (from, to, cell) -> {
          double amount = pairs.isDiagonalText(from, to, cell) ? 0 : pairs.values().orZero(cell);
          if (amount != 0) {
            Optional<Cell> unitCost =
                pairs instanceof PairList list ? list.unitCostBeside(cell) : Optional.empty();
            draft.addFlow(
                from, to, amount, unitCost.isPresent() ? pairs.values().number(unitCost.get()) : 1);
            sides.set(Integer.signum(to - from) + 1);
          }
        });
    if (pairs instanceof PairList list) {
      list.warnOfBlanks();
    }
    boolean isTriangle = pairs instanceof PairChart && sides.get(0) != sides.get(2);
    noteRead("{}{}", pairs.summary(), isTriangle ? ", one triangle, taken as written" : "");
    draft.units().state("unit.flow", "flows", pairs.unit());
    if (hasUnitCosts()) {
      draft.units().multiplyFlows("unit cost");
      block.row(0).stream()
          .filter(head -> Heading.UNIT_COST.fits(head.text()) && !reading.ignores(head))
          .forEach(head -> draft.units().stateUnitCosts(head, head.text()));
    }
  }
}
