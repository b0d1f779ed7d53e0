package org.standort.engine.search;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;
import org.standort.api.BlockSearch;
import org.standort.api.Parameter;
import org.standort.api.Search;
import org.standort.api.TraceStep;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;

/** What a {@link Search} and a {@link BlockSearch} share: steps, the best layout and the team. */
public abstract class SearchThread<L> {
  protected final Task<L> task;
  final Scoreboard<L> board;
  final Best<L> best;
  long steps;
  long stepLimit;

  private final int number;
  private final RandomGenerator random;
  private final long began;
  private final long ownSteps;

  /** A step for the trace. */
  public record Step(
      long number, Problem problem, Layout layout, double cost, Matrix deltas, List<Integer> move)
      implements TraceStep {}

  protected SearchThread(Team<L> team, int number, RandomGenerator random) {
    this.number = number;
    this.random = random;
    task = team.task;
    board = team.board;
    began = team.began();
    best = board.bests.get(number);
    OptionalLong all = task.options().maxSteps();
    int threads = board.threads();
    ownSteps =
        all.isEmpty()
            ? Long.MAX_VALUE
            : all.getAsLong() / threads + (number < all.getAsLong() % threads ? 1 : 0);
    stepLimit = ownSteps;
  }

  /** Runs the task's strategy. */
  protected abstract void run();

  /** See {@link Search#tolerance}. */
  public abstract double tolerance();

  /** See {@link Search#parameter}. */
  public String parameter(Parameter parameter) {
    return task.strategy().parameters().getOrDefault(parameter.name(), parameter.defaultValue());
  }

  /** See {@link Search#random}. */
  public final RandomGenerator random() {
    return random;
  }

  /** See {@link Search#stopped}. */
  public final boolean stopped() {
    return steps >= stepLimit || steps >= board.stepCeiling;
  }

  /** Whether the job as a whole is ending, whatever this thread's steps. */
  protected final boolean isJobStopped() {
    return board.isStopped();
  }

  /** See {@link Search#progress}. */
  public final double progress() {
    return Math.min(
        1,
        ownSteps == Long.MAX_VALUE
            ? (System.nanoTime() - began) / (double) task.horizon().toNanos()
            : steps / Math.max(1.0, (double) ownSteps));
  }

  /** See {@link Search#steps}. */
  public final long steps() {
    return steps;
  }

  /** See {@link Search#countStep}. */
  public final void countStep() {
    best.setSteps(++steps);
  }

  /** See {@link Search#best}. */
  public final L best() {
    return best.snapshot().layout();
  }

  /** See {@link Search#bestCost}. */
  public final double bestCost() {
    return best.cost();
  }

  /** Whether a cost that was computed from scratch beats the best, or ties with fewer moves. */
  protected final boolean isBetter(double cost, int moves) {
    double noise = Scoreboard.noise(cost, tolerance());
    double tie = moves == best.moves() ? noise : Math.max(noise, board.sameCost(cost));
    return moves < best.moves() ? cost <= best.cost() + tie : cost < best.cost() - tie;
  }

  /** Makes a feasible layout this thread's best. */
  protected final void keep(L layout, double cost, int moves) {
    best.set(() -> layout, cost, moves);
    improved();
  }

  final void improved() {
    best.setTolerance(tolerance());
    board.checkGoal(best.cost(), steps);
  }

  /** See {@link Search#suggestion}. */
  public final Optional<L> suggestion() {
    Best.Snapshot<L> suggested = board.suggestion;
    if (suggested == null || !isBetter(suggested.cost(), suggested.moves())) {
      return Optional.empty();
    }
    keep(suggested.layout(), suggested.cost(), suggested.moves());
    return Optional.of(suggested.layout());
  }

  /** See {@link Search#thread}. */
  public final int thread() {
    return number;
  }

  /** See {@link Search#threads}. */
  public final int threads() {
    return board.threads();
  }

  /** See {@link Search#gather}. */
  public final <T> List<T> gather(T contribution) {
    return board.gathering.gather(number, contribution);
  }
}
