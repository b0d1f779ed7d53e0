package org.standort.engine.constraints;

import java.util.List;
import java.util.random.RandomGenerator;
import org.standort.engine.constraints.Restrictions.Spacing;
import org.standort.model.DistanceRule;
import org.standort.model.Layout;
import org.standort.model.Problem;

/**
 * Makes a layout keep its rules by the min-conflicts heuristic (S. Minton and others, 1992): a
 * facility in a broken rule goes to the nearest of the locations where least is broken. It passes
 * only through allowed placements, and may fail although there is a feasible layout.
 */
final class RuleRepair {
  /** The share of random moves: more leave dead ends sooner, and keep less of the layout. */
  private static final double NOISE = 0.05;

  private final Position position;
  private final Restrictions restrictions;
  private final Problem problem;
  private final FreePlaces free;
  private final RandomGenerator random;

  RuleRepair(Position position, FreePlaces free, RandomGenerator random) {
    this.position = position;
    this.free = free;
    this.random = random;
    restrictions = position.restrictions;
    problem = restrictions.problem;
  }

  /** Whether the position is feasible after at most so many moves. */
  boolean run(long moves) {
    Cycles cycles = new Cycles(free);
    for (long move = 0; ; move++) {
      List<Spacing> broken =
          restrictions.spacings.stream().filter(s -> !position.keeps(s)).toList();
      boolean others = overallStrain() > 0;
      if (broken.isEmpty() && !others) {
        return true;
      }
      if (move == moves || free.facilities.length == 0) {
        return false;
      }
      int facility = free.facilities[random.nextInt(free.facilities.length)];
      if (!broken.isEmpty() && (!others || random.nextBoolean())) {
        Spacing spacing = broken.get(random.nextInt(broken.size()));
        facility = random.nextBoolean() ? spacing.a() : spacing.b();
      }
      if (random.nextDouble() < NOISE) {
        cycles.make(position, cycles.drawIgnoringRules(position, facility, random));
      } else {
        relieve(facility);
      }
    }
  }

  private void relieve(int facility) {
    int from = position.locationOf(facility);
    double overall = overallStrain();
    int best = from;
    double leastChange = 0;
    double nearest = Double.POSITIVE_INFINITY;
    for (int to : free.locations) {
      if (to != from && position.mayPass(from, to) && position.mayPass(to, from)) {
        int other = position.facilityAt(to);
        double before = strain(facility) + strain(other) + overall;
        position.swap(from, to);
        double change = strain(facility) + strain(other) + overallStrain() - before;
        position.swap(from, to);
        double way = problem.distances().get(from, to) * (1 + random.nextDouble());
        if (change < leastChange || (change == leastChange && way < nearest)) {
          best = to;
          leastChange = change;
          nearest = way;
        }
      }
    }
    position.swap(from, best);
  }

  private double overallStrain() {
    return position.excess()
        + (restrictions.plugins.isEmpty() ? 0 : restrictions.pluginBreaches(position.layout()));
  }

  /** From 1 to 2 for each of the facility's rules that is broken, by how far it is from holding. */
  private double strain(int facility) {
    double strain = 0;
    for (int i = 0; facility != Layout.NONE && i < restrictions.spacingsOf[facility].length; i++) {
      Spacing spacing = restrictions.spacingsOf[facility][i];
      if (!position.keeps(spacing)) {
        int r = position.locationOf(spacing.a());
        int s = position.locationOf(spacing.b());
        DistanceRule rule = spacing.rule();
        double way = Restrictions.longerWay(problem, r, s);
        strain +=
            2
                - (way > rule.atMost()
                    ? rule.atMost() / way
                    : Math.max(0, problem.separation(r, s)) / rule.atLeast());
      }
    }
    return strain;
  }
}
