package org.standort.engine.search;

import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Supplier;

/** One thread's best layout and its count of steps, which other threads read. */
final class Best<L> {
  /** Unused slots on both sides of the counter, so that no two threads write one cache line. */
  private static final int PADDING = 8;

  private final AtomicLongArray steps = new AtomicLongArray(2 * PADDING + 1);
  private volatile double cost;
  private volatile double tolerance;
  private int moves;
  private long foundAt;
  private Supplier<L> layout;

  /**
   * A best layout at one moment.
   *
   * @param layout the layout
   * @param cost its cost as the search tracked it
   * @param moves how many facilities it moves
   * @param foundAt the thread's steps when it found the layout
   */
  record Snapshot<L>(L layout, double cost, int moves, long foundAt) {}

  Best(L start, double cost, int moves) {
    this.moves = moves;
    layout = () -> start;
    this.cost = cost;
  }

  long steps() {
    return steps.getOpaque(PADDING);
  }

  void setSteps(long count) {
    steps.setOpaque(PADDING, count);
  }

  double cost() {
    return cost;
  }

  /** Only for the thread that owns this. */
  int moves() {
    return moves;
  }

  /** How far rounding may have put the cost off. */
  double tolerance() {
    return tolerance;
  }

  void setTolerance(double value) {
    tolerance = value;
  }

  /** The layout is asked for under this object's lock, and must hold no plug-in. */
  synchronized void set(Supplier<L> newLayout, double newCost, int newMoves) {
    layout = newLayout;
    moves = newMoves;
    cost = newCost;
    foundAt = steps();
  }

  synchronized Snapshot<L> snapshot() {
    return new Snapshot<>(layout.get(), cost, moves, foundAt);
  }
}
