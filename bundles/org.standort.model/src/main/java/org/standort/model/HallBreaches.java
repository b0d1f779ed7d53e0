package org.standort.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Puts into words which of a hall's constraints the facilities' places break. */
final class HallBreaches {
  private final Problem problem;
  private final HallLocations locations;
  private final Hall hall;
  private final double tolerance;
  private final Breaches words;

  HallBreaches(Problem problem, HallLocations locations) {
    this.problem = problem;
    this.locations = locations;
    hall = locations.hall;
    tolerance = hall.tolerance();
    words = new Breaches(problem);
  }

  /** Takes each facility's place, which need not be one of the locations. */
  List<String> of(List<Footprint> places) {
    List<String> breaches = new ArrayList<>();
    Rectangle[] outlines = places.stream().map(Footprint::outline).toArray(Rectangle[]::new);
    double[] clearances = new double[outlines.length];
    int moves = 0;
    Sum investment = new Sum();
    for (int facility = 0; facility < outlines.length; facility++) {
      String name = problem.facilities().get(facility);
      Footprint place = places.get(facility);
      faults(facility, place).forEach(fault -> breaches.add(name + fault));
      clearances[facility] = locations.size(facility).clearance();
      for (int other = 0; other < facility; other++) {
        double clearance = Math.max(clearances[facility], clearances[other]);
        if (!areApart(outlines[facility], outlines[other], clearance)) {
          double gap = place.gap(places.get(other));
          if (gap < clearance - tolerance) {
            breaches.add(
                problem.facilities().get(other) + " and " + name + tooNear(gap, clearance));
          }
        }
      }
      if (locations.isMove(facility, place)) {
        moves++;
        investment.add(problem.moveCost(facility));
      }
    }
    for (DistanceRule rule : problem.distanceRules()) {
      Footprint one = places.get(problem.facilities().indexOf(rule.facility()));
      double gap = Math.max(0, one.gap(places.get(problem.facilities().indexOf(rule.other()))));
      if (problem.exceeds(rule.atLeast(), gap) || problem.exceeds(gap, rule.atMost())) {
        gap = gap <= tolerance ? 0 : gap;
        breaches.add(words.broken(rule, gap, gap));
      }
    }
    breaches.addAll(words.beyondLimits(moves, investment.value()));
    return List.copyOf(breaches);
  }

  /** Settles nearly all pairs by one or two comparisons, as a search has many layouts checked. */
  private static boolean areApart(Rectangle a, Rectangle b, double gap) {
    return a.x() - b.x() - b.width() >= gap
        || b.x() - a.x() - a.width() >= gap
        || a.y() - b.y() - b.depth() >= gap
        || b.y() - a.y() - a.depth() >= gap;
  }

  /** What is wrong with a facility's place whatever the others do; each follows its name. */
  List<String> faults(int facility, Footprint place) {
    List<String> faults = misfits(facility, place);
    int pin = locations.pinned[facility];
    if (pin != Layout.NONE && !place.equals(locations.footprints.get(pin))) {
      faults.add(
          " stands "
              + (place.isRectangle() ? "on " : "")
              + HallLocations.describe(place)
              + ", but is fixed to "
              + HallLocations.describe(locations.footprints.get(pin)));
    }
    return faults;
  }

  List<Integer> misplaced(int[] locationOf) {
    BitSet misplaced = new BitSet();
    int[] placed =
        IntStream.range(0, locationOf.length).filter(at -> locationOf[at] != Layout.NONE).toArray();
    for (int facility : placed) {
      Footprint place = problem.footprint(locationOf[facility]);
      misplaced.set(facility, !misfits(facility, place).isEmpty());
      for (int at = 0; placed[at] < facility; at++) {
        int other = placed[at];
        double clearance =
            Math.max(locations.size(facility).clearance(), locations.size(other).clearance());
        if (place.gap(problem.footprint(locationOf[other])) < clearance - tolerance) {
          misplaced.set(facility);
          misplaced.set(other);
        }
      }
    }
    return misplaced.stream().boxed().toList();
  }

  private List<String> misfits(int facility, Footprint place) {
    List<String> faults = new ArrayList<>();
    if (place.isRectangle()) {
      misshapen(place.block(), locations.size(facility)).ifPresent(faults::add);
    }
    double toWalls = gapToWalls(place.outline());
    if (toWalls < -tolerance) {
      faults.add(" reaches beyond the hall's walls" + by(toWalls));
    }
    for (Hall.Obstacle obstacle : hall.obstacles()) {
      double gap = place.gap(obstacle.rectangle());
      if (gap < -tolerance) {
        String what = obstacle.name().isBlank() ? "an obstacle" : obstacle.name();
        faults.add(
            " stands on "
                + what
                + ", "
                + HallLocations.describe(obstacle.rectangle())
                + ","
                + by(gap));
      }
    }
    return faults;
  }

  private double gapToWalls(Rectangle part) {
    double right = hall.width() - part.x() - part.width();
    double top = hall.depth() - part.y() - part.depth();
    return Math.min(Math.min(part.x(), part.y()), Math.min(right, top));
  }

  /** The shortest way out of an overlap. */
  private String by(double gap) {
    return " by " + problem.quantity(Numbers.rounded(-gap, 4), "distance");
  }

  private String tooNear(double gap, double clearance) {
    return gap < -tolerance
        ? " overlap" + by(gap)
        : " are "
            + words.beside(gap <= tolerance ? 0 : gap, clearance, "distance")
            + " apart, but need a clearance of "
            + problem.quantity(clearance, "distance");
  }

  private Optional<String> misshapen(Rectangle block, Size size) {
    if (size instanceof Size.Machine machine) {
      return misshapen(block, machine);
    }
    Size.Department department = (Size.Department) size;
    double shorter = Math.min(block.width(), block.depth());
    double aspect = Math.max(block.width(), block.depth()) / shorter;
    if (Math.abs(block.area() / size.area() - 1) > Hall.EXACTNESS) {
      return Optional.of(
          " covers "
              + words.beside(block.area(), size.area(), "area")
              + ", but its area is "
              + problem.quantity(size.area(), "area"));
    }
    if (aspect > department.maxAspect() * (1 + Hall.EXACTNESS)) {
      return Optional.of(
          " is "
              + words.beside(aspect, department.maxAspect(), "aspect")
              + " times as long as wide, but may be at most "
              + Numbers.format(department.maxAspect()));
    }
    if (shorter < department.minSide() - tolerance) {
      return Optional.of(
          " has a side of "
              + words.beside(shorter, department.minSide(), "distance")
              + ", but needs at least "
              + problem.quantity(department.minSide(), "distance"));
    }
    return Optional.empty();
  }

  private Optional<String> misshapen(Rectangle block, Size.Machine machine) {
    if (measures(block, machine.width(), machine.depth())) {
      return Optional.empty();
    }
    if (measures(block, machine.depth(), machine.width())) {
      return machine.rotate() ? Optional.empty() : Optional.of(" is turned, but may not be");
    }
    return Optional.of(
        " measures "
            + Numbers.format(Numbers.rounded(block.width(), 8))
            + " by "
            + problem.quantity(Numbers.rounded(block.depth(), 8), "distance")
            + ", but its sides are "
            + Numbers.format(machine.width())
            + " by "
            + problem.quantity(machine.depth(), "distance"));
  }

  private boolean measures(Rectangle block, double width, double depth) {
    return Math.hypot(block.width() - width, block.depth() - depth) <= tolerance;
  }
}
