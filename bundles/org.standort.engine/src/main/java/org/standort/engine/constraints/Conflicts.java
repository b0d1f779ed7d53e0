package org.standort.engine.constraints;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.engine.constraints.Restrictions.Limit;
import org.standort.engine.constraints.Restrictions.Part;
import org.standort.engine.constraints.Restrictions.Placement;
import org.standort.engine.constraints.Restrictions.PluginRule;
import org.standort.engine.constraints.Restrictions.Spacing;
import org.standort.model.DistanceRule;
import org.standort.model.InfeasibleException;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Space;

/** Says why a problem has no feasible layout. */
public final class Conflicts {
  private static final int NAMES_IN_MESSAGE = 12;

  private final Problem problem;

  Conflicts(Problem problem) {
    this.problem = problem;
  }

  InfeasibleException tooFewLocations() {
    return new InfeasibleException(
        problem.facilities().size()
            + " facilities do not fit on "
            + locations(problem.locations().size())
            + "; each needs one of its own");
  }

  InfeasibleException capTooLow(Layout fewest) {
    return new InfeasibleException(
        "the cap on moves is "
            + problem.maxMoves().orElseThrow()
            + (problem.hasMisfits() ? ", but the needs, pins" : ", but the pins")
            + " and forbidden placements make "
            + problem.moves(fewest)
            + " necessary, such as those of "
            + list(
                IntStream.range(0, fewest.facilities())
                    .filter(f -> problem.isMove(f, fewest.locationOf(f)))
                    .toArray(),
                problem.facilities()::get)
            + "; raise the cap");
  }

  /** The locations are all that the facilities may use, and they are one too few. */
  InfeasibleException competition(int[] facilities, int[] locations) {
    List<String> needs =
        Arrays.stream(facilities)
            .limit(NAMES_IN_MESSAGE)
            .mapToObj(this::needs)
            .flatMap(Optional::stream)
            .toList();
    String who = list(facilities, this::withPin);
    if (locations.length == 0 && needs.isEmpty()) {
      boolean pinned = problem.pinnedLocation(facilities[0]) != Layout.NONE;
      return new InfeasibleException(
          who
              + " is forbidden "
              + (pinned ? "there" : "on every location")
              + "; allow it a location");
    }
    if (locations.length == 0) {
      return new InfeasibleException(
          describe(new Placement(facilities[0])) + remedyForNeeds(facilities[0]));
    }
    return new InfeasibleException(
        facilities.length
            + " facilities compete for "
            + locations(locations.length)
            + ": "
            + who
            + " may stand only on "
            + list(locations, problem.locations()::get)
            + "; allow one of them another location"
            + (needs.isEmpty() ? "" : ". " + list(needs, ". ")));
  }

  private String remedyForNeeds(int facility) {
    int nearest =
        IntStream.range(0, problem.locations().size())
            .boxed()
            .min(
                Comparator.<Integer>comparingLong(location -> lacking(facility, location).count())
                    .thenComparingDouble(
                        l -> -problem.offers(l).measure(Space.Measure.AREA).orElse(0)))
            .orElseThrow();
    return problem
        .misfit(facility, nearest)
        .map(
            need ->
                "; correct its needs, or make a location meet them. "
                    + problem.locations().get(nearest)
                    + " comes nearest, and lacks "
                    + need)
        .orElse("; allow it a location that meets its needs");
  }

  /** Takes a layout that keeps all but the budget, where the budget is among the parts. */
  InfeasibleException clash(List<Part> parts, Optional<Layout> overBudget) {
    String all = list(parts.stream().map(this::describe).toList(), "; ");
    String hint =
        overBudget
            .map(
                layout ->
                    ". A budget of "
                        + Quantities.of(problem, problem.investment(layout), "moveCost")
                        + " is enough")
            .orElse(
                parts.size() == 1 && parts.get(0) instanceof Spacing spacing
                    ? range(spacing.rule())
                    : "");
    return new InfeasibleException(
        parts.size() == 1
            ? "no layout keeps this rule: " + all + ". Ease it or drop it" + hint
            : "no layout keeps these "
                + parts.size()
                + " rules together: "
                + all
                + ". Ease or drop one of them"
                + hint);
  }

