package org.standort.cluster.caller;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.standort.api.Options;
import org.standort.api.Solver;
import org.standort.cluster.wire.LayoutCosts;
import org.standort.model.Costs;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Solution;

/** A job as the caller has checked it, and the judge of what workers say that layouts cost. */
final class CheckedJob {
  /** Random layouts that a worker must price as the caller does, besides the start. */
  private static final int SAMPLES = 2;

  final Problem problem;
  final Options options;

  /** The start layout with its costs, the strategy, the seed and the first warnings. */
  final Solution start;

  final List<LayoutCosts> samples = new ArrayList<>();
  private final Solver solver;

  /** The caller's own plug-ins are no longer those with which the job began. */
  static final class PluginsChanged extends Exception {
    private static final long serialVersionUID = 1L;
  }

  /** Throws what {@link Solver#submit} throws. */
  CheckedJob(Solver solver, Problem problem, Options given) {
    if (given.trace().isPresent()) {
      throw new InputException("a search on a cluster cannot be traced; trace it on one machine");
    }
    this.solver = solver;
    this.problem = problem;
    // The caller needs no kernel, and may lack the one that the workers are to use.
    start = solver.check(problem, given.withKernel(Options.KernelChoice.PLAIN));
    options = given.withStrategy(start.strategy()).withSeed(start.seed()).withStart(start.layout());
    samples.add(LayoutCosts.of(start));
    SplittableRandom random = new SplittableRandom(start.seed());
    for (int i = 0; i < SAMPLES; i++) {
      samples.add(LayoutCosts.of(solver.evaluate(problem, shuffled(random))));
    }
  }

  /** It may break pins and the cap on moves: only a forbidden placement has no price. */
  private Layout shuffled(SplittableRandom random) {
    Layout layout = start.layout();
    for (int r = 1; r < layout.locations(); r++) {
      int s = random.nextInt(r + 1);
      if (mayGo(layout.facilityAt(r), s) && mayGo(layout.facilityAt(s), r)) {
        layout = layout.swapped(r, s);
      }
    }
    return layout;
  }

  private boolean mayGo(int facility, int location) {
    return facility == Layout.NONE || !problem.isForbidden(facility, location);
  }

  /** The caller's price for a feasible layout. */
  Solution price(Layout layout) throws PluginsChanged {
    try {
      Solution priced = solver.evaluate(problem, layout);
      if (!priced.costs().terms().keySet().equals(start.costs().terms().keySet())) {
        throw new PluginsChanged();
      }
      return priced;
    } catch (InputException uncovered) {
      throw new PluginsChanged();
    }
  }

  /**
   * The caller's price for a worker's layout.
   *
   * @throws IllegalArgumentException if it is not feasible, or the worker's price is another
   */
  Solution check(LayoutCosts claim) throws PluginsChanged {
    Layout layout = claim.placement().layout(problem);
    Optional<String> violation = problem.violation(layout);
    if (violation.isPresent()) {
      throw new IllegalArgumentException(violation.get());
    }
    Solution priced = price(layout);
    Optional<String> difference = LayoutCosts.difference(claim.terms(), priced.costs().terms());
    if (difference.isPresent()) {
      for (LayoutCosts sample : samples) {
        Costs now = price(sample.placement().layout(problem)).costs();
        if (LayoutCosts.difference(now.terms(), sample.terms()).isPresent()) {
          throw new PluginsChanged();
        }
      }
      throw new IllegalArgumentException(difference.get());
    }
    return priced;
  }
}
