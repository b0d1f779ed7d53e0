package org.standort.kernel.table;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.standort.api.SwapRule;
import org.standort.kernel.spi.Deltas;
import org.standort.model.Layout;

/**
 * Deltas from lists of neighbours, until a search shows that it scans all moves at each step. It
 * shows that anew for each layout that it goes to, as a swap in the table takes O(n^2).
 */
final class TableOnDemand implements Deltas {
  private final NeighbourDeltas direct;
  private final @Nullable Function<Layout, Deltas> tables;
  private Deltas active;
  private @Nullable Deltas table;
  private boolean tabled;

  TableOnDemand(NeighbourDeltas direct, @Nullable Function<Layout, Deltas> tables) {
    this.direct = direct;
    this.tables = tables;
    this.active = direct;
  }

  private Deltas scanning() {
    if (!tabled && tables != null) {
      if (table == null) {
        table = tables.apply(direct.layout());
      } else {
        table.moveTo(direct.layout());
      }
      active = table;
      tabled = true;
    }
    return active;
  }

  @Override
  public String name() {
    return active.name();
  }

  @Override
  public double cost() {
    return active.cost();
  }

  @Override
  public double delta(int r, int s) {
    return active.delta(r, s);
  }

  @Override
  public double delta(int r, int s, int t) {
    return scanning().delta(r, s, t);
  }

  @Override
  public void swap(int r, int s) {
    active.swap(r, s);
  }

  @Override
  public void moveTo(Layout layout) {
    direct.moveTo(layout);
    active = direct;
    tabled = false;
  }

  @Override
  public boolean ranksSwaps() {
    return tables != null;
  }

  @Override
  public int bestSwap(SwapRule rule) {
    return scanning().bestSwap(rule);
  }

  @Override
  public void visitSwaps(double limit, SwapRule visitor) {
    scanning().visitSwaps(limit, visitor);
  }
}
