package org.standort.cluster.caller;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.standort.cluster.caller.Samples.ENDLESS;
import static org.standort.cluster.caller.Samples.HARD;
import static org.standort.cluster.caller.Samples.until;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.standort.api.Cluster;
import org.standort.api.Job;
import org.standort.api.Options;
import org.standort.cluster.wire.RunOrder;
import org.standort.model.InfeasibleException;
import org.standort.model.InputException;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.model.StopReason;

class StopRulesTest extends OnCluster {
  @Test
  void theFirstRuleThatIsMetEndsTheJobOnAllWorkers() {
    Cluster cluster = of("a", "b");
    Duration soon = Duration.ofMillis(50);
    double start = cluster.solve(HARD, ENDLESS.withMaxSteps(0)).cost();
    Map<StopReason, Options> rules =
        Map.of(
            StopReason.TIME_LIMIT, ENDLESS.withTimeLimit(soon),
            StopReason.STALLED, ENDLESS.withStallLimit(soon),
            StopReason.STEP_LIMIT, ENDLESS.withMaxSteps(101),
            StopReason.TARGET, ENDLESS.withTarget(start - 1),
            StopReason.FINISHED, ENDLESS.withStrategy("best-improvement"));
    rules.forEach(
        (reason, options) -> assertEquals(reason, cluster.solve(HARD, options).stopReason()));
    assertEquals(List.of(), cluster.jobs());
  }

  @Test
  void workersGetSeedsOfTheirOwnAndShareTheSteps() {
    Solution solution = of("a", "b", "c").solve(HARD, ENDLESS.withSeed(5).withMaxSteps(1000));
    assertEquals(3, workers.orders().stream().map(RunOrder::seed).distinct().count());
    assertEquals(
        List.of(333L, 333L, 334L),
        workers.orders().stream().map(RunOrder::maxSteps).sorted().toList());
    assertEquals(List.of("a", "b", "c"), solution.workers());
    assertEquals(1000, solution.steps());
    assertEquals(5, solution.seed());
  }

  @Test
  void aProofComesBackWithTheLocalOptimumAndTheSaving() {
    Problem.Builder builder = Samples.problem(7).toBuilder().forbid("n1", "n2").pin("n3", "n3");
    IntStream.range(0, 7).forEach(i -> builder.current("n" + i, "n" + i));
    Problem problem = builder.maxMoves(4).build();
    Solution local = Samples.plain().solve(problem, Options.defaults());
    Solution remote = of("a", "b").solve(problem, Options.defaults());
    assertEquals(StopReason.OPTIMAL, remote.stopReason());
    assertTrue(remote.isOptimal());
    assertEquals(local.costs(), remote.costs());
    assertEquals(local.currentCosts(), remote.currentCosts());
  }

  @Test
  void aCancelledJobHasItsBestLayoutAndHistory() {
    Job job = of("a", "b").submit(HARD, ENDLESS);
    until(() -> job.best().history().size() > 1);
    job.cancel();
    Solution solution = job.await();
    assertEquals(Job.State.CANCELLED, job.state());
    assertEquals(Samples.plain().evaluate(HARD, solution.layout()).costs(), solution.costs());
    assertEquals(solution.cost(), solution.history().get(solution.history().size() - 1).cost());
  }

  @Test
  void aThirdJobWaitsUntilOneOfTwoHasEnded() {
    Cluster cluster = of("a");
    List<Job> jobs = Stream.generate(() -> cluster.submit(HARD, ENDLESS)).limit(3).toList();
    until(() -> jobs.get(0).best().steps() > 0 && jobs.get(1).best().steps() > 0);
    assertEquals(2, workers.orders().size());
    assertEquals(Job.State.QUEUED, jobs.get(2).state());
    jobs.get(0).cancel();
    until(() -> jobs.get(2).state() == Job.State.RUNNING);
    cluster.close();
    jobs.forEach(job -> assertEquals(Job.State.CANCELLED, job.state()));
    assertThrows(RejectedExecutionException.class, () -> cluster.submit(HARD, ENDLESS));
  }

  @Test
  void badInputIsRefusedBeforeAnyWorkerHearsOfIt() {
    Cluster cluster = of("a");
    assertThrows(InputException.class, () -> cluster.submit(HARD, ENDLESS.withStrategy("tabo")));
    assertThrows(InputException.class, () -> cluster.submit(HARD, ENDLESS.withTrace(step -> {})));
    Problem stuck = HARD.toBuilder().pin("n0", "n0").forbid("n0", "n0").build();
    assertThrows(InfeasibleException.class, () -> cluster.submitToOne(stuck, ENDLESS));
    assertEquals(List.of(), workers.requests);
  }
}
