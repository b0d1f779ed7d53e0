package org.standort.format.proposal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.standort.format.result.CostLine;
import org.standort.format.result.Figures;
import org.standort.format.result.FloorUse;
import org.standort.format.result.Percent;
import org.standort.format.result.Placements;
import org.standort.format.result.SearchOutcome;
import org.standort.format.result.Units;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.model.Space.Measure;

/** A business case in a manager's words. */
public final class Proposal {
  /** How the solver's warning about the layout that a search began with starts. */
  private static final String REPAIRED = "the start layout was repaired: ";

  private static final int CHANGES_NAMED = 6;

  private final BusinessCase business;
  private final Compliance compliance;
  private final Solution solution;
  private final Problem problem;
  private final Units units;
  private final Return whole;

  /** Words the case. */
  public Proposal(BusinessCase business) {
    this.business = business;
    compliance = new Compliance(business);
    solution = business.solution();
    problem = business.problem();
    units = business.units();
    whole = business.whole();
  }

  /**
   * A statement each on saving, investment, floor, closeness, rules, changes, first moves and
   * range, if any.
   */
  public List<String> statements() {
    return Stream.of(
            saving(),
            investment(),
            floor(),
            squaredOff(),
            closeness(),
            compliance.statement(),
            changes(),
            milestones(),
            range())
        .filter(statement -> !statement.isEmpty())
        .toList();
  }

  /** The statement that names the rules that the layout breaks, for a banner. */
  public Optional<String> breach() {
    return compliance.breach();
  }

  /** The statements other than {@link #breach}. */
  public List<String> statementsBesideBreach() {
    List<String> others = new ArrayList<>(statements());
    breach().ifPresent(others::remove);
    return others;
  }

  /** Whether the statements name each change against the file. */
  public boolean namesAllChanges() {
    return problem.origin().changes().size() <= CHANGES_NAMED;
  }

  private String changes() {
    List<String> changes = problem.origin().changes();
    return changes.isEmpty()
        ? ""
        : "Changed against the file: " + Figures.listed(changes, "; ", CHANGES_NAMED) + ".";
  }

  /** Where work can stop, and how to read the table of stages. */
  public String stageRows() {
    return compliance.stopping() + " Each stage's figures hold once those before it are done.";
  }

  /** How to read the order of moves. */
  public String stepOrder() {
    return "In this order, each %s is free when it is needed.".formatted(Placements.noun(problem));
  }

  /** That the search had to repair the layout that it began with, if so. */
  public List<String> repairs() {
    return solution.warnings().stream()
        .filter(warning -> warning.startsWith(REPAIRED))
        .map(
            warning ->
                "The start layout was repaired before the search, since in it "
                    + warning.substring(REPAIRED.length())
                    + ".")
        .toList();
  }

  /** The solution's warnings, less the {@link #repairs} and those that repeat a breach. */
  public List<String> warnings() {
    return solution.warnings().stream()
        .filter(warning -> !warning.startsWith(REPAIRED))
        .filter(
            warning ->
                Stream.concat(solution.breaches().stream(), solution.currentBreaches().stream())
                    .noneMatch(breach -> warning.contains(" layout is not feasible: " + breach)))
        .toList();
  }

  /** What the trade-off shows. */
  public List<String> tradeoff() {
    return Stream.of(saving(), changes(), milestones(), whole.moves() == 0 ? "" : tradeoffRows())
        .filter(statement -> !statement.isEmpty())
        .toList();
  }

  /** How to read the table of the trade-off. */
  public String tradeoffRows() {
    return "Each row is the best layout found with that many moves. It need not contain the moves of the row before it. "
        + tradeoffCaveat()
        + (solution.currentBreaches().isEmpty()
            ? ""
            : " Today's layout breaks rules, so the first row has the moves that they need.");
  }

