package org.standort.engine.search;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.standort.api.ClosedForm;
import org.standort.api.Parameter;
import org.standort.api.Search;
import org.standort.api.Strategy;
import org.standort.api.SwapRule;
import org.standort.api.TraceStep;
import org.standort.engine.constraints.Cycles;
import org.standort.engine.constraints.Position;
import org.standort.engine.constraints.Restrictions;
import org.standort.engine.moves.Conclusion;
import org.standort.engine.plugins.Objective;
import org.standort.engine.plugins.Plugin;
import org.standort.kernel.spi.Deltas;
import org.standort.kernel.spi.Fusion;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Numbers;
import org.standort.model.Problem;

/** The {@link Search} of one thread. It counts steps, keeps the best, and refuses bad moves. */
final class SearchState extends SearchThread<Layout> implements Search {
  private final LocationSpace space;
  private final Objective objective;
  private final Team<Layout> team;
  private final PricedPosition priced;
  private final Position position;
  private final Cycles cycles;
  private final Restrictions restrictions;
  private final @Nullable Consumer<TraceStep> trace;

  /** The best position, of which a layout is made only when one is asked for. */
  private final int[] bestLocations;

  private final Supplier<Layout> bestLayout;
  private Plugin<?> strategy;

  SearchState(
      LocationSpace space, Team<Layout> team, int number, RandomGenerator random, Fusion fusion) {
    super(team, number, random);
    this.space = space;
    this.team = team;
    objective = space.objective();
    priced = new PricedPosition(space, task, board, fusion);
    position = priced.position;
    cycles = space.constraints.cycles();
    restrictions = space.constraints.restrictions();
    trace = task.options().trace().orElse(null);
    strategy = task.strategy().plugin();
    int locations = task.start().locations();
    int[] locationOf = task.start().toArray();
    bestLocations = locationOf;
    bestLayout = () -> Layout.of(locations, locationOf);
    publish();
  }

  @Override
  protected void run() {
    if (!stopped()) {
      ((Strategy) strategy.service()).search(this);
    }
    priced.checkOpenTerms();
    publish();
    if (trace != null) {
      trace(trace, List.of());
    }
  }

  private void publish() {
    best.setTolerance(tolerance());
    if (thread() == 0) {
      board.setKernel(priced.kernel());
    }
  }

  private void trace(Consumer<TraceStep> listener, List<Integer> move) {
    int size = problem().locations().size();
    listener.accept(
        new Step(steps, problem(), layout(), cost(), Matrix.of(size, size, this::delta), move));
  }

  @Override
  public Problem problem() {
    return objective.problem();
  }

  @Override
  public Optional<List<ClosedForm>> closedForms() {
    return objective.openTerms().isEmpty()
        ? Optional.of(objective.closedForms())
        : Optional.empty();
  }

  @Override
  public String parameter(Parameter parameter) {
    return strategy.equals(task.strategy().plugin())
        ? super.parameter(parameter)
        : parameter.defaultValue();
  }

  @Override
  public Layout layout() {
    return position.layout();
  }

  @Override
  public int facilityAt(int location) {
    return position.facilityAt(location);
  }

  @Override
  public int locationOf(int facility) {
    return position.locationOf(facility);
  }

  @Override
  public double cost() {
    return priced.cost();
  }

  @Override
  public double cost(Layout layout) {
    return objective.cost(layout);
  }

  @Override
  public double tolerance() {
    return priced.tolerance(best.cost());
  }

  @Override
  public double delta(int r, int s) {
    return priced.delta(r, s);
  }

  @Override
  public double delta(int r, int s, int t) {
    if (r == s || s == t || t == r) {
      throw strategy.fault("asked for a three-way exchange that has a location twice");
    }
    return priced.delta(r, s, t);
  }

  @Override
  public void swap(int r, int s) {
    if (r == s || !position.allows(r, s)) {
      refuse(r == s ? null : layout().swapped(r, s));
      return;
    }
    if (trace != null) {
      trace(trace, List.of(r, s));
    }
    priced.swap(r, s);
    stepped();
  }

  @Override
  public void rotate(int r, int s, int t) {
    boolean repeats = r == s || s == t || t == r;
    if (repeats || !position.allows(r, s, t)) {
      refuse(repeats ? null : layout().swapped(r, s).swapped(r, t));
      return;
    }
    if (trace != null) {
      trace(trace, List.of(r, s, t));
    }
    priced.swap(r, s);
    priced.swap(r, t);
    stepped();
  }

