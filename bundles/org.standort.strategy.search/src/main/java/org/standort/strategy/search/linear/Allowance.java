package org.standort.strategy.search.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.standort.model.Layout;
import org.standort.model.Problem;

/** A cap on moves or a budget: what each facility's move takes of it, and how much there is. */
record Allowance(IntToDoubleFunction takes, double most) {
  static Allowance cap(int moves) {
    return new Allowance(facility -> 1, moves);
  }

  static List<Allowance> of(Problem problem) {
    List<Allowance> all = new ArrayList<>();
    problem.maxMoves().ifPresent(moves -> all.add(cap(moves)));
    problem.budget().ifPresent(money -> all.add(new Allowance(problem::moveCost, money)));
    return all;
  }

  double used(Problem problem, Layout layout) {
    return IntStream.range(0, layout.facilities())
        .filter(facility -> problem.isMove(facility, layout.locationOf(facility)))
        .mapToDouble(takes)
        .sum();
  }
}
