package org.standort.kernel.table;

import java.util.function.BooleanSupplier;
import org.standort.api.SwapRule;
import org.standort.kernel.spi.Deltas;
import org.standort.kernel.spi.Fusion;
import org.standort.model.Layout;

/**
 * Terms in which huge values, such as 1e15 for a ban, would drown the others in a table. The
 * ordinary values are fused as usual. The huge ones are priced directly and never carried from one
 * layout to the next, so they blur only the costs of the layouts that they are in.
 */
final class SplitTerms implements Fusion {
  /** A few roundings of a cost that has a huge value in it. */
  private static final double RELATIVE_ERROR = 0x1p-49;

  /** What {@link org.standort.model.Sum} rounds to: 14 digits, but two decimals at least. */
  private static final double LAST_DIGIT = 1e-13;

  private static final double LAST_DECIMAL = 0.01;

  private static final double EXACT_LIMIT = 0x1p53;

  private final Fusion ordinary;
  private final Magnitudes magnitudes;
  private final Neighbours huge;

  SplitTerms(Fusion ordinary, Magnitudes huge, BooleanSupplier stopped) {
    this.ordinary = ordinary;
    magnitudes = huge;
    this.huge = new Neighbours(huge.terms, stopped);
  }

  @Override
  public double tolerance(double cost) {
    double own = ordinary.tolerance(cost);
    double digits = Math.min(LAST_DECIMAL, LAST_DIGIT * Math.abs(cost));
    return own == 0 && isExact(cost)
        ? 0
        : own + digits + RELATIVE_ERROR * Math.abs(cost) + Double.MIN_NORMAL;
  }

  private boolean isExact(double size) {
    return magnitudes.whole && Math.abs(size) < EXACT_LIMIT;
  }

  @Override
  public Deltas open(Layout start) {
    return new Parts(ordinary.open(start), new NeighbourDeltas(huge, start));
  }

  private final class Parts implements Deltas {
    private final Deltas small;
    private final NeighbourDeltas large;

    Parts(Deltas small, NeighbourDeltas large) {
      this.small = small;
      this.large = large;
    }

    @Override
    public String name() {
      return small.name();
    }

    @Override
    public double cost() {
      return large.cost() + small.cost();
    }

    @Override
    public double delta(int r, int s) {
      return withoutNoise(large.delta(r, s)) + small.delta(r, s);
    }

    @Override
    public double delta(int r, int s, int t) {
      return withoutNoise(large.directDelta(r, s, t)) + small.delta(r, s, t);
    }

    /** Huge costs that cancel leave a remainder, which would pass for a saving or hide one. */
    private double withoutNoise(double delta) {
      return isExact(large.size()) || Math.abs(delta) > RELATIVE_ERROR * large.size() ? delta : 0;
    }

    @Override
    public void swap(int r, int s) {
      small.swap(r, s);
      large.swapAfresh(r, s);
    }

    @Override
    public void moveTo(Layout layout) {
      small.moveTo(layout);
      large.moveTo(layout);
    }

    /** While no huge cost can fall, the best swap is among those that incur none. */
    @Override
    public boolean ranksSwaps() {
      return small.ranksSwaps() && !magnitudes.negative && large.size() == 0;
    }

    @Override
    public int bestSwap(SwapRule rule) {
      return small.bestSwap((r, s, delta) -> large.delta(r, s) == 0 && rule.admits(r, s, delta));
    }
  }
}
