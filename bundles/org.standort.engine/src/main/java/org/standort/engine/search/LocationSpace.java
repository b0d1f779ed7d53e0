package org.standort.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.standort.api.Options;
import org.standort.api.SolverException;
import org.standort.api.Strategy;
import org.standort.engine.constraints.Constraints;
import org.standort.engine.constraints.Restrictions;
import org.standort.engine.moves.Conclusion;
import org.standort.engine.moves.FewerMoves;
import org.standort.engine.moves.Stages;
import org.standort.engine.moves.TradeoffPoints;
import org.standort.engine.plugins.Objective;
import org.standort.engine.plugins.Registry;
import org.standort.kernel.spi.Fusion;
import org.standort.kernel.spi.Kernel;
import org.standort.kernel.spi.Passes;
import org.standort.model.Layout;
import org.standort.model.PricedLayout;
import org.standort.model.Problem;
import org.standort.model.Solution;

/** The layouts of a problem with given locations. */
public final class LocationSpace implements SearchSpace<Layout> {
  private static final long VECTOR_WAIT_NANOS = TimeUnit.SECONDS.toNanos(40);

  final Constraints constraints;
  final @Nullable TradeoffPoints<PricedLayout> curve;

  /** The strategies to which the job's may delegate. */
  final Registry<Strategy> strategies;

  private final Objective objective;
  private final Restrictions restrictions;
  private final List<String> warnings;
  private final Layout start;
  private final Kernel kernel;
  private final @Nullable Passes vector;

  /** Finds the start. Takes options with a seed, and the vector passes if they are to be used. */
  public LocationSpace(
      Objective objective,
      Options options,
      Registry<Strategy> strategies,
      Kernel kernel,
      @Nullable Passes vector) {
    this.objective = objective;
    this.strategies = strategies;
    this.kernel = kernel;
    this.vector = vector;
    Problem problem = objective.problem();
    restrictions = new Restrictions(problem, objective.rules());
    constraints = new Constraints(restrictions, options.start().stream().toList());
    curve = options.tradeoff() ? Conclusion.emptyCurve(problem) : null;
    warnings = new ArrayList<>(objective.warnings());
    warnings.addAll(objective.hugeValues());
    options
        .start()
        .or(problem::current)
        .flatMap(wish -> Conclusion.startWarning(options, restrictions.breaches(wish)))
        .ifPresent(warnings::add);
    RandomGenerator random = new SplittableRandom(options.seed().orElseThrow());
    start =
        options.start().map(given -> constraints.repair(given, random)).orElse(constraints.home());
  }

  @Override
  public Objective objective() {
    return objective;
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public Layout start() {
    return start;
  }

  @Override
  public Solution opening() {
    return Conclusion.describe(objective.priced(start), objective, restrictions).build();
  }

  @Override
  public boolean isStartOptimal() {
    return constraints.leaveOneLayout();
  }

  @Override
  public double sameCost() {
    return 0;
  }

  @Override
  public Optional<TradeoffPoints<?>> curve() {
    return Optional.ofNullable(curve);
  }

  @Override
  public Layout layout(Problem problem, Layout layout) {
    return layout;
  }

  @Override
  public int moves(Layout layout) {
    return objective.problem().moves(layout);
  }

  @Override
  public List<String> breaches(Layout layout) {
    return restrictions.breaches(layout);
  }

  @Override
  public Solution price(Layout layout) {
    return Solution.builder(objective.problem(), layout, objective.costs(layout)).build();
  }

  @Override
  public Solution conclude(Layout found, boolean reduceMoves, boolean late) {
    PricedLayout best =
        objective.priced(
            reduceMoves ? FewerMoves.than(found, objective, restrictions, late) : found);
    if (curve != null) {
      Conclusion.addTo(curve, objective.priced(constraints.home()), objective.problem());
    }
    return Conclusion.of(best, Stages.to(best, objective, restrictions, late), curve, restrictions);
  }

  @Override
  public Searches<Layout> searches(Team<Layout> team) {
    return new Searches<>() {
      private @Nullable Fusion fusion;

      @Override
      public SearchThread<Layout> open(int number, RandomGenerator random) {
        return new SearchState(LocationSpace.this, team, number, random, sharedFusion());
      }

      private synchronized Fusion sharedFusion() {
        if (fusion == null) {
          fusion = fuse(team);
        }
        return fusion;
      }
    };
  }

  private Fusion fuse(Team<Layout> team) {
    long began = System.nanoTime();
    while (vector != null
        && team.task.options().kernel() == Options.KernelChoice.VECTOR
        && !(vector.ready(false, true, true) && vector.ready(true, true, true))
        && !team.board.isStopped()) {
      if (System.nanoTime() - began > VECTOR_WAIT_NANOS) {
        throw new SolverException("this JVM does not compile the vector kernel; use the plain one");
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
    }
    return kernel.fuse(
        objective.problem(),
        objective.closedForms(),
        objective.openTerms().isEmpty() ? restrictions::singlesOut : facility -> true,
        vector,
        team.board::isStopped);
  }
}
