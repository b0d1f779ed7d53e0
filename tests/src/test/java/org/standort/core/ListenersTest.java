package org.standort.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.standort.api.Job;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.model.StopReason;

@Timeout(60)
class ListenersTest {
  private static final Problem PROBLEM =
      RandomProblems.plain(20, 20, RandomProblems.Values.SMALL, new Random(1)).build();
  private static final Solution GOOD = Plugins.SOLVER.solve(PROBLEM, Plugins.steps("tabu", 2000));

  private final CompletableFuture<Boolean> mayEnd = new CompletableFuture<>();
  private final BlockingQueue<Solution> heard = new LinkedBlockingQueue<>();

  private Job waitingJob() {
    return Plugins.probing(search -> mayEnd.join()).submit(PROBLEM, Plugins.PROBE);
  }

  @Test
  void aListenerHearsTheStartThenBetterLayoutsThenTheResult() throws InterruptedException {
    Job job = waitingJob();
    CompletableFuture<Void> done = job.onImprovement(heard::add);
    assertTrue(heard.take().cost() > GOOD.cost());
    job.suggest(GOOD.layout());
    Solution better = heard.take();
    assertEquals(GOOD.layout(), better.layout());
    assertEquals(StopReason.NONE, better.stopReason());
    mayEnd.complete(true);
    done.join();
    assertEquals(List.of(job.await()), List.copyOf(heard));
  }

  @Test
  void aSlowListenerHoldsUpNothingAndStillGetsTheResult() throws InterruptedException {
    Job job = waitingJob();
    CompletableFuture<Void> done =
        job.onImprovement(
            best -> {
              heard.add(best);
              job.await();
            });
    heard.take();
    job.suggest(GOOD.layout());
    mayEnd.complete(true);
    done.join();
    assertEquals(GOOD.cost(), job.await().cost());
    assertEquals(List.of(job.await()), List.copyOf(heard));
  }

  @Test
  void aListenerThatThrowsIsDroppedAndTheJobGoesOn() {
    Job job = waitingJob();
    RuntimeException fault = new IllegalStateException("as planned");
    CompletableFuture<Void> done =
        job.onImprovement(
            best -> {
              heard.add(best);
              throw fault;
            });
    assertSame(fault, assertThrows(CompletionException.class, done::join).getCause());
    mayEnd.complete(true);
    assertEquals(StopReason.FINISHED, job.await().stopReason());
    assertEquals(1, heard.size());
  }

  @Test
  void cancellingEndsTheListenerAndNotTheJob() throws InterruptedException {
    Job job = waitingJob();
    CompletableFuture<Thread> thread = new CompletableFuture<>();
    CompletableFuture<Void> done =
        job.onImprovement(best -> thread.complete(Thread.currentThread()));
    thread.join();
    done.cancel(false);
    thread.join().join();
    assertEquals(Job.State.RUNNING, job.state());
    mayEnd.complete(true);
  }

  @Test
  void aJobThatHasFailedAlreadyTellsOfItsLastLayout() {
    Job job =
        Plugins.probing(
                search -> {
                  search.offer(GOOD.layout());
                  throw new IllegalStateException("as planned");
                })
            .submit(PROBLEM, Plugins.PROBE);
    assertThrows(RuntimeException.class, job::await);
    job.onImprovement(heard::add).join();
    assertEquals(List.of(StopReason.FAILED), heard.stream().map(Solution::stopReason).toList());
    assertEquals(GOOD.cost(), heard.element().cost());
  }

  @Test
  void aHallsLayoutsComeWithTheirBlocks() {
    Problem hall = SmallHalls.problem(SmallHalls.today(0, 20, 10)).build();
    List<Solution> all = new CopyOnWriteArrayList<>();
    Job job = Plugins.SOLVER.submit(hall, Plugins.steps("auto", 20));
    job.onImprovement(all::add).join();
    all.forEach(each -> assertEquals(List.of(), hall.breaches(each.blocks())));
    assertSame(job.await(), all.get(all.size() - 1));
  }
}
