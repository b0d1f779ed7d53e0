package org.standort.core;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.standort.api.Evaluator;
import org.standort.api.Options;
import org.standort.api.Search;
import org.standort.api.Solver;
import org.standort.api.Strategy;
import org.standort.api.Term;
import org.standort.engine.Solvers;
import org.standort.model.Layout;
import org.standort.model.Problem;

/** Evaluators and strategies made of lambdas, and solvers that have them. */
public final class Plugins {
  /** Shared, so that the vector passes are compiled once. */
  static final Solver SOLVER = Solvers.fromClassPath();

  /** Options for {@link #probing}, with no clock. */
  public static final Options PROBE =
      Options.defaults().withStrategy("probe").withMaxSteps(Long.MAX_VALUE / 2);

  private Plugins() {}

  /** A solver with the strategy "probe". A failed assertion in it fails the job. */
  public static Solver probing(Consumer<Search> body, Evaluator... evaluators) {
    Strategy probe =
        new Strategy() {
          @Override
          public String name() {
            return "probe";
          }

          @Override
          public void search(Search search) {
            body.accept(search);
          }
        };
    return Solvers.fromClassPath(List.of(evaluators), List.of(probe));
  }

  /** With a step made, exact leaves its heuristic out, and only the tree can find the optimum. */
  static Solver treeOnly(long nodes, Evaluator... evaluators) {
    return probing(
        search -> {
          search.countStep();
          search.delegate("exact", nodes);
        },
        evaluators);
  }

  static Solver with(Evaluator... evaluators) {
    return Solvers.fromClassPath(List.of(evaluators), List.of());
  }

  /** An evaluator that applies to every problem. */
  static Evaluator evaluator(String name, Term term) {
    return preparing(name, problem -> term);
  }

  /** The same for a term that depends on the problem. */
  static Evaluator preparing(String name, Function<Problem, Term> term) {
    return new Evaluator() {
      @Override
      public String term() {
        return name;
      }

      @Override
      public boolean appliesTo(Problem problem) {
        return true;
      }

      @Override
      public Term prepare(Problem problem) {
        return term.apply(problem);
      }
    };
  }

  /** A cost with no closed form. */
  static double spread(Layout layout) {
    IntSummaryStatistics even =
        IntStream.range(0, layout.facilities())
            .filter(f -> f % 2 == 0)
            .map(layout::locationOf)
            .summaryStatistics();
    return 40.0 * (even.getMax() - even.getMin());
  }

  static Options steps(String strategy, long steps) {
    return Options.defaults().withStrategy(strategy).withMaxSteps(steps).withThreads(2);
  }
}
