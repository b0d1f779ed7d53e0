package org.standort.format.proposal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.standort.format.result.Contact;
import org.standort.format.result.CostLine;
import org.standort.format.result.Figures;
import org.standort.format.result.MoveOrder.Step;
import org.standort.format.result.Placements;
import org.standort.format.result.Units;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;
import org.standort.model.Space.Measure;
import org.standort.model.Sum;

/** The tables of a business case. One with nothing to list has no rows. */
public final class Listings {
  /** The heading of the stages' remarks, which are too long for some tables. */
  public static final String REMARK = "Remark";

  /** A longer trade-off would swamp a result that is read by eye. */
  private static final int BRIEF_ROWS = 25;

  private static final int NAMED = 20;

  /** The share by which a block's area may be off. */
  private static final double EXACTNESS = 1e-6;

  private final BusinessCase business;
  private final Problem problem;
  private final Units units;
  private final boolean hasMoney;

  private record StagedStep(int stage, int number, Step step) {}

  /** The tables of this case. */
  public Listings(BusinessCase business) {
    this.business = business;
    problem = business.problem();
    units = business.units();
    hasMoney = !business.costs().isScoreOnly();
  }

  /** What each stage costs and earns. */
  public Listing stages() {
    boolean several = business.stages().size() > 1;
    return new Listing.Builder<>(business.stages())
        .numbered("Stage")
        .add("Moves", "", stage -> stage.own().moves())
        .add("Saving", units.running(), stage -> saving(stage.own()))
        .add("Saving so far", units.running(), stage -> several ? saving(stage.soFar()) : "")
        .add("Closeness gain", "", stage -> stage.own().scoreGain())
        .add("Investment", units.move(), stage -> stage.own().investment())
        .add("Investment so far", units.move(), stage -> several ? stage.soFar().investment() : "")
        .add("Payback", units.period() + "s", stage -> payback(stage.own()))
        .add(REMARK, "", Stage::remark)
        .build("Stages");
  }

  private Object saving(Return result) {
    return hasMoney ? result.saving() : "";
  }

  /** To a tenth of a period. */
  private static Optional<Object> payback(Return result) {
    return result
        .payback()
        .filter(any -> result.moves() > 0)
        .map(
            periods ->
                Double.isFinite(periods)
                    ? (Object) Math.max(periods > 0 ? 0.1 : 0, Math.floor(periods * 10 + 0.5) / 10)
                    : "never");
  }

  /** The steps of all stages, in order. */
  public Listing steps() {
    List<StagedStep> steps = new ArrayList<>();
    for (int stage = 0; stage < business.stages().size(); stage++) {
      for (Step step : business.stages().get(stage).steps()) {
        steps.add(new StagedStep(stage + 1, steps.size() + 1, step));
      }
    }
    Placements placements = new Placements(business.solution());
    return new Listing.Builder<>(steps)
        .add("Stage", "", StagedStep::stage)
        .add("Step", "", StagedStep::number)
        .add("Facility", "", each -> problem.facilities().get(each.step().facility()))
        .add("From", "", each -> place(each.step(), each.step().from()))
        .add("To", "", each -> place(each.step(), each.step().to()))
        .add("Shape", "", each -> reshaping(placements, each.step()))
        .add("Move cost", units.move(), each -> moveCost(each.step()))
        .build("Order of moves");
  }

  private String place(Step step, int location) {
    if (location != Layout.NONE) {
      return problem.locations().get(location);
    }
    return switch (step.action()) {
      case PARK -> "(park it aside)";
      case UNPARK -> "(parked)";
      case MOVE, INSTALL -> "(new)";
    };
  }

  private static String reshaping(Placements placements, Step step) {
    return step.to() == Layout.NONE ? "" : placements.reshaping(step.facility()).word();
  }

  private Object moveCost(Step step) {
    return business.whole().investment().isPresent() && step.from() != Layout.NONE
        ? problem.moveCost(step.facility())
        : "";
  }

  /** The best layout for each number of moves, if the solver looked for them. */
  public Listing tradeoff() {
    return tradeoff(Integer.MAX_VALUE);
  }

  /** The same with rows at even steps, if it is long. */
  public Listing briefTradeoff() {
    return tradeoff(BRIEF_ROWS);
  }

  private Listing tradeoff(int limit) {
    Curve curve = business.curve();
    int all = curve.isTradeoff() ? curve.points().size() : 0;
    int rows = Math.min(all, limit);
    List<Curve.Point> points =
        IntStream.range(0, rows)
            .mapToObj(row -> curve.points().get(row * (all - 1) / Math.max(1, rows - 1)))
            .toList();
    String cost = business.whole().investment().isPresent() ? "Running cost" : "Cost";
    return new Listing.Builder<>(points)
        .add("Moves", "", point -> point.result().moves())
        .add(cost, units.running(), point -> hasMoney ? point.judged().cost() : "")
        .add("Saving", units.running(), point -> saving(point.result()))
        .add("Closeness score", "", this::score)
        .add(hasMoney ? "Share of the saving" : "Share of the gain", "", Curve.Point::share)
        .add("Investment", units.move(), point -> point.result().investment())
        .add("Payback", units.period() + "s", point -> payback(point.result()))
        .build("Trade-off");
  }

