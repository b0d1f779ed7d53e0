package org.standort.strategy.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.standort.model.DistanceRule;
import org.standort.model.Layout;
import org.standort.model.Problem;

/**
 * Which placements are still open once some facilities have been placed, by the rules about
 * distance, the cap on moves and the budget. Numbers are those of the whole problem.
 */
final class OpenCells {
  /** The sums here are rough, so they rule out only what is clearly over the budget. */
  private static final double DOUBT = 1 - 1e-9;

  private final Problem problem;
  private final List<List<Partner>> partners = new ArrayList<>();
  private final double refunds;
  private final int[] locationOf;
  private final boolean[] taken;

  /** By location, the open facility that could still stay there. */
  private final int[] owner;

  private int cap;
  private int moves;
  private double investment;

  private record Partner(int facility, DistanceRule rule) {}

  OpenCells(Problem problem) {
    this.problem = problem;
    locationOf = new int[problem.facilities().size()];
    taken = new boolean[problem.locations().size()];
    owner = new int[taken.length];
    double negative = 0;
    for (int facility = 0; facility < locationOf.length; facility++) {
      partners.add(new ArrayList<>());
      negative += Math.min(0, problem.moveCost(facility));
    }
    refunds = negative;
    for (DistanceRule rule : problem.distanceRules()) {
      int a = problem.facilities().indexOf(rule.facility());
      int b = problem.facilities().indexOf(rule.other());
      partners.get(a).add(new Partner(b, rule));
      partners.get(b).add(new Partner(a, rule));
    }
  }

  /** Takes the placements of a node, and the most moves to allow; false if they are too many. */
  boolean load(Subproblem part, Node node, int mostMoves) {
    cap = Math.min(mostMoves, problem.maxMoves().orElse(Integer.MAX_VALUE));
    part.placements(node, locationOf);
    Arrays.fill(taken, false);
    Arrays.fill(owner, Layout.NONE);
    for (int location : locationOf) {
      if (location != Layout.NONE) {
        taken[location] = true;
      }
    }
    moves = 0;
    investment = refunds;
    for (int facility = 0; facility < locationOf.length; facility++) {
      int home = problem.currentLocation(facility);
      if (home == Layout.NONE || locationOf[facility] == home) {
        continue;
      }
      if (locationOf[facility] == Layout.NONE
          && !taken[home]
          && problem.allows(facility, home)
          && keepsRules(facility, home)) {
        owner[home] = facility;
      } else {
        moves++;
        investment += moveCost(facility);
      }
    }
    return moves <= cap && problem.affords(DOUBT * investment);
  }

  /** Whether {@link #isOpen} can be false for a placement that the problem allows. */
  boolean closesAny() {
    return cap - moves < 2 || problem.budget().isPresent() || !problem.distanceRules().isEmpty();
  }

  boolean isOpen(int facility, int location) {
    int home = problem.currentLocation(facility);
    int displaced = owner[location];
    if (displaced == facility) {
      return true;
    }
    boolean leaves = home != Layout.NONE && owner[home] == facility;
    int more = (leaves ? 1 : 0) + (displaced == Layout.NONE ? 0 : 1);
    double spent =
        (leaves ? moveCost(facility) : 0) + (displaced == Layout.NONE ? 0 : moveCost(displaced));
    return more <= cap - moves
        && problem.affords(DOUBT * (investment + spent))
        && keepsRules(facility, location);
  }

  private double moveCost(int facility) {
    return Math.max(0, problem.moveCost(facility));
  }

  private boolean keepsRules(int facility, int location) {
    for (Partner partner : partners.get(facility)) {
      int other = locationOf[partner.facility()];
      if (other != Layout.NONE && !problem.keeps(partner.rule(), location, other)) {
        return false;
      }
    }
    return true;
  }
}
