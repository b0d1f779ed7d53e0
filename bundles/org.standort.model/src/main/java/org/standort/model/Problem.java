package org.standort.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.standort.model.text.Spellings;

/**
 * Facilities, locations, what placing them costs, and the constraints. The objective is a sum of
 * named {@linkplain #terms terms}, which evaluators compute from this data.
 *
 * <p>A problem with a {@link #hall} has no given locations. Its locations are today's places, the
 * fixed blocks, and the rectangles of the layouts that it was {@linkplain #draw drawn} with.
 *
 * <p>A problem is well-formed but need not be feasible: the solver finds that out.
 */
public final class Problem {
  /** The most locations, and so facilities, that a problem may have. */
  public static final int MAX_LOCATIONS = 5000;

  /** The term for flow times distance, over all ordered pairs of facilities. */
  public static final String TRANSPORT = "transport";

  /** The term for {@link #productionCosts}. */
  public static final String PRODUCTION = "production";

  /** The term for {@link #relationships}. */
  public static final String RELATIONSHIPS = "relationships";

  /** The term for {@link #moveCost}. */
  public static final String RELOCATION = "relocation";

  private final ProblemData data;
  private final BitSet misfits;
  private final Separation separation;

  private Problem(ProblemData data) {
    this.data = data;
    misfits = data.misfits();
    separation = new Separation(data.locations, data.floorPlan, distances());
  }

  /**
   * Starts a problem; flows and distances must follow.
   *
   * @throws InputException if names are blank, repeated or too many
   */
  public static Builder builder(List<String> facilities, List<String> locations) {
    return new Builder(
        new ProblemData(new Names("facility", facilities), new Names("location", locations)));
  }

  /**
   * Starts the problem of laying out a hall; flows must follow.
   *
   * @throws InputException if names are blank, repeated or too many, or not those of the hall
   */
  public static Builder builder(List<String> facilities, Hall hall) {
    ProblemData data =
        new ProblemData(new Names("facility", facilities), new Names("location", List.of(), 0));
    data.draw(hall, List.of());
    return new Builder(data);
  }

  /** A builder that starts from this problem. */
  public Builder toBuilder() {
    return new Builder(data.copy());
  }

  /** The facilities. */
  public Names facilities() {
    return data.facilities;
  }

  /** The locations. */
  public Names locations() {
    return data.locations;
  }

  /** The open floor on which the facilities are laid out, where there are no given locations. */
  public Optional<Hall> hall() {
    return data.hall == null ? Optional.empty() : Optional.of(data.hall.hall);
  }

  /**
   * This hall's problem with a location for each block of these layouts, in place of any drawn
   * before. Evaluators, rules and writers can take it like any other. A layout is a rectangle for
   * each facility, in their order, and need not be feasible.
   *
   * @throws InputException if there is no hall, or a layout has too few or too many blocks
   */
  public Problem draw(List<List<Rectangle>> layouts) {
    ProblemData drawn = data.copy();
    drawn.draw(hallLocations().hall, layouts);
    return new Problem(drawn);
  }

  /**
   * The layout with these blocks.
   *
   * @throws IllegalArgumentException unless the problem was {@linkplain #draw drawn} with them
   * @throws InputException if there is no hall
   */
  public Layout layoutOf(List<Rectangle> blocks) {
    return Layout.of(locations().size(), hallLocations().locate(blocks, false));
  }

  /**
   * Each facility's {@linkplain Footprint#block block} in a hall's layout.
   *
   * @throws InputException if there is no hall
   */
  public List<Rectangle> blocks(Layout layout) {
    return Arrays.stream(layout.toArray()).mapToObj(at -> footprint(at).block()).toList();
  }

  /**
   * The floor that a hall's location covers.
   *
   * @throws InputException if there is no hall
   */
  public Footprint footprint(int location) {
    return hallLocations().footprints.get(location);
  }

  private HallLocations hallLocations() {
    if (data.hall == null) {
      throw new InputException("the problem has given locations, not a hall with blocks");
    }
    return data.hall;
  }

  HallBreaches hallBreaches() {
    return new HallBreaches(this, hallLocations());
  }

