package org.standort.strategy.search.sparse;

import java.util.stream.IntStream;
import org.standort.api.ClosedForm;
import org.standort.api.LinearTerm;
import org.standort.api.QuadraticTerm;
import org.standort.api.Search;
import org.standort.model.Layout;
import org.standort.model.Matrix;

/**
 * Proves a layout optimal in which each single cost is the least that it could be, as when each
 * flow runs over the least distance. It compares values and sums none, so rounding has no part.
 */
public final class TrivialBound {
  private TrivialBound() {}

  /** Reports the proof if the best layout is such a one. Takes O(n^2) at most. */
  public static void proveIfMet(Search search) {
    Layout best = search.best();
    if (!search.stopped()
        && search
            .closedForms()
            .filter(forms -> forms.stream().allMatch(form -> isLeast(form, best)))
            .isPresent()) {
      search.offer(best); // Frees its cost of the search's rounding.
      search.bound(search.bestCost());
    }
  }

  private static boolean isLeast(ClosedForm form, Layout layout) {
    if (form instanceof QuadraticTerm term) {
      return isLeast(term.betweenFacilities(), term.betweenLocations(), layout);
    }
    Matrix costs = ((LinearTerm) form).costs();
    return IntStream.range(0, costs.rows())
        .allMatch(
            f ->
                IntStream.range(0, costs.columns())
                    .allMatch(at -> costs.get(f, at) >= costs.get(f, layout.locationOf(f))));
  }

  private static boolean isLeast(Matrix weights, Matrix distances, Layout layout) {
    // The range within which all distances must lie: at 0 between locations, at 1 within one.
    double[] lowest = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
    double[] highest = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    for (int a = 0; a < weights.rows(); a++) {
      for (int b = 0; b < weights.columns(); b++) {
        if (weights.get(a, b) != 0) {
          double distance = distances.get(layout.locationOf(a), layout.locationOf(b));
          int kind = a == b ? 1 : 0;
          if (weights.get(a, b) > 0) {
            lowest[kind] = Math.max(lowest[kind], distance);
          } else {
            highest[kind] = Math.min(highest[kind], distance);
          }
        }
      }
    }
    for (int r = 0; r < distances.rows(); r++) {
      for (int s = 0; s < distances.columns(); s++) {
        int kind = r == s ? 1 : 0;
        if (distances.get(r, s) < lowest[kind] || distances.get(r, s) > highest[kind]) {
          return false;
        }
      }
    }
    return true;
  }
}
