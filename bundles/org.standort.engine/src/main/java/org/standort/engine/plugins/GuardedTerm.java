package org.standort.engine.plugins;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.standort.api.BlockTerm;
import org.standort.api.ClosedForm;
import org.standort.api.Evaluator;
import org.standort.api.LinearTerm;
import org.standort.api.QuadraticTerm;
import org.standort.api.Term;
import org.standort.api.Tracker;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Numbers;
import org.standort.model.Problem;
import org.standort.model.Rectangle;

/** A plug-in's term, whose exceptions and non-finite values become failures that name it. */
public final class GuardedTerm {
  /** What sums of a plug-in's deltas may differ by, relative to the costs, and still be right. */
  private static final double RELATIVE_ERROR = 1e-9;

  private final Plugin<Evaluator> plugin;
  private final Term prepared;
  private final Term term;
  private final double periods;
  private final Optional<ClosedForm> closedForm;
  private final Optional<ToDoubleFunction<List<Rectangle>>> blockCost;

  GuardedTerm(Plugin<Evaluator> plugin, Problem problem) {
    this.plugin = plugin;
    prepared = plugin.call(evaluator -> evaluator.prepare(problem));
    periods = plugin.name().equals(Problem.RELOCATION) ? problem.horizon().orElse(1) : 1;
    term = periods == 1 ? prepared : new PerPeriod(prepared, periods);
    blockCost =
        prepared instanceof BlockTerm blocks ? Optional.of(guarded(blocks)) : Optional.empty();
    closedForm = plugin.call(evaluator -> term.closedForm());
    int facilities = problem.facilities().size();
    int locations = problem.locations().size();
    if (closedForm.orElse(null) instanceof LinearTerm linear) {
      check(linear.costs(), facilities, locations, problem);
    } else if (closedForm.orElse(null) instanceof QuadraticTerm quadratic) {
      check(quadratic.betweenFacilities(), facilities, facilities, problem);
      check(quadratic.betweenLocations(), locations, locations, problem);
    }
  }

  private ToDoubleFunction<List<Rectangle>> guarded(BlockTerm blocks) {
    return layout -> {
      try {
        return finite(blocks.price().applyAsDouble(layout), "as a cost") / periods;
      } catch (Throwable thrown) {
        throw plugin.fault(thrown);
      }
    };
  }

  /** A cost that is paid once, spread over the horizon. */
  private record PerPeriod(Term once, double periods) implements Term {
    @Override
    public double cost(Layout layout) {
      return once.cost(layout) / periods;
    }

    @Override
    public double delta(Layout layout, int r, int s) {
      return once.delta(layout, r, s) / periods;
    }

    @Override
    public Optional<ClosedForm> closedForm() {
      return once.closedForm()
          .map(
              form ->
                  form instanceof QuadraticTerm links
                      ? new QuadraticTerm(
                          divided(links.betweenFacilities()), links.betweenLocations())
                      : new LinearTerm(divided(((LinearTerm) form).costs())));
    }

    private Matrix divided(Matrix costs) {
      return Matrix.of(costs.rows(), costs.columns(), (r, c) -> costs.get(r, c) / periods);
    }
  }

  @SuppressWarnings("ReferenceEquality") // The problem has checked its own matrices.
  private void check(Matrix matrix, int rows, int columns, Problem problem) {
    if (matrix.rows() != rows || matrix.columns() != columns) {
      throw plugin.fault(
          "gave a matrix of "
              + matrix.rows()
              + " x "
              + matrix.columns()
              + " where one of "
              + rows
              + " x "
              + columns
              + " belongs");
    }
    if (matrix != problem.flows() && matrix != problem.distances()) {
      for (int row = 0; row < rows; row++) {
        for (int column = 0; column < columns; column++) {
          finite(matrix.get(row, column), "in its closed form");
        }
      }
    }
  }

  private double finite(double value, String where) {
    if (!Double.isFinite(value)) {
      throw plugin.fault("gave " + value + " " + where + "; it must give finite numbers");
    }
    return value;
  }

  /** The evaluator that made the term. */
  public Plugin<Evaluator> plugin() {
    return plugin;
  }

  /** The term's closed form, if it has one. */
  public Optional<ClosedForm> closedForm() {
    return closedForm;
  }

  /** What any blocks cost, if this is a {@link BlockTerm}. */
  public Optional<ToDoubleFunction<List<Rectangle>>> blockCost() {
    return blockCost;
  }

  /** See {@link Term#cost}. */
  public double cost(Layout layout) {
    try {
      return finite(term.cost(layout), "as a cost");
    } catch (Throwable thrown) {
      throw plugin.fault(thrown);
    }
  }

  /** See {@link Term#delta}. */
  public double delta(Layout layout, int r, int s) {
    try {
      return finite(term.delta(layout, r, s), "as a delta");
    } catch (Throwable thrown) {
      throw plugin.fault(thrown);
    }
  }

  /** See {@link Term#track}. */
  public Optional<Tracker> track(Layout start) {
    return plugin.call(evaluator -> prepared.track(start)).map(GuardedTracker::new);
  }

  private final class GuardedTracker implements Tracker {
    private final Tracker tracker;

    GuardedTracker(Tracker tracker) {
      this.tracker = tracker;
    }

    @Override
    public double delta(int r, int s) {
      try {
        return finite(tracker.delta(r, s), "as a delta") / periods;
      } catch (Throwable thrown) {
        throw plugin.fault(thrown);
      }
    }

    @Override
    public void swap(int r, int s) {
      try {
        tracker.swap(r, s);
      } catch (Throwable thrown) {
        throw plugin.fault(thrown);
      }
    }
  }

  /** The layout's cost, after checking that any closed form agrees with it. */
  @SuppressWarnings("ReferenceEquality")
  double checkedCost(Layout layout) {
    double cost = cost(layout);
    if (closedForm.isPresent() && closedForm.get() != term) {
      expect("its closed form gives", closedForm.get().cost(layout), cost, Math.abs(cost));
    }
    return cost;
  }

  /** Fails unless a claimed value is what the term's own costs give, for costs of this size. */
  public void expect(String claim, double claimed, double actual, double size) {
    if (Math.abs(claimed - actual) > RELATIVE_ERROR * size) {
      throw plugin.fault(
          "contradicts itself: "
              + claim
              + " "
              + Numbers.format(claimed)
              + ", but its costs give "
              + Numbers.format(actual));
    }
  }
}
