package org.standort.engine.constraints;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.standort.engine.constraints.Restrictions.Spacing;
import org.standort.model.Layout;
import org.standort.model.Problem;

/**
 * Finds a feasible layout or proves that there is none, within a limit on its work. Each node fixes
 * one more facility and matches the others by {@link LeastChange}, which bounds the moves and their
 * cost; it then branches on a facility of a rule that this layout breaks. Restarts put first the
 * facilities that have failed most (F. Boussemart and others, 2004), so a clash among a few is not
 * proven anew for every placement of the others.
 */
final class Backtracking {
  private static final long FIRST_WORK = 100_000;

  private final Restrictions restrictions;
  private final Problem problem;
  private final int[] wish;
  private final int[] fixed;
  private final boolean[] taken;
  private final int[] failures;
  private final double[] moveCosts;
  private final double refunds;
  private long work;
  private long workLimit;

  /** Takes the locations that the facilities would rather keep. */
  Backtracking(Restrictions restrictions, int[] wish) {
    this.restrictions = restrictions;
    this.wish = wish;
    problem = restrictions.problem;
    fixed = new int[wish.length];
    Arrays.fill(fixed, Layout.NONE);
    taken = new boolean[problem.locations().size()];
    failures = new int[wish.length];
    double[] signed = Restrictions.moveCosts(problem);
    moveCosts = Arrays.stream(signed).map(cost -> Math.max(0, cost)).toArray();
    refunds = Arrays.stream(signed).map(cost -> Math.min(0, cost)).sum();
  }

  /** A feasible layout; null if there is none, or if it {@link #gaveUp}. */
  @Nullable Layout run(long mostWork) {
    Layout found;
    do {
      workLimit = Math.min(mostWork, 4 * work + FIRST_WORK);
      found = search();
    } while (found == null && gaveUp() && work < mostWork);
    return found;
  }

  boolean gaveUp() {
    return work >= workLimit;
  }

  /** The placements that have been looked at. */
  long work() {
    return work;
  }

  private @Nullable Layout search() {
    work +=
        (long) wish.length * (1 + 10L * restrictions.plugins.size()) + restrictions.spacings.size();
    Layout fewest = new LeastChange(taken.length, wish, facility -> 1, this::isOpen).solve();
    if (fewest == null || problem.moves(fewest) > restrictions.cap) {
      return null;
    }
    if (restrictions.areKeptBy(fewest)) {
      return fewest;
    }
    Layout guide = fewest;
    if (restrictions.budgeted) {
      guide = new LeastChange(taken.length, wish, f -> moveCosts[f], this::isOpen).solve();
      if (guide == null || !problem.affords(leastInvestment(guide))) {
        return null;
      }
      if (restrictions.areKeptBy(guide)) {
        return guide;
      }
    }
    return branch(guide);
  }

  private double leastInvestment(Layout cheapest) {
    return refunds
        + IntStream.range(0, wish.length)
            .filter(f -> problem.isMove(f, cheapest.locationOf(f)))
            .mapToDouble(f -> moveCosts[f])
            .sum();
  }

  private @Nullable Layout branch(Layout guide) {
    int facility = choose(guide);
    if (facility == Layout.NONE) {
      return null;
    }
    int near = guide.locationOf(facility);
    Integer[] locations = openLocations(facility).boxed().toArray(Integer[]::new);
    Arrays.sort(
        locations,
        Comparator.comparingDouble(
            l -> l == near ? Double.NEGATIVE_INFINITY : problem.distances().get(near, l)));
    Layout found = null;
    for (int i = 0; i < locations.length && found == null && !gaveUp(); i++) {
      fixed[facility] = locations[i];
      taken[locations[i]] = true;
      found = search();
      taken[locations[i]] = false;
      fixed[facility] = Layout.NONE;
      failures[facility]++;
    }
    return found;
  }

  /** Of those in broken rules about distance, or else of all, the one with the least choice. */
  private int choose(Layout guide) {
    int[] suspects =
        restrictions.spacings.stream()
            .filter(spacing -> !restrictions.keeps(spacing, guide))
            .flatMapToInt(spacing -> IntStream.of(spacing.a(), spacing.b()))
            .distinct()
            .toArray();
    int chosen = Layout.NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int facility :
        suspects.length > 0 ? suspects : IntStream.range(0, wish.length).toArray()) {
      if (fixed[facility] == Layout.NONE) {
        double choice = (double) (openLocations(facility).count() - 1) / (1 + failures[facility]);
        if (choice < least) {
          least = choice;
          chosen = facility;
        }
      }
    }
    return chosen;
  }

  private IntStream openLocations(int facility) {
    return IntStream.range(0, taken.length).filter(location -> isOpen(facility, location));
  }

  private boolean isOpen(int facility, int location) {
    work++;
    if (fixed[facility] != Layout.NONE) {
      return fixed[facility] == location;
    }
    if (taken[location] || !restrictions.allows(facility, location)) {
      return false;
    }
    for (Spacing spacing : restrictions.spacingsOf[facility]) {
      int other = fixed[spacing.other(facility)];
      if (other != Layout.NONE && !problem.keeps(spacing.rule(), location, other)) {
        return false;
      }
    }
    return true;
  }
}
