package org.standort.cli;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.standort.api.TraceStep;
import org.standort.format.common.Literals;
import org.standort.format.common.TextTable;
import org.standort.format.result.Figures;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Numbers;

/**
 * Prints each step as Pack does: the layout, the deltas of row r against s > r, and the move. In a
 * hall the rows are the facilities, and the deltas are estimates.
 */
final class TracePrinter implements Consumer<TraceStep> {
  /** Centres of blocks are seldom short decimals. */
  private static final int DIGITS_IN_A_HALL = 8;

  private final PrintStream out;

  TracePrinter(PrintStream out) {
    this.out = out;
  }

  @Override
  public void accept(TraceStep step) {
    List<String> lines = new ArrayList<>();
    lines.add("Step " + step.number() + ": cost " + number(step, step.cost()));
    table(step).forEach(line -> lines.add("  " + line));
    lines.add(Literals.printable(move(step)));
    lines.add("");
    out.println(String.join(System.lineSeparator(), lines));
  }

  private static List<String> table(TraceStep step) {
    int[] rows =
        isHall(step)
            ? step.layout().toArray()
            : IntStream.range(0, step.layout().locations()).toArray();
    Matrix deltas = step.deltas();
    TextTable table = new TextTable(2);
    List<String> headings =
        new ArrayList<>(List.of(isHall(step) ? "Block" : "Location", "Facility"));
    for (int s = 1; s < rows.length; s++) {
      headings.add(isHall(step) ? occupant(step, rows[s]) : location(step, rows[s]));
    }
    table.add(headings);
    for (int r = 0; r < rows.length; r++) {
      List<String> row = new ArrayList<>(List.of(location(step, rows[r]), occupant(step, rows[r])));
      for (int s = 1; s < rows.length; s++) {
        row.add(s > r ? number(step, deltas.get(rows[r], rows[s])) : "");
      }
      table.add(row);
    }
    return table.lines();
  }

  private static String move(TraceStep step) {
    List<Integer> move = step.move();
    if (move.isEmpty()) {
      return "No further move.";
    }
    List<String> places =
        move.stream()
            .map(
                at ->
                    isHall(step)
                        ? occupant(step, at)
                        : location(step, at) + " (" + occupant(step, at) + ")")
            .toList();
    if (move.size() > 2) {
      return "Rotate "
          + String.join(" -> ", places)
          + " -> "
          + (isHall(step) ? places.get(0) : location(step, move.get(0)));
    }
    return (isHall(step) ? "Exchange %s: an estimated %s" : "Swap %s: %s")
        .formatted(
            String.join(" and ", places),
            number(step, step.deltas().get(move.get(0), move.get(1))));
  }

  private static boolean isHall(TraceStep step) {
    return step.problem().hall().isPresent();
  }

  /** In a hall, most pairs are not considered, and are left blank. */
  private static String number(TraceStep step, double value) {
    if (!isHall(step)) {
      return Numbers.format(value);
    }
    return Double.isFinite(value) ? Numbers.format(Figures.rounded(value, DIGITS_IN_A_HALL)) : "";
  }

  private static String location(TraceStep step, int location) {
    return step.problem().locations().get(location);
  }

  private static String occupant(TraceStep step, int location) {
    int facility = step.layout().facilityAt(location);
    return facility == Layout.NONE ? "-" : step.problem().facilities().get(facility);
  }
}
