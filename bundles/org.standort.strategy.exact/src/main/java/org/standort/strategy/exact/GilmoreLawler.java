package org.standort.strategy.exact;

import java.util.Arrays;
import java.util.List;
import org.standort.kernel.assignment.LinearAssignment;
import org.standort.model.Layout;

/**
 * The bound of P. C. Gilmore (1962) and E. L. Lawler (1963), in O(n^3) a node: the best assignment
 * by the {@linkplain LinkCosts least costs} of the placements bounds every layout.
 *
 * <p>Rows and columns are the facilities and locations that the node leaves open.
 */
final class GilmoreLawler {
  /** Prices that sum to more than this times the bound would blur it. */
  private static final double MOST_PRICES = 50;

  final int[] facilityOfRow;
  final int[] locationOfColumn;
  final double[][] costs;
  int rows;
  int columns;

  private final Subproblem problem;
  private final OpenCells open;
  private final LinkCosts[] links;
  private final LinearAssignment assignment;
  private final int[] placed;
  private final int[] locationOf;

  /** By location: 1 or 0, and its column if it is open. */
  private final int[] isOpen;

  private final int[] columnOf;
  private final int[] candidates;
  private final double[] sums;
  private final double[] startPrices;
  private Node node = Node.root(0);

  GilmoreLawler(Subproblem problem, OpenCells open) {
    this.open = open;
    this.problem = problem;
    links = linkCosts(problem.links);
    assignment = new LinearAssignment(problem.facilities, problem.locations);
    costs = new double[problem.facilities][problem.locations];
    facilityOfRow = new int[problem.facilities];
    locationOfColumn = new int[problem.locations];
    placed = new int[problem.facilities];
    locationOf = new int[problem.facilities];
    isOpen = new int[problem.locations];
    columnOf = new int[problem.locations];
    candidates = new int[problem.locations + LinkCosts.BATCH];
    sums = new double[problem.locations + LinkCosts.BATCH];
    startPrices = new double[problem.locations];
  }

  static LinkCosts[] linkCosts(List<Subproblem.Links> links) {
    LinkCosts[] costs = new LinkCosts[links.size()];
    for (int i = 0; i < costs.length; i++) {
      costs[i] = new LinkCosts(links.get(i), true);
    }
    return costs;
  }

  /**
   * The node's bound; infinite if it has no feasible layout with at most so many moves. Above the
   * limit it may be a lower one than could be had.
   */
  double bound(Node node, int mostMoves, double limit) {
    if (!open.load(problem, node, mostMoves)) {
      return Double.POSITIVE_INFINITY;
    }
    load(node);
    double fixed = linearize(links, true) - BoundRounding.RELATIVE_ERROR * inheritPrices();
    return fixed + assignment.solve(costs, rows, columns, startPrices, limit - fixed);
  }

  /** With the parent's prices most rows find their column at once. Returns their size. */
  private double inheritPrices() {
    float[] prices = node.hints.prices;
    double size = 0;
    for (int column = 0; prices != null && column < columns; column++) {
      startPrices[column] = prices[locationOfColumn[column]];
      size += Math.abs(startPrices[column]);
    }
    if (prices == null || rows < columns || !(size < MOST_PRICES * Math.abs(node.bound))) {
      Arrays.fill(startPrices, 0);
      return 0;
    }
    return size;
  }

  /** After {@link #bound}: the prices of the locations, for the children. */
  float[] prices() {
    float[] prices = new float[problem.locations];
    for (int column = 0; column < columns; column++) {
      prices[locationOfColumn[column]] = (float) assignment.columnPrice(column);
    }
    return prices;
  }

  /** After {@link #bound}: by how much at least it rises with this placement. */
  double rise(int row, int column) {
    return assignment.reducedCost(costs, row, column);
  }

  /**
   * Fills the {@link #costs} of the node that was last bounded, and returns what its placements
   * cost.
   *
   * @param closing whether placements that the node rules out cost infinity
   */
  double linearize(LinkCosts[] parts, boolean closing) {
    double fixed = problem.constant;
    for (int i = 0; i < node.depth; i++) {
      fixed += problem.linear[placed[i]][locationOf[placed[i]]];
    }
    for (LinkCosts part : parts) {
      fixed += part.load(placed, node.depth, locationOf, isOpen, locationOfColumn);
    }
    for (int row = 0; row < rows; row++) {
      int facility = facilityOfRow[row];
      int count = findCandidates(facility, closing);
      Arrays.fill(sums, 0);
      for (LinkCosts part : parts) {
        part.add(facility, locationOf, columns, candidates, count, sums);
      }
      fill(costs[row], problem.linear[facility], count);
    }
    return fixed;
  }

  private int findCandidates(int facility, boolean closing) {
    int count = 0;
    int first = problem.cell(facility, 0);
    int closes = closing ? 1 : 0;
    for (int column = 0; column < columns; column++) {
      candidates[count] = locationOfColumn[column];
      count += 1 - (closes & node.closed.bit(first + locationOfColumn[column]));
    }
    if (!closing || !open.closesAny()) {
      return count;
    }
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (open.isOpen(problem.facilityOf[facility], problem.locationOf[candidates[i]])) {
        candidates[kept++] = candidates[i];
      }
    }
    return kept;
  }

  private void fill(double[] row, double[] linear, int count) {
    Arrays.fill(row, Double.POSITIVE_INFINITY);
    for (int i = 0; i < count; i++) {
      row[columnOf[candidates[i]]] = linear[candidates[i]] + sums[i];
    }
  }

  private void load(Node leaf) {
    node = leaf;
    Arrays.fill(locationOf, Layout.NONE);
    Arrays.fill(isOpen, 1);
    for (Node each = leaf; each.parent != null; each = each.parent) {
      placed[each.depth - 1] = each.facility;
      locationOf[each.facility] = each.location;
      isOpen[each.location] = 0;
    }
    rows = problem.facilities - leaf.depth;
    columns = problem.locations - leaf.depth;
    for (int facility = 0, row = 0; row < rows; facility++) {
      facilityOfRow[row] = facility;
      row += locationOf[facility] >>> 31;
    }
    for (int location = 0, column = 0; column < columns; location++) {
      locationOfColumn[column] = location;
      columnOf[location] = column;
      column += isOpen[location];
    }
  }
}
