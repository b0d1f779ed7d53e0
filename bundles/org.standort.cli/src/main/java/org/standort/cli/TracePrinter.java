package org.standort.cli;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.standort.api.TraceStep;
import org.standort.format.common.Literals;
import org.standort.format.common.TextTable;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Numbers;
import org.standort.model.Problem;

/** Prints each step as Pack does: the layout, the deltas of row r against s > r, and the move. */
final class TracePrinter implements Consumer<TraceStep> {
  private final Problem problem;
  private final PrintStream out;

  TracePrinter(Problem problem, PrintStream out) {
    this.problem = problem;
    this.out = out;
  }

  @Override
  public void accept(TraceStep step) {
    List<String> lines = new ArrayList<>();
    lines.add("Step " + step.number() + ": cost " + Numbers.format(step.cost()));
    table(step).forEach(line -> lines.add("  " + line));
    lines.add(Literals.printable(move(step)));
    lines.add("");
    out.println(String.join(System.lineSeparator(), lines));
  }

  private List<String> table(TraceStep step) {
    int size = problem.locations().size();
    Matrix deltas = step.deltas();
    TextTable table = new TextTable(2);
    List<String> headings = new ArrayList<>(List.of("Location", "Facility"));
    headings.addAll(problem.locations().asList().subList(1, size));
    table.add(headings);
    for (int r = 0; r < size; r++) {
      List<String> row = new ArrayList<>(List.of(location(r), occupant(step.layout(), r)));
      for (int s = 1; s < size; s++) {
        row.add(s > r ? Numbers.format(deltas.get(r, s)) : "");
      }
      table.add(row);
    }
    return table.lines();
  }

  private String move(TraceStep step) {
    List<Integer> move = step.move();
    List<String> places =
        move.stream().map(at -> location(at) + " (" + occupant(step.layout(), at) + ")").toList();
    return switch (move.size()) {
      case 0 -> "No further move.";
      case 2 ->
          "Swap "
              + String.join(" and ", places)
              + ": "
              + Numbers.format(step.deltas().get(move.get(0), move.get(1)));
      default ->
          places.stream().collect(Collectors.joining(" -> ", "Rotate ", " -> "))
              + location(move.get(0));
    };
  }

  private String location(int location) {
    return problem.locations().get(location);
  }

  private String occupant(Layout layout, int location) {
    int facility = layout.facilityAt(location);
    return facility == Layout.NONE ? "-" : problem.facilities().get(facility);
  }
}
