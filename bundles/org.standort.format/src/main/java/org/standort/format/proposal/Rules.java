package org.standort.format.proposal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.standort.format.result.Figures;
import org.standort.format.result.Units;
import org.standort.model.DistanceRule;
import org.standort.model.Layout;
import org.standort.model.Numbers;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.model.Space.Measure;

/** A problem's rules in words, and whether layouts keep them. */
public final class Rules {
  private static final int NAMED = 3;

  /**
   * How a layout stands to a rule.
   *
   * @param kept whether it keeps it
   * @param detail the figure that decides, or who breaks it; may be empty
   */
  public record State(boolean kept, String detail) {
    @Override
    public String toString() {
      return (kept ? "kept" : "broken") + (detail.isEmpty() ? "" : ": " + detail);
    }
  }

  /**
   * One rule, or all of a kind.
   *
   * @param rule what it demands
   * @param today how the current layout stands to it, if there is one and the rule concerns it
   * @param proposed how the solution's does
   */
  public record Finding(String rule, Optional<State> today, State proposed) {}

  private final Solution solution;
  private final Problem problem;
  private final List<Finding> findings = new ArrayList<>();

  private Rules(Solution solution) {
    this.solution = solution;
    problem = solution.problem();
  }

  /** A rule in words, such as {@code Paint and Welding at least 15 m apart}. */
  public static String describe(Problem problem, DistanceRule rule) {
    String unit = problem.attributes().getOrDefault("unit.distance", "");
    List<String> limits = new ArrayList<>();
    if (rule.atLeast() > 0 || Double.isInfinite(rule.atMost())) {
      limits.add(("at least " + Numbers.format(rule.atLeast()) + " " + unit).strip());
    }
    if (Double.isFinite(rule.atMost())) {
      limits.add(("at most " + Numbers.format(rule.atMost()) + " " + unit).strip());
    }
    String pair = rule.facility() + " and " + rule.other();
    if (problem.hall().isEmpty()) {
      return pair + " " + String.join(" and ", limits) + " apart";
    }
    return pair
        + (rule.atMost() == 0 ? " with no gap" : " with a gap of " + String.join(" and ", limits));
  }

  static List<Finding> review(Solution solution, Units units) {
    Rules review = new Rules(solution);
    review.placements();
    solution.problem().distanceRules().forEach(rule -> review.distance(rule, units));
    review.limits(units);
    if (!solution.ruleNames().isEmpty()) {
      review.plugIns();
    }
    return List.copyOf(review.findings);
  }

  private void add(String rule, Function<Layout, State> state) {
    findings.add(new Finding(rule, problem.current().map(state), state.apply(solution.layout())));
  }

  private void placements() {
    if (problem.hall().isPresent()) {
      add("Blocks keep their sizes and clearances, and stand on open floor", this::blocks);
    }
    sizes();
    features();
    if (problem.hasForbidden()) {
      forEach("No facility stands where it is forbidden", problem::isForbidden);
    }
    IntPredicate isPinned = facility -> problem.pinnedLocation(facility) != Layout.NONE;
    List<String> pinned = names(isPinned);
    if (!pinned.isEmpty()) {
      forEach(
          (problem.hall().isPresent() ? "Fixed in their places: " : "Pinned to their locations: ")
              + Figures.listed(pinned, 2 * NAMED),
          (facility, at) -> isPinned.test(facility) && problem.pinnedLocation(facility) != at);
    }
  }

  private State blocks(Layout layout) {
    List<String> names = names(problem.misplacedFacilities(layout.toArray())::contains);
    return new State(names.isEmpty(), Figures.listed(names, NAMED));
  }

  private void sizes() {
    List<String> largest =
        Arrays.stream(Measure.values()).flatMap(measure -> largest(measure).stream()).toList();
    if (!largest.isEmpty()) {
      forEach(
          "Each facility has the room that it needs: " + String.join(", ", largest),
          (facility, at) -> !problem.needs(facility).measuresFit(problem.offers(at)));
    }
  }

  /** The greatest need of a measure, if any location sets a limit to it. */
  private Optional<String> largest(Measure measure) {
    List<Measure> sides = List.of(Measure.WIDTH, Measure.DEPTH);
    boolean isLimited =
        IntStream.range(0, problem.locations().size())
            .mapToObj(problem::offers)
            .anyMatch(
                offer ->
                    (sides.contains(measure) ? sides : List.of(measure))
                        .stream().allMatch(limit -> offer.measure(limit).isPresent()));
    ToDoubleFunction<Integer> need = facility -> problem.needs(facility).measure(measure).orElse(0);
    return IntStream.range(0, problem.facilities().size())
        .boxed()
        .max(Comparator.comparingDouble(need))
        .filter(facility -> isLimited && need.applyAsDouble(facility) > 0)
        .map(
            facility ->
                "%s up to %s (%s)"
                    .formatted(
                        measure.label(),
                        Figures.of(need.applyAsDouble(facility), Units.ofMeasure(problem, measure)),
                        problem.facilities().get(facility)));
  }

  private void features() {
    Set<String> needed = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    IntStream.range(0, problem.facilities().size())
        .forEach(facility -> needed.addAll(problem.needs(facility).features()));
    for (String feature : needed) {
      IntPredicate needs = facility -> problem.needs(facility).features().contains(feature);
      forEach(
          "On a location with \"%s\": %s"
              .formatted(feature, Figures.listed(names(needs), 2 * NAMED)),
          (facility, at) ->
              needs.test(facility) && !problem.offers(at).features().contains(feature));
    }
  }

