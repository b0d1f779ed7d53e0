package org.standort.strategy.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.standort.api.ClosedForm;
import org.standort.api.Search;
import org.standort.model.Layout;

/** Splits nodes, for one thread. */
final class Brancher {
  /** What rounding may add to a bound, as a share of the values that went into it. */
  private static final double RELATIVE_ERROR = 0x1p-47;

  /** Whole numbers and their halves and quarters add exactly below this. */
  private static final double EXACT_SIZE = 0x1p50;

  private final Search search;
  private final Subproblem problem;
  private final GilmoreLawler bounds;
  private final boolean bounded;
  private final List<Node> children = new ArrayList<>();

  Brancher(Search search) {
    this.search = search;
    Optional<List<ClosedForm>> terms = search.closedForms();
    bounded = terms.isPresent();
    problem = new Subproblem(search.problem(), terms.orElse(List.of()));
    bounds = new GilmoreLawler(problem, new OpenCells(search.problem()));
  }

  /** The node's bound: infinite if it has no layout, and negative infinity if none is known. */
  double bound(Node node) {
    return usable(bounds.bound(node, Integer.MAX_VALUE));
  }

  private double usable(double bound) {
    if (!bounded) {
      return bound == Double.POSITIVE_INFINITY ? bound : Double.NEGATIVE_INFINITY;
    }
    boolean whole = search.tolerance() == 0;
    double size = Math.abs(bound) + 2 * problem.negative;
    double safe =
        (whole && size < EXACT_SIZE) || Double.isInfinite(bound)
            ? bound
            : bound - RELATIVE_ERROR * size;
    return whole ? Math.ceil(safe) : safe;
  }

  /**
   * Pushes the children that could cost less than the cut-off with at most so many moves, the most
   * promising last. A node that places every facility is offered instead.
   */
  void expand(Node node, double cutOff, int mostMoves, List<Node> stack) {
    double bound = bounds.bound(node, mostMoves);
    if (usable(bound) >= cutOff) {
      return;
    }
    if (bounds.rows == 0) {
      Layout layout = problem.layout(node);
      if (search.isFeasible(layout)) {
        search.offer(layout);
      }
      return;
    }
    // A facility must go somewhere, and with no spare location a location must get some facility.
    // Of these lines, split the one that leaves the least room below the cut-off.
    int lines = bounds.rows + (bounds.rows == bounds.columns ? bounds.columns : 0);
    int chosen = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int line = 0; bounded && line < lines; line++) {
      double room = 0;
      for (int i = 0; i < bounds.columns; i++) {
        double gap = cutOff - bound - bounds.rise(row(line, i), column(line, i));
        room += gap > 0 ? gap * gap : 0;
      }
      if (room < least) {
        least = room;
        chosen = line;
      }
    }
    children.clear();
    for (int i = 0; i < bounds.columns; i++) {
      int row = row(chosen, i);
      int column = column(chosen, i);
      double raised = Math.max(node.bound, usable(bound + bounds.rise(row, column)));
      if (raised < cutOff) {
        children.add(
            new Node(node, bounds.facilityOfRow[row], bounds.locationOfColumn[column], raised));
      }
    }
    children.sort((a, b) -> Double.compare(b.bound, a.bound));
    stack.addAll(children);
  }

  private int row(int line, int i) {
    return line < bounds.rows ? line : i;
  }

  private int column(int line, int i) {
    return line < bounds.rows ? i : line - bounds.rows;
  }
}