  /** How far the points of the trade-off can be trusted. */
  public String tradeoffCaveat() {
    return "Each point had only a short search, so its moves may save much more. To firm one up, solve again with that cap on moves (--max-moves).";
  }

  /** The remarks on stages, each with its stage's number. */
  public List<String> stageRemarks() {
    List<String> remarks = new ArrayList<>();
    for (int stage = 0; stage < business.stages().size(); stage++) {
      String remark = business.stages().get(stage).remark();
      if (!remark.isEmpty()) {
        remarks.add("Stage " + (stage + 1) + ": " + remark);
      }
    }
    return remarks;
  }

  /** How a horizon and a score enter the cost that the search made least, for a planner. */
  public List<String> objective(DoubleFunction<String> number) {
    List<String> notes = new ArrayList<>();
    if (whole.investment().isPresent() && problem.horizon().isPresent()) {
      notes.add(
          "Relocation is the investment, spread over "
              + units.duration(problem.horizon().getAsDouble())
              + ".");
    }
    CostLine relocation = business.costs().term(Problem.RELOCATION);
    if (relocation.cost() != 0 && whole.saving().isPresent() && !business.costs().isScoreOnly()) {
      notes.add(
          "The total's saving of %s is the proposal's saving of %s in running costs, less %s for the moves."
              .formatted(
                  number.apply(business.costs().money().saving().orElseThrow()),
                  number.apply(whole.saving().get()),
                  number.apply(relocation.cost())));
    }
    business
        .costs()
        .score()
        .ifPresent(
            score ->
                notes.add(
                    "The closeness score (relationships) is %s%s.%s"
                        .formatted(
                            number.apply(score.cost()),
                            score
                                .current()
                                .map(
                                    today ->
                                        against(number.apply(score.cost()), number.apply(today)))
                                .orElse(""),
                            !business.costs().isMixed()
                                ? ""
                                : " The search adds it to the total, which gives "
                                    + number.apply(solution.cost())
                                    + ".")));
    return notes;
  }

  private String saving() {
    CostLine running = business.costs().running();
    String cost =
        business.costs().isScoreOnly()
            ? ""
            : "The layout costs " + Figures.of(running.cost(), units.running()) + ".";
    if (!Placements.knowsCurrent(problem)) {
      return cost;
    }
    String moves =
        whole.moves() == 0
            ? "Nothing moves."
            : Figures.count(whole.moves(), "facility moves.", "facilities move.");
    if (running.saving().isEmpty()) {
      return String.join(" ", cost, moves, Placements.whyNoSaving(problem)).strip();
    }
    if (whole.moves() == 0) {
      String advice = SearchOutcome.isProposed(solution) ? "Keep" : "This is";
      return String.join(" ", advice + " the current layout.", moves, cost).strip();
    }
    return business.costs().isScoreOnly() ? moves : change(running) + " " + moves;
  }

  private String change(CostLine running) {
    double saving = running.saving().orElseThrow();
    String amount =
        Figures.of(Math.abs(saving), units.running()) + inBrackets(running.savedShare());
    if (saving == 0) {
      return "Costs the same to run as the current layout.";
    }
    String which = whole.investment().isPresent() ? " in running costs" : "";
    return saving > 0
        ? "Saves " + amount + which + " against the current layout."
        : "Costs " + amount + " more" + which + " than the current layout.";
  }

  private static String inBrackets(Optional<Percent> share) {
    return share.map(known -> " (" + known.size() + ")").orElse("");
  }

  private String investment() {
    if (whole.investment().isEmpty() || whole.moves() == 0) {
      return "";
    }
    String cost = "The moves cost " + Figures.of(whole.investment().get(), units.move());
    if (problem.budget().isPresent()) {
      cost += ", against a budget of " + Figures.of(problem.budget().getAsDouble(), units.move());
    }
    if (business.netGain().isEmpty()) {
      return cost + ".";
    }
    double net = business.netGain().get();
    String left = (net < 0 ? "a loss of " : "a gain of ") + Figures.of(Math.abs(net), units.move());
    if (whole.payback().isEmpty()) {
      return cost
          + ". That leaves "
          + left
          + inBrackets(business.costs().money().savedShare())
          + ".";
    }
    double payback = whole.payback().get();
    return "%s, and %s. A horizon of %s leaves %s."
        .formatted(
            cost,
            Double.isFinite(payback) ? "pay back in " + units.duration(payback) : "never pay back",
            units.duration(problem.horizon().orElseThrow()),
            left);
  }

