package org.standort.cluster.caller;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.standort.api.Options;
import org.standort.api.Solver;
import org.standort.cluster.wire.LayoutCosts;
import org.standort.cluster.wire.Sample;
import org.standort.cluster.wire.WireLayout;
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

  final List<Sample> samples;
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
    options = given.withStrategy(start.strategy()).withSeed(start.seed());

    SplittableRandom random = new SplittableRandom(start.seed());
    List<WireLayout> layouts = new ArrayList<>(List.of(WireLayout.of(start)));
    for (int i = 0; i < SAMPLES; i++) {
      layouts.add(WireLayout.of(start.problem(), shuffled(random)));
    }
    samples = WireLayout.price(solver, problem, layouts).stream().map(Sample::of).toList();
  }

  /** It may break any rule: only a forbidden placement has no price. */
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
    return facility == Layout.NONE || !start.problem().isForbidden(facility, location);
  }

  private List<Solution> price(List<WireLayout> layouts) throws PluginsChanged {
    try {
      List<Solution> priced = WireLayout.price(solver, problem, layouts);
      for (Solution each : priced) {
        if (!each.costs().terms().keySet().equals(start.costs().terms().keySet())
            || !each.ruleNames().equals(start.ruleNames())) {
          throw new PluginsChanged();
        }
      }
      return priced;
    } catch (InputException uncovered) {
      throw new PluginsChanged();
    }
  }

  /**
   * The caller's prices for layouts that others found.
   *
   * @throws IllegalArgumentException with the first breach, unless all are feasible
   */
  List<Solution> priceFeasible(List<WireLayout> layouts) throws PluginsChanged {
    // The problem's own rules come first, since a forbidden placement has no price.
    refuse(layouts.stream().flatMap(layout -> layout.breaches(problem).stream()));
    List<Solution> priced = price(layouts);
    refuse(priced.stream().flatMap(each -> each.breaches().stream()));
    if (problem.hall().filter(hall -> hall.snap().isPresent()).isPresent()) {
      refuse(priced.stream().filter(this::isOffGrid).map(any -> "a block is off the grid"));
    }
    return priced;
  }

  /** The grid binds the search alone, so it shows only in that a start is not taken as it is. */
  private boolean isOffGrid(Solution priced) {
    Options from = options.withKernel(Options.KernelChoice.PLAIN).withStart(priced.layout());
    return !solver.check(priced.problem(), from).blocks().equals(priced.blocks());
  }

  private static void refuse(Stream<String> faults) {
    Optional<String> first = faults.findFirst();
    if (first.isPresent()) {
      throw new IllegalArgumentException(first.get());
    }
  }

  /**
   * The caller's prices for a worker's layouts.
   *
   * @throws IllegalArgumentException if one is not feasible, or the worker's price is another
   */
  List<Solution> check(List<LayoutCosts> claims) throws PluginsChanged {
    try {
      List<Solution> priced = priceFeasible(layouts(claims.stream()));
      for (int i = 0; i < claims.size(); i++) {
        refuse(
            LayoutCosts.difference(claims.get(i).terms(), priced.get(i).costs().terms()).stream());
      }
      return priced;
    } catch (IllegalArgumentException wrong) {
      List<Solution> now = price(layouts(samples.stream().map(Sample::costs)));
      for (int i = 0; i < samples.size(); i++) {
        if (samples.get(i).difference(Sample.of(now.get(i))).isPresent()) {
          throw new PluginsChanged();
        }
      }
      throw wrong;
    }
  }

  private static List<WireLayout> layouts(Stream<LayoutCosts> priced) {
    return priced.map(LayoutCosts::placement).toList();
  }

  /** The result with its stages, or with a warning that says why it has none. */
  Solution withStages(Solution result) {
    try {
      return solver.withStages(result);
    } catch (RuntimeException | OutOfMemoryError fault) {
      List<String> warnings = new ArrayList<>(result.warnings());
      warnings.add("the moves could not be put in stages: " + fault.getMessage());
      return result.toBuilder().warnings(warnings).build();
    }
  }
}