  /** The limit that the floor sets, if the rule is beyond it; rounded so that it can be kept. */
  private String range(DistanceRule rule) {
    double farthest = 0;
    double nearest = Double.POSITIVE_INFINITY;
    for (int r = 0; r < problem.locations().size(); r++) {
      for (int s = 0; s < r; s++) {
        farthest = Math.max(farthest, problem.separation(r, s));
        nearest = Math.min(nearest, Restrictions.longerWay(problem, r, s));
      }
    }
    if (farthest < rule.atLeast()) {
      return ". The farthest locations are "
          + distance(problem, farthest, RoundingMode.FLOOR)
          + " apart";
    }
    return nearest > rule.atMost()
        ? ". The nearest locations are "
            + distance(problem, nearest, RoundingMode.CEILING)
            + " apart"
        : "";
  }

  /** A length in four digits, with its unit. */
  public static String distance(Problem problem, double value, RoundingMode mode) {
    return Quantities.of(
        problem,
        BigDecimal.valueOf(value).round(new MathContext(4, mode)).doubleValue(),
        "distance");
  }

  /** For a search that gave up, with what its first layout broke. */
  public static InfeasibleException undecided(List<String> breaches) {
    return new InfeasibleException(
        "no layout was found that keeps all rules, and it is not ruled out that there is one. Ease a"
            + " rule, or give a start layout that keeps them all. The first layout tried breaks these: "
            + list(breaches, "; "));
  }

  private String describe(Part part) {
    if (part instanceof Placement placement) {
      int facility = placement.facility();
      String name = problem.facilities().get(facility);
      List<String> says = new ArrayList<>();
      if (problem.pinnedLocation(facility) != Layout.NONE) {
        says.add(
            name + " is pinned to " + problem.locations().get(problem.pinnedLocation(facility)));
      }
      needs(facility).ifPresent(says::add);
      int[] banned = locations(l -> problem.isForbidden(facility, l));
      if (banned.length > 0) {
        says.add(name + " is forbidden on " + list(banned, problem.locations()::get));
      }
      return String.join(", and ", says);
    }
    if (part instanceof Spacing spacing) {
      DistanceRule rule = spacing.rule();
      String least =
          rule.atLeast() > 0
              ? "at least " + Quantities.of(problem, rule.atLeast(), "distance")
              : "";
      String most =
          Double.isFinite(rule.atMost())
              ? "at most " + Quantities.of(problem, rule.atMost(), "distance")
              : "";
      return rule.facility()
          + " and "
          + rule.other()
          + " must be "
          + least
          + (least.isEmpty() || most.isEmpty() ? "" : " and ")
          + most
          + " apart";
    }
    if (part instanceof PluginRule plugin) {
      return "the rule \"" + plugin.rule().plugin().name() + "\" must hold";
    }
    return part == Limit.CAP
        ? "the cap on moves is " + problem.maxMoves().orElseThrow()
        : "the budget is " + Quantities.of(problem, problem.budget().orElseThrow(), "moveCost");
  }

  /** Those of a facility's needs that some location lacks, and where all of them are met. */
  private Optional<String> needs(int facility) {
    String lacking =
        IntStream.range(0, problem.locations().size())
            .boxed()
            .flatMap(location -> lacking(facility, location))
            .distinct()
            .collect(Collectors.joining(" and "));
    int[] fitting = locations(location -> problem.misfit(facility, location).isEmpty());
    String where =
        fitting.length == 0
            ? "no location has"
            : "only "
                + list(fitting, problem.locations()::get)
                + (fitting.length == 1 ? " has" : " have");
    return lacking.isEmpty()
        ? Optional.empty()
        : Optional.of(
            problem.facilities().get(facility) + " needs " + lacking + ", which " + where);
  }

  /** The needs that the location lacks, one by one. */
  private Stream<String> lacking(int facility, int location) {
    return problem.misfit(facility, location).stream()
        .flatMap(all -> Arrays.stream(all.split(" and (?=an? |sides |\")", -1)));
  }

  private int[] locations(IntPredicate wanted) {
    return IntStream.range(0, problem.locations().size()).filter(wanted).toArray();
  }

  private static String locations(int count) {
    return count + (count == 1 ? " location" : " locations");
  }

  private String withPin(int facility) {
    int pin = problem.pinnedLocation(facility);
    return problem.facilities().get(facility)
        + (pin == Layout.NONE ? "" : " (pinned to " + problem.locations().get(pin) + ")");
  }

  private static String list(int[] indices, IntFunction<String> name) {
    return list(Arrays.stream(indices).mapToObj(name).toList(), ", ");
  }

  /** The first of the items, and how many more there are. */
  public static String list(List<String> items, String separator) {
    int more = items.size() - NAMES_IN_MESSAGE;
    return String.join(separator, items.subList(0, Math.min(items.size(), NAMES_IN_MESSAGE)))
        + (more > 0 ? " and " + more + " more" : "");
  }
}
