package org.standort.strategy.search.curve;

/** One thread's way to improve the {@link BestByMoves} of a {@code tradeoff}. */
public interface CurveSearch {
  /**
   * Draws a first curve greedily: out from today's layout, as the first moves matter most, and back
   * from the start. With several threads, each goes one way.
   */
  void sweep();

  /** One short run around a random number of moves. */
  void run();
}
