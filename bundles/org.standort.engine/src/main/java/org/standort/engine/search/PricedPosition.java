package org.standort.engine.search;

import org.jspecify.annotations.Nullable;
import org.standort.api.SwapRule;
import org.standort.engine.constraints.Position;
import org.standort.kernel.spi.Deltas;
import org.standort.kernel.spi.Fusion;
import org.standort.model.Layout;

/** One thread's layout with its cost and deltas: the kernel's plus those of the open terms. */
final class PricedPosition {
  /** Up to so many locations a shortlist would hold most swaps. */
  private static final int ALWAYS_SCAN = 12;

  final Position position;

  private final Scoreboard<Layout> board;
  private final Deltas closed;
  private final OpenTerms open;
  private final Fusion fusion;
  private final int locations;
  private final @Nullable Verifier verifier;
  private final Screen screen = new Screen();
  private @Nullable Shortlist shortlist;

  /** Puts the constraints before a strategy's rule. */
  private final class Screen implements SwapRule {
    SwapRule rule = (r, s, delta) -> false;

    @Override
    public boolean admits(int r, int s, double delta) {
      if (!position.allows(r, s)) {
        return false;
      }
      if (verifier != null) {
        verifier.swap(position.layout(), r, s, delta);
      }
      return rule.admits(r, s, delta);
    }
  }

  PricedPosition(LocationSpace space, Task<Layout> task, Scoreboard<Layout> board, Fusion fusion) {
    this.board = board;
    position = new Position(space.constraints.restrictions(), task.start());
    locations = task.start().locations();
    closed = fusion.open(task.start());
    this.fusion = fusion;
    open = new OpenTerms(space.objective().openTerms(), position);
    open.moveTo(task.start());
    verifier = task.options().verify() ? new Verifier(space.objective(), this::tolerance) : null;
  }

  String kernel() {
    return closed.name();
  }

  double cost() {
    return closed.cost() + open.cost();
  }

  /** How far rounding may put off costs of about this size, and the deltas between them. */
  double tolerance(double cost) {
    double ofClosed = fusion.tolerance(cost);
    return ofClosed + (open.any() ? open.tolerance(cost, ofClosed == 0) : 0);
  }

  double delta(int r, int s) {
    if (r == s) {
      return 0;
    }
    if (!position.allows(r, s)) {
      return Double.POSITIVE_INFINITY;
    }
    return withOpenTerms(r, s, closed.delta(r, s));
  }

  /** The whole delta of an allowed swap. */
  double withOpenTerms(int r, int s, double closedDelta) {
    double delta = closedDelta + (open.any() ? open.delta(r, s) : 0);
    if (verifier != null) {
      open.verifyTrackers(r, s);
      verifier.swap(position.layout(), r, s, delta);
    }
    return delta;
  }

  double delta(int r, int s, int t) {
    if (!position.allows(r, s, t)) {
      return Double.POSITIVE_INFINITY;
    }
    double delta = closed.delta(r, s, t);
    if (open.any()) {
      delta += open.delta(r, s) + open.delta(position.layout().swapped(r, s), r, t);
    }
    if (verifier != null) {
      verifier.rotation(position.layout(), r, s, t, delta);
    }
    return delta;
  }

  /** As {@link Deltas#bestSwap}, over all terms and within all constraints. */
  int bestSwap(SwapRule rule) {
    if (!open.any()) {
      screen.rule = rule;
      return closed.ranksSwaps() ? closed.bestSwap(screen) : scan(rule);
    }
    if (locations > ALWAYS_SCAN && closed.ranksSwaps() && rule.acceptsShortlist()) {
      if (shortlist == null) {
        shortlist = new Shortlist(this, closed, locations, board::isStopped);
      }
      return shortlist.goodSwap(rule);
    }
    return scan(rule);
  }

  private int scan(SwapRule rule) {
    int found = Deltas.NO_SWAP;
    double least = Double.POSITIVE_INFINITY;
    for (int r = 0; r < locations; r++) {
      for (int s = r + 1; s < locations; s++) {
        if (board.isStopped()) {
          return Deltas.NO_SWAP;
        }
        if (position.facilityAt(r) != position.facilityAt(s)) {
          double delta = delta(r, s);
          if (delta < least && rule.admits(r, s, delta)) {
            least = delta;
            found = r << 16 | s;
          }
        }
      }
    }
    return found;
  }

  /** Swaps, whether that is allowed or not. */
  void swap(int r, int s) {
    if (verifier != null) {
      delta(r, s);
    }
    if (open.any()) {
      open.swap(r, s);
    }
    if (shortlist != null) {
      shortlist.changed(r);
      shortlist.changed(s);
    }
    closed.swap(r, s);
    position.swap(r, s);
    verifyCost();
  }

  void moveTo(Layout layout) {
    checkOpenTerms();
    closed.moveTo(layout);
    open.moveTo(layout);
    for (int location = 0; shortlist != null && location < locations; location++) {
      shortlist.changed(location);
    }
    position.set(layout);
    verifyCost();
  }

  void checkOpenTerms() {
    if (open.any()) {
      open.check(position.layout());
    }
  }

  private void verifyCost() {
    if (verifier != null) {
      verifier.cost(position.layout(), cost());
    }
  }
}
