package org.standort.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * The locations of a hall's problem: today's places, the fixed blocks, and then the blocks of the
 * layouts that were drawn. Equal rectangles are one location, unless one layout has both.
 */
final class HallLocations {
  /** In tolerances of the hall. */
  private static final double LEAST_SIDE = 1000;

  private static final double LEAST_THIN_SIDE = 100;

  private static final int MOST_DECIMALS = 12;

  final Hall hall;
  final List<List<Rectangle>> layouts;
  final List<Footprint> footprints = new ArrayList<>();
  final int[] current;
  final int[] pinned;
  private final Names facilities;
  private final Map<Footprint, List<Integer>> byFootprint = new HashMap<>();

  HallLocations(Hall hall, Names facilities, List<List<Rectangle>> layouts) {
    check(hall, facilities);
    this.hall = hall;
    this.facilities = facilities;
    this.layouts = layouts.stream().map(List::copyOf).toList();
    current = ProblemData.nowhere(facilities.size());
    pinned = ProblemData.nowhere(facilities.size());
    BitSet standing = new BitSet();
    for (int facility = 0; facility < current.length; facility++) {
      Footprint today = hall.current().get(facilities.get(facility));
      if (today != null) {
        current[facility] = locate(today, standing, true);
        standing.set(current[facility]);
      }
    }
    BitSet fixed = new BitSet();
    for (int facility = 0; facility < pinned.length; facility++) {
      Rectangle block = hall.fixed().get(facilities.get(facility));
      if (block != null) {
        pinned[facility] = locate(facility, settled(facility, block), fixed, true);
        fixed.set(pinned[facility]);
      }
    }
    this.layouts.forEach(blocks -> locate(blocks, true));
  }

  private static void check(Hall hall, Names facilities) {
    if (facilities.size() > Hall.MAX_FACILITIES) {
      throw new InputException(
          facilities.size() + " facilities are more than a hall's limit of " + Hall.MAX_FACILITIES);
    }
    List.of(hall.sizes(), hall.fixed(), hall.current())
        .forEach(byName -> byName.keySet().forEach(facilities::indexOf));
    for (String facility : facilities.asList()) {
      Size size = hall.sizes().get(facility);
      if (size == null) {
        throw new InputException(
            facility + " has no size; give it an area, or a width and a depth");
      }
      if (isTooSmall(size, hall.tolerance())) {
        throw new InputException(
            facility
                + (size instanceof Size.Machine machine
                    ? " measures "
                        + Numbers.format(machine.width())
                        + " by "
                        + Numbers.format(machine.depth())
                    : " has an area of " + Numbers.format(size.area()))
                + ", which is too small to be placed in a hall of "
                + hall
                + "; check that both are in the same unit");
      }
    }
  }

  /** Whether the tolerance could hide much of an overlap. A long and thin machine may be less. */
  private static boolean isTooSmall(Size size, double tolerance) {
    return Math.sqrt(size.area()) < LEAST_SIDE * tolerance
        || (size instanceof Size.Machine machine
            && Math.min(machine.width(), machine.depth()) < LEAST_THIN_SIDE * tolerance);
  }

  /** The location of each block; {@code adding} makes those that are missing. */
  int[] locate(List<Rectangle> blocks, boolean adding) {
    List<Footprint> places = settled(blocks);
    int[] locationOf = ProblemData.nowhere(places.size());
    BitSet taken = new BitSet();
    // Those that stay come first, so that none loses its location to an equal block on top of it.
    for (boolean staying : new boolean[] {true, false}) {
      for (int facility = 0; facility < locationOf.length; facility++) {
        if (isAt(current[facility], places.get(facility)) == staying) {
          locationOf[facility] = locate(facility, places.get(facility), taken, adding);
          taken.set(locationOf[facility]);
        }
      }
    }
    return locationOf;
  }

  private boolean isAt(int location, Footprint place) {
    return location != Layout.NONE && footprints.get(location).equals(place);
  }

  boolean isMove(int facility, Footprint place) {
    return current[facility] != Layout.NONE && !isAt(current[facility], place);
  }

