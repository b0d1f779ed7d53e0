package org.standort.kernel.hall.finishing;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.standort.kernel.hall.base.HallData;
import org.standort.kernel.hall.base.Placement;

/**
 * Makes a rough placement valid and as cheap as its arrangement allows. Each pair stays apart along
 * the axis on which it is further apart now. Only near pairs are stated, and others once they
 * clash.
 */
final class Compaction {
  /** Pairs nearer than so many mean sides are stated at once: more rows against more rounds. */
  private static final double REACH = 0.8;

  private static final int MOST_ROUNDS = 5;

  private final HallData data;
  private final ConvexProgram program;

  Compaction(HallData data) {
    this.data = data;
    program = new ConvexProgram(data);
  }

  /**
   * The valid placement; empty if the arrangement has none, or the search was stopped.
   *
   * @param toBeat only a placement that costs less than this is worked out to the last digits
   * @param margin a further gap between free blocks and all others
   */
  Optional<Placement> of(Placement rough, double toBeat, double margin, BooleanSupplier stopped) {
    BitSet stated = new BitSet();
    addNearPairs(rough, REACH * data.side, stated);
    Placement result = rough.copy();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      program.start(rough);
      stated.stream().forEach(pair -> keepApart(rough, pair / data.all, pair % data.all, margin));
      for (HallData.Tie tie : data.ties) {
        for (int axis = 0;
            axis < 2 && !(rough.held[tie.one()] && rough.held[tie.other()]);
            axis++) {
          program.require(axis, tie.one(), tie.other(), -1, -tie.most());
          program.require(axis, tie.other(), tie.one(), -1, -tie.most());
        }
      }
      if (!program.solve(result, toBeat, stopped)) {
        break;
      }
      if (result.isValid()) {
        return Optional.of(result);
      }
      if (!addNearPairs(result, REACH * data.side / 2, stated)) {
        break;
      }
    }
    return Optional.empty();
  }

  private boolean addNearPairs(Placement placement, double reach, BitSet stated) {
    int before = stated.cardinality();
    for (int i = 0; i < data.n; i++) {
      for (int j = i + 1; j < data.all; j++) {
        if (!(placement.held[i] && placement.held[j])
            && placement.gap(i, j) < data.leastGap[i][j] + reach) {
          stated.set(i * data.all + j);
        }
      }
    }
    return stated.cardinality() > before;
  }

  private void keepApart(Placement rough, int i, int j, double margin) {
    int axis = rough.gapX(i, j) > rough.gapY(i, j) ? 0 : 1;
    boolean rising = axis == 0 ? rough.x[i] < rough.x[j] : rough.y[i] < rough.y[j];
    program.require(axis, rising ? i : j, rising ? j : i, 1, data.spacing(i, j, margin));
  }
}
