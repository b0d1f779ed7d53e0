package org.standort.cluster.wire;

import java.util.Map;
import java.util.Optional;
import org.standort.model.Numbers;
import org.standort.model.Solution;

/**
 * What one side says that a layout costs.
 *
 * @param placement the layout
 * @param terms its cost by term
 */
public record LayoutCosts(WireLayout placement, Map<String, Double> terms) {
  /** Two evaluators of one term may round differently, by far less than this share. */
  private static final double ROUNDING = 1e-12;

  /** The layout and costs of a solution. */
  public static LayoutCosts of(Solution solution) {
    return new LayoutCosts(WireLayout.of(solution), solution.costs().terms());
  }

  /** How a worker's objective differs from the caller's, going by their costs for one layout. */
  public static Optional<String> difference(
      Map<String, Double> onWorker, Map<String, Double> onCaller) {
    for (String term : onWorker.keySet()) {
      if (!onCaller.containsKey(term)) {
        return Optional.of(
            "a plug-in of its own adds the term \"" + term + "\", which the caller does not have");
      }
    }
    for (Map.Entry<String, Double> expected : onCaller.entrySet()) {
      String term = "the term \"" + expected.getKey() + "\"";
      Double cost = onWorker.get(expected.getKey());
      if (cost == null) {
        return Optional.of("it lacks the plug-in for " + term + "; add that to its --plugins");
      }
      if (!agree(cost, expected.getValue())) {
        return Optional.of(
            "for %s it gets %s where the caller gets %s; give both the same plug-in"
                .formatted(term, Numbers.format(cost), Numbers.format(expected.getValue())));
      }
    }
    return Optional.empty();
  }

  /** Whether two costs are the same but for rounding, of which whole numbers have none. */
  public static boolean agree(double one, double other) {
    boolean whole = one == Math.rint(one) && other == Math.rint(other) && Math.abs(other) < 0x1p53;
    return Math.abs(one - other) <= (whole ? 0 : ROUNDING * Math.abs(other));
  }
}
