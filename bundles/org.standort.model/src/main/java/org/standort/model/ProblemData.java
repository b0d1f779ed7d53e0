package org.standort.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The parts of a {@link Problem} and their checks. Only a builder changes its own instance. */
final class ProblemData {
  /** Products of two values, summed over all pairs, stay far from overflow below this. */
  private static final double MAX_VALUE = 1e100;

  /** Move costs divided by this are still far from overflow. */
  static final double LEAST_HORIZON = 1e-9;

  final Names facilities;
  Names locations;
  final BitSet forbidden = new BitSet();
  final Map<String, Table> tables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  final Map<String, String> attributes = new LinkedHashMap<>();

  /** Says where attributes came from, and so is no part of the {@link #contents}. */
  final Set<String> strictAttributes = new LinkedHashSet<>();

  final Set<String> requires = new LinkedHashSet<>();
  @Nullable Matrix flows;
  @Nullable Matrix volumes;
  @Nullable Matrix distances;
  @Nullable Matrix productionCosts;
  @Nullable Matrix relationships;
  @Nullable HallLocations hall;
  int[] pinned;
  int[] current;
  double[] moveCosts;
  OptionalInt maxMoves = OptionalInt.empty();
  OptionalDouble horizon = OptionalDouble.empty();
  OptionalDouble budget = OptionalDouble.empty();
  Space[] needs;
  Space[] offers;
  List<DistanceRule> rules = List.of();
  FloorPlan floorPlan = FloorPlan.NONE;
  Origin origin = Origin.NONE;

  ProblemData(Names facilities, Names locations) {
    this.facilities = facilities;
    this.locations = locations;
    pinned = nowhere(facilities.size());
    current = nowhere(facilities.size());
    moveCosts = new double[facilities.size()];
    needs = new Space[facilities.size()];
    offers = new Space[locations.size()];
    Arrays.fill(needs, Space.UNSTATED);
    Arrays.fill(offers, Space.UNSTATED);
  }

  /** Takes the locations, and all that is known of them, from a hall and its layouts. */
  void draw(Hall floor, List<List<Rectangle>> layouts) {
    HallLocations drawn = new HallLocations(floor, facilities, layouts);
    hall = drawn;
    locations = drawn.names();
    distances = drawn.distances();
    floorPlan = drawn.floorPlan(locations);
    pinned = drawn.pinned.clone();
    current = drawn.current.clone();
    offers = new Space[locations.size()];
    Arrays.fill(offers, Space.UNSTATED);
  }

  /** This instance, for setting what only a problem with given locations has. */
  ProblemData withoutHall(String what) {
    if (hall != null) {
      throw new InputException("a hall has no given locations, and so no " + what);
    }
    return this;
  }

  static int[] nowhere(int facilities) {
    int[] locationOf = new int[facilities];
    Arrays.fill(locationOf, Layout.NONE);
    return locationOf;
  }

  int cell(int facility, int location) {
    return facility * locations.size() + Objects.checkIndex(location, locations.size());
  }

  ProblemData copy() {
    ProblemData copy = new ProblemData(facilities, locations);
    copy.forbidden.or(forbidden);
    copy.tables.putAll(tables);
    copy.attributes.putAll(attributes);
    copy.strictAttributes.addAll(strictAttributes);
    copy.requires.addAll(requires);
    copy.hall = hall;
    copy.flows = flows;
    copy.distances = distances;
    copy.productionCosts = productionCosts;
    copy.relationships = relationships;
    copy.pinned = pinned.clone();
    copy.current = current.clone();
    copy.moveCosts = moveCosts.clone();
    copy.maxMoves = maxMoves;
    copy.volumes = volumes;
    copy.horizon = horizon;
    copy.budget = budget;
    copy.needs = needs.clone();
    copy.offers = offers.clone();
    copy.rules = rules;
    copy.origin = origin;
    copy.floorPlan = floorPlan;
    return copy;
  }

  /** Everything that makes two problems equal. */
  List<?> contents() {
    return Arrays.asList(
        facilities,
        locations,
        forbidden,
        tables,
        attributes,
        requires,
        flows,
        distances,
        productionCosts,
        relationships,
        Arrays.toString(pinned),
        Arrays.toString(current),
        Arrays.toString(moveCosts),
        maxMoves,
        volumes,
        horizon,
        budget,
        Arrays.asList(needs),
        Arrays.asList(offers),
        rules,
        floorPlan,
        hall == null ? null : List.of(hall.hall, hall.footprints));
  }

