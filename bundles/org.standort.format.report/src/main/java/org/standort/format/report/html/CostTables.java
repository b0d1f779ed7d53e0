package org.standort.format.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.standort.format.report.draw.Markup;
import org.standort.format.report.draw.Notation;
import org.standort.format.report.plan.DrawnProblem;
import org.standort.format.result.CostBreakdown;
import org.standort.format.result.CostLine;
import org.standort.format.result.FlowCost;
import org.standort.format.result.Percent;
import org.standort.format.result.Placements;
import org.standort.format.result.Rounding;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.model.Sum;

/** Where the cost arises: by term, and by flow. */
final class CostTables {
  private static final int COSTLIEST = 12;

  private final Markup html;
  private final Solution solution;
  private final Problem problem;
  private final Layout layout;
  private final CostBreakdown costs;

  CostTables(Markup html, Solution solution, DrawnProblem subject) {
    this.html = html;
    this.solution = solution;
    problem = subject.problem();
    layout = subject.layout();
    costs = CostBreakdown.of(solution);
  }

  void terms() {
    List<CostLine> lines = new ArrayList<>(costs.terms());
    lines.add(costs.total());
    double[] after = lines.stream().mapToDouble(CostLine::cost).toArray();
    double[] before =
        lines.stream().mapToDouble(line -> line.current().orElse(line.cost())).toArray();
    Rounding notation =
        new Rounding(
            DoubleStream.concat(DoubleStream.of(before), DoubleStream.of(after)).toArray());
    Grid grid = new Grid(html, lines.size());
    grid.text("Term", row -> lines.get(row).name());
    if (solution.currentCosts().isPresent()) {
      IntToDoubleFunction saving = row -> notation.difference(before[row], after[row]);
      grid.figures(cost("Before"), row -> notation.format(before[row]));
      grid.figures(cost("After"), row -> notation.format(after[row]));
      grid.figures(cost("Saving"), row -> notation.format(saving.applyAsDouble(row)));
      grid.figures("Saving (%)", row -> share(lines.get(row).savedShare()));
      grid.savings("", saving);
    } else {
      grid.figures(cost("Cost"), row -> notation.format(after[row]));
      grid.figures("Share", row -> share(costs.total().shareOf(after[row])));
    }
    grid.write("totalled");
    if (solution.currentCosts().isEmpty() && Placements.knowsCurrent(problem)) {
      html.text("p", Placements.whyNoSaving(problem), "class", "note");
    }
  }

  private static String share(Optional<Percent> share) {
    return share.map(known -> known.toString().replace('-', '−')).orElse("");
  }

  void costliestFlows() {
    List<FlowCost> after = FlowCost.costliest(problem, layout, COSTLIEST, true);
    if (after.isEmpty()) {
      html.text("p", "No flow costs anything.");
      return;
    }
    boolean mutual = after.stream().anyMatch(each -> each.flow().mutual());
    Grid grid = new Grid(html, after.size());
    grid.text("Facilities", row -> after.get(row).flow().label(problem));
    grid.numbers(
        Notation.heading(mutual ? "Flow each way" : "Flow", problem, "flow"),
        row -> after.get(row).flow().amount());
    if (problem.current().isPresent()) {
      Layout current = problem.current().get();
      List<FlowCost> before =
          after.stream().map(each -> FlowCost.of(problem, current, each.flow())).toList();
      distances(grid, "Distance before", before);
      distances(grid, "Distance after", after);
      grid.numbers(cost("Cost before"), row -> before.get(row).cost());
      grid.numbers(cost("Cost after"), row -> after.get(row).cost());
      grid.savings("Saving", row -> before.get(row).cost() - after.get(row).cost());
    } else {
      distances(grid, "Distance", after);
      grid.numbers(cost("Cost"), row -> after.get(row).cost());
    }
    grid.write("flows");
    costs
        .term(Problem.TRANSPORT)
        .shareOf(Sum.of(after.stream().mapToDouble(FlowCost::cost).toArray()))
        .ifPresent(
            share ->
                html.text(
                    "p",
                    "Together these make up " + share + " of the transport cost.",
                    "class",
                    "note"));
  }

  private void distances(Grid grid, String heading, List<FlowCost> flows) {
    grid.numbers(Notation.heading(heading, problem, "distance"), row -> flows.get(row).distance());
  }

  private String cost(String heading) {
    return Notation.heading(heading, problem, "cost");
  }
}
