package org.standort.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.standort.core.SmallHalls.at;
import static org.standort.core.SmallHalls.machines;
import static org.standort.core.SmallHalls.problem;
import static org.standort.core.SmallHalls.row;
import static org.standort.core.SmallHalls.today;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.standort.api.BlockSearch;
import org.standort.api.BlockStrategy;
import org.standort.api.BlockTerm;
import org.standort.api.Evaluator;
import org.standort.api.Job;
import org.standort.api.Options;
import org.standort.api.QuadraticTerm;
import org.standort.api.Rule;
import org.standort.api.Solver;
import org.standort.api.SolverException;
import org.standort.api.Term;
import org.standort.engine.Solvers;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.InfeasibleException;
import org.standort.model.InputException;
import org.standort.model.Matrix;
import org.standort.model.PricedLayout;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;
import org.standort.model.Solution;
import org.standort.model.StopReason;

/** What the engine does for a hall's strategies, terms and rules. */
class HallJobsTest {
  private static final Problem APART = problem(today(0, 10)).build();

  /** A solver with the strategy "probe". A failed assertion in it fails the job. */
  private static Solver probing(Consumer<BlockSearch> body, List<Evaluator> terms, Rule... rules) {
    BlockStrategy probe =
        new BlockStrategy() {
          @Override
          public String name() {
            return "probe";
          }

          @Override
          public void search(BlockSearch search) {
            body.accept(search);
          }
        };
    Solvers.Builder solver = Solvers.builder().blockStrategy(probe);
    terms.forEach(solver::evaluator);
    List.of(rules).forEach(solver::rule);
    return solver.build();
  }

  private static Solution probe(Problem problem, Consumer<BlockSearch> body, Evaluator... terms) {
    return probing(body, List.of(terms)).solve(problem, Plugins.PROBE);
  }

  private static Rule rule(String breach, Predicate<List<Rectangle>> holds) {
    return new Rule() {
      @Override
      public String name() {
        return "own";
      }

      @Override
      public boolean appliesTo(Problem problem) {
        return true;
      }

      @Override
      public Check prepare(Problem problem) {
        return layout -> holds.test(problem.blocks(layout)) ? List.of() : List.of(breach);
      }
    };
  }

  private static List<List<Rectangle>> blocks(Solution solution, List<PricedLayout> layouts) {
    return layouts.stream().map(each -> solution.problem().blocks(each.layout())).toList();
  }

  @Test
  void aStrategyGetsOnlyProblemsOfItsKind() {
    Solver solver = probing(search -> {}, List.of());
    assertEquals(
        "the strategy \"tabu\" needs given locations, but this problem has a hall; the running ones for halls are auto, craft, probe, tradeoff",
        assertThrows(InputException.class, () -> solver.check(APART, Plugins.steps("tabu", 1)))
            .getMessage());
    Problem plain = RandomProblems.plain(3, 3, RandomProblems.Values.SMALL, new Random(1)).build();
    assertTrue(
        assertThrows(InputException.class, () -> solver.check(plain, Plugins.PROBE))
            .getMessage()
            .startsWith("the strategy \"probe\" needs a hall"));
  }

  @Test
  void onlyFeasibleOffersCountAndOfEqualsThatWithFewerMoves() {
    Solution solution =
        probe(
            APART,
            search -> {
              assertEquals(row(0, 10), search.best());
              assertFalse(search.offer(row(0, 1)));
              assertTrue(search.offer(row(20, 22 - 1e-7)));
              assertTrue(search.offer(row(1e-6, 2)));
              assertTrue(search.offer(row(4, 6 - 1e-7)));
              assertEquals(20, search.bestCost());
            });
    assertEquals(row(0, 2), solution.blocks());
    assertEquals(100, solution.currentCosts().orElseThrow().total());
  }

  @Test
  void anOfferOffTheGridIsPutOnIt() {
    Problem problem = problem(machines(2, 30, 2).snap(1.5)).build();
    Problem drawn = problem.draw(List.of(row(0, 27)));
    Solution solution =
        probing(search -> assertTrue(search.offer(row(4.1, 6.1))), List.of())
            .solve(drawn, Plugins.PROBE.withStart(drawn.layoutOf(row(0, 27))));
    new HallReference(problem).assertFeasible(solution.blocks());
    assertEquals(30, solution.cost());
  }