  /** Fails the job, or takes the move for a step that changes nothing. */
  private void refuse(@Nullable Layout result) {
    if (result == null) {
      throw strategy.fault("made a move that is not allowed: it has a location twice");
    }
    failIfPlainlyInfeasible(result, "made a move that is not allowed: ");
    countStep();
  }

  /**
   * Every strategy can be expected to know pins, forbidden placements and the cap. One that was
   * written without the other rules in mind must still work, and is held to them.
   */
  private void failIfPlainlyInfeasible(Layout layout, String deed) {
    Problem problem = problem();
    if (layout.facilities() != problem.facilities().size()
        || layout.locations() != problem.locations().size()
        || problem.moves(layout) > problem.maxMoves().orElse(Integer.MAX_VALUE)
        || objective.forbiddenIn(layout).isPresent()
        || IntStream.range(0, layout.facilities())
            .anyMatch(
                f ->
                    problem.pinnedLocation(f) != Layout.NONE
                        && problem.pinnedLocation(f) != layout.locationOf(f))) {
      throw strategy.fault(deed + problem.violation(layout).orElse(""));
    }
  }

  @Override
  public boolean swapBest(SwapRule rule) {
    int swap = priced.bestSwap(rule);
    if (swap == Deltas.NO_SWAP) {
      return false;
    }
    rule.chosen(swap >> 16, swap & 0xffff);
    swap(swap >> 16, swap & 0xffff);
    return true;
  }

  @Override
  public boolean shake() {
    int length = cycles.draw(position, random());
    if (trace != null && length > 0) {
      trace(trace, IntStream.range(0, length).mapToObj(cycles::location).toList());
    }
    for (int i = 1; i < length; i++) {
      priced.swap(cycles.location(0), cycles.location(i));
    }
    stepped(); // Also after a failed draw, so that a step limit ends a search that cannot move.
    return length > 0;
  }

  private void stepped() {
    countStep();
    keepIfBest();
  }

  private void keepIfBest() {
    double cost = cost();
    double tolerance = tolerance();
    if (cost < best.cost() - tolerance
        || (position.moves() < best.moves() && isBetter(cost, position.moves()))) {
      synchronized (best) {
        position.copyTo(bestLocations);
        best.set(bestLayout, Math.min(cost, best.cost()), position.moves());
      }
      improved();
    }
  }

  @Override
  public void moveTo(Layout layout) {
    priced.moveTo(feasible(layout));
    keepIfBest();
  }

  @Override
  public void offer(Layout offered) {
    Layout layout = feasible(offered);
    if (space.curve != null) {
      Conclusion.addTo(space.curve, objective.priced(layout), problem());
    }
    double cost = cost(layout);
    // The best layout itself is taken too, as this cost is free of the search's rounding.
    if (isBetter(cost, problem().moves(layout)) || (cost != best.cost() && layout.equals(best()))) {
      keep(layout, cost, problem().moves(layout));
    }
  }

  private Layout feasible(Layout layout) {
    if (isFeasible(layout)) {
      return layout;
    }
    failIfPlainlyInfeasible(layout, "offered an infeasible layout: ");
    return repair(layout);
  }

  @Override
  public boolean isFeasible(Layout layout) {
    return layout.facilities() == problem().facilities().size()
        && layout.locations() == problem().locations().size()
        && restrictions.areKeptBy(layout);
  }

  @Override
  public boolean isConstrained() {
    return restrictions.mayDisconnect();
  }

  @Override
  public Layout randomLayout() {
    return space.constraints.random(random());
  }

  @Override
  public Layout repair(Layout layout) {
    return space.constraints.repair(layout, random());
  }

  @Override
  public void bound(double lowerBound) {
    if (!(lowerBound <= board.bestCost() + 4 * tolerance())) {
      throw strategy.fault(
          "gave the lower bound "
              + Numbers.format(lowerBound)
              + ", but a layout costs "
              + Numbers.format(board.bestCost()));
    }
    board.raiseBound(lowerBound, steps);
  }

  @Override
  public boolean delegate(String name, long moreSteps) {
    Plugin<Strategy> other = space.strategies.named(name).orElse(null);
    if (other == null) {
      return false;
    }
    Plugin<?> outer = strategy;
    long outerLimit = stepLimit;
    team.delegates.add(other);
    try {
      strategy = other;
      stepLimit = steps + Math.max(0, Math.min(moreSteps, outerLimit - steps));
      if (other.isGone()) {
        return false;
      }
      other.service().search(this);
      return true;
    } catch (CancellationException stopping) {
      throw stopping;
    } catch (Throwable thrown) {
      throw other.fault(thrown);
    } finally {
      team.delegates.remove(other);
      strategy = outer;
      stepLimit = outerLimit;
    }
  }
}
