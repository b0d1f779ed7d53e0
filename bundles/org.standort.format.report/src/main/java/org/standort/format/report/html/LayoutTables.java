package org.standort.format.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.standort.format.report.draw.Markup;
import org.standort.format.report.draw.Notation;
import org.standort.format.result.Figures;
import org.standort.format.result.MoveOrder;
import org.standort.format.result.MoveOrder.Step;
import org.standort.format.result.Placements;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Solution;

/** Who moves, and who stands where. */
final class LayoutTables {
  /** Longer lists are set in parts, side by side. */
  private static final int SHORT = 24;

  private final Markup html;
  private final Problem problem;
  private final Layout layout;
  private final Placements placements;

  LayoutTables(Markup html, Solution solution) {
    this.html = html;
    problem = solution.problem();
    layout = solution.layout();
    placements = new Placements(solution);
  }

  void moves() {
    List<Step> moves = MoveOrder.of(problem, problem::currentLocation, layout);
    if (moves.isEmpty()) {
      html.text("p", "Nothing moves.");
      return;
    }
    Grid grid = new Grid(html, moves.size());
    grid.text("Step", row -> Integer.toString(row + 1));
    grid.text("Facility", row -> problem.facilities().get(moves.get(row).facility()));
    grid.text("From", row -> place(moves.get(row).from()));
    grid.text("To", row -> place(moves.get(row).to()));
    if (problem.terms().contains(Problem.RELOCATION)) {
      grid.numbers(
          Notation.heading("Move cost", problem, "cost"),
          row ->
              moves.get(row).from() == Layout.NONE
                  ? 0
                  : problem.moveCost(moves.get(row).facility()));
    }
    if (moves.size() > SHORT) {
      grid.writeInParts(2);
    } else {
      grid.write("moves");
    }
  }

  void assignment(boolean numbered) {
    List<String> remarks = IntStream.range(0, layout.facilities()).mapToObj(this::remark).toList();
    Grid grid = new Grid(html, layout.facilities());
    if (numbered) {
      grid.figures("No.", facility -> Integer.toString(facility + 1));
    }
    grid.text("Facility", problem.facilities()::get);
    grid.text("Location", placements::location);
    if (remarks.stream().anyMatch(remark -> !remark.isEmpty())) {
      grid.text("", remarks::get);
    }
    boolean terse =
        !numbered
            && IntStream.range(0, layout.facilities())
                .allMatch(
                    at -> problem.facilities().get(at).length() + remarks.get(at).length() < 6);
    grid.writeInParts(layout.facilities() <= SHORT ? 2 : terse ? 6 : 3);
    if (!placements.empty().isEmpty()) {
      html.text(
          "p", "Left empty: " + Figures.listed(placements.empty(), SHORT) + ".", "class", "note");
    }
  }

  private String remark(int facility) {
    List<String> remarks = new ArrayList<>();
    switch (placements.change(facility)) {
      case MOVES -> remarks.add("moves");
      case NEW -> remarks.add("new");
      case STAYS, PLACED -> {}
    }
    if (placements.isPinned(facility)) {
      remarks.add("pinned");
    }
    return String.join(", ", remarks);
  }

  private String place(int location) {
    return location == Layout.NONE ? "aside" : problem.locations().get(location);
  }
}
