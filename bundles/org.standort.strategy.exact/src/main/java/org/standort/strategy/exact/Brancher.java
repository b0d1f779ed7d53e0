package org.standort.strategy.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.standort.api.Search;
import org.standort.kernel.symmetry.Orbits;
import org.standort.model.Layout;

/**
 * Splits nodes, for one thread. A facility must go somewhere, and with no spare location a location
 * must get some facility; the children are the placements in one of these lines.
 *
 * <p>Of placements that are images of each other under a symmetry, only the first gets a child, and
 * all are closed to later children. So the leftmost of the cheapest layouts stays in the tree. An
 * image may break a rule or have more moves, so symmetry is used only where neither can matter.
 */
final class Brancher {
  /** Looking ahead tries so many lines: more finds better splits, at a bound for each child. */
  private static final int CANDIDATES = 6;

  /** A subtree grows about as this power of its room below the cut-off. */
  private static final double POWER = 3;

  private final Search search;
  private final Subproblem problem;
  private final NodeBounds bounds;
  private final GilmoreLawler open;
  private final boolean symmetric;
  private final SubsetCache<int[]> facilityOrbits;
  private final SubsetCache<int[]> locationOrbits;
  private final int[] unlike;
  private final double[] room;
  private final double[] keys;
  private final int[] order;
  private int[] rowOrbit;
  private int[] columnOrbit;

  /**
   * How much is spent on a node.
   *
   * @param convex whether it gets the convex bound too
   * @param lookAhead above this depth, the line is chosen by its children's own bounds
   */
  record Effort(boolean convex, int lookAhead) {
    static final Effort LEAST = new Effort(false, 0);
  }

  Brancher(Search search, NodeBounds bounds) {
    this.search = search;
    this.bounds = bounds;
    problem = bounds.problem;
    open = bounds.open;
    symmetric = bounds.bounded && !search.isConstrained();
    double[][] byLocation = new double[problem.locations][problem.facilities];
    for (int l = 0; l < problem.locations; l++) {
      for (int f = 0; f < problem.facilities; f++) {
        byLocation[l][f] = problem.linear[f][l];
      }
    }
    Orbits facilities = new Orbits(problem.links.stream().map(l -> l.k).toList(), problem.linear);
    Orbits locations = new Orbits(problem.links.stream().map(l -> l.d).toList(), byLocation);
    facilityOrbits = new SubsetCache<>((members, count) -> facilities.of(members));
    locationOrbits = new SubsetCache<>((members, count) -> locations.of(members));
    unlike = new int[problem.locations];
    for (int location = 0; location < unlike.length; location++) {
      unlike[location] = location;
    }
    keys = new double[problem.locations];
    order = new int[problem.locations];
    rowOrbit = unlike;
    columnOrbit = unlike;
    room = new double[problem.facilities + problem.locations];
  }

  Node root() {
    return problem.root;
  }

  /** See {@link NodeBounds#work}. */
  double work() {
    return bounds.work();
  }

  /**
   * As one step, the children that could cost less than the cut-off with at most so many moves, the
   * most promising last. A node that places every facility is offered instead.
   */
  List<Node> children(Node node, double cutOff, int mostMoves, Effort effort) {
    search.countStep();
    double bound = Math.max(node.bound, bounds.bound(node, cutOff, mostMoves, effort.convex()));
    if (bound >= cutOff) {
      return List.of();
    }
    if (open.rows == 0) {
      Layout layout = problem.layout(node);
      if (search.isFeasible(layout)) {
        search.offer(layout);
      }
      return List.of();
    }
    Node.Hints hints = findOrbits(node, symmetric && mostMoves == Integer.MAX_VALUE);
    CellSet closed = measureRoom(node, cutOff);
    int lines = open.rows + (open.rows == open.columns ? open.columns : 0);
    if (node.depth < effort.lookAhead()) {
      int[] byRoom = new int[lines];
      for (int line = 0; line < lines; line++) {
        Subproblem.insert(line, room, byRoom, line);
      }
      List<List<Node>> splits = new ArrayList<>();
      for (int i = 0; i < Math.min(lines, CANDIDATES); i++) {
        splits.add(split(node, byRoom[i], bound, closed, hints));
      }
      return bestOf(splits, cutOff, mostMoves, effort);
    }
    int chosen = 0;
    for (int line = 1; bounds.bounded && line < lines; line++) {
      chosen = room[line] < room[chosen] ? line : chosen;
    }
    return split(node, chosen, bound, closed, hints);
  }

