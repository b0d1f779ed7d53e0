package org.standort.format.table.write;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.standort.format.proposal.BusinessCase;
import org.standort.format.proposal.Curve;
import org.standort.format.proposal.Listing;
import org.standort.format.proposal.Listings;
import org.standort.format.result.CostBreakdown;
import org.standort.format.result.CostLine;
import org.standort.format.result.Figures;
import org.standort.format.result.FlowCost;
import org.standort.format.result.Percent;
import org.standort.format.result.Placements;
import org.standort.format.table.find.InputFiles;
import org.standort.format.table.write.Sheet.Style;
import org.standort.model.Layout;
import org.standort.model.PricedLayout;
import org.standort.model.Problem;
import org.standort.model.Solution;

/** Lays a result out as tables. Its assignment, or a hall's blocks, make it a layout. */
public final class ResultSheets {
  private static final int COSTLIEST = 25;

  private final Solution solution;
  private final Problem problem;
  private final Layout layout;

  private final Placements placements;
  private final BusinessCase business;
  private final CostBreakdown costs;

  private ResultSheets(Solution solution) {
    this.solution = solution;
    problem = solution.problem();
    layout = solution.layout();
    placements = new Placements(solution);
    business = BusinessCase.of(solution);
    costs = business.costs();
  }

  /** The assignment first, as one file of text needs it, and the summary last. */
  public static List<Sheet> of(Solution solution) {
    return new ResultSheets(solution).all();
  }

  /** The same with the summary first, for a workbook to open on. */
  public static List<Sheet> summaryFirst(Solution solution) {
    List<Sheet> sheets = new ArrayList<>(of(solution));
    Collections.rotate(sheets, 1);
    return sheets;
  }

  /** The trade-off's figures, who goes where at each of its points, and the summary. */
  public static List<Sheet> ofTradeoff(Solution solution) {
    ResultSheets result = new ResultSheets(Curve.withTradeoff(solution));
    return List.of(
        sheet(new Listings(result.business).tradeoff()),
        result.tradeoffLayouts(),
        SummarySheet.ofTradeoff(result.business));
  }

  private List<Sheet> all() {
    List<Sheet> sheets =
        new ArrayList<>(List.of(problem.hall().isPresent() ? blocks() : assignment()));
    if (Placements.knowsCurrent(problem)) {
      sheets.add(moves());
    }
    sheets.addAll(List.of(costs(), costliestFlows()));
    Listings listings = new Listings(business);
    Stream.of(
            listings.stages(),
            listings.steps(),
            listings.tradeoff(),
            listings.rules(),
            listings.ratings(),
            listings.contacts())
        .filter(listing -> listing.rows() > 0)
        .forEach(listing -> sheets.add(sheet(listing)));
    if (!solution.tradeoff().isEmpty()) {
      sheets.add(tradeoffLayouts());
    }
    sheets.add(SummarySheet.ofResult(business));
    return sheets;
  }

  private static Sheet sheet(Listing listing) {
    List<List<?>> rows = new ArrayList<>();
    rows.add(
        listing.columns().stream()
            .map(
                column ->
                    heading(
                        column.heading(),
                        column.cells().stream().anyMatch(Percent.class::isInstance)
                            ? "%"
                            : column.unit()))
            .toList());
    for (int row = 0; row < listing.rows(); row++) {
      List<Object> cells = new ArrayList<>();
      for (Listing.Column column : listing.columns()) {
        Object cell = column.cells().get(row);
        cells.add(cell instanceof Percent share ? share.rounded() : cell);
      }
      rows.add(cells);
    }
    return new Sheet(listing.title(), Style.REPORT, rows);
  }

  /** Those who move at any point, with a column for each, blank where they stay. */
  private Sheet tradeoffLayouts() {
    List<Layout> layouts =
        solution.tradeoff().stream()
            .map(PricedLayout::layout)
            .filter(each -> problem.moves(each) > 0)
            .toList();
    List<String> headings = new ArrayList<>(List.of("Facility", "Today"));
    layouts.forEach(each -> headings.add(Figures.count(problem.moves(each), "move", "moves")));
    List<List<?>> rows = new ArrayList<>(List.of(headings));
    for (int facility = 0; facility < layout.facilities(); facility++) {
      List<String> cells =
          new ArrayList<>(List.of(name(facility), placements.currentLocation(facility)));
      for (Layout each : layouts) {
        int location = each.locationOf(facility);
        cells.add(problem.isMove(facility, location) ? problem.locations().get(location) : "");
      }
      if (cells.stream().skip(2).anyMatch(cell -> !cell.isEmpty())) {
        rows.add(cells);
      }
    }
    return new Sheet("Trade-off layouts", Style.REPORT, rows);
  }

  private String name(int facility) {
    return problem.facilities().get(facility);
  }

  static String heading(String text, String unit) {
    return unit.isEmpty() ? text : text + " [" + unit + "]";
  }

  private Sheet assignment() {
    List<List<?>> rows = new ArrayList<>(List.of(InputFiles.RESULT_HEADINGS));
    for (int facility = 0; facility < layout.facilities(); facility++) {
      rows.add(List.of(name(facility), placements.location(facility), status(facility)));
    }
    return new Sheet("Assignment", Style.REPORT, rows);
  }

  /** Not rounded for the eye, as a planner edits these numbers and may save them as shown. */
  private Sheet blocks() {
    Sheet listed = sheet(new Listings(business).blocks());
    List<Object> headings = new ArrayList<>(listed.rows().get(0));
    headings.set(headings.size() - 1, InputFiles.BLOCK_REMARK);
    return Sheet.list(listed.name(), headings, listed.rows().stream().skip(1));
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
        List.of("Facility", "From", "To", heading("Move cost", business.units().move()))
            .subList(0, width));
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
    if (costs.isMixed()) {
      CostLine money = costs.money();
      rows.add(
          costRow(
              new CostLine(
                  "Money alone, without the score of the relationships",
                  money.cost(),
                  money.current(),
                  money.isAmount())));
    }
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
            heading("Flow", business.units().volume()),
            heading("Distance", business.units().distance()),
            "Cost",
            "Share of transport [%]",
            "Rate"));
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
              percent(transport.shareOf(each.cost())),
              each.rate()));
    }
    if (problem.volumes().equals(problem.flows())) {
      rows.replaceAll(row -> row.subList(0, row.size() - 1));
    }
    return new Sheet("Costliest flows", Style.REPORT, rows);
  }
}
