package org.standort.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Puts into words where a hall's layout has a wrong shape, leaves the floor or overlaps. */
final class HallBreaches {
  private final Problem problem;
  private final HallLocations locations;
  private final Hall hall;
  private final Breaches words;

  HallBreaches(Problem problem, HallLocations locations) {
    this.problem = problem;
    this.locations = locations;
    hall = locations.hall;
    words = new Breaches(problem);
  }

  List<String> of(Layout layout) {
    List<String> breaches = new ArrayList<>();
    for (int facility = 0; facility < layout.facilities(); facility++) {
      String name = problem.facilities().get(facility);
      Footprint place = problem.footprint(layout.locationOf(facility));
      if (place.isRectangle()) {
        misshapen(place.block(), locations.size(facility))
            .ifPresent(fault -> breaches.add(name + fault));
      }
      if (!place.parts().stream().allMatch(this::isInside)) {
        breaches.add(name + " reaches beyond the hall's walls");
      }
      for (Hall.Obstacle obstacle : hall.obstacles()) {
        if (place.parts().stream()
            .anyMatch(part -> part.gap(obstacle.rectangle()) < -hall.tolerance())) {
          String what = obstacle.name().isBlank() ? "an obstacle" : obstacle.name();
          breaches.add(
              name + " stands on " + what + ", " + HallLocations.describe(obstacle.rectangle()));
        }
      }
      for (int other = 0; other < facility; other++) {
        double gap = place.gap(problem.footprint(layout.locationOf(other)));
        double clearance =
            Math.max(locations.size(facility).clearance(), locations.size(other).clearance());
        if (gap < clearance - hall.tolerance()) {
          breaches.add(problem.facilities().get(other) + " and " + name + tooNear(gap, clearance));
        }
      }
    }
    return breaches;
  }

  private boolean isInside(Rectangle part) {
    double right = hall.width() - part.x() - part.width();
    double top = hall.depth() - part.y() - part.depth();
    return Math.min(Math.min(part.x(), part.y()), Math.min(right, top)) >= -hall.tolerance();
  }

  private String tooNear(double gap, double clearance) {
    return gap < -hall.tolerance()
        ? " overlap"
        : " are "
            + words.beside(gap <= hall.tolerance() ? 0 : gap, clearance, "distance")
            + " apart, but need a clearance of "
            + words.quantity(clearance, "distance");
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
              + words.quantity(size.area(), "area"));
    }
    if (aspect > department.maxAspect() * (1 + Hall.EXACTNESS)) {
      return Optional.of(
          " is "
              + words.beside(aspect, department.maxAspect(), "aspect")
              + " times as long as wide, but may be at most "
              + Numbers.format(department.maxAspect()));
    }
    if (shorter < department.minSide() - hall.tolerance()) {
      return Optional.of(
          " has a side of "
              + words.beside(shorter, department.minSide(), "distance")
              + ", but needs at least "
              + words.quantity(department.minSide(), "distance"));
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
            + words.quantity(Numbers.rounded(block.depth(), 8), "distance")
            + ", but its sides are "
            + Numbers.format(machine.width())
            + " by "
            + words.quantity(machine.depth(), "distance"));
  }

  private boolean measures(Rectangle block, double width, double depth) {
    return Math.hypot(block.width() - width, block.depth() - depth) <= hall.tolerance();
  }
}
