package org.standort.core;

import java.util.Arrays;
import java.util.List;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;

/** Halls whose answers can be worked out by hand. */
final class SmallHalls {
  static final List<String> NAMES = List.of("Saw", "Press", "Lathe", "Mill");

  private SmallHalls() {}

  /** Machines of 2 by 2, as many as asked for. */
  static Hall.Builder machines(int count, double width, double depth) {
    Hall.Builder hall = Hall.builder(width, depth);
    NAMES.subList(0, count).forEach(name -> hall.size(name, new Size.Machine(2, 2, true, 0)));
    return hall;
  }

  /** A hall of 30 by 2 in which such machines stand at these x today. */
  static Hall.Builder today(double... xs) {
    Hall.Builder hall = machines(xs.length, 30, 2);
    for (int f = 0; f < xs.length; f++) {
      hall.current(NAMES.get(f), new Footprint(at(xs[f])));
    }
    return hall;
  }

  static Rectangle at(double x) {
    return new Rectangle(x, 0, 2, 2);
  }

  static List<Rectangle> row(double... xs) {
    return Arrays.stream(xs).mapToObj(SmallHalls::at).toList();
  }

  /** With a flow of 10 from the saw to the press, and of 1 from the lathe to the mill. */
  static Problem.Builder problem(Hall.Builder floor) {
    Hall hall = floor.build();
    int n = hall.sizes().size();
    return Problem.builder(NAMES.subList(0, n), hall)
        .flows(Matrix.of(n, n, (a, b) -> b != a + 1 || a == 1 ? 0 : a == 0 ? 10 : 1));
  }
}
