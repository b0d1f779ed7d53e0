package org.standort.kernel.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.standort.api.ClosedForm;
import org.standort.api.LinearTerm;
import org.standort.api.QuadraticTerm;
import org.standort.model.Matrix;

/** How large the numbers in some terms are, and so what rounding does to a table of them. */
final class Magnitudes {
  /** About 500 roundings' worth: what a table can gather before it is filled afresh. */
  private static final double RELATIVE_ERROR = 0x1p-44;

  /** Below this, sums of whole numbers are exact, with room for what a delta adds on the way. */
  private static final double EXACT_SIZE = 0x1p48;

  /** The shares of a good layout's cost, and of a small cost in it, that rounding may blur. */
  private static final double BLUR_OF_LAYOUT = 1e-10;

  private static final double BLUR_OF_SMALL_COST = 1 / 64.0;

  final List<ClosedForm> terms;

  /** No layout's costs add up to more, whatever their signs. */
  final double size;

  final boolean whole;
  final boolean negative;

  /** A small cost of one facility or one link; infinite where all are zero. */
  final double smallCost;

  /** A low estimate of {@link #size} for a good layout. */
  private final double goodSize;

  /** For each term, a short distance between locations; 0 for a linear one. */
  private final double[] shortLength;

  /**
   * The absolute values of one matrix.
   *
   * @param small the median of the rows' least values other than 0, which neither a few specks nor
   *     a majority of huge values can shift
   */
  private record Extent(
      double sum,
      double max,
      double sumOfRowMaxima,
      double sumOfRowMinima,
      double offDiagonalSum,
      double offDiagonalMin,
      long nonZero,
      double small,
      boolean whole,
      boolean negative) {}

  Magnitudes(List<ClosedForm> terms, BooleanSupplier stopped) {
    this.terms = terms;
    shortLength = new double[terms.size()];
    List<Extent> extents = new ArrayList<>();
    double most = 0;
    double good = 0;
    double small = Double.POSITIVE_INFINITY;
    for (int i = 0; i < terms.size(); i++) {
      double own;
      if (terms.get(i) instanceof QuadraticTerm quadratic) {
        Extent weights = extent(quadratic.betweenFacilities(), stopped);
        Extent lengths = extent(quadratic.betweenLocations(), stopped);
        extents.addAll(List.of(weights, lengths));
        shortLength[i] = lengths.small();
        own = weights.small() * lengths.small();
        most += weights.sum() * lengths.max();
        // Weights that can meet a length of 0 may be bans, and then say nothing of a good layout.
        good += weights.offDiagonalSum() * lengths.offDiagonalMin();
      } else {
        Extent costs = extent(((LinearTerm) terms.get(i)).costs(), stopped);
        extents.add(costs);
        own = costs.small();
        most += costs.sumOfRowMaxima();
        good += costs.sumOfRowMinima();
      }
      small = own > 0 ? Math.min(small, own) : small;
    }
    size = most;
    smallCost = small;
    goodSize = extents.isEmpty() ? 0 : Math.max(good, small * (double) extents.get(0).nonZero());
    whole = extents.stream().allMatch(Extent::whole);
    negative = extents.stream().anyMatch(Extent::negative);
  }

  private static Extent extent(Matrix matrix, BooleanSupplier stopped) {
    double sum = 0;
    double diagonal = 0;
    double offDiagonalMin = matrix.columns() > 1 ? Double.POSITIVE_INFINITY : 0;
    double sumOfRowMinima = 0;
    double[] rowMaxima = new double[matrix.rows()];
    double[] rowSmalls = new double[matrix.rows()];
    long nonZero = 0;
    boolean whole = true;
    boolean negative = false;
    for (int row = 0; row < matrix.rows(); row++) {
      FusedTerms.abortIf(stopped);
      double max = 0;
      double small = Double.POSITIVE_INFINITY;
      int count = 0;
      for (int column = 0; column < matrix.columns(); column++) {
        double signed = matrix.get(row, column);
        if (signed != 0) {
          double value = Math.abs(signed);
          count++;
          if (column == row) {
            diagonal += value;
          } else {
            sum += value;
          }
          max = value > max ? value : max;
          small = value < small ? value : small;
          whole &= value == Math.rint(value);
          negative |= signed < 0;
        }
      }
      int zeros = matrix.columns() - count;
      boolean onlyOnDiagonal = zeros == 1 && row < matrix.columns() && matrix.get(row, row) == 0;
      offDiagonalMin = Math.min(offDiagonalMin, zeros == 0 || onlyOnDiagonal ? small : 0);
      sumOfRowMinima += zeros == 0 ? small : 0;
      nonZero += count;
      rowMaxima[row] = max;
      rowSmalls[row] = small;
    }
    double[] smalls = Arrays.stream(rowSmalls).filter(Double::isFinite).sorted().toArray();
    return new Extent(
        sum + diagonal,
        Arrays.stream(rowMaxima).max().orElse(0),
        Arrays.stream(rowMaxima).sum(),
        sumOfRowMinima,
        sum,
        offDiagonalMin,
        nonZero,
        smalls.length == 0 ? 0 : smalls[(smalls.length - 1) / 2],
        whole,
        negative);
  }

  /** The most by which rounding may put a cost or delta from a table off. */
  double tolerance() {
    return whole && size < EXACT_SIZE ? 0 : size * RELATIVE_ERROR;
  }

  /** Whether a table with that tolerance would hide differences that matter in these terms. */
  boolean isBlurredBy(double tolerance) {
    return tolerance > Math.min(BLUR_OF_LAYOUT * goodSize, BLUR_OF_SMALL_COST * smallCost);
  }

  /** The terms with only the values up to, or only those beyond, so many times a small one. */
  List<ClosedForm> part(double factor, boolean beyond) {
    List<ClosedForm> part = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      if (terms.get(i) instanceof QuadraticTerm quadratic) {
        Matrix k = quadratic.betweenFacilities();
        Matrix d = quadratic.betweenLocations();
        double heaviest = factor * smallCost / shortLength[i];
        double longest = factor * shortLength[i];
        Matrix light = part(k, heaviest, false);
        if (beyond) {
          part.add(new QuadraticTerm(part(k, heaviest, true), d));
        }
        part.add(new QuadraticTerm(light, part(d, longest, beyond)));
      } else {
        part.add(
            new LinearTerm(part(((LinearTerm) terms.get(i)).costs(), factor * smallCost, beyond)));
      }
    }
    part.removeIf(
        term ->
            term instanceof QuadraticTerm quadratic
                ? isZero(quadratic.betweenFacilities()) || isZero(quadratic.betweenLocations())
                : isZero(((LinearTerm) term).costs()));
    return part;
  }

  /** The matrix itself where nothing is left out, since a copy may take 200 MB. */
  private static Matrix part(Matrix matrix, double limit, boolean beyond) {
    Matrix.Cells kept =
        (r, c) -> (Math.abs(matrix.get(r, c)) > limit) == beyond ? matrix.get(r, c) : 0;
    return isZero(matrix, (r, c) -> matrix.get(r, c) - kept.at(r, c))
        ? matrix
        : isZero(matrix, kept) ? Matrix.of() : Matrix.of(matrix.rows(), matrix.columns(), kept);
  }

  private static boolean isZero(Matrix matrix) {
    return isZero(matrix, matrix::get);
  }

  private static boolean isZero(Matrix shape, Matrix.Cells cells) {
    for (int row = 0; row < shape.rows(); row++) {
      for (int column = 0; column < shape.columns(); column++) {
        if (cells.at(row, column) != 0) {
          return false;
        }
      }
    }
    return true;
  }
}
