package org.standort.web.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.standort.format.proposal.Rules;
import org.standort.format.result.Units;
import org.standort.model.DistanceRule;
import org.standort.model.Hall;
import org.standort.model.Layout;
import org.standort.model.Numbers;
import org.standort.model.Origin;
import org.standort.model.Problem;
import org.standort.model.Size;
import org.standort.model.Space;
import org.standort.model.Space.Measure;

/** How a scenario's problem differs from the one that was read, in words for its results. */
final class Differences {
  private final Problem read;
  private final Problem changed;
  private final List<String> changes = new ArrayList<>();
  private final List<String> easedRules = new ArrayList<>();

  private Differences(Problem read, Problem changed) {
    this.read = read;
    this.changed = changed;
  }

  /** The changed problem, with an origin that states each difference. */
  static Problem stated(Problem read, Problem changed) {
    Differences found = new Differences(read, changed);
    found.distanceRules();
    found.limits();
    IntStream.range(0, read.facilities().size()).forEach(found::facility);
    if (read.hall().isPresent()) {
      found.hall(read.hall().get(), changed.hall().orElseThrow());
    } else {
      IntStream.range(0, read.locations().size()).forEach(found::location);
    }
    found.flows();
    Origin origin = read.origin();
    return changed.toBuilder()
        .origin(
            new Origin(
                origin.files(), origin.notes(), origin.warnings(), found.changes, found.easedRules))
        .build();
  }

  private void add(boolean eases, String what, String value, String asRead) {
    (eases ? easedRules : changes).add("%s %s (file: %s)".formatted(what, value, asRead));
  }

  private void distanceRules() {
    for (DistanceRule rule : read.distanceRules()) {
      List<DistanceRule> left =
          changed.distanceRules().stream().filter(other -> pair(other).equals(pair(rule))).toList();
      boolean holds =
          left.stream().mapToDouble(DistanceRule::atLeast).max().orElse(0) >= rule.atLeast()
              && left.stream()
                      .mapToDouble(DistanceRule::atMost)
                      .min()
                      .orElse(Double.POSITIVE_INFINITY)
                  <= rule.atMost();
      if (!changed.distanceRules().contains(rule)) {
        (holds ? changes : easedRules)
            .add("the rule \"%s\" is lifted".formatted(Rules.describe(read, rule)));
      }
    }
    changed.distanceRules().stream()
        .filter(rule -> !read.distanceRules().contains(rule))
        .forEach(
            rule -> changes.add("the rule \"%s\" is added".formatted(Rules.describe(read, rule))));
  }

  private static Set<String> pair(DistanceRule rule) {
    return Set.copyOf(List.of(rule.facility(), rule.other()));
  }

  private void limits() {
    limit("the budget is", read.budget(), changed.budget(), unit("moveCost"));
    limit("the cap on moves is", widened(read.maxMoves()), widened(changed.maxMoves()), "");
    if (!read.horizon().equals(changed.horizon())) {
      add(false, "the horizon is", amount(changed.horizon(), ""), amount(read.horizon(), ""));
    }
  }

  private static OptionalDouble widened(OptionalInt value) {
    return value.stream().asDoubleStream().findFirst();
  }

  private void limit(String what, OptionalDouble asRead, OptionalDouble value, String unit) {
    if (!asRead.equals(value)) {
      boolean eases =
          value.orElse(Double.POSITIVE_INFINITY) > asRead.orElse(Double.POSITIVE_INFINITY);
      add(eases, what, amount(value, unit), amount(asRead, unit));
    }
  }

  private void facility(int facility) {
    String name = read.facilities().get(facility);
    int pin = read.pinnedLocation(facility);
    if (read.hall().isEmpty() && pin != changed.pinnedLocation(facility)) {
      add(pin != Layout.NONE, name + " is", pin(changed.pinnedLocation(facility)), pin(pin));
    }
    for (int at = 0; changed.hasForbidden() && at < read.locations().size(); at++) {
      if (changed.isForbidden(facility, at) && !read.isForbidden(facility, at)) {
        changes.add(name + " is forbidden on " + read.locations().get(at));
      }
    }
    if (!read.needs(facility).equals(changed.needs(facility))) {
      add(
          any(read.locations().size(), at -> fitsOnlyAsChanged(facility, at)),
          name + " needs",
          space(changed.needs(facility)),
          space(read.needs(facility)));
    }
    if (read.moveCost(facility) != changed.moveCost(facility)) {
      add(
          false,
          "moving " + name + " costs",
          amount(changed.moveCost(facility), unit("moveCost")),
          amount(read.moveCost(facility), unit("moveCost")));
    }
  }

