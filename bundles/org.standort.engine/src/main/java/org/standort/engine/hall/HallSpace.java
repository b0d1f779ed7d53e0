package org.standort.engine.hall;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.standort.api.Evaluator;
import org.standort.api.Options;
import org.standort.api.Rule;
import org.standort.api.SolverException;
import org.standort.engine.constraints.Conflicts;
import org.standort.engine.constraints.Restrictions;
import org.standort.engine.moves.Conclusion;
import org.standort.engine.moves.Stages;
import org.standort.engine.moves.TradeoffPoints;
import org.standort.engine.moves.TradeoffPoints.Point;
import org.standort.engine.plugins.Objective;
import org.standort.engine.plugins.Registry;
import org.standort.engine.search.SearchSpace;
import org.standort.engine.search.Team;
import org.standort.model.Hall;
import org.standort.model.Layout;
import org.standort.model.PricedLayout;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Solution;

/** The layouts of a hall. The evaluators price one on the problem as it is drawn with it. */
public final class HallSpace implements SearchSpace<List<Rectangle>> {
  /** Sides and positions are exact to this share, so a smaller saving is worth no move. */
  private static final double SAME_COST = 1e-6;

  /** The trade-off is thinned out to about so many locations, whose distances take 50 MB. */
  private static final int MOST_LOCATIONS = 2500;

  final HallRules rules;
  final Steering steering;
  final @Nullable TradeoffPoints<List<Rectangle>> curve;

  private final Problem problem;
  private final Objective objective;
  private final List<String> warnings;
  private final List<Rectangle> start;

  /**
   * Chooses the plug-ins and finds the start. Takes options with a seed.
   *
   * @param startMatters whether the result hangs on the start, as that of a descent does
   */
  public HallSpace(
      Problem given,
      Options options,
      boolean startMatters,
      Registry<Evaluator> evaluators,
      Registry<Rule> running) {
    problem = given.draw(List.of());
    objective = new Objective(problem.draw(List.of(sample(problem))), evaluators, running);
    rules = new HallRules(problem, objective);
    steering = new Steering(objective);
    warnings = new ArrayList<>(objective.warnings());
    warnings.addAll(objective.hugeValues());
    for (String term : steering.ranking) {
      warnings.add(
          "the cost \""
              + term
              + "\" is not made for halls: it ranks the layouts that the search finds, but does not steer it");
    }
    Optional<List<Rectangle>> wish = options.start().map(given::blocks);
    Conclusion.startWarning(options, wish.map(rules::breaches).orElseGet(this::currentBreaches))
        .ifPresent(warnings::add);
    start =
        rules.settled(
            new FirstBlocks(rules, steering.weights, options.seed().orElseThrow()).find(wish));
    if (startMatters && wish.isEmpty()) {
      whyNotToday().ifPresent(warnings::add);
    }
    curve =
        options.tradeoff()
            ? new TradeoffPoints<>(Comparator.comparingInt(List::hashCode), SAME_COST)
            : null;
  }

