package org.standort.strategy.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
      return IntStream.range(0, matrix.length)
          .mapToObj(
              row ->
                  IntStream.range(0, matrix.length)
                      .filter(column -> column != row && !(skipZeros && matrix[row][column] == 0))
                      .boxed()
                      .sorted(Comparator.comparingDouble(column -> matrix[row][column]))
                      .mapToInt(Integer::intValue)
                      .toArray())
          .toArray(int[][]::new);
    }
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
      int facility = facilityOf[f];
      Arrays.setAll(
          linear[f],
          l ->
              problem.allows(facility, locationOf[l])
                  ? ownCost(terms, facility, locationOf[l], pinned, 1)
                  : Double.POSITIVE_INFINITY);
    }
    constant =
        Arrays.stream(pinned)
            .mapToDouble(f -> ownCost(terms, f, problem.pinnedLocation(f), pinned, 0))
            .sum();
    List<QuadraticTerm> quadratic =
        terms.stream()
            .filter(QuadraticTerm.class::isInstance)
            .map(QuadraticTerm.class::cast)
            .sorted(Comparator.comparingDouble(term -> -weight(term)))
            .toList();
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
    negative = terms.stream().mapToDouble(Subproblem::negative).sum();
  }

  /** A number for each placement. */
  int cell(int facility, int location) {
    return facility * locations + location;
  }

  private static double weight(QuadraticTerm term) {
    Matrix k = term.betweenFacilities();
    Matrix d = term.betweenLocations();
    return (cells(k, 1).sum() + cells(k, -1).sum()) * (cells(d, 1).sum() + cells(d, -1).sum());
  }

  private static double negative(ClosedForm term) {
    if (term instanceof QuadraticTerm quadratic) {
      Matrix k = quadratic.betweenFacilities();
      Matrix d = quadratic.betweenLocations();
      return cells(k, -1).sum() * cells(d, 1).max().orElse(0)
          + cells(k, 1).sum() * cells(d, -1).max().orElse(0);
    }
    return cells(((LinearTerm) term).costs(), -1).sum();
  }

  /** The absolute values of the cells with this sign. */
  private static DoubleStream cells(Matrix matrix, int sign) {
    int width = matrix.columns();
    return IntStream.range(0, matrix.rows() * width)
        .mapToDouble(cell -> sign * matrix.get(cell / width, cell % width))
        .filter(value -> value > 0);
  }

  private static int[] facilities(Problem problem, boolean pinned) {
    return IntStream.range(0, problem.facilities().size())
        .filter(facility -> (problem.pinnedLocation(facility) != Layout.NONE) == pinned)
        .toArray();
  }

  static int[] freeLocations(Problem problem) {
    Set<Integer> taken =
        Arrays.stream(facilities(problem, true))
            .mapToObj(problem::pinnedLocation)
            .collect(Collectors.toSet());
    return IntStream.range(0, problem.locations().size())
        .filter(at -> !taken.contains(at))
        .toArray();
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
    Arrays.setAll(at, problem::pinnedLocation);
    for (Node node = leaf; node.parent != null; node = node.parent) {
      at[facilityOf[node.facility]] = locationOf[node.location];
    }
  }
}
