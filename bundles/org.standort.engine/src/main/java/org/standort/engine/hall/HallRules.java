package org.standort.engine.hall;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.standort.engine.constraints.Quantities;
import org.standort.engine.plugins.Objective;
import org.standort.model.DistanceRule;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;
import org.standort.model.Sum;

/** All that a hall's layout must keep: the problem's own rules, its grid, and those of plug-ins. */
final class HallRules {
  final Problem problem;
  final Hall hall;
  final int facilities;

  /** What a proof grants a gap, for the tolerances of the blocks on both sides. */
  final double spare;

  /** The least and greatest gap of each pair by the rules, without the clearances. */
  final double[][] atLeast;

  final double[][] atMost;

  private final Objective objective;
  private final Size[] sizes;
  private final double meanSide;

  /** Takes a problem with nothing drawn, and the plug-ins that were chosen for it. */
  HallRules(Problem problem, Objective objective) {
    this.problem = problem;
    this.objective = objective;
    hall = problem.hall().orElseThrow();
    facilities = problem.facilities().size();
    sizes = problem.facilities().asList().stream().map(hall.sizes()::get).toArray(Size[]::new);
    meanSide = Arrays.stream(sizes).mapToDouble(size -> Math.sqrt(size.area())).sum() / facilities;
    spare = 4 * hall.tolerance();
    atLeast = new double[facilities][facilities];
    atMost = new double[facilities][facilities];
    Arrays.stream(atMost).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    for (DistanceRule rule : problem.distanceRules()) {
      int a = problem.facilities().indexOf(rule.facility());
      int b = problem.facilities().indexOf(rule.other());
      atLeast[a][b] = Math.max(atLeast[a][b], rule.atLeast());
      atLeast[b][a] = atLeast[a][b];
      atMost[a][b] = Math.min(atMost[a][b], rule.atMost());
      atMost[b][a] = atMost[a][b];
    }
  }

  String name(int facility) {
    return problem.facilities().get(facility);
  }

  Size size(int facility) {
    return sizes[facility];
  }

  double meanSide() {
    return meanSide;
  }

  @Nullable Rectangle fixed(int facility) {
    return hall.fixed().get(name(facility));
  }

  @Nullable Footprint today(int facility) {
    return hall.current().get(name(facility));
  }

  double leastGap(int a, int b) {
    return Math.max(atLeast[a][b], Math.max(size(a).clearance(), size(b).clearance()));
  }

  /** Whether the facility has a rectangle today. */
  boolean mayStay(int facility) {
    Footprint place = today(facility);
    return place != null && place.isRectangle();
  }

  boolean hasRoom(List<Rectangle> blocks, int facility) {
    return hasRoom(blocks, facility, other -> true);
  }

  /** Whether a block keeps its shape, the walls, the obstacles, and its gaps to some others. */
  boolean hasRoom(List<Rectangle> blocks, int facility, IntPredicate others) {
    Rectangle block = blocks.get(facility);
    double tolerance = hall.tolerance();
    for (int other = 0; other < facilities; other++) {
      if (other != facility && others.test(other)) {
        double gap = block.gap(blocks.get(other));
        if (gap < leastGap(facility, other) - tolerance
            || gap > atMost[facility][other] + tolerance) {
          return false;
        }
      }
    }
    return Math.min(block.x(), hall.width() - block.x() - block.width()) >= -tolerance
        && Math.min(block.y(), hall.depth() - block.y() - block.depth()) >= -tolerance
        && hasShape(block, size(facility))
        && hall.obstacles().stream().allMatch(each -> block.gap(each.rectangle()) >= -tolerance);
  }

  private boolean hasShape(Rectangle block, Size size) {
    double tolerance = hall.tolerance();
    return FreeFloor.fits(size, block.width() + tolerance, block.depth() + tolerance)
        && block.area() <= size.area() + tolerance * (block.width() + block.depth());
  }