  private String floor() {
    return FloorUse.of(problem)
        .map(use -> use.describe(Units.ofMeasure(problem, Measure.AREA)))
        .orElse("");
  }

  private String squaredOff() {
    List<String> names =
        new Placements(solution)
            .moved().stream()
                .filter(any -> problem.hall().isPresent())
                .filter(at -> !problem.footprint(problem.currentLocation(at)).isRectangle())
                .map(problem.facilities()::get)
                .toList();
    return names.isEmpty()
        ? ""
        : "Each block is a rectangle, so what has another shape today must move: %s."
            .formatted(Figures.listed(names, CHANGES_NAMED));
  }

  private String closeness() {
    Optional<CostLine> score = business.costs().score();
    Ratings ratings = business.ratings();
    if (score.isEmpty() || ratings.pairs().isEmpty()) {
      return "";
    }
    return "Meets %s of %s%s%s. The closeness score is %s%s; it is not money, and less is better."
        .formatted(
            Figures.of((double) ratings.met()),
            ratings.isComplete() ? "" : "the strongest ",
            Figures.count(ratings.pairs().size(), "closeness rating", "closeness ratings"),
            problem.current().isPresent()
                ? today((double) ratings.met(), (double) ratings.metToday())
                : "",
            Figures.of(score.get().cost()),
            score.get().current().map(before -> today(score.get().cost(), before)).orElse(""));
  }

  private String today(double figure, double before) {
    return whole.moves() == 0 ? "" : against(Figures.of(figure), Figures.of(before));
  }

  private static String against(String figure, String today) {
    return figure.equals(today) ? ", as today" : ", against " + today + " today";
  }

  /** How much of the saving the first moves give; empty if it takes all of them. */
  private String milestones() {
    Curve curve = business.curve();
    String gain = business.costs().isScoreOnly() ? "gain" : "saving";
    if (curve.isTradeoff() && !curve.last().priced().layout().equals(solution.layout())) {
      return curve
          .chosen()
          .flatMap(Curve.Point::share)
          .map(
              share ->
                  "This is %s of the %s that %s would give."
                      .formatted(
                          share.whole(),
                          gain,
                          Figures.count(curve.last().result().moves(), "move", "moves")))
          .orElse("");
    }
    List<String> parts = new ArrayList<>();
    for (Curve.Point point : curve.milestones()) {
      int moves = point.result().moves();
      String share = point.share().map(Percent::whole).orElse("over 100%");
      parts.add(
          parts.isEmpty()
              ? "%s %s of the %s".formatted(first(curve, moves), share, gain)
              : moves + " give " + share);
    }
    return parts.isEmpty() ? "" : String.join(", and ", parts) + ".";
  }

  private static String first(Curve curve, int moves) {
    String give = Figures.count(moves, "move gives", "moves give");
    return curve.isTradeoff() ? give : "The first " + (moves == 1 ? "move gives" : give);
  }

  private String range() {
    return business
        .range()
        .filter(any -> whole.saving().orElse(0.0) > 0)
        .map(
            range ->
                ("If each volume is up to %s%% off, the saving lies between %s and %s in 9 cases"
                        + " of 10, and is %s at worst.")
                    .formatted(
                        Figures.of(100 * range.variation()),
                        Figures.of(range.low()),
                        Figures.of(range.high(), units.running()),
                        Figures.of(range.worst())))
        .orElse("");
  }
}