  List<Footprint> settled(List<Rectangle> blocks) {
    if (blocks.size() != facilities.size()) {
      throw new InputException(
          "the layout has " + blocks.size() + " blocks for " + facilities.size() + " facilities");
    }
    return IntStream.range(0, blocks.size()).mapToObj(f -> settled(f, blocks.get(f))).toList();
  }

  /**
   * The block, or the facility's own place where that is the same but for rounding. A place that
   * misses the facility's size does not swallow a block that has it.
   */
  Footprint settled(int facility, Rectangle block) {
    for (int own : new int[] {pinned[facility], current[facility]}) {
      Footprint place = own == Layout.NONE ? null : footprints.get(own);
      if (place != null
          && place.isRectangle()
          && hall.coincide(place.block(), block)
          && (hasArea(facility, place.block()) || !hasArea(facility, block))) {
        return place;
      }
    }
    return new Footprint(block);
  }

  private boolean hasArea(int facility, Rectangle block) {
    return size(facility) instanceof Size.Machine
        || Math.abs(block.area() / size(facility).area() - 1) <= Hall.EXACTNESS;
  }

  /** Of equal locations, the facility's own. */
  private int locate(int facility, Footprint place, BitSet taken, boolean adding) {
    for (int own : new int[] {current[facility], pinned[facility]}) {
      if (isAt(own, place) && !taken.get(own)) {
        return own;
      }
    }
    return locate(place, taken, adding);
  }

  private int locate(Footprint footprint, BitSet taken, boolean adding) {
    for (int location : byFootprint.getOrDefault(footprint, List.of())) {
      if (!taken.get(location)) {
        return location;
      }
    }
    if (!adding) {
      throw new IllegalArgumentException("the problem was not drawn with " + footprint.block());
    }
    byFootprint.computeIfAbsent(footprint, key -> new ArrayList<>()).add(footprints.size());
    footprints.add(footprint);
    return footprints.size() - 1;
  }

  Size size(int facility) {
    return Objects.requireNonNull(hall.sizes().get(facilities.get(facility)));
  }

  /** Names such as {@code 6 x 2 at (5, 0)}, with more decimals where two would be alike. */
  Names names() {
    Map<String, Integer> uses = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (Footprint footprint : footprints) {
      String name = describe(footprint);
      for (int decimals = 3;
          decimals <= MOST_DECIMALS && footprint.isRectangle() && uses.containsKey(name);
          decimals++) {
        double scale = Math.pow(10, decimals);
        name =
            describe(
                footprint.block(), length -> Numbers.format(Math.rint(length * scale) / scale));
      }
      int use = uses.merge(name, 1, Integer::sum);
      names.add(use == 1 ? name : name + " #" + use);
    }
    return new Names("location", names, 0);
  }

  static String describe(Footprint footprint) {
    Rectangle block = footprint.block();
    return footprint.isRectangle()
        ? describe(block)
        : "around (" + brief(block.centreX()) + ", " + brief(block.centreY()) + ")";
  }

  static String describe(Rectangle block) {
    return describe(block, HallLocations::brief);
  }

  private static String describe(Rectangle block, DoubleFunction<String> length) {
    String sides = length.apply(block.width()) + " x " + length.apply(block.depth());
    return sides + " at (" + length.apply(block.x()) + ", " + length.apply(block.y()) + ")";
  }

  /** Two decimals, or more where that leaves too few digits. */
  private static String brief(double length) {
    return Numbers.format(
        Math.abs(length) < 1
            ? Numbers.rounded(Math.rint(length * 1e6) / 1e6, 3)
            : Math.rint(length * 100) / 100);
  }

  Matrix distances() {
    Rectangle[] blocks = footprints.stream().map(Footprint::block).toArray(Rectangle[]::new);
    return Matrix.of(
        blocks.length, blocks.length, (r, s) -> hall.metric().distance(blocks[r], blocks[s]));
  }

  /** The centres, for writers and evaluators that know positions but no halls. */
  FloorPlan floorPlan(Names names) {
    Map<String, FloorPlan.Point> points = new LinkedHashMap<>();
    for (int location = 0; location < footprints.size(); location++) {
      Rectangle block = footprints.get(location).block();
      points.put(names.get(location), new FloorPlan.Point(block.centreX(), block.centreY(), 0));
    }
    return FloorPlan.of(points, false, List.of());
  }
}
