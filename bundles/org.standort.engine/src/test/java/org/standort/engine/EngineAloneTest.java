package org.standort.engine;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.standort.api.Options;
import org.standort.api.Solver;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;

/** This module's class path is that of a user who depends on the engine and nothing else. */
class EngineAloneTest {
  private final Solver solver = Solvers.fromClassPath();
  private final Matrix zero = Matrix.of(new double[] {0});
  private final Problem problem =
      Problem.builder(List.of("Saw"), List.of("A")).flows(zero).distances(zero).build();

  @Test
  void solvingSaysWhatToAdd() {
    assertSaysWhatToAdd("no strategy \"auto\"", () -> solver.solve(problem, Options.defaults()));
  }

  @Test
  void pricingSaysWhatToAdd() {
    assertSaysWhatToAdd(
        "the term \"transport\"", () -> solver.evaluate(problem, Layout.of(1, new int[] {0})));
  }

  private static void assertSaysWhatToAdd(String missing, Executable call) {
    String message = assertThrows(InputException.class, call).getMessage();
    assertTrue(message.contains(missing), message);
    assertTrue(message.contains("org.standort:standort-embedded"), message);
  }
}
