package org.standort.cluster.caller;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.standort.cluster.caller.Samples.ENDLESS;
import static org.standort.cluster.caller.Samples.HARD;
import static org.standort.cluster.caller.Samples.assertSays;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.standort.api.Job;
import org.standort.api.Options;
import org.standort.api.Rule;
import org.standort.model.DistanceRule;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.model.Space;

/** Rules, ties, stages and the trade-off come out as on one machine. */
class RulesOnClusterTest extends OnCluster {
  private static final Options SHORT = ENDLESS.withMaxSteps(200);
  private static final Rule.Check STAYS =
      layout -> layout.locationOf(0) == 0 ? List.of() : List.of("n0 has left");

  /** Each facility stands on the location of its name today. */
  private static Problem.Builder today(Problem problem) {
    Problem.Builder builder = problem.toBuilder();
    problem.facilities().asList().forEach(name -> builder.current(name, name));
    return builder;
  }

  @Test
  void sizesRulesAndABudgetReachTheWorkers() {
    Problem.Builder builder =
        today(Samples.problem(7))
            .needs("n0", Space.UNSTATED.with(Space.Measure.AREA, 60))
            .offers("n0", Space.UNSTATED.with(Space.Measure.AREA, 45))
            .distanceRules(List.of(new DistanceRule("n1", "n2", 3, Double.POSITIVE_INFINITY)))
            .horizon(4)
            .budget(45);
    IntStream.range(0, 7).forEach(i -> builder.moveCost("n" + i, 10));
    Problem problem = builder.build();
    Options exact = Options.defaults().withStrategy("exact");

    Solution expected = Samples.plain().solve(problem, exact);
    Solution found = of("a", "b").solve(problem, exact);

    assertEquals(expected.costs(), found.costs());
    assertEquals(List.of(), problem.breaches(found.layout()));
    assertSays("60", found.currentBreaches());
    assertEquals(expected.currentBreaches(), found.currentBreaches());
    assertFalse(found.stages().isEmpty());
    assertEquals(expected.stages(), found.stages());
    assertEquals(expected.warnings(), found.warnings());
    assertEquals(List.of(), found.tradeoff());
  }

  @Test
  void aMissingAnExtraAndADifferentRuleAreEachNamed() {
    workers.join("lacking", Samples.plain());
    workers.join("other", Samples.ruling(layout -> List.of()));
    workers.join("same", Samples.ruling(STAYS));
    Solution solution = connect(Samples.ruling(STAYS)).solve(HARD, SHORT);
    assertEquals(List.of("same"), solution.workers());
    assertEquals(List.of("quiet"), solution.ruleNames());
    assertEquals(0, solution.layout().locationOf(0));
    assertSays(
        "lacking takes no part: it lacks the plug-in for the rule \"quiet\"", solution.warnings());
    assertSays(
        "other takes no part: it judges a layout otherwise by the rule \"quiet\"",
        solution.warnings());

    workers.kill("lacking");
    assertSays(
        "adds the rule \"quiet\"", failure(connect(Samples.plain()).submitToOne(HARD, SHORT)));
  }

  @Test
  void noWorkerAndNoSuggestionGetsALayoutPastAPlugInsRule() {
    // The samples do not show the difference, since only one layout breaks the caller's rule.
    Options descent = Options.defaults().withStrategy("best-improvement");
    Layout banned = Samples.plain().solve(HARD, descent).layout();
    workers.join("lax", Samples.ruling(layout -> List.of()));
    Job job =
        connect(Samples.ruling(layout -> layout.equals(banned) ? List.of("too loud") : List.of()))
            .submit(HARD, descent);

    assertSays("too loud", assertThrows(InputException.class, () -> job.suggest(banned)));
    assertSays("it sent a wrong layout: too loud", failure(job));
    assertNotEquals(banned, job.best().layout());
  }

  @Test
  void ofEqualLayoutsFromSeveralWorkersTheFewestMovesWin() {
    // Only n0 has a cost, and it is 0 on n1 and n2.
    Problem problem =
        today(Samples.problem(5))
            .flows(Matrix.of(5, 5, (a, b) -> 0))
            .productionCosts(Matrix.of(5, 5, (f, l) -> f == 0 && l != 1 && l != 2 ? 9 : 0))
            .build();
    Layout few = Layout.of(5, new int[] {1, 0, 2, 3, 4});
    Layout many = Layout.of(5, new int[] {2, 1, 0, 4, 3});
    for (List<Layout> order : List.of(List.of(few, many), List.of(many, few))) {
      CombinedResult combined = new CombinedResult(Samples.plain().check(problem, SHORT));
      Samples.plain().evaluateAll(problem, order).forEach(combined::offer);
      assertEquals(few, combined.best().layout());
    }
    assertEquals(2, problem.moves(of("a", "b").solve(problem, SHORT).layout()));
  }

  @Test
  void theWorkersCurvesMergeIntoTheBestForEachNumberOfMoves() {
    Problem problem = today(Samples.problem(6)).build();
    Options options =
        Options.defaults().withStrategy("tradeoff").withTradeoff(true).withMaxSteps(4000);

    Solution found = of("a", "b").solve(problem, options);

    List<Double> optima =
        IntStream.rangeClosed(0, 6)
            .mapToObj(cap -> problem.toBuilder().maxMoves(cap).build())
            .map(
                capped ->
                    Samples.plain().solve(capped, Options.defaults().withStrategy("exact")).cost())
            .distinct()
            .toList();
    assertEquals(optima, found.tradeoff().stream().map(point -> point.costs().total()).toList());
    assertEquals(found.layout(), found.tradeoff().get(optima.size() - 1).layout());
  }
}