  private String pin(int location) {
    return location == Layout.NONE ? "not pinned" : "pinned to " + read.locations().get(location);
  }

  private void hall(Hall asRead, Hall hall) {
    for (int facility = 0; facility < read.facilities().size(); facility++) {
      String name = read.facilities().get(facility);
      if (!Objects.equals(asRead.fixed().get(name), hall.fixed().get(name))) {
        add(
            asRead.fixed().containsKey(name),
            name + " is",
            fixing(changed, facility),
            fixing(read, facility));
      }
      Size before = Objects.requireNonNull(asRead.sizes().get(name));
      Size size = Objects.requireNonNull(hall.sizes().get(name));
      if (!size.equals(before)) {
        add(eases(before, size), name + " needs", size(size), size(before));
      }
    }
    if (!asRead.snap().equals(hall.snap())) {
      String unit = unit("distance");
      add(false, "the grid is", amount(hall.snap(), unit), amount(asRead.snap(), unit));
    }
  }

  private static String fixing(Problem problem, int facility) {
    int at = problem.pinnedLocation(facility);
    return at == Layout.NONE ? "not fixed" : "fixed to " + problem.locations().get(at);
  }

  /** Whether the size lets a facility into room that would not do as it was read. */
  private static boolean eases(Size asRead, Size size) {
    if (size.clearance() < asRead.clearance()) {
      return true;
    }
    if (asRead instanceof Size.Machine was && size instanceof Size.Machine is) {
      return is.width() < was.width() || is.depth() < was.depth() || (is.rotate() && !was.rotate());
    }
    if (asRead instanceof Size.Department was && size instanceof Size.Department is) {
      return is.area() < was.area()
          || is.maxAspect() > was.maxAspect()
          || is.minSide() < was.minSide();
    }
    return true;
  }

  private String size(Size size) {
    String length = unit("distance");
    List<String> parts = new ArrayList<>();
    if (size instanceof Size.Machine machine) {
      parts.add(amount(machine.width(), "") + " by " + amount(machine.depth(), length));
      parts.add(machine.rotate() ? "" : "not turned");
    } else if (size instanceof Size.Department department) {
      double aspect = department.maxAspect();
      parts.add("area " + amount(size.area(), Units.ofMeasure(read, Measure.AREA)));
      parts.add(Double.isFinite(aspect) ? "aspect at most " + amount(aspect, "") : "");
      parts.add(
          department.minSide() > 0 ? "sides at least " + amount(department.minSide(), length) : "");
    }
    parts.add(size.clearance() > 0 ? "clearance " + amount(size.clearance(), length) : "");
    parts.removeIf(String::isEmpty);
    return String.join(", ", parts);
  }

  private void location(int location) {
    if (!read.offers(location).equals(changed.offers(location))) {
      add(
          any(read.facilities().size(), facility -> fitsOnlyAsChanged(facility, location)),
          read.locations().get(location) + " has",
          space(changed.offers(location)),
          space(read.offers(location)));
    }
  }

  private static boolean any(int count, IntPredicate test) {
    return IntStream.range(0, count).anyMatch(test);
  }

  private boolean fitsOnlyAsChanged(int facility, int location) {
    return read.misfit(facility, location).isPresent()
        && changed.misfit(facility, location).isEmpty();
  }

  private String space(Space space) {
    List<String> parts = new ArrayList<>();
    for (Measure measure : Measure.values()) {
      if (space.measure(measure).isPresent()) {
        parts.add(
            measure.label() + " " + amount(space.measure(measure), Units.ofMeasure(read, measure)));
      }
    }
    space.features().forEach(feature -> parts.add('"' + feature + '"'));
    return parts.isEmpty() ? "nothing stated" : String.join(", ", parts);
  }

  private void flows() {
    for (int from = 0; from < read.facilities().size(); from++) {
      for (int to = 0; to < read.facilities().size(); to++) {
        if (read.volumes().get(from, to) != changed.volumes().get(from, to)) {
          add(
              false,
              "the flow from %s to %s is"
                  .formatted(read.facilities().get(from), read.facilities().get(to)),
              Numbers.format(changed.volumes().get(from, to)),
              Numbers.format(read.volumes().get(from, to)));
        }
      }
    }
  }

  private String unit(String kind) {
    return read.attributes().getOrDefault("unit." + kind, "");
  }

  private static String amount(OptionalDouble value, String unit) {
    return value.isPresent() ? amount(value.getAsDouble(), unit) : "none";
  }

  private static String amount(double value, String unit) {
    return (Numbers.format(value) + " " + unit).strip();
  }
}
