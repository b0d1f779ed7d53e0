package org.standort.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A layout for a problem, what it costs, and how it was found. */
public final class Solution {
  private final Builder parts;

  /**
   * A moment at which the search had a better layout than before.
   *
   * @param seconds the time since the job started
   * @param cost the best cost then
   */
  public record Improvement(double seconds, double cost) {}

  private Solution(Builder parts) {
    this.parts = parts;
  }

  /** Starts a solution with the layout and its costs. */
  public static Builder builder(Problem problem, Layout layout, Costs costs) {
    return new Builder(problem, layout, costs);
  }

  /** A builder that starts from this solution. */
  public Builder toBuilder() {
    return parts.copy();
  }

  /**
   * The problem that was solved; that of a hall {@linkplain Problem#draw drawn} with the layouts.
   */
  public Problem problem() {
    return parts.problem;
  }

  /** The best layout found. */
  public Layout layout() {
    return parts.layout;
  }

  /** The layout by names: each facility's location. */
  public Map<String, String> assignment() {
    return problem().assignment(layout());
  }

  /** In a hall, each facility's rectangle, in the order of the facilities; otherwise empty. */
  public List<Rectangle> blocks() {
    return problem().hall().isPresent() ? problem().blocks(layout()) : List.of();
  }

  /** The layout's costs, as the evaluators computed them from scratch. */
  public Costs costs() {
    return parts.costs;
  }

  /** The total cost. */
  public double cost() {
    return costs().total();
  }

  /**
   * The costs of the problem's current layout. Empty if it has none, or if that layout uses a
   * forbidden placement, whose production cost is unknown.
   */
  public Optional<Costs> currentCosts() {
    return Optional.ofNullable(parts.currentCosts);
  }

  /** What computed each term, in the order of the {@link #costs}; empty in results of 1.0.0. */
  public List<TermOrigin> termOrigins() {
    return parts.termOrigins;
  }

  /** Whether it is proven that no layout costs less. */
  public boolean isOptimal() {
    return parts.lowerBound.isPresent() && parts.lowerBound.getAsDouble() >= cost();
  }

  /** A cost below which there is no layout, if one was computed. */
  public OptionalDouble lowerBound() {
    return parts.lowerBound;
  }

  /** The strategy's name; empty for a layout that was only priced. */
  public String strategy() {
    return parts.strategy;
  }

  /** The seed of the random sources. */
  public long seed() {
    return parts.seed;
  }

  /** The number of threads that searched. */
  public int threads() {
    return parts.threads;
  }

  /** The addresses of a cluster's workers that made steps; empty for a search on this machine. */
  public List<String> workers() {
    return parts.workers;
  }

  /** The moves made (and branch-and-bound nodes visited), over all threads. */
  public long steps() {
    return parts.steps;
  }

  /** How long the job ran, not counting its wait in the queue. */
  public double seconds() {
    return parts.seconds;
  }

  /** The kernel that the job was given, such as {@code vector-int32}; empty if none. */
  public String kernel() {
    return parts.kernel;
  }

  /** Why the search ended. */
  public StopReason stopReason() {
    return parts.stopReason;
  }

  /** How the best cost fell, oldest first, in at most a few hundred samples. */
  public List<Improvement> history() {
    return parts.history;
  }

  /** What the user should know, such as an extra table that nothing used. */
  public List<String> warnings() {
    return parts.warnings;
  }

  /** The names of the plug-in rules that applied, beside the problem's own. */
  public List<String> ruleNames() {
    return parts.rules;
  }

  /** Each rule that the layout breaks, in words. Only one that was merely priced can have any. */
  public List<String> breaches() {
    return parts.breaches;
  }

  /** Each rule that the current layout breaks, in words. */
  public List<String> currentBreaches() {
    return parts.currentBreaches;
  }

  /**
   * The way from the current layout to this one: the layout after each group of moves that can be
   * carried out alone, the most rewarding first. The last is {@link #layout}. No stage breaks a
   * rule that held before it. Empty until the solver has worked them out, where nothing moves, and
   * without {@link #currentCosts}.
   */
  public List<PricedLayout> stages() {
    return parts.stages;
  }

  /**
   * The best feasible layout found for each number of moves, if that was asked for. Moves rise and
   * costs fall strictly from one to the next; {@link #layout} is one of them: the last after a
   * search, and any where a point was chosen.
   */
  public List<PricedLayout> tradeoff() {
    return parts.tradeoff;
  }

