package org.standort.conformance;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.standort.api.BlockTerm;
import org.standort.api.Evaluator;
import org.standort.api.LinearTerm;
import org.standort.api.QuadraticTerm;
import org.standort.api.Rule;
import org.standort.api.Term;
import org.standort.engine.Solvers;
import org.standort.model.DistanceRule;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;

/** The seeded problems on which strategies are tried, each by the words for what sets it apart. */
final class TrialProblems {
  private static final String LINEAR = "trial-linear";
  private static final String OPEN = "trial-open";
  private static final String BLOCKS = "trial-blocks";
  private static final String RULE = "trial-rule";

  private TrialProblems() {}

  private record TrialEvaluator(String term, Function<Problem, Term> cost) implements Evaluator {
    @Override
    public Term prepare(Problem problem) {
      return cost.apply(problem);
    }
  }

  /** Today's layouts keep it. */
  private record TrialRule(String name) implements Rule {
    @Override
    public Check prepare(Problem problem) {
      return layout -> {
        boolean kept =
            problem.hall().isPresent()
                ? problem.blocks(layout).get(1).x() < problem.blocks(layout).get(2).x()
                : layout.locationOf(1) < layout.locationOf(2);
        return kept ? List.of() : List.of("F1 does not come before F2");
      };
    }
  }

  /** A solver with all that the problems need, whatever else is on the class path. */
  static Solvers.Builder solver() {
    return Solvers.builder()
        .evaluator(
            new TrialEvaluator(
                Problem.TRANSPORT, each -> new QuadraticTerm(each.flows(), each.distances())))
        .evaluator(
            new TrialEvaluator(
                Problem.RELOCATION,
                each -> linear(each, (f, at) -> each.isMove(f, at) ? each.moveCost(f) : 0)))
        .evaluator(new TrialEvaluator(LINEAR, each -> linear(each, (f, at) -> f * at % 7 * -9.5)))
        .evaluator(
            new TrialEvaluator(
                OPEN,
                each -> layout -> -60.0 * Math.abs(layout.locationOf(0) - layout.locationOf(3))))
        .evaluator(
            new TrialEvaluator(BLOCKS, each -> new BlockTerm(each, all -> 9 * all.get(0).y())))
        .rule(new TrialRule(RULE));
  }

  private static Term linear(Problem problem, Matrix.Cells costs) {
    return new LinearTerm(
        Matrix.of(problem.facilities().size(), problem.locations().size(), costs));
  }

  /** Small enough to try every layout. */
  static Map<String, Problem> small() {
    Map<String, Problem> all = new LinkedHashMap<>();
    all.put("two facilities", plant(2, 2, 1).build());
    all.put("no current layout", unplaced(7, 7, 2).build());
    all.put("empty locations", plant(5, 7, 3).build());
    Random random = new Random(4);
    all.put(
        "one-way, negative and fractional values and diagonals",
        plant(7, 7, 4)
            .flows(Matrix.of(7, 7, (a, b) -> random.nextInt(-30, 90) / 10.0))
            .distances(Matrix.of(7, 7, (r, s) -> random.nextInt(-30, 90) / 10.0))
            .build());
    all.put("a linear term", plant(6, 7, 5).require(LINEAR).build());
    all.put("a term without a closed form", plant(6, 7, 6).require(OPEN).build());
    all.put("pins and forbidden placements", restricted(plant(7, 7, 7)).build());
    all.put("a cap on moves", plant(7, 7, 8).maxMoves(3).build());
    Problem.Builder budgeted = plant(6, 7, 9).budget(10).horizon(2);
    names("F", 6).forEach(name -> budgeted.moveCost(name, 3));
    all.put("move costs and a budget", budgeted.build());
    DistanceRule near = new DistanceRule("F0", "F1", 0, 1);
    all.put(
        "a distance rule and a plug-in's rule",
        plant(6, 7, 10).distanceRules(List.of(near)).require(RULE).build());
    return all;
  }

  /** So large that two short searches end alike only if they went alike. */
  static Problem large(int seed) {
    return restricted(plant(20 + seed, 24, seed)).build();
  }

  private static Problem.Builder restricted(Problem.Builder problem) {
    return problem.pin("F0", "L0").forbid("F1", "L2").forbid("F1", "L3").forbid("F4", "L1");
  }

  private static Problem.Builder plant(int facilities, int locations, int seed) {
    Problem.Builder problem = unplaced(facilities, locations, seed);
    IntStream.range(0, facilities).forEach(at -> problem.current("F" + at, "L" + at));
    return problem;
  }

  /** The locations lie on a grid that is three wide. */
  private static Problem.Builder unplaced(int facilities, int locations, int seed) {
    return Problem.builder(names("F", facilities), names("L", locations))
        .flows(flows(facilities, seed))
        .distances(
            Matrix.of(
                locations, locations, (r, s) -> Math.abs(r % 3 - s % 3) + Math.abs(r / 3 - s / 3)));
  }

  private static Matrix flows(int facilities, int seed) {
    Random random = new Random(seed);
    return Matrix.of(facilities, facilities, (a, b) -> a < b ? random.nextInt(20) : 0);
  }

  private static List<String> names(String letter, int count) {
    return IntStream.range(0, count).mapToObj(number -> letter + number).toList();
  }

  static Map<String, Problem> halls() {
    Map<String, Problem> all = new LinkedHashMap<>();
    all.put("no current layout", shop(floor(4, false), 1).build());
    Hall.Builder cluttered =
        floor(4, true).obstacle("Pit", new Rectangle(10, 6, 4, 3)).fix("F0", bay(0));
    all.put("an obstacle, a fixed block and a grid", shop(cluttered.snap(0.5), 2).build());
    all.put(
        "straight distances and a cap on moves",
        shop(floor(4, true).metric(Hall.Metric.EUCLIDEAN), 3).maxMoves(2).build());
    all.put(
        "a distance rule, and a plug-in's cost and rule",
        shop(floor(4, true), 4)
            .distanceRules(List.of(new DistanceRule("F0", "F3", 3, Double.POSITIVE_INFINITY)))
            .require(BLOCKS)
            .require(RULE)
            .build());
    return all;
  }

  static Problem largeHall(int seed) {
    return shop(floor(5 + seed, true), seed).build();
  }

  private static Problem.Builder shop(Hall.Builder floor, int seed) {
    Hall hall = floor.build();
    int facilities = hall.sizes().size();
    return Problem.builder(names("F", facilities), hall).flows(flows(facilities, seed));
  }

  /** Machines and departments by turns; today they stand in a row of bays. */
  private static Hall.Builder floor(int facilities, boolean hasToday) {
    Hall.Builder hall = Hall.builder(6 * facilities, 12);
    for (int at = 0; at < facilities; at++) {
      hall.size("F" + at, at % 2 == 0 ? new Size.Machine(4, 3, true, 1) : new Size.Department(12));
      if (hasToday) {
        hall.current("F" + at, new Footprint(bay(at)));
      }
    }
    return hall;
  }

  private static Rectangle bay(int number) {
    return new Rectangle(6 * number, 0, 4, 3);
  }
}
