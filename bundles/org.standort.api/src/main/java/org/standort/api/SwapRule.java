package org.standort.api;

import org.osgi.annotation.versioning.ConsumerType;

/** Narrows the choice of {@link Search#swapBest}, as a tabu list does. */
@ConsumerType
@FunctionalInterface
public interface SwapRule {
  /** Whether the swap of locations r and s may be chosen. Only promising swaps are asked about. */
  boolean admits(int r, int s, double delta);

  /**
   * Whether a good swap will do in place of the best. Terms without a closed form are then priced
   * only for a shortlist of swaps, which is many times faster. It suits a search that goes on
   * anyway, and not a descent that must end in a local optimum.
   */
  default boolean acceptsShortlist() {
    return false;
  }

  /** Tells which swap was chosen, just before it is made. */
  default void chosen(int r, int s) {}
}
