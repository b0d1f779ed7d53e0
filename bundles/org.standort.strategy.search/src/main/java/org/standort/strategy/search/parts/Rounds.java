package org.standort.strategy.search.parts;

import java.util.function.DoubleSupplier;
import org.standort.api.Search;

/**
 * Divides a budget of unknown worth into rounds of growing length. Short rounds come first, so that
 * easy problems are solved early; once a round would take a good part of what is left, it takes all
 * of it, so that a schedule such as cooling ends just when the budget does.
 */
public final class Rounds {
  /** Each round is this much longer than the one before. */
  private static final double GROWTH = 4;

  /** The most of the remaining budget that a round other than the last may take. */
  private static final double LARGEST_SHARE = 0.1;

  private double length;
  private double workBefore;
  private double progressBefore;
  private boolean last;

  /** Begins the first round, which is so many units of work long. */
  public Rounds(double length, double progress) {
    this.length = length;
    progressBefore = progress;
  }

  /** A fraction that goes from 0 now to 1 when the budget's progress has reached the end. */
  public static DoubleSupplier until(Search search, double end) {
    double begin = search.progress();
    double span = Math.min(1, end) - begin;
    return () -> span <= 0 ? 1 : (search.progress() - begin) / span;
  }

  /** The work in this round; for the last one an estimate. */
  public double expectedLength() {
    return length;
  }

  /** How far the round has come, from 0 to 1, given all work so far and the budget's progress. */
  public double fraction(double work, double progress) {
    double byWork = (work - workBefore) / length;
    if (progressBefore >= 1) {
      return Math.min(1, byWork); // The budget was only nominal.
    }
    double byBudget = (progress - progressBefore) / (1 - progressBefore);
    return Math.min(1, last ? byBudget : Math.max(byWork, byBudget));
  }

  public boolean isLast() {
    return last;
  }

  /** Begins the next round, of few. */
  public void next(double work, double progress) {
    next(work, progress, GROWTH, LARGEST_SHARE);
  }

  /** Begins a round that is so much longer; the last if it would take that share of the rest. */
  public void next(double work, double progress, double growth, double largestShare) {
    double used = progress - progressBefore;
    last = progress < 1 && growth * used > largestShare * (1 - progress);
    length = last ? (work - workBefore) * (1 - progress) / used : length * growth;
    workBefore = work;
    progressBefore = progress;
  }
}
