package org.standort.strategy.search.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.standort.api.ClosedForm;
import org.standort.api.LinearTerm;
import org.standort.api.QuadraticTerm;
import org.standort.api.Search;
import org.standort.model.Matrix;

/**
 * What a facility would cost on each location if all others stayed where they are. Only closed
 * forms count, and none if any term lacks one.
 */
public final class PlacementCosts {
  final List<Matrix> linear = new ArrayList<>();
  final List<QuadraticTerm> quadratic = new ArrayList<>();
  private final int[][] partners;

  /** For one thread. */
  public PlacementCosts(Search search) {
    for (ClosedForm form : search.closedForms().orElse(List.of())) {
      if (form instanceof QuadraticTerm term) {
        quadratic.add(term);
      } else {
        linear.add(((LinearTerm) form).costs());
      }
    }
    partners = new int[search.problem().facilities().size()][];
  }

  /** The other facilities on whose locations this one's costs depend. */
  public int[] partners(int facility) {
    if (partners[facility] == null) {
      partners[facility] =
          IntStream.range(0, partners.length)
              .filter(other -> other != facility && areLinked(facility, other))
              .toArray();
    }
    return partners[facility];
  }

  private boolean areLinked(int a, int b) {
    for (QuadraticTerm term : quadratic) {
      if (term.betweenFacilities().get(a, b) != 0 || term.betweenFacilities().get(b, a) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Sets the facility's costs on the first so many of the locations, in O(degree) for each. */
  public void fill(
      int facility, IntUnaryOperator locationOf, int[] locations, int count, double[] costs) {
    Arrays.fill(costs, 0, count, 0);
    for (Matrix term : linear) {
      for (int i = 0; i < count; i++) {
        costs[i] += term.get(facility, locations[i]);
      }
    }
    for (QuadraticTerm term : quadratic) {
      Matrix k = term.betweenFacilities();
      Matrix d = term.betweenLocations();
      double own = k.get(facility, facility);
      for (int i = 0; own != 0 && i < count; i++) {
        costs[i] += own * d.get(locations[i], locations[i]);
      }
      boolean symmetric = d.isSymmetric();
      for (int other : partners(facility)) {
        int at = locationOf.applyAsInt(other);
        double outward = k.get(facility, other);
        double inward = k.get(other, facility) + (symmetric ? outward : 0);
        for (int i = 0; inward != 0 && i < count; i++) {
          costs[i] += inward * d.get(at, locations[i]);
        }
        for (int i = 0; !symmetric && outward != 0 && i < count; i++) {
          costs[i] += outward * d.get(locations[i], at);
        }
      }
    }
  }

  /** The most that negative values can take off any layout's cost. */
  double negative() {
    double most = 0;
    for (Matrix term : linear) {
      most += Part.of(term, -1).sum();
    }
    for (QuadraticTerm term : quadratic) {
      Matrix k = term.betweenFacilities();
      Matrix d = term.betweenLocations();
      most += Part.of(k, -1).sum() * Part.of(d, 1).largest();
      most += Part.of(k, 1).sum() * Part.of(d, -1).largest();
    }
    return most;
  }

  /** The absolute values of a matrix's cells of one sign. */
  private record Part(double sum, double largest) {
    static Part of(Matrix matrix, int sign) {
      double sum = 0;
      double largest = 0;
      for (int row = 0; row < matrix.rows(); row++) {
        for (int column = 0; column < matrix.columns(); column++) {
          double value = sign * matrix.get(row, column);
          if (value > 0) {
            sum += value;
            largest = Math.max(largest, value);
          }
        }
      }
      return new Part(sum, largest);
    }
  }
}