  /** Who moves where, at each point of the trade-off. */
  public Listing tradeoffMoves() {
    return new Listing.Builder<>(
            business.curve().points().stream().filter(point -> point.result().moves() > 0).toList())
        .add("Moves", "", point -> point.result().moves())
        .add("Facilities and their new " + Placements.noun(problem) + "s", "", this::whoMoves)
        .build("Who moves");
  }

  private Optional<Double> score(Curve.Point point) {
    return business
        .costs()
        .between(Optional.empty(), point.priced().costs())
        .score()
        .map(CostLine::cost);
  }

  private String whoMoves(Curve.Point point) {
    Placements placements = new Placements(problem, point.priced().layout());
    return Figures.listed(
        placements.moved().stream()
            .map(at -> problem.facilities().get(at) + " → " + placements.location(at))
            .toList(),
        NAMED);
  }

  /** Each rule, today and as proposed. */
  public Listing rules() {
    return new Listing.Builder<>(business.rules())
        .add("Rule", "", Rules.Finding::rule)
        .add("Today", "", Rules.Finding::today)
        .add("This layout", "", Rules.Finding::proposed)
        .build("Rules");
  }

  /** Each closeness rating, today and as proposed. */
  public Listing ratings() {
    boolean isHall = problem.hall().isPresent();
    return new Listing.Builder<>(business.ratings().pairs())
        .add("Pair", "", pair -> pair.facility() + " and " + pair.other())
        .add("Wish", "", pair -> pair.weight() > 0 ? "close" : "apart")
        .add("Rating", "", Ratings.Pair::letter)
        .add("Weight", "", Ratings.Pair::weight)
        .add(
            "Distance today", units.distance(), pair -> pair.today().map(Ratings.Outcome::distance))
        .add("Met today", "", pair -> pair.today().map(today -> yesOrNo(today.met())))
        .add("Distance", units.distance(), pair -> pair.proposed().distance())
        .add("Touch", "", pair -> isHall ? yesOrNo(pair.proposed().neighbours()) : "")
        .add("Met", "", pair -> yesOrNo(pair.proposed().met()))
        .build("Closeness ratings");
  }

  private static String yesOrNo(boolean yes) {
    return yes ? "yes" : "no";
  }

  /** In a hall, each facility's block, by its lower left corner. */
  public Listing blocks() {
    List<Rectangle> blocks = business.solution().blocks();
    Placements placements = new Placements(business.solution());
    return new Listing.Builder<>(IntStream.range(0, blocks.size()).boxed().toList())
        .add("Facility", "", problem.facilities()::get)
        .add("x", units.distance(), at -> fromWall(blocks.get(at).x()))
        .add("y", units.distance(), at -> fromWall(blocks.get(at).y()))
        .add("Width", units.distance(), at -> blocks.get(at).width())
        .add("Depth", units.distance(), at -> blocks.get(at).depth())
        .add("Area", Units.ofMeasure(problem, Measure.AREA), at -> area(at, blocks.get(at)))
        .add(REMARK, "", placements::remark)
        .build("Blocks");
  }

  /** The facility's own area, unless the block misses it by more than a layout may. */
  private double area(int facility, Rectangle block) {
    Size size = problem.hall().orElseThrow().sizes().get(problem.facilities().get(facility));
    double own = Objects.requireNonNull(size).area();
    return Sum.of(Math.abs(block.area() / own - 1) <= EXACTNESS ? own : block.area());
  }

  private double fromWall(double length) {
    return Math.abs(length) <= problem.hall().orElseThrow().tolerance() ? 0 : length;
  }

  /** In a hall, each facility that touches others, and those. */
  public Listing contacts() {
    Map<Integer, List<String>> touched = new TreeMap<>();
    for (Contact contact : Contact.all(problem, business.solution().layout())) {
      touched
          .computeIfAbsent(contact.facility(), any -> new ArrayList<>())
          .add(problem.facilities().get(contact.other()));
      touched
          .computeIfAbsent(contact.other(), any -> new ArrayList<>())
          .add(problem.facilities().get(contact.facility()));
    }
    return new Listing.Builder<>(List.copyOf(touched.entrySet()))
        .add("Facility", "", each -> problem.facilities().get(each.getKey()))
        .add("Touches", "", each -> String.join(", ", each.getValue()))
        .build("Who touches whom");
  }
}
