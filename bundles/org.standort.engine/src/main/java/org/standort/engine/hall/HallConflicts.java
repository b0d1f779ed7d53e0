package org.standort.engine.hall;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.standort.engine.constraints.Conflicts;
import org.standort.engine.constraints.Quantities;
import org.standort.model.DistanceRule;
import org.standort.model.Hall;
import org.standort.model.InfeasibleException;
import org.standort.model.Numbers;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;
import org.standort.model.Sum;

/**
 * Says why a hall has no feasible layout, where that is quickly proven. Each proof grants the
 * layout its tolerances.
 */
final class HallConflicts {
  /** The share of the floor that the tolerances of areas and walls can make up. */
  private static final double SPARE_AREA = 2e-6;

  private final HallRules rules;
  private final Problem problem;
  private final Hall hall;
  private final int n;
  private final double spare;
  private final List<Rectangle> obstacles;

  HallConflicts(HallRules rules) {
    this.rules = rules;
    problem = rules.problem;
    hall = rules.hall;
    n = rules.facilities;
    spare = rules.spare;
    obstacles = hall.obstacles().stream().map(Hall.Obstacle::rectangle).toList();
  }

  /** Throws an {@link InfeasibleException} for the first conflict that it finds. */
  void refuseWhatCannotFit() {
    checkFixed();
    IntStream.range(0, n).filter(f -> rules.fixed(f) == null).forEach(this::checkWalls);
    checkArea();
    checkClearances();
    for (DistanceRule rule : problem.distanceRules()) {
      checkPair(
          problem.facilities().indexOf(rule.facility()),
          problem.facilities().indexOf(rule.other()));
    }
    IntStream.range(0, n).filter(f -> rules.fixed(f) == null).forEach(this::checkRoom);
    if (problem.maxMoves().isPresent() || problem.budget().isPresent()) {
      new ForcedMoves(rules).checkLimits();
    }
  }

  static InfeasibleException conflict(String pattern, Object... values) {
    return new InfeasibleException(String.format(Locale.ROOT, pattern, values));
  }

  private void checkFixed() {
    List<String> breaches = hall.fixed().isEmpty() ? List.of() : rules.breachesAlone(hall.fixed());
    if (!breaches.isEmpty()) {
      throw conflict(
          "the fixed blocks cannot stay as they are: %s. Correct or free them",
          Conflicts.list(breaches, "; "));
    }
  }

  private void checkWalls(int facility) {
    Size size = rules.size(facility);
    if (!new FreeFloor(hall, List.of()).hasRoomFor(size)) {
      throw conflict(
          "%s does not fit into the hall of %s: %s",
          rules.name(facility), sides(hall.width(), hall.depth()), describe(size));
    }
  }

  private void checkRoom(int facility) {
    Size size = rules.size(facility);
    List<Rectangle> taken = new ArrayList<>(obstacles);
    for (int other = 0; other < n; other++) {
      Rectangle block = rules.fixed(other);
      if (block != null) {
        double gap = rules.leastGap(facility, other);
        taken.add(
            new Rectangle(
                block.x() - gap,
                block.y() - gap,
                block.width() + 2 * gap,
                block.depth() + 2 * gap));
      }
    }
    if (!new FreeFloor(hall, taken).hasRoomFor(size)) {
      throw conflict(
          "%s fits nowhere between the walls%s: %s",
          rules.name(facility),
          new FreeFloor(hall, obstacles).hasRoomFor(size)
              ? (obstacles.isEmpty() ? "" : ", the obstacles")
                  + " and the fixed blocks ("
                  + Conflicts.list(List.copyOf(hall.fixed().keySet()), ", ")
                  + ") with the gaps that it must keep to them"
              : " and the obstacles",
          describe(size));
    }
  }

  private String describe(Size size) {
    if (size instanceof Size.Machine machine) {
      return "it measures "
          + sides(machine.width(), machine.depth())
          + (machine.rotate() ? ", whichever way it is turned" : " and may not be turned");
    }
    double shortest = FreeFloor.leastWidth(size);
    return "it needs an area of "
        + Quantities.of(problem, size.area(), "area")
        + (shortest == 0
            ? ""
            : ", and no side may be shorter than " + length(shortest, RoundingMode.CEILING));
  }

  private double needed() {
    return Sum.of(hall.sizes().values().stream().mapToDouble(Size::area).toArray());
  }

