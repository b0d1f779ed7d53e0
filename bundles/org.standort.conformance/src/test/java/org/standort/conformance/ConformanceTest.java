package org.standort.conformance;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.standort.api.ClosedForm;
import org.standort.api.Evaluator;
import org.standort.api.LinearTerm;
import org.standort.api.QuadraticTerm;
import org.standort.api.Term;
import org.standort.api.Tracker;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Table;

class ConformanceTest {
  private static final Problem PROBLEM = problem(5, 5);

  private record Noise(Function<Problem, Term> terms) implements Evaluator {
    @Override
    public String term() {
      return "noise";
    }

    @Override
    public Term prepare(Problem problem) {
      return terms.apply(problem);
    }
  }

  private interface Delta {
    double of(QuadraticTerm right, Layout layout, int r, int s);
  }

  private record Claiming(QuadraticTerm right, Delta claim, Optional<ClosedForm> closedForm)
      implements Term {
    @Override
    public double cost(Layout layout) {
      return right.cost(layout);
    }

    @Override
    public double delta(Layout layout, int r, int s) {
      return claim.of(right, layout, r, s);
    }
  }

  /** Symmetric and without diagonals, as an author's first example tends to be. */
  private static Problem problem(int facilities, int locations) {
    return Problem.builder(names("F", facilities), names("L", locations))
        .flows(Matrix.of(facilities, facilities, (a, b) -> a == b ? 0 : 0.1 + a * b % 7))
        .distances(Matrix.of(locations, locations, (r, s) -> Math.abs(r - s) / 3.0))
        .require("noise")
        .build();
  }

