package org.standort.strategy.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.standort.api.ClosedForm;
import org.standort.api.LinearTerm;
import org.standort.api.QuadraticTerm;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;

/**
 * The problem without its pinned facilities and their locations. A layout costs the constant, plus
 * its linear costs, plus its flows times distances over all ordered pairs in each of the {@link
 * Links}.
 */
final class Subproblem {
  final int facilities;
  final int locations;
  final double constant;

  /** Infinite where forbidden. */
  final double[][] linear;

  final List<Links> links = new ArrayList<>();

  /** The symmetric part of the heaviest term, for the {@link ConvexBound}. */
  final @Nullable Links main;

  /** With {@link #main}, these cost the same as the {@link #links}. */
  final List<Links> besideMain = new ArrayList<>();

  /** The most that negative values can take off any layout's cost. */
  final double negative;

  final Node root;
  final int[] facilityOf;
  final int[] locationOf;
  private final Problem problem;

  /** A pair of matrices with zero diagonals, and each row's other columns in ascending order. */
  static final class Links {
    final double[][] k;
    final double[][] d;
    final int[][] byFlow;
    final int[][] byDistance;

    private Links(double[][] k, double[][] d) {
      this.k = k;
      this.d = d;
      byFlow = order(k, true);
      byDistance = order(d, false);
    }

    private static int[][] order(double[][] matrix, boolean skipZeros) {
      int[][] order = new int[matrix.length][];
      for (int row = 0; row < matrix.length; row++) {
        int[] columns = new int[matrix.length];
        int count = 0;
        for (int column = 0; column < matrix.length; column++) {
          if (column != row && !(skipZeros && matrix[row][column] == 0)) {
            insert(column, matrix[row], columns, count++);
          }
        }
        order[row] = Arrays.copyOf(columns, count);
      }
      return order;
    }
  }

  /** Puts an index among so many that ascend by their keys, after its equals. */
  static void insert(int index, double[] keys, int[] sorted, int count) {
    int at = count;
    for (; at > 0 && keys[sorted[at - 1]] > keys[index]; at--) {
      sorted[at] = sorted[at - 1];
    }
    sorted[at] = index;
  }

  Subproblem(Problem problem, List<ClosedForm> terms) {
    this.problem = problem;
    int[] pinned = facilities(problem, true);
    facilityOf = facilities(problem, false);
    locationOf = freeLocations(problem);
    facilities = facilityOf.length;
    locations = locationOf.length;
    linear = new double[facilities][locations];
    for (int f = 0; f < facilities; f++) {
      for (int l = 0; l < locations; l++) {
        linear[f][l] =
            problem.allows(facilityOf[f], locationOf[l])
                ? ownCost(terms, facilityOf[f], locationOf[l], pinned, 1)
                : Double.POSITIVE_INFINITY;
      }
    }
    double ofPinned = 0;
    for (int facility : pinned) {
      ofPinned += ownCost(terms, facility, problem.pinnedLocation(facility), pinned, 0);
    }
    constant = ofPinned;
    root = Node.root(facilities * locations);
    List<QuadraticTerm> quadratic = new ArrayList<>();
    double heaviest = 0;
    double below = 0;
    for (ClosedForm form : terms) {
      if (form instanceof QuadraticTerm term) {
        Extent k = Extent.of(term.betweenFacilities());
        Extent d = Extent.of(term.betweenLocations());
        below += k.negative * d.highest - k.positive * d.lowest;
        double weight = (k.positive + k.negative) * (d.positive + d.negative);
        quadratic.add(weight > heaviest ? 0 : quadratic.size(), term);
        heaviest = Math.max(heaviest, weight);
      } else {
        below += Extent.of(((LinearTerm) form).costs()).negative;
      }
    }
    negative = below;
    Links first = null;
    for (QuadraticTerm term : quadratic) {
      List<Links> parts = links(term.betweenFacilities(), term.betweenLocations());
      links.addAll(parts);
      if (first != null) {
        besideMain.addAll(parts);
      } else if (parts.size() == 1) {
        first = parts.get(0);
      } else {
        first = half(term.betweenFacilities(), term.betweenLocations(), 1);
        besideMain.add(half(term.betweenFacilities(), term.betweenLocations(), -1));
      }
    }
    main = first;
  }

