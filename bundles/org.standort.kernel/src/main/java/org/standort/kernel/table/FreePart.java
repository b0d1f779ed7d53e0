package org.standort.kernel.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.standort.api.ClosedForm;
import org.standort.api.LinearTerm;
import org.standort.api.QuadraticTerm;
import org.standort.model.Matrix;
import org.standort.model.Problem;

/**
 * The terms over {@link Slots}, up to a constant: one linear matrix, and quadratic pairs with zero
 * diagonals. Diagonals and links to pinned facilities go into the linear matrix, and terms with the
 * same location matrix share a pair.
 */
final class FreePart {
  final Slots slots;
  final double[][] linear;
  final List<double[][]> flows = new ArrayList<>();
  final List<double[][]> distances = new ArrayList<>();
  final BooleanSupplier stopped;

  private final Problem problem;
  private final List<Matrix> sources = new ArrayList<>();

  FreePart(Problem problem, List<ClosedForm> terms, IntPredicate unique, BooleanSupplier stopped) {
    this.problem = problem;
    this.stopped = stopped;
    slots = new Slots(problem);
    linear = new double[slots.size][slots.size];
    for (ClosedForm term : terms) {
      if (term instanceof QuadraticTerm quadratic) {
        addQuadratic(quadratic.betweenFacilities(), quadratic.betweenLocations());
      } else {
        addLinear(((LinearTerm) term).costs()::get);
      }
    }
    findAlike(
        item -> item < slots.facilityOfItem.length && unique.test(slots.facilityOfItem[item]));
  }

  private void addLinear(Matrix.Cells costs) {
    for (int item = 0; item < slots.facilityOfItem.length; item++) {
      FusedTerms.abortIf(stopped);
      for (int slot = 0; slot < slots.size; slot++) {
        linear[item][slot] += costs.at(slots.facilityOfItem[item], slots.locationOfSlot[slot]);
      }
    }
  }

  private void addQuadratic(Matrix k, Matrix d) {
    int[] pinned = IntStream.range(0, k.rows()).filter(f -> slots.itemOfFacility[f] < 0).toArray();
    addLinear(
        (facility, location) -> {
          double cost = k.get(facility, facility) * d.get(location, location);
          for (int other : pinned) {
            int at = problem.pinnedLocation(other);
            cost +=
                k.get(facility, other) * d.get(location, at)
                    + k.get(other, facility) * d.get(at, location);
          }
          return cost;
        });
    if (!sources.contains(d)) {
      sources.add(d);
      distances.add(addOffDiagonal(new double[slots.size][slots.size], d, slots.locationOfSlot));
      flows.add(new double[slots.size][slots.size]);
    }
    addOffDiagonal(flows.get(sources.indexOf(d)), k, slots.facilityOfItem);
  }

  private static double[][] addOffDiagonal(double[][] sum, Matrix matrix, int[] indices) {
    for (int i = 0; i < indices.length; i++) {
      for (int j = 0; j < indices.length; j++) {
        sum[i][j] += i == j ? 0 : matrix.get(indices[i], indices[j]);
      }
    }
    return sum;
  }

  private void findAlike(IntPredicate unique) {
    for (int item = 0; item < slots.size; item++) {
      FusedTerms.abortIf(stopped);
      for (int earlier = 0; earlier < item && !unique.test(item); earlier++) {
        if (slots.kind[earlier] == earlier && !unique.test(earlier) && areAlike(item, earlier)) {
          slots.markAlike(item, earlier);
          break;
        }
      }
    }
  }

  private boolean areAlike(int a, int b) {
    for (double[][] k : flows) {
      if (k[a][b] != k[b][a]) {
        return false;
      }
      for (int x = 0; x < slots.size; x++) {
        if (x != a && x != b && (k[a][x] != k[b][x] || k[x][a] != k[x][b])) {
          return false;
        }
      }
    }
    return Arrays.equals(linear[a], linear[b])
        && Arrays.equals(slots.forbidden[a], slots.forbidden[b]);
  }
}
