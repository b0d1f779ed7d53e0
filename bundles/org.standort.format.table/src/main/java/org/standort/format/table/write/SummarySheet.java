package org.standort.format.table.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.standort.format.proposal.Assumptions;
import org.standort.format.proposal.BusinessCase;
import org.standort.format.proposal.Proposal;
import org.standort.format.proposal.Return;
import org.standort.format.proposal.Rules;
import org.standort.format.result.CostLine;
import org.standort.format.result.Figures;
import org.standort.format.result.Percent;
import org.standort.format.result.Placements;
import org.standort.format.result.SearchOutcome;
import org.standort.format.result.Units;
import org.standort.format.table.problem.LayoutTable;
import org.standort.format.table.write.Sheet.Style;
import org.standort.model.Problem;
import org.standort.model.Solution;

/** The proposal and its figures, as items and values. A row without a value heads those below. */
final class SummarySheet {
  static final String TITLE = "Title";
  static final String WARNING = "Warning";

  private final BusinessCase business;
  private final Solution solution;
  private final Problem problem;
  private final Units units;
  private final List<List<?>> rows = new ArrayList<>();

  private SummarySheet(BusinessCase business, List<String> statements) {
    this.business = business;
    solution = business.solution();
    problem = business.problem();
    units = business.units();
    rows.add(List.of("Item", "Value"));
    add(TITLE, "", Optional.ofNullable(problem.attributes().get("title")));
    Proposal proposal = new Proposal(business);
    add(WARNING, "", proposal.breach());
    addAll(WARNING, proposal.warnings());
    addAll("Proposal", statements);
  }

  static Sheet ofResult(BusinessCase business) {
    SummarySheet summary =
        new SummarySheet(business, new Proposal(business).statementsBesideBreach());
    summary.figures();
    summary.basis(Assumptions.of(business));
    if (!business.ratings().pairs().isEmpty()) {
      summary.addAll("Ratings", List.of(business.ratings().criterion()));
    }
    summary.search();
    return new Sheet("Summary", Style.SUMMARY, summary.rows);
  }

  static Sheet ofTradeoff(BusinessCase business) {
    SummarySheet summary = new SummarySheet(business, new Proposal(business).tradeoff());
    summary.basis(Assumptions.ofCosts(business));
    return new Sheet("Summary", Style.SUMMARY, summary.rows);
  }

  private void add(String item, String unit, Optional<?> value) {
    value.ifPresent(known -> rows.add(List.of(ResultSheets.heading(item, unit), known)));
  }

  private void addAll(String item, List<String> values) {
    values.forEach(value -> rows.add(List.of(item, value)));
  }

  private void figures() {
    rows.add(List.of("Figures", ""));
    Return whole = business.whole();
    if (!business.costs().isScoreOnly()) {
      CostLine running = business.costs().running();
      add("Running cost today", units.running(), running.current());
      add("Running cost", units.running(), Optional.of(running.cost()));
      add("Saving", units.running(), running.saving());
      add("Saving", "%", running.savedShare().map(Percent::rounded));
    }
    business
        .range()
        .ifPresent(
            range -> {
              add("Saving, low end", units.running(), Optional.of(range.low()));
              add("Saving, high end", units.running(), Optional.of(range.high()));
              add("Saving, worst case", units.running(), Optional.of(range.worst()));
            });
    if (Placements.knowsCurrent(problem)) {
      add("Facilities that move", "", Optional.of((double) whole.moves()));
    }
    add("Investment", units.move(), whole.investment());
    add("Budget", units.move(), problem.budget().stream().boxed().findFirst());
    String periods = units.period() + "s";
    add("Payback", periods, whole.payback().map(time -> Double.isFinite(time) ? time : "never"));
    add("Horizon", periods, problem.horizon().stream().boxed().findFirst());
    add(
        problem.horizon().isPresent() ? "Gain over the horizon" : "Gain after move costs",
        units.move(),
        business.netGain());
    add("Closeness score today", "", business.costs().score().flatMap(CostLine::current));
    add("Closeness score", "", business.costs().score().map(CostLine::cost));
  }

  private void basis(List<String> assumptions) {
    rows.add(List.of("Basis", ""));
    rows.add(List.of("Date", Assumptions.date().toString()));
    rows.add(List.of("Problem", problem.toString()));
    if (!problem.origin().files().isEmpty()) {
      rows.add(List.of("Source files", String.join(", ", problem.origin().files())));
    }
    addAll("Changed against the file", problem.origin().changes());
    addAll("Assumption", assumptions);
    addAll("Broken today", Rules.faults(solution.currentBreaches()));
    addAll("Broken by this layout", solution.breaches());
  }

  private void search() {
    rows.add(List.of("Search", ""));
    add("Cost", problem.attributes().getOrDefault("unit.cost", ""), Optional.of(solution.cost()));
    addAll("Note", new Proposal(business).objective(Figures::of));
    addAll("Note", new Proposal(business).repairs());
    if (SearchOutcome.wasSearched(solution)) {
      rows.add(List.of("Proven optimal", solution.isOptimal() ? "yes" : "no"));
      solution.lowerBound().ifPresent(bound -> rows.add(List.of("Lower bound", bound)));
      rows.add(List.of("Strategy", solution.strategy()));
      rows.add(List.of("Seed", Long.toString(solution.seed())));
      rows.add(List.of("Seconds", Math.rint(solution.seconds() * 100) / 100));
      addAll("Worker", solution.workers());
    }
    addAll("Evaluator", SearchOutcome.origins(solution));
    SearchOutcome.parameters(solution)
        .forEach((name, value) -> rows.add(List.of(LayoutTable.PARAMETER + name, value)));
  }
}