  private static List<String> names(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> prefix + i).toList();
  }

  private static QuadraticTerm right(Problem problem) {
    return new QuadraticTerm(problem.flows(), problem.distances());
  }

  private static Evaluator withDelta(Delta delta) {
    return new Noise(problem -> new Claiming(right(problem), delta, Optional.empty()));
  }

  private static Evaluator withForm(Function<Problem, ClosedForm> form) {
    return new Noise(
        problem ->
            new Claiming(right(problem), QuadraticTerm::delta, Optional.of(form.apply(problem))));
  }

  private static void assertCaught(Evaluator evaluator, Problem problem, String... parts) {
    String message =
        assertThrows(AssertionError.class, () -> Conformance.check(evaluator, problem))
            .getMessage();
    for (String part : parts) {
      assertTrue(message.contains(part), message);
    }
  }

  @Test
  void passesRightTermsOfEachKind() {
    for (Problem problem : List.of(problem(3, 3), PROBLEM, problem(4, 7), problem(20, 21))) {
      for (Evaluator evaluator :
          List.of(
              new Noise(ConformanceTest::right),
              new Noise(p -> layout -> Math.sqrt(right(p).cost(layout) + layout.locationOf(0))),
              new Noise(p -> linear(p.facilities().size(), p.locations().size())))) {
        assertDoesNotThrow(() -> Conformance.check(evaluator, problem));
      }
    }
  }

  /** Its trackers keep their layout where the function says, and hear of swaps or not. */
  private record Tracked(Term right, Supplier<Layout[]> place, boolean hears) implements Term {
    @Override
    public double cost(Layout layout) {
      return right.cost(layout);
    }

    @Override
    public Optional<Tracker> track(Layout start) {
      Layout[] present = place.get();
      present[0] = start;
      return Optional.of(
          new Tracker() {
            @Override
            public double delta(int r, int s) {
              return right.delta(present[0], r, s);
            }

            @Override
            public void swap(int r, int s) {
              present[0] = hears ? present[0].swapped(r, s) : present[0];
            }
          });
    }
  }

  @Test
  void catchesTrackersThatMissSwapsOrShareTheirState() {
    Layout[] shared = new Layout[1];
    Conformance.check(new Noise(p -> new Tracked(right(p), shared::clone, true)), PROBLEM);
    assertCaught(
        new Noise(p -> new Tracked(right(p), shared::clone, false)), PROBLEM, "from its tracker");
    assertCaught(
        new Noise(p -> new Tracked(right(p), () -> shared, true)), PROBLEM, "from its tracker");
  }

  private static LinearTerm linear(int rows, int columns) {
    return new LinearTerm(Matrix.of(rows, columns, (f, l) -> 0.1 * f * l));
  }

  @Test
  void catchesADeltaThatIsSlightlyOff() {
    assertCaught(
        withDelta((right, layout, r, s) -> right.delta(layout, r, s) * 1.0001),
        PROBLEM,
        "the term \"noise\" gives",
        "as the delta of swapping L",
        "in the layout {F0=L",
        "but its cost goes from");
  }

  @Test
  void catchesADeltaThatIsWrongForOnePairInOneOrder() {
    assertCaught(
        withDelta((right, layout, r, s) -> right.delta(layout, r, s) + (r == 4 && s == 2 ? 1 : 0)),
        PROBLEM,
        "swapping L4 (",
        "and L2 (");
  }

  @Test
  void catchesADeltaThatTripsOverAnEmptyLocationThoughTheProblemHasNone() {
    assertCaught(
        withDelta(
            (right, layout, r, s) ->
                right.delta(layout, layout.locationOf(layout.facilityAt(r)), s)),
        PROBLEM,
        "with empty locations",
        "ArrayIndexOutOfBoundsException",
        "(empty)");
  }

  @Test
  void catchesADeltaThatIsWrongOnlyForTwoEmptyLocations() {
    assertCaught(
        withDelta(
            (right, layout, r, s) ->
                layout.facilityAt(r) == layout.facilityAt(s) ? 1 : right.delta(layout, r, s)),
        problem(5, 6),
        "(empty) and",
        "(empty) in");
  }

  @Test
  void catchesADeltaThatAssumesSymmetry() {
    Delta transposed =
        (right, layout, r, s) -> {
          Matrix d = right.betweenLocations();
          Matrix back = Matrix.of(d.rows(), d.rows(), (i, j) -> d.get(j, i));
          return new QuadraticTerm(right.betweenFacilities(), back).delta(layout, r, s);
        };
    assertCaught(withDelta(transposed), PROBLEM, "with one-way flows and distances");
  }

  @Test
  void catchesAClosedFormWithOtherCosts() {
    assertCaught(withForm(problem -> linear(5, 5)), PROBLEM, "but its closed form gives");
  }

  @Test
  void catchesAClosedFormOfTheWrongShape() {
    assertCaught(
        withForm(problem -> linear(7, 4)), problem(4, 7), "of 7 x 4", "where one of 4 x 7 belongs");
  }

  @Test
  void catchesCostsThatAreNotFinite() {
    assertCaught(
        new Noise(problem -> layout -> 1.0 / layout.locationOf(0)),
        PROBLEM,
        "gives Infinity as the cost of {F0=L0");
  }

  @Test
  void catchesCostsThatChange() {
    AtomicInteger calls = new AtomicInteger();
    assertCaught(
        new Noise(problem -> layout -> calls.incrementAndGet()), PROBLEM, "a second call gives");
    assertCaught(
        new Noise(problem -> linearTimes(calls.incrementAndGet())), PROBLEM, "a second prepare");
  }

  private static Term linearTimes(int factor) {
    return layout -> factor * layout.locationOf(0);
  }

  @Test
  void catchesATermThatWorksOnOneThreadOnly() {
    long owner = Thread.currentThread().getId();
    assertCaught(
        new Noise(
            p -> layout -> Thread.currentThread().getId() == owner ? layout.locationOf(0) : 0),
        PROBLEM,
        "on several threads at once");
  }

  @Test
  void refusesToPassWhatItCannotTest() {
    assertCaught(new Noise(problem -> layout -> 3), PROBLEM, "costs the same for every layout");
    Problem without =
        Problem.builder(names("F", 5), names("L", 5))
            .flows(PROBLEM.flows())
            .distances(PROBLEM.distances())
            .build();
    assertCaught(new Noise(ConformanceTest::right), without, "does not apply", "[noise]");
    Evaluator picky =
        new Noise(
            problem -> {
              if (problem.locations().contains("Spare 1")) {
                throw new InputException("Spare 1 has no zone");
              }
              return right(problem);
            });
    assertCaught(picky, PROBLEM, "two more locations than facilities");
    assertDoesNotThrow(() -> Conformance.check(picky, problem(5, 7)));
  }

  @Test
  void addsLocationsWithoutLosingThePartsOfTheProblem() {
    Problem full =
        PROBLEM.toBuilder()
            .productionCosts(linear(5, 5).costs())
            .relationships(PROBLEM.flows())
            .current("F0", "L1")
            .moveCost("F0", 9)
            .maxMoves(1)
            .pin("F1", "L2")
            .forbid("F2", "L3")
            .table(Table.of("noise", List.of(List.of("facility", "level"))))
            .attribute("reach", "3")
            .build();
    Problem wider = Variants.withSpareLocations(full);
    assertEquals(7, wider.locations().size());
    assertEquals(full.terms(), wider.terms());
    assertEquals(full.tables(), wider.tables());
    assertEquals(full.attributes(), wider.attributes());
    assertEquals(full.maxMoves(), wider.maxMoves());
    assertEquals(List.of(1, 2), List.of(wider.currentLocation(0), wider.pinnedLocation(1)));
    assertTrue(wider.isForbidden(2, 3));
  }
}