  /** Collects a solution's parts. */
  public static final class Builder {
    private final Problem problem;
    private final Layout layout;
    private final Costs costs;
    private @Nullable Costs currentCosts;
    private List<TermOrigin> termOrigins = List.of();
    private OptionalDouble lowerBound = OptionalDouble.empty();
    private String strategy = "";
    private long seed;
    private int threads;
    private List<String> workers = List.of();
    private long steps;
    private double seconds;
    private String kernel = "";
    private StopReason stopReason = StopReason.NONE;
    private List<Improvement> history = List.of();
    private List<String> warnings = List.of();
    private List<String> rules = List.of();
    private List<String> breaches = List.of();
    private List<String> currentBreaches = List.of();
    private List<PricedLayout> stages = List.of();
    private List<PricedLayout> tradeoff = List.of();

    private Builder(Problem problem, Layout layout, Costs costs) {
      this.problem = problem;
      this.layout = layout;
      this.costs = costs;
    }

    /** Sets {@link Solution#currentCosts}. */
    public Builder currentCosts(Costs value) {
      currentCosts = value;
      return this;
    }

    /** Sets {@link Solution#termOrigins}. */
    public Builder termOrigins(List<TermOrigin> value) {
      termOrigins = List.copyOf(value);
      return this;
    }

    /** Sets {@link Solution#lowerBound}; a bound equal to the cost makes the solution optimal. */
    public Builder lowerBound(double value) {
      lowerBound = OptionalDouble.of(value);
      return this;
    }

    /** Sets {@link Solution#strategy}. */
    public Builder strategy(String value) {
      strategy = value;
      return this;
    }

    /** Sets {@link Solution#seed}. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /** Sets {@link Solution#threads}. */
    public Builder threads(int value) {
      threads = value;
      return this;
    }

    /** Sets {@link Solution#workers}. */
    public Builder workers(List<String> value) {
      workers = List.copyOf(value);
      return this;
    }

    /** Sets {@link Solution#steps}. */
    public Builder steps(long value) {
      steps = value;
      return this;
    }

    /** Sets {@link Solution#seconds}. */
    public Builder seconds(double value) {
      seconds = value;
      return this;
    }

    /** Sets {@link Solution#kernel}. */
    public Builder kernel(String value) {
      kernel = value;
      return this;
    }

    /** Sets {@link Solution#stopReason}. */
    public Builder stopReason(StopReason value) {
      stopReason = value;
      return this;
    }

    /** Sets {@link Solution#history}. */
    public Builder history(List<Improvement> value) {
      history = List.copyOf(value);
      return this;
    }

    /** Sets {@link Solution#warnings}. */
    public Builder warnings(List<String> value) {
      warnings = List.copyOf(value);
      return this;
    }

    /** Sets {@link Solution#ruleNames}. */
    public Builder ruleNames(List<String> value) {
      rules = List.copyOf(value);
      return this;
    }

    /** Sets {@link Solution#breaches}. */
    public Builder breaches(List<String> value) {
      breaches = List.copyOf(value);
      return this;
    }

    /** Sets {@link Solution#currentBreaches}. */
    public Builder currentBreaches(List<String> value) {
      currentBreaches = List.copyOf(value);
      return this;
    }

    /** Sets {@link Solution#stages}. */
    public Builder stages(List<PricedLayout> value) {
      stages = List.copyOf(value);
      return this;
    }

    /** Sets {@link Solution#tradeoff}. */
    public Builder tradeoff(List<PricedLayout> value) {
      tradeoff = List.copyOf(value);
      return this;
    }

    /** The solution. The builder stays usable. */
    public Solution build() {
      return new Solution(copy());
    }

    private Builder copy() {
      Builder copy = new Builder(problem, layout, costs);
      copy.currentCosts = currentCosts;
      copy.lowerBound = lowerBound;
      copy.strategy(strategy).seed(seed).threads(threads).steps(steps).seconds(seconds);
      copy.kernel(kernel).stopReason(stopReason).history(history).warnings(warnings);
      copy.ruleNames(rules).breaches(breaches).currentBreaches(currentBreaches);
      return copy.termOrigins(termOrigins).workers(workers).stages(stages).tradeoff(tradeoff);
    }
  }
}
