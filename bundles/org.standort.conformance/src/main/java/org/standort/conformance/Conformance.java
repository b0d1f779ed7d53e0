package org.standort.conformance;

import org.standort.api.BlockSearch;
import org.standort.api.BlockStrategy;
import org.standort.api.Evaluator;
import org.standort.api.Rule;
import org.standort.api.Search;
import org.standort.api.Strategy;
import org.standort.model.InputException;
import org.standort.model.Problem;

/**
 * Holds an evaluator to the contract of {@link org.standort.api.Term}. On seeded random layouts,
 * its costs must be finite and repeatable, also on several threads, and its deltas and any closed
 * form must agree with them. Whether the costs are the intended ones is for the author's own tests.
 * Rules are held to their contract in the same way. A hall is first drawn with random blocks, and
 * has no variants. Strategies are tried on problems that the check brings along.
 */
public final class Conformance {
  private Conformance() {}

  /**
   * Checks the evaluator on the problem, and on two variants that show the usual faults: one with
   * empty locations, and one whose flows and distances are one-way and have diagonals. A variant is
   * passed over if the evaluator says that it does not apply to it.
   *
   * @throws AssertionError naming the fault, and the layout and swap that show it; also if the
   *     evaluator does not apply to the problem, or gives all its layouts the same cost
   */
  public static void check(Evaluator evaluator, Problem given) {
    Problem problem = Sampling.withLocations(given);
    String name = evaluator.term();
    if (name == null || name.isBlank()) {
      throw new AssertionError(evaluator.getClass().getName() + " gives its term no name");
    }
    String subject = "the term \"" + name + "\"";
    if (!evaluator.appliesTo(problem)) {
      throw new AssertionError(
          subject + " does not apply to the problem; add its tables " + evaluator.tables());
    }
    if (new TermCheck(evaluator, problem, subject).run() < 2) {
      throw new AssertionError(
          subject + " costs the same for every layout tried; give a problem where it matters");
    }
    if (problem.hall().isPresent()) {
      return;
    }
    if (Variants.spareLocations(problem) < Variants.SPARE_LOCATIONS) {
      try {
        checkVariant(
            evaluator, Variants.withSpareLocations(problem), subject + ", with empty locations,");
      } catch (InputException refusal) {
        throw new AssertionError(
            subject
                + " refuses the locations that this check adds; give a problem with two more"
                + " locations than facilities",
            refusal);
      }
    }
    try {
      checkVariant(
          evaluator,
          Variants.oneWay(problem),
          subject + ", with one-way flows and distances that have diagonals,");
    } catch (InputException refusal) {
      // Users get the same refusal, and so no wrong cost.
    }
  }

  /**
   * Checks that the rule explains each breach and gives the same answer each time, also on several
   * threads, on the problem and on a variant with empty locations.
   *
   * @throws AssertionError naming the fault and the layout that shows it; also if the rule does not
   *     apply to the problem, or finds as many breaches in all its layouts
   */
  public static void check(Rule rule, Problem given) {
    Problem problem = Sampling.withLocations(given);
    String name = rule.name();
    if (name == null || name.isBlank()) {
      throw new AssertionError(rule.getClass().getName() + " gives its rule no name");
    }
    String subject = "the rule \"" + name + "\"";
    if (!rule.appliesTo(problem)) {
      throw new AssertionError(
          subject + " does not apply to the problem; add its tables " + rule.tables());
    }
    if (new RuleCheck(rule, problem, subject).run() < 2) {
      throw new AssertionError(
          subject + " says the same of every layout tried; give a problem where it matters");
    }
    if (Variants.spareLocations(problem) < Variants.SPARE_LOCATIONS) {
      try {
        new RuleCheck(
                rule, Variants.withSpareLocations(problem), subject + ", with empty locations,")
            .run();
      } catch (InputException refusal) {
        // Users get the same refusal, and so no wrong answer.
      }
    }
  }

  /**
   * Runs the strategy, with its default parameters, on small problems with all kinds of costs and
   * rules. It must keep the rules, stop at a step limit and when cancelled, give no bound above the
   * true optimum, and repeat its result for a seed: also on several threads, and while it serves
   * another job. Only the thread that was given a search may call it.
   *
   * <p>This needs {@code org.standort.engine} and {@code org.standort.kernel} on the class path,
   * and any strategies that this one delegates to.
   *
   * @throws AssertionError naming the fault and the kind of problem that shows it; also if the
   *     strategy never improves its start and gives no bound
   */
  public static void check(Strategy strategy) {
    var subject =
        new TrialJob.Subject(
            strategy.name(),
            false,
            strategy.parameters(),
            strategy.isParallel(),
            search -> strategy.search((Search) search));
    new StrategyCheck(subject, StrategyCheck.PATIENCE).run();
  }

  /** Checks a strategy for halls as {@link #check(Strategy)} does, but for bounds. */
  public static void check(BlockStrategy strategy) {
    var subject =
        new TrialJob.Subject(
            strategy.name(),
            true,
            strategy.parameters(),
            strategy.isParallel(),
            search -> strategy.search((BlockSearch) search));
    new StrategyCheck(subject, StrategyCheck.PATIENCE).run();
  }

  private static void checkVariant(Evaluator evaluator, Problem variant, String subject) {
    if (evaluator.appliesTo(variant)) {
      new TermCheck(evaluator, variant, subject).run();
    }
  }
}
