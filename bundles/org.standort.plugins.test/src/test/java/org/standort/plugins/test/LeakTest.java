package org.standort.plugins.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.standort.plugins.test.Felix.PLAIN;
import static org.standort.plugins.test.Felix.RENTED;
import static org.standort.plugins.test.Felix.SOLVER;
import static org.standort.plugins.test.Felix.endless;

import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.standort.api.Job;
import org.standort.api.SolverException;
import org.standort.model.InputException;
import org.standort.model.StopReason;
import org.standort.plugins.test.fixtures.Evaluators;
import org.standort.plugins.test.fixtures.Strategies;

/** No thread or class loader outlives its bundle, even where callers keep their jobs. */
@Timeout(240)
class LeakTest {
  private static final int CYCLES = 200;

  @TempDir Path folder;
  private final Set<Thread> threadsBefore = Thread.getAllStackTraces().keySet();
  private final List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
  private final ConcurrentLinkedQueue<Object> kept = new ConcurrentLinkedQueue<>();
  private final AtomicBoolean over = new AtomicBoolean();

  @AfterEach
  void clear() throws Exception {
    over.set(true);
    Felix.clear(folder);
  }

  private static Jar plugin() throws Exception {
    return new Jar(
        "cycling", Evaluators.Rent.class, Strategies.Sharing.class, Strategies.Throwing.class);
  }

  private void noteLoaderOf(String strategy) {
    loaders.add(
        new WeakReference<>(Felix.strategy(strategy).orElseThrow().getClass().getClassLoader()));
  }

  private long survivingLoaders() {
    System.gc();
    return loaders.stream().filter(loader -> loader.get() != null).count();
  }

  /**
   * The threads that are new, but for the one each that Felix, SCR and JUnit start on first use.
   */
  private List<String> newThreads() {
    List<String> names = new ArrayList<>();
    Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> !threadsBefore.contains(thread))
        .forEach(thread -> names.add(thread.getName()));
    List.of("FelixFrameworkWiring", "SCR Component Registry", "junit-jupiter-timeout-watcher")
        .forEach(names::remove);
    return names;
  }

  private void assertNothingIsLeft() throws InterruptedException {
    for (int i = 0; i < 100 && (survivingLoaders() > 0 || !newThreads().isEmpty()); i++) {
      Thread.sleep(100);
    }
    assertEquals(List.of(), newThreads());
    assertEquals(0, survivingLoaders(), "class loaders of " + loaders.size());
  }

  /** A caller that solves until the test is over, and counts its results. */
  private FutureTask<Integer> caller(Runnable solve) {
    FutureTask<Integer> task =
        new FutureTask<>(
            () -> {
              int solved = 0;
              while (!over.get()) {
                try {
                  solve.run();
                  solved++;
                } catch (InputException absent) {
                  Felix.assertMentions(absent, "running");
                }
                Thread.sleep(10);
              }
              return solved;
            });
    new Thread(task, "caller").start();
    return task;
  }

  @Test
  void twoHundredCyclesUnderConcurrentJobsLeaveNothingBehind() throws Exception {
    double cost = SOLVER.solve(PLAIN, endless("best-improvement")).cost();
    FutureTask<Integer> unaffected =
        caller(() -> assertEquals(cost, SOLVER.solve(PLAIN, endless("best-improvement")).cost()));
    FutureTask<Integer> racing =
        caller(
            () -> {
              Job job = SOLVER.submit(RENTED, endless("sharing").withMaxSteps(10));
              kept.add(job);
              assertTrue(job.await().costs().terms().containsKey("rent"));
            });
    Jar jar = plugin();
    for (int cycle = 0; cycle < CYCLES; cycle++) {
      Bundle bundle = jar.start();
      noteLoaderOf("sharing");
      Job finished = SOLVER.submit(RENTED, endless("sharing").withThreads(2).withMaxSteps(6));
      Felix.assertValid(finished.await());
      Job failed = SOLVER.submit(RENTED, endless("throwing"));
      kept.add(assertThrows(SolverException.class, failed::await));
      Job cutOff = Felix.searching(SOLVER.submit(RENTED, endless("sharing")));
      Felix.uninstall(bundle);
      assertEquals(StopReason.PLUGIN_LEFT, cutOff.await().stopReason());
      kept.addAll(List.of(finished, failed, cutOff));
    }
    over.set(true);
    assertTrue(unaffected.get() > 0 && racing.get() > 0);
    assertEquals(CYCLES, loaders.size());
    assertNothingIsLeft();
  }

  @Test
  void theFolderLetsGoOfReplacedAndRemovedJars() throws Exception {
    Path file = folder.resolve("cycling.jar");
    plugin().dropAs(file);
    ConcurrentLinkedQueue<String> news = new ConcurrentLinkedQueue<>();
    Felix.FOLDER.watch(folder, news::add);
    noteLoaderOf("sharing");
    kept.add(Felix.searching(SOLVER.submit(RENTED, endless("sharing"))));
    plugin().header("Bundle-Version", "2").dropAs(file);
    Felix.await("the update", () -> news.size() == 1);
    noteLoaderOf("sharing");
    Files.delete(file);
    Felix.await("the removal", () -> news.size() == 2);
    Felix.await("the class loaders to go", () -> survivingLoaders() == 0);
  }

  @Test
  void theCheckSeesAThreadAndAClassLoaderThatStay() throws Exception {
    Bundle bundle = new Jar("deaf", Strategies.Deaf.class).start();
    noteLoaderOf("deaf");
    Job job = SOLVER.submit(PLAIN, endless("deaf"));
    Felix.await("its step", () -> job.best().steps() == 1);
    WeakReference<Runnable> release =
        new WeakReference<>((Runnable) Felix.strategy("deaf").orElseThrow());
    Felix.uninstall(bundle);
    assertEquals(1, survivingLoaders());
    assertTrue(newThreads().contains("standort-job-" + job.id() + "-0"), newThreads()::toString);
    release.get().run();
    assertNothingIsLeft();
  }
}
