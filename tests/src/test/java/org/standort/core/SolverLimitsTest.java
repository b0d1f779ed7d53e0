package org.standort.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.Random;
import java.util.concurrent.RejectedExecutionException;
import org.junit.jupiter.api.Test;
import org.standort.api.Job;
import org.standort.api.Options;
import org.standort.api.Solver;
import org.standort.engine.Solvers;
import org.standort.model.InputException;
import org.standort.model.Problem;
import org.standort.model.StopReason;

class SolverLimitsTest {
  private static final Problem PROBLEM =
      RandomProblems.plain(20, 20, RandomProblems.Values.SMALL, new Random(1)).build();
  private static final Options TABU = Options.defaults().withStrategy("tabu");

  @Test
  void threadsAndQueueAreBounded() {
    Solver solver = Solvers.builder().maxThreads(1).queueSize(1).build();
    Options endless = TABU.withMaxSteps(Long.MAX_VALUE / 2);
    assertThrows(InputException.class, () -> solver.submit(PROBLEM, endless.withThreads(2)));
    try {
      assertEquals(Job.State.RUNNING, solver.submit(PROBLEM, endless).state());
      assertEquals(Job.State.QUEUED, solver.submit(PROBLEM, endless).state());
      assertThrows(RejectedExecutionException.class, () -> solver.submit(PROBLEM, endless));
    } finally {
      solver.jobs().forEach(Job::cancel);
    }
  }

  @Test
  void theTimeLimitEndsAJobBeforeItCouldStall() {
    Solver solver = Solvers.builder().timeLimit(Duration.ofMillis(1)).build();
    assertEquals(StopReason.TIME_LIMIT, solver.solve(PROBLEM, TABU).stopReason());
  }

  @Test
  void badLimitsAreRefused() {
    assertThrows(InputException.class, () -> Solvers.builder().queueSize(-1).build());
    assertThrows(InputException.class, () -> Solvers.builder().timeLimit(Duration.ofSeconds(-1)));
  }
}
