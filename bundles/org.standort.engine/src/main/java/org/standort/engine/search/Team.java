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
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.standort.api.Options;
import org.standort.api.SolverException;
import org.standort.api.Strategy;
import org.standort.engine.plugins.Plugin;
import org.standort.kernel.spi.Fusion;
import org.standort.kernel.spi.Passes;

/** The threads of one job. */
public final class Team {
  private static final long VECTOR_WAIT_NANOS = TimeUnit.SECONDS.toNanos(40);

  final Task task;
  final Scoreboard board;

  /** The strategies that threads are in by delegation, once for each thread. */
  final List<Plugin<Strategy>> delegates = new CopyOnWriteArrayList<>();

  private final List<Thread> threads = new ArrayList<>();
  private final CountDownLatch running;
  private @Nullable Fusion fusion;

  /** Prepares the threads. */
  public Team(Task task, Scoreboard board) {
    this.task = task;
    this.board = board;
    running = new CountDownLatch(board.threads());
  }

  /** Starts them, with the job's clock having begun at the given {@link System#nanoTime}. */
  public void start(String name, long began) {
    SplittableRandom seeds = new SplittableRandom(task.options().seed().orElseThrow());
    for (int i = 0; i < board.threads(); i++) {
      int number = i;
      SplittableRandom source = seeds.split();
      // Split again on the thread itself, so that its state shares no cache line with another's.
      Thread thread = new Thread(() -> work(number, source.split(), began), name + "-" + number);
      thread.setDaemon(true);
      thread.start();
      threads.add(thread);
    }
  }

  private void work(int number, SplittableRandom random, long began) {
    try {
      new SearchState(this, number, random, fusion(), began).run();
    } catch (Throwable thrown) {
      // The kernel leaves long preparations by this exception.
      if (!(thrown instanceof CancellationException && board.isStopped())) {
        board.fail(task.strategy().fault(thrown));
      }
    } finally {
      board.gathering.leave();
      running.countDown();
    }
  }

  private synchronized Fusion fusion() {
    if (fusion == null) {
      Passes vector = task.vector();
      if (vector != null && task.options().kernel() == Options.KernelChoice.VECTOR) {
        awaitCompilation(vector);
      }
      fusion =
          task.kernel()
              .fuse(
                  task.objective().problem(),
                  task.objective().closedForms(),
                  task.constraints().restrictions()::singlesOut,
                  vector,
                  board::isStopped);
    }
    return fusion;
  }

  private void awaitCompilation(Passes vector) {
    long began = System.nanoTime();
    while (!(vector.ready(false, true) && vector.ready(true, true)) && !board.isStopped()) {
      if (System.nanoTime() - began > VECTOR_WAIT_NANOS) {
        throw new SolverException("this JVM does not compile the vector kernel; use the plain one");
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
    }
  }

  /** A plug-in that the job uses and that has been unregistered. */
  public Optional<Plugin<?>> departed() {
    List<Plugin<?>> used = new ArrayList<>(delegates);
    used.add(task.strategy());
    used.addAll(task.objective().plugins());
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
    return task.objective().plugins().stream()
        .filter(plugin -> classes.contains(plugin.service().getClass().getNestHost().getName()))
        .findFirst()
        .orElse(delegates.stream().findFirst().orElse(task.strategy()));
  }
}
