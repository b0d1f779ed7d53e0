package org.standort.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.standort.api.SolutionWriter;
import org.standort.format.common.Literals;
import org.standort.format.result.CostBreakdown;
import org.standort.format.result.CostLine;
import org.standort.format.result.Figures;
import org.standort.format.result.Placements;
import org.standort.format.result.SearchOutcome;
import org.standort.model.Numbers;
import org.standort.model.Problem;
import org.standort.model.Solution;

/** Who goes where, what it costs and saves, and how good that is. The verdict comes last. */
@Component
public final class TextResultWriter implements SolutionWriter {
  /** More empty locations than this are only counted. */
  private static final int MAX_EMPTY_NAMED = 20;

  /** For the container and the service loader. */
  public TextResultWriter() {}

  @Override
  public String name() {
    return "text";
  }

  @Override
  public String description() {
    return "who goes where, the cost by term and the saving, as plain text";
  }

  @Override
  public List<String> extensions() {
    return List.of("txt");
  }

  @Override
  public String mediaType() {
    return "text/plain; charset=utf-8";
  }

  @Override
  public void writeSolution(Solution solution, OutputStream out) throws IOException {
    List<String> lines = new ArrayList<>();
    String title = solution.problem().attributes().getOrDefault("title", "");
    if (!title.isBlank()) {
      lines.addAll(List.of(title, ""));
    }
    lines.addAll(placements(solution));
    lines.add("");
    lines.addAll(costs(solution));
    lines.add("");
    lines.addAll(verdict(solution));
    StringBuilder text = new StringBuilder();
    lines.forEach(line -> text.append(Literals.printable(line)).append('\n'));
    out.write(text.toString().getBytes(UTF_8));
    out.flush();
  }

  private static List<String> placements(Solution solution) {
    Placements placements = new Placements(solution);
    Columns table = new Columns(false);
    table.add(List.of("Facility", "Location", ""));
    for (int facility = 0; facility < solution.layout().facilities(); facility++) {
      List<String> remarks = new ArrayList<>();
      switch (placements.change(facility)) {
        case MOVES -> remarks.add("moves from " + placements.currentLocation(facility));
        case STAYS -> remarks.add("stays");
        case NEW -> remarks.add("new");
        case PLACED -> {}
      }
      if (placements.isPinned(facility)) {
        remarks.add("pinned");
      }
      table.add(
          List.of(
              solution.problem().facilities().get(facility),
              placements.location(facility),
              String.join(", ", remarks)));
    }
    List<String> lines = new ArrayList<>(table.lines());
    if (!placements.empty().isEmpty()) {
      lines.add("Left empty: " + Figures.listed(placements.empty(), MAX_EMPTY_NAMED));
    }
    return lines;
  }

  private static List<String> costs(Solution solution) {
    CostBreakdown costs = CostBreakdown.of(solution);
    String unit = solution.problem().attributes().getOrDefault("unit.cost", "");
    String cost = unit.isBlank() ? "Cost" : "Cost (" + unit + ")";
    Columns table = new Columns(true);
    table.add(
        solution.currentCosts().isPresent()
            ? List.of("Term", cost, "Current", "Saving")
            : List.of("Term", cost));
    costs.terms().forEach(line -> table.add(row(line)));
    table.add(row(costs.total()));
    return table.lines();
  }

  private static List<String> row(CostLine line) {
    List<String> cells = new ArrayList<>(List.of(line.name(), amount(line.cost())));
    line.current().ifPresent(current -> cells.add(amount(current)));
    line.saving().ifPresent(saving -> cells.add(amount(saving)));
    return cells;
  }

  private static List<String> verdict(Solution solution) {
    Problem problem = solution.problem();
    List<String> lines = new ArrayList<>();
    if (Placements.knowsCurrent(problem)) {
      int moves = problem.moves(solution.layout());
      CostLine total = CostBreakdown.of(solution).total();
      lines.add(
          "%s %s"
              .formatted(
                  total
                      .saving()
                      .map(saving -> saving(total, saving))
                      .orElseGet(() -> Placements.whyNoSaving(problem)),
                  moves == 0
                      ? "Nothing moves."
                      : Figures.count(moves, "facility moves.", "facilities move.")));
    }
    if (SearchOutcome.wasSearched(solution)) {
      lines.add(SearchOutcome.quality(solution, TextResultWriter::amount));
      lines.add(SearchOutcome.ending(solution));
      lines.add(SearchOutcome.run(solution));
    } else {
      lines.add(SearchOutcome.AS_GIVEN);
    }
    solution.warnings().forEach(warning -> lines.add("Warning: " + warning));
    return lines;
  }

  private static String saving(CostLine line, double saving) {
    String amount =
        amount(Math.abs(saving))
            + line.savedShare().map(share -> " (" + share.size() + ")").orElse("");
    if (saving == 0) {
      return "Costs the same as the current layout.";
    }
    return saving > 0
        ? "Saves " + amount + " against the current layout."
        : "Costs " + amount + " more than the current layout.";
  }

  /** From 1,000 on, a cost is rounded to two decimals; the JSON result has them all. */
  private static String amount(double cost) {
    boolean large = Double.isFinite(cost) && Math.abs(cost) >= 1000;
    return Numbers.format(
        large ? BigDecimal.valueOf(cost).setScale(2, RoundingMode.HALF_UP).doubleValue() : cost);
  }
}
