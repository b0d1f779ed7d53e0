package org.standort.format.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.standort.format.common.Findings;
import org.standort.format.report.draw.Markup;
import org.standort.format.report.draw.Notation;
import org.standort.format.report.plan.DrawnProblem;
import org.standort.format.report.plan.Flow;
import org.standort.model.Costs;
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

  CostTables(Markup html, Solution solution, DrawnProblem subject) {
    this.html = html;
    this.solution = solution;
    problem = subject.problem();
    layout = subject.layout();
  }

  void terms() {
    List<String> terms = new ArrayList<>(solution.costs().terms().keySet());
    double[] after = column(solution.costs(), terms);
    double[] before = column(solution.currentCosts().orElse(solution.costs()), terms);
    terms.add("Total");
    Notation notation =
        new Notation(
            DoubleStream.concat(DoubleStream.of(before), DoubleStream.of(after)).toArray());
    Grid grid = new Grid(html, terms.size());
    grid.text("Term", terms::get);
    if (solution.currentCosts().isPresent()) {
      IntToDoubleFunction saving = row -> notation.difference(before[row], after[row]);
      grid.figures(cost("Before"), row -> notation.format(before[row]));
      grid.figures(cost("After"), row -> notation.format(after[row]));
      grid.figures(cost("Saving"), row -> notation.format(saving.applyAsDouble(row)));
      grid.figures("Saving (%)", row -> share(before[row] - after[row], before[row]));
      grid.savings("", saving);
    } else {
      grid.figures(cost("Cost"), row -> notation.format(after[row]));
      grid.figures("Share", row -> share(after[row], solution.cost()));
    }
    grid.write("totalled");
    if (solution.currentCosts().isEmpty() && Findings.knowsCurrent(problem)) {
      html.text("p", Findings.whyNoSaving(problem), "class", "note");
    }
  }

  private static double[] column(Costs costs, List<String> terms) {
    return DoubleStream.concat(
            terms.stream().mapToDouble(term -> costs.terms().getOrDefault(term, 0.0)),
            DoubleStream.of(costs.total()))
        .toArray();
  }

  private static String share(double part, double whole) {
    return Findings.percent(part, whole)
        .map(share -> part >= 0 ? share : share.startsWith("under") ? "−0.0%" : "−" + share)
        .orElse("");
  }

  void costliestFlows() {
    Layout after = layout;
    boolean mutual = problem.flows().isSymmetric() && problem.distances().isSymmetric();
    List<Flow> flows =
        Flow.top(
            problem.flows(),
            mutual,
            COSTLIEST,
            (from, to) ->
                problem.flows().get(from, to)
                    * distance(after, from, to)
                    * (mutual && from != to ? 2 : 1));
    if (flows.isEmpty()) {
      html.text("p", "No flow costs anything.");
      return;
    }
    IntToDoubleFunction cost = row -> transport(after, flows.get(row));
    Grid grid = new Grid(html, flows.size());
    grid.text("Facilities", row -> flows.get(row).label(problem));
    grid.numbers(
        Notation.heading(mutual ? "Flow each way" : "Flow", problem, "flow"),
        row -> flows.get(row).amount());
    if (problem.current().isPresent()) {
      Layout before = problem.current().get();
      distances(grid, "Distance before", before, flows);
      distances(grid, "Distance after", after, flows);
      grid.numbers(cost("Cost before"), row -> transport(before, flows.get(row)));
      grid.numbers(cost("Cost after"), cost);
      grid.savings("Saving", row -> transport(before, flows.get(row)) - cost.applyAsDouble(row));
    } else {
      distances(grid, "Distance", after, flows);
      grid.numbers(cost("Cost"), cost);
    }
    grid.write("flows");
    Findings.percent(
            IntStream.range(0, flows.size()).mapToDouble(cost).sum(),
            solution.costs().terms().getOrDefault(Problem.TRANSPORT, 0.0))
        .ifPresent(
            share ->
                html.text(
                    "p",
                    "Together these make up " + share + " of the transport cost.",
                    "class",
                    "note"));
  }

  private void distances(Grid grid, String heading, Layout layout, List<Flow> flows) {
    grid.numbers(
        Notation.heading(heading, problem, "distance"),
        row -> distance(layout, flows.get(row).from(), flows.get(row).to()));
  }

  private double distance(Layout layout, int from, int to) {
    return problem.distances().get(layout.locationOf(from), layout.locationOf(to));
  }

  private double transport(Layout layout, Flow flow) {
    return Sum.of(
        flow.amount() * distance(layout, flow.from(), flow.to()) * (flow.mutual() ? 2 : 1));
  }

  private String cost(String heading) {
    return Notation.heading(heading, problem, "cost");
  }
}
