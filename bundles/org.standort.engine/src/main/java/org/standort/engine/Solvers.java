package org.standort.engine;

import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.standort.api.BlockStrategy;
import org.standort.api.Evaluator;
import org.standort.api.Rule;
import org.standort.api.Solver;
import org.standort.api.SolverException;
import org.standort.api.Strategy;
import org.standort.engine.jobs.Engine;
import org.standort.kernel.spi.Kernel;
import org.standort.kernel.spi.Passes;

/** Makes solvers from the plug-ins on the class path. They hold no threads between jobs. */
public final class Solvers {
  private Solvers() {}

  /**
   * A solver with the evaluators, strategies and rules that {@link ServiceLoader} finds through the
   * thread's context class loader.
   */
  public static Solver fromClassPath() {
    return fromClassPath(List.of(), List.of());
  }

  /** The same with further plug-ins, which win over found ones of the same name and ranking. */
  public static Solver fromClassPath(List<Evaluator> evaluators, List<Strategy> strategies) {
    return fromClassPath(evaluators, strategies, List.of());
  }

  /** The same with further rules too. */
  public static Solver fromClassPath(
      List<Evaluator> evaluators, List<Strategy> strategies, List<Rule> rules) {
    return fromClassPath(evaluators, strategies, rules, List.of());
  }

  /** The same with further strategies for halls too. */
  public static Solver fromClassPath(
      List<Evaluator> evaluators,
      List<Strategy> strategies,
      List<Rule> rules,
      List<BlockStrategy> blockStrategies) {
    Engine engine =
        new Engine(
            ServiceLoader.load(Kernel.class)
                .findFirst()
                .orElseThrow(
                    () -> new SolverException("org.standort.kernel is not on the class path")));
    evaluators.forEach(evaluator -> engine.addEvaluator(evaluator, Map.of()));
    strategies.forEach(strategy -> engine.addStrategy(strategy, Map.of()));
    blockStrategies.forEach(strategy -> engine.addBlockStrategy(strategy, Map.of()));
    rules.forEach(rule -> engine.addRule(rule, Map.of()));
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
