package org.standort.strategy.search.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.standort.api.QuadraticTerm;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;

/**
 * How nearly linear a problem's costs are. Links to pinned facilities are linear, and so are those
 * to a hub, such as a depot, for as long as it is held in its place. Takes O(n^2).
 */
final class Linearity {
  /** The other links may weigh this much beside the linear costs; more wastes assignments. */
  private static final double MOST_LINKED = 0.3;

  /** A hub has this share of all weight, and so many times the mean weight of a facility. */
  private static final double HUB_SHARE = 0.03;

  private static final double HUB_LEAD = 4;

  /** The pairs of cells from which a matrix's spread is estimated. */
  private static final int SAMPLES = 500;

  /** The heaviest first. */
  final List<Integer> hubs = new ArrayList<>();

  private final List<QuadraticTerm> terms;
  private final double[] spreads;

  /** By how much each facility's links to others that are neither pinned nor hubs may vary. */
  private final double[] weights;

  private double linear;
  private boolean linked;

  Linearity(Problem problem, PlacementCosts costs) {
    terms = costs.quadratic;
    spreads = terms.stream().mapToDouble(term -> spread(term.betweenLocations())).toArray();
    weights = new double[problem.facilities().size()];
    linear = costs.linear.stream().mapToDouble(term -> term.rows() * spread(term)).sum();
    for (int term = 0; term < spreads.length; term++) {
      weigh(problem, terms.get(term).betweenFacilities(), spreads[term]);
    }
    double all = linear + rest();
    for (int hub = heaviest();
        weights[hub] > Math.max(HUB_SHARE * all, HUB_LEAD * 2 * rest() / weights.length);
        hub = heaviest()) {
      hold(hub);
    }
  }

  /** Whether no two facilities that may move are linked at all. */
  boolean isExact() {
    return !linked;
  }

  /** Whether the assignment problem says much about the costs. */
  boolean isNear() {
    return isExact() || rest() < MOST_LINKED * linear;
  }

  private double rest() {
    return Arrays.stream(weights).sum() / 2;
  }

  private void weigh(Problem problem, Matrix links, double spread) {
    for (int a = 0; a < weights.length; a++) {
      boolean free = problem.pinnedLocation(a) == Layout.NONE;
      for (int b = 0; b < weights.length; b++) {
        if (links.get(a, b) == 0 || a == b) {
          continue;
        }
        double weight = Math.abs(links.get(a, b)) * spread;
        boolean otherFree = problem.pinnedLocation(b) == Layout.NONE;
        if (free && otherFree) {
          linked = true;
          weights[a] += weight;
          weights[b] += weight;
        } else if (free || otherFree) {
          linear += weight;
        }
      }
    }
  }

  private int heaviest() {
    int heaviest = 0;
    for (int facility = 1; facility < weights.length; facility++) {
      heaviest = weights[facility] > weights[heaviest] ? facility : heaviest;
    }
    return heaviest;
  }

  private void hold(int hub) {
    hubs.add(hub);
    linear += weights[hub];
    weights[hub] = 0;
    for (int term = 0; term < spreads.length; term++) {
      Matrix links = terms.get(term).betweenFacilities();
      for (int other = 0; other < weights.length; other++) {
        double both = Math.abs(links.get(hub, other)) + Math.abs(links.get(other, hub));
        weights[other] = Math.max(0, weights[other] - both * spreads[term]);
      }
    }
  }

  /** The mean difference between two cells of a row; the same on every thread. */
  private static double spread(Matrix matrix) {
    SplittableRandom random = new SplittableRandom(0);
    double sum = 0;
    for (int i = 0; i < SAMPLES; i++) {
      int row = random.nextInt(matrix.rows());
      double first = matrix.get(row, random.nextInt(matrix.columns()));
      double difference = first - matrix.get(row, random.nextInt(matrix.columns()));
      sum += Double.isFinite(difference) ? Math.abs(difference) : 0;
    }
    return sum / SAMPLES;
  }
}