  /** The cost per unit of distance from one facility (row) to another (column). */
  public Matrix flows() {
    return Objects.requireNonNull(data.flows);
  }

  /** How much moves between facilities, before rates and unit costs make {@link #flows} of it. */
  public Matrix volumes() {
    return data.volumes == null ? flows() : data.volumes;
  }

  /** The distance from one location (row) to another (column). */
  public Matrix distances() {
    return Objects.requireNonNull(data.distances);
  }

  /** The cost of a facility (row) on a location (column); 0 where that is forbidden. */
  public Optional<Matrix> productionCosts() {
    return Optional.ofNullable(data.productionCosts);
  }

  /** Closeness weights between facilities, which count like flows but as a term of their own. */
  public Optional<Matrix> relationships() {
    return Optional.ofNullable(data.relationships);
  }

  /** What it costs when the facility leaves its current location. */
  public double moveCost(int facility) {
    return data.moveCosts[facility];
  }

  /**
   * The periods over which move costs are spread. All other costs then arise in each period, and
   * the solver divides the term {@link #RELOCATION} by this.
   */
  public OptionalDouble horizon() {
    return data.horizon;
  }

  /** The most that the {@link #investment} may be. */
  public OptionalDouble budget() {
    return data.budget;
  }

  /** The move costs of the facilities that the layout takes from their current location. */
  public double investment(Layout layout) {
    Sum sum = new Sum();
    for (int facility = 0; facility < layout.facilities(); facility++) {
      sum.add(isMove(facility, layout.locationOf(facility)) ? moveCost(facility) : 0);
    }
    return sum.value();
  }

  /** Whether an investment is within the budget. */
  public boolean affords(double investment) {
    return !Limits.exceeds(investment, data.budget.orElse(Double.POSITIVE_INFINITY));
  }

  /** What the facility needs of its location. */
  public Space needs(int facility) {
    return data.needs[facility];
  }

  /** What the location offers. */
  public Space offers(int location) {
    return data.offers[location];
  }

  /** What the facility needs and the location lacks, such as {@code an area of 60 m²}. */
  public Optional<String> misfit(int facility, int location) {
    return new Breaches(this).misfit(facility, location);
  }

  /** Whether any location lacks what some facility needs. */
  public boolean hasMisfits() {
    return !misfits.isEmpty();
  }

  /** The least and greatest distances between facilities. */
  public List<DistanceRule> distanceRules() {
    return data.rules;
  }

  /**
   * Whether the rule holds when its facilities stand on these two locations. Its least distance
   * limits the {@link #separation}, and its greatest the longer of the two ways, or in a hall the
   * gap.
   */
  public boolean keeps(DistanceRule rule, int r, int s) {
    return (rule.atLeast() == 0 || !exceeds(rule.atLeast(), separation(r, s)))
        && !exceeds(longerWay(r, s), rule.atMost());
  }

  boolean exceeds(double length, double limit) {
    return Limits.exceeds(length, data.hall == null ? limit : limit + data.hall.hall.tolerance());
  }

  /**
   * The straight line between two locations on the {@link #floorPlan}, whatever their floors (on a
   * map the great circle, in kilometres). Where either has no position, the shorter of the two
   * ways. In a hall, the {@linkplain Rectangle#gap gap}, or 0 where they overlap.
   */
  public double separation(int r, int s) {
    return data.hall == null
        ? separation.between(r, s)
        : Math.max(0, footprint(r).gap(footprint(s)));
  }

  /** What a rule's greatest distance limits: the longer of the two ways, or in a hall the gap. */
  double longerWay(int r, int s) {
    return data.hall == null
        ? Math.max(distances().get(r, s), distances().get(s, r))
        : separation(r, s);
  }

  /** Where the problem was read from. It plays no part in {@link #equals}. */
  public Origin origin() {
    return data.origin;
  }

  /** Whether this placement was forbidden. For pins and needs, see {@link #allows}. */
  public boolean isForbidden(int facility, int location) {
    return data.forbidden.get(data.cell(facility, location));
  }

  /** Whether any placement is forbidden. */
  public boolean hasForbidden() {
    return !data.forbidden.isEmpty();
  }

