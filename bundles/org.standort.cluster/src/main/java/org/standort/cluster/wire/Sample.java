package org.standort.cluster.wire;

import java.util.List;
import java.util.Optional;
import org.standort.model.Solution;

/**
 * What one side makes of a layout. Two sides that agree on a few are taken to solve one problem.
 *
 * @param costs the layout and its costs
 * @param rules the plug-in rules that apply
 * @param breaches how often it breaks any rule
 */
public record Sample(LayoutCosts costs, List<String> rules, int breaches) {
  /** Takes a priced layout. */
  public static Sample of(Solution priced) {
    return new Sample(LayoutCosts.of(priced), priced.ruleNames(), priced.breaches().size());
  }

  /** How a worker's view of the layout differs from this one, the caller's. */
  public Optional<String> difference(Sample onWorker) {
    for (String rule : rules) {
      if (!onWorker.rules.contains(rule)) {
        return Optional.of(
            "it lacks the plug-in for the rule \"" + rule + "\"; add that to its --plugins");
      }
    }
    for (String rule : onWorker.rules) {
      if (!rules.contains(rule)) {
        return Optional.of(
            "a plug-in of its own adds the rule \"" + rule + "\", which the caller does not have");
      }
    }
    if (breaches != onWorker.breaches) {
      return Optional.of(
          "it judges a layout otherwise by the rule \"%s\"; give both the same plug-in"
              .formatted(String.join("\" or \"", rules)));
    }
    return LayoutCosts.difference(onWorker.costs.terms(), costs.terms());
  }
}