  private void forEach(String rule, BiPredicate<Integer, Integer> breaks) {
    add(
        rule,
        layout -> {
          List<String> names =
              names(facility -> breaks.test(facility, layout.locationOf(facility)));
          return new State(names.isEmpty(), Figures.listed(names, NAMED));
        });
  }

  private List<String> names(IntPredicate which) {
    return IntStream.range(0, problem.facilities().size())
        .filter(which)
        .mapToObj(problem.facilities()::get)
        .toList();
  }

  private void distance(DistanceRule rule, Units units) {
    add(
        describe(problem, rule),
        layout -> {
          int r = layout.locationOf(problem.facilities().indexOf(rule.facility()));
          int s = layout.locationOf(problem.facilities().indexOf(rule.other()));
          double way = Math.max(problem.distances().get(r, s), problem.distances().get(s, r));
          boolean byWay = problem.hall().isEmpty() && (rule.atLeast() == 0 || way > rule.atMost());
          double apart = byWay ? way : problem.separation(r, s);
          boolean isNoise = problem.hall().filter(hall -> apart <= hall.tolerance()).isPresent();
          return new State(
              problem.keeps(rule, r, s), Figures.of(isNoise ? 0 : apart, units.distance()));
        });
  }

  private void limits(Units units) {
    int moves = problem.moves(solution.layout());
    double investment = problem.investment(solution.layout());
    problem
        .maxMoves()
        .ifPresent(
            cap ->
                findings.add(
                    new Finding(
                        "At most " + Figures.count(cap, "facility moves", "facilities move"),
                        Optional.empty(),
                        new State(moves <= cap, Figures.of(moves)))));
    problem
        .budget()
        .ifPresent(
            budget ->
                findings.add(
                    new Finding(
                        "The moves cost at most " + Figures.of(budget, units.move()),
                        Optional.empty(),
                        new State(
                            problem.affords(investment), Figures.of(investment, units.move())))));
  }

  private void plugIns() {
    findings.add(
        new Finding(
            "Rules of plug-ins: " + String.join(", ", solution.ruleNames()),
            problem.current().map(layout -> plugInState(solution.currentBreaches(), layout)),
            plugInState(solution.breaches(), solution.layout())));
  }

  private State plugInState(List<String> breaches, Layout layout) {
    int count = ofPlugIns(problem, breaches, layout).size();
    return new State(count == 0, count == 0 ? "" : Figures.count(count, "breach", "breaches"));
  }

  private static List<String> ofPlugIns(Problem problem, List<String> breaches, Layout layout) {
    List<String> others = new ArrayList<>(breaches);
    others.removeAll(problem.breaches(layout));
    return others;
  }

  /** The problem's rules that are broken at the start, and kept in the layout. */
  static List<String> mended(Problem problem, IntUnaryOperator start, Layout layout) {
    List<String> mended = new ArrayList<>();
    if (problem.hall().isPresent()) {
      mended.addAll(mendedBlocks(problem, start, layout));
    }
    for (int facility = 0; facility < layout.facilities(); facility++) {
      int from = start.applyAsInt(facility);
      int to = layout.locationOf(facility);
      if (from != Layout.NONE && !problem.allows(facility, from) && problem.allows(facility, to)) {
        mended.add(
            problem.facilities().get(facility)
                + (problem.isForbidden(facility, from)
                    ? " may not stand on " + problem.locations().get(from)
                    : problem
                        .misfit(facility, from)
                        .map(need -> " needs " + need)
                        .orElse(
                            (problem.hall().isPresent() ? " is fixed to " : " is pinned to ")
                                + problem.locations().get(to))));
      }
    }
    for (DistanceRule rule : problem.distanceRules()) {
      int one = problem.facilities().indexOf(rule.facility());
      int other = problem.facilities().indexOf(rule.other());
      if (start.applyAsInt(one) != Layout.NONE
          && start.applyAsInt(other) != Layout.NONE
          && !problem.keeps(rule, start.applyAsInt(one), start.applyAsInt(other))
          && problem.keeps(rule, layout.locationOf(one), layout.locationOf(other))) {
        mended.add(describe(problem, rule));
      }
    }
    return mended;
  }

  private static List<String> mendedBlocks(Problem problem, IntUnaryOperator start, Layout layout) {
    int[] before = IntStream.range(0, layout.facilities()).map(start).toArray();
    List<Integer> misplaced = new ArrayList<>(problem.misplacedFacilities(before));
    if (!misplaced.isEmpty()) {
      misplaced.removeAll(problem.misplacedFacilities(layout.toArray()));
    }
    return misplaced.stream()
        .map(at -> problem.facilities().get(at) + " needs its size and clearance on open floor")
        .toList();
  }

  /** Today's breaches of plug-ins' rules that name a moved facility, and are gone in the end. */
  static List<String> mendedOfPlugIns(Solution solution, List<Integer> moved) {
    Problem problem = solution.problem();
    return problem.current().stream()
        .flatMap(today -> ofPlugIns(problem, solution.currentBreaches(), today).stream())
        .filter(breach -> !solution.breaches().contains(breach))
        .filter(breach -> moved.stream().map(problem.facilities()::get).anyMatch(breach::contains))
        .toList();
  }

  /** Today's breaches, less those of pins: what is to stand elsewhere is not at fault today. */
  public static List<String> faults(List<String> breachesToday) {
    return breachesToday.stream()
        .filter(
            breach ->
                !breach.contains(", but is fixed to ") && !breach.contains(", but is pinned to "))
        .toList();
  }
}
