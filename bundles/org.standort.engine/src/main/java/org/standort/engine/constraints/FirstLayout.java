package org.standort.engine.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.standort.engine.constraints.Restrictions.Limit;
import org.standort.engine.constraints.Restrictions.Part;
import org.standort.model.InfeasibleException;
import org.standort.model.Layout;
import org.standort.model.Problem;

/** Finds a feasible layout near the current one, or says why there is none. */
final class FirstLayout {
  /** Work is counted in placements looked at, so that the answer repeats: some seconds' worth. */
  private static final long PROOF_WORK = 100_000_000;

  /** What each of the two searches gets for a first try. Most problems need a thousandth of it. */
  private static final long QUICK_WORK = 2_000_000;

  private static final long REPAIR_WORK = 20_000_000;
  private static final long REPAIR_MOVES_PER_FACILITY = 2000;

  private static final int BUDGET_TRIES = 12;
  private static final double JUST_BELOW = 0.999;

  private final Restrictions restrictions;
  private final Problem problem;
  private final Conflicts conflicts;
  private final int[] wish;

  FirstLayout(Restrictions restrictions) {
    this.restrictions = restrictions;
    problem = restrictions.problem;
    conflicts = new Conflicts(problem);
    int facilities = problem.facilities().size();
    int[] current = IntStream.range(0, facilities).map(problem::currentLocation).toArray();
    boolean anyCurrent = Arrays.stream(current).anyMatch(location -> location != Layout.NONE);
    wish = anyCurrent ? current : IntStream.range(0, facilities).toArray();
  }

  /**
   * With only placements and a cap to keep, the layout has the fewest moves that any has.
   *
   * @throws InfeasibleException if there is no feasible layout, or none was found
   */
  Layout find(FreePlaces free, List<Layout> hints) {
    int locations = problem.locations().size();
    if (wish.length > locations) {
      throw conflicts.tooFewLocations();
    }
    LeastChange matching = new LeastChange(locations, wish, facility -> 1, problem::allows);
    Layout nearest = matching.solve();
    if (nearest == null) {
      throw conflicts.competition(matching.competitors(), matching.contested());
    }
    if (problem.moves(nearest) > restrictions.cap) {
      throw conflicts.capTooLow(nearest);
    }
    return restrictions.areKeptBy(nearest) ? nearest : withinRules(nearest, free, hints);
  }

  private Layout withinRules(Layout nearest, FreePlaces free, List<Layout> hints) {
    Backtracking tree = new Backtracking(restrictions, wish);
    Layout found = tree.run(QUICK_WORK);
    if (found == null && tree.gaveUp()) {
      found = hints.stream().filter(restrictions::areKeptBy).findFirst().orElse(null);
    }
    if (found == null && tree.gaveUp()) {
      Position position = new Position(restrictions, nearest);
      long perMove =
          free.locations.length * (restrictions.plugins.isEmpty() ? 1L : wish.length)
              + restrictions.spacings.size();
      long moves =
          Math.min(REPAIR_MOVES_PER_FACILITY * wish.length, 100 + REPAIR_WORK / (1 + perMove));
      boolean repaired = new RuleRepair(position, free, new SplittableRandom(1)).run(moves);
      found = repaired ? position.layout() : tree.run(PROOF_WORK);
    }
    if (found != null) {
      return found;
    }
    if (tree.gaveUp()) {
      throw Conflicts.undecided(restrictions.breaches(nearest));
    }
    List<Part> clashing = fewThatClash(tree.work());
    throw conflicts.clash(
        clashing, clashing.contains(Limit.BUDGET) ? cheapestOverBudget() : Optional.empty());
  }

  /** Lowers an unlimited budget below each layout found, for as long as another turns up. */
  private Optional<Layout> cheapestOverBudget() {
    Layout cheapest = null;
    double budget = Arrays.stream(Restrictions.moveCosts(problem)).map(Math::abs).sum();
    for (int i = 0; i < BUDGET_TRIES && budget > 0; i++) {
      Restrictions eased =
          new Restrictions(problem.toBuilder().budget(budget).build(), restrictions.plugins);
      Layout found = new Backtracking(eased, wish).run(QUICK_WORK);
      if (found == null) {
        break;
      }
      cheapest = found;
      budget = JUST_BELOW * problem.investment(found);
    }
    return Optional.ofNullable(cheapest);
  }

  /** Leaves out parts, in ever smaller runs, for as long as the rest provably clash. */
  private List<Part> fewThatClash(long firstProof) {
    List<Part> clashing = restrictions.parts;
    long workLeft = PROOF_WORK;
    for (int run = clashing.size() / 2; run > 0; run /= 2) {
      for (int from = 0; from < clashing.size() && workLeft > 0; ) {
        List<Part> rest = new ArrayList<>(clashing);
        rest.subList(from, Math.min(from + run, rest.size())).clear();
        Backtracking tree = new Backtracking(restrictions.only(rest), wish);
        if (tree.run(QUICK_WORK + 4 * firstProof) == null && !tree.gaveUp()) {
          clashing = rest;
        } else {
          from += run;
        }
        workLeft -= tree.work();
      }
    }
    return clashing;
  }
}
