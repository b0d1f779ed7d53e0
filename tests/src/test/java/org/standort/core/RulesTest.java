package org.standort.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.standort.api.Options;
import org.standort.api.Rule;
import org.standort.api.Solver;
import org.standort.api.SolverException;
import org.standort.engine.Solvers;
import org.standort.model.DistanceRule;
import org.standort.model.InfeasibleException;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.PricedLayout;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.model.Space;

/** Sizes, distances, a budget and a plug-in's rule together, against enumeration. */
class RulesTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final Solver SOLVER =
      solver(
          layout ->
              layout.locationOf(0) < layout.locationOf(1) ? List.of() : List.of("F1 is behind F2"));

  /** A problem and its feasible layouts. */
  private record Case(int seed, Problem problem, List<Layout> feasible) {
    double least(int moves) {
      return feasible.stream()
          .filter(layout -> problem.moves(layout) <= moves)
          .mapToDouble(layout -> cost(problem, layout))
          .min()
          .orElse(NONE);
    }
  }

  private static final List<Case> CASES =
      IntStream.range(0, 240)
          .mapToObj(
              seed -> {
                Problem problem = RandomPlants.ruled(seed, 5 + seed % 3);
                return new Case(
                    seed,
                    problem,
                    Reference.allLayouts(problem)
                        .filter(layout -> keeps(problem, layout))
                        .toList());
              })
          .toList();

  private static List<Case> feasible(int count) {
    return CASES.stream().filter(each -> !each.feasible().isEmpty()).limit(count).toList();
  }

  private static Solver solver(Function<Layout, List<String>> breaches) {
    Rule order =
        new Rule() {
          @Override
          public String name() {
            return "order";
          }

          @Override
          public Check prepare(Problem problem) {
            return breaches::apply;
          }
        };
    return Solvers.builder().rule(order).build();
  }

  private static double investment(Problem problem, Layout layout) {
    return IntStream.range(0, layout.facilities())
        .filter(f -> layout.locationOf(f) != problem.currentLocation(f))
        .mapToDouble(problem::moveCost)
        .sum();
  }

  private static double cost(Problem problem, Layout layout) {
    return Reference.cost(problem, layout)
        + investment(problem, layout) / problem.horizon().orElseThrow();
  }

  /** By the definitions, not by the model's own checks. */
  private static boolean keeps(Problem problem, Layout layout) {
    for (int f = 0; f < layout.facilities(); f++) {
      int at = layout.locationOf(f);
      if (problem.isForbidden(f, at)
          || (problem.pinnedLocation(f) != Layout.NONE && problem.pinnedLocation(f) != at)
          || problem.needs(f).measure(Space.Measure.AREA).orElseThrow()
              > problem.offers(at).measure(Space.Measure.AREA).orElseThrow()
          || problem.needs(f).features().size() > problem.offers(at).features().size()) {
        return false;
      }
    }
    return problem.distanceRules().stream().allMatch(rule -> keeps(problem, rule, layout))
        && problem.moves(layout) <= problem.maxMoves().orElse(99)
        && investment(problem, layout) <= problem.budget().orElse(NONE) + 1e-9
        && (problem.requires().isEmpty() || layout.locationOf(0) < layout.locationOf(1));
  }

  private static boolean keeps(Problem problem, DistanceRule rule, Layout layout) {
    int r = layout.locationOf(problem.facilities().indexOf(rule.facility()));
    int s = layout.locationOf(problem.facilities().indexOf(rule.other()));
    double way = problem.distances().get(r, s);
    double straight =
        problem.floorPlan().points().isEmpty()
            ? way
            : Math.hypot(10 * ((r >> 1) - (s >> 1)), 4 * (r % 2 - s % 2));
    return straight >= rule.atLeast() && way <= rule.atMost();
  }

  @Test
  void aProblemIsRefusedExactlyWhenNoLayoutKeepsItsRules() {
    int refused = 0;
    for (Case each : CASES) {
      if (each.feasible().isEmpty()) {
        String message =
            assertThrows(
                    InfeasibleException.class,
                    () -> SOLVER.check(each.problem(), Options.defaults()))
                .getMessage();
        assertFalse(message.contains("not ruled out"), message);
        refused++;
      } else {
        assertTrue(
            each.feasible().contains(SOLVER.check(each.problem(), Options.defaults()).layout()),
            "seed " + each.seed());
      }
    }
    assertTrue(refused > 40 && refused < 140, "both outcomes must be common: " + refused);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "exact", "tabu", "memetic", "annealing", "tradeoff"})
  void searchesFindTheOptimumWithinTheRules(String strategy) {
    boolean proves = strategy.equals("auto") || strategy.equals("exact");
    for (Case each : feasible(100)) {
      double optimum = each.least(99);
      Options options = Plugins.steps(strategy, 200_000);
      Solution solution =
          SOLVER.solve(each.problem(), proves ? options : options.withTarget(optimum + 1e-6));
      assertTrue(each.feasible().contains(solution.layout()), "seed " + each.seed());
      assertEquals(optimum, solution.cost(), 1e-6, "seed " + each.seed());
      assertTrue(solution.isOptimal() || !proves, "seed " + each.seed());
    }
  }

  @Test
  void theTreeAloneFindsItAndItsBoundsNeverPassIt() {
    for (Case each : feasible(999)) {
      if (each.problem().requires().isEmpty()) {
        Solution full = Plugins.treeOnly(Long.MAX_VALUE).solve(each.problem(), Plugins.PROBE);
        assertEquals(each.least(99), full.lowerBound().orElseThrow(), 1e-6, "seed " + each.seed());
        assertEquals(each.least(99), full.cost(), 1e-6, "seed " + each.seed());
        Solution stopped = Plugins.treeOnly(each.seed() % 9).solve(each.problem(), Plugins.PROBE);
        assertTrue(
            stopped.lowerBound().orElseThrow() <= each.least(99) + 1e-6, "seed " + each.seed());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"best-improvement", "first-improvement", "craft"})
  void descentsEndWhereNoAllowedSwapSaves(String strategy) {
    for (Case each : feasible(100)) {
      Solution solution =
          SOLVER.solve(each.problem(), Plugins.steps(strategy, 1000).withVerify(true));
      assertTrue(each.feasible().contains(solution.layout()), "seed " + each.seed());
      for (int r = 0; r < solution.layout().locations(); r++) {
        for (int s = 0; s < r; s++) {
          Layout next = solution.layout().swapped(r, s);
          assertTrue(
              !keeps(each.problem(), next) || cost(each.problem(), next) >= solution.cost() - 1e-6,
              "seed " + each.seed());
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tradeoff", "auto"})
  void theCurveHasTheOptimumForEachNumberOfMoves(String strategy) {
    for (Case each : feasible(30)) {
      Solution solution =
          SOLVER.solve(each.problem(), Plugins.steps(strategy, 30_000).withTradeoff(true));
      List<PricedLayout> points = new ArrayList<>(solution.tradeoff());
      assertEquals(solution.layout(), points.get(points.size() - 1).layout());
      for (int moves = 0; moves <= 7; moves++) {
        if (each.least(moves) < each.least(moves - 1) - 1e-6) {
          PricedLayout point = points.remove(0);
          assertTrue(each.feasible().contains(point.layout()), "seed " + each.seed());
          assertEquals(moves, each.problem().moves(point.layout()), "seed " + each.seed());
          assertEquals(each.least(moves), point.costs().total(), 1e-6, "seed " + each.seed());
        }
      }
      assertEquals(List.of(), points, "seed " + each.seed());
    }
  }

  @Test
  void stagesMoveEachFacilityOnceAndBreakNoRuleThatHeld() {
    int several = 0;
    for (int seed = 0; seed < 60; seed++) {
      Problem problem = RandomPlants.ruled(seed, 16).toBuilder().maxMoves(12).budget(900).build();
      if (!problem.requires().isEmpty() && problem.pinnedLocation(1) != Layout.NONE) {
        continue; // The plug-in's rule may clash with the pin, which takes seconds to give up on.
      }
      Solution solution;
      try {
        solution = SOLVER.solve(problem, Plugins.steps("tabu", 2000));
      } catch (InfeasibleException none) {
        continue;
      }
      Layout before = problem.current().orElseThrow();
      for (PricedLayout stage : solution.stages()) {
        Layout after = stage.layout();
        assertEquals(cost(problem, after), stage.costs().total(), 1e-6);
        assertTrue(after.equals(solution.layout()) || cost(problem, after) < cost(problem, before));
        for (int f = 0; f < after.facilities(); f++) {
          assertTrue(
              after.locationOf(f) == before.locationOf(f)
                  || after.locationOf(f) == solution.layout().locationOf(f));
        }
        for (DistanceRule rule : problem.distanceRules()) {
          assertTrue(keeps(problem, rule, after) || !keeps(problem, rule, before), "seed " + seed);
        }
        before = after;
      }
      assertEquals(solution.layout(), before);
      assertEquals(solution.stages(), SOLVER.withStages(SOLVER.evaluate(problem, before)).stages());
      several += solution.stages().size() > 1 ? 1 : 0;
    }
    assertTrue(several > 20, "too few plans had several stages: " + several);
  }

  private static Problem.Builder row(int size) {
    return Problem.builder(RandomProblems.names("F", size), RandomProblems.names("L", size))
        .flows(Matrix.of(size, size, (a, b) -> a < b ? 1 + (a * b) % 7 : 0))
        .distances(Matrix.of(size, size, (r, s) -> 10 * Math.abs(r - s)))
        .attribute("unit.distance", "m")
        .attribute("unit.area", "m²");
  }

  private static String refusal(Solver solver, Problem.Builder problem) {
    return assertThrows(
            InfeasibleException.class, () -> solver.check(problem.build(), Options.defaults()))
        .getMessage();
  }

  private static Space area(double area) {
    return Space.UNSTATED.with(Space.Measure.AREA, area);
  }

  @Test
  void aClashNamesOnlyTheRulesThatClashAmongMany() {
    List<DistanceRule> rules = new ArrayList<>();
    for (int f = 1; f <= 28; f += 2) {
      rules.add(new DistanceRule("F" + f, "F" + (f + 1), 30, 90));
    }
    rules.addAll(
        List.of(
            new DistanceRule("F30", "F31", 0, 10),
            new DistanceRule("F31", "F32", 0, 10),
            new DistanceRule("F30", "F32", 0, 10)));
    assertEquals(
        "no layout keeps these 3 rules together: F30 and F31 must be at most 10 m apart; F31 and F32 must be at most 10 m apart; F30 and F32 must be at most 10 m apart. Ease or drop one of them",
        refusal(SOLVER, row(35).pin("F35", "L1").distanceRules(rules)));
  }

  @Test
  void refusalsGiveTheNeedsAndTheBudget() {
    Problem.Builder shop =
        row(3)
            .offers("L1", area(45))
            .offers("L2", area(45))
            .offers("L3", area(75))
            .needs("F1", area(60));
    assertEquals(
        "no layout keeps these 2 rules together: F1 needs an area of 60 m², which only L3 has; the budget is 50. Ease or drop one of them. A budget of 200 is enough",
        refusal(
            SOLVER, shop.build().toBuilder().current("F1", "L1").moveCost("F1", 200).budget(50)));
    assertTrue(
        refusal(SOLVER, shop.needs("F2", area(50)))
            .endsWith(
                "F1 needs an area of 60 m², which only L3 has. F2 needs an area of 50 m², which only L3 has"));
    assertEquals(
        "F1 needs \"crane\", which no location has; correct its needs, or make a location meet them. L1 comes nearest, and lacks \"crane\"",
        refusal(SOLVER, row(3).needs("F1", Space.UNSTATED.with("crane"))));
  }

  @Test
  void aDistanceThatTheFloorCannotGiveIsToldItsLimit() {
    assertTrue(
        refusal(SOLVER, row(4).distanceRules(List.of(new DistanceRule("F1", "F2", 500, NONE))))
            .endsWith("The farthest locations are 30 m apart"));
    assertTrue(
        refusal(SOLVER, row(4).distanceRules(List.of(new DistanceRule("F1", "F2", 0, 5))))
            .endsWith("The nearest locations are 10 m apart"));
  }

  @Test
  void whereNoLayoutIsFoundAndNoneRuledOutItSaysSoAndTakesAStart() {
    Layout only = Layout.of(14, IntStream.range(0, 14).map(f -> (5 * f + 3) % 14).toArray());
    Solver picky = solver(layout -> layout.equals(only) ? List.of() : List.of("wrong"));
    assertTrue(
        refusal(picky, row(14).require("order"))
            .startsWith("no layout was found that keeps all rules, and it is not ruled out"));
    assertEquals(
        only,
        picky.check(row(14).require("order").build(), Options.defaults().withStart(only)).layout());
  }

  @Test
  void todaysLayoutIsPricedAndItsBreachesAreListed() {
    Problem problem =
        row(3)
            .current("F1", "L2")
            .current("F2", "L1")
            .current("F3", "L3")
            .needs("F1", area(60))
            .offers("L2", area(45))
            .distanceRules(List.of(new DistanceRule("F1", "F3", 15, NONE)))
            .require("order")
            .build();
    Solution solution = SOLVER.solve(problem, Plugins.steps("auto", 1000));
    assertEquals(Map.of("F1", "L1", "F2", "L2", "F3", "L3"), solution.assignment());
    assertEquals(80, solution.currentCosts().orElseThrow().total());
    assertEquals(List.of("order"), solution.ruleNames());
    assertEquals(
        List.of(
            "F1 stands on L2, but needs an area of 60 m²",
            "F1 and F3 are 10 m apart, but must be at least 15 m",
            "F1 is behind F2"),
        solution.currentBreaches());
    assertEquals(
        solution.currentBreaches(),
        SOLVER.evaluate(problem, problem.current().orElseThrow()).breaches());
  }

  @Test
  void aStrategyThatKnowsNoRulesIsHeldToThem() {
    Problem problem = row(6).distanceRules(List.of(new DistanceRule("F2", "F6", 40, NONE))).build();
    Random random = new Random(1);
    Solver naive =
        Plugins.probing(
            search -> {
              for (int i = 0; i < 200; i++) {
                search.swap(random.nextInt(3), 3 + random.nextInt(3));
                search.offer(search.layout().swapped(1, 4));
                search.moveTo(search.layout().swapped(0, 2));
                assertEquals(List.of(), problem.breaches(search.layout()));
              }
            });
    assertEquals(List.of(), problem.breaches(naive.solve(problem, Plugins.PROBE).layout()));
  }

  @Test
  void aRuleThatThrowsIsNamed() {
    Solver broken = solver(layout -> List.of(String.valueOf(layout.locationOf(99))));
    assertTrue(
        assertThrows(
                SolverException.class,
                () -> broken.check(row(3).require("order").build(), Options.defaults()))
            .getMessage()
            .startsWith("the rule \"order\""));
  }
}