  /** The nearest position on the hall's grid, if it has one, and without binary noise. */
  double onGrid(double position) {
    double step = hall.snap().orElse(0);
    double near = step == 0 ? position : step * Math.rint(position / step);
    return Math.abs(near) < hall.tolerance() / 2 ? 0 : Sum.of(near);
  }

  /** Today's layout, if it is whole, made of rectangles and feasible. */
  Optional<List<Rectangle>> feasibleToday() {
    return problem
        .current()
        .filter(layout -> hall.current().values().stream().allMatch(Footprint::isRectangle))
        .map(problem::blocks)
        .filter(blocks -> breaches(blocks).isEmpty());
  }

  /** The blocks, with those that are today's or fixed but for rounding made exactly so. */
  List<Rectangle> settled(List<Rectangle> blocks) {
    return IntStream.range(0, facilities).mapToObj(f -> settled(f, blocks.get(f))).toList();
  }

  private Rectangle settled(int facility, Rectangle given) {
    Rectangle fixed = fixed(facility);
    Footprint today = today(facility);
    Rectangle block = fixed != null && hall.coincide(fixed, given) ? fixed : given;
    return today == null || problem.isMove(facility, block) ? block : today.block();
  }

  int moves(List<Rectangle> blocks) {
    return (int)
        IntStream.range(0, facilities).filter(f -> problem.isMove(f, blocks.get(f))).count();
  }

  /** Each breach in words. Plug-ins are asked only about a layout that keeps all else. */
  List<String> breaches(List<Rectangle> blocks) {
    List<String> own = ownBreaches(blocks);
    return own.isEmpty() ? pluginBreaches(blocks) : own;
  }

  List<String> ownBreaches(List<Rectangle> blocks) {
    List<String> breaches = new ArrayList<>(problem.breaches(blocks));
    offGrid(blocks)
        .forEach(
            facility ->
                breaches.add(
                    name(facility)
                        + " is off the grid of "
                        + Quantities.of(problem, hall.snap().orElseThrow(), "distance")));
    return breaches;
  }

  /** What some facilities break on these blocks, if they are alone in the hall. */
  List<String> breachesAlone(Map<String, Rectangle> blocks) {
    Hall.Builder floor = Hall.builder(hall.width(), hall.depth());
    hall.obstacles().forEach(obstacle -> floor.obstacle(obstacle.name(), obstacle.rectangle()));
    blocks.keySet().forEach(name -> floor.size(name, size(problem.facilities().indexOf(name))));
    Problem.Builder alone =
        Problem.builder(List.copyOf(blocks.keySet()), floor.build())
            .flows(Matrix.of(blocks.size(), blocks.size(), (a, b) -> 0))
            .distanceRules(
                problem.distanceRules().stream()
                    .filter(
                        rule ->
                            blocks.containsKey(rule.facility()) && blocks.containsKey(rule.other()))
                    .toList());
    problem.attributes().forEach(alone::attribute);
    return alone.build().breaches(List.copyOf(blocks.values()));
  }

  List<String> pluginBreaches(List<Rectangle> blocks) {
    if (objective.rules().isEmpty()) {
      return List.of();
    }
    Problem drawn = problem.draw(List.of(blocks));
    Layout layout = drawn.layoutOf(blocks);
    return objective.rulesOn(drawn).stream()
        .flatMap(rule -> rule.breaches(layout).stream())
        .toList();
  }

  /** The facilities that neither stay, nor are fixed, nor have their corner on the grid. */
  IntStream offGrid(List<Rectangle> blocks) {
    return IntStream.range(0, hall.snap().isPresent() ? facilities : 0)
        .filter(f -> !isOnGrid(blocks.get(f).x()) || !isOnGrid(blocks.get(f).y()))
        .filter(f -> fixed(f) == null && (today(f) == null || problem.isMove(f, blocks.get(f))));
  }

  private boolean isOnGrid(double position) {
    return Math.abs(Math.IEEEremainder(position, hall.snap().orElseThrow())) <= hall.tolerance();
  }
}
