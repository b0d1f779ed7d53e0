package org.standort.kernel.hall.base;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.standort.model.Rectangle;

/** How plug-ins' block costs change when one block is shifted, by finite differences. */
public final class BlockSlopes {
  /** The shift, in mean sides: large enough to round a kink off. */
  private static final double SHIFT = 0.02;

  private final ToDoubleFunction<List<Rectangle>> costs;
  private final List<Rectangle> blocks;
  private final double shift;

  public BlockSlopes(Placement placement, ToDoubleFunction<List<Rectangle>> costs) {
    this.costs = costs;
    blocks = placement.blocks();
    shift = SHIFT * placement.data.side;
  }

  public double cost() {
    return costs.applyAsDouble(blocks);
  }

  public double along(int axis, int i) {
    return (shifted(axis, i, shift) - shifted(axis, i, -shift)) / (2 * shift);
  }

  private double shifted(int axis, int i, double by) {
    Rectangle block = blocks.get(i);
    double x = block.x() + (axis == 0 ? by : 0);
    double y = block.y() + (axis == 0 ? 0 : by);
    blocks.set(i, new Rectangle(x, y, block.width(), block.depth()));
    double cost = cost();
    blocks.set(i, block);
    return cost;
  }
}
