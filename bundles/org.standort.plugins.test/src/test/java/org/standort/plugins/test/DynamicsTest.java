package org.standort.plugins.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.standort.plugins.test.Felix.PLAIN;
import static org.standort.plugins.test.Felix.RENTED;
import static org.standort.plugins.test.Felix.SOLVER;
import static org.standort.plugins.test.Felix.assertMentions;
import static org.standort.plugins.test.Felix.assertValid;
import static org.standort.plugins.test.Felix.endless;
import static org.standort.plugins.test.Felix.searching;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.framework.Bundle;
import org.standort.api.Evaluator;
import org.standort.api.Job;
import org.standort.api.Options;
import org.standort.api.SolverException;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.InputException;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;
import org.standort.model.Solution;
import org.standort.model.StopReason;
import org.standort.plugins.test.fixtures.Evaluators;
import org.standort.plugins.test.fixtures.Strategies;

/** Plug-ins leave and fail, while a job of the same solver that does not use them goes on. */
@Timeout(120)
class DynamicsTest {
  @TempDir Path folder;
  private Job bystander;

  @BeforeEach
  void startBystander() throws Exception {
    new Jar("bystander", Strategies.Bystander.class).start();
    bystander = SOLVER.submit(PLAIN, endless("bystander"));
  }

  @AfterEach
  void bystanderGoesOn() throws Exception {
    try {
      assertEquals(Job.State.RUNNING, bystander.state());
      searching(bystander);
    } finally {
      Felix.clear(folder);
    }
  }

  private static Solution assertLeft(Job job, String who) {
    Solution result = job.await();
    assertEquals(Job.State.DONE, job.state());
    assertEquals(StopReason.PLUGIN_LEFT, result.stopReason());
    assertMentions(result.warnings(), who, "was stopped");
    return result;
  }

  @Test
  void craftIsDroppedInImprovesOnSwapsAndIsRemovedInMidRun() throws Exception {
    Bundle builtIn = Felix.bundle("org.standort.strategy.craft");
    byte[] jar = Files.readAllBytes(Felix.jarOf(builtIn));
    Felix.uninstall(builtIn);
    Felix.FOLDER.watch(folder, line -> {});
    assertMentions(
        assertThrows(InputException.class, () -> SOLVER.submit(PLAIN, endless("craft"))),
        "there is no strategy \"craft\"");

    Jar.drop(jar, folder.resolve("craft.jar"));
    Felix.await("craft", () -> Felix.strategy("craft").isPresent());
    Solution stuck = SOLVER.solve(PLAIN, endless("first-improvement"));
    for (int r = 1; r < 12; r++) {
      for (int s = 1; s < r; s++) {
        assertTrue(SOLVER.evaluate(PLAIN, stuck.layout().swapped(r, s)).cost() >= stuck.cost());
      }
    }
    Options fromThere = endless("craft").withStart(stuck.layout());
    assertTrue(SOLVER.solve(PLAIN, fromThere).cost() < stuck.cost());

    Job job = SOLVER.submit(PLAIN, fromThere.withParameter("restarts", "2000000000"));
    double before = searching(job).best().cost();
    Files.delete(folder.resolve("craft.jar"));
    Solution result = assertLeft(job, "strategy \"craft\"");
    assertValid(result);
    assertTrue(result.cost() <= before && before < stuck.cost());
    assertFalse(Felix.strategy("craft").isPresent());
  }

  @Test
  void aHallsJobKeepsItsBestWhenItsStrategyLeaves() throws Exception {
    Size size = new Size.Machine(2, 2, true, 0);
    Hall hall =
        Hall.builder(20, 2)
            .size("Saw", size)
            .size("Mill", size)
            .current("Saw", new Footprint(new Rectangle(0, 0, 2, 2)))
            .current("Mill", new Footprint(new Rectangle(10, 0, 2, 2)))
            .build();
    Problem problem =
        Problem.builder(List.of("Saw", "Mill"), hall).flows(Matrix.of(2, 2, (a, b) -> 1)).build();
    Bundle plugin = new Jar("slide", Strategies.Slide.class).start();
    Job job = searching(SOLVER.submit(problem, endless("slide")));
    plugin.stop();
    Solution result = assertLeft(job, "strategy for halls \"slide\"");
    assertValid(result);
    assertEquals(4, result.cost());
    assertThrows(InputException.class, () -> SOLVER.submit(problem, endless("slide")));
  }

  @Test
  void aQueuedJobEndsWithItsStartWhenItsStrategyLeaves() throws Exception {
    Bundle plugin = new Jar("sharing", Strategies.Sharing.class).start();
    Job job = SOLVER.submit(PLAIN, endless("sharing").withThreads(1024));
    assertEquals(Job.State.QUEUED, job.state());
    plugin.stop();
    assertEquals(0, assertLeft(job, "strategy \"sharing\"").steps());
    assertValid(job.best());
  }

  @Test
  void aJobWhoseEvaluatorLeavesEndsBeforeTheBundleHasStoppedAndKeepsTheTerm() throws Exception {
    Bundle plugin = new Jar("rent", Evaluators.Rent.class).start();
    Job job = searching(SOLVER.submit(RENTED, endless("bystander")));
    plugin.stop();
    assertEquals(Job.State.DONE, job.state());
    Solution result = assertLeft(job, "evaluator \"rent\"");
    assertThrows(InputException.class, () -> SOLVER.evaluate(RENTED, result.layout()));
    plugin.start();
    assertValid(result);
  }

