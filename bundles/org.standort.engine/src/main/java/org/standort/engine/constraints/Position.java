package org.standort.engine.constraints;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.standort.engine.constraints.Restrictions.Spacing;
import org.standort.model.Layout;
import org.standort.model.Problem;

/** A layout that changes in place, and the moves from it that the restrictions allow. */
public final class Position {
  final Restrictions restrictions;

  private final Problem problem;
  private final boolean restricted;
  private final boolean ruled;
  private final int[] locationOf;
  private final int[] facilityAt;
  private final int[] shortCycle = new int[3];
  private int moves;
  private double investment;
  private @Nullable Layout snapshot;

  /** Begins at a layout. */
  public Position(Restrictions restrictions, Layout layout) {
    this.restrictions = restrictions;
    problem = restrictions.problem;
    restricted = !restrictions.parts.isEmpty();
    ruled = restrictions.hasRules();
    locationOf = new int[layout.facilities()];
    facilityAt = new int[layout.locations()];
    set(layout);
  }

  /** Goes to another layout. */
  public void set(Layout layout) {
    Arrays.setAll(locationOf, layout::locationOf);
    Arrays.setAll(facilityAt, layout::facilityAt);
    moves = problem.moves(layout);
    investment = restrictions.budgeted ? problem.investment(layout) : 0;
    snapshot = layout;
  }

  /** The present layout. */
  public Layout layout() {
    if (snapshot == null) {
      snapshot = Layout.of(facilityAt.length, locationOf);
    }
    return snapshot;
  }

  /** Copies each facility's location. */
  public void copyTo(int[] target) {
    System.arraycopy(locationOf, 0, target, 0, locationOf.length);
  }

  /** The facility on a location, or {@link Layout#NONE}. */
  public int facilityAt(int location) {
    return facilityAt[location];
  }

  /** Where a facility stands. */
  public int locationOf(int facility) {
    return locationOf[facility];
  }

  /** How many facilities are away from their current location. */
  public int moves() {
    return moves;
  }

  /** By what shares the cap and the budget are exceeded, plus 1 for each that is. */
  double excess() {
    double over = moves > restrictions.cap ? 2 - (double) restrictions.cap / moves : 0;
    return affords(0)
        ? over
        : over + 2 - problem.budget().orElseThrow() / Math.max(investment, Double.MIN_NORMAL);
  }

  /** Whether the swap keeps the layout feasible. */
  public boolean allows(int r, int s) {
    if (!restricted) {
      return true;
    }
    shortCycle[0] = r;
    shortCycle[1] = s;
    return mayPass(r, s)
        && mayPass(s, r)
        && isWithinLimits(shortCycle, 2)
        && keepsRules(shortCycle, 2);
  }

  /** Whether moving what is on r to s, s to t and t to r keeps the layout feasible. */
  public boolean allows(int r, int s, int t) {
    if (!restricted) {
      return true;
    }
    shortCycle[0] = r;
    shortCycle[1] = s;
    shortCycle[2] = t;
    return mayPass(r, s)
        && mayPass(s, t)
        && mayPass(t, r)
        && isWithinLimits(shortCycle, 3)
        && keepsRules(shortCycle, 3);
  }

  /** Whether what is on one location may stand on the other, and what is there may leave. */
  boolean mayPass(int from, int to) {
    return (facilityAt[to] == Layout.NONE || problem.pinnedLocation(facilityAt[to]) != to)
        && (facilityAt[from] == Layout.NONE || restrictions.allows(facilityAt[from], to));
  }

  /** Whether the cap and the budget hold after what is on each location has gone to the next. */
  boolean isWithinLimits(int[] cycle, int length) {
    int added = 0;
    double spent = 0;
    for (int i = length - 1, next = 0; next < length; i = next++) {
      added += addedMoves(cycle[i], cycle[next]);
      spent += addedInvestment(cycle[i], cycle[next]);
    }
    if (moves + added > restrictions.cap) {
      return false;
    }
    if (!isNearBudget(spent)) {
      return affords(spent);
    }
    shift(cycle, length, 1);
    boolean affordable = affords(spent);
    shift(cycle, length, 0);
    return affordable;
  }

  private boolean isNearBudget(double spent) {
    return restrictions.budgeted
        && Math.abs(investment + spent - problem.budget().orElseThrow())
            < restrictions.budgetMargin;
  }

  private boolean affords(double spent) {
    return !restrictions.budgeted
        || problem.affords(
            isNearBudget(spent)
                ? problem.investment(Layout.of(facilityAt.length, locationOf))
                : investment + spent);
  }

  /** Whether the rules about distance and those of plug-ins hold after that cycle. */
  boolean keepsRules(int[] cycle, int length) {
    if (!ruled) {
      return true;
    }
    shift(cycle, length, 1);
    boolean kept = true;
    for (int i = 0; kept && i < length; i++) {
      kept = facilityAt[cycle[i]] == Layout.NONE || keepsSpacings(facilityAt[cycle[i]]);
    }
    kept =
        kept
            && (restrictions.plugins.isEmpty()
                || restrictions.pluginBreaches(Layout.of(facilityAt.length, locationOf)) == 0);
    shift(cycle, length, 0);
    return kept;
  }

  private boolean keepsSpacings(int facility) {
    for (Spacing spacing : restrictions.spacingsOf[facility]) {
      if (!keeps(spacing)) {
        return false;
      }
    }
    return true;
  }

  boolean keeps(Spacing spacing) {
    return problem.keeps(spacing.rule(), locationOf[spacing.a()], locationOf[spacing.b()]);
  }

  /** Tries a cycle out on {@link #locationOf} alone, or with 0 places takes that back. */
  private void shift(int[] cycle, int length, int places) {
    for (int i = 0; i < length; i++) {
      if (facilityAt[cycle[i]] != Layout.NONE) {
        locationOf[facilityAt[cycle[i]]] = cycle[i + places == length ? 0 : i + places];
      }
    }
  }

  private int addedMoves(int from, int to) {
    int facility = facilityAt[from];
    int current = facility == Layout.NONE ? Layout.NONE : problem.currentLocation(facility);
    return (from == current ? 1 : 0) - (to == current ? 1 : 0);
  }

  private double addedInvestment(int from, int to) {
    return restrictions.budgeted && facilityAt[from] != Layout.NONE
        ? addedMoves(from, to) * problem.moveCost(facilityAt[from])
        : 0;
  }

  /** Swaps, whether that is allowed or not. */
  public void swap(int r, int s) {
    moves += addedMoves(r, s) + addedMoves(s, r);
    investment += addedInvestment(r, s) + addedInvestment(s, r);
    int a = facilityAt[r];
    int b = facilityAt[s];
    facilityAt[r] = b;
    facilityAt[s] = a;
    if (a != Layout.NONE) {
      locationOf[a] = s;
    }
    if (b != Layout.NONE) {
      locationOf[b] = r;
    }
    snapshot = null;
  }
}
