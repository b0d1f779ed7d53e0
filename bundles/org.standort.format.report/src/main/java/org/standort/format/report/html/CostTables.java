package org.standort.format.report.html;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.standort.format.proposal.BusinessCase;
import org.standort.format.report.draw.Markup;
import org.standort.format.report.plan.DrawnProblem;
import org.standort.format.result.CostBreakdown;
import org.standort.format.result.CostLine;
import org.standort.format.result.Figures;
import org.standort.format.result.FlowCost;
import org.standort.format.result.Percent;
import org.standort.format.result.Rounding;
import org.standort.format.result.Units;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Sum;

/** Where the cost arises: by term, and by flow. */
final class CostTables {
  private static final int COSTLIEST = 12;

  private final Markup html;
  private final Units units;
  private final Problem problem;
  private final Layout layout;
  private final CostBreakdown costs;

  CostTables(Markup html, BusinessCase business, DrawnProblem subject) {
    this.html = html;
    units = business.units();
    problem = subject.problem();
    layout = subject.layout();
    costs = business.costs();
  }

  /** The running costs, for a manager. */
  void running() {
    table("", costs.runningAndSum());
  }

  /** All terms that are money, as the search weighed them. */
  void terms() {
    table("Term", costs.moneyAndSum());
  }

  private void table(String heading, List<CostLine> all) {
    CostLine total = all.get(all.size() - 1);
    List<CostLine> lines = all.size() == 2 ? all.subList(0, 1) : all;
    double[] after = lines.stream().mapToDouble(CostLine::cost).toArray();
    double[] before =
        lines.stream().mapToDouble(line -> line.current().orElse(line.cost())).toArray();
    Rounding notation =
        new Rounding(
            DoubleStream.concat(DoubleStream.of(before), DoubleStream.of(after)).toArray());
    HtmlTable table = new HtmlTable(html, lines.size());
    table.text(heading, row -> capitalised(lines.get(row).name()));
    if (total.current().isPresent()) {
      IntToDoubleFunction saving = row -> lines.get(row).saving().orElseThrow();
      table.figures(cost("Before"), row -> notation.format(before[row]));
      table.figures(cost("After"), row -> notation.format(after[row]));
      table.figures(cost("Saving"), row -> notation.format(saving.applyAsDouble(row)));
      table.figures("Saving (%)", row -> share(lines.get(row).savedShare()));
      table.savings("", saving);
    } else {
      table.figures(cost("Cost"), row -> notation.format(after[row]));
      table.figures("Share", row -> share(total.shareOf(after[row])));
    }
    table.write(lines.size() > 1 ? "totalled" : "alone");
  }

  private static String capitalised(String name) {
    return name.isEmpty()
        ? name
        : name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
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
    HtmlTable table = new HtmlTable(html, after.size());
    table.text("Facilities", row -> after.get(row).flow().label(problem));
    table.numbers(
        Figures.heading(mutual ? "Volume each way" : "Volume", units.volume()),
        row -> after.get(row).flow().amount());
    if (after.stream().anyMatch(each -> each.rate() != 1)) {
      table.numbers(Figures.heading("Rate", units.rate()), row -> after.get(row).rate());
    }
    if (problem.current().isPresent()) {
      Layout current = problem.current().get();
      List<FlowCost> before =
          after.stream().map(each -> FlowCost.of(problem, current, each.flow())).toList();
      distances(table, "Distance before", before);
      distances(table, "Distance after", after);
      table.numbers(cost("Cost before"), row -> before.get(row).cost());
      table.numbers(cost("Cost after"), row -> after.get(row).cost());
      table.savings("Saving", row -> before.get(row).cost() - after.get(row).cost());
    } else {
      distances(table, "Distance", after);
      table.numbers(cost("Cost"), row -> after.get(row).cost());
    }
    table.write("flows");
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

  private void distances(HtmlTable table, String heading, List<FlowCost> flows) {
    table.numbers(Figures.heading(heading, units.distance()), row -> flows.get(row).distance());
  }

  private String cost(String heading) {
    return Figures.heading(heading, units.running());
  }
}
