package org.standort.kernel.assignment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LinearAssignmentTest {
  private static final double INFINITE = Double.POSITIVE_INFINITY;

  private final LinearAssignment assignment = new LinearAssignment(6, 7);

  private static double enumerated(double[][] costs, int row, int usedColumns) {
    if (row == costs.length) {
      return 0;
    }
    double least = INFINITE;
    for (int column = 0; column < costs[row].length; column++) {
      if ((usedColumns & 1 << column) == 0) {
        double rest = enumerated(costs, row + 1, usedColumns | 1 << column);
        least = Math.min(least, costs[row][column] + rest);
      }
    }
    return least;
  }

  @Test
  void anyPricesAndLimitAgreeWithEnumeration() {
    Random random = new Random(1);
    for (int trial = 0; trial < 400; trial++) {
      int rows = 1 + random.nextInt(6);
      int columns = rows + random.nextInt(2);
      double[][] costs = new double[rows][columns];
      for (double[] row : costs) {
        Arrays.setAll(row, column -> random.nextInt(3) == 0 ? INFINITE : random.nextInt(-9, 20));
      }
      double[] prices = new double[columns];
      Arrays.setAll(prices, column -> rows < columns ? 0 : random.nextInt(-9, 9));
      double least = enumerated(costs, 0, 0);
      assertEquals(least, assignment.solve(costs, rows, columns));

      double limit = random.nextInt(-9, 40);
      double limited = assignment.solve(costs, rows, columns, prices, limit);
      assertTrue(limited == least || (limit < limited && limited < least), "trial " + trial);

      assertEquals(least, assignment.solve(costs, rows, columns, prices, INFINITE));
      for (int column = 0; least < INFINITE && column < columns; column++) {
        double forced = costs[0][column] + enumerated(costs, 1, 1 << column);
        assertTrue(least + assignment.reducedCost(costs, 0, column) <= forced, "trial " + trial);
      }
    }
  }
}
