package org.standort.model;

import java.util.ArrayList;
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
    List<String> breaches = new ArrayList<>(problem.hallBreaches(layout));
    for (int facility = 0; facility < layout.facilities(); facility++) {
      if (!problem.allows(facility, layout.locationOf(facility))) {
        breaches.add(misplaced(facility, layout.locationOf(facility)));
      }
    }
    for (DistanceRule rule : problem.rules()) {
      int r = layout.locationOf(facilities.indexOf(rule.facility()));
      int s = layout.locationOf(facilities.indexOf(rule.other()));
      if (!problem.keeps(rule, r, s)) {
        breaches.add(broken(rule, r, s));
      }
    }
    int cap = problem.maxMoves().orElse(Integer.MAX_VALUE);
    if (problem.maxMoves().isPresent() && problem.moves(layout) > cap) {
      breaches.add("the cap on moves is " + cap + ", but the layout has " + problem.moves(layout));
    }
    if (problem.budget().isPresent() && !problem.affords(problem.investment(layout))) {
      breaches.add(
          "the budget is "
              + quantity(problem.budget().getAsDouble(), "moveCost")
              + ", but the moves cost "
              + quantity(problem.investment(layout), "moveCost"));
    }
    return List.copyOf(breaches);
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
                    (problem.hall().isPresent() ? ", but is fixed to " : ", but is pinned to ")
                        + problem.locations().get(problem.pinnedLocation(facility)));
  }

  private String broken(DistanceRule rule, int r, int s) {
    double apart = problem.separation(r, s);
    boolean near = problem.exceeds(rule.atLeast(), apart);
    double limit = near ? rule.atLeast() : rule.atMost();
    return rule.facility()
        + " and "
        + rule.other()
        + " are "
        + beside(near ? apart : problem.longerWay(r, s), limit, "distance")
        + " apart, but "
        + (near ? "must be at least " : "may be at most ")
        + quantity(limit, "distance");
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
                + quantity(need.measure(measure).orElseThrow(), measure.label()));
      }
    }
    if (!need.sidesFit(offer)) {
      List<String> sides =
          Stream.of(Measure.WIDTH, Measure.DEPTH)
              .flatMap(side -> need.measure(side).stream().boxed())
              .map(
                  side ->
                      quantity(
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
    return quantity(Numbers.rounded(value, digits), kind);
  }

  String quantity(double value, String kind) {
    String unit = problem.attributes().getOrDefault("unit." + kind, "");
    return Numbers.format(value) + (unit.isBlank() ? "" : " " + unit);
  }
}