  /** The location that the facility is pinned to, or {@link Layout#NONE}. */
  public int pinnedLocation(int facility) {
    return data.pinned[facility];
  }

  /** Where the facility stands today, or {@link Layout#NONE} for a new one. */
  public int currentLocation(int facility) {
    return data.current[facility];
  }

  /** Today's layout, if every facility has a current location. It may break the constraints. */
  public Optional<Layout> current() {
    return Arrays.stream(data.current).allMatch(location -> location != Layout.NONE)
        ? Optional.of(Layout.of(locations().size(), data.current))
        : Optional.empty();
  }

  /** How many facilities may leave their current location. New facilities do not count. */
  public OptionalInt maxMoves() {
    return data.maxMoves;
  }

  /** The extra tables, by name in any letter case. */
  public Map<String, Table> tables() {
    return Collections.unmodifiableMap(data.tables);
  }

  /**
   * One of the extra tables.
   *
   * @throws InputException if there is none of that name
   */
  public Table table(String name) {
    Table table = data.tables.get(name);
    if (table == null) {
      throw new InputException(
          "the problem has no table \""
              + name
              + "\""
              + Spellings.suggestion(name, data.tables.keySet()));
    }
    return table;
  }

  /**
   * Free-form settings for plug-ins and reports. Writers show {@code title}, {@code unit.flow},
   * {@code unit.distance}, {@code unit.cost} and {@code unit.moveCost}, and messages {@code
   * unit.area}, {@code unit.height} and {@code unit.load}. Those named {@code set.TERM.NAME} are
   * the values of evaluators' parameters.
   */
  public Map<String, String> attributes() {
    return Collections.unmodifiableMap(data.attributes);
  }

  /**
   * Whether the attribute was set as a {@linkplain Builder#strictAttribute strict} one. Files do
   * not keep that, and {@link #equals} ignores it.
   */
  public boolean isStrictAttribute(String name) {
    return data.strictAttributes.contains(name);
  }

  /** A value with its unit, if there is an attribute for the kind, such as {@code distance}. */
  String quantity(double value, String kind) {
    String unit = data.attributes.getOrDefault("unit." + kind, "");
    return Numbers.format(value) + (unit.isBlank() ? "" : " " + unit);
  }

  /** The plug-in terms and rules without which the problem must not be solved. */
  public Set<String> requires() {
    return Collections.unmodifiableSet(data.requires);
  }

  /** Positions and aisles, for drawing and for {@link #separation}. */
  public FloorPlan floorPlan() {
    return data.floorPlan;
  }

  /** The terms that the problem states, and all that it {@link #requires}, which may be rules. */
  public Set<String> terms() {
    Set<String> terms = new LinkedHashSet<>(List.of(TRANSPORT));
    productionCosts().ifPresent(stated -> terms.add(PRODUCTION));
    relationships().ifPresent(stated -> terms.add(RELATIONSHIPS));
    if (Arrays.stream(data.moveCosts).anyMatch(cost -> cost != 0)) {
      terms.add(RELOCATION);
    }
    terms.addAll(data.requires);
    return Collections.unmodifiableSet(terms);
  }

  /** Whether the facility may stand on the location, by its pin, needs and forbidden placements. */
  public boolean allows(int facility, int location) {
    int pin = data.pinned[facility];
    int cell = data.cell(facility, location);
    return (pin == Layout.NONE || pin == location)
        && !data.forbidden.get(cell)
        && !misfits.get(cell);
  }

  /** Whether standing on the location counts as a move for the facility. */
  public boolean isMove(int facility, int location) {
    return data.current[facility] != Layout.NONE && data.current[facility] != location;
  }

  /**
   * Whether standing on this block of a hall counts as a move for the facility.
   *
   * @throws InputException if there is no hall
   */
  public boolean isMove(int facility, Rectangle block) {
    return hallLocations().isMove(facility, hallLocations().settled(facility, block));
  }

  /** How many facilities the layout takes from their current location. */
  public int moves(Layout layout) {
    int moves = 0;
    for (int facility = 0; facility < layout.facilities(); facility++) {
      moves += isMove(facility, layout.locationOf(facility)) ? 1 : 0;
    }
    return moves;
  }

