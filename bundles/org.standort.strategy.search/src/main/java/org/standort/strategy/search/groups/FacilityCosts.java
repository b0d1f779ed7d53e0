package org.standort.strategy.search.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.standort.api.ClosedForm;
import org.standort.api.LinearTerm;
import org.standort.api.QuadraticTerm;
import org.standort.model.Matrix;
import org.standort.model.Problem;

/**
 * The closed forms as one facility sees them: on a location it pays {@link #alone}, and for each
 * product and partner a flow times a distance. There are as many facilities as locations; those
 * beyond the problem's stand for spare locations and cost nothing.
 */
final class FacilityCosts {
  /** Both diagonals are zero. Each facility's partners are those to which it has a flow. */
  @SuppressWarnings("ArrayRecordComponent") // They are never changed or compared.
  record Product(double[][] flows, int[][] partners, double[][] distances) {}

  final List<Product> products = new ArrayList<>();
  private final Problem problem;
  private final List<ClosedForm> forms;

  FacilityCosts(Problem problem, List<ClosedForm> forms) {
    this.problem = problem;
    this.forms = forms;
    for (ClosedForm form : forms) {
      if (form instanceof QuadraticTerm term) {
        Matrix f = term.betweenFacilities();
        Matrix d = term.betweenLocations();
        if (d.isSymmetric()) {
          add((i, j) -> f.get(i, j) + f.get(j, i), d::get);
        } else {
          add(f::get, d::get);
          add((i, j) -> f.get(j, i), (r, s) -> d.get(s, r));
        }
      }
    }
  }

  private void add(Matrix.Cells flow, Matrix.Cells distance) {
    int size = problem.locations().size();
    double[][] flows = rows(flow, problem.facilities().size(), size);
    int[][] partners = new int[size][];
    Arrays.setAll(partners, i -> IntStream.range(0, size).filter(j -> flows[i][j] != 0).toArray());
    products.add(new Product(flows, partners, rows(distance, size, size)));
  }

  private static double[][] rows(Matrix.Cells cells, int filled, int size) {
    double[][] rows = new double[size][size];
    for (int i = 0; i < filled; i++) {
      for (int j = 0; j < filled; j++) {
        rows[i][j] = i == j ? 0 : cells.at(i, j);
      }
    }
    return rows;
  }

  /** What a facility costs on a location wherever the others are. */
  double alone(int facility, int location) {
    double sum = 0;
    for (int i = 0; facility < problem.facilities().size() && i < forms.size(); i++) {
      sum +=
          forms.get(i) instanceof QuadraticTerm term
              ? term.betweenFacilities().get(facility, facility)
                  * term.betweenLocations().get(location, location)
              : ((LinearTerm) forms.get(i)).costs().get(facility, location);
    }
    return sum;
  }

  boolean allows(int facility, int location) {
    return facility >= problem.facilities().size() || problem.allows(facility, location);
  }

  /**
   * Adds to each facility's entry what it would pay more if these two others changed places. For
   * the two themselves the entries mean nothing.
   */
  void addStrain(int one, int other, int[] locationOf, double[] strain) {
    for (Product product : products) {
      double[] mine = product.flows[one];
      double[] theirs = product.flows[other];
      double[] here = product.distances[locationOf[one]];
      double[] there = product.distances[locationOf[other]];
      for (int j = 0; j < strain.length; j++) {
        strain[j] += (mine[j] - theirs[j]) * (there[locationOf[j]] - here[locationOf[j]]);
      }
    }
  }

  /** Adds to each facility's entry what its pair with this one costs. */
  void addPairCosts(int facility, int[] locationOf, double[] sums) {
    for (Product product : products) {
      double[] flows = product.flows[facility];
      double[] distances = product.distances[locationOf[facility]];
      for (int partner : product.partners[facility]) {
        sums[partner] += flows[partner] * distances[locationOf[partner]];
      }
    }
  }

  /**
   * Sets what a facility would pay on the first so many locations if all others stayed. Both arrays
   * must have three entries to spare.
   */
  void fill(int facility, int[] locationOf, int[] locations, int count, double[] costs) {
    for (int l = 0; l < count; l++) {
      costs[l] = alone(facility, locations[l]);
    }
    for (Product product : products) {
      double[] flows = product.flows[facility];
      // Four sums at once, since one alone would wait for each addition.
      for (int l = 0; l < count; l += 4) {
        double[] a = product.distances[locations[l]];
        double[] b = product.distances[locations[l + 1]];
        double[] c = product.distances[locations[l + 2]];
        double[] d = product.distances[locations[l + 3]];
        double onA = 0;
        double onB = 0;
        double onC = 0;
        double onD = 0;
        for (int partner : product.partners[facility]) {
          double flow = flows[partner];
          int at = locationOf[partner];
          onA += flow * a[at];
          onB += flow * b[at];
          onC += flow * c[at];
          onD += flow * d[at];
        }
        costs[l] += onA;
        costs[l + 1] += onB;
        costs[l + 2] += onC;
        costs[l + 3] += onD;
      }
    }
  }
}
