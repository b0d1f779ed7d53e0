package org.standort.batch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.standort.format.result.Figures;
import org.standort.model.Costs;
import org.standort.model.Numbers;
import org.standort.model.Solution;
import org.standort.model.Table;

/** The table that compares the scenarios of a batch. It keeps figures only, and no problem. */
public final class BatchSummary {
  /** The columns that a terminal has room for. */
  public static final List<String> MAIN_COLUMNS =
      List.of("Scenario", "Status", "Cost", "Above cheapest", "Saving", "Moves", "Optimal");

  private static final List<String> FURTHER_COLUMNS =
      List.of("Current cost", "Lower bound", "Seconds", "Input", "Note");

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
  }

  /** The rows in the order of the inputs, with a last column for each term of any scenario. */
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
    table.add(Stream.concat(columns.stream(), terms.stream()).toList());
    rows.forEach(
        (scenario, row) -> {
          Costs own = costs.get(scenario);
          Map<String, Double> byTerm = own == null ? Map.of() : own.terms();
          row.put("Above cheapest", own == null ? "" : difference(own.total(), cheapest));
          table.add(
              Stream.concat(
                      columns.stream().map(column -> row.getOrDefault(column, "")),
                      terms.stream()
                          .map(byTerm::get)
                          .map(cost -> cost == null ? "" : Numbers.format(cost)))
                  .toList());
        });
    return Table.of("Scenarios", table);
  }

  private static String difference(double from, double less) {
    return Numbers.format(Figures.difference(from, less));
  }
}
