package org.standort.engine.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.standort.api.SolverException;
import org.standort.model.StopReason;

/**
 * What a job's threads and its supervisor share: the best layouts, the bound, and why to stop. It
 * holds no plug-in, so an ended job can keep it.
 *
 * <p>A thread that meets the target or the bound does not stop the others outright, but lowers
 * their step limit to its own count. Which layout wins then does not depend on their speeds.
 */
public final class Scoreboard<L> {
  /** Whatever rounding may do, costs that differ by more than this share are not equal. */
  private static final double MOST_NOISE = 1e-10;

  final Gathering gathering;
  final List<Best<L>> bests;
  volatile long stepCeiling = Long.MAX_VALUE;

  /** The best layout from outside the job, if it was better than the threads' at the time. */
  volatile Best.@Nullable Snapshot<L> suggestion;

  private final double target;
  private final double sameCost;
  private volatile double bound = Double.NEGATIVE_INFINITY;
  private long boundReports;
  private volatile StopReason reason = StopReason.NONE;
  private volatile @Nullable String failure;
  private volatile String kernel = "";

  /** Begins with every thread on the start layout. */
  public Scoreboard(
      int threads, L start, double cost, int moves, OptionalDouble target, double sameCost) {
    this.sameCost = sameCost;
    gathering = new Gathering(threads);
    bests = Stream.generate(() -> new Best<>(start, cost, moves)).limit(threads).toList();
    this.target = target.orElse(Double.NEGATIVE_INFINITY);
    checkGoal(cost, 0);
  }

  /** Stops the threads. The first reason stands. */
  public synchronized void stop(StopReason why) {
    if (reason == StopReason.NONE) {
      reason = why;
    }
    stepCeiling = 0;
    gathering.close();
  }

  /** Stops the threads and fails the job. The first message stands. */
  public synchronized void fail(SolverException fault) {
    if (failure == null) {
      failure = fault.getMessage();
    }
    stop(StopReason.FAILED);
  }

  /** Whether {@link #stop} has been called. */
  public boolean isStopped() {
    return reason != StopReason.NONE;
  }

  /** The reason given to {@link #stop}. */
  public StopReason reason() {
    return reason;
  }

  /** The message given to {@link #fail}. */
  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  /** The number of threads. */
  public int threads() {
    return bests.size();
  }

  /** The steps of all threads. */
  public long steps() {
    return bests.stream().mapToLong(Best::steps).sum();
  }

  /** The best cost, as the search tracked it. */
  public double bestCost() {
    Best.Snapshot<L> suggested = suggestion;
    double least = suggested == null ? Double.POSITIVE_INFINITY : suggested.cost();
    for (Best<L> best : bests) {
      least = Math.min(least, best.cost());
    }
    return least;
  }

  /**
   * Of the layouts that meet the goal, or else of the cheapest, the one with the fewest moves, and
   * then the one found in fewest steps.
   */
  public L bestLayout() {
    List<Best.Snapshot<L>> all =
        Stream.concat(bests.stream().map(Best::snapshot), Stream.ofNullable(suggestion)).toList();
    double least = all.stream().mapToDouble(Best.Snapshot::cost).min().orElseThrow();
    double goodEnough = Math.max(least + tie(least), goal());
    return all.stream()
        .filter(best -> best.cost() <= goodEnough)
        .min(
            Comparator.<Best.Snapshot<L>>comparingInt(Best.Snapshot::moves)
                .thenComparingLong(Best.Snapshot::foundAt))
        .orElseThrow()
        .layout();
  }

  /** Takes a feasible layout from outside the job, unless the best is cheaper. */
  public synchronized void suggest(L layout, double cost, int moves) {
    Best.Snapshot<L> before = suggestion;
    boolean supersedes =
        before == null || cost < before.cost() - noise(cost) || moves < before.moves();
    if (supersedes && cost <= bestCost() + tie(cost)) {
      suggestion = new Best.Snapshot<>(layout, cost, moves, 0);
      checkGoal(cost, 0);
    }
  }

  /** The highest lower bound that was reported; negative infinity for none. */
  public double bound() {
    return bound;
  }

  /** How often a bound was reported, higher or not. */
  public synchronized long boundReports() {
    return boundReports;
  }

  /** Takes a lower bound. */
  public synchronized void raiseBound(double lowerBound, long steps) {
    bound = Math.max(bound, lowerBound);
    boundReports++;
    checkGoal(bestCost(), steps);
  }

  /** By how much costs of about this size, near the best, may differ and still be equal. */
  public double noise(double cost) {
    Best<L> cheapest = bests.get(0);
    for (Best<L> best : bests) {
      cheapest = best.cost() < cheapest.cost() ? best : cheapest;
    }
    return noise(cost, cheapest.tolerance());
  }

  /** By how much a layout must be cheaper to be worth more moves, rounding aside. */
  double sameCost(double cost) {
    return sameCost * Math.abs(cost);
  }

  private double tie(double cost) {
    return Math.max(noise(cost), sameCost(cost));
  }

  static double noise(double cost, double tolerance) {
    return Math.min(tolerance, MOST_NOISE * Math.abs(cost));
  }

  /** What computes the first thread's deltas; empty before the search. */
  public String kernel() {
    return kernel;
  }

  void setKernel(String name) {
    kernel = name;
  }

  /** Whether the best cost has met the target or the bound. */
  public boolean isGoalMet() {
    return bestCost() <= goal();
  }

  private double goal() {
    double goal = Math.max(target, bound);
    return goal == Double.NEGATIVE_INFINITY ? goal : goal + noise(goal);
  }

  void checkGoal(double cost, long steps) {
    if (cost <= goal()) {
      synchronized (this) {
        stepCeiling = Math.min(stepCeiling, steps);
      }
    }
  }
}