  @Test
  void closedFormsAndBlockTermsSteerTheSearch() {
    Problem problem = problem(today(0, 10)).moveCost("Press", 8).horizon(2).build();
    Matrix pull = Matrix.of(new double[] {0, 0}, new double[] {3, 0});
    Solution solution =
        probe(
            problem,
            search -> {
              assertEquals(Matrix.of(new double[] {0, 10}, new double[] {3, 0}), search.weights());
              assertEquals(5, search.blockCosts().orElseThrow().applyAsDouble(row(0, 5)));
              assertEquals(13 * 5 + 5 + 4, search.cost(row(0, 5)));
              search.offer(row(0, 5));
            },
            Plugins.preparing("pull", drawn -> new QuadraticTerm(pull, drawn.distances())),
            Plugins.preparing("east", drawn -> new BlockTerm(drawn, blocks -> blocks.get(1).x())));
    assertEquals(74, solution.cost());
    assertEquals(List.of(), solution.warnings());
  }

  @Test
  void anyOtherTermRanksTheOffers() {
    Function<Problem, Term> noise =
        drawn ->
            layout ->
                drawn.distances().get(layout.locationOf(0), layout.locationOf(1)) < 4 ? 50 : 0;
    Solution solution =
        probe(
            APART,
            search -> List.of(row(0, 5), row(0, 2)).forEach(search::offer),
            Plugins.preparing("noise", noise));
    assertEquals(row(0, 5), solution.blocks());
    assertTrue(solution.warnings().get(0).matches("the cost \"noise\" .* does not steer it"));
  }

  @Test
  void aBlockTermThatFailsIsNamed() {
    Evaluator root =
        Plugins.preparing(
            "root", drawn -> new BlockTerm(drawn, blocks -> Math.sqrt(blocks.get(0).x())));
    String message =
        assertThrows(
                SolverException.class, () -> probe(APART, search -> search.cost(row(-1, 5)), root))
            .getMessage();
    assertTrue(message.matches("the evaluator \"root\" .* gave NaN .*"), message);
  }

  @Test
  void aPluginsRuleHoldsFromTheFirstLayoutOn() {
    Rule atTheEnd = rule("Saw is not at the east wall", blocks -> blocks.get(0).x() > 27.9);
    Solution solution =
        probing(
                search -> {
                  assertEquals(28, search.best().get(0).x(), 0.1);
                  assertFalse(search.offer(row(0, 2)));
                  assertTrue(search.offer(row(28, 26)));
                },
                List.of(),
                atTheEnd)
            .solve(APART, Plugins.PROBE);
    assertEquals(20, solution.cost(), 1e-4);
    assertEquals(28, solution.blocks().get(0).x(), 0.1);
    assertEquals(List.of("Saw is not at the east wall"), solution.currentBreaches());
    Solver never = probing(search -> {}, List.of(), rule("never", blocks -> false));
    String refusal =
        assertThrows(InfeasibleException.class, () -> never.check(APART, Plugins.PROBE))
            .getMessage();
    assertTrue(refusal.endsWith("breaks these: never"), refusal);
  }

  @Test
  void aFirstLayoutIsFoundForRulesThatNameNoFacility() {
    List<String> names = IntStream.range(0, 12).mapToObj(i -> "M" + i).toList();
    Hall.Builder hall = Hall.builder(40, 20);
    names.forEach(name -> hall.size(name, new Size.Machine(2, 2, true, 0)));
    Problem chain =
        Problem.builder(names, hall.build())
            .flows(Matrix.of(12, 12, (a, b) -> b == a + 1 ? 1 : 0))
            .build();
    List<Predicate<List<Rectangle>>> wishes =
        List.of(
            blocks -> blocks.stream().allMatch(block -> block.x() <= 18),
            blocks -> blocks.get(0).gap(blocks.get(5)) <= 1e-6,
            blocks -> blocks.get(0).x() + blocks.get(0).y() <= 1e-6,
            blocks -> blocks.subList(0, 3).stream().allMatch(block -> block.y() <= 1e-6));
    for (Predicate<List<Rectangle>> wish : wishes) {
      Solver solver = probing(search -> {}, List.of(), rule("no", wish));
      for (int seed = 1; seed <= 3; seed++) {
        List<Rectangle> start = solver.check(chain, Plugins.PROBE.withSeed(seed)).blocks();
        new HallReference(chain).assertFeasible(start);
        assertTrue(wish.test(start));
      }
    }
  }

  @Test
  void aShakenLayoutKeepsClearancesObstaclesAndTheGrid() {
    Hall.Builder hall =
        machines(4, 14, 9)
            .snap(0.5)
            .obstacle("", new Rectangle(6, 4, 1, 1))
            .fix("Mill", at(3))
            .size("Saw", new Size.Machine(3, 1.2, false, 0.7))
            .size("Press", new Size.Department(7));
    Problem problem = problem(hall).build();
    probe(
        problem,
        search -> {
          List<Rectangle> blocks = search.best();
          int changes = 0;
          for (int i = 0; i < 500; i++) {
            List<Rectangle> next = search.shaken(blocks);
            new HallReference(problem).assertFeasible(next);
            changes += next.equals(blocks) ? 0 : 1;
            blocks = next;
          }
          assertTrue(changes > 450, changes + " changes");
        });
  }

