package org.standort.kernel.hall;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.standort.kernel.hall.base.HallData;
import org.standort.model.Hall;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Size;

/** Halls for the tests, with facilities named by their numbers. */
public final class Halls {
  private Halls() {}

  public static Problem of(Hall.Builder hall, List<? extends Size> sizes, Matrix.Cells flows) {
    int n = sizes.size();
    List<String> names = IntStream.range(0, n).mapToObj(Integer::toString).toList();
    IntStream.range(0, n).forEach(i -> hall.size(names.get(i), sizes.get(i)));
    return Problem.builder(names, hall.build()).flows(Matrix.of(n, n, flows)).build();
  }

  /** Departments of unequal areas that fill a share of the floor, with sparse flows. */
  public static Problem departments(int n, double fill, double aspect) {
    Random random = new Random(n);
    List<Size.Department> sizes =
        random.ints(n, 10, 150).mapToObj(area -> new Size.Department(area, aspect, 0, 0)).toList();
    double floor = sizes.stream().mapToDouble(Size::area).sum() / fill;
    double width = Math.ceil(Math.sqrt(1.5 * floor));
    return of(
        Hall.builder(width, floor / width),
        sizes,
        (a, b) -> random.nextInt(n) < 3 ? random.nextInt(50) : 0);
  }

  public static HallData data(Problem problem) {
    return new HallData(problem, problem.flows(), null);
  }
}
