package org.standort.format.table.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.standort.format.result.CostBreakdown;
import org.standort.format.result.CostLine;
import org.standort.format.result.FlowCost;
import org.standort.format.result.Percent;
import org.standort.format.result.Placements;
import org.standort.format.result.SearchOutcome;
import org.standort.format.table.find.InputFiles;
import org.standort.format.table.write.Sheet.Style;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Solution;

/** Lays a result out as tables. The first is the assignment, which makes the result a layout. */
public final class ResultSheets {
  private static final int COSTLIEST = 25;

  private final Solution solution;
  private final Problem problem;
  private final Layout layout;

  private final Placements placements;
  private final CostBreakdown costs;

  private ResultSheets(Solution solution) {
    this.solution = solution;
    problem = solution.problem();
    layout = solution.layout();
    placements = new Placements(solution);
    costs = CostBreakdown.of(solution);
  }

  /** The assignment, the moves if there is a current layout, the costs, the flows and the run. */
  public static List<Sheet> of(Solution solution) {
    ResultSheets result = new ResultSheets(solution);
    List<Sheet> sheets = new ArrayList<>(List.of(result.assignment()));
    if (Placements.knowsCurrent(solution.problem())) {
      sheets.add(result.moves());
    }
    sheets.addAll(List.of(result.costs(), result.costliestFlows(), result.summary()));
    return sheets;
  }

  private String name(int facility) {
    return problem.facilities().get(facility);
  }

  private String withUnit(String heading, String attribute) {
    String unit = problem.attributes().get(attribute);
    return unit == null ? heading : heading + " [" + unit + "]";
  }

  private Sheet assignment() {
    List<List<?>> rows = new ArrayList<>(List.of(InputFiles.RESULT_HEADINGS));
    for (int facility = 0; facility < layout.facilities(); facility++) {
      rows.add(List.of(name(facility), placements.location(facility), status(facility)));
    }
    return new Sheet("Assignment", Style.REPORT, rows);
  }

  private String status(int facility) {
    boolean pinned = placements.isPinned(facility);
    return switch (placements.change(facility)) {
      case MOVES -> pinned ? "moves to its pin" : "moves";
      case STAYS -> pinned ? "pinned" : "stays";
      case NEW -> pinned ? "pinned" : "new";
      case PLACED -> pinned ? "pinned" : "placed";
    };
  }

  private Sheet moves() {
    boolean priced = problem.terms().contains(Problem.RELOCATION);
    int width = priced ? 4 : 3;
    List<List<?>> rows = new ArrayList<>();
    rows.add(
        List.of("Facility", "From", "To", withUnit("Move cost", "unit.cost")).subList(0, width));
    for (int facility : placements.moved()) {
      rows.add(
          List.of(
                  name(facility),
                  placements.currentLocation(facility),
                  placements.location(facility),
                  problem.moveCost(facility))
              .subList(0, width));
    }
    return new Sheet("Moves", Style.REPORT, rows);
  }

  private Sheet costs() {
    List<List<?>> rows = new ArrayList<>();
    rows.add(
        List.of("Term", "Cost", "Current layout", "Saving", "Saving [%]")
            .subList(0, solution.currentCosts().isPresent() ? 5 : 2));
    costs.terms().forEach(line -> rows.add(costRow(line)));
    rows.add(costRow(costs.total()));
    return new Sheet("Costs", Style.REPORT, rows);
  }

  private static List<?> costRow(CostLine line) {
    return line.current().isEmpty()
        ? List.of(line.name(), line.cost())
        : List.of(
            line.name(),
            line.cost(),
            line.current().get(),
            line.saving().orElseThrow(),
            percent(line.savedShare()));
  }

  private static Object percent(Optional<Percent> share) {
    return share.<Object>map(Percent::rounded).orElse("");
  }

  private Sheet costliestFlows() {
    CostLine transport = costs.term(Problem.TRANSPORT);
    List<List<?>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "From",
            "To",
            "From location",
            "To location",
            withUnit("Flow", "unit.flow"),
            withUnit("Distance", "unit.distance"),
            "Cost",
            "Share of transport [%]"));
    for (FlowCost each : FlowCost.costliest(problem, layout, COSTLIEST, false)) {
      int from = each.flow().from();
      int to = each.flow().to();
      rows.add(
          List.of(
              name(from),
              name(to),
              placements.location(from),
              placements.location(to),
              each.flow().amount(),
              each.distance(),
              each.cost(),
              percent(transport.shareOf(each.cost()))));
    }
    return new Sheet("Costliest flows", Style.REPORT, rows);
  }

  private Sheet summary() {
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of("Item", "Value"));
    Optional.ofNullable(problem.attributes().get("title"))
        .ifPresent(title -> rows.add(List.of("Title", title)));
    rows.add(List.of("Problem", problem.toString()));
    rows.add(List.of(withUnit("Cost", "unit.cost"), solution.cost()));
    if (SearchOutcome.wasSearched(solution)) {
      rows.add(List.of("Proven optimal", solution.isOptimal() ? "yes" : "no"));
      solution.lowerBound().ifPresent(bound -> rows.add(List.of("Lower bound", bound)));
      rows.add(List.of("Strategy", solution.strategy()));
      rows.add(List.of("Seed", Long.toString(solution.seed())));
      rows.add(List.of("Seconds", Math.rint(solution.seconds() * 100) / 100));
      solution.workers().forEach(worker -> rows.add(List.of("Worker", worker)));
    }
    solution.warnings().forEach(warning -> rows.add(List.of("Warning", warning)));
    return new Sheet("Summary", Style.REPORT, rows);
  }
}