  /** The first of the {@link #breaches}; empty for a feasible layout. */
  public Optional<String> violation(Layout layout) {
    return breaches(layout).stream().findFirst();
  }

  /** Each constraint that the layout breaks, in words. Only the solver knows plug-ins' rules. */
  public List<String> breaches(Layout layout) {
    return new Breaches(this).of(layout);
  }

  /**
   * The same for a hall's blocks, with which the problem need not be drawn.
   *
   * @throws InputException if there is no hall, or the blocks are too few or too many
   */
  public List<String> breaches(List<Rectangle> blocks) {
    return hallBreaches().of(hallLocations().settled(blocks));
  }

  /**
   * The facilities of a hall that have a wrong shape, leave the floor, or are too near to another.
   *
   * @param locationOf each facility's location, or {@link Layout#NONE} to leave it out
   * @throws InputException if there is no hall
   */
  public List<Integer> misplacedFacilities(int[] locationOf) {
    return hallBreaches().misplaced(locationOf);
  }

  /**
   * The layout that puts each named facility on the named location. It need not be feasible.
   *
   * @throws InputException for an unknown name, a facility left out or a location used twice
   */
  public Layout layout(Map<String, String> assignment) {
    int[] locationOf = ProblemData.nowhere(facilities().size());
    assignment.forEach(
        (facility, location) ->
            locationOf[facilities().indexOf(facility)] = locations().indexOf(location));
    for (int facility = 0; facility < locationOf.length; facility++) {
      if (locationOf[facility] == Layout.NONE) {
        throw new InputException(
            "the layout leaves out \"" + facilities().get(facility) + "\"; give it a location");
      }
    }
    data.checkDistinct("the layout", locationOf);
    return Layout.of(locations().size(), locationOf);
  }

  /** The layout by names: each facility's location, in the order of the facilities. */
  public Map<String, String> assignment(Layout layout) {
    Map<String, String> assignment = new LinkedHashMap<>();
    for (int facility = 0; facility < layout.facilities(); facility++) {
      assignment.put(facilities().get(facility), locations().get(layout.locationOf(facility)));
    }
    return Collections.unmodifiableMap(assignment);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Problem that && data.contents().equals(that.data.contents());
  }

  @Override
  public int hashCode() {
    return Objects.hash(facilities(), locations());
  }

  @Override
  public String toString() {
    return facilities().size()
        + (data.hall == null
            ? " facilities on " + locations().size() + " locations"
            : " facilities in a hall of " + data.hall.hall);
  }

  /** Collects a problem's parts. Each method throws {@link InputException} for a bad one. */
  public static final class Builder {
    private final ProblemData data;

    private Builder(ProblemData data) {
      this.data = data;
    }

    /** Replaces the {@link Problem#hall} of a problem that has one, and drops what was drawn. */
    public Builder hall(Hall hall) {
      if (data.hall == null) {
        throw new InputException("the problem has given locations, not a hall");
      }
      data.draw(hall, List.of());
      return this;
    }

    /** Sets {@link Problem#flows}, and the {@link Problem#volumes} to the same. */
    public Builder flows(Matrix flows) {
      data.flows = ProblemData.checked("flows", flows, data.facilities, data.facilities);
      data.volumes = null;
      return this;
    }

    /** Sets {@link Problem#volumes}; call it after {@link #flows}. */
    public Builder volumes(Matrix volumes) {
      data.volumes = ProblemData.checked("volumes", volumes, data.facilities, data.facilities);
      return this;
    }

    /** Sets {@link Problem#distances}. */
    public Builder distances(Matrix distances) {
      data.withoutHall("distances between them").distances =
          ProblemData.checked("distances", distances, data.locations, data.locations);
      return this;
    }

    /**
     * Sets {@link Problem#productionCosts}. Positive infinity forbids a placement, and those that
     * were forbidden before stay so.
     */
    public Builder productionCosts(Matrix costs) {
      data.withoutHall("production costs on them").setProductionCosts(costs);
      return this;
    }

    /** Sets {@link Problem#relationships}; like flows, every ordered pair counts. */
    public Builder relationships(Matrix weights) {
      data.relationships =
          ProblemData.checked("relationships", weights, data.facilities, data.facilities);
      return this;
    }

