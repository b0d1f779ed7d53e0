package org.standort.strategy.search.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.standort.api.Search;
import org.standort.kernel.assignment.LinearAssignment;
import org.standort.model.Layout;
import org.standort.model.Problem;

/**
 * The assignment problem of the {@link PlacementCosts} around a layout, with a price on moves. Its
 * rows are the facilities that are neither pinned nor held, and its columns the locations that
 * those leave. A layout's sum is that of its cells.
 */
final class Reassignment {
  /** The most by which rounding puts off a few additions, and a cell or a budget, as a share. */
  private static final double ROUNDING = 1e-15;

  private static final double CELL_ROUNDING = 1e-12;

  private final Problem problem;
  private final PlacementCosts costs;
  private final BooleanSupplier stop;
  private final int[] facilities;
  private final int[] locations;
  private final int[] columnOf;
  private final double[][] cells;
  private final LinearAssignment assignment;
  private Layout base;

  /**
   * A value that no sum within the allowance falls below.
   *
   * @param value as computed
   * @param error by how much rounding may have put it off
   */
  record Floor(double value, double error) {}

  Reassignment(Search search, PlacementCosts costs, List<Integer> held, BooleanSupplier stop) {
    this.costs = costs;
    this.stop = stop;
    problem = search.problem();
    base = search.layout();
    facilities =
        IntStream.range(0, base.facilities())
            .filter(f -> problem.pinnedLocation(f) == Layout.NONE && !held.contains(f))
            .toArray();
    locations = new int[base.locations() - base.facilities() + facilities.length];
    columnOf = new int[base.locations()];
    cells = new double[facilities.length][locations.length];
    assignment = new LinearAssignment(facilities.length, locations.length);
  }

  /** Fills the cells; false if it was stopped. */
  boolean linearise(Layout around) {
    base = around;
    BitSet rows = new BitSet();
    Arrays.stream(facilities).forEach(rows::set);
    for (int location = 0, column = 0; location < columnOf.length; location++) {
      int facility = base.facilityAt(location);
      boolean open = facility == Layout.NONE || rows.get(facility);
      columnOf[location] = open ? column : Layout.NONE;
      if (open) {
        locations[column++] = location;
      }
    }
    for (int row = 0; row < cells.length; row++) {
      if (stop.getAsBoolean()) {
        return false;
      }
      costs.fill(facilities[row], base::locationOf, locations, locations.length, cells[row]);
      for (int column = 0; column < locations.length; column++) {
        if (!problem.allows(facilities[row], locations[column])) {
          cells[row][column] = Double.POSITIVE_INFINITY;
        }
      }
    }
    return true;
  }

  double sum(Layout layout) {
    return IntStream.range(0, cells.length)
        .mapToDouble(row -> cells[row][columnOf[layout.locationOf(facilities[row])]])
        .sum();
  }

  boolean isWhole() {
    return Arrays.stream(cells)
        .allMatch(row -> Arrays.stream(row).allMatch(cell -> cell == Math.rint(cell)));
  }

  /** The price from which no facility would leave a location where it may stay. */
  double prohibitivePrice(Allowance allowance) {
    double price = 0;
    for (int row = 0; row < cells.length; row++) {
      double takes = allowance.takes().applyAsDouble(facilities[row]);
      if (home(row) != Layout.NONE && takes > 0 && Double.isFinite(cells[row][home(row)])) {
        double gain = cells[row][home(row)] - Arrays.stream(cells[row]).min().orElseThrow();
        price = Math.max(price, gain / takes);
      }
    }
    return price;
  }

  private int home(int row) {
    int location = problem.currentLocation(facilities[row]);
    return location == Layout.NONE ? Layout.NONE : columnOf[location];
  }

  /** The least sum plus the price of what is used; empty if there is none, or it was stopped. */
  Optional<Layout> solve(Allowance allowance, double price) {
    // A reward for staying does what a price on all other cells would.
    double[] unrewarded = new double[cells.length];
    int[] homed = IntStream.range(0, cells.length).filter(r -> home(r) != Layout.NONE).toArray();
    for (int row : homed) {
      unrewarded[row] = cells[row][home(row)];
      cells[row][home(row)] -= price * allowance.takes().applyAsDouble(facilities[row]);
    }
    double least = assignment.solve(cells, cells.length, locations.length, stop);
    for (int row : homed) {
      cells[row][home(row)] = unrewarded[row];
    }
    if (!Double.isFinite(least)) {
      return Optional.empty();
    }
    int[] locationOf = base.toArray();
    for (int column = 0; column < locations.length; column++) {
      if (assignment.rowAt(column) >= 0) {
        locationOf[facilities[assignment.rowAt(column)]] = locations[column];
      }
    }
    return Optional.of(Layout.of(base.locations(), locationOf));
  }

  /**
   * The Lagrangian dual at the last solution's column prices. It holds for any such prices, and so
   * does not rest on that solution being exact.
   */
  Floor floor(Allowance allowance, double price) {
    double[] duals = new double[locations.length];
    Arrays.setAll(duals, column -> Math.min(0, assignment.columnPrice(column)));
    double largestDual = -Arrays.stream(duals).min().orElse(0);
    double[] least = new double[cells.length];
    double size = 0;
    double cellSize = price * Math.abs(allowance.most());
    for (int row = 0; row < cells.length; row++) {
      int home = home(row);
      boolean counts = problem.currentLocation(facilities[row]) != Layout.NONE;
      double charge = counts ? price * allowance.takes().applyAsDouble(facilities[row]) : 0;
      least[row] = Double.POSITIVE_INFINITY;
      int best = 0;
      for (int column = 0; column < duals.length; column++) {
        double value = cells[row][column] + (column == home ? 0 : charge) - duals[column];
        if (value < least[row]) {
          least[row] = value;
          best = column;
        }
      }
      size += Math.abs(least[row]) + largestDual + Math.abs(charge);
      cellSize += Math.abs(cells[row][best]);
    }
    double usedByPins =
        IntStream.range(0, base.facilities())
            .filter(f -> columnOf[base.locationOf(f)] == Layout.NONE)
            .filter(f -> problem.isMove(f, base.locationOf(f)))
            .mapToDouble(allowance.takes())
            .sum();
    return new Floor(
        Arrays.stream(least).sum()
            + Arrays.stream(duals).sum()
            + price * (usedByPins - allowance.most()),
        ROUNDING * size + CELL_ROUNDING * (cellSize + price * Math.abs(usedByPins)));
  }

  /** By how much cells whose parts cancel may be off in sum. */
  double cancellation() {
    return CELL_ROUNDING * costs.negative();
  }
}
