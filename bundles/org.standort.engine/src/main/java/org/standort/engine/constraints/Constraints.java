package org.standort.engine.constraints;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.standort.model.InfeasibleException;
import org.standort.model.Layout;
import org.standort.model.Problem;

/** The feasible layouts of a problem that has some. Shared by a job's threads. */
public final class Constraints {
  /** A repair may make so many moves, and as many more for each rule about distance. */
  private static final int REPAIR_MOVES = 30;

  private final Restrictions restrictions;
  private final Problem problem;
  private final FreePlaces free;
  private final Layout home;

  /**
   * Finds a first feasible layout. One of the hints serves if it is feasible and no other is near.
   *
   * @throws InfeasibleException if there is none, or none was found
   */
  public Constraints(Restrictions restrictions, List<Layout> hints) {
    this.restrictions = restrictions;
    problem = restrictions.problem;
    free = new FreePlaces(problem);
    home = new FirstLayout(restrictions).find(free, hints);
  }

  /** What a layout must keep. */
  public Restrictions restrictions() {
    return restrictions;
  }

  /** The current layout, or else facility i on location i, changed a little where it must be. */
  public Layout home() {
    return home;
  }

  /** A source of random moves, for one thread. */
  public Cycles cycles() {
    return new Cycles(free);
  }

  /** Whether it is plain that only one layout is feasible. A cap may leave one unnoticed. */
  public boolean leaveOneLayout() {
    boolean allCurrent = problem.current().isPresent();
    boolean full = free.locations.length == free.facilities.length;
    if (allCurrent && problem.moves(home) == 0 && restrictions.cap < (full ? 2 : 1)) {
      return true;
    }
    // A matching is the only one if facilities with one choice left can be struck off until none
    // is.
    int[] choices = new int[problem.facilities().size()];
    Deque<Integer> forced = new ArrayDeque<>();
    if (!problem.hasForbidden() && !problem.hasMisfits()) {
      return free.facilities.length == 0 || free.locations.length == 1;
    }
    for (int facility : free.facilities) {
      choices[facility] =
          (int) Arrays.stream(free.locations).filter(l -> problem.allows(facility, l)).count();
      if (choices[facility] == 1) {
        forced.add(facility);
      }
    }
    int struck = 0;
    for (; !forced.isEmpty(); struck++) {
      int taken = home.locationOf(forced.remove());
      for (int facility : free.facilities) {
        if (problem.allows(facility, taken) && --choices[facility] == 1) {
          forced.add(facility);
        }
      }
    }
    return struck == free.facilities.length;
  }

  /** The layout if it is feasible, else one that keeps much of it. */
  public Layout repair(Layout layout, RandomGenerator random) {
    if (restrictions.areKeptBy(layout)) {
      return layout;
    }
    Layout allowed =
        new LeastChange(layout.locations(), layout.toArray(), f -> 1, problem::allows).solve();
    Position position = new Position(restrictions, Objects.requireNonNull(allowed));
    retreat(position, () -> position.excess() == 0, random);
    Layout withinLimits = position.layout();
    if (restrictions.hasRules()
        && !new RuleRepair(position, free, random)
            .run(REPAIR_MOVES * (1L + restrictions.spacings.size()))) {
      position.set(withinLimits);
      retreat(position, () -> restrictions.areKeptBy(position.layout()), random);
    }
    return position.layout();
  }

  /** Sends facilities to where they are in the {@link #home} layout, until that is far enough. */
  private void retreat(Position position, BooleanSupplier enough, RandomGenerator random) {
    if (enough.getAsBoolean()) {
      return;
    }
    for (int first : shuffled(free.facilities, random)) {
      // Whoever is in the way goes home too, which ends with placements that are allowed again.
      boolean changed = false;
      for (int facility = first;
          facility != Layout.NONE && position.locationOf(facility) != home.locationOf(facility);
          changed = true) {
        int displaced = position.facilityAt(home.locationOf(facility));
        position.swap(position.locationOf(facility), home.locationOf(facility));
        facility = displaced;
      }
      if (changed && enough.getAsBoolean()) {
        return;
      }
    }
  }

  /** A random feasible layout. */
  public Layout random(RandomGenerator random) {
    // Under a limit, a shuffled layout would have to retreat nearly all the way.
    if (restrictions.cap < free.facilities.length || restrictions.budgeted) {
      Position position = new Position(restrictions, home);
      Cycles cycles = cycles();
      int most = Math.min(restrictions.cap, free.facilities.length);
      // A walk of even length, all of whose swaps succeed, would miss half of the layouts.
      for (int attempts = 2 * most + 1 + random.nextInt(2); attempts > 0; attempts--) {
        cycles.make(position, cycles.drawWithinLimits(position, random));
      }
      return repair(position.layout(), random);
    }
    int[] locationOf = home.toArray();
    int[] locations = shuffled(free.locations, random);
    for (int i = 0; i < free.facilities.length; i++) {
      locationOf[free.facilities[i]] = locations[i];
    }
    return repair(Layout.of(free.allLocations, locationOf), random);
  }

  private static int[] shuffled(int[] values, RandomGenerator random) {
    int[] shuffled = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      int j = random.nextInt(i + 1);
      shuffled[i] = shuffled[j];
      shuffled[j] = values[i];
    }
    return shuffled;
  }
}
