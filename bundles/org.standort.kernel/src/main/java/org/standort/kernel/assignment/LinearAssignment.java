package org.standort.kernel.assignment;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The least sum of one cell from each row, in distinct columns, by shortest augmenting paths in
 * O(rows^2 * columns). Infinite cells are not used.
 */
public final class LinearAssignment {
  private final double[] rowPrice;
  private final double[] columnPrice;
  private final double[] slack;
  private final int[] rowAt;
  private final int[] previous;
  private final int[] order;
  private final int[] waiting;

  /** Makes room for problems up to this size. */
  public LinearAssignment(int maxRows, int maxColumns) {
    rowPrice = new double[maxRows];
    columnPrice = new double[maxColumns];
    slack = new double[maxColumns];
    rowAt = new int[maxColumns];
    previous = new int[maxColumns];
    order = new int[maxColumns];
    waiting = new int[maxRows];
  }

  /** The least sum; infinite if there is none. */
  public double solve(double[][] costs, int rows, int columns) {
    return solve(costs, rows, columns, () -> false);
  }

  /** The same; also infinite if it is told to stop, which it asks before each row. */
  public double solve(double[][] costs, int rows, int columns, BooleanSupplier stop) {
    Arrays.fill(columnPrice, 0, columns, 0);
    Arrays.fill(rowAt, 0, columns, -1);
    double sum = 0;
    for (int row = 0; row < rows && sum < Double.POSITIVE_INFINITY; row++) {
      rowPrice[row] = 0;
      sum += stop.getAsBoolean() ? Double.POSITIVE_INFINITY : augment(costs, row, columns);
    }
    return sum;
  }

  /**
   * The same from a guess at the columns' prices, which must be 0 if there are spare columns. It
   * returns as soon as the sum is sure to exceed the limit, with a value between the two.
   */
  public double solve(double[][] costs, int rows, int columns, double[] prices, double limit) {
    double sum = 0;
    for (int column = 0; column < columns; column++) {
      columnPrice[column] = prices[column];
      sum += prices[column];
      rowAt[column] = -1;
    }
    int count = 0;
    for (int row = 0; row < rows; row++) {
      int column = cheapestColumn(costs[row], columns);
      rowPrice[row] = costs[row][column] - columnPrice[column];
      sum += rowPrice[row];
      if (rowAt[column] < 0) {
        rowAt[column] = row;
      } else {
        waiting[count++] = row;
      }
    }
    double most = Math.min(limit, Double.MAX_VALUE);
    for (int column = 0; rows == columns && column < columns && sum <= most; column++) {
      sum += rowAt[column] < 0 ? raisePrice(costs, rows, column) : 0;
    }
    for (int i = 0; i < count && sum <= most; i++) {
      sum += augment(costs, waiting[i], columns);
    }
    return sum;
  }

  private int cheapestColumn(double[] cells, int columns) {
    int cheapest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int column = 0; column < columns; column++) {
      double cost = cells[column] - columnPrice[column];
      if (cost < least) {
        least = cost;
        cheapest = column;
      }
    }
    return cheapest;
  }

  /** Raises a column's price until some row would take it, and returns by how much. */
  private double raisePrice(double[][] costs, int rows, int column) {
    double least = Double.POSITIVE_INFINITY;
    for (int row = 0; row < rows; row++) {
      least = Math.min(least, costs[row][column] - rowPrice[row]);
    }
    double rise = least - columnPrice[column];
    columnPrice[column] = least;
    return rise;
  }

  /** After {@link #solve}: by how much at least the sum rises if this cell must be used. */
  public double reducedCost(double[][] costs, int row, int column) {
    return costs[row][column] - rowPrice[row] - columnPrice[column];
  }

  /** After {@link #solve}: the row that has this column, or -1. */
  public int rowAt(int column) {
    return rowAt[column];
  }

  /** After {@link #solve}: the dual value of a column, which is 0 or less if it began at 0. */
  public double columnPrice(int column) {
    return columnPrice[column];
  }

  /** Adds a row, and returns what that adds to the sum. {@code order} has settled columns first. */
  private double augment(double[][] costs, int newRow, int columns) {
    for (int column = 0; column < columns; column++) {
      slack[column] = Double.POSITIVE_INFINITY;
      order[column] = column;
    }
    double distance = 0;
    int settled = 0;
    int end = -1;
    for (int row = newRow; row >= 0; row = rowAt[end]) {
      double[] cells = costs[row];
      double offset = distance - rowPrice[row];
      int nearest = -1;
      distance = Double.POSITIVE_INFINITY;
      for (int i = settled; i < columns; i++) {
        int column = order[i];
        double through = offset + cells[column] - columnPrice[column];
        if (through < slack[column]) {
          slack[column] = through;
          previous[column] = end;
        }
        // Of equals an unused column, which ends the path.
        if (slack[column] <= distance && (slack[column] < distance || rowAt[column] < 0)) {
          distance = slack[column];
          nearest = i;
        }
      }
      if (distance == Double.POSITIVE_INFINITY) {
        return Double.POSITIVE_INFINITY;
      }
      end = order[nearest];
      order[nearest] = order[settled];
      order[settled++] = end;
    }
    rowPrice[newRow] += distance;
    for (int i = 0; i < settled - 1; i++) {
      columnPrice[order[i]] -= distance - slack[order[i]];
      rowPrice[rowAt[order[i]]] += distance - slack[order[i]];
    }
    for (int column = end; column >= 0; column = previous[column]) {
      rowAt[column] = previous[column] < 0 ? newRow : rowAt[previous[column]];
    }
    return distance;
  }
}
