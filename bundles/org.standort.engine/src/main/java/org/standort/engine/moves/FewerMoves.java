package org.standort.engine.moves;

import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.standort.engine.constraints.Restrictions;
import org.standort.engine.moves.MoveGroup.Change;
import org.standort.engine.plugins.Objective;
import org.standort.model.Layout;
import org.standort.model.Problem;

/**
 * Looks among the layouts that cost the same as a given one for that with the fewest moves. Facing
 * bays and identical machines tie by swaps that change nothing; mirror images and shifted cells are
 * {@link CongruentLayouts}. It is a heuristic with a bounded {@link WorkLimit}.
 */
public final class FewerMoves {
  /** It ends after so many tries from a random facility have gained nothing. */
  private static final int FRUITLESS_TRIES = 6;

  /** Costs that differ by less than this share are equal. */
  private static final double NOISE = 1e-14;

  private final Objective objective;
  private final Restrictions restrictions;
  private final Problem problem;
  private final WorkLimit effort;
  private final RandomGenerator random = new SplittableRandom(1);
  private final Set<Layout> tried = new HashSet<>();
  private final double noise;
  private double cost;
  private Layout best;

  private FewerMoves(Layout layout, Objective objective, Restrictions restrictions, boolean late) {
    effort = new WorkLimit(late);
    this.objective = objective;
    this.restrictions = restrictions;
    problem = objective.problem();
    best = layout;
    cost = objective.cost(layout);
    noise =
        cost == Math.rint(cost) ? Math.min(0.25, NOISE * Math.abs(cost)) : NOISE * Math.abs(cost);
  }

  /** A feasible layout that costs no more than this feasible one, and has no more moves. */
  public static Layout than(
      Layout layout, Objective objective, Restrictions restrictions, boolean late) {
    return objective.problem().moves(layout) == 0
        ? layout
        : new FewerMoves(layout, objective, restrictions, late).search();
  }

  private Layout search() {
    consider(best);
    CongruentLayouts congruent = new CongruentLayouts(objective, effort);
    for (int fruitless = 0; fruitless < FRUITLESS_TRIES && effort.spend(best.facilities()); ) {
      Layout before = best;
      int[] moved =
          IntStream.range(0, before.facilities())
              .filter(f -> problem.isMove(f, before.locationOf(f)))
              .toArray();
      if (moved.length == 0) {
        break;
      }
      congruent.each(before, moved[random.nextInt(moved.length)], this::consider);
      consider(wander(best));
      fruitless = best.equals(before) ? fruitless + 1 : 0;
    }
    return best;
  }

  private void consider(Layout layout) {
    if (tried.add(layout) && restrictions.areKeptBy(layout)) {
      Layout reduced = descend(layout);
      if (problem.moves(reduced) < problem.moves(best) && objective.cost(reduced) <= cost + noise) {
        best = reduced;
        cost = Math.min(cost, objective.cost(reduced));
      }
    }
  }

  /** Takes back groups and sends facilities home, by one free swap or two, while that gains. */
  private Layout descend(Layout start) {
    Layout layout = start;
    for (int before = Integer.MAX_VALUE; problem.moves(layout) < before; ) {
      before = problem.moves(layout);
      for (MoveGroup group : MoveGroup.of(problem, layout)) {
        Change back =
            group.send(new Change(layout, 0), problem::currentLocation, objective, effort);
        layout =
            back.delta() <= noise && restrictions.areKeptBy(back.layout()) ? back.layout() : layout;
      }
      for (int facility = 0; facility < layout.facilities(); facility++) {
        layout = sendHome(layout, facility, false);
      }
      for (int facility = 0;
          problem.moves(layout) == before && facility < layout.facilities();
          facility++) {
        layout = sendHome(layout, facility, true);
      }
    }
    return layout;
  }

  private Layout sendHome(Layout layout, int facility, boolean byDetour) {
    int at = layout.locationOf(facility);
    int home = problem.currentLocation(facility);
    if (!problem.isMove(facility, at)) {
      return layout;
    }
    if (!byDetour) {
      Layout swapped = freeSwap(layout, at, home);
      return swapped != null && restrictions.areKeptBy(swapped) ? swapped : layout;
    }
    for (int via = 0; via < layout.locations() && effort.spend(1); via++) {
      for (int end : new int[] {at, home}) {
        Layout first = via == at || via == home ? null : freeSwap(layout, end, via);
        Layout second = first == null ? null : freeSwap(first, first.locationOf(facility), home);
        if (second != null
            && problem.moves(second) < problem.moves(layout)
            && restrictions.areKeptBy(second)) {
          return second;
        }
      }
    }
    return layout;
  }

  /** Random free swaps, which may open the way for others. */
  private Layout wander(Layout start) {
    Layout layout = start;
    int size = layout.locations();
    for (int i = 0; i < size * size && effort.spend(1); i++) {
      int r = random.nextInt(size);
      int s = random.nextInt(size);
      Layout next = r == s ? null : freeSwap(layout, r, s);
      layout = next != null && restrictions.areKeptBy(next) ? next : layout;
    }
    return layout;
  }

  private @Nullable Layout freeSwap(Layout layout, int r, int s) {
    return effort.spend(4L * layout.facilities())
            && Math.abs(objective.delta(layout, r, s)) <= noise
        ? layout.swapped(r, s)
        : null;
  }
}
