package org.standort.format.common;

import java.util.List;
import org.standort.api.Formats;
import org.standort.api.Source;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Solution;

/**
 * A layout with the problem whose locations it names.
 *
 * @param problem that of a hall is {@linkplain Problem#draw drawn} with the layout
 * @param layout need not be feasible
 */
public record GivenLayout(Problem problem, Layout layout) {
  /** Reads a layout of either kind. */
  public static GivenLayout read(Formats formats, Source source, Problem problem) {
    return problem.hall().isPresent()
        ? of(problem, formats.readBlocks(source, problem))
        : new GivenLayout(problem, formats.readLayout(source, problem));
  }

  /** The blocks of a hall. */
  public static GivenLayout of(Problem problem, List<Rectangle> blocks) {
    Problem drawn = problem.draw(List.of(blocks));
    return new GivenLayout(drawn, drawn.layoutOf(blocks));
  }

  /** The layout of a solution. */
  public static GivenLayout of(Solution solution) {
    return new GivenLayout(solution.problem(), solution.layout());
  }
}
