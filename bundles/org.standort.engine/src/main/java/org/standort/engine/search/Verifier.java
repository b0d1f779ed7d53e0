package org.standort.engine.search;

import java.util.function.DoubleUnaryOperator;
import org.standort.api.Options;
import org.standort.api.SolverException;
import org.standort.engine.plugins.GuardedTerm;
import org.standort.engine.plugins.Objective;
import org.standort.model.Layout;
import org.standort.model.Names;
import org.standort.model.Numbers;

/** Checks incremental values against full recomputations, for {@link Options#withVerify}. */
final class Verifier {
  private final Objective objective;
  private final DoubleUnaryOperator tolerance;

  Verifier(Objective objective, DoubleUnaryOperator tolerance) {
    this.objective = objective;
    this.tolerance = tolerance;
  }

  /** Checks each evaluator's own delta, and then the one that the search used. */
  void swap(Layout layout, int r, int s, double delta) {
    Layout after = layout.swapped(r, s);
    Names locations = objective.problem().locations();
    String what = "the delta of swapping " + locations.get(r) + " and " + locations.get(s) + " is";
    for (GuardedTerm term : objective.terms()) {
      double from = term.cost(layout);
      double to = term.cost(after);
      double size = Math.abs(from) + Math.abs(to) + tolerance.applyAsDouble(from) * 1e9;
      term.expect(what, term.delta(layout, r, s), to - from, size);
    }
    expect(what, delta, objective.cost(after), objective.cost(layout));
  }

  void rotation(Layout layout, int r, int s, int t, double delta) {
    double after = objective.cost(layout.swapped(r, s).swapped(r, t));
    expect("the delta of a three-way exchange is", delta, after, objective.cost(layout));
  }

  void cost(Layout layout, double cost) {
    expect("the running cost is", cost, objective.cost(layout), 0);
  }

  private void expect(String claim, double claimed, double after, double before) {
    double actual = after - before;
    double size = Math.abs(after) + Math.abs(before);
    // Twice the tolerance, as the recomputed costs are rounded too.
    if (!(Math.abs(claimed - actual) <= 4 * tolerance.applyAsDouble(size))) {
      throw new SolverException(
          "verification failed: "
              + claim
              + " "
              + Numbers.format(claimed)
              + ", but full costs give "
              + Numbers.format(actual));
    }
  }
}
