package org.standort.engine.search;

import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;
import org.standort.engine.constraints.Position;
import org.standort.model.Layout;

/** One thread's best layout and its count of steps, which other threads read. */
final class Best {
  /** Unused slots on both sides of the counter, so that no two threads write one cache line. */
  private static final int PADDING = 8;

  private final AtomicLongArray steps = new AtomicLongArray(2 * PADDING + 1);
  private final int locations;
  private final int[] locationOf;
  private volatile double cost;
  private volatile double tolerance;
  private int moves;
  private long foundAt;
  private @Nullable Layout layout;

  /**
   * A best layout at one moment.
   *
   * @param layout the layout
   * @param cost its cost as the search tracked it
   * @param moves how many facilities it moves
   * @param foundAt the thread's steps when it found the layout
   */
  record Snapshot(Layout layout, double cost, int moves, long foundAt) {}

  Best(Layout start, double cost, int moves) {
    this.moves = moves;
    locations = start.locations();
    locationOf = start.toArray();
    layout = start;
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

  synchronized void set(Position position, double newCost) {
    position.copyTo(locationOf);
    layout = null;
    moves = position.moves();
    cost = newCost;
    foundAt = steps();
  }

  synchronized void set(Layout newLayout, double newCost, int newMoves) {
    layout = newLayout;
    moves = newMoves;
    cost = newCost;
    foundAt = steps();
  }

  synchronized Snapshot snapshot() {
    if (layout == null) {
      layout = Layout.of(locations, locationOf);
    }
    return new Snapshot(layout, cost, moves, foundAt);
  }
}
