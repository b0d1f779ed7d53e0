package org.standort.strategy.search.parts;

import java.util.Arrays;
import java.util.function.IntSupplier;
import org.standort.api.Search;
import org.standort.api.SwapRule;
import org.standort.model.Layout;

/**
 * Which facility may not return to which location yet. A swap is tabu if it would send both of its
 * facilities back, unless it leads below the aspiration level.
 */
public final class TabuList implements SwapRule {
  private final Search search;
  private final int[][] until;
  private final IntSupplier tenure;
  private int now;
  private double aspiration;

  public TabuList(Search search, IntSupplier tenure) {
    this(search, Kinds.distinct(search.problem().facilities().size()), tenure);
  }

  /** No facility may return to where one of its kind has left. */
  public TabuList(Search search, Kinds kinds, IntSupplier tenure) {
    this.search = search;
    this.tenure = tenure;
    until = new int[search.problem().facilities().size()][search.problem().locations().size()];
    Arrays.setAll(until, facility -> until[kinds.of(facility)]);
  }

  /** Makes the best swap that is not tabu or leads below the level; false if there is none. */
  public boolean step(double level) {
    aspiration = level - search.tolerance() - search.cost();
    now++;
    return search.swapBest(this);
  }

  /** For how many steps the facility has been free to go to the location; negative while tabu. */
  public int freeFor(int facility, int location) {
    return now - until[facility][location]; // A difference, so that the clock may wrap.
  }

  /** Lets so many steps pass. */
  public void age(int steps) {
    now += steps;
  }

  @Override
  public boolean admits(int r, int s, double delta) {
    return delta < aspiration || !forbids(r, s);
  }

  @Override
  public boolean acceptsShortlist() {
    return true;
  }

  public boolean forbids(int r, int s) {
    return isTabu(r, s) && isTabu(s, r);
  }

  private boolean isTabu(int from, int to) {
    int facility = search.facilityAt(from);
    return facility == Layout.NONE || freeFor(facility, to) < 0;
  }

  @Override
  public void chosen(int r, int s) {
    leave(r);
    leave(s);
  }

  private void leave(int location) {
    int facility = search.facilityAt(location);
    if (facility != Layout.NONE) {
      until[facility][location] = now + 1 + tenure.getAsInt();
    }
  }
}
