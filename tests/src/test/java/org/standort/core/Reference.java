package org.standort.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;

/** Costs by the definition and optima by enumeration, sharing no code with the product. */
final class Reference {
  private Reference() {}

  static double cost(Problem problem, Layout layout) {
    double cost = product(problem.flows(), problem.distances(), layout);
    for (int a = 0; problem.productionCosts().isPresent() && a < layout.facilities(); a++) {
      cost += problem.productionCosts().get().get(a, layout.locationOf(a));
    }
    return cost;
  }

  static double product(Matrix flows, Matrix distances, Layout layout) {
    double cost = 0;
    for (int a = 0; a < layout.facilities(); a++) {
      for (int b = 0; b < layout.facilities(); b++) {
        cost += flows.get(a, b) * distances.get(layout.locationOf(a), layout.locationOf(b));
      }
    }
    return cost;
  }

  /** No slack for whole numbers; otherwise a little, relative to the size of the cost. */
  static double slack(double cost, double... more) {
    boolean whole =
        cost < 0x1p53
            && cost == Math.rint(cost)
            && Arrays.stream(more).allMatch(x -> x == Math.rint(x));
    return whole ? 0 : 1e-11 * Math.abs(cost) + 1e-16;
  }

  static List<Layout> feasibleLayouts(Problem problem) {
    return allLayouts(problem).filter(layout -> problem.violation(layout).isEmpty()).toList();
  }

  /** Each layout whose placements are not forbidden. */
  static Stream<Layout> allLayouts(Problem problem) {
    List<Layout> found = new ArrayList<>();
    extend(problem, new int[problem.facilities().size()], 0, found);
    return found.stream();
  }

  static double optimum(Problem problem) {
    return feasibleLayouts(problem).stream()
        .mapToDouble(layout -> cost(problem, layout))
        .min()
        .orElseThrow();
  }

  private static void extend(Problem problem, int[] at, int facility, List<Layout> found) {
    if (facility == at.length) {
      found.add(Layout.of(problem.locations().size(), at));
      return;
    }
    for (int location = 0; location < problem.locations().size(); location++) {
      boolean free = !problem.isForbidden(facility, location);
      for (int earlier = 0; earlier < facility; earlier++) {
        free &= at[earlier] != location;
      }
      if (free) {
        at[facility] = location;
        extend(problem, at, facility + 1, found);
      }
    }
  }
}
