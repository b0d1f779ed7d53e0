package org.standort.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * What a {@link Term} remembers about one thread's layout, so as to price swaps faster. Only that
 * thread calls it. {@code r} and {@code s} are different locations, and either or both may be
 * empty.
 */
@ConsumerType
public interface Tracker {
  /** What {@link Term#delta} gives for the present layout. */
  double delta(int r, int s);

  /** Tells that the contents of two locations are swapped. The layout may then break a rule. */
  void swap(int r, int s);
}
