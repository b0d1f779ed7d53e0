package org.standort.cluster.caller;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.standort.cluster.caller.Samples.ENDLESS;
import static org.standort.cluster.caller.Samples.HARD;
import static org.standort.cluster.caller.Samples.assertSays;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.standort.api.Evaluator;
import org.standort.api.Job;
import org.standort.api.Options;
import org.standort.api.Parameter;
import org.standort.api.Search;
import org.standort.api.Solver;
import org.standort.api.Term;
import org.standort.cluster.wire.LayoutCosts;
import org.standort.cluster.wire.RunReport;
import org.standort.cluster.wire.WireLayout;
import org.standort.engine.Solvers;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.model.StopReason;

/** No worker's word is taken for a cost, and none solves another objective than the caller's. */
class SameObjectiveTest extends OnCluster {
  private static final Options SHORT = ENDLESS.withMaxSteps(200);

  @Test
  void workersGetAnEvaluatorsParameterAndListenersTheResult() {
    Parameter rate = Parameter.integer("rate", 1, 0, 9, "");
    Evaluator rent =
        new Evaluator() {
          @Override
          public String term() {
            return "rent";
          }

          @Override
          public List<Parameter> termParameters() {
            return List.of(rate);
          }

          @Override
          public Term prepare(Problem problem) {
            int amount = Integer.parseInt(parameter(problem, rate));
            return layout -> amount;
          }
        };
    workers.join("a", Solvers.builder().evaluator(rent).build());
    Job job =
        connect(Solvers.builder().evaluator(rent).build())
            .submit(
                Samples.problem(6).toBuilder().require("rent").build(),
                Samples.ENDLESS.withMaxSteps(20).withParameter("rent.rate", "7"));
    List<Solution> heard = new CopyOnWriteArrayList<>();
    job.onImprovement(heard::add).join();
    Solution result = job.await();
    assertEquals(result, heard.get(heard.size() - 1));
    assertEquals(List.of("a"), result.workers());
    assertEquals(7, result.costs().terms().get("rent"));
    assertEquals(Map.of("rate", "7"), result.termOrigins().get(1).parameters());
  }

  @Test
  void aMissingAnExtraAndADifferentTermAreEachNamed() {
    Term rent = layout -> layout.locationOf(0);
    workers.join("lacking", Samples.plain());
    // It agrees on the start layout, where facility 0 stands on location 0.
    workers.join("other", Samples.renting(layout -> 2.0 * layout.locationOf(0)));
    workers.join("same", Samples.renting(rent));
    Solution solution = connect(Samples.renting(rent)).solve(HARD, SHORT);
    assertEquals(List.of("same"), solution.workers());
    assertEquals(200, solution.steps());
    assertSays(
        "lacking takes no part: it lacks the plug-in for the term \"rent\"", solution.warnings());
    assertSays("other takes no part: for the term \"rent\" it gets", solution.warnings());

    workers.kill("lacking");
    assertSays(
        "adds the term \"rent\"", failure(connect(Samples.plain()).submitToOne(HARD, SHORT)));
  }

  @Test
  void aMissingStrategyIsNamedAndNoFileIsNamedToAWorker() {
    Solver own = Samples.searching(Search::countStep);
    workers.join("plain", Samples.plain());
    workers.join("own", own);
    String failure =
        failure(connect(own).submit(HARD, SHORT.withStrategy("own").withParameter("log", "x")));
    assertSays("plain takes no part: there is no strategy \"own\"", failure);
    assertSays("own takes no part: the parameter \"log\" names a file", failure);
  }

  private static UnaryOperator<RunReport> claiming(UnaryOperator<LayoutCosts> best, double bound) {
    return report -> {
      RunReport.Progress real = report.progress();
      if (real == null || real.best() == null) {
        return report;
      }
      return new RunReport(
          report.state(),
          "",
          new RunReport.Progress(
              best.apply(real.best()),
              real.cost(),
              bound,
              1,
              real.steps(),
              0,
              "",
              real.stopReason(),
              List.of(),
              List.of()));
    };
  }

  static Stream<UnaryOperator<LayoutCosts>> lies() {
    List<Integer> unpinned = IntStream.range(0, 25).map(i -> 24 - i).boxed().toList();
    Map<String, Double> itsCosts =
        Samples.plain()
            .evaluate(HARD, new WireLayout(unpinned, List.of()).layout(HARD))
            .costs()
            .terms();
    return Stream.of(
        real -> new LayoutCosts(real.placement(), Map.of("transport", 1.0)),
        real -> new LayoutCosts(new WireLayout(unpinned, List.of()), itsCosts),
        real ->
            new LayoutCosts(new WireLayout(Collections.nCopies(25, 0), List.of()), real.terms()),
        real -> new LayoutCosts(new WireLayout(List.of(0), List.of()), real.terms()));
  }

  @ParameterizedTest
  @MethodSource("lies")
  void aWrongCostOrLayoutCountsForNothingAndNeitherDoesItsBound(UnaryOperator<LayoutCosts> lie) {
    Problem pinned = HARD.toBuilder().pin("n0", "n0").build();
    workers.join("liar", Samples.plain(), claiming(lie, 1));
    Solution solution = of("true").solve(pinned, SHORT);
    assertSays("worker liar failed: it sent a wrong layout", solution.warnings());
    assertEquals(Optional.empty(), pinned.violation(solution.layout()));
    assertEquals(Samples.plain().evaluate(pinned, solution.layout()).costs(), solution.costs());
    assertEquals(OptionalDouble.empty(), solution.lowerBound());
  }

  @Test
  void aBoundAboveAKnownCostProvesNothing() {
    workers.join("a", Samples.plain(), claiming(real -> real, 1e9));
    assertEquals(OptionalDouble.empty(), connect(Samples.plain()).solve(HARD, SHORT).lowerBound());
  }

  @Test
  void costsAreComparedByTheirOwnScale() {
    assertFalse(LayoutCosts.agree(1e-15, 2e-15));
    assertFalse(LayoutCosts.agree(4e15, 4e15 + 1));
    assertTrue(LayoutCosts.agree(0.1 + 0.2, 0.3));
  }

  @Test
  void aChangeOfTheCallersOwnCostsEndsTheJobAndBlamesNoWorker() {
    AtomicInteger rent = new AtomicInteger(5);
    workers.join(
        "a",
        Samples.renting(layout -> 5),
        report -> {
          rent.set(6);
          return report;
        });
    Solution solution = connect(Samples.renting(layout -> rent.get())).solve(HARD, ENDLESS);
    assertEquals(StopReason.PLUGIN_LEFT, solution.stopReason());
    assertEquals(5, solution.costs().terms().get("rent"));
    assertEquals(1, solution.warnings().size());
  }
}
