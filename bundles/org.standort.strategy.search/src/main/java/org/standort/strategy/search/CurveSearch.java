package org.standort.strategy.search;

/** One thread's way to improve the {@link BestByMoves} of a {@link Tradeoff}. */
interface CurveSearch {
  /**
   * Draws a first curve greedily: out from today's layout, as the first moves matter most, and back
   * from the start. With several threads, each goes one way.
   */
  void sweep();

  /** One short run around a random number of moves. */
  void run();
}
