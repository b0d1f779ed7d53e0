package org.standort.format.report;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.standort.model.Costs;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.Matrix;
import org.standort.model.PricedLayout;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;
import org.standort.model.Solution;

/** Halls with layouts. */
final class Workshop {
  /** Of the dock, the press and the store. */
  static final List<Rectangle> BLOCKS =
      List.of(new Rectangle(0, 0, 4, 4), new Rectangle(5, 0, 6, 2), new Rectangle(0, 4, 9.6, 12.5));

  private Workshop() {}

  /** The dock is fixed, the press stays, and the store is an L today. */
  static Problem problem(String store) {
    Hall hall =
        Hall.builder(30, 20)
            .obstacle("Aisle", new Rectangle(12, 0, 3, 20))
            .obstacle("Column", new Rectangle(10, 8, 0.5, 0.5))
            .size("Dock", new Size.Machine(4, 4, false, 0))
            .size("Press", new Size.Machine(6, 2, true, 1))
            .size(store, new Size.Department(120))
            .fix("Dock", BLOCKS.get(0))
            .current("Dock", new Footprint(BLOCKS.get(0)))
            .current("Press", new Footprint(BLOCKS.get(1)))
            .current(
                store,
                new Footprint(List.of(new Rectangle(20, 0, 10, 8), new Rectangle(25, 8, 5, 8))))
            .build();
    return Problem.builder(List.of("Dock", "Press", store), hall)
        .flows(Matrix.of(3, 3, (from, to) -> to == from + 1 ? 5 : 0))
        .relationships(Matrix.of(3, 3, (from, to) -> from == 0 && to > 0 ? to : 0))
        .attribute("unit.distance", "m")
        .build();
  }

  static Solution.Builder laidOut(Problem problem, List<Rectangle> blocks) {
    Problem drawn = problem.draw(List.of(blocks));
    Costs costs = Costs.of(Map.of("transport", 100.0));
    Solution.Builder solution = Solution.builder(drawn, drawn.layoutOf(blocks), costs);
    if (drawn.current().isPresent()) {
      solution.currentCosts(Costs.of(Map.of("transport", 150.0)));
      solution.stages(List.of(new PricedLayout(drawn.layoutOf(blocks), costs)));
    }
    return solution.breaches(drawn.breaches(blocks));
  }

  /** A hall that is filled with equal blocks, named Station 1 and so on. */
  static Solution.Builder grid(double width, double depth, int columns, int rows) {
    int size = columns * rows;
    double across = width / columns;
    double along = depth / rows;
    List<String> names = IntStream.rangeClosed(1, size).mapToObj(at -> "Station " + at).toList();
    Hall.Builder hall = Hall.builder(width, depth);
    names.forEach(name -> hall.size(name, new Size.Machine(across, along, false, 0)));
    return laidOut(
        Problem.builder(names, hall.build())
            .flows(Matrix.of(size, size, (from, to) -> to == from + 1 ? 1 : 0))
            .build(),
        IntStream.range(0, size)
            .mapToObj(
                at ->
                    new Rectangle(
                        across * (at % columns), along * Math.floorDiv(at, columns), across, along))
            .toList());
  }
}
