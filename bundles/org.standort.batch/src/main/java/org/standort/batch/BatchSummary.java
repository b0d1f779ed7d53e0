package org.standort.batch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.standort.format.proposal.BusinessCase;
import org.standort.format.result.Figures;
import org.standort.model.Costs;
import org.standort.model.Numbers;
import org.standort.model.Solution;
import org.standort.model.Table;

/** The table that compares the scenarios of a batch. It keeps figures only, and no problem. */
public final class BatchSummary {
  /** The columns that a terminal has room for. */
  private static final List<String> MAIN_COLUMNS =
      List.of("Scenario", "Status", "Cost", "Above cheapest", "Saving", "Moves", "Optimal");

  private static final List<String> FURTHER_COLUMNS =
      List.of("Current cost", "Lower bound", "Seconds", "Input", "Note");

  /** With move costs. In a file they come last, so that the others keep their places. */
  private static final List<String> MOVE_COST_COLUMNS =
      List.of("Investment", "Running saving", "Payback");

  private final Map<Scenario, Map<String, String>> rows = new LinkedHashMap<>();
  private final Map<Scenario, Costs> costs = new HashMap<>();

  /** Sets the row of a scenario without a result. */
  void put(Scenario scenario, String status, String note) {
    rows.put(
        scenario,
        new HashMap<>(
            Map.of(
                "Scenario",
                scenario.name(),
                "Status",
                status,
                "Input",
                scenario.input().toString(),
                "Note",
                note)));
  }

  /** Sets the row of a finished scenario. */
  void put(Scenario scenario, Solution solution) {
    put(scenario, "solved", String.join("; ", solution.warnings()));
    costs.put(scenario, solution.costs());
    Map<String, String> row = Objects.requireNonNull(rows.get(scenario));
    row.put("Cost", Numbers.format(solution.cost()));
    row.put("Optimal", solution.isOptimal() ? "yes" : "no");
    row.put("Seconds", Numbers.format(solution.seconds()));

    solution.lowerBound().ifPresent(bound -> row.put("Lower bound", Numbers.format(bound)));
    solution
        .currentCosts()
        .ifPresent(
            current -> {
              row.put("Current cost", Numbers.format(current.total()));
              row.put("Saving", difference(current.total(), solution.cost()));
            });
    if (solution.problem().current().isPresent()) {
      row.put("Moves", Integer.toString(solution.problem().moves(solution.layout())));
    }
    var whole = BusinessCase.of(solution).whole();
    if (whole.investment().isPresent()) {
      row.put("Investment", Numbers.format(whole.investment().get()));
      whole.saving().ifPresent(saving -> row.put("Running saving", Numbers.format(saving)));
      whole
          .payback()
          .ifPresent(
              periods ->
                  row.put(
                      "Payback",
                      Double.isFinite(periods)
                          ? Numbers.format(Figures.rounded(periods, 3))
                          : "never"));
    }
  }

  /** The main columns of {@link #table}, headings first. */
  public List<List<String>> mainRows() {
    List<List<String>> all = table().rows();
    int width = all.get(0).size();
    int tail = moveCostColumns().size();
    return all.stream()
        .map(
            row ->
                Stream.concat(
                        row.stream().limit(MAIN_COLUMNS.size()), row.stream().skip(width - tail))
                    .toList())
        .toList();
  }

  private List<String> moveCostColumns() {
    return MOVE_COST_COLUMNS.stream()
        .filter(column -> rows.values().stream().anyMatch(row -> row.containsKey(column)))
        .toList();
  }

  /** The rows in the order of the inputs, with a column for each term of any scenario. */
  public Table table() {
    double cheapest = costs.values().stream().mapToDouble(Costs::total).min().orElse(0);
    List<String> columns = Stream.concat(MAIN_COLUMNS.stream(), FURTHER_COLUMNS.stream()).toList();
    List<String> terms =
        rows.keySet().stream()
            .flatMap(scenario -> Stream.ofNullable(costs.get(scenario)))
            .flatMap(own -> own.terms().keySet().stream())
            .distinct()
            .toList();
    List<List<String>> table = new ArrayList<>();
    List<String> last = moveCostColumns();
    table.add(Stream.of(columns, terms, last).flatMap(List::stream).toList());
    rows.forEach(
        (scenario, row) -> {
          Costs own = costs.get(scenario);
          Map<String, Double> byTerm = own == null ? Map.of() : own.terms();
          row.put("Above cheapest", own == null ? "" : difference(own.total(), cheapest));
          List<String> cells = new ArrayList<>();
          columns.forEach(column -> cells.add(row.getOrDefault(column, "")));
          terms.stream()
              .map(byTerm::get)
              .forEach(cost -> cells.add(cost == null ? "" : Numbers.format(cost)));
          last.forEach(column -> cells.add(row.getOrDefault(column, "")));
          table.add(cells);
        });
    return Table.of("Scenarios", table);
  }

  private static String difference(double from, double less) {
    return Numbers.format(Figures.difference(from, less));
  }
}
