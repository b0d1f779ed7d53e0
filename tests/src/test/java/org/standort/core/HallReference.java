package org.standort.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.standort.model.DistanceRule;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;

/** A hall's rules and costs, straight from their definitions and with none of the model's code. */
final class HallReference {
  private final Problem problem;
  private final Hall hall;
  private final List<String> names;
  private final double slack;

  HallReference(Problem problem) {
    this.problem = problem;
    hall = problem.hall().orElseThrow();
    names = problem.facilities().asList();
    slack = 1e-6 * Math.max(hall.width(), hall.depth());
  }

  static double gap(Rectangle a, Rectangle b) {
    double alongX = Math.abs(2 * (a.x() - b.x()) + a.width() - b.width()) - a.width() - b.width();
    double alongY = Math.abs(2 * (a.y() - b.y()) + a.depth() - b.depth()) - a.depth() - b.depth();
    return Math.max(alongX, alongY) / 2;
  }

  double clearance(int a, int b) {
    return Math.max(
            hall.sizes().get(names.get(a)).clearance(), hall.sizes().get(names.get(b)).clearance())
        - slack;
  }

  private boolean stays(int facility, Rectangle block) {
    Footprint today = hall.current().get(names.get(facility));
    return today != null && today.parts().equals(List.of(block));
  }

  private IntStream movers(List<Rectangle> blocks) {
    return IntStream.range(0, names.size())
        .filter(f -> hall.current().containsKey(names.get(f)) && !stays(f, blocks.get(f)));
  }

  long moves(List<Rectangle> blocks) {
    return movers(blocks).count();
  }

  double cost(List<Rectangle> blocks) {
    double cost = movers(blocks).mapToDouble(problem::moveCost).sum() / problem.horizon().orElse(1);
    for (int a = 0; a < names.size(); a++) {
      for (int b = 0; b < names.size(); b++) {
        Rectangle from = blocks.get(a);
        Rectangle to = blocks.get(b);
        double x = Math.abs(from.x() - to.x() + (from.width() - to.width()) / 2);
        double y = Math.abs(from.y() - to.y() + (from.depth() - to.depth()) / 2);
        double closeness =
            problem.relationships().isEmpty() ? 0 : problem.relationships().get().get(a, b);
        cost +=
            (problem.flows().get(a, b) + closeness)
                * (hall.metric() == Hall.Metric.EUCLIDEAN ? Math.hypot(x, y) : x + y);
      }
    }
    return cost;
  }

  void assertFeasible(List<Rectangle> blocks) {
    assertEquals(names.size(), blocks.size());
    for (int f = 0; f < names.size(); f++) {
      assertShape(hall.sizes().get(names.get(f)), blocks.get(f));
      assertPlace(f, blocks.get(f));
      for (int other = 0; other < f; other++) {
        assertTrue(gap(blocks.get(f), blocks.get(other)) >= clearance(f, other), "clearance");
      }
    }
    for (DistanceRule rule : problem.distanceRules()) {
      double gap =
          gap(blocks.get(names.indexOf(rule.facility())), blocks.get(names.indexOf(rule.other())));
      assertTrue(gap >= rule.atLeast() - slack && gap <= rule.atMost() + slack, rule.toString());
    }
    assertTrue(moves(blocks) <= problem.maxMoves().orElse(names.size()), "cap");
    double investment = movers(blocks).mapToDouble(problem::moveCost).sum();
    assertTrue(investment <= problem.budget().orElse(investment), "budget");
  }

  private void assertShape(Size size, Rectangle block) {
    double shorter = Math.min(block.width(), block.depth());
    double longer = Math.max(block.width(), block.depth());
    if (size instanceof Size.Machine machine) {
      assertEquals(Math.min(machine.width(), machine.depth()), shorter, slack);
      assertEquals(Math.max(machine.width(), machine.depth()), longer, slack);
      assertTrue(machine.rotate() || Math.abs(machine.width() - block.width()) <= slack, "turned");
    } else if (size instanceof Size.Department department) {
      assertEquals(1, shorter * longer / department.area(), 1e-6);
      assertTrue(longer / shorter <= department.maxAspect() * (1 + 1e-6), "aspect");
      assertTrue(shorter >= department.minSide() - slack, "side");
    }
  }

  private void assertPlace(int facility, Rectangle block) {
    assertTrue(block.x() >= -slack && block.x() + block.width() <= hall.width() + slack, "walls");
    assertTrue(block.y() >= -slack && block.y() + block.depth() <= hall.depth() + slack, "walls");
    hall.obstacles()
        .forEach(each -> assertTrue(gap(block, each.rectangle()) >= -slack, "obstacle"));
    Rectangle fixed = hall.fixed().get(names.get(facility));
    if (fixed != null) {
      assertEquals(fixed, block);
    } else if (hall.snap().isPresent() && !stays(facility, block)) {
      double step = hall.snap().getAsDouble();
      assertEquals(Math.rint(block.x() / step) * step, block.x(), slack);
      assertEquals(Math.rint(block.y() / step) * step, block.y(), slack);
    }
  }
}