  @Test
  void aStartIsRepaired() {
    Problem drawn = problem(today(0, 10).fix("Saw", at(0))).build().draw(List.of(row(5, 6)));
    Solution start =
        Plugins.SOLVER.check(drawn, Options.defaults().withStart(drawn.layoutOf(row(5, 6))));
    new HallReference(drawn).assertFeasible(start.blocks());
    assertTrue(start.warnings().get(0).startsWith("the start layout was repaired: Saw stands on"));
  }

  @Test
  void withNothingToChooseTheStartIsOptimal() {
    for (Problem.Builder problem :
        List.of(
            problem(machines(1, 5, 5)),
            problem(machines(2, 9, 2).fix("Saw", at(0)).fix("Press", at(7))),
            problem(today(0, 10)).maxMoves(0))) {
      Solution solution =
          Plugins.SOLVER.solve(problem.build(), Options.defaults().withTradeoff(true));
      new HallReference(problem.build()).assertFeasible(solution.blocks());
      assertEquals(StopReason.OPTIMAL, solution.stopReason());
    }
  }

  @Test
  void aSuggestionReachesTheSearch() {
    CompletableFuture<Boolean> suggested = new CompletableFuture<>();
    Job job =
        probing(
                search -> {
                  suggested.join();
                  assertEquals(Optional.of(row(8, 10)), search.suggestion());
                },
                List.of())
            .submit(APART, Plugins.PROBE);
    assertThrows(InputException.class, () -> job.suggest(row(9, 10)));
    job.suggest(row(8, 10));
    assertEquals(row(8, 10), job.best().blocks());
    suggested.complete(true);
    assertEquals(row(8, 10), job.await().blocks());
  }

  @Test
  void aStageIsAFacilityWithAllThatMustMakeWayForIt() {
    // The saw needs the lathe's floor for its clearance; the lathe can go alone, and saves less.
    Hall.Builder hall = today(0, 14, 9, 28).size("Saw", new Size.Machine(2, 2, true, 1));
    List<Rectangle> target = row(11, 14, 26, 28);
    Problem drawn = problem(hall).build().draw(List.of(target));
    Solution staged =
        Plugins.SOLVER.withStages(Plugins.SOLVER.evaluate(drawn, drawn.layoutOf(target)));
    assertEquals(List.of(row(0, 14, 26, 28), target), blocks(staged, staged.stages()));
    assertEquals(
        List.of(142.0, 32.0), staged.stages().stream().map(s -> s.costs().total()).toList());
  }

  @Test
  void movesThatOnlyCostAreLeftOut() {
    Solution solution =
        probe(
            problem(today(0, 10, 20, 22)).build(),
            search -> {
              search.countStep();
              search.offer(row(8, 10, 20, 25));
            });
    assertEquals(row(8, 10, 20, 22), solution.blocks());
  }

  @Test
  void aLongTradeoffIsThinnedOut() {
    int n = 120;
    List<String> names = IntStream.range(0, n).mapToObj(i -> "M" + i).toList();
    Hall.Builder hall = Hall.builder(4 * n, 2);
    for (int f = 0; f < n; f++) {
      hall.size(names.get(f), new Size.Machine(2, 2, true, 0));
      hall.current(names.get(f), new Footprint(at(4 * f)));
    }
    Problem problem =
        Problem.builder(names, hall.build()).flows(Matrix.of(n, n, (a, b) -> 0)).build();
    Evaluator east =
        Plugins.preparing(
            "east",
            drawn ->
                new BlockTerm(drawn, blocks -> -blocks.stream().mapToDouble(Rectangle::x).sum()));
    Consumer<BlockSearch> everyNumberOfMoves =
        search -> {
          for (int moves = 1; moves <= n; moves++) {
            int most = moves;
            search.offer(
                IntStream.range(0, n)
                    .mapToObj(f -> at(4 * f + (f < most ? most / 64.0 : 0)))
                    .toList());
          }
        };
    Solution solution =
        probing(everyNumberOfMoves, List.of(east))
            .solve(problem, Plugins.PROBE.withMaxSteps(1).withTradeoff(true));
    List<Integer> moves =
        solution.tradeoff().stream().map(p -> solution.problem().moves(p.layout())).toList();
    assertEquals(List.of(0, n), List.of(moves.get(0), moves.get(moves.size() - 1)));
    assertTrue(
        moves.size() > 20 && solution.problem().locations().size() <= 2500, moves.toString());
  }
}