    /** Forbids one placement. */
    public Builder forbid(String facility, String location) {
      data.withoutHall("forbidden ones; add an obstacle or a rule")
          .forbidden
          .set(data.cell(data.facilities.indexOf(facility), data.locations.indexOf(location)));
      return this;
    }

    /** Pins a facility, in place of any pin that it had. */
    public Builder pin(String facility, String location) {
      data.withoutHall("pins to them; fix the block").pinned[data.facilities.indexOf(facility)] =
          data.locations.indexOf(location);
      return this;
    }

    /** Takes a facility's pin away, if it has one. */
    public Builder unpin(String facility) {
      data.withoutHall("pins to them; free the block").pinned[data.facilities.indexOf(facility)] =
          Layout.NONE;
      return this;
    }

    /** Says where a facility stands today. */
    public Builder current(String facility, String location) {
      data.withoutHall("current ones; give today's rectangles")
              .current[data.facilities.indexOf(facility)] =
          data.locations.indexOf(location);
      return this;
    }

    /** Sets {@link Problem#moveCost}. The facility needs a current location. */
    public Builder moveCost(String facility, double cost) {
      ProblemData.checkValue("the move cost of " + facility, cost);
      data.moveCosts[data.facilities.indexOf(facility)] = cost + 0.0;
      return this;
    }

    /** Sets {@link Problem#maxMoves}. The problem needs current locations. */
    public Builder maxMoves(int moves) {
      if (moves < 0) {
        throw new InputException("the cap on moves is " + moves + "; it must be 0 or more");
      }
      data.maxMoves = OptionalInt.of(moves);
      return this;
    }

    /** Sets {@link Problem#horizon}. */
    public Builder horizon(double periods) {
      if (!(periods >= ProblemData.LEAST_HORIZON)) {
        throw new InputException(
            "the horizon is "
                + Numbers.format(periods)
                + "; give the number of periods, such as 3");
      }
      data.horizon = OptionalDouble.of(ProblemData.notNegative("the horizon", periods));
      return this;
    }

    /** Sets {@link Problem#budget}. */
    public Builder budget(double money) {
      data.budget = OptionalDouble.of(ProblemData.notNegative("the budget", money));
      return this;
    }

    /** Sets {@link Problem#needs}. */
    public Builder needs(String facility, Space space) {
      data.withoutHall("needs that they could meet").needs[data.facilities.indexOf(facility)] =
          space;
      return this;
    }

    /** Sets {@link Problem#offers}. */
    public Builder offers(String location, Space space) {
      data.withoutHall("offers").offers[data.locations.indexOf(location)] = space;
      return this;
    }

    /** Sets {@link Problem#distanceRules}, in place of those before. */
    public Builder distanceRules(List<DistanceRule> rules) {
      for (DistanceRule rule : rules) {
        List.of(rule.facility(), rule.other()).forEach(data.facilities::indexOf);
      }
      data.rules = List.copyOf(rules);
      return this;
    }

    /** Sets {@link Problem#origin}. */
    public Builder origin(Origin origin) {
      data.origin = origin;
      return this;
    }

    /** Adds an extra table, in place of any with the same name. */
    public Builder table(Table table) {
      data.tables.put(table.name(), table);
      return this;
    }

    /** Sets one of the {@link Problem#attributes}. */
    public Builder attribute(String name, String value) {
      data.attributes.put(name, value);
      return this;
    }

    /**
     * Sets an attribute {@code set.TERM.NAME} as an option does: if no evaluator declares that
     * parameter, it is an error rather than a warning.
     */
    public Builder strictAttribute(String name, String value) {
      data.strictAttributes.add(name);
      return attribute(name, value);
    }

    /** Adds to {@link Problem#requires}. */
    public Builder require(String term) {
      data.requires.add(term);
      return this;
    }

    /** Sets {@link Problem#floorPlan}. */
    public Builder floorPlan(FloorPlan plan) {
      data.withoutHall("plan of them").floorPlan = plan;
      return this;
    }

    /** Checks that the parts fit together. The builder stays usable. */
    public Problem build() {
      return new Problem(data.copy().completed());
    }
  }
}
