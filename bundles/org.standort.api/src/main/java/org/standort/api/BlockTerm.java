package org.standort.api;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Rectangle;

/**
 * A hall's cost that is worked out from the blocks, so that a search can ask for it anywhere. A
 * weight times the distance between centres is faster as a {@link QuadraticTerm} with the problem's
 * own distances.
 *
 * @param problem the problem that the evaluator was given
 * @param price the cost of a rectangle for each facility, in their order. Several threads call it
 *     at once, also with blocks that overlap. It must be finite and the same each time.
 */
public record BlockTerm(Problem problem, ToDoubleFunction<List<Rectangle>> price) implements Term {
  @Override
  public double cost(Layout layout) {
    return price.applyAsDouble(problem.blocks(layout));
  }
}
