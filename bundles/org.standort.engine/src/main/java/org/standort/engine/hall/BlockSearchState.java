package org.standort.engine.hall;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.standort.api.BlockSearch;
import org.standort.api.BlockStrategy;
import org.standort.api.SolverException;
import org.standort.api.TraceStep;
import org.standort.engine.search.SearchThread;
import org.standort.engine.search.Team;
import org.standort.kernel.hall.Packer;
import org.standort.kernel.hall.base.HallData;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Numbers;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Solution;

/**
 * The {@link BlockSearch} of one thread. It checks and prices what is offered, and keeps the best.
 */
final class BlockSearchState extends SearchThread<List<Rectangle>> implements BlockSearch {
  /** The share by which the steering's sums and the evaluators' may differ. */
  private static final double ROUNDING = 1e-10;

  private final HallSpace space;
  private final HallRules rules;
  private final Shifts shifts;
  private @Nullable Packer packer;
  private boolean endTraced;

  BlockSearchState(
      HallSpace space, Team<List<Rectangle>> team, int number, RandomGenerator random) {
    super(team, number, random);
    this.space = space;
    rules = space.rules;
    shifts = new Shifts(rules, random);
  }

  @Override
  protected void run() {
    if (!stopped()) {
      ((BlockStrategy) task.strategy().plugin().service()).search(this);
    }
    if (!endTraced) {
      trace(best(), (a, b) -> Double.POSITIVE_INFINITY, List.of());
    }
  }

  @Override
  public double tolerance() {
    return ROUNDING * Math.abs(bestCost());
  }

  @Override
  public Problem problem() {
    return rules.problem;
  }

  @Override
  public Matrix weights() {
    return space.steering.weights;
  }

  @Override
  public Optional<ToDoubleFunction<List<Rectangle>>> blockCosts() {
    return space.steering.blockCosts;
  }

  @Override
  public double cost(List<Rectangle> blocks) {
    return space.steering.cost(blocks);
  }

  @Override
  public boolean offer(List<Rectangle> offered) {
    List<Rectangle> blocks = counted(offered);
    if (rules.offGrid(blocks).findAny().isEmpty()) {
      return take(blocks);
    }
    if (space.steering.ranking.isEmpty() && !wouldCount(cost(blocks), rules.moves(blocks))) {
      return problem().breaches(blocks).isEmpty() && rules.pluginBreaches(blocks).isEmpty();
    }
    // A strategy's last offer comes after the stop signal, and is still worth its repair.
    return packer()
        .repair(blocks, Thread.currentThread()::isInterrupted)
        .map(this::take)
        .orElse(false);
  }

  private List<Rectangle> counted(List<Rectangle> blocks) {
    if (blocks.size() != rules.facilities) {
      throw task.strategy()
          .plugin()
          .fault("gave " + blocks.size() + " blocks for " + rules.facilities + " facilities");
    }
    return List.copyOf(blocks);
  }

  private boolean wouldCount(double cost, int moves) {
    return isBetter(cost, moves) || (space.curve != null && space.curve.wouldImprove(moves, cost));
  }

  private boolean take(List<Rectangle> offered) {
    List<Rectangle> blocks = rules.settled(offered);
    if (!rules.breaches(blocks).isEmpty()) {
      return false;
    }
    double cost = space.cost(blocks);
    int moves = rules.moves(blocks);
    if (task.options().verify()) {
      verify(blocks, cost);
    }
    if (space.curve != null) {
      space.curve.add(blocks, moves, cost);
    }
    if (isBetter(cost, moves)) {
      keep(blocks, cost, moves);
    }
    return true;
  }

  private void verify(List<Rectangle> blocks, double cost) {
    Solution full = space.price(blocks);
    double size = full.costs().terms().values().stream().mapToDouble(Math::abs).sum();
    if (Math.abs(cost - full.cost()) > ROUNDING * size) {
      throw new SolverException(
          "verification failed: the search takes a layout to cost "
              + Numbers.format(cost)
              + ", but the evaluators give "
              + Numbers.format(full.cost()));
    }
  }

  @Override
  public Optional<List<Rectangle>> repair(List<Rectangle> rough) {
    return packer()
        .repair(counted(rough), this::isJobStopped)
        .filter(blocks -> rules.ownBreaches(blocks).isEmpty());
  }

  @Override
  public List<Rectangle> shaken(List<Rectangle> blocks) {
    return shifts.free.length == 0 ? blocks : shifts.of(counted(blocks), shifts.anyFree());
  }

  private Packer packer() {
    if (packer == null) {
      packer = new Packer(new HallData(problem(), weights(), blockCosts().orElse(null)));
    }
    return packer;
  }

  @Override
  public void trace(List<Rectangle> blocks, Matrix.Cells estimates, List<Integer> exchange) {
    Consumer<TraceStep> listener = task.options().trace().orElse(null);
    if (listener == null) {
      return;
    }
    Solution priced = space.price(counted(blocks));
    Layout layout = priced.layout();
    Matrix deltas =
        Matrix.of(
            layout.locations(),
            layout.locations(),
            (r, s) ->
                r == s || layout.facilityAt(r) == Layout.NONE || layout.facilityAt(s) == Layout.NONE
                    ? Double.POSITIVE_INFINITY
                    : estimates.at(layout.facilityAt(r), layout.facilityAt(s)));
    List<Integer> move = exchange.stream().map(layout::locationOf).toList();
    listener.accept(new Step(steps(), priced.problem(), layout, priced.cost(), deltas, move));
    endTraced = exchange.isEmpty();
  }
}