  /** A number for each placement. */
  int cell(int facility, int location) {
    return facility * locations + location;
  }

  /** The sums of a matrix's cells of each sign, without the sign, and its range, with 0. */
  private record Extent(double positive, double negative, double lowest, double highest) {
    static Extent of(Matrix matrix) {
      double positive = 0;
      double negative = 0;
      double lowest = 0;
      double highest = 0;
      for (int row = 0; row < matrix.rows(); row++) {
        for (int column = 0; column < matrix.columns(); column++) {
          double cell = matrix.get(row, column);
          if (cell > 0) {
            positive += cell;
            highest = Math.max(highest, cell);
          } else if (cell < 0) {
            negative -= cell;
            lowest = Math.min(lowest, cell);
          }
        }
      }
      return new Extent(positive, negative, lowest, highest);
    }
  }

  static int[] facilities(Problem problem, boolean pinned) {
    int[] found = new int[problem.facilities().size()];
    int count = 0;
    for (int facility = 0; facility < found.length; facility++) {
      if ((problem.pinnedLocation(facility) != Layout.NONE) == pinned) {
        found[count++] = facility;
      }
    }
    return Arrays.copyOf(found, count);
  }

  static int[] freeLocations(Problem problem) {
    boolean[] taken = new boolean[problem.locations().size()];
    for (int facility : facilities(problem, true)) {
      taken[problem.pinnedLocation(facility)] = true;
    }
    int[] free = new int[taken.length];
    int count = 0;
    for (int location = 0; location < taken.length; location++) {
      if (!taken[location]) {
        free[count++] = location;
      }
    }
    return Arrays.copyOf(free, count);
  }

  /** A placement's cost alone and towards the pinned facilities, with a share of that from them. */
  private double ownCost(
      List<ClosedForm> terms, int facility, int location, int[] pinned, int inward) {
    double cost = 0;
    for (ClosedForm term : terms) {
      if (term instanceof QuadraticTerm quadratic) {
        Matrix k = quadratic.betweenFacilities();
        Matrix d = quadratic.betweenLocations();
        cost += k.get(facility, facility) * d.get(location, location);
        for (int other : pinned) {
          int at = problem.pinnedLocation(other);
          if (other != facility) {
            cost +=
                k.get(facility, other) * d.get(location, at)
                    + inward * k.get(other, facility) * d.get(at, location);
          }
        }
      } else {
        cost += ((LinearTerm) term).costs().get(facility, location);
      }
    }
    return cost;
  }

  /** Shares each cost evenly between its two ends, which gives better bounds than one end alone. */
  private List<Links> links(Matrix k, Matrix d) {
    return k.isSymmetric() || d.isSymmetric()
        ? List.of(half(k, d, 1))
        : List.of(
            new Links(part(k, facilityOf, 0.5, 0), part(d, locationOf, 1, 0)),
            new Links(part(k, facilityOf, 0, 0.5), part(d, locationOf, 0, 1)));
  }

  /** The symmetric parts of both matrices, or with the sign -1 what these leave. */
  private Links half(Matrix k, Matrix d, int sign) {
    return new Links(part(k, facilityOf, 0.5, 0.5 * sign), part(d, locationOf, 0.5, 0.5 * sign));
  }

  private static double[][] part(Matrix matrix, int[] of, double straight, double transposed) {
    double[][] part = new double[of.length][of.length];
    for (int i = 0; i < of.length; i++) {
      for (int j = 0; j < of.length; j++) {
        part[i][j] =
            i == j
                ? 0
                : straight * matrix.get(of[i], of[j]) + transposed * matrix.get(of[j], of[i]);
      }
    }
    return part;
  }

  /** The whole problem's layout for a node that places every facility. */
  Layout layout(Node leaf) {
    int[] at = new int[problem.facilities().size()];
    placements(leaf, at);
    return Layout.of(problem.locations().size(), at);
  }

  /** Sets where each of the whole problem's facilities is by its pin or the node, or to none. */
  void placements(Node leaf, int[] at) {
    for (int facility = 0; facility < at.length; facility++) {
      at[facility] = problem.pinnedLocation(facility);
    }
    for (Node node = leaf; node.parent != null; node = node.parent) {
      at[facilityOf[node.facility]] = locationOf[node.location];
    }
  }
}
