package org.standort.cluster.wire;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.standort.api.Job;
import org.standort.api.Solver;
import org.standort.format.common.GivenLayout;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Solution;

/**
 * A layout on the wire. Methods that take a problem throw {@link IllegalArgumentException} if it is
 * no layout for that.
 *
 * @param locations each facility's location; none in a hall, whose locations each side draws anew
 * @param blocks in a hall, each facility's x, y, width and depth
 */
public record WireLayout(List<Integer> locations, List<List<Double>> blocks) {
  /** Lists a layout of the problem. */
  public static WireLayout of(Problem problem, Layout layout) {
    return problem.hall().isPresent()
        ? of(problem.blocks(layout))
        : new WireLayout(Arrays.stream(layout.toArray()).boxed().toList(), List.of());
  }

  /** Lists the blocks of a hall. */
  public static WireLayout of(List<Rectangle> blocks) {
    return new WireLayout(
        List.of(),
        blocks.stream()
            .map(each -> List.of(each.x(), each.y(), each.width(), each.depth()))
            .toList());
  }

  /** Lists a solution's layout. */
  public static WireLayout of(Solution solution) {
    return of(solution.problem(), solution.layout());
  }

  /** Prices layouts. Each of a hall is drawn by itself, as all at once may be too many blocks. */
  public static List<Solution> price(Solver solver, Problem problem, List<WireLayout> layouts) {
    return problem.hall().isEmpty()
        ? solver.evaluateAll(problem, layouts.stream().map(each -> each.layout(problem)).toList())
        : layouts.stream()
            .map(each -> each.on(problem))
            .map(given -> solver.evaluate(given.problem(), given.layout()))
            .toList();
  }

  /** The problem with the locations of all these layouts. */
  public static Problem drawn(Problem problem, List<WireLayout> layouts) {
    return problem.hall().isEmpty()
        ? problem
        : problem.draw(layouts.stream().map(each -> each.rectangles(problem)).toList());
  }

  /** The layout, with a problem that has its locations. */
  public GivenLayout on(Problem problem) {
    Problem drawn = drawn(problem, List.of(this));
    return new GivenLayout(drawn, layout(drawn));
  }

  /** The layout, for a problem that has its locations. */
  public Layout layout(Problem drawn) {
    if (drawn.hall().isPresent()) {
      return drawn.layoutOf(rectangles(drawn));
    }
    checkCount(locations, drawn);
    return Layout.of(
        drawn.locations().size(), locations.stream().mapToInt(Integer::intValue).toArray());
  }

  /** Which of the problem's own rules it breaks. */
  public List<String> breaches(Problem problem) {
    return problem.hall().isPresent()
        ? problem.breaches(rectangles(problem))
        : problem.breaches(layout(problem));
  }

  /** How many facilities it moves. */
  public int moves(Problem problem) {
    if (problem.hall().isEmpty()) {
      return problem.moves(layout(problem));
    }
    List<Rectangle> places = rectangles(problem);
    return (int)
        IntStream.range(0, places.size()).filter(at -> problem.isMove(at, places.get(at))).count();
  }

  /** Hands it to a job for the problem. */
  public void suggestTo(Job job, Problem problem) {
    if (problem.hall().isPresent()) {
      job.suggest(rectangles(problem));
    } else {
      job.suggest(layout(problem));
    }
  }

  private List<Rectangle> rectangles(Problem problem) {
    checkCount(blocks, problem);
    try {
      return blocks.stream()
          .map(each -> new Rectangle(each.get(0), each.get(1), each.get(2), each.get(3)))
          .toList();
    } catch (InputException | IndexOutOfBoundsException malformed) {
      throw new IllegalArgumentException("a block is no rectangle", malformed);
    }
  }

  private static void checkCount(List<?> places, Problem problem) {
    if (places.size() != problem.facilities().size()) {
      throw new IllegalArgumentException("it places " + places.size() + " facilities");
    }
  }
}