  /** The cells whose location lacks what their facility needs. */
  BitSet misfits() {
    BitSet misfits = new BitSet();
    for (int facility = 0; facility < needs.length; facility++) {
      if (!needs[facility].equals(Space.UNSTATED)) {
        for (int location = 0; location < offers.length; location++) {
          if (!needs[facility].fits(offers[location])) {
            misfits.set(cell(facility, location));
          }
        }
      }
    }
    return misfits;
  }

  void setProductionCosts(Matrix costs) {
    checkShape("production costs", costs, facilities, locations);
    for (int facility = 0; facility < costs.rows(); facility++) {
      for (int location = 0; location < costs.columns(); location++) {
        if (costs.get(facility, location) == Double.POSITIVE_INFINITY) {
          forbidden.set(cell(facility, location));
        }
      }
    }
    productionCosts = checked("production costs", withoutForbidden(costs), facilities, locations);
  }

  private Matrix withoutForbidden(Matrix costs) {
    int width = costs.columns();
    return forbidden.stream().allMatch(cell -> costs.get(cell / width, cell % width) == 0)
        ? costs
        : Matrix.of(costs.rows(), width, (f, l) -> forbidden.get(cell(f, l)) ? 0 : costs.get(f, l));
  }

  /** This instance, checked as a whole. */
  ProblemData completed() {
    if (flows == null || distances == null) {
      throw new InputException("the problem has no " + (flows == null ? "flows" : "distances"));
    }
    if (flows.equals(volumes)) {
      volumes = null;
    }
    if (productionCosts != null) {
      productionCosts = withoutForbidden(productionCosts);
    }
    checkDistinct("the current layout", current);
    String place = hall == null ? "location" : "place";
    if (maxMoves.isPresent() && Arrays.stream(current).allMatch(at -> at == Layout.NONE)) {
      throw new InputException(
          "a cap on moves needs a current layout; give the facilities their current "
              + place
              + "s");
    }
    for (int facility = 0; facility < current.length; facility++) {
      if (moveCosts[facility] != 0 && current[facility] == Layout.NONE) {
        throw new InputException(
            facilities.get(facility)
                + " has a move cost but no current "
                + place
                + "; give it one");
      }
    }
    return this;
  }

  void checkDistinct(String what, int[] locationOf) {
    Map<Integer, Integer> taken = new HashMap<>();
    for (int facility = 0; facility < locationOf.length; facility++) {
      int location = locationOf[facility];
      Integer other = location == Layout.NONE ? null : taken.put(location, facility);
      if (other != null) {
        throw new InputException(
            what
                + " puts both "
                + facilities.get(other)
                + " and "
                + facilities.get(facility)
                + " on "
                + locations.get(location)
                + "; a location holds one facility");
      }
    }
  }

  static Matrix checked(String what, Matrix matrix, Names rows, Names columns) {
    checkShape(what, matrix, rows, columns);
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        double value = matrix.get(row, column);
        if (!isUsable(value)) {
          checkValue(what + ", row " + rows.get(row) + ", column " + columns.get(column), value);
        }
      }
    }
    return matrix;
  }

  static void checkValue(String what, double value) {
    if (!isUsable(value)) {
      throw new InputException(what + ": " + value + " is not a number between -1e100 and 1e100");
    }
  }

  /** The value, with -0.0 as 0.0. */
  static double notNegative(String what, double value) {
    checkValue(what, value);
    if (value < 0) {
      throw new InputException(what + " is " + Numbers.format(value) + "; it must be 0 or more");
    }
    return value + 0.0;
  }

  static double positive(String what, double value) {
    checkValue(what, value);
    if (value <= 0) {
      throw new InputException(what + " is " + Numbers.format(value) + "; it must be above 0");
    }
    return value;
  }

  private static boolean isUsable(double value) {
    return Math.abs(value) <= MAX_VALUE;
  }

  private static void checkShape(String what, Matrix matrix, Names rows, Names columns) {
    if (matrix.rows() != rows.size() || matrix.columns() != columns.size()) {
      throw new InputException(
          "the "
              + what
              + " have "
              + matrix.rows()
              + " rows of "
              + matrix.columns()
              + " values; the names call for "
              + rows.size()
              + " rows of "
              + columns.size());
    }
  }
}
