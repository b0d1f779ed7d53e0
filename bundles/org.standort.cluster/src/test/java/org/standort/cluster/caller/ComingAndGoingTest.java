package org.standort.cluster.caller;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.standort.cluster.caller.Samples.ENDLESS;
import static org.standort.cluster.caller.Samples.HARD;
import static org.standort.cluster.caller.Samples.assertSays;
import static org.standort.cluster.caller.Samples.until;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.standort.api.Cluster;
import org.standort.api.Job;
import org.standort.api.Options;
import org.standort.api.Search;
import org.standort.api.Solver;
import org.standort.cluster.wire.PackedProblem;
import org.standort.cluster.wire.RunOrder;
import org.standort.cluster.wire.RunReport;
import org.standort.cluster.wire.RunRequest;
import org.standort.cluster.wire.WireLayout;
import org.standort.cluster.worker.RequestHandler;
import org.standort.model.Layout;
import org.standort.model.Solution;
import org.standort.model.StopReason;

class ComingAndGoingTest extends OnCluster {
  private static final Options OWN = ENDLESS.withStrategy("own");
  private static final Solution GOOD = Samples.plain().solve(HARD, ENDLESS.withMaxSteps(5000));

  private static Solver idling(Consumer<Search> first) {
    return Samples.searching(
        search -> {
          first.accept(search);
          until(search::stopped);
        });
  }

  private static Solver finding(Layout layout) {
    return idling(
        search -> {
          search.countStep();
          search.offer(layout);
        });
  }

  @Test
  void oneWorkersLayoutReachesTheOthersStrategy() {
    CompletableFuture<Layout> received = new CompletableFuture<>();
    workers.join("a", finding(GOOD.layout()));
    workers.join(
        "b",
        idling(search -> until(() -> search.suggestion().map(received::complete).isPresent())));
    connect(idling(search -> {})).submit(HARD, OWN);
    assertEquals(GOOD.layout(), received.join());
  }

  @Test
  void aDeadWorkersLayoutStaysAndOneThatJoinsBeginsOnItWithTheTimeLeft() {
    workers.join("a", finding(GOOD.layout()));
    Job job = connect(idling(search -> {}), Duration.ofHours(1)).submit(HARD, OWN);
    until(() -> job.best().cost() == GOOD.cost());
    workers.kill("a");
    until(() -> !job.best().warnings().isEmpty());
    workers.join("b", idling(Search::countStep));
    until(() -> job.best().workers().equals(List.of("a", "b")));
    job.cancel();
    assertEquals(GOOD.cost(), job.await().cost());
    RunOrder late = workers.orders().get(1);
    assertEquals(GOOD.layout(), late.start().layout(HARD));
    assertTrue(late.timeLimit() < Duration.ofHours(1).toNanos());
  }

  @Test
  void aJobFailsWithItsBestLayoutWhenTheLastWorkerIsGone() {
    workers.join("a", finding(GOOD.layout()));
    Cluster cluster = connect(idling(search -> {}));
    Job job = cluster.submit(HARD, OWN);
    until(() -> job.best().cost() == GOOD.cost());
    workers.kill("a");
    assertSays("worker a was lost: it was killed", failure(job));
    assertEquals(GOOD.layout(), job.best().layout());
    assertSays("out of reach", failure(cluster.submitToOne(HARD, OWN)));
  }

  @Test
  void aDeadWorkersStepsGoToAnother() {
    Solver tabu = Samples.searching(search -> search.delegate("tabu", Long.MAX_VALUE));
    workers.join("a", idling(search -> search.delegate("tabu", 100)));
    workers.join("b", tabu);
    Job job = connect(tabu).submit(HARD, OWN.withMaxSteps(1000));
    until(() -> job.best().steps() == 600);
    workers.kill("a");
    assertEquals(1000, job.await().steps());
    assertEquals(StopReason.STEP_LIMIT, job.await().stopReason());
  }

  @Test
  void aScenarioBeginsAgainElsewhereAndKeepsItsBestLayout() {
    workers.join("a", finding(GOOD.layout()));
    Job job = connect(idling(search -> {})).submitToOne(HARD, OWN);
    until(() -> job.best().cost() == GOOD.cost());
    workers.join("b", Samples.searching(Search::countStep));
    workers.kill("a");
    assertEquals(GOOD.cost(), job.await().cost());
    assertEquals(List.of("a", "b"), job.await().workers());
  }

  @Test
  void scenariosFillTheWorkersAndRepeatTheLocalSearch() {
    Cluster cluster = of("a", "b");
    Options options = ENDLESS.withMaxSteps(2000).withStrategy("memetic");
    Job busy = cluster.submitToOne(HARD, ENDLESS);
    List<Job> others =
        IntStream.range(0, 3)
            .mapToObj(seed -> cluster.submitToOne(HARD, options.withSeed(seed)))
            .toList();
    for (int seed = 0; seed < 3; seed++) {
      Solution remote = others.get(seed).await();
      assertEquals(List.of("b"), remote.workers());
      assertEquals(
          Samples.plain().solve(HARD, options.withSeed(seed).withThreads(1)).layout(),
          remote.layout());
    }
    assertNotEquals(Job.State.DONE, busy.state());
  }

  @Test
  void aWorkerThatRefusedIsAskedAgainWhenAnotherIsLost() {
    AtomicBoolean equipped = new AtomicBoolean();
    Solver tabu = Samples.searching(search -> search.delegate("tabu", Long.MAX_VALUE));
    workers.join("a", tabu);
    workers.join(
        "b",
        tabu,
        report -> equipped.get() ? report : RunReport.only(RunReport.State.REFUSED, "not yet"));
    Job job = connect(tabu).submit(HARD, OWN);
    until(() -> !job.best().warnings().isEmpty() && job.best().steps() > 0);
    equipped.set(true);
    workers.kill("a");
    until(() -> job.best().workers().contains("b") || job.state() == Job.State.FAILED);
    assertEquals(Job.State.RUNNING, job.state());
  }

  @Test
  void idleWorkersTakeScenariosInTurn() {
    Cluster cluster = of("a", "b");
    for (String expected : List.of("a", "b", "a")) {
      Job job = cluster.submitToOne(HARD, ENDLESS.withMaxSteps(1));
      assertEquals(List.of(expected), job.await().workers());
    }
  }

  @Test
  void aScenarioThatFailsEverywhereIsNotTriedOnEveryWorker() {
    Solver throwing =
        Samples.searching(
            search -> {
              throw new IllegalStateException("broken");
            });
    IntStream.range(0, 8).forEach(i -> workers.join("w" + i, throwing));
    assertSays("broken", failure(connect(throwing).submitToOne(HARD, OWN)));
    assertEquals(5, workers.orders().size());
  }

  @Test
  void aWorkerEndsARunWhoseCallerHasGoneSilent() throws IOException {
    Solver solver = Samples.plain();
    RunOrder order =
        RunOrder.of(List.of(), WireLayout.of(GOOD), ENDLESS.withSeed(1).withThreads(1));
    try (RequestHandler handler =
        new RequestHandler(solver, Workers.FORMATS, 1, Duration.ofMillis(500), line -> {})) {
      RunReport first =
          handler.answer(
              new RunRequest("run", order, null, 0, false),
              PackedProblem.of(HARD, Workers.FORMATS));
      assertEquals(RunReport.State.RUNNING, first.state());
      until(() -> solver.jobs().isEmpty());
      assertEquals(
          RunReport.State.LOST,
          handler.answer(new RunRequest("run", null, null, 0, false), PackedProblem.NONE).state());
    }
  }
}
