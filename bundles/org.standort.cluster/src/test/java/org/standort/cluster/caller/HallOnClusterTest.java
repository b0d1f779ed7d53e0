package org.standort.cluster.caller;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.standort.cluster.caller.Samples.assertSays;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.standort.api.BlockSearch;
import org.standort.api.BlockStrategy;
import org.standort.api.Job;
import org.standort.api.Options;
import org.standort.api.Solver;
import org.standort.cluster.wire.WireLayout;
import org.standort.engine.Solvers;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.InputException;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;
import org.standort.model.Solution;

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
    return Solvers.fromClassPath(List.of(), List.of(), List.of(), List.of(strategy));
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
    Job job = connect(idle).submit(ROW, OWN);

    assertSays(
        "A and B overlap",
        assertThrows(InputException.class, () -> job.suggest(squaresAt(0, 0.5, 2))));
    job.suggest(TWO_MOVES);
    job.cancel();
    assertEquals(TWO_MOVES, job.await().blocks());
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
