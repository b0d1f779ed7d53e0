package org.standort.engine.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.standort.engine.plugins.GuardedRule;
import org.standort.model.DistanceRule;
import org.standort.model.Layout;
import org.standort.model.Problem;

/** All that a layout must keep, or some of it when looking for the parts that clash. */
public final class Restrictions {
  /** The running sum of move costs is trusted to this share of their total. */
  private static final double DRIFT = 1e-9;

  final Problem problem;
  final List<Part> parts;
  final List<Spacing> spacings = new ArrayList<>();
  final Spacing[][] spacingsOf;
  final List<GuardedRule> plugins = new ArrayList<>();
  final int cap;
  final boolean budgeted;

  /** An investment this near to the budget must be summed afresh; 0 for whole numbers. */
  final double budgetMargin;

  private final BitSet confined = new BitSet();

  /** Something that the user stated, and could take back. */
  sealed interface Part {}

  /** A facility's pin, needs and forbidden placements. */
  record Placement(int facility) implements Part {}

  /** A rule about distance, with its two facilities. */
  record Spacing(int a, int b, DistanceRule rule) implements Part {
    int other(int facility) {
      return facility == a ? b : a;
    }
  }

  record PluginRule(GuardedRule rule) implements Part {}

  enum Limit implements Part {
    CAP,
    BUDGET
  }

  /** Takes the problem's own constraints and the rules of plug-ins. */
  public Restrictions(Problem problem, List<GuardedRule> plugins) {
    this(parts(problem, plugins), problem);
  }

  private Restrictions(List<Part> parts, Problem problem) {
    this.problem = problem;
    this.parts = parts;
    spacingsOf = new Spacing[problem.facilities().size()][0];
    for (Part part : parts) {
      if (part instanceof Placement placement) {
        confined.set(placement.facility());
      } else if (part instanceof PluginRule plugin) {
        plugins.add(plugin.rule());
      } else if (part instanceof Spacing spacing) {
        spacings.add(spacing);
        for (int end : new int[] {spacing.a(), spacing.b()}) {
          spacingsOf[end] = Arrays.copyOf(spacingsOf[end], spacingsOf[end].length + 1);
          spacingsOf[end][spacingsOf[end].length - 1] = spacing;
        }
      }
    }
    cap = parts.contains(Limit.CAP) ? problem.maxMoves().orElseThrow() : Integer.MAX_VALUE;
    budgeted = parts.contains(Limit.BUDGET);
    double[] costs = moveCosts(problem);
    double total = Arrays.stream(costs).map(Math::abs).sum();
    boolean exact =
        total < 0x1p53 && Arrays.stream(costs).allMatch(cost -> cost == Math.rint(cost));
    budgetMargin = exact ? 0 : DRIFT * total;
  }

  static double[] moveCosts(Problem problem) {
    return IntStream.range(0, problem.facilities().size()).mapToDouble(problem::moveCost).toArray();
  }

  private static List<Part> parts(Problem problem, List<GuardedRule> plugins) {
    List<Part> parts = new ArrayList<>();
    boolean bans = problem.hasForbidden() || problem.hasMisfits();
    for (int f = 0; f < problem.facilities().size(); f++) {
      int facility = f;
      if (problem.pinnedLocation(f) != Layout.NONE
          || (bans
              && IntStream.range(0, problem.locations().size())
                  .anyMatch(l -> !problem.allows(facility, l)))) {
        parts.add(new Placement(f));
      }
    }
    if (problem.maxMoves().isPresent()) {
      parts.add(Limit.CAP);
    }
    if (!problem.affords(Arrays.stream(moveCosts(problem)).filter(cost -> cost > 0).sum())) {
      parts.add(Limit.BUDGET);
    }
    plugins.forEach(rule -> parts.add(new PluginRule(rule)));
    for (DistanceRule rule : problem.distanceRules()) {
      parts.add(
          new Spacing(
              problem.facilities().indexOf(rule.facility()),
              problem.facilities().indexOf(rule.other()),
              rule));
    }
    return parts;
  }

  /** The problem. */
  public Problem problem() {
    return problem;
  }

  Restrictions only(List<Part> some) {
    return new Restrictions(some, problem);
  }

  boolean allows(int facility, int location) {
    return !confined.get(facility) || problem.allows(facility, location);
  }

  /** Whether anything but placements and the cap must be kept. */
  boolean hasRules() {
    return budgeted || !spacings.isEmpty() || !plugins.isEmpty();
  }

  /** Whether anything but pins rules layouts out, so that swaps may not lead to all the others. */
  public boolean mayDisconnect() {
    return hasRules() || cap < Integer.MAX_VALUE || problem.hasForbidden() || problem.hasMisfits();
  }

  /** Whether it can matter, placements aside, that a facility is this one and not its like. */
  public boolean singlesOut(int facility) {
    return cap < Integer.MAX_VALUE
        || budgeted
        || !plugins.isEmpty()
        || spacingsOf[facility].length > 0;
  }

  boolean keeps(Spacing spacing, Layout layout) {
    return problem.keeps(
        spacing.rule(), layout.locationOf(spacing.a()), layout.locationOf(spacing.b()));
  }

  /** Whether the layout, which must be of the problem's size, is feasible. */
  public boolean areKeptBy(Layout layout) {
    return confined.stream().allMatch(f -> problem.allows(f, layout.locationOf(f)))
        && (cap == Integer.MAX_VALUE || problem.moves(layout) <= cap)
        && (!budgeted || problem.affords(problem.investment(layout)))
        && spacings.stream().allMatch(spacing -> keeps(spacing, layout))
        && (problem.hall().isEmpty() || fitsHall(layout))
        && pluginBreaches(layout) == 0;
  }

  private boolean fitsHall(Layout layout) {
    return Arrays.stream(layout.toArray()).allMatch(at -> problem.footprint(at).isRectangle())
        && problem.breaches(layout).isEmpty();
  }

  int pluginBreaches(Layout layout) {
    int count = 0;
    for (GuardedRule rule : plugins) {
      count += rule.breaches(layout).size();
    }
    return count;
  }

  /** Each breach in words. */
  public List<String> breaches(Layout layout) {
    List<String> breaches = new ArrayList<>(problem.breaches(layout));
    if (layout.facilities() == spacingsOf.length
        && layout.locations() == problem.locations().size()) {
      plugins.forEach(rule -> breaches.addAll(rule.breaches(layout)));
    }
    return breaches;
  }

  /** Whether a step between two layouts breaks a rule that held, or a plug-in's more often. */
  public boolean areWorsened(Layout before, Layout after) {
    return spacings.stream().anyMatch(spacing -> keeps(spacing, before) && !keeps(spacing, after))
        || plugins.stream()
            .anyMatch(rule -> rule.breaches(after).size() > rule.breaches(before).size());
  }

  /** What a rule's greatest distance limits between two given locations. */
  static double longerWay(Problem problem, int r, int s) {
    return Math.max(problem.distances().get(r, s), problem.distances().get(s, r));
  }
}
