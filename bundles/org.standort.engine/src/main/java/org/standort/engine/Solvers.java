package org.standort.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.standort.api.BlockStrategy;
import org.standort.api.Evaluator;
import org.standort.api.Options;
import org.standort.api.Rule;
import org.standort.api.Solver;
import org.standort.api.SolverException;
import org.standort.api.Strategy;
import org.standort.engine.jobs.Engine;
import org.standort.kernel.spi.Kernel;
import org.standort.kernel.spi.Passes;
import org.standort.model.InputException;

/** Makes solvers from the plug-ins on the class path. They hold no threads between jobs. */
public final class Solvers {
  private Solvers() {}

  /**
   * A solver with the evaluators, strategies and rules that {@link ServiceLoader} finds through the
   * thread's context class loader.
   */
  public static Solver fromClassPath() {
    return builder().build();
  }

  /** The same with further plug-ins, which win over found ones of the same name and ranking. */
  public static Solver fromClassPath(List<Evaluator> evaluators, List<Strategy> strategies) {
    Builder builder = builder();
    evaluators.forEach(builder::evaluator);
    strategies.forEach(builder::strategy);
    return builder.build();
  }

  /** Starts a solver like that of {@link #fromClassPath()}, with further plug-ins or limits. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Collects a solver's limits, and plug-ins that win over found ones of the same name and ranking.
   * The limits are those that Configuration Admin sets in OSGi.
   */
  public static final class Builder {
    private final List<Consumer<Engine>> plugIns = new ArrayList<>();
    private Optional<Duration> timeLimit = Optional.empty();
    private OptionalInt maxThreads = OptionalInt.empty();
    private OptionalInt queueSize = OptionalInt.empty();

    private Builder() {}

    /** Adds a cost. */
    public Builder evaluator(Evaluator evaluator) {
      plugIns.add(engine -> engine.addEvaluator(evaluator, Map.of()));
      return this;
    }

    /** Adds a rule. */
    public Builder rule(Rule rule) {
      plugIns.add(engine -> engine.addRule(rule, Map.of()));
      return this;
    }

    /** Adds a strategy. */
    public Builder strategy(Strategy strategy) {
      plugIns.add(engine -> engine.addStrategy(strategy, Map.of()));
      return this;
    }

    /** Adds a strategy for halls. */
    public Builder blockStrategy(BlockStrategy strategy) {
      plugIns.add(engine -> engine.addBlockStrategy(strategy, Map.of()));
      return this;
    }

    /** Sets the most time for a job without a time, step or stall limit; by default 10 s. */
    public Builder timeLimit(Duration limit) {
      timeLimit = Options.defaults().withTimeLimit(limit).timeLimit();
      return this;
    }

    /**
     * Sets the most search threads of all jobs together; a job that asks for more is refused. The
     * default, 0, is twice the cores, and lets such a job run alone.
     */
    public Builder maxThreads(int threads) {
      maxThreads = OptionalInt.of(threads);
      return this;
    }

    /** Sets the most jobs that may wait for threads; by default 100. */
    public Builder queueSize(int jobs) {
      queueSize = OptionalInt.of(jobs);
      return this;
    }

    /**
     * A new solver. The builder stays usable.
     *
     * @throws InputException if a limit is negative
     */
    public Solver build() {
      Engine engine =
          new Engine(
              ServiceLoader.load(Kernel.class)
                  .findFirst()
                  .orElseThrow(
                      () -> new SolverException("org.standort.kernel is not on the class path")));
      engine.limit(timeLimit, maxThreads, queueSize);
      for (Consumer<Engine> plugIn : plugIns) {
        plugIn.accept(engine);
      }
      ServiceLoader.load(Rule.class).forEach(found -> engine.addRule(found, Map.of()));
      ServiceLoader.load(Evaluator.class).forEach(found -> engine.addEvaluator(found, Map.of()));
      ServiceLoader.load(Strategy.class).forEach(found -> engine.addStrategy(found, Map.of()));
      ServiceLoader.load(BlockStrategy.class)
          .forEach(found -> engine.addBlockStrategy(found, Map.of()));
      if (ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()) {
        ServiceLoader.load(Passes.class).findFirst().ifPresent(engine::addPasses);
      }
      return engine;
    }
  }
}
