package org.standort.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.standort.model.Space.Measure;

/** Puts into words which of a problem's constraints a layout breaks. */
final class Breaches {
  private final Problem problem;

  Breaches(Problem problem) {
    this.problem = problem;
  }

  List<String> of(Layout layout) {
    Names facilities = problem.facilities();
    if (layout.facilities() != facilities.size()
        || layout.locations() != problem.locations().size()) {
      return List.of(
          "the layout is for "
              + layout.facilities()
              + " facilities on "
              + layout.locations()
              + " locations, not "
              + facilities.size()
              + " on "
              + problem.locations().size());
    }
    if (problem.hall().isPresent()) {
      return problem
          .hallBreaches()
          .of(Arrays.stream(layout.toArray()).mapToObj(problem::footprint).toList());
    }
    List<String> breaches = new ArrayList<>();
    for (int facility = 0; facility < layout.facilities(); facility++) {
      if (!problem.allows(facility, layout.locationOf(facility))) {
        breaches.add(misplaced(facility, layout.locationOf(facility)));
      }
    }
    for (DistanceRule rule : problem.distanceRules()) {
      int r = layout.locationOf(facilities.indexOf(rule.facility()));
      int s = layout.locationOf(facilities.indexOf(rule.other()));
      if (!problem.keeps(rule, r, s)) {
        breaches.add(broken(rule, problem.separation(r, s), problem.longerWay(r, s)));
      }
    }
    breaches.addAll(beyondLimits(problem.moves(layout), problem.investment(layout)));
    return List.copyOf(breaches);
  }

  List<String> beyondLimits(int moves, double investment) {
    List<String> breaches = new ArrayList<>();
    int cap = problem.maxMoves().orElse(Integer.MAX_VALUE);
    if (moves > cap) {
      breaches.add("the cap on moves is " + cap + ", but the layout has " + moves);
    }
    if (!problem.affords(investment)) {
      breaches.add(
          "the budget is "
              + problem.quantity(problem.budget().orElseThrow(), "moveCost")
              + ", but the moves cost "
              + problem.quantity(investment, "moveCost"));
    }
    return breaches;
  }

  private String misplaced(int facility, int location) {
    String placement =
        problem.facilities().get(facility) + " stands on " + problem.locations().get(location);
    if (problem.isForbidden(facility, location)) {
      return placement + ", where it is forbidden";
    }
    return placement
        + misfit(facility, location)
            .map(need -> ", but needs " + need)
            .orElseGet(
                () ->
                    ", but is pinned to "
                        + problem.locations().get(problem.pinnedLocation(facility)));
  }

  String broken(DistanceRule rule, double apart, double longerWay) {
    boolean near = problem.exceeds(rule.atLeast(), apart);
    double limit = near ? rule.atLeast() : rule.atMost();
    return rule.facility()
        + " and "
        + rule.other()
        + " are "
        + beside(near ? apart : longerWay, limit, "distance")
        + " apart, but "
        + (near ? "must be at least " : "may be at most ")
        + problem.quantity(limit, "distance");
  }

  Optional<String> misfit(int facility, int location) {
    Space need = problem.needs(facility);
    Space offer = problem.offers(location);
    List<String> lacking = new ArrayList<>();
    for (Measure measure : List.of(Measure.AREA, Measure.HEIGHT, Measure.LOAD)) {
      if (need.exceeds(measure, offer, measure)) {
        lacking.add(
            (measure == Measure.AREA ? "an " : "a ")
                + measure.label()
                + " of "
                + problem.quantity(need.measure(measure).orElseThrow(), measure.label()));
      }
    }
    if (!need.sidesFit(offer)) {
      List<String> sides =
          Stream.of(Measure.WIDTH, Measure.DEPTH)
              .flatMap(side -> need.measure(side).stream().boxed())
              .map(
                  side ->
                      problem.quantity(
                          side,
                          problem.attributes().containsKey("unit.width") ? "width" : "distance"))
              .toList();
      lacking.add((sides.size() == 1 ? "a side of " : "sides of ") + String.join(" by ", sides));
    }
    need.features().stream()
        .filter(feature -> !offer.features().contains(feature))
        .forEach(feature -> lacking.add('"' + feature + '"'));
    return lacking.isEmpty() ? Optional.empty() : Optional.of(String.join(" and ", lacking));
  }

  /** A value that misses a limit, in four digits or as many as it takes to show that. */
  String beside(double value, double limit, String kind) {
    int digits = 4;
    while (Double.compare(Numbers.rounded(value, digits), limit) != Double.compare(value, limit)) {
      digits++;
    }
    return problem.quantity(Numbers.rounded(value, digits), kind);
  }
}
