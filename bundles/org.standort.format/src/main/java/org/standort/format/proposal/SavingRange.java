package org.standort.format.proposal;

import java.util.Arrays;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Random;
import org.standort.format.result.Figures;
import org.standort.format.result.FlowCost;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Sum;
import org.standort.model.text.Shares;

/**
 * The saving of each period when the volume between each two facilities differs from the plan,
 * evenly within the variation and independently of the others. The layouts, distances, rates and
 * all other costs stay as they are.
 *
 * @param variation by how much a volume may differ either way, with 1 for all of it
 * @param low the saving that 5% of the draws fall short of
 * @param high the saving that 5% of the draws exceed
 * @param worst the saving if every volume differs fully, the way that lowers it
 * @param best the same the other way
 */
public record SavingRange(double variation, double low, double high, double worst, double best) {
  /** How many times the volumes are drawn. */
  private static final int DRAWS = 2000;

  /** Not the search's, so that a layout has one range however it was found. */
  private static final long SEED = 1;

  /** So many pairs are drawn one by one; the lesser ones add up to one normal draw. */
  private static final int DRAWN_PAIRS = 500;

  /** Empty if the saving does not depend on volumes, or the variation is 0 or no share. */
  static Optional<SavingRange> of(Problem problem, Layout layout, double saving) {
    double variation = Shares.volumeVariation(problem.attributes()).orElse(0);
    if (variation == 0 || problem.current().isEmpty()) {
      return Optional.empty();
    }
    Parts parts = new Parts(problem, problem.current().get(), layout);
    if (parts.largest.isEmpty()) {
      return Optional.empty();
    }
    double[] largest = parts.largest.stream().mapToDouble(part -> part).sorted().toArray();
    Random random = new Random(SEED);
    double[] deviations = new double[DRAWS];
    for (int draw = 0; draw < DRAWS; draw += 2) {
      // An even draw from -1 to 1 has the variance 1/3.
      double deviation = random.nextGaussian() * Math.sqrt(parts.lesserSquares / 3);
      for (double part : largest) {
        deviation += part * (2 * random.nextDouble() - 1);
      }
      deviations[draw] = deviation;
      deviations[draw + 1] = -deviation;
    }
    Arrays.sort(deviations);
    double likely = variation * Figures.rounded(deviations[DRAWS * 95 / 100], 4);
    double utmost = variation * parts.size.value();
    return Optional.of(
        new SavingRange(
            variation,
            Sum.of(saving, -likely),
            Sum.of(saving, likely),
            Sum.of(saving, -utmost),
            Sum.of(saving, utmost)));
  }

  /** How the range was found, for a planner. */
  public String method() {
    return "The saving's range holds the middle 90%% of %s draws of the volumes, with seed %s."
        .formatted(Figures.of(DRAWS), SEED);
  }

  /** The sizes of what each pair of facilities adds to the saving. */
  private static final class Parts {
    final PriorityQueue<Double> largest = new PriorityQueue<>();
    final Sum size = new Sum();
    double lesserSquares;

    Parts(Problem problem, Layout before, Layout after) {
      for (int a = 0; a < after.facilities(); a++) {
        if (problem.isMove(a, after.locationOf(a))) {
          for (int b = 0; b < after.facilities(); b++) {
            if (b >= a || !problem.isMove(b, after.locationOf(b))) {
              double back = a == b ? 0 : saved(problem, before, after, b, a);
              add(Math.abs(saved(problem, before, after, a, b) + back));
            }
          }
        }
      }
    }

    private static double saved(Problem problem, Layout before, Layout after, int from, int to) {
      double flow = problem.flows().get(from, to);
      return flow == 0
          ? 0
          : flow
              * (FlowCost.distance(problem, before, from, to)
                  - FlowCost.distance(problem, after, from, to));
    }

    private void add(double part) {
      if (part == 0) {
        return;
      }
      size.add(part);
      double lesser = part;
      if (largest.size() < DRAWN_PAIRS || part > largest.element()) {
        largest.add(part);
        lesser = largest.size() > DRAWN_PAIRS ? largest.remove() : 0;
      }
      lesserSquares += lesser * lesser;
    }
  }
}