  private Node.Hints findOrbits(Node node, boolean allowed) {
    rowOrbit =
        allowed && node.hints.likeFacilities
            ? facilityOrbits.get(open.facilityOfRow, open.rows, open.columns)
            : unlike;
    columnOrbit =
        allowed && node.hints.likeLocations
            ? locationOrbits.get(open.locationOfColumn, open.columns, open.columns)
            : unlike;
    return new Node.Hints(
        !Arrays.equals(rowOrbit, 0, open.rows, unlike, 0, open.rows),
        !Arrays.equals(columnOrbit, 0, open.columns, unlike, 0, open.columns),
        open.prices(),
        bounds.convexState());
  }

  /** Sums up what each line leaves below the cut-off, and returns the placements with nothing. */
  private CellSet measureRoom(Node node, double cutOff) {
    CellSet closed = node.closed.copy();
    double dearest = bounds.rounding.below(cutOff);
    Arrays.fill(room, 0);
    for (int row = 0; row < open.rows; row++) {
      for (int column = 0; column < open.columns; column++) {
        double least = bounds.least[row][column];
        if (least > dearest) {
          closed.add(cell(row, column));
        } else {
          double square = (cutOff - least) * (cutOff - least);
          room[row] += columnOrbit[column] == column ? square : 0;
          room[open.rows + column] += rowOrbit[row] == row ? square : 0;
        }
      }
    }
    return closed;
  }

  private List<Node> split(Node node, int line, double bound, CellSet tooDear, Node.Hints hints) {
    int count = 0;
    for (int i = 0; i < open.columns; i++) {
      if (!tooDear.has(cell(row(line, i), column(line, i)))) {
        keys[i] = bounds.least[row(line, i)][column(line, i)];
        Subproblem.insert(i, keys, order, count++);
      }
    }
    List<Node> children = new ArrayList<>(count);
    CellSet closed = tooDear;
    for (int rank = 0; rank < count; rank++) {
      int i = order[rank];
      int row = row(line, i);
      int column = column(line, i);
      if (!closed.has(cell(row, column))) {
        double raised = Math.max(bound, bounds.rounding.up(bounds.least[row][column]));
        int facility = open.facilityOfRow[row];
        children.add(
            0, new Node(node, facility, open.locationOfColumn[column], raised, closed, hints));
        if (hints.likeFacilities || hints.likeLocations) {
          closed = withImages(closed, row, column);
        }
      }
    }
    return children;
  }

  private CellSet withImages(CellSet closed, int row, int column) {
    CellSet more = closed.copy();
    for (int r = 0; r < open.rows; r++) {
      for (int c = 0; rowOrbit[r] == rowOrbit[row] && c < open.columns; c++) {
        if (columnOrbit[c] == columnOrbit[column]) {
          more.add(cell(r, c));
        }
      }
    }
    return more;
  }

  /** The split whose children's own bounds leave the least room. */
  private List<Node> bestOf(List<List<Node>> splits, double cutOff, int mostMoves, Effort effort) {
    List<Node> best = splits.get(0);
    double leastRoom = Double.POSITIVE_INFINITY;
    for (List<Node> split : splits) {
      List<Node> kept = new ArrayList<>();
      double sum = 0;
      for (int i = 0; i < split.size() && sum < leastRoom; i++) {
        Node child = split.get(i);
        double bound =
            Math.max(child.bound, bounds.bound(child, cutOff, mostMoves, effort.convex()));
        if (bound < cutOff) {
          kept.add(child.bounded(bound, bounds.convexState()));
          sum += Math.pow(cutOff - bound, POWER);
        }
      }
      if (sum < leastRoom) {
        leastRoom = sum;
        best = kept;
      }
    }
    return best;
  }

  private int cell(int row, int column) {
    return problem.cell(open.facilityOfRow[row], open.locationOfColumn[column]);
  }

  private int row(int line, int i) {
    return line < open.rows ? line : i;
  }

  private int column(int line, int i) {
    return line < open.rows ? i : line - open.rows;
  }
}
