package org.standort.engine.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.standort.api.Strategy;
import org.standort.engine.plugins.Plugin;

/** The threads of one job. */
public final class Team<L> {
  final Task<L> task;
  final Scoreboard<L> board;

  /** The strategies that threads are in by delegation, once for each thread. */
  final List<Plugin<Strategy>> delegates = new CopyOnWriteArrayList<>();

  private final List<Thread> threads = new ArrayList<>();
  private final CountDownLatch running;
  private long began;

  /** Prepares the threads. */
  public Team(Task<L> task, Scoreboard<L> board) {
    this.task = task;
    this.board = board;
    running = new CountDownLatch(board.threads());
  }

  /** Starts them, with the job's clock having begun at the given {@link System#nanoTime}. */
  public void start(String name, long since) {
    began = since;
    SearchSpace.Searches<L> searches = task.space().searches(this);
    SplittableRandom seeds = new SplittableRandom(task.options().seed().orElseThrow());
    for (int i = 0; i < board.threads(); i++) {
      int number = i;
      SplittableRandom source = seeds.split();
      // Split again on the thread itself, so that its state shares no cache line with another's.
      Thread thread = new Thread(() -> work(searches, number, source.split()), name + "-" + number);
      thread.setDaemon(true);
      thread.start();
      threads.add(thread);
    }
  }

  long began() {
    return began;
  }

  private void work(SearchSpace.Searches<L> searches, int number, SplittableRandom random) {
    try {
      searches.open(number, random).run();
    } catch (Throwable thrown) {
      // The kernel leaves long preparations by this exception.
      if (!(thrown instanceof CancellationException && board.isStopped())) {
        board.fail(task.strategy().plugin().fault(thrown));
      }
    } finally {
      board.gathering.leave();
      running.countDown();
    }
  }

  /** A plug-in that the job uses and that has been unregistered. */
  public Optional<Plugin<?>> departed() {
    List<Plugin<?>> used = new ArrayList<>(delegates);
    used.add(task.strategy().plugin());
    used.addAll(task.space().objective().plugins());
    return used.stream().filter(Plugin::isGone).findFirst();
  }

  /** Waits for the threads, and says whether all have ended. */
  public boolean await(Duration patience) throws InterruptedException {
    if (!running.await(patience.toNanos(), TimeUnit.NANOSECONDS)) {
      return false;
    }
    for (Thread thread : threads) {
      thread.join();
    }
    return true;
  }

  /** Interrupts the threads. */
  public void interrupt() {
    threads.forEach(Thread::interrupt);
  }

  /**
   * Whom to blame for threads that do not end: an evaluator or rule that one is in, or the
   * strategy.
   */
  public Plugin<?> laggard() {
    Set<String> classes =
        threads.stream()
            .flatMap(thread -> Arrays.stream(thread.getStackTrace()))
            .map(frame -> frame.getClassName().replaceFirst("\\$.*", ""))
            .collect(Collectors.toSet());
    return task.space().objective().plugins().stream()
        .filter(plugin -> classes.contains(plugin.service().getClass().getNestHost().getName()))
        .findFirst()
        .or(() -> delegates.stream().findFirst())
        .orElse(task.strategy().plugin());
  }
}
