package org.standort.kernel.spi;

import org.osgi.annotation.versioning.ProviderType;
import org.standort.api.SwapRule;
import org.standort.model.Layout;

/**
 * A changing layout with its cost and deltas, for one thread. Arguments are different locations
 * that hold no pinned facility. Swaps may pass through forbidden placements.
 */
@ProviderType
public interface Deltas {
  /** What {@link #bestSwap} returns when it finds none. */
  int NO_SWAP = -1;

  /** What computes the deltas, such as {@code vector-int32}. */
  String name();

  /** The present cost. */
  double cost();

  /** The delta of a swap. */
  double delta(int r, int s);

  /** The delta of moving what is on r to s, s to t and t to r. */
  double delta(int r, int s, int t);

  /** Makes a swap. */
  void swap(int r, int s);

  /** Goes to another layout that honours the pins. */
  void moveTo(Layout layout);

  /** Whether {@link #bestSwap} can be used; if not, the problem is too large for a table. */
  boolean ranksSwaps();

  /**
   * The admitted swap with the least delta, the first by r and then s, as {@code r << 16 | s} with
   * r below s. Forbidden placements and swaps of interchangeable facilities are passed over.
   */
  int bestSwap(SwapRule rule);

  /**
   * Shows the visitor each such swap with a delta up to the limit, in any order. It admits none.
   */
  default void visitSwaps(double limit, SwapRule visitor) {
    bestSwap((r, s, delta) -> delta > limit || visitor.admits(r, s, delta));
  }
}
