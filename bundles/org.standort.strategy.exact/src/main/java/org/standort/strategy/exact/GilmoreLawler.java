package org.standort.strategy.exact;

import java.util.Arrays;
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
  final int[] facilityOfRow;
  final int[] locationOfColumn;
  int rows;
  int columns;

  private final Subproblem problem;
  private final LinearAssignment assignment;
  private final double[][] costs;
  private final int[] locationOf;
  private final boolean[] taken;
  private final int[] placed;
  private final OpenCells open;
  private final double[] flows;
  private final double[][] distances;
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
    flows = new double[problem.facilities];
    distances = new double[problem.locations][problem.locations];
  }

  /** The node's bound; infinite if it has no feasible layout with at most so many moves. */
  double bound(Node node, int mostMoves) {
    if (!open.load(problem, node, mostMoves)) {
      return Double.POSITIVE_INFINITY;
    }
    load(node);
    double fixed = problem.constant;
    for (int i = 0; i < depth; i++) {
      fixed += problem.linear[placed[i]][locationOf[placed[i]]];
    }
    for (int row = 0; row < rows; row++) {
      double[] linear = problem.linear[facilityOfRow[row]];
      for (int column = 0; column < columns; column++) {
        costs[row][column] = linear[locationOfColumn[column]];
      }
    }
    if (open.closesAny()) {
      forbidClosedCells();
    }
    for (Subproblem.Links links : problem.links) {
      fixed += addLinksToPlaced(links);
      addLeastProducts(links);
    }
    return fixed + assignment.solve(costs, rows, columns);
  }

  /** After {@link #bound}: by how much at least it rises with this placement. */
  double rise(int row, int column) {
    return assignment.reducedCost(costs, row, column);
  }

  private void load(Node leaf) {
    Arrays.fill(locationOf, Layout.NONE);
    Arrays.fill(taken, false);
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
