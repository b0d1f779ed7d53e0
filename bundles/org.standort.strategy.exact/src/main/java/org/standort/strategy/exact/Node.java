package org.standort.strategy.exact;

import org.jspecify.annotations.Nullable;
import org.standort.model.Layout;

/**
 * The layouts that share some placements: this one and those of its ancestors. Facilities and
 * locations are numbered as in the {@link Subproblem}.
 */
final class Node {
  final @Nullable Node parent;
  final int facility;
  final int location;
  final int depth;

  /** None of the layouts costs less. */
  final double bound;

  /** The {@linkplain Subproblem#cell placements} that are too dear, or whose like is elsewhere. */
  final CellSet closed;

  final Hints hints;

  /**
   * What the parent found, which saves work: whether any were alike, and where its bounds ended.
   */
  static final class Hints {
    final boolean likeFacilities;
    final boolean likeLocations;
    final float @Nullable [] prices;
    final float @Nullable [] convexState;

    Hints(
        boolean likeFacilities,
        boolean likeLocations,
        float @Nullable [] prices,
        float @Nullable [] convexState) {
      this.likeFacilities = likeFacilities;
      this.likeLocations = likeLocations;
      this.prices = prices;
      this.convexState = convexState;
    }
  }

  Node(
      @Nullable Node parent,
      int facility,
      int location,
      double bound,
      CellSet closed,
      Hints hints) {
    this.parent = parent;
    this.facility = facility;
    this.location = location;
    this.bound = bound;
    this.closed = closed;
    this.hints = hints;
    depth = parent == null ? 0 : parent.depth + 1;
  }

  /** All layouts of a problem with so many placements. */
  static Node root(int cells) {
    Hints none = new Hints(true, true, null, null);
    return new Node(
        null, Layout.NONE, Layout.NONE, Double.NEGATIVE_INFINITY, new CellSet(cells), none);
  }

  /** The same layouts, with what bounding them has found. */
  Node bounded(double higher, float @Nullable [] convexState) {
    Hints own = new Hints(hints.likeFacilities, hints.likeLocations, hints.prices, convexState);
    return new Node(parent, facility, location, higher, closed, own);
  }
}
