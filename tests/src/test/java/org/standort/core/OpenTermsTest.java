package org.standort.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.standort.api.Options;
import org.standort.api.QuadraticTerm;
import org.standort.api.SolverException;
import org.standort.api.Term;
import org.standort.api.Tracker;
import org.standort.core.RandomProblems.Values;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.PricedLayout;
import org.standort.model.Problem;
import org.standort.model.Solution;

/** Terms with no closed form: shortlists and trackers. */
class OpenTermsTest {
  private static final int SIZE = 40;
  private static final int STEPS = 3000;
  private static final Problem PROBLEM =
      RandomProblems.plain(SIZE, SIZE, Values.SMALL, new Random(1)).build();
  private static final Options TABU = Plugins.steps("tabu", STEPS).withThreads(1);

  /** Hides a term's closed form, and counts its deltas. */
  private record Counted(Term term, LongAdder deltas) implements Term {
    @Override
    public double cost(Layout layout) {
      return term.cost(layout);
    }

    @Override
    public double delta(Layout layout, int r, int s) {
      deltas.increment();
      return term.delta(layout, r, s);
    }
  }

  /** Its trackers add an error to the deltas that would raise its cost. */
  private record Tracked(Term term, double error) implements Term {
    @Override
    public double cost(Layout layout) {
      return term.cost(layout);
    }

    @Override
    public Optional<Tracker> track(Layout start) {
      return Optional.of(
          new Tracker() {
            private Layout layout = start;

            @Override
            public double delta(int r, int s) {
              double delta = term.delta(layout, r, s);
              return delta > 0 ? delta + error : delta;
            }

            @Override
            public void swap(int r, int s) {
              layout = layout.swapped(r, s);
            }
          });
    }
  }

  private static Solution solve(Problem problem, Term term, Options options) {
    return Plugins.with(Plugins.evaluator("extra", term)).solve(problem, options);
  }

  private static QuadraticTerm links(double weight) {
    Random random = new Random(2);
    Matrix flows = RandomProblems.square(SIZE, Values.SMALL, random);
    return new QuadraticTerm(
        Matrix.of(SIZE, SIZE, (a, b) -> weight * flows.get(a, b)),
        RandomProblems.square(SIZE, Values.SMALL, random));
  }

  @Test
  void aTermThatIsAlwaysZeroChangesNoMoveAndIsSeldomPriced() {
    Counted zero = new Counted(layout -> 0, new LongAdder());
    assertEquals(Plugins.SOLVER.solve(PROBLEM, TABU).layout(), solve(PROBLEM, zero, TABU).layout());
    assertTrue(zero.deltas().sum() < 10 * STEPS, zero.deltas() + " deltas");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.125, 1, 64})
  void aShortlistSavesAlmostAsMuchAsTheClosedForm(double weight) {
    assertSavesAlmostAsMuch(PROBLEM, links(weight));
  }

  @Test
  void theTradeoffPricesAShortlistAndSavesAlmostAsMuch() {
    int size = 24;
    Random random = new Random(3);
    Problem.Builder builder = RandomProblems.plain(size, size, Values.SMALL, random);
    IntStream.rangeClosed(1, size).forEach(i -> builder.current("F" + i, "L" + i));
    Problem problem = builder.build();
    QuadraticTerm links =
        new QuadraticTerm(
            RandomProblems.square(size, Values.SMALL, random),
            RandomProblems.square(size, Values.SMALL, random));
    Options options = Plugins.steps("tradeoff", 10_000).withThreads(1).withTradeoff(true);
    Counted open = new Counted(links, new LongAdder());
    double share = savings(solve(problem, open, options)) / savings(solve(problem, links, options));
    assertTrue(share > 0.95, "the share of the savings is " + share);
    assertTrue(open.deltas().sum() < 3L * size * 10_000, open.deltas() + " deltas");
  }

  /** The sum of what the curve saves with at most 1, 2, ... moves. */
  private static double savings(Solution solution) {
    Problem problem = solution.problem();
    List<PricedLayout> curve = solution.tradeoff();
    double sum = 0;
    for (int i = 1; i < curve.size(); i++) {
      int caps = problem.facilities().size() + 1 - problem.moves(curve.get(i).layout());
      sum += caps * (curve.get(i - 1).costs().total() - curve.get(i).costs().total());
    }
    return sum;
  }

  @Test
  void anOpenTermMayBeTheOnlyCost() {
    Problem noFlows =
        RandomProblems.plain(SIZE, SIZE, Values.SMALL, new Random(1))
            .flows(Matrix.of(SIZE, SIZE, (a, b) -> 0))
            .build();
    assertSavesAlmostAsMuch(noFlows, links(1));
  }

  private static void assertSavesAlmostAsMuch(Problem problem, QuadraticTerm links) {
    Counted open = new Counted(links, new LongAdder());
    double start = solve(problem, links, TABU.withMaxSteps(1)).cost();
    double share =
        (start - solve(problem, open, TABU).cost()) / (start - solve(problem, links, TABU).cost());
    assertTrue(share > 0.95, "the share of the saving is " + share);
    assertTrue(open.deltas().sum() < 6 * SIZE * STEPS, open.deltas() + " deltas");
  }

  @Test
  void theDescentTakesTheSamePathAsWithTheClosedForm() {
    Options descent = TABU.withStrategy("best-improvement");
    assertEquals(
        solve(PROBLEM, links(1), descent).layout(),
        solve(PROBLEM, new Counted(links(1), new LongAdder()), descent).layout());
  }

  @ParameterizedTest
  @ValueSource(strings = {"tabu", "memetic", "annealing", "craft"})
  void aTrackerChangesNoMoveUnderAnyRules(String strategy) {
    Options options = Plugins.steps(strategy, 30);
    for (int seed = 0; seed < 18; seed++) {
      Problem problem = RandomProblems.of(seed, 13);
      assertEquals(
          solve(problem, Plugins::spread, options).layout(),
          solve(problem, new Tracked(Plugins::spread, 0), options.withVerify(true)).layout());
    }
  }

  @Test
  void verificationNamesATrackerThatIsWrongAboutSwapsNeverMade() {
    Term wrong = new Tracked(links(1), 1e6);
    Options descent = TABU.withStrategy("best-improvement").withMaxSteps(3);
    assertEquals(3, solve(PROBLEM, wrong, descent).steps());
    String message =
        assertThrows(SolverException.class, () -> solve(PROBLEM, wrong, descent.withVerify(true)))
            .getMessage();
    assertTrue(message.matches("the evaluator \"extra\".*its tracker gives the delta.*"), message);
  }
}
