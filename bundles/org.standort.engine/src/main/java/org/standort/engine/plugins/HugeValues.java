package org.standort.engine.plugins;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.standort.model.Matrix;
import org.standort.model.Names;
import org.standort.model.Problem;

/** Finds values so far above all others that they seem to stand for a ban. */
final class HugeValues {
  private static final double LEAST = 1e9;

  /** Values within this factor of the largest are huge too. */
  private static final double SPREAD = 1e3;

  /** All other values are this many times smaller than the largest. */
  private static final double GAP = 1e6;

  private final List<String> warnings = new ArrayList<>();

  private HugeValues() {}

  /** A warning for each matrix that has such values, with the real way to forbid. */
  static List<String> warnings(Problem problem) {
    HugeValues found = new HugeValues();
    Names facilities = problem.facilities();
    Names locations = problem.locations();
    String ban = "forbid the placement: x in a table, null in JSON";
    String rule = "give the facilities a rule with \"at most\" or \"at least\", or pin them";
    problem
        .productionCosts()
        .ifPresent(
            costs -> found.look(costs, "production cost of %s on %s", facilities, locations, ban));
    found.look(problem.flows(), "flow from %s to %s", facilities, facilities, rule);
    if (problem.hall().isEmpty()) {
      found.look(problem.distances(), "distance from %s to %s", locations, locations, rule);
    }
    return found.warnings;
  }

  private void look(Matrix matrix, String what, Names rows, Names columns, String remedy) {
    double largest = 0;
    int atRow = 0;
    int atColumn = 0;
    // A huge distance from a location to itself is a filler that other solvers want.
    boolean square = rows.equals(columns) && !what.startsWith("production");
    for (int row = 0; row < matrix.rows(); row++) {
      for (int column = 0; column < matrix.columns(); column++) {
        if (Math.abs(matrix.get(row, column)) > largest && !(square && row == column)) {
          largest = Math.abs(matrix.get(row, column));
          atRow = row;
          atColumn = column;
        }
      }
    }
    if (largest >= LEAST && hasGapBelow(matrix, largest, square)) {
      warnings.add(
          "the %s is %s, which counts as a cost; if it stands for a ban, %s"
              .formatted(
                  what.formatted(rows.get(atRow), columns.get(atColumn)),
                  BigDecimal.valueOf(matrix.get(atRow, atColumn)).stripTrailingZeros(),
                  remedy));
    }
  }

  private static boolean hasGapBelow(Matrix matrix, double largest, boolean needsOthers) {
    boolean any = false;
    for (int row = 0; row < matrix.rows(); row++) {
      for (int column = 0; column < matrix.columns(); column++) {
        double value = Math.abs(matrix.get(row, column));
        if (value < largest / SPREAD) {
          if (value > largest / GAP) {
            return false;
          }
          any |= value > 0 || !needsOthers;
        }
      }
    }
    return any;
  }
}
