package org.standort.cluster.caller;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.standort.api.Evaluator;
import org.standort.api.Options;
import org.standort.api.Parameter;
import org.standort.api.Rule;
import org.standort.api.Search;
import org.standort.api.Solver;
import org.standort.api.Strategy;
import org.standort.api.Term;
import org.standort.engine.Solvers;
import org.standort.model.Matrix;
import org.standort.model.Problem;

/** Problems and plug-ins for the tests. */
final class Samples {
  static final Problem HARD = problem(25);
  static final Options ENDLESS =
      Options.defaults().withStrategy("tabu").withTimeLimit(Duration.ofHours(1));

  private Samples() {}

  static Problem problem(int size) {
    Random random = new Random(size);
    List<String> names = IntStream.range(0, size).mapToObj(i -> "n" + i).toList();
    return Problem.builder(names, names)
        .flows(Matrix.of(size, size, (a, b) -> random.nextInt(10)))
        .distances(Matrix.of(size, size, (a, b) -> random.nextInt(100) / 10.0))
        .build();
  }

  static Solver plain() {
    return Solvers.fromClassPath();
  }

  /** A solver that adds the term "rent" to every problem. */
  static Solver renting(Term rent) {
    Evaluator evaluator =
        new Evaluator() {
          @Override
          public String term() {
            return "rent";
          }

          @Override
          public boolean appliesTo(Problem problem) {
            return true;
          }

          @Override
          public Term prepare(Problem problem) {
            return rent;
          }
        };
    return Solvers.fromClassPath(List.of(evaluator), List.of());
  }

  /** A solver that adds the rule "quiet" to every problem. */
  static Solver ruling(Rule.Check check) {
    Rule rule =
        new Rule() {
          @Override
          public String name() {
            return "quiet";
          }

          @Override
          public boolean appliesTo(Problem problem) {
            return true;
          }

          @Override
          public Check prepare(Problem problem) {
            return check;
          }
        };
    return Solvers.builder().rule(rule).build();
  }

  /** A solver with the strategy "own", which has a parameter "log" that names a file. */
  static Solver searching(Consumer<Search> body) {
    Strategy strategy =
        new Strategy() {
          @Override
          public String name() {
            return "own";
          }

          @Override
          public List<Parameter> parameters() {
            return List.of(Parameter.file("log", ""));
          }

          @Override
          public void search(Search search) {
            body.accept(search);
          }
        };
    return Solvers.fromClassPath(List.of(), List.of(strategy));
  }

  /** Waits for what must come; the test's own timeout ends one that hangs. */
  static void until(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      assertFalse(Thread.currentThread().isInterrupted());
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
    }
  }

  static void assertSays(String part, Object text) {
    assertTrue(String.valueOf(text).contains(part), () -> part + " is not in " + text);
  }
}
