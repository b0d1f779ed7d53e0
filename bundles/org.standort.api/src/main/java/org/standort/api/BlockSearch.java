package org.standort.api;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ProviderType;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Rectangle;

/**
 * One thread's part in the job of laying out a hall. A layout is a rectangle for each facility, in
 * their order. Only the thread that was given it may call it.
 */
@ProviderType
public interface BlockSearch {
  /** The problem, which has a {@link Problem#hall}. */
  Problem problem();

  /**
   * The cost per unit of distance between the centres of two facilities, over all ordered pairs:
   * flows, closeness, and plug-ins' terms of that form.
   */
  Matrix weights();

  /** The sum of the {@link BlockTerm}s, if there are any. */
  Optional<ToDoubleFunction<List<Rectangle>>> blockCosts();

  /** What any blocks cost by {@link #weights}, {@link #blockCosts} and the move costs. */
  double cost(List<Rectangle> blocks);

  /** The best feasible layout that this thread knows; at first, the job's start. */
  List<Rectangle> best();

  /** The whole cost of {@link #best}, as the evaluators give it. */
  double bestCost();

  /**
   * Hands in a layout. The solver checks and prices it in full, in O(n^2), and keeps the best.
   *
   * @return whether it keeps all rules, those of plug-ins included
   */
  boolean offer(List<Rectangle> blocks);

  /**
   * A layout that keeps the problem's own rules, made by pushing and reshaping blocks that may
   * overlap or be out of shape, and drawn together where that saves. Empty if none was found.
   */
  Optional<List<Rectangle>> repair(List<Rectangle> rough);

  /**
   * A feasible layout after one random change, mostly of one block: shifted, turned, reshaped,
   * exchanged or put beside another. The same layout if no change had room. Only {@link #offer}
   * checks the cap on moves, the budget and the rules of plug-ins.
   */
  List<Rectangle> shaken(List<Rectangle> blocks);

  /**
   * A layout that was suggested to the job, as by another machine of a cluster, if it costs less
   * than this thread's {@link #best}, which it then becomes.
   */
  Optional<List<Rectangle>> suggestion();

  /** The value of one of the strategy's parameters: what the user set, or its default. */
  String parameter(Parameter parameter);

  /** This thread's random source, which the job's seed determines. */
  RandomGenerator random();

  /** Whether to return now. Cheap enough to ask at every step. */
  boolean stopped();

  /** How much of this thread's budget is used, as {@link Search#progress} has it. */
  double progress();

  /** Counts a piece of work as one step. */
  void countStep();

  /**
   * Shows a step to the job's {@linkplain Options#withTrace trace}, if it has one.
   *
   * @param blocks the layout before the step
   * @param estimates what exchanging two facilities (row and column) is expected to add to the
   *     cost; infinite for pairs that are not considered
   * @param exchange the facilities that are about to be exchanged; none at the end
   */
  void trace(List<Rectangle> blocks, Matrix.Cells estimates, List<Integer> exchange);

  /** This thread's number, from 0. */
  int thread();

  /** The number of threads that search in this job. */
  int threads();

  /** Waits for all threads and returns what they gave, as {@link Search#gather} does. */
  <T> List<T> gather(T contribution);
}