  private void checkArea() {
    double whole = hall.width() * hall.depth();
    double free = hall.openArea();
    if (needed() > free + SPARE_AREA * whole) {
      throw conflict(
          "the facilities need an area of %s, but the hall of %s has only %s%s; enlarge it, or take %s off them",
          area(needed()),
          sides(hall.width(), hall.depth()),
          area(free),
          obstacles.isEmpty() ? "" : " beside its obstacles",
          area(needed() - free));
    }
  }

  /** Blocks that are each grown by half their clearance all round still do not overlap. */
  private void checkClearances() {
    double widest = hall.sizes().values().stream().mapToDouble(Size::clearance).max().orElseThrow();
    double grown = 0;
    for (Size size : hall.sizes().values()) {
      double halfRound =
          size instanceof Size.Machine machine
              ? machine.width() + machine.depth()
              : 2 * Math.sqrt(size.area());
      double gap = Math.max(0, size.clearance() - spare);
      grown += size.area() + gap * halfRound + gap * gap;
    }
    double room = (hall.width() + widest) * (hall.depth() + widest);
    if (grown > room * (1 + 2 * SPARE_AREA)) {
      throw conflict(
          "the facilities cover %s of the hall's %s, which leaves too little for their clearances; enlarge the hall, or narrow those",
          area(needed()), area(hall.width() * hall.depth()));
    }
  }

  private void checkPair(int a, int b) {
    String pair = rules.name(a) + " and " + rules.name(b);
    double least = rules.leastGap(a, b);
    String apart =
        least == rules.atLeast[a][b]
            ? pair + " must be at least " + Quantities.of(problem, least, "distance") + " apart"
            : pair + " need a clearance of " + Quantities.of(problem, least, "distance");
    if (least > rules.atMost[a][b] + spare) {
      throw conflict(
          "%s, but may be at most %s apart; ease one of the two",
          apart, Quantities.of(problem, rules.atMost[a][b], "distance"));
    }
    Size one = rules.size(a);
    Size other = rules.size(b);
    double farthest =
        Math.max(
            hall.width() - FreeFloor.leastWidth(one) - FreeFloor.leastWidth(other),
            hall.depth() - FreeFloor.leastDepth(one) - FreeFloor.leastDepth(other));
    if (least > farthest + 2 * spare) {
      throw conflict(
          "%s, but the hall of %s leaves at most %s between them; ease that",
          apart,
          sides(hall.width(), hall.depth()),
          length(Math.max(0, farthest), RoundingMode.FLOOR));
    }
    for (int via = 0; via < n; via++) {
      double reach = rules.atMost[a][via] + rules.atMost[via][b];
      if (Double.isFinite(reach) && least > reach + longestSide(rules.size(via)) + 2 * spare) {
        throw conflict(
            "%s, but may be at most %s and %s from %s, which is too short to bridge that; ease one of these rules",
            apart,
            Quantities.of(problem, rules.atMost[a][via], "distance"),
            Quantities.of(problem, rules.atMost[via][b], "distance"),
            rules.name(via));
      }
    }
  }

  private static double longestSide(Size size) {
    return size.area() / Math.min(FreeFloor.leastWidth(size), FreeFloor.leastDepth(size));
  }

  /** For a hall in which nothing was proven, and no layout found. */
  InfeasibleException noneFound() {
    List<String> help = new ArrayList<>(List.of("leave more room"));
    addIf(hall.snap().isPresent(), "snap to a finer grid", help);
    addIf(
        hall.sizes().values().stream().anyMatch(size -> size instanceof Size.Department),
        "allow longer and narrower shapes",
        help);
    addIf(
        hall.sizes().values().stream().anyMatch(size -> size.clearance() > 0),
        "narrow the clearances",
        help);
    addIf(!hall.fixed().isEmpty(), "free a fixed block", help);
    addIf(!problem.distanceRules().isEmpty(), "ease a rule", help);
    addIf(problem.maxMoves().isPresent(), "raise the cap on moves", help);
    addIf(problem.budget().isPresent(), "raise the budget", help);
    return conflict(
        "no layout was found, and it is not ruled out that there is one. The facilities fill %.1f%% of the free floor. It may help to %s, or to give a start layout or another seed",
        100 * needed() / hall.openArea(), String.join(", to ", help));
  }

  private static void addIf(boolean applies, String remedy, List<String> remedies) {
    if (applies) {
      remedies.add(remedy);
    }
  }

  private String sides(double width, double depth) {
    return Numbers.format(width) + " by " + Quantities.of(problem, depth, "distance");
  }

  private String area(double value) {
    return Quantities.of(
        problem, new BigDecimal(value).round(new MathContext(7)).doubleValue(), "area");
  }

  private String length(double value, RoundingMode mode) {
    return Conflicts.distance(problem, Sum.of(value), mode);
  }
}
