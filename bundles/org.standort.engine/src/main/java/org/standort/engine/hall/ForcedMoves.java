package org.standort.engine.hall;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.standort.engine.constraints.Conflicts;
import org.standort.engine.constraints.Quantities;
import org.standort.model.Footprint;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Sum;

/** The moves that every feasible layout of a hall makes. */
final class ForcedMoves {
  private final HallRules rules;
  private final Problem problem;
  private final int n;

  ForcedMoves(HallRules rules) {
    this.rules = rules;
    problem = rules.problem;
    n = rules.facilities;
  }

  /** The facilities that cannot stay where they are today whatever the others do, and why. */
  Map<Integer, String> reasons() {
    Map<Integer, String> reasons = new LinkedHashMap<>();
    for (int f = 0; f < n; f++) {
      int facility = f;
      Footprint today = rules.today(f);
      if (today != null) {
        whyMove(f, today).ifPresent(reason -> reasons.put(facility, reason));
      }
    }
    return reasons;
  }

  private Optional<String> whyMove(int facility, Footprint today) {
    String name = rules.name(facility);
    Rectangle fixed = rules.fixed(facility);
    if (!today.isRectangle()) {
      return Optional.of(name + " is no rectangle today");
    }
    if (fixed != null) {
      return Optional.of(name + " is fixed elsewhere")
          .filter(any -> problem.isMove(facility, fixed));
    }
    return rules.breachesAlone(Map.of(name, today.block())).stream()
        .findFirst()
        .or(
            () ->
                IntStream.range(0, n)
                    .filter(other -> clash(facility, today, other, rules.fixed(other)))
                    .mapToObj(
                        other ->
                            name + " cannot stay, given where " + rules.name(other) + " is fixed")
                    .findFirst());
  }

  private boolean clash(int facility, Footprint place, int other, @Nullable Rectangle block) {
    return block != null
        && (place.gap(block) < rules.leastGap(facility, other) - rules.spare
            || place.gap(block) > rules.atMost[facility][other] + rules.spare);
  }

  /**
   * Refuses a cap or a budget below those that must move, and one of each of some separate pairs
   * that cannot both stay.
   */
  void checkLimits() {
    Map<Integer, String> forced = reasons();
    List<String> reasons = new ArrayList<>(forced.values());
    Sum investment = new Sum();
    BitSet open = new BitSet();
    for (int f = 0; f < n; f++) {
      boolean moves = forced.containsKey(f);
      investment.add(moves ? problem.moveCost(f) : Math.min(0, problem.moveCost(f)));
      open.set(f, !moves && rules.today(f) != null);
    }
    for (int a = open.nextSetBit(0); a >= 0; a = open.nextSetBit(a + 1)) {
      for (int b = open.nextSetBit(a + 1); b >= 0 && open.get(a); b = open.nextSetBit(b + 1)) {
        Rectangle other = Objects.requireNonNull(rules.today(b)).block();
        if (clash(a, Objects.requireNonNull(rules.today(a)), b, other)) {
          reasons.add(rules.name(a) + " and " + rules.name(b) + " cannot both stay");
          investment.add(Math.max(0, Math.min(problem.moveCost(a), problem.moveCost(b))));
          open.clear(a);
          open.clear(b);
        }
      }
    }
    if (reasons.size() > problem.maxMoves().orElse(n)) {
      throw HallConflicts.conflict(
          "the cap on moves is %d, but at least %d must move: %s. Raise the cap",
          problem.maxMoves().orElseThrow(), reasons.size(), Conflicts.list(reasons, "; "));
    }
    if (!problem.affords(investment.value())) {
      throw HallConflicts.conflict(
          "the budget is %s, but the moves that must be made cost at least %s: %s. Raise the budget",
          Quantities.of(problem, problem.budget().orElseThrow(), "moveCost"),
          Quantities.of(problem, investment.value(), "moveCost"),
          Conflicts.list(reasons, "; "));
    }
  }
}
