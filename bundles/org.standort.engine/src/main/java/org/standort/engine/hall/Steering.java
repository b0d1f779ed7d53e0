package org.standort.engine.hall;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.standort.api.ClosedForm;
import org.standort.api.LinearTerm;
import org.standort.api.QuadraticTerm;
import org.standort.engine.plugins.GuardedTerm;
import org.standort.engine.plugins.Objective;
import org.standort.model.Hall;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Rectangle;

/**
 * The costs that steer a hall's search, as they need no drawn problem: weights on the distances
 * between centres, block terms and move costs. Any other term only ranks the layouts that are
 * offered; if it replaces one of the problem's own, that still steers.
 */
final class Steering {
  final Matrix weights;
  final Optional<ToDoubleFunction<List<Rectangle>>> blockCosts;

  /** The names of the terms that only rank. */
  final List<String> ranking = new ArrayList<>();

  private final Problem problem;
  private final Hall.Metric metric;
  private final double[] moveCosts;

  /** For each facility, the earlier ones that have a weight with it. */
  private final int[][] partners;

  /** Takes the terms for the hall as it is drawn with any layout. */
  @SuppressWarnings("ReferenceEquality") // A matrix that is merely equal may differ elsewhere.
  Steering(Objective sample) {
    problem = sample.problem();
    metric = problem.hall().orElseThrow().metric();
    int n = problem.facilities().size();
    moveCosts = new double[n];
    List<Matrix> pulls = new ArrayList<>();
    List<ToDoubleFunction<List<Rectangle>>> blockTerms = new ArrayList<>();
    for (GuardedTerm term : sample.terms()) {
      String name = term.plugin().name();
      ClosedForm form = term.closedForm().orElse(null);
      if (term.blockCost().isPresent()) {
        blockTerms.add(term.blockCost().get());
      } else if (form instanceof QuadraticTerm links
          && links.betweenLocations() == problem.distances()) {
        pulls.add(links.betweenFacilities());
      } else {
        switch (name) {
          case Problem.TRANSPORT -> pulls.add(problem.flows());
          case Problem.RELATIONSHIPS -> problem.relationships().ifPresent(pulls::add);
          case Problem.RELOCATION ->
              Arrays.setAll(moveCosts, f -> problem.moveCost(f) / problem.horizon().orElse(1));
          default -> {}
        }
        if (!(name.equals(Problem.RELOCATION) && chargesMoveCosts(form))) {
          ranking.add(name);
        }
      }
    }
    weights = sum(pulls, n);
    blockCosts =
        blockTerms.stream()
            .reduce(
                (one, other) -> blocks -> one.applyAsDouble(blocks) + other.applyAsDouble(blocks));
    partners = new int[n][];
    Arrays.setAll(partners, a -> IntStream.range(0, a).filter(b -> bothWays(a, b) != 0).toArray());
  }

  private static Matrix sum(List<Matrix> matrices, int n) {
    return matrices.stream()
        .reduce((one, other) -> Matrix.of(n, n, (a, b) -> one.get(a, b) + other.get(a, b)))
        .orElseGet(() -> Matrix.of(n, n, (a, b) -> 0));
  }

  private boolean chargesMoveCosts(@Nullable ClosedForm form) {
    return form instanceof LinearTerm linear
        && linear
            .costs()
            .equals(
                Matrix.of(
                    moveCosts.length,
                    problem.locations().size(),
                    (f, location) -> problem.isMove(f, location) ? moveCosts[f] : 0));
  }

  private double bothWays(int a, int b) {
    return weights.get(a, b) + weights.get(b, a);
  }

  /** Whether a layout's cost can only rise with its moves, wherever the blocks are. */
  boolean ignoresPlaces() {
    return ranking.isEmpty()
        && blockCosts.isEmpty()
        && Arrays.stream(partners).allMatch(others -> others.length == 0)
        && Arrays.stream(moveCosts).allMatch(cost -> cost >= 0);
  }

  double cost(List<Rectangle> blocks) {
    double cost = blockCosts.isPresent() ? blockCosts.get().applyAsDouble(blocks) : 0;
    for (int a = 0; a < partners.length; a++) {
      Rectangle block = blocks.get(a);
      for (int b : partners[a]) {
        cost += bothWays(a, b) * metric.distance(block, blocks.get(b));
      }
      cost += moveCosts[a] != 0 && problem.isMove(a, block) ? moveCosts[a] : 0;
    }
    return cost;
  }
}
