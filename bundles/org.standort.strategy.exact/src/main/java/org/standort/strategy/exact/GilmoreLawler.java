package org.standort.strategy.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.standort.kernel.assignment.LinearAssignment;
import org.standort.model.Layout;

/**
 * The bound of P. C. Gilmore (1962) and E. L. Lawler (1963), in O(n^3) a node. Wherever a facility
 * goes, its flows cost at least their scalar product with that location's distances in opposite
 * order; the best assignment by these least costs bounds every layout.
 *
 * <p>Rows and columns are the facilities and locations that the node leaves open.
 */
final class GilmoreLawler {
  /** Prices that sum to more than this times the bound would blur it. */
  private static final double MOST_DISCOUNT = 50;

  final int[] facilityOfRow;
  final int[] locationOfColumn;
  final double[][] costs;
  int rows;
  int columns;

  private final Subproblem problem;
  private final LinearAssignment assignment;
  private final int[] locationOf;
  private final boolean[] taken;
  private final int[] placed;
  private final OpenCells open;
  private final double[] discounts;
  private final double[] flows;
  private final double[][] distances;
  private BitSet closed = new BitSet();
  private int depth;

  GilmoreLawler(Subproblem problem, OpenCells open) {
    this.open = open;
    this.problem = problem;
    assignment = new LinearAssignment(problem.facilities, problem.locations);
    costs = new double[problem.facilities][problem.locations];
    facilityOfRow = new int[problem.facilities];
    locationOfColumn = new int[problem.locations];
    locationOf = new int[problem.facilities];
    taken = new boolean[problem.locations];
    placed = new int[problem.facilities];
    discounts = new double[problem.locations];
    flows = new double[problem.facilities];
    distances = new double[problem.locations][problem.locations];
  }

  /** The node's bound; infinite if it has no feasible layout with at most so many moves. */
  double bound(Node node, int mostMoves) {
    if (!open.load(problem, node, mostMoves)) {
      return Double.POSITIVE_INFINITY;
    }
    load(node);
    return linearize(problem.links, true) + discount(node) + assignment.solve(costs, rows, columns);
  }

  /**
   * Takes the parent's prices off the columns, so that most rows find their column at once. Returns
   * what that takes off each assignment, less what rounding may have done.
   */
  private double discount(Node node) {
    float[] prices = node.hints.prices;
    double sum = 0;
    double size = 0;
    for (int column = 0; prices != null && column < columns; column++) {
      discounts[column] = prices[locationOfColumn[column]];
      sum += discounts[column];
      size += Math.abs(discounts[column]);
    }
    if (prices == null || rows < columns || !(size < MOST_DISCOUNT * Math.abs(node.bound))) {
      Arrays.fill(discounts, 0);
      return 0;
    }
    for (int row = 0; row < rows; row++) {
      addMultiple(-1, discounts, costs[row]);
    }
    return sum - BoundRounding.RELATIVE_ERROR * size;
  }

  /** After {@link #bound}: the prices of the locations, for the children. */
  float[] prices() {
    float[] prices = new float[problem.locations];
    for (int column = 0; column < columns; column++) {
      prices[locationOfColumn[column]] =
          (float) (discounts[column] + assignment.columnPrice(column));
    }
    return prices;
  }

  /**
   * Fills the {@link #costs} of the node that was last bounded, and returns what its placements
   * cost.
   *
   * @param amongOpen the links to count between open facilities; those to placed ones all count
   * @param closing whether placements that the node rules out cost infinity
   */
  double linearize(List<Subproblem.Links> amongOpen, boolean closing) {
    double fixed = problem.constant;
    for (int i = 0; i < depth; i++) {
      fixed += problem.linear[placed[i]][locationOf[placed[i]]];
    }
    for (int row = 0; row < rows; row++) {
      double[] linear = problem.linear[facilityOfRow[row]];
      int first = problem.cell(facilityOfRow[row], 0);
      for (int column = 0; column < columns; column++) {
        int location = locationOfColumn[column];
        costs[row][column] =
            closing && closed.get(first + location) ? Double.POSITIVE_INFINITY : linear[location];
      }
    }
    if (closing && open.closesAny()) {
      forbidClosedCells();
    }
    for (Subproblem.Links links : problem.links) {
      fixed += addLinksToPlaced(links);
    }
    for (Subproblem.Links links : amongOpen) {
      addLeastProducts(links);
    }
    return fixed;
  }

  /** After {@link #bound}: by how much at least it rises with this placement. */
  double rise(int row, int column) {
    return assignment.reducedCost(costs, row, column);
  }

  private void load(Node leaf) {
    Arrays.fill(locationOf, Layout.NONE);
    Arrays.fill(taken, false);
    closed = leaf.closed;
    depth = 0;
    for (Node node = leaf; node.parent != null; node = node.parent) {
      placed[depth++] = node.facility;
      locationOf[node.facility] = node.location;
      taken[node.location] = true;
    }
    rows = 0;
    for (int facility = 0; facility < problem.facilities; facility++) {
      if (locationOf[facility] == Layout.NONE) {
        facilityOfRow[rows++] = facility;
      }
    }
    columns = 0;
    for (int location = 0; location < problem.locations; location++) {
      if (!taken[location]) {
        locationOfColumn[columns++] = location;
      }
    }
  }

  private void forbidClosedCells() {
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        if (!open.isOpen(
            problem.facilityOf[facilityOfRow[row]], problem.locationOf[locationOfColumn[column]])) {
          costs[row][column] = Double.POSITIVE_INFINITY;
        }
      }
    }
  }

  /**
   * Adds the links between open and placed facilities, and returns those among the placed. The two
   * directions count alike, in one pair of matrices or over two.
   */
  private double addLinksToPlaced(Subproblem.Links links) {
    double fixed = 0;
    for (int i = 0; i < depth; i++) {
      double[] k = links.k[placed[i]];
      double[] d = links.d[locationOf[placed[i]]];
      for (int j = 0; j < depth; j++) {
        fixed += k[placed[j]] * d[locationOf[placed[j]]];
      }
      double[] toOpen = distances[0];
      for (int column = 0; column < columns; column++) {
        toOpen[column] = 2 * d[locationOfColumn[column]];
      }
      for (int row = 0; row < rows; row++) {
        addMultiple(k[facilityOfRow[row]], toOpen, costs[row]);
      }
    }
    return fixed;
  }

  /** {@code distances[i][column]} is the column's i-th shortest distance to another open one. */
  private void addLeastProducts(Subproblem.Links links) {
    for (int column = 0; column < columns; column++) {
      int location = locationOfColumn[column];
      int count = 0;
      for (int other : links.byDistance[location]) {
        if (!taken[other]) {
          distances[count++][column] = links.d[location][other];
        }
      }
    }
    for (int row = 0; row < rows; row++) {
      int facility = facilityOfRow[row];
      int count = 0;
      for (int other : links.byFlow[facility]) {
        if (locationOf[other] == Layout.NONE) {
          flows[count++] = links.k[facility][other];
        }
      }
      // The largest flows take the shortest distances, and the most negative the longest.
      for (int i = 0; i < count; i++) {
        addMultiple(
            flows[i], distances[flows[i] < 0 ? columns - 2 - i : count - 1 - i], costs[row]);
      }
    }
  }

  private void addMultiple(double factor, double[] values, double[] sums) {
    if (factor != 0) {
      for (int column = 0; column < columns; column++) {
        sums[column] += factor * values[column];
      }
    }
  }
}