  @Test
  void anEvaluatorThatComesLaterLeavesARunningJobsTermsAlone() throws Exception {
    new Jar("rent", Evaluators.Rent.class).start();
    Job job = searching(SOLVER.submit(RENTED, endless("bystander")));
    String ranking = "<property name='service.ranking' type='Integer' value='5'/>";
    new Jar("dearer").component(Evaluators.Dearer.class, ranking).start();
    searching(job).cancel();
    Solution result = job.await();
    assertEquals(
        2 * result.costs().terms().get("rent"),
        SOLVER.evaluate(RENTED, result.layout()).costs().terms().get("rent"));
  }

  @Test
  void theGeneralEvaluatorTakesOverFromTheSymmetricOneWithTheSameCosts() throws Exception {
    Job symmetricJob = bystander;
    Solution before = SOLVER.solve(PLAIN, endless("best-improvement"));
    Bundle symmetric = Felix.bundle("org.standort.evaluator.symmetric");
    symmetric.stop();
    try {
      assertValid(assertLeft(symmetricJob, "SymmetricTransport"));
      bystander = SOLVER.submit(PLAIN, endless("bystander"));
      Solution after = SOLVER.solve(PLAIN, endless("best-improvement"));
      assertEquals(before.layout(), after.layout());
      assertEquals(before.costs(), after.costs());
    } finally {
      symmetric.start();
    }
  }

  @Test
  void productionCostsAreAnErrorWithoutTheirEvaluator() throws Exception {
    Problem problem = PLAIN.toBuilder().productionCosts(Matrix.of(12, 12, (f, l) -> f * l)).build();
    Solution before = SOLVER.solve(problem, endless("best-improvement"));
    Bundle production = Felix.bundle("org.standort.evaluator.production");
    production.stop();
    try {
      assertMentions(
          assertThrows(InputException.class, () -> SOLVER.submit(problem, endless("bystander"))),
          "needs the term \"production\"");
      assertThrows(InputException.class, () -> SOLVER.evaluate(problem, before.layout()));
    } finally {
      production.start();
    }
    assertValid(before);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(Strategies.Throwing.class, "threw java.lang.IllegalStateException: boom"),
        Arguments.of(Strategies.Checked.class, "threw java.io.IOException: boom"),
        Arguments.of(Strategies.Anonymous.class, "boom"),
        Arguments.of(Strategies.Infeasible.class, "offered an infeasible layout"),
        Arguments.of(Evaluators.Throwing.class, "threw java.lang.ArithmeticException: boom"),
        Arguments.of(Evaluators.Checked.class, "threw java.io.IOException: boom"),
        Arguments.of(Evaluators.NotANumber.class, "gave NaN"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultyPlugInFailsItsOwnJobByName(Class<?> type, String deed) throws Exception {
    new Jar("faulty", type).start();
    boolean evaluator = Evaluator.class.isAssignableFrom(type);
    String strategy = evaluator ? "bystander" : type.getSimpleName().toLowerCase(Locale.ROOT);
    Job job = SOLVER.submit(evaluator ? RENTED : PLAIN, endless(strategy));
    String message = assertThrows(SolverException.class, job::await).getMessage();
    assertTrue(
        message.startsWith(evaluator ? "the evaluator \"rent\"" : "the strategy \"" + strategy),
        message);
    assertMentions(message, type.getName(), deed);
    assertEquals(Job.State.FAILED, job.state());
    assertValid(job.best());
  }

  @Test
  void aStrategyThatIgnoresTheStopSignalIsAbandonedAsADaemonAndLogged() throws Exception {
    Bundle plugin = new Jar("deaf", Strategies.Deaf.class).start();
    Runnable release = (Runnable) Felix.strategy("deaf").orElseThrow();
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    StreamHandler handler = new StreamHandler(log, new SimpleFormatter());
    Logger logger = Logger.getLogger("org.standort.engine");
    logger.addHandler(handler);
    try {
      Job job = SOLVER.submit(PLAIN, endless("deaf"));
      Felix.await("its step", () -> job.best().steps() == 1);
      Felix.uninstall(plugin);
      assertValid(assertLeft(job, "ignored the stop signal"));
      handler.flush();
      assertMentions(log.toString(StandardCharsets.UTF_8), "strategy \"deaf\"", "abandoned");
      assertEquals(
          List.of(true),
          Thread.getAllStackTraces().keySet().stream()
              .filter(thread -> thread.getName().equals("standort-job-" + job.id() + "-0"))
              .map(Thread::isDaemon)
              .toList());
    } finally {
      logger.removeHandler(handler);
      release.run();
    }
  }

  @Test
  void anEvaluatorThatHangsCannotHoldTheCallerBeyondTheTimeLimit() throws Exception {
    new Jar("stuck", Evaluators.Stuck.class).start();
    try {
      Solution result =
          SOLVER.solve(RENTED, endless("bystander").withTimeLimit(Duration.ofSeconds(1)));
      assertEquals(StopReason.TIME_LIMIT, result.stopReason());
      assertMentions(result.warnings(), "evaluator \"rent\"", "abandoned");
      assertValid(result);
    } finally {
      SOLVER.evaluators().stream()
          .filter(Runnable.class::isInstance)
          .forEach(stuck -> ((Runnable) stuck).run());
    }
  }
}
