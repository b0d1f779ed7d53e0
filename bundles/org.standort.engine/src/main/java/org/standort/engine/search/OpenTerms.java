package org.standort.engine.search;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.standort.api.Tracker;
import org.standort.engine.constraints.Position;
import org.standort.engine.plugins.GuardedTerm;
import org.standort.model.Layout;

/** One thread's running costs of the terms that have no closed form. */
final class OpenTerms {
  /** The sums of deltas are checked against the costs this often, which also ends their drift. */
  private static final int SWAPS_BETWEEN_CHECKS = 256;

  /** The rounding error of that many deltas, relative to the largest cost seen. */
  private static final double RELATIVE_ERROR = 0x1p-42;

  /** The costs are also taken afresh when they have fallen so many times, as after a penalty. */
  private static final double FALL = 8;

  private static final double EXACT_LIMIT = 0x1p53;

  private final GuardedTerm[] terms;
  private final @Nullable Tracker[] trackers;
  private final Position position;
  private final double[] costs;
  private double size;
  private double sizeSinceCheck;
  private boolean whole = true;
  private int unchecked;

  OpenTerms(List<GuardedTerm> terms, Position position) {
    this.position = position;
    trackers = new Tracker[terms.size()];
    this.terms = terms.toArray(GuardedTerm[]::new);
    costs = new double[this.terms.length];
  }

  boolean any() {
    return terms.length > 0;
  }

  double cost() {
    double sum = 0;
    for (double cost : costs) {
      sum += cost;
    }
    return sum;
  }

  /** For layouts with about this total cost. Whole numbers are exact only among others. */
  double tolerance(double total, boolean othersWhole) {
    return whole && othersWhole && Math.min(size, Math.abs(total)) < EXACT_LIMIT
        ? 0
        : Math.min(size, FALL * Math.abs(total)) * RELATIVE_ERROR + Double.MIN_NORMAL;
  }

  private double seen(double value) {
    size = Math.max(size, Math.abs(value));
    whole &= value == Math.rint(value);
    return value;
  }

  /** The delta of a swap in the present layout. */
  double delta(int r, int s) {
    double sum = 0;
    for (int i = 0; i < terms.length; i++) {
      sum += seen(delta(i, r, s));
    }
    return sum;
  }

  private double delta(int term, int r, int s) {
    Tracker tracker = trackers[term];
    return tracker == null ? terms[term].delta(position.layout(), r, s) : tracker.delta(r, s);
  }

  /** The delta of a swap in any layout. */
  double delta(Layout layout, int r, int s) {
    double sum = 0;
    for (GuardedTerm term : terms) {
      sum += seen(term.delta(layout, r, s));
    }
    return sum;
  }

  /** Fails the job if a tracker's delta is not the difference of its term's costs. */
  void verifyTrackers(int r, int s) {
    for (int i = 0; i < terms.length; i++) {
      if (trackers[i] != null) {
        double from = seen(terms[i].cost(position.layout()));
        double to = seen(terms[i].cost(position.layout().swapped(r, s)));
        terms[i].expect("its tracker gives the delta", delta(i, r, s), to - from, size);
      }
    }
  }

  /** Call this before the position makes the swap. */
  void swap(int r, int s) {
    for (int i = 0; i < terms.length; i++) {
      costs[i] = seen(costs[i] + delta(i, r, s));
      Tracker tracker = trackers[i];
      if (tracker != null) {
        tracker.swap(r, s);
      }
    }
    double present = presentSize();
    sizeSinceCheck = Math.max(sizeSinceCheck, present);
    boolean blurred = whole ? sizeSinceCheck >= EXACT_LIMIT / 2 : sizeSinceCheck > FALL * present;
    if (++unchecked >= SWAPS_BETWEEN_CHECKS || blurred) {
      check(position.layout().swapped(r, s));
    }
  }

  /** Fails the job if a term's deltas have not added up to its cost. */
  void check(Layout present) {
    for (int i = 0; unchecked > 0 && i < terms.length; i++) {
      double actual = seen(terms[i].cost(present));
      terms[i].expect("its deltas add up to", costs[i], actual, size);
      costs[i] = actual;
    }
    unchecked = 0;
    sizeSinceCheck = presentSize();
  }

  void moveTo(Layout layout) {
    Arrays.setAll(costs, i -> seen(terms[i].cost(layout)));
    for (int i = 0; i < terms.length; i++) {
      trackers[i] = terms[i].track(layout).orElse(null);
    }
    unchecked = 0;
    sizeSinceCheck = presentSize();
  }

  private double presentSize() {
    double sum = 0;
    for (double cost : costs) {
      sum += Math.abs(cost);
    }
    return sum;
  }
}