  private Optional<String> whyNotToday() {
    List<String> moved =
        IntStream.range(0, rules.facilities)
            .filter(f -> problem.isMove(f, start.get(f)))
            .mapToObj(rules::name)
            .toList();
    List<String> bent =
        IntStream.range(0, rules.facilities)
            .filter(f -> rules.today(f) != null && !rules.mayStay(f))
            .mapToObj(rules::name)
            .toList();
    String cause = problem.current().isEmpty() ? "lacks a facility" : "breaks a rule";
    return moved.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the search cannot start from today's layout, which "
                + (bent.isEmpty() ? cause : "has no rectangle for " + Conflicts.list(bent, ", "))
                + "; it starts from the nearest valid one that was found, which moves "
                + Conflicts.list(moved, ", "));
  }

  /** Blocks along the hall's diagonal: enough for plug-ins to show what kind their terms are. */
  private static List<Rectangle> sample(Problem problem) {
    Hall hall = problem.hall().orElseThrow();
    int n = problem.facilities().size();
    double width = hall.width() / n;
    double depth = hall.depth() / n;
    return IntStream.range(0, n)
        .mapToObj(i -> new Rectangle(i * width, i * depth, width, depth))
        .toList();
  }

  private List<String> currentBreaches() {
    Problem drawn = objective.problem();
    return drawn
        .current()
        .map(new Restrictions(drawn, objective.rules())::breaches)
        .orElse(List.of());
  }

  @Override
  public Objective objective() {
    return objective;
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public List<Rectangle> start() {
    return start;
  }

  @Override
  public Solution opening() {
    Objective drawn = objective.on(problem.draw(List.of(start)));
    Restrictions restrictions = new Restrictions(drawn.problem(), drawn.rules());
    return Conclusion.describe(priced(start, drawn), drawn, restrictions).build();
  }

  @Override
  public boolean isStartOptimal() {
    boolean frozen = problem.maxMoves().orElse(1) == 0;
    return IntStream.range(0, rules.facilities)
            .allMatch(f -> rules.fixed(f) != null || (frozen && rules.today(f) != null))
        || (steering.ignoresPlaces() && moves(start) == new ForcedMoves(rules).reasons().size());
  }

  @Override
  public double sameCost() {
    return SAME_COST;
  }

  @Override
  public Optional<TradeoffPoints<?>> curve() {
    return Optional.ofNullable(curve);
  }

  @Override
  public List<Rectangle> layout(Problem drawn, Layout layout) {
    return drawn.blocks(layout);
  }

  @Override
  public int moves(List<Rectangle> blocks) {
    return rules.moves(blocks);
  }

  @Override
  public List<String> breaches(List<Rectangle> blocks) {
    return rules.breaches(blocks);
  }

  /** The whole cost, without drawing where the steering has all terms. */
  double cost(List<Rectangle> blocks) {
    return steering.ranking.isEmpty() ? steering.cost(blocks) : price(blocks).cost();
  }

  @Override
  public Solution price(List<Rectangle> blocks) {
    Objective drawn = objective.on(problem.draw(List.of(blocks)));
    PricedLayout priced = priced(blocks, drawn);
    return Solution.builder(drawn.problem(), priced.layout(), priced.costs()).build();
  }

  private static PricedLayout priced(List<Rectangle> blocks, Objective drawn) {
    return drawn.priced(drawn.problem().layoutOf(blocks));
  }

  @Override
  public Solution conclude(List<Rectangle> found, boolean reduceMoves, boolean late) {
    List<List<Rectangle>> layouts = curve == null ? List.of(found) : pointsUpTo(found, curve);
    Objective drawn = objective.on(problem.draw(layouts));
    Restrictions restrictions = new Restrictions(drawn.problem(), drawn.rules());
    PricedLayout best = priced(found, drawn);
    List<String> breaches = restrictions.breaches(best.layout());
    if (!breaches.isEmpty()) {
      throw new SolverException(
          "a rule that had passed the best layout now says: " + breaches.get(0));
    }
    List<PricedLayout> stages = Stages.to(best, drawn, restrictions, late);
    // Where the last stages save nothing and no rule needs them, they are left out.
    for (int i = stages.size() - 2; i >= 0 && reduceMoves; i--) {
      double cost = best.costs().total();
      if (stages.get(i).costs().total() <= cost + SAME_COST * Math.abs(cost)
          && restrictions.areKeptBy(stages.get(i).layout())) {
        best = stages.get(i);
        stages = stages.subList(0, i + 1);
      }
    }
    TradeoffPoints<PricedLayout> afresh =
        curve == null ? null : Conclusion.emptyCurve(drawn.problem());
    for (int i = 0; afresh != null && i < layouts.size(); i++) {
      PricedLayout point = priced(layouts.get(i), drawn);
      if (restrictions.areKeptBy(point.layout())) {
        Conclusion.addTo(afresh, point, drawn.problem());
      }
    }
    return Conclusion.of(best, stages, afresh, restrictions);
  }

  /** The curve's layouts, less those that matter least while they need too many locations. */
  private List<List<Rectangle>> pointsUpTo(
      List<Rectangle> best, TradeoffPoints<List<Rectangle>> all) {
    rules.feasibleToday().ifPresent(today -> all.add(today, 0, cost(today)));
    all.add(start, moves(start), cost(start));
    List<Point<List<Rectangle>>> points =
        new ArrayList<>(all.endingOn(best, moves(best), cost(best)));
    int room = MOST_LOCATIONS - problem.locations().size();
    while (points.size() > 2 && points.stream().mapToInt(Point::moves).sum() > room) {
      points.remove(
          (int)
              IntStream.range(1, points.size() - 1)
                  .boxed()
                  .min(Comparator.comparingDouble(i -> worth(points, i)))
                  .orElseThrow());
    }
    return points.stream().map(Point::layout).toList();
  }

  /** The area that a point cuts off the curve's staircase, for each location that it needs. */
  private static double worth(List<? extends Point<?>> points, int i) {
    Point<?> point = points.get(i);
    return (points.get(i - 1).cost() - point.cost())
        * (points.get(i + 1).moves() - point.moves())
        / point.moves();
  }

  @Override
  public Searches<List<Rectangle>> searches(Team<List<Rectangle>> team) {
    return (number, random) -> new BlockSearchState(this, team, number, random);
  }
}
