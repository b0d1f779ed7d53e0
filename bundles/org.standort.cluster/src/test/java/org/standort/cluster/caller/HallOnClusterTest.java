package org.standort.cluster.caller;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.standort.cluster.caller.Samples.assertSays;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.standort.api.BlockSearch;
import org.standort.api.BlockStrategy;
import org.standort.api.Job;
import org.standort.api.Options;
import org.standort.api.Solver;
import org.standort.cluster.wire.RunReport;
import org.standort.cluster.wire.WireLayout;
import org.standort.engine.Solvers;
import org.standort.engine.jobs.Engine;
import org.standort.format.common.GivenLayout;
import org.standort.model.Costs;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.InputException;
import org.standort.model.Matrix;
import org.standort.model.PricedLayout;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;
import org.standort.model.Solution;
import org.standort.model.StopReason;

class HallOnClusterTest extends OnCluster {
  private static final Options OWN =
      Options.defaults().withStrategy("own").withTimeLimit(Duration.ofHours(1));

  /** Three squares in a row, with a flow from each to the next. Today costs 9 + 9. */
  private static final Problem ROW = row();

  private static final List<Rectangle> ONE_MOVE = squaresAt(0, 9, 10);
  private static final List<Rectangle> TWO_MOVES = squaresAt(0, 1 + 1 / 3.0, 2.5);

  private static List<Rectangle> squaresAt(double... xs) {
    return IntStream.range(0, xs.length).mapToObj(at -> new Rectangle(xs[at], 0, 1, 1)).toList();
  }

  private static Problem row() {
    List<String> names = List.of("A", "B", "C");
    Hall.Builder hall = Hall.builder(20, 1);
    for (int at = 0; at < 3; at++) {
      hall.size(names.get(at), new Size.Machine(1, 1, true, 0))
          .current(names.get(at), new Footprint(squaresAt(0, 9, 18).get(at)));
    }
    return Problem.builder(names, hall.build())
        .flows(Matrix.of(3, 3, (a, b) -> b == a + 1 ? 1 : 0))
        .build();
  }

  private static Solver searching(Consumer<BlockSearch> body) {
    BlockStrategy strategy =
        new BlockStrategy() {
          @Override
          public String name() {
            return "own";
          }

          @Override
          public void search(BlockSearch search) {
            body.accept(search);
          }
        };
    Engine engine = (Engine) Solvers.fromClassPath();
    engine.addBlockStrategy(strategy, Map.of());
    return engine;
  }

  @Test
  void oneWorkersBlocksReachTheOthersStrategyDigitForDigit() {
    CompletableFuture<List<Rectangle>> received = new CompletableFuture<>();
    workers.join("a", searching(search -> search.offer(TWO_MOVES)));
    workers.join(
        "b",
        searching(
            search ->
                Samples.until(() -> search.suggestion().map(received::complete).isPresent())));

    Solution found = connect(searching(search -> {})).solve(ROW, OWN);

    assertEquals(TWO_MOVES, received.join());
    assertEquals(TWO_MOVES, found.blocks());
    assertEquals(2.5, found.cost(), 1e-12);
    assertEquals(18, found.currentCosts().orElseThrow().total());
    assertFalse(found.stages().isEmpty());
  }

  @Test
  void theWorkersCurvesMergeOnOneDrawnProblem() {
    workers.join("a", searching(search -> search.offer(TWO_MOVES)));
    workers.join("b", searching(search -> search.offer(ONE_MOVE)));

    Solution found =
        connect(searching(search -> {})).solve(ROW, OWN.withTradeoff(true).withMaxSteps(8));

    assertEquals(
        List.of(0, 1, 2),
        found.tradeoff().stream().map(point -> found.problem().moves(point.layout())).toList());
    for (var point : found.tradeoff()) {
      assertEquals(
          Samples.plain().evaluate(found.problem(), point.layout()).costs(), point.costs());
    }
    assertEquals(found.layout(), found.tradeoff().get(2).layout());
  }

  @Test
  void aCurveWithTooManyBlocksIsThinnedButKeepsItsEnds() {
    int count = 110;
    List<String> names = IntStream.range(0, count).mapToObj(at -> "n" + at).toList();
    Hall.Builder hall = Hall.builder(count, 2 * count);
    List<Rectangle> today = squaresAt(IntStream.range(0, count).asDoubleStream().toArray());
    for (int at = 0; at < count; at++) {
      hall.size(names.get(at), new Size.Department(1))
          .current(names.get(at), new Footprint(today.get(at)));
    }
    Problem problem =
        Problem.builder(names, hall.build()).flows(Matrix.of(count, count, (a, b) -> 0)).build();
    List<Solution> points = new ArrayList<>();
    for (int moves = 0; moves <= count; moves++) {
      List<Rectangle> blocks = new ArrayList<>(today);
      for (int at = 0; at < moves; at++) {
        blocks.set(at, new Rectangle(at, moves, 1, 1));
      }
      GivenLayout given = GivenLayout.of(problem, blocks);
      Costs costs = Costs.of(Map.of("transport", 1000.0 - moves));
      points.add(Solution.builder(given.problem(), given.layout(), costs).build());
    }
    CombinedResult combined = new CombinedResult(points.get(0));
    points.forEach(combined::offer);
    var reported = List.of(new PricedLayout(points.get(0).layout(), points.get(0).costs()));
    combined.record(
        new WorkerRun(new WorkerLink.Peer(UUID.randomUUID(), "a", 1), points.get(0), OWN),
        RunReport.Progress.of(points.get(0).toBuilder().tradeoff(reported).build(), false, true));

    Solution merged = combined.solution(StopReason.FINISHED);

    List<Integer> moves =
        merged.tradeoff().stream().map(point -> merged.problem().moves(point.layout())).toList();
    assertEquals(List.of(0, count), List.of(moves.get(0), moves.get(moves.size() - 1)));
    assertTrue(moves.size() > 20 && moves.size() < count, moves::toString);
    assertEquals(points.get(count).blocks(), merged.blocks());
  }

  @Test
  void aScenarioComesToTheSameBlocksAsOnOneMachine() {
    Options options = Options.defaults().withMaxSteps(200).withThreads(1);
    Solution found = of("a").submitToOne(ROW, options).await();
    assertEquals(Samples.plain().solve(ROW, options).blocks(), found.blocks());
    assertTrue(found.cost() < 18);
  }

  @Test
  void aSuggestionIsCheckedAndKept() {
    Solver idle = searching(search -> Samples.until(search::stopped));
    workers.join("a", idle);
    Hall onGrid = ROW.hall().orElseThrow().toBuilder().snap(0.5).build();
    Job job = connect(idle).submit(ROW.toBuilder().hall(onGrid).build(), OWN);

    assertSays(
        "A and B overlap",
        assertThrows(InputException.class, () -> job.suggest(squaresAt(0, 0.5, 2))));
    assertSays("off the grid", assertThrows(InputException.class, () -> job.suggest(TWO_MOVES)));
    job.suggest(ONE_MOVE);
    job.cancel();
    assertEquals(ONE_MOVE, job.await().blocks());
  }

  @Test
  void whatIsNoLayoutOfTheHallIsAWorkersFault() {
    List<Double> flat = List.of(0.0, 0.0, 1.0, 0.0);
    for (WireLayout wrong :
        List.of(
            new WireLayout(List.of(0, 1, 2), List.of()),
            new WireLayout(List.of(), List.of(flat, flat, flat)),
            new WireLayout(List.of(), List.of(List.of(), flat, flat)))) {
      assertThrows(IllegalArgumentException.class, () -> wrong.breaches(ROW));
    }
  }
}
